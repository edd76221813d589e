"""Turns a message into runs of words and symbols, for any writer to print.

In a template, `$b_w$` is a symbol. A placeholder that holds a quantity prints as

    {h}      300 mm          {h:eq}   h = 300 mm
    {h:n}    300             {h:sym}  h

`{x:.2f}` fixes a plain number's decimals, and a sequence is joined with commas (`{x:; }` names
another separator).
"""

from collections.abc import Sequence
from functools import lru_cache
from string import Formatter
from typing import NamedTuple

from calc.text.message import Argument, Language, Quantity, Text, Words
from calc.text.numbers import format_number
from calc.units import DEGREE, Unit

NO_BREAK = "\u00a0"


class Run(NamedTuple):
    text: str
    is_symbol: bool = False
    """A symbol is its base, then its subscript after the first underscore: `V_Ed,max`."""


def runs(words: Words, language: Language) -> list[Run]:
    written: list[Run] = []
    _write(written, words, "", language)
    return written


def plain(words: Words, language: Language) -> str:
    """The message as one string, with symbols as they are written: `b_w`."""
    return "".join([run.text for run in runs(words, language)])


def with_unit(number: float, unit: Unit, language: Language) -> str:
    label = unit.label(language)
    gap = NO_BREAK if label and unit != DEGREE else ""
    return format_number(number, language) + gap + label


def _write(written: list[Run], item: Argument, style: str, language: Language) -> None:
    if isinstance(item, str):
        written.append(Run(item))
    elif isinstance(item, Text):
        for part in _parse(item.template(language)):
            if isinstance(part, Run):
                written.append(part)
            else:
                _write(written, item.arguments[part[0]], part[1], language)
    elif isinstance(item, (int, float)):
        written.append(Run(format_number(item, language, int(style[1:-1]) if style else None)))
    elif isinstance(item, Unit):
        written.append(Run(item.label(language)))
    elif isinstance(item, Sequence):
        for index, member in enumerate(item):
            if index:
                written.append(Run(style or ", "))
            _write(written, member, "", language)
    else:
        _write_quantity(written, item, style, language)


def _write_quantity(written: list[Run], quantity: Quantity, style: str, language: Language) -> None:
    if style in ("eq", "sym"):
        written.append(Run(quantity.symbol, is_symbol=True))
    if style == "n":
        written.append(Run(format_number(quantity.value, language)))
    elif style != "sym":
        equals = f"{NO_BREAK}={NO_BREAK}" if style == "eq" else ""
        written.append(Run(equals + with_unit(quantity.value, quantity.unit, language)))


@lru_cache(maxsize=8192)
def _parse(template: str) -> tuple[Run | tuple[str, str], ...]:
    parts: list[Run | tuple[str, str]] = []
    for literal, name, style, _conversion in Formatter().parse(template):
        pieces = enumerate(literal.split("$"))
        parts += [Run(piece, is_symbol=index % 2 == 1) for index, piece in pieces if piece]
        if name is not None:
            parts.append((name, style or ""))
    return tuple(parts)
