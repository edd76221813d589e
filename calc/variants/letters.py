"""The three letters that pick a variant."""

from dataclasses import dataclass

from calc.text import Text, _
from calc.variants.names import FullName

LETTERS = "АБВГДЄЖЗІКЛМНОПРСТУФХЦЧШЩЕЮЯ"
"""The rows of the variant tables, in the guide's order."""
STAND_INS = {"Ґ": "Г", "И": "І", "Ї": "І", "Й": "І", "Э": "Е", "Ё": "Е", "Ы": "І"}
LOOK_ALIKES = dict(zip("ABCEHIKMOPTXYÏ", "АВСЕНІКМОРТХУЇ", strict=True))


class UnreadableName(ValueError):
    def __init__(self, cause: Text) -> None:
        super().__init__(cause)
        self.cause = cause


@dataclass(frozen=True, slots=True)
class Letters:
    surname: str
    name: str
    patronymic: str
    notices: tuple[Text, ...] = ()
    """Each departure from the plain first letters, for the student to know."""

    def __str__(self) -> str:
        return self.surname + self.name + self.patronymic


def read_letters(full: FullName) -> Letters:
    """Raises UnreadableName where the name doesn't settle the variant."""
    if not full.name:
        raise UnreadableName(_("enter the surname, the given name and the patronymic, if any."))
    if not any(map(_is_cyrillic, str(full))):
        raise UnreadableName(
            _(
                "a name in Latin letters can be read in more than one way. "
                "Type it in Ukrainian, or pick the variant's three letters."
            )
        )
    notices: list[Text] = []
    surname, name = _row_letter(full.surname, notices), _row_letter(full.name, notices)
    if full.patronymic:
        patronymic = _row_letter(full.patronymic, notices)
    else:
        patronymic = name
        notices.append(
            _("There is no patronymic, so the given name's letter {letter} is used.", letter=name)
        )
    return Letters(surname, name, patronymic, tuple(notices))


def _row_letter(word: str, notices: list[Text]) -> str:
    letters = [char for char in word if char.isalpha() and char != "ʼ"]
    letter = letters[0].upper() if letters else ""
    if letter in LOOK_ALIKES and (len(letters) == 1 or any(map(_is_cyrillic, letters))):
        letter = LOOK_ALIKES[letter]
        notices.append(
            _(
                "The Latin first letter of “{word}” is read as the Ukrainian {letter}.",
                word=word,
                letter=letter,
            )
        )
    if letter in STAND_INS:
        notice = _(
            "The table of variants has no {letter}, so the row {row} is used.",
            letter=letter,
            row=STAND_INS[letter],
        )
        if notice not in notices:
            notices.append(notice)
        letter = STAND_INS[letter]
    if len(letter) != 1 or letter not in LETTERS:
        raise UnreadableName(
            _(
                "“{word}” doesn't start with a letter of the table of variants. "
                "Type it in Ukrainian, or pick the variant's three letters.",
                word=word,
            )
        )
    return letter


def _is_cyrillic(char: str) -> bool:
    return "\u0400" <= char <= "\u04ff"
