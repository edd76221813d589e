"""The composite slab under the distributed load: a strip one metre wide."""

from calc.assignments.composite_floor import bond
from calc.assignments.composite_floor.hogging import design_hogging
from calc.assignments.composite_floor.model import (
    Formwork,
    Hogging,
    Loads,
    Materials,
    Sagging,
    Slab,
    Strip,
    Task,
)
from calc.assignments.composite_floor.sources import STANDARD, standard
from calc.assignments.composite_floor.stiffness import (
    allowed_deflection,
    transformed_section,
    uniform_deflection,
)
from calc.assignments.composite_floor.stress_figures import slab_stresses
from calc.norms import Norms
from calc.rules.shear import concrete_resistance
from calc.text import _
from calc.units import KN, KN_M, KN_PER_M, MM, MM2, MM3, MM4, N_MM, M, N
from calc.worksheet import Sheet, Value, minimum

SPAN_FACTORS = (0.08, 0.102)
SUPPORT_FACTORS = (0.108, 0.121)
SHEAR_FACTORS = (0.608, 0.621)
"""For the permanent load on all of three or more equal spans, and the live load on the worst."""
STRONGER_RIBS = _("Take a thicker slab, stronger concrete or a deck with wider ribs.")
THICKER = _("Take a thicker slab or a stronger deck, or set the beams closer.")


def design_strip(
    sheet: Sheet,
    norms: Norms,
    task: Task,
    materials: Materials,
    slab: Slab,
    formwork: Formwork,
    loads: Loads,
) -> Strip:
    sheet = sheet.scope("slab")
    L, b = task.L, materials.deck.b.to(M)
    sheet.heading(_("Forces in the slab"))
    sheet.say(
        _(
            "The slab spans along its ribs. At the ultimate limit state the composite section "
            "carries the whole load, however the slab was cast."
        )
    )
    g = sheet.step("g_d", task.gamma_n * loads.g * b, KN_PER_M, _("Permanent load on the strip"))
    v = sheet.step("v_d", task.gamma_n * loads.v * b, KN_PER_M, _("Live load on the strip"))
    q = sheet.step("q", g + v, KN_PER_M, _("Whole load on the strip"))
    if task.continuous:
        sheet.say(
            _(
                "The forces are elastic, with the live load on the worst spans. The factors cover "
                "any number of equal spans from three; the end span and the first inner support "
                "govern."
            )
        )
        moment = (SPAN_FACTORS[0] * g + SPAN_FACTORS[1] * v) * L**2
        shear = (SHEAR_FACTORS[0] * g + SHEAR_FACTORS[1] * v) * L
    else:
        moment, shear = q * L**2 / 8, q * L / 2
    M_Ed = sheet.step("M_Ed", moment, KN_M, _("Sagging moment in the span"))
    V_Ed = sheet.step("V_Ed", shear, KN, _("Largest shear force in the slab"))

    sheet.heading(_("Bending in the span"))
    sagging = _sagging(sheet, materials, slab)
    sheet.check("sagging", M_Ed, sagging.M_Rd, _("Bending of the slab in the span"), remedy=THICKER)

    hogging = None
    if task.continuous:
        sheet.heading(_("Bending and cracks over the beams"))
        support = sheet.scope("hogging")
        on_all, on_worst = SUPPORT_FACTORS
        M_sup = support.step(
            "M_Ed",
            (on_all * g + on_worst * v) * L**2,
            KN_M,
            _("Hogging moment over a beam"),
            symbol="M_Ed,sup",
        )
        service = (on_all * (loads.g_slab_k + task.g_f_k) + on_worst * task.v_k) * b * L**2
        M_k = support.step(
            "M_k", service, KN_M, _("The same under characteristic loads"), symbol="M_k,sup"
        )
        hogging = design_hogging(support, norms, materials, slab, M_sup, M_k)
        support.step(
            "l_s",
            0.3 * L,
            M,
            _("Reach of the top bars on each side of a beam’s axis"),
        )

    connection = bond.check_bond(sheet, task, materials, slab, sagging, q, V_Ed)
    sheet.heading(_("Vertical shear in the slab"))
    V_v_Rd = _vertical_resistance(sheet.scope("shear"), materials, slab, hogging)
    sheet.check(
        "vertical_shear", V_Ed, V_v_Rd, _("Vertical shear in the slab"), remedy=STRONGER_RIBS
    )
    sheet.heading(_("Deflection of the slab"))
    _check_deflection(sheet, norms, task, materials, slab, formwork, loads)
    return Strip(g, v, sagging, hogging, connection, V_v_Rd)


def _sagging(sheet: Sheet, materials: Materials, slab: Slab) -> Sagging:
    deck, f_cd = materials.deck, materials.concrete.f_cd
    sheet.say(
        _(
            "With full bond, the deck yields and the concrete carries 0.85$f_cd$ over its "
            "compressed depth {source}.",
            source=sheet.cite(STANDARD, "7.4.2"),
        )
    )
    N_p = sheet.step(
        "N_p", deck.A_pe * deck.f_yp_d, KN, _("Yield force of the deck"), computed_in=N
    )
    N_c_max = sheet.step(
        "N_c_max",
        0.85 * f_cd * deck.b * slab.h_c,
        KN,
        _("Greatest force in the concrete above the deck"),
        computed_in=N,
    )
    M_pa = sheet.step(
        "M_pa",
        deck.W_pl.to(MM3) * deck.f_yp_d,
        KN_M,
        _("Plastic moment of the deck alone"),
        computed_in=N_MM,
    )
    N_cf = sheet.step("N_cf", minimum(N_p, N_c_max), KN, _("Force in the concrete with full bond"))
    title = _("Resistance of the slab to sagging")
    if N_p <= N_c_max:
        sheet.say(_("Since $N_p$ does not exceed $N_c,max$, the neutral axis lies above the deck."))
        x_pl = sheet.step(
            "x_pl", N_cf.to(N) / (0.85 * f_cd * deck.b), MM, _("Depth of the compressed concrete")
        )
        M_Rd = sheet.step(
            "M_Rd",
            N_cf.to(N) * (slab.d_p - 0.5 * x_pl),
            KN_M,
            title,
            computed_in=N_MM,
            clause=standard("7.4.6"),
        )
    else:
        sheet.say(
            _(
                "Since $N_p$ exceeds $N_c,max$, the neutral axis lies within the deck. The "
                "concrete in the ribs is left out, and the deck carries a moment of its own as "
                "well as tension."
            )
        )
        x_pl = slab.h_c
        z, M_pr = bond.couple(sheet, deck, slab, N_cf, N_p, x_pl, M_pa, standard("(7.3)"))
        M_Rd = sheet.step("M_Rd", N_cf * z.to(M) + M_pr, KN_M, title, clause=standard("7.4.7"))
    sagging = Sagging(N_p, N_cf, M_pa, x_pl, M_Rd)
    sheet.figure(
        "stresses",
        _("Plastic stresses in the slab"),
        lambda: slab_stresses(deck, slab, sagging),
        intro=_("Figure {number} shows the stresses."),
    )
    return sagging


def _vertical_resistance(
    sheet: Sheet, materials: Materials, slab: Slab, hogging: Hogging | None
) -> Value:
    deck, concrete = materials.deck, materials.concrete
    sheet.say(
        _(
            "The ribs carry shear as members with no stirrups {source}. Of the deck, only the "
            "bottom flanges count as their tension steel.",
            source=sheet.cite(STANDARD, "7.7.1"),
        )
    )
    b_w = sheet.step("b_w", deck.b * deck.b_0 / deck.b_s, MM, _("Width of the ribs in the strip"))
    steel, d = deck.t * deck.b_b * deck.b / deck.b_s, slab.d_p
    if hogging:
        sheet.say(
            _(
                "Over a beam the top bars are in tension instead, so the lesser area and depth "
                "are taken."
            )
        )
        steel = minimum(steel, hogging.bars.area)
        d = sheet.step("d_v", minimum(slab.d_p, hogging.d_s), MM, _("Effective depth for shear"))
    A_sl = sheet.step("A_sl", steel, MM2, _("Tension steel of the ribs"))
    sheet.say(_("In this subsection $k$ is the size factor, and not that of the m–k method."))
    return concrete_resistance(sheet, b_w, d, A_sl, concrete.f_ck, concrete.gamma_c)


def _check_deflection(
    sheet: Sheet,
    norms: Norms,
    task: Task,
    materials: Materials,
    slab: Slab,
    formwork: Formwork,
    loads: Loads,
) -> None:
    deck, load = materials.deck, task.g_f_k + task.v_k
    if formwork.props.value:
        load = loads.g_slab_k + load
        weight = _("When the props are removed, the composite slab takes its own weight too.")
    else:
        weight = _(
            "The deck already carries the slab’s weight, so only the later loads bend the "
            "composite slab."
        )
    sheet.say(
        _(
            "The deflection is found elastically {source}, for a cracked section and with no slip "
            "at the ends.",
            source=sheet.cite(STANDARD, "8.2.2"),
        ),
        _("Continuity is neglected, which is safe.") if task.continuous else "",
        weight,
    )
    q_k = sheet.step("q_k", load * deck.b.to(M), KN_PER_M, _("Characteristic load on the strip"))
    _x, I_red = transformed_section(
        sheet, materials.n, deck.b, slab.h_c, deck.A_pe, deck.I_p, slab.d_p
    )
    f = sheet.step(
        "f",
        uniform_deflection(q_k, task.L, materials.E_a, I_red.to(MM4)),
        MM,
        _("Deflection of the slab"),
    )
    sheet.check(
        "deflection",
        f,
        allowed_deflection(sheet, norms, task.L),
        _("Deflection of the slab"),
        remedy=THICKER,
        kind="service",
    )
