"""Forgiving comparison of what people type."""

import re
import unicodedata

APOSTROPHES = "'’ʼ‘`´′ʹ"
_CYRILLIC_TO_LATIN = str.maketrans("авекмнорстхуі", "abekmhopctxyi", APOSTROPHES + " -‐‑–—")
# Control codes, lone surrogates and invisible marks, which databases and XML refuse or hide.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]")


def tidy(text: str) -> str:
    """One line of printable text with single spaces."""
    visible = _UNPRINTABLE.sub(" ", _INVISIBLE.sub("", text))
    return " ".join(unicodedata.normalize("NFC", visible).split())


def fold(text: str) -> str:
    """A key that ignores case, spaces, hyphens, apostrophes and look-alike letters."""
    return tidy(text).casefold().translate(_CYRILLIC_TO_LATIN)
