"""The section, its materials and its forces, as all three codes read them."""

from dataclasses import dataclass

from calc.assignments.shear import inputs
from calc.assignments.shear.sources import PAPER
from calc.norms import Norms, Steel
from calc.rules.materials import GAMMA_C, concrete_label
from calc.text import Text, _
from calc.units import MPA, ONE, N
from calc.worksheet import Sheet, Value

_USUAL_HEIGHT = 400
_USUAL_AXIS_DISTANCE = 40


@dataclass(frozen=True, slots=True)
class Stirrups:
    A_sw: Value
    s: Value
    f_ywd: Value
    f_yk: Value
    steel: Steel


@dataclass(frozen=True, slots=True)
class Forces:
    V_Ed: Value
    M_Ed: Value
    N_Ed: Value
    P: Value
    A_c: Value | None
    """None with no axial force and no prestress."""


@dataclass(frozen=True, slots=True)
class Beam:
    b_w: Value
    h: Value
    d: Value
    A_s: Value
    concrete: str
    f_ck: Value
    f_ctk: Value
    f_cd: Value
    gamma_c: Value
    stirrups: Stirrups | None
    forces: Forces


@dataclass(frozen=True, slots=True)
class Shares:
    """What one code gives to the concrete and to the stirrups, and its design resistance."""

    concrete: Value
    stirrups: Value | None
    resistance: Value


def describe(sheet: Sheet, norms: Norms) -> Beam:
    b_w = sheet.take("b_w", inputs.WIDTH)
    h, d = _depths(sheet)
    A_s = sheet.take("A_s", inputs.TENSION_STEEL)
    if A_s >= b_w * h:
        raise inputs.TENSION_STEEL.refuse(_("it must be less than the area of the web."))
    row = norms.concretes[sheet.ask(inputs.CONCRETE)]
    prism = _("Characteristic prism strength of concrete")
    tensile = _("Characteristic tensile strength of concrete")
    f_ck = sheet.given("f_ck", row.f_ck, MPA, prism, origin="table")
    f_ctk = sheet.given("f_ctk", row.f_ctk_005, MPA, tensile, origin="table")
    f_cd = sheet.take("f_cd", inputs.F_CD, row.f_cd, origin="table")
    gamma_c = sheet.given("gamma_c", GAMMA_C, ONE, _("Partial factor for concrete"))
    sheet.say(
        _(
            "The shear resistance of one section is found by the DBN, which follows Eurocode 2, "
            "and for comparison by ACI 318-95 and SP 52-101, as set out in {paper}. The verdict "
            "is the DBN's.",
            paper=sheet.cite(PAPER),
        )
    )
    sheet.say(
        _(
            "The web has the width {b_w:eq}, the height {h:eq} and the effective depth {d:eq}. "
            "The tension steel has the area {A_s:eq}. The concrete is of class {name}, with "
            "{strengths:; }.",
            b_w=b_w,
            h=h,
            d=d,
            A_s=A_s,
            name=concrete_label(row.name),
            strengths=[Text.of("{value:eq}", value=each) for each in (f_ck, f_cd, f_ctk, gamma_c)],
        )
    )
    stirrups = _stirrups(sheet, norms, b_w)
    forces = _forces(sheet, b_w, h, f_cd)
    return Beam(b_w, h, d, A_s, row.name, f_ck, f_ctk, f_cd, gamma_c, stirrups, forces)


def _depths(sheet: Sheet) -> tuple[Value, Value]:
    """Each is suggested from the other."""
    gap = _USUAL_AXIS_DISTANCE
    known = sheet.trial().ask(inputs.HEIGHT, _USUAL_HEIGHT)
    d = sheet.take("d", inputs.DEPTH, max(known - gap, inputs.DEPTH.low))
    reason = _("The effective depth and {gap} mm.", gap=gap)
    h = sheet.take("h", inputs.HEIGHT, d.value + gap, reason)
    if d >= h:
        raise inputs.DEPTH.refuse(_("it must be less than the height {h:eq}.", h=h))
    return h, d


def _stirrups(sheet: Sheet, norms: Norms, b_w: Value) -> Stirrups | None:
    A_sw = sheet.take("A_sw", inputs.STIRRUP_AREA)
    if A_sw.value == 0:
        sheet.say(_("The member has no stirrups."))
        return None
    s = sheet.take("s", inputs.SPACING)
    if A_sw < 1 or A_sw >= b_w * s:
        cause = _("enter 0, or from 1 mm² up to the area of the web between two stirrups.")
        raise inputs.STIRRUP_AREA.refuse(cause)
    steel = norms.steel(sheet.ask(inputs.STIRRUP_STEEL))
    f_ywd = sheet.take("f_ywd", inputs.F_YWD, steel.f_ywd, origin="table")
    f_yk = sheet.given("f_yk", steel.f_yk, MPA, _("Characteristic yield strength"), origin="table")
    sheet.say(
        _(
            "The stirrups are vertical, of class {steel} with {f_yk:eq} and {f_ywd:eq}. The legs "
            "of one have the area {A_sw:eq}, and their spacing is {s:eq}.",
            steel=steel.label,
            f_yk=f_yk,
            f_ywd=f_ywd,
            A_sw=A_sw,
            s=s,
        )
    )
    return Stirrups(A_sw, s, f_ywd, f_yk, steel)


def _forces(sheet: Sheet, b_w: Value, h: Value, f_cd: Value) -> Forces:
    V_Ed, M_Ed = sheet.take("V_Ed", inputs.SHEAR), sheet.take("M_Ed", inputs.MOMENT)
    N_Ed, P = sheet.take("N_Ed", inputs.AXIAL), sheet.take("P", inputs.PRESTRESS)
    acting = [Text.of("{value:eq}", value=each) for each in (V_Ed, M_Ed, N_Ed, P) if each.value]
    unloaded = _("No shear force is given, so the resistances are found but not checked.")
    if not V_Ed.value:
        sheet.notice(unloaded)
    sheet.say(
        _("The section carries {forces:; }.", forces=acting) if acting else "",
        _("The axial force is positive in compression.") if N_Ed.value else "",
        "" if V_Ed.value else unloaded,
    )
    if not (N_Ed.value or P.value):
        return Forces(V_Ed, M_Ed, N_Ed, P, None)
    area = inputs.CONCRETE_AREA
    A_c = sheet.step("A_c", b_w * h, area.unit, area.label, field=area)
    if N_Ed.to(N) + P.to(N) >= 0.999 * f_cd * A_c:
        cause = _("the mean compression reaches {f_cd:eq} and crushes the concrete.", f_cd=f_cd)
        raise (inputs.AXIAL if N_Ed > P else inputs.PRESTRESS).refuse(cause)
    return Forces(V_Ed, M_Ed, N_Ed, P, A_c)
