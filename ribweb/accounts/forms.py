from typing import Any

from django import forms
from django.contrib.auth import forms as auth
from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.utils.translation import gettext_lazy as _

from calc.text.spelling import tidy
from ribweb.accounts.access import address_of
from ribweb.accounts.models import User
from ribweb.accounts.throttle import Throttle, refusal

LOGIN_TAKEN = _("This login is taken. Sign in with it, or choose another.")
PASSWORD_HELP = _("At least 8 characters, not all digits, and not a common password.")


class LineField(forms.CharField):
    """One line of printable text."""

    def to_python(self, value: Any) -> str:
        return tidy(super().to_python(value) or "")


class LoginField(LineField):
    def __init__(self, **options: Any) -> None:
        attributes = {"autocomplete": "username", "autocapitalize": "none", "spellcheck": "false"}
        widget = forms.TextInput(attributes)
        super().__init__(label=_("Email or login"), max_length=150, widget=widget, **options)

    def to_python(self, value: Any) -> str:
        return User.normalize_username(super().to_python(value))


def _password(label: Any, autocomplete: str, help_text: Any = "") -> forms.CharField:
    widget = forms.PasswordInput({"autocomplete": autocomplete})
    return forms.CharField(label=label, strip=False, widget=widget, help_text=help_text)


class SignInForm(auth.AuthenticationForm):
    username = LoginField()
    error_messages = {
        **auth.AuthenticationForm.error_messages,
        "invalid_login": _("The login or the password is wrong."),
    }

    def clean(self) -> dict[str, Any]:
        if self.errors or self.request is None:
            return self.cleaned_data
        login = self.cleaned_data["username"]
        # A stranger's guesses slow the stranger long before they slow the account's owner.
        here = Throttle(f"sign in {login} from {address_of(self.request)}", free=5)
        anywhere = Throttle(f"sign in {login}", free=50)
        if wait := refusal(here, anywhere):
            raise ValidationError(wait)
        # Counted before the slow check of the password, so that parallel guesses count too.
        here.strike()
        anywhere.strike()
        cleaned = super().clean()
        here.clear()
        anywhere.clear()
        return cleaned


class SignUpForm(forms.Form):
    full_name = LineField(
        label=_("Full name"),
        max_length=200,
        help_text=_("Surname, given name and patronymic, as in the class list."),
        widget=forms.TextInput({"autocomplete": "name"}),
    )
    username = LoginField(help_text=_("You will sign in with it. No letter is sent."))
    password = _password(_("Password"), "new-password", PASSWORD_HELP)
    repeat = _password(_("Password again"), "new-password")

    def clean_username(self) -> str:
        login: str = self.cleaned_data["username"]
        if "@" in login:
            validate_email(login)
        elif not all(char.isalnum() or char in "._-+" for char in login):
            raise ValidationError(_("Use letters, digits, dots and hyphens, with no spaces."))
        if User.objects.filter(username=login).exists():
            raise ValidationError(LOGIN_TAKEN)
        return login

    def clean_password(self) -> str:
        password: str = self.cleaned_data["password"]
        validate_password(password, User(username=self.cleaned_data.get("username", "")))
        return password

    def clean_repeat(self) -> None:
        if self.cleaned_data["repeat"] != self.data.get("password"):
            raise ValidationError(_("The two passwords differ."))

    def save(self) -> User:
        """Raises IntegrityError if the login has just been taken."""
        login = self.cleaned_data["username"]
        return User.objects.create_user(
            login,
            email=login if "@" in login else "",
            password=self.cleaned_data["password"],
            full_name=self.cleaned_data["full_name"],
        )


class ProfileForm(forms.ModelForm):  # type: ignore[type-arg]
    full_name = LineField(label=_("Full name"), max_length=200)
    email = forms.EmailField(label=_("Email"), max_length=254, required=False)

    class Meta:
        model = User
        fields = ("full_name", "email")


class NewPasswordForm(auth.SetPasswordForm):  # type: ignore[type-arg]
    new_password1 = _password(_("New password"), "new-password", PASSWORD_HELP)
    new_password2 = _password(_("Password again"), "new-password")


class ChangePasswordForm(auth.PasswordChangeForm):
    old_password = _password(_("Present password"), "current-password")
    new_password1 = _password(_("New password"), "new-password", PASSWORD_HELP)
    new_password2 = _password(_("Password again"), "new-password")


class DeleteForm(forms.Form):
    password = _password(_("Password"), "current-password")

    def __init__(self, user: User, data: Any = None) -> None:
        super().__init__(data)
        self.user = user

    def clean_password(self) -> None:
        throttle = Throttle(f"delete {self.user.pk}", free=5)
        if wait := refusal(throttle):
            raise ValidationError(wait)
        if not self.user.check_password(self.cleaned_data["password"]):
            throttle.strike()
            raise ValidationError(_("The password is wrong."))
