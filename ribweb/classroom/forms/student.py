"""Who a student is: as they say on joining, and as the teacher mends it."""

from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import gettext_lazy as _

from calc.text import plain
from calc.variants import STUDENT, VARIANT, FullName
from calc.worksheet import InputError
from ribweb.accounts.forms import LineField
from ribweb.classroom.forms.fields import MomentField
from ribweb.classroom.models import Student
from ribweb.classroom.roster.names import respelt
from ribweb.documents.markup import current_language
from ribweb.norms.store import current_norms

NEEDS_PATRONYMIC = _("The patronymic gives a third of the variant. Enter it, or tick the box.")


class NamePart(LineField):
    def __init__(self, **options: Any) -> None:
        super().__init__(max_length=STUDENT.longest, **options)

    def validate(self, value: str) -> None:
        super().validate(value)
        if value and not any(map(str.isalpha, value)):
            raise ValidationError(_("A name is written in letters."))


class PatronymicForm(forms.Form):
    patronymic = NamePart(label=_("Patronymic"), required=False)
    has_no_patronymic = forms.BooleanField(label=_("No patronymic"), required=False)

    def clean(self) -> dict[str, Any]:
        if self.cleaned_data.get("patronymic") and self.cleaned_data["has_no_patronymic"]:
            self.add_error("patronymic", _("Enter the patronymic or tick the box, not both."))
        return self.cleaned_data


class NameForm(PatronymicForm):
    surname = NamePart(label=_("Surname"))
    name = NamePart(label=_("Given name"))
    field_order = ("surname", "name")

    def clean(self) -> dict[str, Any]:
        cleaned = super().clean()
        if not self.errors and len(str(self.full_name)) > STUDENT.longest:
            raise ValidationError(_("The whole name is longer than 200 characters."))
        return cleaned

    @property
    def full_name(self) -> FullName:
        parts = (self.cleaned_data[part] for part in ("surname", "name", "patronymic"))
        return respelt(FullName(*parts))


class StudentForm(NameForm):
    email = forms.EmailField(
        label=_("Email"),
        max_length=254,
        required=False,
        help_text=_("Moodle finds the student by it."),
    )
    given_variant = LineField(
        label=_("Another variant"),
        max_length=20,
        required=False,
        help_text=_("Three letters. Leave it empty to follow the name."),
    )
    extension = MomentField(
        label=_("Extended deadline"), help_text=_("For this student, in place of the class’s.")
    )

    def __init__(self, data: Any, student: Student) -> None:
        super().__init__(data, initial={name: getattr(student, name) for name in self.base_fields})
        self._deadline = student.course.deadline
        self._extension = student.extension
        fields: dict[str, Any] = self.fields
        fields["extension"].zone = student.course.zone
        if not student.course.has_variants:
            del fields["given_variant"]

    def clean_email(self) -> str:
        return str(self.cleaned_data["email"]).lower()

    def clean_given_variant(self) -> str:
        typed: str = self.cleaned_data["given_variant"]
        try:
            return typed and VARIANT.parse(typed, current_norms())
        except InputError as error:
            raise ValidationError(plain(error.message, current_language())) from None

    def clean_extension(self) -> object:
        moment = self.cleaned_data["extension"]
        if moment and moment != self._extension and self._deadline and moment <= self._deadline:
            raise ValidationError(_("An extension comes after the class’s deadline."))
        return moment
