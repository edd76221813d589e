"""What the reading of a class list gives."""

from dataclasses import dataclass

from django.utils.translation import gettext as _

from calc.variants import FullName


@dataclass(frozen=True, slots=True)
class Entry:
    row: int
    name: FullName
    email: str = ""


@dataclass(frozen=True, slots=True)
class Problem:
    """Something that the teacher should know, though the rest of the list was read."""

    row: int | None
    cause: str

    def __str__(self) -> str:
        if self.row is None:
            return self.cause
        return _("Row %(row)d: %(cause)s") % {"row": self.row, "cause": self.cause}


class RosterError(ValueError):
    """The list cannot be read without guessing."""

    def __init__(self, cause: str, row: int | None = None) -> None:
        super().__init__(str(Problem(row, cause)))
        self.row = row


class NoStudents(RosterError):
    """The table is sound, but holds something other than a class list."""


@dataclass(frozen=True, slots=True)
class Roster:
    entries: tuple[Entry, ...]
    problems: tuple[Problem, ...]
