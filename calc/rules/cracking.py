"""A T-section in service: its elastic properties, the cracking moment and the width of cracks.

Sizes are in mm, stresses in MPa and moments in kN·m. The width is that of Eurocode 2, 7.3.4.
"""

from dataclasses import dataclass

from calc.rules.bending import Tee
from calc.text import _
from calc.units import KN_M, MM, MM2, MM4, MPA, N_MM, ONE, PERMILLE
from calc.worksheet import Sheet, Value, maximum, minimum, sqrt


@dataclass(frozen=True, slots=True)
class Elastic:
    """The depth of the neutral axis, and the moment of inertia in terms of concrete."""

    x: Value
    inertia: Value


def uncracked(sheet: Sheet, tee: Tee, h: Value, A_s: Value, alpha: Value, mark: str) -> Elastic:
    """`mark` is the index of its symbols."""
    b_w, h_f, d = tee.b_w, tee.h_f, tee.d
    overhangs = (tee.b_eff - b_w) * h_f
    A = sheet.step(
        f"A_{mark}", b_w * h + overhangs + alpha * A_s, MM2, _("Area of the transformed section")
    )
    x = sheet.step(
        f"x_{mark}",
        (0.5 * b_w * h**2 + 0.5 * (tee.b_eff - b_w) * h_f**2 + alpha * A_s * d) / A,
        MM,
        _("Depth of its centroid below the top"),
    )
    concrete = b_w * h * (h**2 / 12 + (0.5 * h - x) ** 2) + overhangs * (
        h_f**2 / 12 + (x - 0.5 * h_f) ** 2
    )
    inertia = concrete + alpha * A_s * (d - x) ** 2
    return Elastic(x, sheet.step(f"I_{mark}", inertia, MM4, _("Its moment of inertia")))


def cracked(sheet: Sheet, tee: Tee, A_s: Value, alpha: Value) -> Elastic:
    b_eff, b_w, h_f, d = tee.b_eff, tee.b_w, tee.h_f, tee.d
    A_e = sheet.step("A_e", alpha * A_s, MM2, _("Area of the steel in terms of concrete"))
    title = _("Depth of the compression zone of the cracked section")
    in_flange = A_e / b_eff * (sqrt(1 + 2 * b_eff * d / A_e) - 1)
    if in_flange <= h_f:
        x = sheet.step("x_II", in_flange, MM, title)
        concrete = b_eff * x**3 / 3
    else:
        A_f = sheet.step("A_f", (b_eff - b_w) * h_f, MM2, _("Area of the flange's overhangs"))
        root = sqrt((A_e + A_f) ** 2 + b_w * (2 * A_e * d + A_f * h_f))
        x = sheet.step("x_II", (root - A_e - A_f) / b_w, MM, title)
        concrete = (b_eff * x**3 - (b_eff - b_w) * (x - h_f) ** 3) / 3
    inertia = concrete + A_e * (d - x) ** 2
    return Elastic(x, sheet.step("I_II", inertia, MM4, _("Its moment of inertia")))


def cracking_moment(sheet: Sheet, f_ctm: Value, section: Elastic, h: Value) -> Value:
    moment = f_ctm * section.inertia / (h - section.x)
    return sheet.step("M_cr", moment, KN_M, _("Moment at which cracks form"), computed_in=N_MM)


def steel_stress(sheet: Sheet, moment: Value, section: Elastic, d: Value, alpha: Value) -> Value:
    stress = alpha * moment.to(N_MM) * (d - section.x) / section.inertia
    return sheet.step("sigma_s", stress, MPA, _("Stress in the steel at a crack"))


def effective_ratio(sheet: Sheet, tee: Tee, h: Value, x: Value, A_s: Value) -> Value:
    h_c_ef = sheet.step(
        "h_c_ef",
        minimum(2.5 * (h - tee.d), (h - x) / 3, h / 2),
        MM,
        _("Depth of the concrete in tension around the bars"),
    )
    return sheet.step("rho_p_eff", A_s / (tee.b_w * h_c_ef), ONE, _("Ratio of steel within it"))


def strain_difference(
    sheet: Sheet, sigma_s: Value, f_ctm: Value, rho: Value, alpha_e: Value, E_s: Value
) -> Value:
    """ε_sm − ε_cm under a long-term load, for which k_t is 0.4."""
    stiffened = sigma_s - 0.4 * f_ctm * (1 + alpha_e * rho) / rho
    return sheet.step(
        "Delta_eps",
        maximum(stiffened, 0.6 * sigma_s) / E_s,
        PERMILLE,
        _("Mean strain of the steel less that of the concrete between cracks"),
        computed_in=ONE,
        symbol="Δε",
    )


def crack_spacing(sheet: Sheet, cover: Value, diameter: Value, rho: Value, k_1: Value) -> Value:
    """In bending, for which k₂ is 0.5. `k_1` is 0.8 for ribbed bars and 1.6 for plain ones."""
    spacing = 3.4 * cover + 0.425 * k_1 * 0.5 * diameter / rho
    return sheet.step("s_r_max", spacing, MM, _("Greatest spacing of cracks"))


def crack_width(sheet: Sheet, spacing: Value, strain: Value) -> Value:
    return sheet.step("w_k", spacing * strain.to(ONE), MM, _("Width of a crack"))
