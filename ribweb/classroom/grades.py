"""The 100-point scale and its ECTS letters."""

HIGHEST = 100
ECTS = ((90, "A"), (82, "B"), (74, "C"), (64, "D"), (60, "E"), (35, "FX"), (0, "F"))
"""Each letter with its lowest grade."""


def ects_letter(grade: int) -> str:
    return next(letter for lowest, letter in ECTS if grade >= lowest)
