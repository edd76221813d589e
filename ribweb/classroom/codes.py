"""Short codes that people read aloud and type: for joining a class, and on a handed-in note."""

import secrets

from calc.text.spelling import fold

# No 0, O, 1, I or L, which are mistaken for one another.
_SIGNS = "23456789ABCDEFGHJKMNPQRSTUVWXYZ"
LENGTH = 8


def new_code() -> str:
    return "".join(secrets.choice(_SIGNS) for _position in range(LENGTH))


def read_code(typed: str) -> str:
    """Forgives case, spaces, hyphens and Cyrillic letters that look like Latin ones."""
    return fold(typed[:100]).upper()


def shown_code(code: str) -> str:
    return f"{code[:4]}-{code[4:]}"
