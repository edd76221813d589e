"""The inputs that name a student and their variant."""

from dataclasses import dataclass

from calc.norms import Norms
from calc.text import _
from calc.variants.letters import (
    LETTERS,
    LOOK_ALIKES,
    STAND_INS,
    Letters,
    UnreadableName,
    read_letters,
)
from calc.variants.names import read_name
from calc.worksheet import Sheet, TextField


@dataclass(frozen=True, kw_only=True, eq=False)
class VariantField(TextField):
    def parse(self, typed: object, norms: Norms) -> str:
        letters = [char for char in super().parse(typed, norms).upper() if char not in " .,-–"]
        letters = [LOOK_ALIKES.get(char, char) for char in letters]
        letters = [STAND_INS.get(char, char) for char in letters]
        if len(letters) != 3 or any(char not in LETTERS for char in letters):
            raise self.refuse(_("enter three Ukrainian letters, such as ШТГ."))
        return "".join(letters)


STUDENT = TextField(
    key="student",
    label=_("Full name"),
    default="",
    help=_("Surname, given name and patronymic: their first letters give the variant."),
)
VARIANT = VariantField(
    key="variant",
    label=_("Variant"),
    default="",
    help=_("The first letters of the surname, the given name and the patronymic."),
)


def variant_of(sheet: Sheet) -> Letters | None:
    """The variant that was picked, or else the name's. None with neither."""
    student = sheet.ask(STUDENT)
    named = None
    if student:
        try:
            named = read_letters(read_name(student))
        except UnreadableName as error:
            if VARIANT.key not in sheet.inputs:
                raise STUDENT.refuse(error.cause) from None
    picked = sheet.ask(VARIANT, str(named or ""))
    if not picked:
        return None
    sheet.name_variant(picked)
    letters = named if named and str(named) == picked else Letters(picked[0], picked[1], picked[2])
    for notice in letters.notices:
        sheet.notice(notice)
    return letters
