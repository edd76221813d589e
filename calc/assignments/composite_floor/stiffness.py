"""Elastic stiffness and deflections, for the slab and the beam alike."""

from calc.assignments.composite_floor.sources import DEFLECTIONS, standard
from calc.norms import Norms
from calc.rules.deflection import deflection_limit
from calc.text import _
from calc.units import CM4, MM, MM4
from calc.worksheet import Expr, Sheet, Value, sqrt


def uniform_deflection(q: Value, span: Value, E: Value, inertia: Expr) -> Expr:
    """In mm, at the middle of a simple span; `inertia` is in mm⁴."""
    return 5 * q * span.to(MM) ** 4 / (384 * E * inertia)


def transformed_section(
    sheet: Sheet, n: Value, b: Value, h_c: Value, area: Value, inertia: Value, depth: Value
) -> tuple[Value, Value]:
    """The axis's depth and the second moment, in steel, of a flange with steel at `depth`.

    Concrete in tension and in the ribs is left out.
    """
    axis = _("Depth of the elastic neutral axis")
    if area * (depth - h_c) < b * h_c**2 / (2 * n):
        sheet.say(
            _(
                "The elastic axis lies above the deck, and the concrete below it is taken as "
                "cracked."
            )
        )
        x = sheet.step("x_el", n * area / b * (sqrt(1 + 2 * b * depth / (n * area)) - 1), MM, axis)
        concrete = b * x**3 / (3 * n)
    else:
        sheet.say(_("All the concrete above the deck is compressed; that in the ribs is left out."))
        flange = sheet.step(
            "A_c_red", b * h_c / n, area.unit, _("Area of the concrete, transformed to steel")
        )
        x = sheet.step("x_el", (flange * h_c / 2 + area * depth) / (flange + area), MM, axis)
        concrete = flange * (h_c**2 / 12 + (x - h_c / 2) ** 2)
    I_red = sheet.step(
        "I_red",
        inertia.to(MM4) + area * (depth - x) ** 2 + concrete,
        CM4,
        _("Second moment of the section, transformed to steel"),
        computed_in=MM4,
    )
    return x, I_red


def allowed_deflection(sheet: Sheet, norms: Norms, span: Value) -> Value:
    """Never more than 1/150 of the span, which the general limit exceeds below 3 m."""
    if span <= 3:
        return sheet.step(
            "f_u", span.to(MM) / 150, MM, _("Limit of deflection"), clause=standard("6.3.8")
        )
    sheet.say(
        _(
            "The standard takes the limit from the general rules {source}.",
            source=sheet.cite(DEFLECTIONS),
        )
    )
    return deflection_limit(sheet, span, norms)
