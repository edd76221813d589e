"""The diagram of resisting moments, and where an upper row of bars may be cut off."""

from calc.assignments.ribbed_slab import figures
from calc.assignments.ribbed_slab.further.anchorage import strut_slope
from calc.assignments.ribbed_slab.model import Design
from calc.rules.bending import Tee, resistance
from calc.rules.detailing import bond_length
from calc.rules.rounding import round_down
from calc.text import _
from calc.units import MM, MM2, M
from calc.worksheet import Sheet, Value, sqrt

Steps = list[tuple[float, float, float]]
"""From x to x in m, the resistance in kN·m."""


def trace_resisting_moments(sheet: Sheet, design: Design, f_bd: Value) -> None:
    slab, rib = design.slab, design.rib
    sheet.heading(_("Diagram of resisting moments"))
    steps = [(0.0, rib.forces.l0.value, rib.bars.M_Rd.value)]
    if rib.bars.rows == 1:
        sheet.say(
            _(
                "Each rib has one bar, which runs from support to support, so the resistance is "
                "{M_Rd:eq} all along.",
                M_Rd=rib.bars.M_Rd,
            )
        )
    else:
        steps = _cut_off(sheet, design, f_bd) or steps
    sheet.figure(
        "diagram",
        _("Diagram of resisting moments"),
        lambda: figures.resisting_moments(slab, rib, steps),
        intro=_("Figure {number} sets the resistance against the diagram of moments."),
    )


def _cut_off(sheet: Sheet, design: Design, f_bd: Value) -> Steps:
    slab, forces, bars = design.slab, design.rib.forces, design.rib.bars
    sheet.say(_("Near the supports the lower row may work alone."))
    A_s = sheet.step("A_s1", bars.A_s / 2, MM2, _("Area of the lower row"))
    d = sheet.step("d_1", slab.h - slab.rib_a, MM, _("Its effective depth"))
    tee = Tee(bars.tee.b_eff, bars.tee.b_w, bars.tee.h_f, d)
    f_cd, f_yd = design.materials.concrete.f_cd, bars.steel.f_yd
    M_1 = resistance(sheet, A_s, tee, f_cd, f_yd, bars.limit, "1").M_Rd
    if forces.moment <= M_1:
        sheet.say(_("The lower row alone carries the largest moment, so the upper is a reserve."))
        return []

    x_0 = sheet.step(
        "x_0",
        forces.l0 / 2 * (1 - sqrt(1 - M_1 / forces.moment)),
        M,
        _("Distance from the support to the theoretical cut-off"),
    )
    shift = 0.9 * bars.tee.d * strut_slope(design) / 2
    a_l = sheet.step("a_l", shift, MM, _("Shift of the tension by the inclined cracks"))
    l_bd = bond_length(sheet, "l_bd", bars.diameter, f_yd, f_bd, _("Anchorage length"))
    title = _("Distance from the support to the actual cut-off")
    x_c = sheet.step("x_c", x_0.to(MM) - a_l - l_bd, MM, title)
    if x_c < 10:
        sheet.say(
            _("With their anchorage the upper bars reach the supports, so they are not cut off.")
        )
        return []
    sheet.say(
        _(
            "The upper bars may end {distance} mm from each support. On the drawing they run the "
            "whole length, on the safe side.",
            distance=round_down(x_c.value, 10),
        )
    )
    near, span = x_0.value, forces.l0.value
    return [
        (0, near, M_1.value),
        (near, span - near, bars.M_Rd.value),
        (span - near, span, M_1.value),
    ]
