"""Messages that are put into a language only when somebody reads them."""

from calc.text.message import LANGUAGES, Language, Text, Words, _, pgettext
from calc.text.numbers import format_number, parse_number, round_significant
from calc.text.runs import Run, plain, runs

__all__ = [
    "LANGUAGES",
    "Language",
    "Run",
    "Text",
    "Words",
    "_",
    "format_number",
    "parse_number",
    "pgettext",
    "plain",
    "round_significant",
    "runs",
]
