"""The DBN and Eurocode 2: the concrete alone or a truss, never their sum."""

from calc.assignments.shear import inputs
from calc.assignments.shear.beam import Beam, Shares, Stirrups
from calc.rules import shear
from calc.rules.sources import DSTU_CONCRETE, EUROCODE_2, GUIDE
from calc.text import _
from calc.units import KN, MM2_PER_MM, MPA, ONE, N
from calc.worksheet import Clause, Expr, Sheet, Value, maximum, minimum, sqrt
from calc.worksheet.expression import Scaled


def resistance(sheet: Sheet, beam: Beam) -> Shares:
    sheet.say(
        _(
            "By the DBN's design rules {dstu} and Eurocode 2 {eurocode}, a member needs no "
            "designed stirrups while the concrete alone carries the shear, within the resistance "
            "of its strut. Past that, the whole force goes to a truss of stirrups and concrete "
            "struts, so the two shares are not added.",
            dstu=sheet.cite(DSTU_CONCRETE),
            eurocode=sheet.cite(EUROCODE_2),
        )
    )
    sigma_c, sigma_cp = _axial_stresses(sheet, beam)
    V_Rd_c = shear.concrete_resistance(
        sheet, beam.b_w, beam.d, beam.A_s, beam.f_ck, beam.gamma_c, sigma_cp
    )
    nu = shear.strength_reduction(sheet, beam.f_ck)
    V_strut = shear.support_strut(sheet, nu, beam.f_cd, beam.b_w, beam.d)
    unreinforced = V_Rd_c if V_Rd_c <= V_strut else minimum(V_Rd_c, V_strut)
    title = _("Design shear resistance")
    if beam.stirrups is None:
        return Shares(V_Rd_c, None, sheet.step("V_Rd", minimum(V_Rd_c, V_strut), KN, title))
    V_Rd_s, V_Rd_max = _truss(sheet, beam, beam.stirrups, nu, sigma_c)
    sheet.say(
        _(
            "The truss is as strong as the weaker of its stirrups and its struts. The section "
            "carries that, or what the concrete carries alone if that is more."
        )
    )
    V_Rd = sheet.step("V_Rd", maximum(unreinforced, minimum(V_Rd_s, V_Rd_max)), KN, title)
    return Shares(V_Rd_c, V_Rd_s, V_Rd)


def check(sheet: Sheet, beam: Beam, shares: Shares) -> None:
    V_Ed, stirrups = beam.forces.V_Ed, beam.stirrups
    if V_Ed.value:
        sheet.check(
            "resistance",
            V_Ed,
            shares.resistance,
            _("Shear resistance by the DBN"),
            remedy=_(
                "Add stirrups or set them closer. Where the struts govern, widen the web, deepen "
                "the section or take stronger concrete."
            ),
        )
    if stirrups is None:
        return
    are_designed = V_Ed > shares.concrete
    sheet.say(
        _("The concrete alone is not enough, so the stirrups must also meet the detailing rules.")
        if are_designed
        else _("The detailing rules for stirrups are given as advice.")
    )
    least = shear.least_intensity(sheet, beam.b_w, beam.f_ck, stirrups.f_yk)
    title = _("Area of stirrups per unit length")
    provided = sheet.step("intensity", stirrups.A_sw / stirrups.s, MM2_PER_MM, title, symbol="I_sw")
    sheet.check(
        "least_stirrups",
        least,
        provided,
        _("Least amount of stirrups"),
        remedy=_("Take thicker stirrups or set them closer."),
        required=are_designed,
        kind="detailing",
    )
    sheet.check(
        "spacing",
        stirrups.s,
        shear.widest_spacing(sheet, beam.d),
        _("Spacing of stirrups"),
        remedy=_("Set the stirrups closer."),
        required=are_designed,
        kind="detailing",
    )


def _axial_stresses(sheet: Sheet, beam: Beam) -> tuple[Value | None, Value | None]:
    """The mean stress, and the part of it that counts for the concrete's share."""
    forces = beam.forces
    if forces.A_c is None:
        return None, None
    acting = [each for each in (forces.N_Ed, forces.P) if each.value]
    force = acting[0] if len(acting) == 1 else forces.N_Ed + forces.P
    title = _("Mean axial stress in the concrete")
    sigma_c = sheet.step("sigma_c", Scaled(force, KN.shift_to(N)) / forces.A_c, MPA, title)
    title = _("Axial stress that is counted")
    return sigma_c, sheet.step("sigma_cp", minimum(sigma_c, 0.2 * beam.f_cd), MPA, title)


def _truss(
    sheet: Sheet, beam: Beam, stirrups: Stirrups, nu: Value, sigma_c: Value | None
) -> tuple[Value, Value]:
    stress: Expr = stirrups.f_ywd
    if sheet.ask(inputs.STIRRUP_STRESS) == "reduced":
        stress = 0.8 * stirrups.f_ywd
        nu = sheet.given("nu_1", 0.6, ONE, _("Strength factor of the struts"))
        sheet.say(
            _(
                "As in the slab guide {guide}, the stress in the stirrups is kept to "
                "0.8·$f_ywd$, and the struts then take the factor {nu:eq}.",
                guide=sheet.cite(GUIDE),
                nu=nu,
            )
        )
    if sigma_c is not None and sigma_c > 0:
        nu = _with_compression(sheet, beam, nu, sigma_c)
    z = shear.lever_arm(sheet, beam.d)
    sheet.say(
        _(
            "The struts may lie at 21.8° to 45° to the axis, which is cot θ from 2.5 to 1. The "
            "truss is strongest where its stirrups and struts fail together, as far as these "
            "limits allow."
        )
    )
    balanced = nu * beam.f_cd * beam.b_w * stirrups.s / (stirrups.A_sw * stress) - 1
    cot_theta = sheet.step(
        "cot_theta",
        minimum(sqrt(maximum(balanced, 1)), shear.COT_THETA_RANGE[1]),
        ONE,
        inputs.COT_THETA.label,
        symbol=inputs.COT_THETA.symbol,
        field=inputs.COT_THETA,
    )
    return (
        shear.stirrup_resistance(sheet, stirrups.A_sw, stirrups.s, z, stress, cot_theta),
        shear.strut_resistance(sheet, nu, beam.f_cd, beam.b_w, z, cot_theta),
    )


def _with_compression(sheet: Sheet, beam: Beam, nu: Value, sigma_c: Value) -> Value:
    """Only prestress may strengthen the struts; heavy compression of any kind weakens them."""
    level = sigma_c / beam.f_cd
    gain = (1 + level, 1.25) if beam.forces.P.value else (1,)
    alpha_cw = sheet.step(
        "alpha_cw",
        minimum(*gain, 2.5 * (1 - level)),
        ONE,
        _("Factor for axial compression of the struts"),
        clause=Clause(EUROCODE_2),
    )
    return sheet.step("nu_cw", alpha_cw * nu, ONE, _("Strength factor of the compressed struts"))
