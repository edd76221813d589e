"""The wording of the title page, and of what else surrounds the note's chapters."""

from dataclasses import dataclass

from django.utils import translation
from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from calc.text import Language, plain
from calc.worksheet import Worksheet
from ribweb.documents.outline import tied

_BLANK = "_" * 24
"""A line to fill in by hand."""
_ROOMY_LETTERS = 520


@dataclass(frozen=True, slots=True)
class Cover:
    institution: list[str]
    kind: str
    about: list[str]
    topic: str
    variant: str
    people: list[tuple[str, str]]
    """A role, and who has it."""
    imprint: str
    stamp: str
    """Names a submission on every page."""
    contents: str
    author: str

    @property
    def is_crowded(self) -> bool:
        """Its text needs a smaller size to stay on one page."""
        lines = (*self.institution, *self.about, self.topic, *(name for _role, name in self.people))
        return sum(map(len, lines)) > _ROOMY_LETTERS


def cover_of(worksheet: Worksheet, language: Language, code: str = "") -> Cover:
    page = worksheet.title_page
    course = plain(page.course, language)
    with translation.override(language):
        student = _("Student of group %(group)s") % {"group": page.group or _BLANK[:8]}
        institution = (
            page.ministry,
            page.university or _("University: %(blank)s") % {"blank": _BLANK * 2},
            page.department or _("Department: %(blank)s") % {"blank": _BLANK * 2},
        )
        return Cover(
            institution=[tied(plain(each, language)) for each in institution if each],
            kind=_("Explanatory note"),
            about=[
                _("to the course project"),
                *([_("in “%(course)s”") % {"course": course}] if course else []),
            ],
            topic=plain(worksheet.title, language),
            variant=worksheet.variant and _("Variant %(letters)s") % {"letters": worksheet.variant},
            people=[
                (student, page.student or _BLANK),
                (pgettext("title page", "Supervisor"), tied(page.teacher) or _BLANK),
            ],
            imprint=f"{page.city or _BLANK[:12]} – {page.year or '20__'}",
            stamp=code and _("Submission code %(code)s") % {"code": code},
            contents=_("Contents"),
            author=page.student,
        )
