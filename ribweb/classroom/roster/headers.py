"""Recognises a header row, in Ukrainian, English or Russian."""

import re
from dataclasses import dataclass

from django.utils.translation import gettext as _

from calc.text.spelling import fold
from ribweb.classroom.roster.cells import Row
from ribweb.classroom.roster.entries import RosterError


def _any_of(*phrases: str) -> re.Pattern[str]:
    return re.compile("|".join(map(fold, phrases)))


_WORDS = {
    "surname": _any_of("прізвище", "last name", "surname", "family name", "фамилия"),
    "patronymic": _any_of("по батькові", "patronymic", "middle name", "отчество"),
    "given": _any_of("ім’я", "first name", "given name", "forename", "имя"),
    "initials": _any_of("ініціали", "initials", "инициалы"),
    "full": _any_of("піб", "піп", "фио", "full name", "повне"),
    "name": _any_of("names", "name"),
    "student": _any_of(
        *("студентів", "студента", "студенти", "студент", "students", "student"),
        *("здобувачів", "здобувача", "здобувач", "вищої", "освіти"),
    ),
    "": _any_of("та", "and", "і", "за наявності", "повністю", "required"),
}
_EMAIL = _any_of("mail", "пошт", "почт")


@dataclass(frozen=True, slots=True)
class Layout:
    """The columns' indexes. `surname` alone holds the whole name."""

    surname: int
    given: int | None = None
    patronymic: int | None = None
    email: int | None = None
    is_given_first: bool = False


def read_header(row: Row) -> Layout | None:
    if any("@" in cell for cell in row.cells):
        return None
    found: dict[str, list[int]] = {}
    for index, cell in enumerate(row.cells):
        found.setdefault(_role(cell), []).append(index)
    first = {role: indexes[0] for role, indexes in found.items()}
    for role in ("surname", "full", "given first"):
        if len(found.get(role, ())) > 1:
            cause = _("two columns are headed “%(header)s”. Leave one list of names.")
            raise RosterError(cause % {"header": row.cells[first[role]]}, row.number)
    given = first.get("given", first.get("initials", first.get("name")))
    if "surname" in first and given is not None:
        return Layout(first["surname"], given, first.get("patronymic"), first.get("email"))
    if {"given", "patronymic"} <= first.keys() and not {"full", "student"} & first.keys():
        raise RosterError(_("no column is headed “Surname”."), row.number)
    for role in ("full", "given first", "surname", "name", "student", "given"):
        if role in first:
            return Layout(
                first[role],
                patronymic=first.get("patronymic"),
                email=first.get("email"),
                is_given_first=role == "given first",
            )
    return None


def _role(cell: str) -> str:
    """A cell is a header only if all its words are a header's, so no name is taken for one."""
    rest = re.sub(r"[\W_]", "", fold(cell))
    if _EMAIL.search(rest):
        return "email"
    parts = []
    while rest:
        matches = ((part, words.match(rest)) for part, words in _WORDS.items())
        part, match = next((each for each in matches if each[1]), ("", None))
        if match is None:
            return ""
        parts.append(part)
        rest = rest[match.end() :]
    named = [part for part in parts if part not in ("", "student")]
    if "surname" in named and len(named) > 1:
        return "full" if named[0] == "surname" else "given first"
    if named:
        return "full" if "full" in named else named[0]
    return "student" if "student" in parts else ""
