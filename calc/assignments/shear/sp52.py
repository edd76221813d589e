"""SP 52-101: equilibrium of the worst inclined section."""

from calc.assignments.shear import inputs
from calc.assignments.shear.beam import Beam, Shares
from calc.assignments.shear.sources import PAPER, SP
from calc.text import _
from calc.units import KN, MM, MPA, N_PER_MM, N
from calc.worksheet import Clause, Expr, Sheet, Value, minimum, sqrt


def resistance(sheet: Sheet, beam: Beam) -> Shares:
    b = sheet.given("b", beam.b_w.value, MM, beam.b_w.title)
    h0 = sheet.given("h0", beam.d.value, MM, beam.d.title)
    R_b = sheet.given("R_b", beam.f_cd.value, MPA, beam.f_cd.title)
    sheet.say(
        _(
            "SP 52-101 {sp} adds the shares of the concrete and the stirrups along an inclined "
            "crack. The longer its projection $c$, the less the concrete carries and the more "
            "stirrups it crosses, so the projection with the least sum is taken, up to 2·$h_0$. "
            "In this code's notation, {b:eq}, {h0:eq} and {R_b:eq}.",
            sp=sheet.cite(SP),
            b=b,
            h0=h0,
            R_b=R_b,
        ),
        _("These formulas count neither axial force nor prestress.") if beam.forces.A_c else "",
        _("Under axial tension they therefore overstate the resistance.")
        if beam.forces.N_Ed < 0
        else "",
    )
    R_bt = sheet.step("R_bt", beam.f_ctk / 1.5, MPA, inputs.F_CTD.label, field=inputs.F_CTD)
    q_sw = _stirrup_force(sheet, beam)
    concrete_moment = 1.5 * R_bt * b * h0**2
    worst = 2 * h0 if q_sw is None else minimum(2 * h0, sqrt(concrete_moment / (0.75 * q_sw)))
    c = sheet.step("c", worst, MM, _("Projection of the worst inclined crack"))
    Q_b = sheet.step(
        "Q_b",
        minimum(concrete_moment / c, 2.5 * R_bt * b * h0),
        KN,
        _("Share of the concrete"),
        computed_in=N,
        clause=Clause(PAPER, "(13)"),
    )
    Q_sw = None
    inclined: Expr = Q_b
    if q_sw is not None:
        title, clause = _("Share of the stirrups"), Clause(PAPER, "(14)")
        Q_sw = sheet.step("Q_sw", 0.75 * q_sw * c, KN, title, computed_in=N, clause=clause)
        title = _("Least force in the stirrups for them to count")
        if q_sw >= sheet.step("q_sw_min", 0.25 * R_bt * b, N_PER_MM, title, clause=Clause(SP)):
            inclined = Q_b + Q_sw
        else:
            sheet.say(_("The stirrups are weaker than that, so their share is left out."))
            Q_sw = None
    title = _("Resistance of the concrete between the inclined cracks")
    Q_max = sheet.step("Q_max", 0.3 * R_b * b * h0, KN, title, computed_in=N, clause=Clause(SP))
    Q_ult = sheet.step("Q_ult", minimum(inclined, Q_max), KN, _("Design shear resistance"))
    return Shares(Q_b, Q_sw, Q_ult)


def _stirrup_force(sheet: Sheet, beam: Beam) -> Value | None:
    stirrups = beam.stirrups
    if stirrups is None:
        return None
    R_sw = sheet.take("R_sw", inputs.SP_STIRRUP_STRENGTH, stirrups.f_ywd.value)
    return sheet.step(
        "q_sw",
        R_sw * stirrups.A_sw / stirrups.s,
        N_PER_MM,
        _("Force in the stirrups per unit length"),
        clause=Clause(PAPER, "(15)"),
    )
