"""A rib's concrete in shear: what it carries alone, and the slope of its struts."""

from dataclasses import dataclass

from calc.assignments.ribbed_slab.model import Bars
from calc.rules import shear
from calc.rules.materials import ConcreteValues
from calc.rules.statics import SpanForces
from calc.text import Text, _
from calc.units import KN, ONE, M
from calc.worksheet import NumberField, Sheet, Value, maximum

_SLOPES = tuple(tenths / 10 for tenths in range(25, 9, -1))


@dataclass(frozen=True, slots=True)
class Web:
    """A rib with its main bars, under the load that it is checked for in shear."""

    name: Text
    forces: SpanForces
    bars: Bars
    concrete: ConcreteValues


@dataclass(frozen=True, slots=True)
class Truss:
    z: Value
    cot_theta: Value
    V_Ed: Value
    V_Rd_max: Value


def concrete_alone(sheet: Sheet, web: Web) -> Value:
    """`V_Rd_c`, with the check that the concrete at the support doesn't crush."""
    concrete, bars, b_w, d = web.concrete, web.bars, web.bars.tee.b_w, web.bars.tee.d
    sheet.say(
        _(
            "First we find the shear that the concrete carries with no stirrups. There is no "
            "axial force, and the concrete's partial factor is {gamma_c:eq}.",
            gamma_c=concrete.gamma_c,
        ),
        _("On the safe side, only the lower row of bars is counted, which is half of the steel.")
        if bars.rows > 1
        else "",
    )
    anchored = bars.A_s / 2 if bars.rows > 1 else bars.A_s
    V_Rd_c = shear.concrete_resistance(sheet, b_w, d, anchored, concrete.f_ck, concrete.gamma_c)
    nu = shear.strength_reduction(sheet, concrete.f_ck)
    V_strut = shear.support_strut(sheet, nu, concrete.f_cd, b_w, d)
    title = _("Strength of the strut at the support")
    remedy = _("Widen or deepen the rib, or take stronger concrete.")
    sheet.check("strut", web.forces.shear, V_strut, title, remedy=remedy)
    return V_Rd_c


def form_truss(sheet: Sheet, web: Web, field: NumberField) -> Truss:
    """The flattest struts that don't crush: they need the fewest stirrups."""
    z = shear.lever_arm(sheet, web.bars.tee.d)
    nu_1 = sheet.given("nu_1", 0.6, ONE, _("Strength factor of the struts"))

    def holds(slope: float) -> bool:
        trial = sheet.trial()
        _check_struts(trial, web, z, nu_1, trial.given("slope", slope, ONE, ""))
        return trial.ok

    flattest = next(filter(holds, _SLOPES), _SLOPES[-1])
    cot_theta = sheet.choose("cot_theta", field, flattest)
    was_lowered = cot_theta.value == flattest < _SLOPES[0]
    sheet.say(
        _(
            "The rib works as a truss of inclined concrete struts and vertical stirrups. We keep "
            "the stress in the stirrups within 0.8·$f_ywd$, which allows {nu_1:eq}.",
            nu_1=nu_1,
        ),
        _("At the flattest slope allowed, cot θ = 2.5, the struts would crush.")
        if was_lowered
        else "",
        _(
            "We take {slope:eq}, and find the design shear where the inclined section ends, at "
            "$z$·cot θ from the support.",
            slope=cot_theta,
        ),
    )
    return _check_struts(sheet, web, z, nu_1, cot_theta)


def _check_struts(sheet: Sheet, web: Web, z: Value, nu_1: Value, cot_theta: Value) -> Truss:
    force = web.forces.shear_at(z.to(M) * cot_theta)
    V_Ed = sheet.step(
        "V_Ed", force if force >= 0 else maximum(force, 0), KN, _("Design shear force")
    )
    V_Rd_max = shear.strut_resistance(
        sheet, nu_1, web.concrete.f_cd, web.bars.tee.b_w, z, cot_theta
    )
    title = _("Strength of the inclined struts")
    remedy = _("Lower cot θ, widen the rib or take stronger concrete.")
    sheet.check("inclined_strut", V_Ed, V_Rd_max, title, remedy=remedy)
    return Truss(z, cot_theta, V_Ed, V_Rd_max)
