"""Numbers as people write and round them."""

import math
import re
from decimal import Decimal
from functools import lru_cache

_NUMBER = re.compile(r"[+-]?(?:\d{1,3}(?: \d{3})+|\d+)?(?:[.,]\d*)?(?:[eE][+-]?\d{1,3})?", re.ASCII)
_LONGEST_NUMBER = 40


@lru_cache(maxsize=2**14)
def round_significant(number: float, digits: int = 4) -> float:
    """Round as by hand, halves away from zero. Never gives -0.0."""
    # The nudge lifts a half that binary arithmetic left a hair short.
    return float(f"{number * (1 + 1e-12):.{digits}g}") + 0.0


def plain_number(number: float) -> str:
    """Digits with a decimal point, no exponent and no trailing zeros."""
    digits = f"{number + 0.0:.12g}"
    return format(Decimal(digits), "f") if "e" in digits else digits


def format_number(number: float, language: str, decimals: int | None = None) -> str:
    """A number for a reader: a true minus, and a decimal comma in Ukrainian."""
    digits = plain_number(number) if decimals is None else f"{number * (1 + 1e-12):z.{decimals}f}"
    digits = digits.replace("-", "−")
    return digits.replace(".", ",") if language == "uk" else digits


def parse_number(typed: object) -> float | None:
    """Read "5,87", " 5.87 " or "1 500". None for anything that is not one finite number."""
    if isinstance(typed, bool) or not isinstance(typed, str | int | float):
        return None
    if isinstance(typed, str):
        typed = " ".join(typed.replace("−", "-").split())
        if len(typed) > _LONGEST_NUMBER or not _NUMBER.fullmatch(typed):
            return None
        typed = typed.replace(" ", "").replace(",", ".")
    try:
        number = float(typed)
    except (ValueError, OverflowError):
        return None
    return number + 0.0 if math.isfinite(number) else None
