"""Expressions: one tree gives the value, the formula in symbols and the formula in numbers.

Nodes are plain slotted classes, for speed, and are never changed once made.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Final, Literal, TypeAlias

from calc.text import Words
from calc.units import Unit

Operand: TypeAlias = "Expr | float"
Origin: TypeAlias = Literal["given", "table", "chosen", "computed", "solved"]

OPERATORS: Final[dict[str, Callable[[float, float], float]]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
}
FUNCTIONS: Final[dict[str, Callable[..., float]]] = {
    "sqrt": math.sqrt,
    "min": min,
    "max": max,
    "abs": abs,
}


class Expr:
    """Arithmetic builds a tree and computes it at once; a maths error raises, never gives 0."""

    __slots__ = ("value",)
    value: float

    @property
    def children(self) -> tuple[Expr, ...]:
        return ()

    def rebuilt(self, *children: Expr) -> Expr:
        """The same node over other children."""
        return self

    def uses(self) -> Iterator[Value]:
        """The named values in this formula, left to right."""
        for child in self.children:
            yield from child.uses()

    def replacing(self, replace: Callable[[Value], Expr]) -> Expr:
        """The formula, computed again with each named value passed through `replace`."""
        return self.rebuilt(*(child.replacing(replace) for child in self.children))

    def __add__(self, other: Operand) -> Expr:
        return Operation("+", self, other)

    def __radd__(self, other: float) -> Expr:
        return Operation("+", Number(other), self)

    def __sub__(self, other: Operand) -> Expr:
        return Operation("-", self, other)

    def __rsub__(self, other: float) -> Expr:
        return Operation("-", Number(other), self)

    def __mul__(self, other: Operand) -> Expr:
        return Operation("*", self, other)

    def __rmul__(self, other: float) -> Expr:
        return Operation("*", Number(other), self)

    def __truediv__(self, other: Operand) -> Expr:
        return Operation("/", self, other)

    def __rtruediv__(self, other: float) -> Expr:
        return Operation("/", Number(other), self)

    def __pow__(self, other: Operand) -> Expr:
        return Operation("**", self, other)

    def __neg__(self) -> Expr:
        return Negation(self)

    def __lt__(self, other: Operand) -> bool:
        return self.value < float(other)

    def __le__(self, other: Operand) -> bool:
        return self.value <= float(other)

    def __gt__(self, other: Operand) -> bool:
        return self.value > float(other)

    def __ge__(self, other: Operand) -> bool:
        return self.value >= float(other)

    def __float__(self) -> float:
        return float(self.value)


class Number(Expr):
    """A literal. Write a fraction as `Number(1) / 3`, so that it prints as one."""

    __slots__ = ()

    def __init__(self, value: float) -> None:
        self.value = value


class Pi(Expr):
    __slots__ = ()

    def __init__(self) -> None:
        self.value = math.pi


class Operation(Expr):
    __slots__ = ("left", "right", "sign")

    def __init__(self, sign: str, left: Expr, right: Operand) -> None:
        right = right if isinstance(right, Expr) else Number(right)
        self.sign: Final = sign
        self.left: Final = left
        self.right: Final = right
        self.value = OPERATORS[sign](left.value, right.value)

    @property
    def children(self) -> tuple[Expr, ...]:
        return (self.left, self.right)

    def rebuilt(self, *children: Expr) -> Expr:
        return Operation(self.sign, *children)


class Negation(Expr):
    __slots__ = ("operand",)

    def __init__(self, operand: Expr) -> None:
        self.operand: Final = operand
        self.value = -operand.value

    @property
    def children(self) -> tuple[Expr, ...]:
        return (self.operand,)

    def rebuilt(self, *children: Expr) -> Expr:
        return Negation(*children)


class Call(Expr):
    __slots__ = ("arguments", "name")

    def __init__(self, name: str, arguments: tuple[Expr, ...]) -> None:
        self.name: Final = name
        self.arguments: Final = arguments
        self.value = FUNCTIONS[name](*[argument.value for argument in arguments])

    @property
    def children(self) -> tuple[Expr, ...]:
        return self.arguments

    def rebuilt(self, *children: Expr) -> Expr:
        return Call(self.name, children)


class Scaled(Expr):
    """A change of unit. The formula in symbols leaves it out; the one in numbers shows `·10⁶`.

    When `folded`, the number is printed already converted: 5.1 m stands as 5100.
    """

    __slots__ = ("folded", "operand", "power")

    def __init__(self, operand: Expr, power: int, folded: bool = False) -> None:
        self.operand: Final = operand
        self.power: Final = power
        self.folded: Final = folded
        scaled = operand.value * 10.0**power
        self.value = float(f"{scaled:.12g}") if folded else scaled

    @property
    def children(self) -> tuple[Expr, ...]:
        return (self.operand,)

    def rebuilt(self, *children: Expr) -> Expr:
        return Scaled(children[0], self.power, self.folded)


@dataclass(frozen=True, slots=True)
class Source:
    """A publication, as the list of references prints it."""

    key: str
    entry: Words


@dataclass(frozen=True, slots=True)
class Clause:
    source: Source
    place: Words = ""


class Value(Expr):
    """A named quantity of a worksheet. In later formulas it stands as its symbol and its number."""

    __slots__ = ("clause", "field", "formula", "key", "origin", "symbol", "title", "unit")

    def __init__(
        self,
        key: str,
        symbol: str,
        value: float,
        unit: Unit,
        title: Words,
        origin: Origin,
        formula: Expr | None = None,
        clause: Clause | None = None,
        field: str = "",
    ) -> None:
        self.key: Final = key
        self.symbol: Final = symbol
        self.value = value
        self.unit: Final = unit
        self.title: Final = title
        self.origin: Final = origin
        self.formula: Final = formula
        self.clause: Final = clause
        self.field: Final = field
        """The key of the input that sets this value, if one does."""

    def to(self, unit: Unit) -> Expr:
        """This value in another unit of its kind, for use in a formula."""
        power = self.unit.shift_to(unit)
        return Scaled(self, power, folded=unit.kind == "length") if power else self

    def uses(self) -> Iterator[Value]:
        yield self

    def replacing(self, replace: Callable[[Value], Expr]) -> Expr:
        return replace(self)

    def __repr__(self) -> str:
        return f"<{self.key} = {self.value:g} {self.unit.en}>"


PI: Final = Pi()


def as_expr(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else Number(operand)


def sqrt(operand: Operand) -> Expr:
    return Call("sqrt", (as_expr(operand),))


def absolute(operand: Operand) -> Expr:
    return Call("abs", (as_expr(operand),))


def minimum(*operands: Operand) -> Expr:
    return Call("min", tuple(map(as_expr, operands)))


def maximum(*operands: Operand) -> Expr:
    return Call("max", tuple(map(as_expr, operands)))


def total(terms: Iterable[Expr]) -> Expr:
    """The sum of one or more terms, with no leading zero."""
    first, *rest = terms
    return sum(rest, first)
