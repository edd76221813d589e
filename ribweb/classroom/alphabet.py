"""Ukrainian alphabetical order, which neither database nor Unicode has for Ґ, Є, І and Ї."""

from calc.text.spelling import APOSTROPHES

_ALPHABET = " -абвгґдеёєжзиіїйклмнопрстуфхцчшщъыьэюя"
_RANKS = {letter: rank for rank, letter in enumerate(_ALPHABET)}
_LOOK_ALIKES = str.maketrans("abcehikmoptxy", "авсенікмортху")


def alphabetical(text: str) -> tuple[int, ...]:
    """A sort key. Names in other scripts come after Ukrainian ones."""
    if any(char in _ALPHABET[2:] for char in text.lower()):
        text = text.lower().translate(_LOOK_ALIKES)
    letters = (char for char in text.lower() if char not in APOSTROPHES)
    return tuple(_RANKS.get(char, len(_RANKS) + ord(char)) for char in letters)
