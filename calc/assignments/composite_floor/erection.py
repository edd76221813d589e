"""The bare steel beam under wet concrete. It is never propped."""

from calc.assignments.composite_floor.fields import beam as fields
from calc.assignments.composite_floor.loads import GAMMA_STEEL, STEEL_WEIGHT
from calc.assignments.composite_floor.model import Erection, Floor, Materials, SteelBeam
from calc.assignments.composite_floor.search import first_passing
from calc.assignments.composite_floor.sections import WEB_LIMIT, Plates
from calc.assignments.composite_floor.sources import EUROCODE_3, STANDARD
from calc.text import Text, _
from calc.units import CM3, CM4, KN, KN_M, KN_PER_M, M2, MM, MM2, MM3, MM4, MPA, N_MM, ONE, M, N
from calc.worksheet import PI, Clause, Sheet, Value, minimum, sqrt

_STEEL_RULES = Clause(EUROCODE_3)
BIGGER = _("Take a deeper beam or larger flanges, or set the beams closer.")


def check_erection(
    sheet: Sheet, floor: Floor, suggested: Plates, closest_braces: float = 0
) -> Erection:
    """Braces are not suggested closer together than `closest_braces`, in m."""
    sheet = sheet.chapter("erection", _("The beam at erection"))
    task, f_yd = floor.task, floor.task.f_yd
    sheet.heading(_("The steel section"))
    steel = _steel_section(sheet.scope("beam"), suggested)
    W_el = sheet.step(
        "W_el",
        2 * steel.I_a.to(MM4) / steel.h_a,
        CM3,
        _("Elastic section modulus"),
        computed_in=MM3,
    )
    sheet.say(
        _(
            "The plates must not buckle locally: the flange until it yields, and the web, which "
            "has no stiffeners, until it yields in shear."
        )
    )
    eps = sheet.step(
        "eps", sqrt(235 / floor.materials.f_y), ONE, _("Factor for the steel’s strength")
    )
    flange = sheet.step(
        "lambda_f",
        (steel.b_f - steel.t_w) / (2 * steel.t_f),
        ONE,
        _("Slenderness of the flange’s outstand"),
    )
    most = sheet.step("lambda_f_max", 14 * eps, ONE, _("Its limit"), clause=_STEEL_RULES)
    sheet.check(
        "flange",
        flange,
        most,
        _("Local buckling of the flange"),
        remedy=_("Take thicker or narrower flanges."),
        kind="detailing",
    )
    web = sheet.step("lambda_w", steel.h_w / steel.t_w, ONE, _("Slenderness of the web"))
    most = sheet.step("lambda_w_max", WEB_LIMIT * eps, ONE, _("Its limit"), clause=_STEEL_RULES)
    sheet.check(
        "web",
        web,
        most,
        _("Local buckling of the web"),
        remedy=_("Take a thicker web."),
        kind="detailing",
    )

    sheet.heading(_("Strength of the bare beam"))
    sheet.say(
        _(
            "Until the concrete hardens, the unpropped steel beam works alone and elastically "
            "{source}. It takes the whole casting load from a strip as wide as the slab’s span.",
            source=sheet.cite(STANDARD, "4.1.4"),
        )
    )
    q = sheet.step(
        "q",
        task.gamma_n * (floor.formwork.p_m * task.L + GAMMA_STEEL * steel.g_a_k),
        KN_PER_M,
        _("Load on the beam during casting"),
    )
    M_Ed = sheet.step("M_Ed", q * task.L_b**2 / 8, KN_M, _("Largest bending moment"))
    M_el = sheet.step(
        "M_el_Rd",
        W_el.to(MM3) * f_yd,
        KN_M,
        _("Elastic resistance of the steel section"),
        computed_in=N_MM,
    )
    sheet.check("bending", M_Ed, M_el, _("Bending of the beam at erection"), remedy=BIGGER)
    V_Ed = sheet.step("V_Ed", q * task.L_b / 2, KN, _("Shear force at the support"))
    V_Rd = sheet.step(
        "V_Rd",
        steel.h_w * steel.t_w * f_yd / sqrt(3),
        KN,
        _("Shear resistance of the web"),
        computed_in=N,
    )
    sheet.check(
        "shear", V_Ed, V_Rd, _("Shear in the beam at erection"), remedy=_("Take a thicker web.")
    )

    sheet.heading(_("Lateral-torsional buckling"))
    I_z = sheet.step(
        "I_z",
        steel.t_f * steel.b_f**3 / 6,
        CM4,
        _("Second moment of the flanges about the web’s axis"),
        computed_in=MM4,
    )
    torsion = (2 * steel.b_f * steel.t_f**3 + steel.h_w * steel.t_w**3) / 3
    I_t = sheet.step("I_t", torsion, CM4, _("Torsion constant"), computed_in=MM4)

    def brace(on: Sheet, count: float) -> Value:
        braces = on.choose("braces", fields.BRACES, count)
        M_cr = _critical_moment(on, floor.materials, task.L_b, steel, I_z, I_t, braces)
        M_b_Rd = _buckling_resistance(on, steel, W_el, floor.materials.f_y, M_el, M_cr)
        on.check(
            "buckling",
            M_Ed,
            M_b_Rd,
            _("Lateral-torsional buckling at erection"),
            remedy=_("Add braces, or take wider flanges."),
        )
        return braces

    counts = [each for each in fields.BRACES.among if task.L_b >= closest_braces * (each + 1)]
    braces = brace(sheet, first_passing(sheet, [fields.BRACES], counts, brace))
    return Erection(steel, braces, eps, flange, web, V_Rd)


def section_text(steel: SteelBeam) -> Text:
    return _(
        "{h_a} deep, flanges {b_f:n} × {t_f}, web {h_w:n} × {t_w}",
        h_a=steel.h_a,
        b_f=steel.b_f,
        t_f=steel.t_f,
        h_w=steel.h_w,
        t_w=steel.t_w,
    )


def _steel_section(sheet: Sheet, suggested: Plates) -> SteelBeam:
    (sizes,) = sheet.ask(fields.SIZES, (suggested._asdict(),))
    h_a, b_f, t_f, t_w = (
        sheet.given(each.symbol, sizes[each.key], MM, each.label, origin="chosen")
        for each in fields.PLATES
    )
    if 4 * t_f > h_a:
        raise fields.SIZES.refuse_cell(
            0,
            "flange_thickness",
            _("A flange can be at most a quarter of the beam’s height thick."),
        )
    sheet.say(
        _(
            "The beam is a welded I-section with {h_a:eq}, equal flanges with {b_f:eq} and "
            "{t_f:eq}, and a web with {t_w:eq}.",
            h_a=h_a,
            b_f=b_f,
            t_f=t_f,
            t_w=t_w,
        )
    )
    h_w = sheet.step("h_w", h_a - 2 * t_f, MM, _("Height of the web"))
    A_a = sheet.step("A_a", 2 * b_f * t_f + h_w * t_w, MM2, _("Area of the steel section"))
    I_a = sheet.step(
        "I_a",
        (b_f * h_a**3 - (b_f - t_w) * h_w**3) / 12,
        CM4,
        _("Second moment of the steel section"),
        computed_in=MM4,
    )
    g_a_k = sheet.step("g_a_k", STEEL_WEIGHT * A_a.to(M2), KN_PER_M, _("Weight of the beam"))
    return SteelBeam(h_a, b_f, t_f, t_w, h_w, A_a, I_a, g_a_k)


def _critical_moment(
    sheet: Sheet,
    materials: Materials,
    span: Value,
    steel: SteelBeam,
    I_z: Value,
    I_t: Value,
    braces: Value,
) -> Value:
    G = sheet.given("G", 79_000, MPA, _("Shear modulus of steel"), origin="table")
    sheet.say(
        _(
            "The deck is not counted on to hold the top flange {source}.",
            source=sheet.cite(STANDARD, "4.6.1"),
        ),
        _(
            "The ends of the beam cannot twist, and the flange has evenly spaced temporary "
            "braces, {braces:eq}.",
            braces=braces,
        )
        if braces.value
        else _("The ends of the beam cannot twist, and it has no braces between them."),
        _(
            "To be safe, the moment is taken as uniform and the load as standing on the top "
            "flange; {G:eq}.",
            G=G,
        ),
    )
    length = (
        sheet.step("l_b", span / (braces + 1), M, _("Unbraced length")) if braces.value else span
    )
    N_z = sheet.step(
        "N_z",
        PI**2 * materials.E_a * I_z.to(MM4) / length.to(MM) ** 2,
        KN,
        _("Euler’s force for sideways buckling"),
        computed_in=N,
    )
    z_g = sheet.step("z_g", 0.5 * steel.h_a, MM, _("Height of the load above the centroid"))
    arm = sqrt((steel.h_a - steel.t_f) ** 2 / 4 + G * I_t.to(MM4) / N_z.to(N) + (0.5 * z_g) ** 2)
    z_cr = sheet.step(
        "z_cr",
        arm - 0.5 * z_g,
        MM,
        _("Lever arm that allows for warping, torsion and the load’s height"),
    )
    return sheet.step("M_cr", N_z * z_cr.to(M), KN_M, _("Elastic critical moment"))


def _buckling_resistance(
    sheet: Sheet, steel: SteelBeam, W_el: Value, f_y: Value, M_el: Value, M_cr: Value
) -> Value:
    slenderness = sheet.step(
        "lambda_LT",
        sqrt(W_el.to(MM3) * f_y / M_cr.to(N_MM)),
        ONE,
        _("Relative slenderness of the beam"),
    )
    alpha = sheet.given(
        "alpha_LT",
        0.49 if steel.h_a <= 2 * steel.b_f else 0.76,
        ONE,
        _("Imperfection factor"),
        origin="table",
    )
    sheet.say(
        _(
            "For a welded section of these proportions the imperfection factor is {alpha:eq}.",
            alpha=alpha,
        )
    )
    phi = sheet.step(
        "Phi",
        0.5 * (1 + alpha * (slenderness - 0.2) + slenderness**2),
        ONE,
        _("Auxiliary factor"),
        symbol="Φ",
    )
    chi = sheet.step(
        "chi_LT",
        minimum(1 / (phi + sqrt(phi**2 - slenderness**2)), 1),
        ONE,
        _("Buckling factor"),
        clause=_STEEL_RULES,
    )
    return sheet.step("M_b_Rd", chi * M_el, KN_M, _("Resistance to buckling"))
