"""A design span, which a hand calculation may round."""

from calc.text import _, round_significant
from calc.units import M
from calc.worksheet import Expr, NumberField, Sheet, Value

_ROUNDING = 0.1
"""How far, as a share, a typed span may stray from the slab's own."""


def take_span(sheet: Sheet, formula: Expr, field: NumberField) -> Value:
    """`formula` is in metres. A shorter span than it gives is taken, but told to be unsafe."""
    typed, exact = sheet.inputs.number(field.key), round_significant(formula.value)
    if typed is None or typed == exact:
        return sheet.step("l0", formula, M, _("Design span"), field=field)
    if abs(typed - exact) > _ROUNDING * exact:
        raise field.refuse(
            _("the slab's sizes give {exact} m. Round that, or reset this field.", exact=exact)
        )
    real = sheet.step("l0_exact", formula, M, _("Span by the slab's sizes"), symbol="l_0,geo")
    l0 = sheet.step("l0", formula, M, _("Design span"), field=field, shown=False)
    sheet.say(_("For the calculation we take {l0:eq}.", l0=l0))
    if l0 < real:
        remedy = _("A shorter span understates the forces. Round it up, or reset it.")
        sheet.check("span", real, l0, field.label, remedy=remedy, required=False, kind="detailing")
    return l0
