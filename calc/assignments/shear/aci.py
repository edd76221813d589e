"""ACI 318-95, with its coefficients turned from psi to MPa: the two shares are added."""

from calc.assignments.shear import inputs
from calc.assignments.shear.beam import Beam, Shares
from calc.assignments.shear.sources import ACI, PAPER
from calc.text import _
from calc.units import KN, MPA, N_MM, ONE, N
from calc.worksheet import Clause, Expr, Sheet, Value, maximum, minimum, sqrt


def resistance(sheet: Sheet, beam: Beam) -> Shares:
    cylinder = float(beam.concrete.removeprefix("C").partition("/")[0])
    f_c = sheet.take("f_c", inputs.CYLINDER_STRENGTH, cylinder, origin="table")
    phi = sheet.given("phi", 0.85, ONE, _("Strength reduction factor"))
    sheet.say(
        _(
            "ACI 318-95 {aci} adds the shares of the concrete and the stirrups, and multiplies "
            "their sum by {phi:eq}. Its coefficients are given here for MPa, and the cylinder "
            "strength of the concrete is {f_c:eq}.",
            aci=sheet.cite(ACI),
            phi=phi,
            f_c=f_c,
        )
    )
    web = _concrete_stress(sheet, beam, f_c) * beam.b_w * beam.d
    V_c = sheet.step("V_c", web, KN, _("Share of the concrete"), computed_in=N)
    V_s = None
    nominal: Expr = V_c
    if stirrups := beam.stirrups:
        f_y = sheet.take("f_y", inputs.ACI_STIRRUP_STRENGTH, stirrups.f_ywd.value)
        sheet.say(_("The stirrups work at {f_y:eq} across a crack at 45°.", f_y=f_y))
        V_s = sheet.step(
            "V_s",
            minimum(
                stirrups.A_sw * f_y * beam.d / stirrups.s, 0.66 * sqrt(f_c) * beam.b_w * beam.d
            ),
            KN,
            _("Share of the stirrups, within its upper limit"),
            computed_in=N,
            clause=Clause(PAPER, "(10), (11)"),
        )
        nominal = sheet.step("V_n", V_c + V_s, KN, _("Nominal shear resistance"))
    title = _("Design shear resistance")
    return Shares(V_c, V_s, sheet.step("V_d", phi * nominal, KN, title))


def _concrete_stress(sheet: Sheet, beam: Beam, f_c: Value) -> Value:
    forces, root = beam.forces, sqrt(f_c)
    ratio = _shear_to_moment(sheet, beam)
    if forces.P.value:
        sheet.say(
            _(
                "The formula for a prestressed member presumes that the prestress is at least 40% "
                "of the tensile strength of the longitudinal steel."
            )
        )
        stress = minimum(maximum(0.05 * root + 4.8 * ratio, 0.166 * root), 0.415 * root)
        clause = Clause(PAPER, "(16)")
    else:
        title = _("Ratio of longitudinal steel")
        rho_w = sheet.step("rho_w", beam.A_s / (beam.b_w * beam.d), ONE, title)
        stress = minimum(0.158 * root + 17.2 * rho_w * ratio, 0.29 * root)
        clause = Clause(PAPER, "(8)")
    title = _("Shear strength of the concrete")
    counts_axial = forces.N_Ed < 0 or (forces.N_Ed > 0 and not forces.P.value)
    if forces.A_c is None or not counts_axial:
        return sheet.step("v_c", stress, MPA, title, clause=clause)

    without = _("Shear strength of the concrete with no axial force")
    v_c0 = sheet.step("v_c0", stress, MPA, without, clause=clause)
    if forces.N_Ed > 0:
        stress = maximum(0.166 * root * (1 + forces.N_Ed.to(N) / (13.8 * forces.A_c)), v_c0)
    else:
        stretched = 0.166 * root * (1 + forces.N_Ed.to(N) / (3.45 * forces.A_c))
        stress = maximum(minimum(stretched, v_c0), 0)
    return sheet.step("v_c", stress, MPA, title, clause=Clause(ACI))


def _shear_to_moment(sheet: Sheet, beam: Beam) -> Value:
    V_Ed, M_Ed = beam.forces.V_Ed, beam.forces.M_Ed
    title = _("Ratio of the shear force to the moment")
    if M_Ed.value:
        ratio = minimum(V_Ed.to(N) * beam.d / M_Ed.to(N_MM), 1)
        return sheet.step("k_M", ratio, ONE, title)
    k_M = sheet.given("k_M", 0, ONE, title)
    sheet.say(
        _(
            "The concrete's strength grows with the ratio $V_Ed$·$d$/$M_Ed$. No moment is given, "
            "so the ratio is taken as {k_M:eq}, which is on the safe side.",
            k_M=k_M,
        )
    )
    return k_M
