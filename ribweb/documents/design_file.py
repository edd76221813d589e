"""Reads a design's inputs from JSON, as a person may have written and saved it."""

import json
import re
from typing import Any

from django.utils.translation import gettext as _

from calc.text import Text
from calc.text.spelling import tidy
from calc.worksheet import InputError

FORMAT = 1
LARGEST_BYTES = 256 * 1024
DEEPEST_NESTING = 8

_STRING_OR_BRACKET = re.compile(r'"(?:[^"\\]|\\.)*+"?|[\[\]{}]')


def read_design(content: bytes) -> dict[str, Any]:
    """The inputs by key, not yet parsed. Raises InputError; the field "" is the whole file."""
    if len(content) > LARGEST_BYTES:
        raise refusal(_("A design may take at most %(size)d KB.") % {"size": LARGEST_BYTES // 1024})
    text = decode(content)
    _check_nesting(text)
    try:
        design = json.loads(text, object_pairs_hook=_without_repeats, parse_int=_integer)
    except json.JSONDecodeError as error:
        message = _("This is not valid JSON: see line %(line)d, column %(column)d.")
        raise refusal(message % {"line": error.lineno, "column": error.colno}) from None
    if not isinstance(design, dict):
        raise refusal(_('A design is one JSON object, such as {"span_m": 6}.'))
    if design.pop("format", FORMAT) != FORMAT:
        message = _("This version of the program reads design files of format %(format)d only.")
        raise refusal(message % {"format": FORMAT}, "format")
    return design


def decode(content: bytes) -> str:
    """Windows editors and shells save UTF-16, or UTF-8 with a byte-order mark."""
    try:
        return content.decode(json.detect_encoding(content))
    except UnicodeDecodeError:
        raise refusal(_("The file is not text in UTF-8. Save it in that encoding.")) from None


def refusal(message: str, field: str = "") -> InputError:
    return InputError(field, Text.of("{message}", message=message))


def _check_nesting(text: str) -> None:
    depth = 0
    for found in _STRING_OR_BRACKET.finditer(text):
        depth += (found[0] in "[{") - (found[0] in "]}")
        if depth > DEEPEST_NESTING:
            message = _("Lists and objects may be nested at most %(depth)d deep.")
            raise refusal(message % {"depth": DEEPEST_NESTING})


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members: dict[str, Any] = {}
    for key, member in pairs:
        if key in members:
            shown = tidy(key[:60])
            raise refusal(_("“%(key)s” is given twice.") % {"key": shown}, shown)
        members[key] = member
    return members


def _integer(digits: str) -> float:
    """Python refuses to read an integer of thousands of digits; its field refuses it better."""
    return int(digits) if len(digits) < 20 else float(digits)
