"""Reads an answer: a number, or a line of arithmetic. It is parsed, and never executed."""

import math
import re
from collections.abc import Callable

from calc.text import LANGUAGES, Text, _, parse_number
from calc.text.spelling import tidy
from calc.units import ONE, Unit
from calc.worksheet import InputError
from calc.worksheet.expression import FUNCTIONS, OPERATORS

LONGEST_ANSWER = 200
_DEEPEST_NESTING = 20
_LONGEST_UNIT = 12
_LARGEST = 1e30

_SIGNS = str.maketrans(
    dict.fromkeys("−–—", "-")
    | dict.fromkeys("·⋅∙×xх", "*")
    | dict.fromkeys(":÷", "/")
    | dict.fromkeys(",", ";")
    | {"[": "(", "]": ")", "^": "**", "√": "sqrt", "π": "pi"}
)
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_LOWERED = str.maketrans(_RAISED, "0123456789-")
_EXPONENT = re.compile(f"[{_RAISED}]+")
_TOKEN = re.compile(
    r"(?:(?:\d{1,3}(?: \d{3})+(?!\d)|\d+)(?:[.,]\d+)?|[.,]\d+)(?:e[+-]?\d{1,3})?"
    r"|sqrt|min|max|abs|pi|\*\*|\S",
    re.ASCII,
)
_UNIT_SPELLING = str.maketrans("²³⁴", "234", " ·*.^")


class _Unreadable(Exception):
    pass


def read_answer(typed: object, key: str = "", unit: Unit = ONE) -> float:
    """For example `82,7`, `82.7 kN·m` or `25,44 · 5,1² / 8`. Raises InputError for `key`."""
    if isinstance(typed, str) and len(typed) > LONGEST_ANSWER:
        raise InputError(key, _("Use at most {longest} characters.", longest=LONGEST_ANSWER))
    try:
        number = _evaluate(typed, unit)
    except _Unreadable:
        raise InputError(key, _unreadable(unit)) from None
    except (ArithmeticError, ValueError):
        number = math.inf
    if not abs(number) <= _LARGEST:
        message = _(
            "This has no usable value. Look for a division by zero, a negative number under a "
            "root, or a huge power."
        )
        raise InputError(key, message)
    return number + 0.0


def _unreadable(unit: Unit) -> Text:
    if not unit.en:
        return _("Enter a number, or arithmetic such as 2.5 * (3 + 1)^2.")
    return _("Enter a number in {unit}, or arithmetic such as 2.5 * (3 + 1)^2.", unit=unit)


def _evaluate(typed: object, unit: Unit) -> float:
    if not isinstance(typed, str):
        if (number := parse_number(typed)) is None:
            raise _Unreadable
        return number
    line = _without_unit(tidy(typed).lower().lstrip("=≈ "), unit)
    line = _EXPONENT.sub(lambda raised: f"^({raised[0].translate(_LOWERED)})", line)
    tokens = [each.translate(_SIGNS) if len(each) == 1 else each for each in _TOKEN.findall(line)]
    return _Parser(tokens).whole()


def _without_unit(line: str, unit: Unit) -> str:
    labels = {unit.label(each).lower().translate(_UNIT_SPELLING) for each in LANGUAGES} - {""}
    for end in range(max(len(line) - _LONGEST_UNIT, 1), len(line)):
        if line[end:].translate(_UNIT_SPELLING) in labels:
            return line[:end]
    return line


class _Parser:
    """Recursive descent over floats, so that no line takes long or grows without bound."""

    def __init__(self, tokens: list[str]) -> None:
        self._ahead = tokens[::-1]
        self._depth = 0

    def whole(self) -> float:
        number = self._sum()
        if self._ahead:
            raise _Unreadable
        return number

    def _take(self, *wanted: str) -> str:
        return self._ahead.pop() if self._ahead and self._ahead[-1] in wanted else ""

    def _chain(self, operand: Callable[[], float], *signs: str) -> float:
        number = operand()
        while sign := self._take(*signs):
            number = OPERATORS[sign](number, operand())
        return number

    def _sum(self) -> float:
        return self._chain(lambda: self._chain(self._signed, "*", "/"), "+", "-")

    def _signed(self) -> float:
        self._depth += 1
        if self._depth > _DEEPEST_NESTING:
            raise _Unreadable
        if sign := self._take("+", "-"):
            number = OPERATORS[sign](0, self._signed())
        else:
            number = self._atom()
            if self._take("**"):
                number = math.pow(number, self._signed())
        self._depth -= 1
        return number

    def _atom(self) -> float:
        if self._take("pi"):
            return math.pi
        name = self._take(*FUNCTIONS)
        if not self._take("("):
            if name not in ("", "sqrt"):
                raise _Unreadable
            return math.sqrt(self._number()) if name else self._number()
        arguments = [self._sum()]
        while self._take(";"):
            arguments.append(self._sum())
        if not self._take(")") or (len(arguments) > 1) != (name in ("min", "max")):
            raise _Unreadable
        return FUNCTIONS[name](*arguments) if name else arguments[0]

    def _number(self) -> float:
        number = parse_number(self._ahead.pop()) if self._ahead else None
        if number is None:
            raise _Unreadable
        return number
