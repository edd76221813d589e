"""A class's settings, its title page and its list."""

from functools import cache
from typing import Any
from zoneinfo import ZoneInfo, available_timezones

from django import forms
from django.conf import settings
from django.core.exceptions import ValidationError
from django.utils.translation import gettext_lazy as _

from calc.assignments import all_assignments, title_page
from calc.text import parse_number, plain
from ribweb.accounts.forms import LineField
from ribweb.accounts.models import User
from ribweb.classroom import roster
from ribweb.classroom.alphabet import alphabetical
from ribweb.classroom.forms.fields import MomentField
from ribweb.classroom.models import Course
from ribweb.documents.markup import current_language

_COLUMNS = (
    [(_("The class"), ("name", "slug", "language", "admits_unlisted", "colleagues"))],
    [
        (_("Deadline"), ("deadline", "time_zone")),
        (_("Hand calculation"), ("calculate_first", "tolerance_percent")),
    ],
    [(_("Title page"), tuple(field.key for field in title_page.FIELDS))],
)


@cache
def _zones() -> list[tuple[str, str]]:
    names = {name for name in available_timezones() if "/" in name and name[:4] != "Etc/"}
    return [(name, name) for name in sorted(names - {"Europe/Kiev"} | {"UTC", settings.TIME_ZONE})]


class PercentField(forms.FloatField):
    def to_python(self, value: Any) -> Any:
        """Takes a decimal comma and a decimal point in either language."""
        number = parse_number(str(value or "").removesuffix("%"))
        if value and number is None:
            raise ValidationError(self.error_messages["invalid"])
        return number


class CourseForm(forms.ModelForm):  # type: ignore[type-arg]
    name = LineField(label=_("Name of the class"), max_length=100)
    slug = forms.ChoiceField(label=_("Assignment"), help_text=_("It cannot be changed later."))
    language = forms.ChoiceField(
        label=_("Language of the notes that are handed in"), choices=settings.LANGUAGES
    )
    admits_unlisted = forms.BooleanField(
        label=_("Let in students who are not on the list"), required=False
    )
    colleagues = forms.TypedMultipleChoiceField(
        label=_("Co-teachers"),
        coerce=int,
        required=False,
        widget=forms.CheckboxSelectMultiple,
        help_text=_("They can do all that you can in this class."),
    )
    deadline = MomentField(
        label=_("Hand in by"), help_text=_("Later work is still taken, and is marked as late.")
    )
    time_zone = forms.ChoiceField(label=_("Time zone"), choices=_zones)
    calculate_first = forms.TypedChoiceField(
        label=_("When students see the results"),
        coerce=lambda choice: choice == "True",
        choices=(
            (False, _("Open: the note is available at once")),
            (True, _("Calculate first: after their own calculation")),
        ),
        widget=forms.RadioSelect,
    )
    tolerance_percent = PercentField(
        label=_("Tolerance, %"),
        min_value=0.1,
        max_value=10,
        localize=True,
        widget=forms.TextInput({"inputmode": "decimal"}),
        help_text=_("A student’s number within this of the true one is right."),
    )

    class Meta:
        model = Course
        fields = (
            *("name", "slug", "language", "admits_unlisted", "deadline", "time_zone"),
            *("calculate_first", "tolerance_percent"),
        )

    def __init__(self, data: Any, course: Course, teacher: User) -> None:
        super().__init__(data, instance=course, initial=course.title_page)
        self._teacher, language = teacher, current_language()
        fields: dict[str, Any] = self.fields
        offered = [course.assignment] if course.pk else all_assignments()
        fields["slug"].choices = [(each.slug, plain(each.title, language)) for each in offered]
        fields["slug"].disabled = bool(course.pk)
        zone = self["time_zone"].value()
        fields["deadline"].zone = ZoneInfo(zone) if (zone, zone) in _zones() else course.zone
        others = User.objects.filter(is_teacher=True).exclude(pk=teacher.pk)
        fields["colleagues"].choices = [
            (each.pk, f"{each} ({each.username})")
            for each in sorted(others, key=lambda each: alphabetical(str(each)))
        ]
        if not others:
            del fields["colleagues"]
        elif course.pk:
            fields["colleagues"].initial = [each.pk for each in course.teachers.all()]
        for field in title_page.FIELDS:
            fields[field.key] = LineField(
                label=plain(field.label, language),
                help_text=plain(field.help, language),
                max_length=field.longest,
                required=False,
            )

    def columns(self) -> list[list[dict[str, object]]]:
        """Of sections, each of which components/form.html shows as it would a form."""
        return [
            [
                {"title": title, "visible_fields": [self[n] for n in names if n in self.fields]}
                for title, names in column
            ]
            for column in _COLUMNS
        ]

    def save(self, commit: bool = True) -> Course:
        course: Course = self.instance
        entered = {field.key: self.cleaned_data[field.key] for field in title_page.FIELDS}
        course.title_page = {key: text for key, text in entered.items() if text}
        course.save(update_fields=[*self.Meta.fields, "title_page"] if course.pk else None)
        course.teachers.set([self._teacher.pk, *self.cleaned_data.get("colleagues", ())])
        return course


class ImportForm(forms.Form):
    text = forms.CharField(
        label=_("Paste the list"),
        required=False,
        strip=False,
        widget=forms.Textarea({"rows": 10, "spellcheck": "false"}),
        help_text=_("A student a line: surname, given name, patronymic, and an email if known."),
    )
    file = forms.FileField(
        label=_("Or choose a file"),
        required=False,
        widget=forms.FileInput({"accept": ".csv,.tsv,.txt,.xlsx"}),
        help_text=_("XLSX, CSV or text, up to 5 MB. Moodle’s and Google Classroom’s exports fit."),
    )

    def clean(self) -> dict[str, Any]:
        if self.errors:
            return self.cleaned_data
        text, file = self.cleaned_data["text"], self.cleaned_data["file"]
        if bool(text.strip()) == bool(file):
            raise ValidationError(_("Paste the list or choose a file: one of the two."))
        try:
            if file:
                return {"roster": roster.read_file(file.read(roster.MOST_BYTES + 1))}
            return {"roster": roster.read_text(text)}
        except roster.RosterError as error:
            raise ValidationError({"file" if file else "text": str(error)}) from None
