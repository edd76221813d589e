"""A design span, which a hand calculation may round."""

from calc.text import _, round_significant
from calc.units import M
from calc.worksheet import Expr, NumberField, Sheet, Value

_ROUNDING = 0.05
"""How far, as a share, rounding may move a span."""


def take_span(sheet: Sheet, formula: Expr, field: NumberField) -> Value:
    """`formula` is in metres. A shorter span is advised against, and past rounding it fails."""
    typed, title = sheet.inputs.number(field.key), _("Design span")
    if typed is None or typed == round_significant(formula.value):
        return sheet.step("l0", formula, M, title, field=field)
    real = sheet.step("l0_exact", formula, M, _("Span by the slab's sizes"), symbol="l_0,geo")
    l0 = sheet.step("l0", formula, M, title, field=field, shown=False)
    sheet.say(_("For the calculation we take {l0:eq}.", l0=l0))
    is_rounded = abs(l0.value - real.value) <= _ROUNDING * real.value
    if not is_rounded:
        sheet.notice(
            _(
                "{label} is set to {l0}, but the slab's sizes give {real}. You can reset it under "
                "“Design spans”.",
                label=field.label,
                l0=l0,
                real=real,
            )
        )
    if l0 < real:
        remedy = _("A shorter span understates the forces. Round it up, or reset it.")
        sheet.check(
            "span", real, l0, title, remedy=remedy, required=not is_rounded, kind="detailing"
        )
    return l0
