"""A student's variant: three letters, read from their name."""

from calc.variants.letters import LETTERS, Letters, read_letters
from calc.variants.names import FullName, read_name
from calc.variants.selection import STUDENT, VARIANT, variant_of

__all__ = [
    "LETTERS",
    "STUDENT",
    "VARIANT",
    "FullName",
    "Letters",
    "read_letters",
    "read_name",
    "variant_of",
]
