"""A formula as it is printed, in symbols and in numbers, for any writer to set.

A printed formula is a row of atoms. Brackets follow from the expression, so a line that is typed
into a calculator gives the expression's value.
"""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from itertools import pairwise
from typing import Final, TypeAlias

from calc.text import Language, format_number
from calc.text.numbers import plain_number
from calc.text.runs import NO_BREAK
from calc.units import DEGREE
from calc.worksheet.expression import Call, Expr, Negation, Operation, Pi, Scaled, Value
from calc.worksheet.record import Check


@dataclass(frozen=True, slots=True)
class Symbol:
    name: str
    """Its base, then its subscript after the first underscore."""


@dataclass(frozen=True, slots=True)
class Upright:
    """Digits, a function's name, a unit or punctuation."""

    text: str


@dataclass(frozen=True, slots=True)
class Sign:
    """What stands between two operands; a line may break here."""

    text: str


@dataclass(frozen=True, slots=True)
class Fraction:
    top: Atoms
    bottom: Atoms


@dataclass(frozen=True, slots=True)
class Root:
    body: Atoms


@dataclass(frozen=True, slots=True)
class Power:
    base: Atom
    exponent: Atoms


@dataclass(frozen=True, slots=True)
class Fenced:
    body: Atoms
    brackets: str = "()"


Atom: TypeAlias = Symbol | Upright | Sign | Fraction | Root | Power | Fenced
Atoms: TypeAlias = tuple[Atom, ...]

EQUALS: Final = Sign("=")
PLUS: Final = Sign("+")
MINUS: Final = Sign("−")
TIMES: Final = Sign("·")
SLASH: Final = Sign("/")
SEPARATOR: Final = Sign(";")
NEGATIVE: Final = Upright("−")

# Outside this range, zeros are too many to count and a power of ten takes their place.
_WRITTEN_OUT = (1e-4, 1e7)


def in_symbols(formula: Expr, language: Language) -> Atoms:
    return _Setter(language, numbers=False).row(formula)


def in_numbers(formula: Expr, language: Language) -> Atoms:
    return _Setter(language, numbers=True).row(formula)


def line(value: Value, language: Language) -> Atoms:
    """Symbol = formula = numbers = result, less any part that repeats the one before it."""
    parts: list[Atoms] = [(Symbol(value.symbol),)] if value.symbol else []
    if value.formula is not None:
        parts += [in_symbols(value.formula, language), in_numbers(value.formula, language)]
    return (*_equated(*parts, number(value.value, language)), *_unit(value, language))


def worked(value: Value, language: Language) -> Atoms:
    """Numbers = result with no unit and no stacked fraction, for a cell of a table."""
    setter = _Setter(language, numbers=True, stacked=False)
    parts = [] if value.formula is None else [setter.row(value.formula)]
    return _equated(*parts, number(value.value, language))


def quantity(value: Value, language: Language) -> Atoms:
    """Symbol = result."""
    named = (Symbol(value.symbol), EQUALS) if value.symbol else ()
    return (*named, *number(value.value, language), *_unit(value, language))


def condition(check: Check, language: Language) -> Atoms:
    """The demand against the capacity, with the sign that is true of them."""
    relation = Sign("≤" if check.ok else ">")
    return (*quantity(check.demand, language), relation, *quantity(check.capacity, language))


@lru_cache(maxsize=4096)
def number(value: float, language: Language) -> Atoms:
    sign = (NEGATIVE,) if value < 0 else ()
    size = abs(value)
    if size == 0 or _WRITTEN_OUT[0] <= size < _WRITTEN_OUT[1]:
        return (*sign, Upright(format_number(size, language)))
    digits = Decimal(plain_number(size))
    power = digits.adjusted()
    mantissa = Upright(format_number(float(digits.scaleb(-power)), language))
    return (*sign, mantissa, TIMES, _power_of_ten(power))


def slashed(top: Atoms, bottom: Atoms) -> Atoms:
    """A fraction on one line."""
    return (*(top if not _is_sum(top) else (Fenced(top),)), SLASH, *_divisor(bottom))


@dataclass(frozen=True, slots=True)
class _Setter:
    language: Language
    numbers: bool
    stacked: bool = True

    def row(self, node: Expr) -> Atoms:
        if isinstance(node, Operation):
            return self._operation(node)
        if isinstance(node, Value) and not self.numbers and node.symbol:
            return _as_operand(node.symbol)
        if isinstance(node, Scaled) and not self.numbers:
            return self.row(node.operand)
        if isinstance(node, Scaled) and not node.folded:
            return _product(self.row(node.operand), (_power_of_ten(node.power),))
        if isinstance(node, Call):
            return self._call(node)
        if isinstance(node, Negation):
            negated = _factor(self.row(node.operand))
            # A minus that touches a fraction's bar would be lost in it.
            gap = (Upright(NO_BREAK),) if isinstance(negated[0], Fraction) else ()
            return (NEGATIVE, *gap, *negated)
        if isinstance(node, Pi):
            return (Symbol("π"),)
        return number(node.value, self.language)

    def _operation(self, node: Operation) -> Atoms:
        left = self.row(node.left)
        if node.sign == "**":
            exponent = _Setter(self.language, self.numbers, stacked=False).row(node.right)
            return (Power(_base(left), exponent),)
        right = self.row(node.right)
        if node.sign == "+":
            return (*left, PLUS, *((Fenced(right),) if right[0] is NEGATIVE else right))
        if node.sign == "-":
            return (*left, MINUS, *_factor(right))
        if node.sign == "*":
            return _product(left, right)
        if not self.stacked:
            return slashed(left, right)
        if len(left) == 1 and isinstance(left[0], Fraction):
            return (Fraction(left[0].top, _product(left[0].bottom, right)),)
        return (Fraction(left, right),)

    def _call(self, node: Call) -> Atoms:
        first, *others = map(self.row, node.arguments)
        if node.name == "sqrt":
            return (Root(first),)
        if node.name == "abs":
            return (Fenced(first, "||"),)
        listed = (*first, *(atom for other in others for atom in (SEPARATOR, *other)))
        return (Upright(node.name), Fenced(listed))


@lru_cache(maxsize=2048)
def _as_operand(name: str) -> Atoms:
    is_compound = any(sign in name.partition("_")[0] for sign in "+−-/")
    return (Fenced((Symbol(name),)) if is_compound else Symbol(name),)


def _is_sum(atoms: Atoms) -> bool:
    return len(atoms) > 1 and any(atom is PLUS or atom is MINUS for atom in atoms)


def _factor(atoms: Atoms) -> Atoms:
    """What may follow a minus or a multiplication sign."""
    return (Fenced(atoms),) if atoms[0] is NEGATIVE or _is_sum(atoms) else atoms


def _divisor(atoms: Atoms) -> Atoms:
    is_single = not any(isinstance(atom, Sign | Fraction) or atom is NEGATIVE for atom in atoms)
    return atoms if is_single else (Fenced(atoms),)


def _product(left: Atoms, right: Atoms) -> Atoms:
    # A reader may take a/b·c for a/(b·c).
    is_loose = _is_sum(left) or any(atom is SLASH for atom in left)
    return (*((Fenced(left),) if is_loose else left), TIMES, *_factor(right))


def _base(atoms: Atoms) -> Atom:
    match atoms:
        case (Symbol(name) as atom,) if " " not in name:
            return atom
        case (Upright() | Fenced() as atom,):
            return atom
    return Fenced(atoms)


def _power_of_ten(power: int) -> Power:
    return Power(Upright("10"), (Upright(format_number(power, "en")),))


def _equated(*parts: Atoms) -> Atoms:
    atoms = list(parts[0])
    for before, part in pairwise(parts):
        if part != before:
            atoms += (EQUALS, *part)
    return tuple(atoms)


def _unit(value: Value, language: Language) -> Atoms:
    label = value.unit.label(language)
    return (Upright(label if value.unit == DEGREE else NO_BREAK + label),) if label else ()
