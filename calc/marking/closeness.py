"""When a number by hand is as good as the exact one, and when it is absurd."""

import math

from calc.rules.design_aids import DEPTH_ROWS
from calc.text import round_significant
from calc.worksheet import Expr, Number, Value, Worksheet
from calc.worksheet.expression import OPERATORS, Negation, Operation, Scaled

_FAR_OFF = 30
"""As a ratio. A misplaced decimal comma is still a slip; two orders of magnitude are not."""
_CARRIED_SHARE = 0.2
"""Of the tolerance on large terms: their small difference carries their rounding."""
_MOST_CARRIED = 5
_SIGNED_KINDS = ("force", "moment")
_SLACK = 1e-9
_ROWS = [
    {"xi": xi, "zeta": 1 - 0.4 * xi, "alpha_m": 0.8 * xi * (1 - 0.4 * xi)} for xi in DEPTH_ROWS
]
_LAST_FULL_ROW = 0.5
"""Past this ξ the printed table cuts ζ to two digits."""


def is_close(number: float, exact: float, tolerance: float) -> bool:
    """Within the tolerance, or `exact` rounded to two digits or more."""
    if abs(number - exact) <= tolerance * abs(exact) + _SLACK * min(abs(exact) or 1, 1):
        return True
    return any(math.isclose(number, round_significant(exact, digits)) for digits in (2, 3))


def agrees(number: float, key: str, worksheet: Worksheet, tolerance: float) -> bool:
    """Whether a hand calculation may give `number` for this value of the worksheet."""
    value = worksheet.values.get(key)
    if value is None:
        return False
    unrounded = value.value if value.formula is None else value.formula.value
    carried = min(_CARRIED_SHARE * _bulk(value.formula or value), _MOST_CARRIED * abs(unrounded))
    return (
        is_close(number, value.value, tolerance)
        or is_close(number, unrounded, tolerance)
        or abs(number - unrounded) <= tolerance * carried
        or any(math.isclose(number, cell) for cell in _table_readings(key, worksheet))
    )


def is_absurd(number: float, value: Value) -> bool:
    """Of a wrong answer: one that is typed to get past the step, or that no slip explains."""
    if abs(number) in (0, 1) or value.value == 0:
        return True
    if number * value.value < 0 and value.unit.kind not in _SIGNED_KINDS:
        return True
    return not 1 / _FAR_OFF < abs(number / value.value) < _FAR_OFF


def _bulk(node: Expr) -> float:
    """What a formula would give if none of its terms cancelled another."""
    if isinstance(node, Negation | Scaled):
        return abs(node.rebuilt(Number(_bulk(node.operand))).value)
    if isinstance(node, Operation) and node.sign != "**":
        right = abs(node.right.value) if node.sign == "/" else _bulk(node.right)
        return OPERATORS[node.sign.replace("-", "+")](_bulk(node.left), right)
    return abs(node.value)


def _table_readings(key: str, worksheet: Worksheet) -> list[float]:
    """What the table of α_m, ξ and ζ gives in the row nearest to the member's α_m."""
    scope, _dot, column = key.rpartition(".")
    alpha_m = worksheet.values.get(f"{scope}.alpha_m")
    if alpha_m is None or column not in _ROWS[0]:
        return []
    gaps = [abs(round(row["alpha_m"], 3) - alpha_m.value) for row in _ROWS]
    # By hand α_m has three decimals, so near the middle either row is the nearest.
    widest = min(*gaps, 0.006) + 0.001
    rows = [row for row, gap in zip(_ROWS, gaps, strict=True) if gap <= widest]
    cut = [row for row in rows if column == "zeta" and row["xi"] > _LAST_FULL_ROW]
    return [
        *(round(row[column], 3) for row in rows),
        *(math.floor(100 * row[column] + _SLACK) / 100 for row in cut),
    ]
