"""Shear by the truss analogy, with vertical stirrups.

Each function is one equation. Sizes are in mm and strengths in MPa; forces come out in kN.
"""

from calc.rules.sources import GUIDE
from calc.text import _
from calc.units import KN, MM, MM2_PER_MM, MPA, ONE, N
from calc.worksheet import Clause, Expr, Number, Sheet, Value, maximum, minimum, sqrt

COT_THETA_RANGE = (1.0, 2.5)


def concrete_resistance(
    sheet: Sheet,
    b_w: Value,
    d: Value,
    A_s: Expr,
    f_ck: Value,
    gamma_c: Value,
    sigma_cp: Value | None = None,
) -> Value:
    """`V_Rd_c`: what a member carries with no stirrups. `sigma_cp` is positive in compression."""

    def with_axial(stress: Expr) -> Expr:
        return stress if sigma_cp is None else maximum(stress + 0.15 * sigma_cp, 0)

    k = sheet.step(
        "k", minimum(1 + sqrt(200 / d), 2), ONE, _("Size factor"), clause=Clause(GUIDE, "(4.5)")
    )
    rho_l = sheet.step(
        "rho_l", minimum(A_s / (b_w * d), 0.02), ONE, _("Ratio of longitudinal steel")
    )
    v_min = sheet.step(
        "v_min", 0.035 * k**1.5 * sqrt(f_ck), MPA, _("Least shear strength of the concrete")
    )
    least = sheet.step(
        "V_Rd_c_min",
        with_axial(v_min) * b_w * d,
        KN,
        _("Lower bound of the resistance without stirrups"),
        computed_in=N,
        clause=Clause(GUIDE, "(4.4)"),
    )
    force = with_axial(0.18 / gamma_c * k * (100 * rho_l * f_ck) ** (Number(1) / 3)) * b_w * d
    title, clause = _("Shear resistance without stirrups"), Clause(GUIDE, "(4.3)")
    if force >= least.to(N):
        V_Rd_c = sheet.step("V_Rd_c", force, KN, title, computed_in=N, clause=clause)
        sheet.say(_("This is not below the lower bound, so it stands."))
        return V_Rd_c
    by_steel = _("Resistance without stirrups, by the longitudinal steel")
    found = sheet.step("V_Rd_c_1", force, KN, by_steel, computed_in=N, clause=clause)
    return sheet.step("V_Rd_c", maximum(found, least), KN, title)


def strength_reduction(sheet: Sheet, f_ck: Value) -> Value:
    return sheet.step(
        "nu", 0.6 * (1 - f_ck / 250), ONE, _("Strength factor of concrete cracked in shear")
    )


def support_strut(sheet: Sheet, nu: Value, f_cd: Value, b_w: Value, d: Value) -> Value:
    title = _("Resistance of the concrete strut at the support")
    return sheet.step("V_strut", 0.5 * nu * f_cd * b_w * d, KN, title, computed_in=N)


def lever_arm(sheet: Sheet, d: Value) -> Value:
    return sheet.step("z", 0.9 * d, MM, _("Lever arm of the internal forces"))


def strut_resistance(
    sheet: Sheet, nu_1: Value, f_cd: Value, b_w: Value, z: Value, cot_theta: Value
) -> Value:
    return sheet.step(
        "V_Rd_max",
        nu_1 * f_cd * b_w * z / (cot_theta + 1 / cot_theta),
        KN,
        _("Resistance of the inclined struts"),
        computed_in=N,
        clause=Clause(GUIDE, "(4.6)"),
    )


def required_intensity(
    sheet: Sheet, V_Ed: Value, z: Value, stress: Expr, cot_theta: Value
) -> Value:
    """`stress` is what the stirrups may carry: f_ywd, or 0.8·f_ywd with ν₁ = 0.6."""
    return sheet.step(
        "intensity",
        V_Ed.to(N) / (z * stress * cot_theta),
        MM2_PER_MM,
        _("Required area of stirrups per unit length"),
        symbol="I_req",
    )


def least_intensity(sheet: Sheet, b_w: Value, f_ck: Value, f_yk: Value) -> Value:
    return sheet.step(
        "intensity_min",
        0.08 * b_w * sqrt(f_ck) / f_yk,
        MM2_PER_MM,
        _("Least area of stirrups per unit length"),
        symbol="I_min",
    )


def widest_spacing(sheet: Sheet, d: Value) -> Value:
    return sheet.step("s_max", 0.75 * d, MM, _("Widest spacing of stirrups"))


def stirrup_resistance(
    sheet: Sheet, A_sw: Value, s: Value, z: Value, stress: Expr, cot_theta: Value
) -> Value:
    title = _("Shear resistance of the stirrups")
    return sheet.step("V_Rd_s", A_sw / s * z * stress * cot_theta, KN, title, computed_in=N)
