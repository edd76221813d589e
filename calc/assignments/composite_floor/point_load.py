"""The slab under a point load, which acts with the permanent load alone."""

from calc.assignments.composite_floor.bond import BETTER_BOND, PartialBond, m_k_resistance
from calc.assignments.composite_floor.figures import load_spread
from calc.assignments.composite_floor.loads import GAMMA_POINT
from calc.assignments.composite_floor.model import Materials, Slab, Strip, Task
from calc.assignments.composite_floor.slab import (
    SHEAR_FACTORS,
    STRONGER_RIBS,
    SUPPORT_FACTORS,
    THICKER,
)
from calc.assignments.composite_floor.sources import STANDARD, standard
from calc.text import _
from calc.units import KN, KN_M, MM, MPA, ONE, M, N
from calc.worksheet import PI, Expr, Sheet, Value, minimum, sqrt

SUPPORT_FACTOR = 0.104
"""The largest hogging moment of three or more equal spans under a force Q, over Q·L."""
_NOMINAL_POINT_LOAD, _NOMINAL_LIVE_LOAD = 7.5, 5


def check_point_load(
    sheet: Sheet, task: Task, materials: Materials, slab: Slab, strip: Strip
) -> Value | None:
    """Returns the moment across the ribs, where the loads are too heavy for nominal steel."""
    if not task.Q_k.value:
        return None
    sheet = sheet.scope("point")
    deck, L, g, b = materials.deck, task.L, strip.g, materials.deck.b.to(M)
    sheet.heading(_("Bending under the point load"))
    sheet.say(
        _(
            "The point load acts with the permanent load, in place of the distributed live load. "
            "The slab shares it between its ribs over an effective width, if the deck is not too "
            "deep."
        )
    )
    ratio = sheet.step(
        "depth_ratio",
        deck.h_p / slab.h,
        ONE,
        _("Share of the deck in the slab’s thickness"),
        symbol="ξ_p",
    )
    most = sheet.given("depth_ratio_max", 0.6, ONE, ratio.title, symbol="ξ_p,max")
    sheet.check(
        "deck_depth",
        ratio,
        most,
        _("Condition for the effective width"),
        remedy=_("Take a thicker slab."),
        kind="detailing",
        clause=standard("9.2.4"),
    )
    sheet.say(_("The load factor of the point load is {factor}.", factor=GAMMA_POINT))
    Q = sheet.step("Q_d", task.gamma_n * GAMMA_POINT * task.Q_k, KN, _("Design point load"))
    b_m = sheet.step(
        "b_m",
        task.b_p + 2 * (slab.h_c + task.h_f),
        MM,
        _("Loaded width at the top of the deck"),
        clause=standard("9.2.2"),
    )
    sheet.figure(
        "spread",
        _("Spread of the point load"),
        lambda: load_spread(task, deck, slab, b_m),
        intro=_("The load spreads at 45° through the screed and the concrete (figure {number})."),
    )
    sheet.say(
        _("For bending the load stands in the middle of a simply supported span, $L_p$ = $L$/2.")
    )
    b_em = sheet.step(
        "b_em",
        minimum(b_m.to(M) + L / 2, task.L_b),
        M,
        _("Effective width for bending"),
        clause=standard("(9.2)"),
    )
    Q_m = sheet.step("Q_m", Q * b / b_em, KN, _("Share of the load on the strip"))
    M_Ed = sheet.step("M_Ed", g * L**2 / 8 + Q_m * L / 4, KN_M, _("Sagging moment in the span"))
    sheet.check(
        "sagging",
        M_Ed,
        strip.sagging.M_Rd,
        _("Bending in the span under the point load"),
        remedy=THICKER,
    )
    if strip.hogging:
        sheet.check(
            "hogging",
            _hogging_moment(sheet, task, g, Q, b, b_m),
            strip.hogging.M_Rd,
            _("Bending over a beam under the point load"),
            remedy=_("Take more top bars or a thicker slab."),
        )

    sheet.heading(_("Shear under the point load"))
    title = _("Longitudinal shear under the point load")
    if strip.bond.by_m_k:
        V_Ed = sheet.step("V_Ed", (g * L + Q_m) / 2, KN, _("Shear force with the load at midspan"))
        L_s = sheet.step(
            "L_s", M_Ed / V_Ed, MM, _("Shear span"), computed_in=M, clause=standard("7.5.5")
        )
        V_l_Rd = m_k_resistance(sheet, deck, slab, strip.bond.gamma_vs, L_s)
        sheet.check("longitudinal_shear", V_Ed, V_l_Rd, title, remedy=BETTER_BOND)
    else:
        partial = PartialBond(materials, slab, strip.sagging, strip.bond.N_anchor)
        demand, capacity = _worst_position(sheet.scope("point_partial"), task, partial, g, Q, b_m)
        sheet.check("longitudinal_shear", demand, capacity, title, remedy=BETTER_BOND)

    sheet.say(
        _(
            "For vertical shear the load stands one effective depth clear of the support, and all "
            "of it is taken to go there."
        )
    )
    L_p = sheet.step(
        "L_p",
        minimum(slab.d_p.to(M) + task.b_p.to(M) / 2, L / 2),
        M,
        _("Distance from the support to the load"),
    )
    b_ev = sheet.step(
        "b_ev",
        minimum(b_m.to(M) + L_p * (1 - L_p / L), task.L_b),
        M,
        _("Effective width for vertical shear"),
        clause=standard("(9.4)"),
    )
    permanent = SHEAR_FACTORS[0] * g * L if task.continuous else g * L / 2
    V_v_Ed = sheet.step(
        "V_v_Ed", permanent + Q * b / b_ev, KN, _("Shear force with the load by the support")
    )
    sheet.check(
        "vertical_shear",
        V_v_Ed,
        strip.V_v_Rd,
        _("Vertical shear under the point load"),
        remedy=STRONGER_RIBS,
    )

    sheet.heading(_("Punching and bending across the ribs"))
    _check_punching(sheet, task, materials, slab, Q)
    source = sheet.cite(STANDARD, "9.2.5")
    if task.Q_k <= _NOMINAL_POINT_LOAD and task.v_k <= _NOMINAL_LIVE_LOAD:
        sheet.say(
            _(
                "The loads are within 7.5 kN and 5 kPa, so a nominal mesh spreads them across the "
                "ribs with no calculation {source}.",
                source=source,
            )
        )
        return None
    sheet.say(
        _(
            "A load exceeds 7.5 kN or 5 kPa, so the mesh must be checked across the ribs "
            "{source}. The concrete above the deck is taken as a cross strip, loaded over $b_m$ "
            "and borne evenly over $b_em$; it is $b_em$ wide, but no wider than the span.",
            source=source,
        )
    )
    return sheet.step(
        "M_t",
        Q * (b_em - b_m.to(M)) * b / (8 * minimum(b_em, L)),
        KN_M,
        _("Moment across the ribs, in a metre"),
    )


def _hogging_moment(sheet: Sheet, task: Task, g: Value, Q: Value, b: Expr, b_m: Value) -> Value:
    L = task.L
    sheet.say(
        _(
            "Over a beam the load may also act from an inner span, where its effective "
            "width is less. That width is taken with the greatest factor of the moment, "
            "which covers any place of the load."
        )
    )
    b_em = sheet.step(
        "b_em_sup",
        minimum(b_m.to(M) + 1.33 * L / 4, task.L_b),
        M,
        _("Effective width in an inner span"),
        clause=standard("(9.3)"),
    )
    moment = SUPPORT_FACTORS[0] * g * L**2 + SUPPORT_FACTOR * Q * b * L / b_em
    return sheet.step("M_Ed_sup", moment, KN_M, _("Hogging moment over a beam"))


def _worst_position(
    sheet: Sheet, task: Task, partial: PartialBond, g: Value, Q: Value, b_m: Value
) -> tuple[Value, Value]:
    """The moment and the resistance under the load, where it is worst for a partial connection."""
    L, b = task.L, partial.materials.deck.b.to(M)

    def moment(x: float) -> float:
        lever = x * (1 - x / L.value)
        width = min(b_m.value / 1000 + 2 * lever, task.L_b.value)
        return (g.value * L.value / 2 + Q.value * b.value / width) * lever

    sheet.say(
        _(
            "The load is moved along the span, and the section under it is checked by the partial "
            "connection method."
        )
    )
    L_x = partial.worst_section(sheet, L, moment)
    b_em = sheet.step(
        "b_em",
        minimum(b_m.to(M) + 2 * L_x * (1 - L_x / L), task.L_b),
        M,
        _("Effective width at this section"),
        symbol="b_em,x",
        clause=standard("(9.2)"),
    )
    M_Ed = sheet.step(
        "M_Ed",
        (g * L / 2 + Q * b / b_em) * L_x * (1 - L_x / L),
        KN_M,
        _("Moment in this section"),
        symbol="M_Ed,x",
    )
    return M_Ed, partial.resistance(sheet, L_x)


def _check_punching(sheet: Sheet, task: Task, materials: Materials, slab: Slab, Q: Value) -> None:
    h_c = slab.h_c
    sheet.say(
        _(
            "The control perimeter lies $h_c$ from the load across the ribs and $d_p$ along them, "
            "with rounded corners. Only the concrete above the deck resists, at its least shear "
            "strength."
        )
    )
    perimeter = 2 * PI * h_c + 4 * (task.b_p + 2 * task.h_f) + 4 * (slab.d_p - h_c)
    c_p = sheet.step("c_p", perimeter, MM, _("Control perimeter"), clause=standard("7.8.1"))
    k = sheet.step("k_p", minimum(1 + sqrt(200 / h_c), 2), ONE, _("Size factor"))
    v_min = sheet.step(
        "v_min",
        0.035 * k**1.5 * sqrt(materials.concrete.f_ck),
        MPA,
        _("Least shear strength of the concrete"),
    )
    V_p_Rd = sheet.step("V_p_Rd", v_min * c_p * h_c, KN, _("Resistance to punching"), computed_in=N)
    sheet.check(
        "punching",
        Q,
        V_p_Rd,
        _("Punching of the slab"),
        remedy=_("Take a thicker slab, or spread the load over a larger plate."),
    )
