"""Finds why a number is wrong, by trying the usual slips on the step's formula."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial
from typing import NamedTuple, TypeAlias

from calc import units
from calc.assignments.assignment import Misprint
from calc.marking.closeness import is_close
from calc.marking.reworking import ingredients
from calc.text import Text, _, round_significant
from calc.units import ONE, Unit
from calc.worksheet import Expr, Number, Value, Worksheet
from calc.worksheet.expression import Call, Operation

CAUSES: Mapping[str, Text] = {
    "misprint": _("A misprint in the guide"),
    "unit": _("Units"),
    "sign": _("The sign"),
    "factor": _("A factor left out"),
    "mix-up": _("One quantity in place of another"),
    "power": _("A power or a root left out"),
    "limit": _("A limit overlooked"),
    "term": _("A term left out"),
    "rounding": _("Rounding"),
    "carried": _("Built on an absurd value"),
    "check": _("A choice that fails its check"),
    "choice": _("A choice that cannot be made"),
    "absent": _("A step that the design doesn't have"),
    "unknown": _("No known cause"),
}

_MISTAKEN_FOR = {
    "d": ("h", "h_cr", "h_f"),
    "d_p": ("h",),
    "z": ("d", "h"),
    "b_eff": ("b_w", "b_n"),
    "b_w": ("b_eff", "b_r"),
    "b_n": ("b_k",),
    "l_0": ("l", "l_k", "b_n", "b_k", "b_f"),
    "f_cd": ("f_ck",),
    "f_ck": ("f_cd",),
    "f_yd": ("f_yk",),
    "f_ywd": ("f_ywk", "f_yd"),
    "V_Ed": ("V_Ed,max",),
    "ζ": ("ξ",),
    "ξ": ("ζ",),
}
"""By symbol, what is often taken for a quantity."""
_UNITS = (
    *(unit for unit in vars(units).values() if isinstance(unit, Unit)),
    Unit("N·m", "Н·м", "moment"),
    Unit("kN·cm", "кН·см", "moment", 1),
    Unit("N/m", "Н/м", "line load"),
)
_EXPLAINS = 0.005
"""How near a slip's result must be to the answer. Wider, and chance would supply causes."""
_DEPTH = 3
"""How far miscopying is sought in the steps that the student worked but did not enter."""
_MOST_ROUNDED = 12


class Slip(NamedTuple):
    cause: str
    hint: Text
    result: float


_Change: TypeAlias = tuple[str, Text, Callable[[], Expr]]
_Swap: TypeAlias = tuple[str, Text, dict[str, float]]


def explain(
    number: float,
    value: Value,
    worksheet: Worksheet,
    answered: Collection[str],
    misprints: Sequence[Misprint],
) -> Slip | None:
    """The likeliest slip that gives `number` in place of `value`."""
    if number == 0:
        return None
    tried = slips(value, worksheet, answered, misprints)
    fitting = (slip for slip in tried if is_close(number, slip.result, _EXPLAINS))
    # Of those that fit to the third digit, the commoner slip wins.
    return min(fitting, key=lambda slip: int(1000 * abs(slip.result / number - 1)), default=None)


def slips(
    value: Value, worksheet: Worksheet, answered: Collection[str], misprints: Sequence[Misprint]
) -> Iterator[Slip]:
    """What each of the usual slips would give, the likeliest first."""
    used = [value, *ingredients(value, answered)]
    operands = {each.key for each in used[1:]}

    def swapping(swaps: Iterator[_Swap]) -> Iterator[_Change]:
        """In all the steps on the way, and in this step's own formula alone."""
        for cause, hint, numbers in swaps:
            for closed in (answered, operands):
                worked: dict[str, Expr] = {key: Number(each) for key, each in numbers.items()}
                yield cause, hint, partial(_swapped, value, worked, closed)

    changes: list[_Change] = [
        *swapping(_misread(used, misprints)),
        *_rescaled(value),
        *swapping(_swaps(used, worksheet, answered)),
        *(_miscopied(value.formula, answered, _DEPTH) if value.formula is not None else ()),
    ]
    for cause, hint, work in changes:
        with suppress(ValueError, ArithmeticError):
            if not is_close(result := work().value, value.value, _EXPLAINS):
                yield Slip(cause, hint, result)


def _swapped(value: Value, worked: dict[str, Expr], answered: Collection[str]) -> Expr:
    """`worked` starts with the values that are swapped, and gathers those worked again."""
    if value.key not in worked:
        if value.formula is None or value.key in answered:
            return value
        worked[value.key] = value.formula.replacing(lambda each: _swapped(each, worked, answered))
    return worked[value.key]


def _misread(used: Sequence[Value], misprints: Sequence[Misprint]) -> Iterator[_Swap]:
    for misprint in misprints:
        for each in used:
            if each.symbol == misprint.symbol and is_close(misprint.right, each.value, 0.002):
                hint = _(
                    "The guide misprints {value:sym} in {place}. Work it out yourself.",
                    value=each,
                    place=misprint.place,
                )
                yield "misprint", hint, {each.key: misprint.printed}


def _rescaled(value: Value) -> Iterator[_Change]:
    unit = value.unit
    for power in (*range(-12, 0), *range(1, 13)):
        kin = (each for each in _UNITS if each.kind == unit.kind and each.kind not in ("", "ratio"))
        if other := next((each for each in kin if unit.shift_to(each) == power), None):
            hint = _("This looks like {other}. Give it in {unit}.", other=other, unit=unit)
        else:
            hint = _("The digits are right, but not the power of ten. Check the units.")
        yield "unit", hint, partial(Number, value.value * 10.0**power)
    yield "sign", _("Check the sign."), partial(Number, -value.value)


def _swaps(
    used: Sequence[Value], worksheet: Worksheet, answered: Collection[str]
) -> Iterator[_Swap]:
    factors: dict[str, dict[str, float]] = {}
    for each in used[1:]:
        if each.unit == ONE and (each.origin in ("given", "table") or each.symbol == "ζ"):
            # γ_f,1 and γ_f,2 are forgotten together.
            factors.setdefault(each.symbol.partition(",")[0], {})[each.key] = 1
    for symbol, ones in factors.items():
        yield "factor", _("The factor {name} seems to be left out.", name=_symbol(symbol)), ones
    if len(partial_factors := [symbol for symbol in factors if symbol.startswith("γ")]) > 1:
        hint = _("The factors {names} seem to be left out.", names=[*map(_symbol, partial_factors)])
        yield "factor", hint, {key: 1 for symbol in partial_factors for key in factors[symbol]}

    for each in used:
        for other in _look_alikes(each, worksheet):
            hint = _("You seem to have taken {other:sym} for {value:sym}.", other=other, value=each)
            yield "mix-up", hint, {each.key: other.value * 10.0 ** other.unit.shift_to(each.unit)}

    for each in used[1:_MOST_ROUNDED]:
        if each.origin == "computed" and each.key not in answered:
            hint = _(
                "You seem to have rounded {value:sym}. Keep more of its digits, or enter it as "
                "an answer of its own.",
                value=each,
            )
            yield "rounding", hint, {each.key: round_significant(each.value, 2)}


def _look_alikes(value: Value, worksheet: Worksheet) -> list[Value]:
    """Those of its own member, where it has any: each rib has its own h."""
    if not (symbols := _MISTAKEN_FOR.get(value.symbol)) or not value.unit.kind:
        return []
    alike = [
        other
        for other in worksheet.values.values()
        if other.symbol in symbols and other.unit.kind == value.unit.kind
    ]
    scope, sources = value.key.rpartition(".")[0], set(ingredients(value))
    near = [each for each in alike if each in sources or each.key.rpartition(".")[0] == scope]
    return near or alike


def _symbol(name: str) -> Text:
    return Text.of(f"${name}$")


def _miscopied(node: Expr, answered: Collection[str], depth: int) -> Iterator[_Change]:
    """The formula with one of its parts lost."""
    if isinstance(node, Value):
        if node.formula is not None and node.key not in answered and depth > 1:
            for cause, hint, work in _miscopied(node.formula, answered, depth - 1):
                yield cause, _("Look at {value:sym}. {hint}", value=node, hint=hint), work
        return
    for cause, hint, rest in _losses(node):
        yield cause, hint, partial(Number, rest.value)
    for place, child in enumerate(node.children):
        for cause, hint, work in _miscopied(child, answered, depth):
            yield cause, hint, partial(_with_child, node, place, work)


def _with_child(node: Expr, place: int, child: Callable[[], Expr]) -> Expr:
    return node.rebuilt(*node.children[:place], child(), *node.children[place + 1 :])


def _losses(node: Expr) -> Iterator[tuple[str, Text, Expr]]:
    """What is left of a node after each slip."""
    if isinstance(node, Call) and node.name == "sqrt":
        yield "power", _("The square root seems to be left out."), node.arguments[0]
    elif isinstance(node, Call) and node.name in ("min", "max"):
        least, most = _("Take the least of the values."), _("Take the greatest of the values.")
        yield from (
            ("limit", least if node.name == "min" else most, each) for each in node.children
        )
    elif isinstance(node, Operation) and node.sign == "**":
        square, power = _("A square seems to be left out."), _("A power seems to be left out.")
        yield "power", square if node.right.value == 2 else power, node.left
    elif isinstance(node, Operation):
        for lost, rest in ((node.right, node.left), (node.left, node.right)):
            if lost is node.left and node.sign in "-/":
                continue
            names = list(lost.uses())
            if node.sign in "+-" and names:
                hint = _("The term with {value:sym} seems to be left out.", value=names[0])
                yield "term", hint, rest
            elif node.sign in "*/" and isinstance(lost, Number):
                yield "factor", _("A number of the formula seems to be left out."), rest
            elif node.sign in "*/" and len(names) == 1:
                hint = _("The factor {name} seems to be left out.", name=_symbol(names[0].symbol))
                yield "factor", hint, rest
