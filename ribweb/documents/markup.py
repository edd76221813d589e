"""Messages and symbols as HTML."""

import re
from collections.abc import Iterable
from functools import lru_cache
from html import escape

from django.utils.translation import get_language

from calc.text import Language, Run, Text, Words, runs

# Latin letters are variables and slope; Greek letters and the names of functions stand upright.
_PIECES = re.compile(r"(cot|ctg|tan|tg|sin|cos|min|max|[^A-Za-z]+)|([A-Za-z])")


def current_language() -> Language:
    return "en" if (get_language() or "").startswith("en") else "uk"


def words_html(words: Words, language: Language) -> str:
    if isinstance(words, Text) and not words.arguments:
        return _fixed_html(words.template(language))
    return runs_html(runs(words, language))


@lru_cache(maxsize=4096)
def _fixed_html(template: str) -> str:
    return runs_html(runs(Text.of(template), "en"))


def runs_html(pieces: Iterable[Run]) -> str:
    return "".join([symbol_html(run.text) if run.is_symbol else escape(run.text) for run in pieces])


@lru_cache(maxsize=2048)
def symbol_html(name: str) -> str:
    base, subscript = symbol_parts(name)
    html = "".join(f"<var>{text}</var>" if slopes else escape(text) for text, slopes in base)
    return f"{html}<sub>{escape(subscript)}</sub>" if subscript else html


def symbol_parts(name: str) -> tuple[list[tuple[str, bool]], str]:
    """The pieces of a symbol's base, each with whether it is italic, and its subscript."""
    base, _, subscript = name.replace(" ", "\u00a0").partition("_")
    return [
        (upright or letter, not upright) for upright, letter in _PIECES.findall(base)
    ], subscript
