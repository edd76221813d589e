from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login, logout, update_session_auth_hash
from django.contrib.auth import views as auth
from django.contrib.auth.decorators import login_required
from django.contrib.auth.forms import PasswordResetForm
from django.core.exceptions import PermissionDenied
from django.db import IntegrityError, transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_POST

from ribweb.accounts import forms, invitations
from ribweb.accounts.access import address_of, posted, teacher_of, user_of
from ribweb.accounts.models import User
from ribweb.accounts.resets import TOKENS
from ribweb.accounts.throttle import Throttle, refusal

SIGN_UPS_AN_HOUR = 1000
"""From one address: a whole faculty may register behind it."""


def _landing(user: object) -> str:
    is_teacher = isinstance(user, User) and user.is_teacher
    return reverse("classroom:home") if is_teacher else str(settings.LOGIN_REDIRECT_URL)


class SignIn(auth.LoginView):
    form_class = forms.SignInForm
    template_name = "accounts/sign_in.html"

    def get_default_redirect_url(self) -> str:
        return _landing(self.request.user)


@never_cache
@sensitive_post_parameters()
def sign_up(request: HttpRequest) -> HttpResponse:
    following = request.POST.get("next", request.GET.get("next", ""))
    if not url_has_allowed_host_and_scheme(following, request.get_host(), request.is_secure()):
        following = ""
    form = forms.SignUpForm(posted(request))
    if form.is_valid() and (user := _create(request, form)):
        login(request, user)
        return redirect(following or _landing(user))
    return render(request, "accounts/sign_up.html", {"form": form, "next": following})


def _create(request: HttpRequest, form: forms.SignUpForm) -> User | None:
    throttle = Throttle(f"sign up from {address_of(request)}", free=SIGN_UPS_AN_HOUR)
    if wait := refusal(throttle):
        form.add_error(None, wait)
        return None
    throttle.strike()
    try:
        return form.save()
    except IntegrityError:
        form.add_error("username", forms.LOGIN_TAKEN)
        return None


@never_cache
@sensitive_post_parameters()
def invitation(request: HttpRequest, token: str) -> HttpResponse:
    """Makes a teacher of the account that is signed in, or of a new one."""
    if not invitations.open_invitations(token).exists():
        return render(request, "accounts/dead_link.html", status=404)
    user = request.user if isinstance(request.user, User) else None
    if user and user.is_teacher:
        messages.info(request, _("You are a teacher already, so the link is still unused."))
        return redirect(_landing(user))
    form = None if user else forms.SignUpForm(posted(request))
    if form and form.is_valid():
        user = _create(request, form)
    if request.method != "POST" or user is None:
        return render(request, "accounts/invitation.html", {"form": form})
    with transaction.atomic():
        if invitations.use_up(token):
            user.is_teacher = True
            user.save(update_fields=["is_teacher"])
    login(request, user)
    if not user.is_teacher:
        return render(request, "accounts/dead_link.html", status=404)
    return redirect(_landing(user))


@login_required
@require_POST
@never_cache
def invite(request: HttpRequest) -> HttpResponse:
    link = request.build_absolute_uri(invitations.invite(teacher_of(request)))
    return render(request, "accounts/invite.html", {"link": link})


@login_required
@never_cache
@sensitive_post_parameters()
def profile(request: HttpRequest) -> HttpResponse:
    # A copy, so that a refused name doesn't show in the page's header.
    user = User.objects.get(pk=user_of(request).pk)
    is_password = "old_password" in request.POST
    details = forms.ProfileForm(None if is_password else posted(request), instance=user)
    password = forms.ChangePasswordForm(user, request.POST if is_password else None)
    form = password if is_password else details
    if form.is_valid():
        form.save()
        update_session_auth_hash(request, user)
        messages.success(request, _("The changes are saved."))
        return redirect("accounts:profile")
    return render(request, "accounts/profile.html", {"details": details, "password": password})


@login_required
@sensitive_post_parameters()
def delete(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    if user.is_teacher:
        raise PermissionDenied(_("A teacher’s account holds classes, so it cannot be deleted."))
    form = forms.DeleteForm(user, posted(request))
    if not form.is_valid():
        return render(request, "accounts/delete.html", {"form": form})
    user.delete()
    logout(request)
    messages.success(request, _("Your account is deleted."))
    return redirect(settings.LOGOUT_REDIRECT_URL)


def forgotten(request: HttpRequest) -> HttpResponse:
    form = PasswordResetForm(posted(request)) if settings.MAIL_ENABLED else None
    if form and form.is_valid():
        throttle = Throttle(f"mail to {form.cleaned_data['email'].lower()}", free=3)
        if wait := refusal(throttle):
            form.add_error(None, wait)
        else:
            throttle.strike()
            form.save(
                request=request,
                use_https=request.is_secure(),
                token_generator=TOKENS,
                subject_template_name="accounts/reset_subject.txt",
                email_template_name="accounts/reset_letter.txt",
            )
            messages.success(request, _("If an account has this address, a link is on its way."))
            return redirect("accounts:sign_in")
    return render(request, "accounts/forgotten.html", {"form": form})


class Reset(auth.PasswordResetConfirmView):
    form_class = forms.NewPasswordForm
    template_name = "accounts/reset.html"
    token_generator = TOKENS
    post_reset_login = True

    def get_success_url(self) -> str:
        messages.success(self.request, _("The new password is set."))
        return _landing(self.user)
