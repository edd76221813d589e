"""The deck as formwork, under wet concrete."""

from calc.assignments.composite_floor.fields import slab as fields
from calc.assignments.composite_floor.figures import formwork_scheme
from calc.assignments.composite_floor.loads import (
    GAMMA_BUILDING,
    GAMMA_CONCRETE,
    GAMMA_STEEL,
    STEEL_WEIGHT,
)
from calc.assignments.composite_floor.model import Formwork, Materials, Slab, Task
from calc.assignments.composite_floor.search import first_passing
from calc.assignments.composite_floor.sources import EUROCODE_4, standard
from calc.assignments.composite_floor.stiffness import uniform_deflection
from calc.text import _
from calc.units import KN, KN_M, KN_PER_M, KN_PER_M3, KPA, M2, MM, MM3, MM4, N_MM, M
from calc.worksheet import Clause, Sheet, Value

_WET_CONCRETE = 26


def design_formwork(
    sheet: Sheet, task: Task, materials: Materials, height: float
) -> tuple[Slab, Formwork]:
    """Sets the slab's thickness, for which `height` is the suggestion, and props the deck."""
    sheet = sheet.chapter("formwork", _("The deck as formwork"))
    deck = materials.deck
    sheet.heading(_("Thickness and weight of the slab"))
    sizes = sheet.scope("slab")
    h = sizes.choose("h", fields.HEIGHT, height)
    if h <= deck.h_p:
        raise fields.HEIGHT.refuse(_("it must be more than {h_p:eq}.", h_p=deck.h_p))
    sheet.say(_("The slab is taken {h:eq} thick overall.", h=h))
    h_c = sizes.step("h_c", h - deck.h_p, MM, _("Concrete above the deck"))
    d_p = sizes.step("d_p", h - deck.e, MM, _("Effective depth, to the deck’s centroid"))
    slab = Slab(h, h_c, d_p)
    ribs = deck.h_p * (deck.b_t + deck.b_b) / (2 * deck.b_s)
    h_red = sheet.step("h_red", h_c + ribs, MM, _("Mean thickness of the concrete"))
    wet = sheet.given(
        "rho_w", _WET_CONCRETE, KN_PER_M3, _("Unit weight of wet concrete"), symbol="γ_w"
    )
    sheet.say(
        _(
            "Wet reinforced concrete weighs {wet:eq}, and steel {steel} kN/m³.",
            wet=wet,
            steel=STEEL_WEIGHT,
        )
    )
    g_p_k = sheet.step(
        "g_p_k", STEEL_WEIGHT * deck.A_pe.to(M2) / deck.b.to(M), KPA, _("Weight of the deck")
    )

    def cast(on: Sheet, props: float) -> Formwork:
        return _cast(on, task, materials, slab, h_red, wet, g_p_k, props)

    return slab, cast(sheet, first_passing(sheet, [fields.PROPS], fields.PROPS.among, cast))


def _cast(
    sheet: Sheet,
    task: Task,
    materials: Materials,
    slab: Slab,
    h_red: Value,
    wet: Value,
    g_p_k: Value,
    suggested: float,
) -> Formwork:
    deck, b = materials.deck, materials.deck.b.to(M)
    props = sheet.choose("props", fields.PROPS, suggested)
    sheet.heading(_("Deflection under wet concrete"))
    if props.value:
        sheet.say(
            _(
                "The sheets reach from beam to beam and rest on temporary props, {props:eq} in a "
                "span. Each length between supports is taken as simply supported, which is safe "
                "for both the moment and the deflection.",
                props=props,
            )
        )
        span = sheet.step("l", task.L / (props + 1), M, _("Span of the deck between supports"))
    else:
        sheet.say(_("The sheets reach from beam to beam with no props, as simply supported spans."))
        span = task.L
    sheet.figure(
        "scheme",
        _("The deck during casting"),
        lambda: formwork_scheme(task, props),
        intro=_("Figure {number} shows the deck’s supports."),
    )

    def sag(suffix: str, concrete: Value) -> Value:
        q_k = sheet.step(
            f"q_k{suffix}",
            (wet * concrete.to(M) + g_p_k) * b,
            KN_PER_M,
            _("Weight of the wet concrete and the deck"),
        )
        return sheet.step(
            f"delta_s{suffix}",
            uniform_deflection(q_k, span, materials.E_a, deck.I_p.to(MM4)),
            MM,
            _("Deflection of the deck"),
        )

    delta = sag("", h_red)
    if delta > slab.h / 10:
        sheet.say(
            _(
                "The deflection exceeds a tenth of the slab’s thickness, so the concrete that "
                "fills the sag is added, here and in service."
            )
        )
        h_red = sheet.step(
            "h_red_1",
            h_red + 0.7 * delta,
            MM,
            _("Mean thickness with the sag filled"),
            clause=Clause(EUROCODE_4),
        )
        delta = sag("_1", h_red)
    else:
        sheet.say(
            _(
                "The deflection is within a tenth of the slab’s thickness, so the concrete that "
                "fills the sag is neglected."
            )
        )
    limit = sheet.step(
        "delta_s_max",
        span.to(MM) / 180,
        MM,
        _("Allowed deflection of the deck"),
        clause=standard("8.1.2"),
    )
    remedy = _("Add a row of props, or take a deeper or thicker deck.")
    sheet.check(
        "deflection", delta, limit, _("Deflection of the deck"), remedy=remedy, kind="service"
    )

    sheet.heading(_("Strength of the deck"))
    sheet.say(
        _(
            "The load factors are {concrete} for concrete, {steel} for steel and {building} for "
            "the construction load.",
            concrete=GAMMA_CONCRETE,
            steel=GAMMA_STEEL,
            building=GAMMA_BUILDING,
        )
    )
    casting = GAMMA_CONCRETE * wet * h_red.to(M) + GAMMA_STEEL * g_p_k + GAMMA_BUILDING * task.v_m_k
    p_m = sheet.step("p_m", casting, KPA, _("Design load during casting"))
    q = sheet.step("q", task.gamma_n * p_m * b, KN_PER_M, _("Load on the strip"))
    M_Ed = sheet.step("M_Ed", q * span**2 / 8, KN_M, _("Bending moment in the deck"))
    M_Rd = sheet.step(
        "M_Rd",
        deck.W_p.to(MM3) * deck.f_yp_d,
        KN_M,
        _("Bending resistance of the deck"),
        computed_in=N_MM,
    )
    sheet.check(
        "bending", M_Ed, M_Rd, _("Bending of the deck"), remedy=remedy, clause=standard("7.2.1")
    )
    if props.value:
        R_Ed = sheet.step(
            "R_Ed", 1.25 * q * span, KN, _("Reaction of a prop, over which the sheet is continuous")
        )
    else:
        R_Ed = sheet.step("R_Ed", q * span / 2, KN, _("Reaction at the end of a sheet"))
    sheet.check("reaction", R_Ed, deck.R_w_Rd, _("Webs of the deck at a support"), remedy=remedy)
    return Formwork(props, h_red, g_p_k, p_m)
