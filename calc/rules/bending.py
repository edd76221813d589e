"""Bending by the simplified method: a stress block 0.8·x deep, and steel at its yield strength.

Sizes are in mm, strengths in MPa and moments in kN·m.
"""

from dataclasses import dataclass

from calc.rules.sources import GUIDE
from calc.text import Words, _
from calc.units import KN_M, MM, MM2, N_MM, ONE
from calc.worksheet import Clause, Expr, Sheet, Value, minimum, sqrt


@dataclass(frozen=True, slots=True)
class Tee:
    b_eff: Value
    b_w: Value
    h_f: Value
    d: Value


@dataclass(frozen=True, slots=True)
class DepthLimit:
    xi_R: Value
    alpha_R: Value


@dataclass(frozen=True, slots=True)
class Resistance:
    x: Value
    M_Rd: Value


def depth_limit(sheet: Sheet, eps_cu3: Value, eps_s0: Value) -> DepthLimit:
    """The deepest compression zone at which the steel still yields."""
    xi_R = sheet.step(
        "xi_R",
        eps_cu3 / (eps_cu3 + eps_s0),
        ONE,
        _("Limiting relative depth of the compression zone"),
    )
    alpha_R = sheet.step(
        "alpha_R",
        0.8 * xi_R * (1 - 0.4 * xi_R),
        ONE,
        _("Limiting moment coefficient"),
        clause=Clause(GUIDE, "(3.2)"),
    )
    return DepthLimit(xi_R, alpha_R)


def effective_width(
    sheet: Sheet, pitch: Value, b_w: Value, l0: Value, at_most: Value | None = None
) -> Value:
    """The width of flange that works with a rib, for ribs at this pitch."""
    b_1 = sheet.step("b_1", (pitch - b_w) / 2, MM, _("Overhang of the flange on each side"))
    b_eff_1 = sheet.step(
        "b_eff_1",
        minimum(0.2 * b_1 + 0.1 * l0.to(MM), 0.2 * l0.to(MM), b_1),
        MM,
        _("Effective overhang"),
        clause=Clause(GUIDE, "(3.5)"),
    )
    width = 2 * b_eff_1 + b_w
    return sheet.step(
        "b_eff",
        width if at_most is None else minimum(width, at_most),
        MM,
        _("Effective width of the flange"),
        clause=Clause(GUIDE, "(3.4)"),
    )


def steel_for_rectangle(
    sheet: Sheet,
    moment: Expr,
    b: Value,
    d: Value,
    f_cd: Value,
    f_yd: Value,
    limit: DepthLimit,
    *,
    remedy: Words,
    name: str = "A_s_req",
    title: Words = "",
) -> Value | None:
    """The tension steel for a `moment` in N·mm. None where the concrete would crush first."""
    alpha_m = sheet.step(
        "alpha_m",
        moment / (f_cd * b * d**2),
        ONE,
        _("Moment coefficient"),
        clause=Clause(GUIDE, "(3.1)"),
    )
    zone = _("Limit on the compression zone")
    if alpha_m > limit.alpha_R:
        sheet.check("compression_zone", alpha_m, limit.alpha_R, zone, remedy=remedy)
        return None
    sheet.say(_("Since $α_m$ does not exceed $α_R$, no compression steel is needed."))
    zeta = sheet.step("zeta", 0.5 * (1 + sqrt(1 - 2 * alpha_m)), ONE, _("Relative lever arm"))
    xi = sheet.step("xi", (1 - zeta) / 0.4, ONE, _("Relative depth of the compression zone"))
    sheet.check("compression_zone", xi, limit.xi_R, zone, remedy=remedy)
    return sheet.step(
        name,
        moment / (f_yd * zeta * d),
        MM2,
        title or _("Required area of tension steel"),
        clause=Clause(GUIDE, "(3.3)"),
    )


def steel_for_tee(
    sheet: Sheet,
    M_Ed: Value,
    tee: Tee,
    f_cd: Value,
    f_yd: Value,
    limit: DepthLimit,
    remedy: Words,
) -> Value | None:
    """The tension steel of a T-section. None where the concrete would crush first."""
    b_eff, b_w, h_f, d = tee.b_eff, tee.b_w, tee.h_f, tee.d
    M_f = sheet.step(
        "M_f",
        b_eff * h_f * f_cd * (d - 0.5 * h_f),
        KN_M,
        _("Moment that the section carries with its whole flange in compression"),
        computed_in=N_MM,
    )
    if M_Ed <= M_f:
        sheet.say(
            _(
                "Since {M_Ed:eq} does not exceed {M_f:eq}, the compressed concrete lies within the "
                "flange, and the section is designed as a rectangle of width {b_eff:eq}.",
                M_Ed=M_Ed,
                M_f=M_f,
                b_eff=b_eff,
            )
        )
        return steel_for_rectangle(sheet, M_Ed.to(N_MM), b_eff, d, f_cd, f_yd, limit, remedy=remedy)

    sheet.say(
        _(
            "Since {M_Ed:eq} exceeds {M_f:eq}, the neutral axis crosses the web. The moment is "
            "shared between the overhangs of the flange and the web.",
            M_Ed=M_Ed,
            M_f=M_f,
        )
    )
    M_1 = sheet.step(
        "M_1",
        f_cd * h_f * (b_eff - b_w) * (d - 0.5 * h_f),
        KN_M,
        _("Moment carried by the overhangs"),
        computed_in=N_MM,
        clause=Clause(GUIDE, "(3.6)"),
    )
    A_s1 = sheet.step(
        "A_s1",
        M_1.to(N_MM) / (f_yd * (d - 0.5 * h_f)),
        MM2,
        _("Steel that balances the overhangs"),
        clause=Clause(GUIDE, "(3.7)"),
    )
    M_2 = sheet.step("M_2", M_Ed - M_1, KN_M, _("Moment left to the web"))
    web = _("Steel that balances the web")
    A_s2 = steel_for_rectangle(
        sheet,
        M_2.to(N_MM),
        b_w,
        d,
        f_cd,
        f_yd,
        limit,
        remedy=remedy,
        name="A_s2",
        title=web,
    )
    if A_s2 is None:
        return None
    return sheet.step("A_s_req", A_s1 + A_s2, MM2, _("Required area of tension steel"))


def resistance(
    sheet: Sheet, A_s: Value, tee: Tee, f_cd: Value, f_yd: Value, limit: DepthLimit, mark: str = ""
) -> Resistance:
    """The moment that the bars carry as provided. A rectangle has `b_w` equal to `b_eff`.

    `mark` is an index that tells these symbols from another section's.
    """
    x_symbol, M_symbol = (f"x_{mark}", f"M_Rd,{mark}") if mark else ("", "")
    b_eff, b_w, h_f, d = tee.b_eff, tee.b_w, tee.h_f, tee.d
    overhangs = f_cd * (b_eff - b_w) * h_f
    if b_w is b_eff or f_yd * A_s <= f_cd * b_eff * h_f:
        depth = f_yd * A_s / (0.8 * f_cd * b_eff)
    else:
        depth = (f_yd * A_s - overhangs) / (0.8 * f_cd * b_w)
    x = sheet.step(
        "x", depth, MM, _("Depth of the compression zone with these bars"), symbol=x_symbol
    )

    steel_yields = x <= limit.xi_R * d
    if not steel_yields:
        sheet.say(
            _(
                "At this depth the steel does not yield, so the resistance is found for the "
                "limiting depth of the compression zone."
            )
        )
        x = sheet.step("x_R", limit.xi_R * d, MM, _("Limiting depth of the compression zone"))

    if b_w is not b_eff and 0.8 * x <= h_f < x:
        sheet.say(_("The block of stress is 0.8·$x$ deep, so it still lies within the flange."))
    if b_w is not b_eff and 0.8 * x > h_f:
        moment = 0.8 * f_cd * b_w * x * (d - 0.4 * x) + overhangs * (d - 0.5 * h_f)
    elif steel_yields:
        moment = f_yd * A_s * (d - 0.4 * x)
    else:
        moment = 0.8 * f_cd * b_eff * x * (d - 0.4 * x)
    M_Rd = sheet.step(
        "M_Rd", moment, KN_M, _("Resistance to bending"), computed_in=N_MM, symbol=M_symbol
    )
    return Resistance(x, M_Rd)
