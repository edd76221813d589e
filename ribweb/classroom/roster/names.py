"""The spelling and the order of names in class lists."""

import re

from calc.text.spelling import APOSTROPHES, fold
from calc.variants import FullName, read_name

LONGEST_NAME = 200
_PATRONYMIC = re.compile(r"(ович|евич|ьич|лліч|вна|ічна|огли|кизи|ovych|[iy]vna)$", re.IGNORECASE)
_SURNAME = re.compile(
    r"(енко|єнко|[уюя]к|[сцз]ьк(ий|а)|[оеє]ва?|ишин|enko|[hi]uk|yuk|sk(yi|a))$", re.IGNORECASE
)
_APOSTROPHE = re.compile(f'(?<=\\w)[{APOSTROPHES}"](?=\\w)')


def is_patronymic(word: str) -> bool:
    return bool(_PATRONYMIC.search(word)) or (len(word.rstrip(".")) == 1 and word.isupper())


def looks_given_first(full: FullName) -> bool:
    """True where the endings show that a name read surname first stands the other way round."""
    if full.patronymic:
        return bool(_PATRONYMIC.search(full.name)) and not is_patronymic(full.patronymic)
    return bool(_SURNAME.search(full.name)) and not _SURNAME.search(full.surname)


def looks_surname_first(full: FullName) -> bool:
    return bool(_SURNAME.search(full.surname)) or is_patronymic(full.patronymic)


def looks_odd(full: FullName) -> bool:
    has_signs = any(not (char.isalpha() or char in " '.-") for char in str(full))
    is_long = " " in full.patronymic and not is_patronymic(full.patronymic.split()[-1])
    return has_signs or is_long


def turned(full: FullName) -> FullName:
    if full.patronymic:
        return FullName(full.patronymic, full.surname, full.name)
    return FullName(full.name, full.surname)


def from_columns(surname: str, given: str, patronymic: str) -> FullName:
    """Moodle has no column for the patronymic, so it often follows the given name."""
    if not any(map(str.isalpha, patronymic)):
        parts = read_name(f"Surname {given}")
        if parts.surname == "Surname" and is_patronymic(parts.patronymic):
            return FullName(surname, parts.name, parts.patronymic)
        return FullName(surname, given)
    return FullName(surname, given, patronymic)


def respelt(full: FullName) -> FullName:
    """One spelling for a name from any system: one apostrophe, and no words in capitals."""
    return FullName(*map(_respelt, (full.surname, full.name, full.patronymic)))


def _respelt(part: str) -> str:
    part = _APOSTROPHE.sub("'", part)
    if part.isupper() or part.islower():
        return re.sub(r"[^\s.-]+", lambda word: word[0].capitalize(), part)
    return part


def name_key(full: FullName) -> tuple[str, str, str]:
    return fold(full.surname), fold(full.name).rstrip("."), fold(full.patronymic).rstrip(".")
