"""The form that asks for a name, and for three letters where the name doesn't give them."""

import re
from dataclasses import dataclass

from django.http import QueryDict
from django.utils.translation import gettext as _

from calc.norms import Norms
from calc.text import Text, Words
from calc.variants import LETTERS, STUDENT, VARIANT, Letters, read_name, variant_of
from calc.worksheet import InputError, Inputs, Sheet


@dataclass(frozen=True)
class NameForm:
    student: str = ""
    letters: tuple[str, ...] = ("", "", "")
    error: Words = ""
    variant: Letters | None = None
    alphabet = LETTERS

    @classmethod
    def read(cls, data: QueryDict, norms: Norms) -> "NameForm":
        student = data.get(STUDENT.key, "")
        letters = tuple([*data.getlist("letter"), "", "", ""][:3])
        try:
            student = capitalised(STUDENT.parse(student, norms))
            named: dict[str, object] = {STUDENT.key: student}
            if any(letters):
                named[VARIANT.key] = VARIANT.parse("".join(letters), norms)
            variant = variant_of(Sheet.blank(Inputs(named), writes_note=False))
        except InputError as error:
            return cls(student, letters, error.message)
        return cls(student, letters, "" if variant else _("Enter your full name."), variant)

    @property
    def typed(self) -> dict[str, object]:
        named = {STUDENT.key: self.student, VARIANT.key: "".join(self.letters)}
        return {key: text for key, text in named.items() if text}

    @property
    def is_picking(self) -> bool:
        return any(self.letters)

    @property
    def asks_for_letters(self) -> bool:
        """A whole name that was refused is one that cannot be read."""
        return self.is_picking or bool(self.error and read_name(self.student).name)

    @property
    def pickers(self) -> list[tuple[str, str]]:
        labels = (_("Surname"), _("Given name"), _("Patronymic"))
        return list(zip(labels, self.letters, strict=True))


def capitalised(name: str) -> str:
    """A name typed all in small letters, as a title page should have it."""
    return re.sub(r"[^\s.-]+", lambda word: word[0].capitalize(), name) if name.islower() else name


def name_notices(inputs: Inputs) -> tuple[Text, ...]:
    """How the variant departs from the name's first letters."""
    try:
        variant = variant_of(Sheet.blank(inputs, writes_note=False))
    except InputError:
        return ()
    return variant.notices if variant else ()
