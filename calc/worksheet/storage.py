"""A finished worksheet as versioned JSON, which no later change of code, tables or wording alters.

A record is an object whose `$` names its class. Every message carries both of its languages, and
every figure its geometry. Stored worksheets must stay readable: a field may be added to a class if
it has a default, and anything else needs a new `FORMAT` and a reader for the old one.
"""

import hashlib
import json
import zlib
from collections.abc import Callable, Mapping
from dataclasses import fields, is_dataclass, replace
from functools import cache
from typing import Any, Final

from calc import units
from calc.drawing import shapes
from calc.text import Text
from calc.worksheet import charts, expression, record
from calc.worksheet.expression import Call, Negation, Number, Operation, Pi, Scaled, Source, Value
from calc.worksheet.record import Check, Figure, Lazy, Worksheet

FORMAT: Final = 1

_EXPRESSIONS: Final[dict[type, tuple[str, ...]]] = {
    Call: ("name", "arguments"),
    Negation: ("operand",),
    Number: ("value",),
    Operation: ("sign", "left", "right"),
    Pi: (),
    Scaled: ("operand", "power", "folded"),
    Value: ("key", "symbol", "value", "unit", "title", "origin", "formula", "clause", "field"),
}
_SHARED: Final = (Value, Figure, Check, Source, units.Unit)
"""Written once, with an `id`; later mentions refer to it."""


class UnreadableWorksheet(ValueError):
    """The data is damaged, or comes from a later version."""


def dumps(worksheet: Worksheet) -> str:
    """Alternatives and links are left out: they belong to a draft, which can act on them."""
    outcomes = tuple(replace(outcome, alternatives=None) for outcome in worksheet.outcomes)
    # With the values first, in their order, no formula has to hold the formulas behind it.
    stored = {
        "format": FORMAT,
        "values": tuple(worksheet.values.values()),
        "worksheet": replace(worksheet, outcomes=outcomes, links=()),
    }
    return json.dumps(
        stored, default=_Writer(), separators=(",", ":"), ensure_ascii=False, check_circular=False
    )


def loads(text: str | bytes) -> Worksheet:
    """Raises UnreadableWorksheet."""
    try:
        stored = json.loads(text, object_hook=_Reader())
        version, worksheet = stored["format"], stored["worksheet"]
    except (ValueError, LookupError, TypeError, ArithmeticError) as error:
        raise UnreadableWorksheet(f"not a stored worksheet of format {FORMAT}") from error
    if version != FORMAT or not isinstance(worksheet, Worksheet):
        raise UnreadableWorksheet(f"format {version!r} is not known")
    return worksheet


def pack(worksheet: Worksheet) -> bytes:
    """`dumps`, compressed. Equal worksheets give equal bytes."""
    return zlib.compress(dumps(worksheet).encode(), 3)


def unpack(packed: bytes | memoryview) -> Worksheet:
    """Raises UnreadableWorksheet."""
    try:
        return loads(zlib.decompress(packed))
    except zlib.error as error:
        raise UnreadableWorksheet("the stored worksheet is damaged") from error


def fingerprint(worksheet: Worksheet) -> str:
    """64 hex digits that change with anything that is stored."""
    return hashlib.sha256(dumps(worksheet).encode()).hexdigest()


@cache
def _fields() -> Mapping[type, tuple[str, ...]]:
    """The classes that may be stored, each with its constructor's arguments."""
    records = {
        each: tuple(field.name for field in fields(each))
        for module in (record, charts, expression, shapes, units)
        for each in vars(module).values()
        if isinstance(each, type) and is_dataclass(each)
    }
    return {**records, **_EXPRESSIONS}


class _Writer:
    def __init__(self) -> None:
        self._ids: dict[object, int] = {}

    def __call__(self, item: Any) -> object:
        kind = type(item)
        if kind is Text:
            return self._text(item)
        if kind is Lazy:
            return {"$": "Lazy", "built": item.get()}
        if kind not in _fields():
            return self._foreign(item)
        stored: dict[str, object] = {"$": kind.__name__}
        if kind in _SHARED:
            identity = item if kind is units.Unit else id(item)
            if identity in self._ids:
                return {"$": "Same", "id": self._ids[identity]}
            stored["id"] = self._ids[identity] = len(self._ids)
        for name in _fields()[kind]:
            stored[name] = getattr(item, name)
        return stored

    def _text(self, text: Text) -> object:
        return {"$": "Text", "en": text.source, "uk": text.template("uk"), "with": text.arguments}

    def _foreign(self, item: Any) -> object:
        """A message may hold any mapping, and anything that looks like a quantity."""
        if isinstance(item, Mapping):
            return dict(item)
        return {
            "$": "Value",
            "key": "",
            "title": "",
            "origin": "given",
            **{name: getattr(item, name) for name in ("symbol", "value", "unit")},
        }


class _Reader:
    def __init__(self) -> None:
        self._shared: dict[int, object] = {}
        self._makers: dict[str, Callable[..., object]] = {each.__name__: each for each in _fields()}

    def __call__(self, stored: dict[str, Any]) -> object:
        for name, member in stored.items():
            if type(member) is list:
                stored[name] = _frozen(member)
        match stored.pop("$", None):
            case None:
                return stored
            case "Same":
                return self._shared[stored["id"]]
            case "Text":
                return Text(stored["en"], stored["with"], ukrainian=stored["uk"])
            case "Lazy":
                return Lazy(lambda: stored["built"])
            case kind:
                identity = stored.pop("id", None)
                made = self._makers[kind](**stored)
                if identity is not None:
                    self._shared[identity] = made
                return made


def _frozen(members: list[Any]) -> tuple[Any, ...]:
    return tuple([_frozen(member) if type(member) is list else member for member in members])
