"""Longitudinal shear between the deck and the concrete: the m–k and partial connection methods."""

from collections.abc import Callable
from dataclasses import dataclass

from calc.assignments.composite_floor.fields import slab as fields
from calc.assignments.composite_floor.model import Bond, Deck, Materials, Sagging, Slab, Task
from calc.assignments.composite_floor.sources import STANDARD, standard
from calc.drawing.plot import plot
from calc.text import _
from calc.units import KN, KN_M, MM, ONE, M, N
from calc.worksheet import Axis, Chart, Clause, Series, Sheet, Value, maximum, minimum

BETTER_BOND = _(
    "Take a thicker slab or a deck with a better bond, anchor the sheets’ ends, or set the beams "
    "closer."
)
_SECTIONS = 50


@dataclass(frozen=True, slots=True)
class PartialBond:
    """The slab's resistance, which grows with the length of bond behind a section."""

    materials: Materials
    slab: Slab
    sagging: Sagging
    N_anchor: Value | None

    def resistance(self, sheet: Sheet, L_x: Value) -> Value:
        deck, sagging = self.materials.deck, self.sagging
        force = deck.tau_u_Rd * deck.b * L_x.to(MM)
        if self.N_anchor:
            force = force + self.N_anchor.to(N)
        N_c = sheet.step(
            "N_c",
            minimum(force, sagging.N_cf.to(N)),
            KN,
            _("Force that the bond passes to the concrete"),
            computed_in=N,
            clause=standard("(7.6)"),
        )
        x_pl = sheet.step(
            "x_pl",
            N_c.to(N) / (0.85 * self.materials.concrete.f_cd * deck.b),
            MM,
            _("Depth of the compressed concrete"),
        )
        z, M_pr = couple(
            sheet, deck, self.slab, N_c, sagging.N_p, x_pl, sagging.M_pa, standard("(7.7)")
        )
        return sheet.step(
            "M_Rd", N_c * z.to(M) + M_pr, KN_M, _("Resistance of this section"), symbol="M_Rd,x"
        )

    def curve(self, half_span: float) -> list[tuple[float, float]]:
        """`resistance` in plain numbers, from the support to midspan, to search and to plot."""
        deck, sagging = self.materials.deck, self.sagging
        anchor = self.N_anchor.value if self.N_anchor else 0
        N_p, M_pa, e, e_p = sagging.N_p.value, sagging.M_pa.value, deck.e.value, deck.e_p.value
        points = []
        for index in range(_SECTIONS + 1):
            L_x = round(half_span * index / _SECTIONS, 3)
            N_c = min(deck.tau_u_Rd.value * deck.b.value * L_x + anchor, sagging.N_cf.value)
            x_pl = 1000 * N_c / (0.85 * self.materials.concrete.f_cd.value * deck.b.value)
            z = self.slab.h.value - 0.5 * x_pl - e_p + (e_p - e) * N_c / N_p
            points.append((L_x, N_c * z / 1000 + min(1.25 * M_pa * (1 - N_c / N_p), M_pa)))
        return points

    def worst_section(self, sheet: Sheet, span: Value, moment: Callable[[float], float]) -> Value:
        L_x, _resistance = max(self.curve(span.value / 2), key=lambda at: moment(at[0]) / at[1])
        return sheet.solved(
            "L_x", L_x, M, _("Distance from the support to the most utilised section")
        )


def couple(
    sheet: Sheet,
    deck: Deck,
    slab: Slab,
    N_c: Value,
    N_p: Value,
    x_pl: Value,
    M_pa: Value,
    clause: Clause,
) -> tuple[Value, Value]:
    """The lever arm of `N_c`, and the moment left to a deck that is not all in tension."""
    arm = slab.h - 0.5 * x_pl - deck.e_p + (deck.e_p - deck.e) * N_c / N_p
    z = sheet.step("z", arm, MM, _("Lever arm of the internal forces"), clause=clause)
    reduced = minimum(1.25 * M_pa * (1 - N_c / N_p), M_pa)
    return z, sheet.step(
        "M_pr", reduced, KN_M, _("Moment that the deck still carries"), clause=standard("(7.4)")
    )


def m_k_resistance(sheet: Sheet, deck: Deck, slab: Slab, gamma_vs: Value, L_s: Value) -> Value:
    stress = deck.m * deck.A_pe / (deck.b * L_s) + deck.k
    if stress < 0:
        stress = maximum(stress, 0)
    return sheet.step(
        "V_l_Rd",
        deck.b * slab.d_p / gamma_vs * stress,
        KN,
        _("Resistance to longitudinal shear"),
        computed_in=N,
        clause=standard("(7.5)"),
    )


def check_bond(
    sheet: Sheet,
    task: Task,
    materials: Materials,
    slab: Slab,
    sagging: Sagging,
    q: Value,
    V_Ed: Value,
) -> Bond:
    """Works both methods. The chosen one is the check, and the other a comparison."""
    anchored = materials.stud.a is not None
    by_m_k = sheet.ask(fields.SHEAR_METHOD, "partial" if anchored else "m-k") == "m-k"
    gamma_vs = sheet.given("gamma_vs", 1.25, ONE, _("Partial factor for longitudinal shear"))
    sheet.heading(_("Longitudinal shear by the m–k method"))
    sheet.say(
        _(
            "The concrete may slide along the deck before the section yields. Either of two "
            "methods may show that it does not {source}.",
            source=sheet.cite(STANDARD, "7.5.2"),
        ),
        _("Here the m–k method decides, and the other is given for comparison.")
        if by_m_k
        else _(
            "Here the partial connection method decides, and the other is given for comparison."
        ),
        _("The partial factor is {gamma_vs:eq}.", gamma_vs=gamma_vs),
    )
    span = task.L
    if task.continuous:
        span = sheet.step(
            "L_e",
            0.9 * task.L,
            M,
            _("Equivalent simple span of the end span"),
            clause=standard("7.5.6"),
        )
    L_s = sheet.step("L_s", span.to(MM) / 4, MM, _("Shear span"), clause=standard("7.5.5"))
    V_l_Rd = m_k_resistance(sheet, materials.deck, slab, gamma_vs, L_s)
    _conclude(sheet, "longitudinal_shear", V_Ed, V_l_Rd, decides=by_m_k)

    N_anchor = (
        _anchorage(sheet.scope("anchor"), materials, materials.stud.a) if materials.stud.a else None
    )
    sheet.heading(_("Longitudinal shear by the partial connection method"))
    sheet.say(
        _(
            "The force in the concrete grows from the support as the bond passes it on, so each "
            "section has a resistance of its own. Friction at the support is neglected."
        ),
        _(
            "The moment is that of the simple span $L_e$, and may exceed the one found "
            "for the continuous slab."
        )
        if task.continuous
        else "",
    )
    partial, section = PartialBond(materials, slab, sagging, N_anchor), sheet.scope("partial")

    def moment(x: float) -> float:
        return q.value * x * (span.value - x) / 2

    def chart() -> Chart:
        resistances = partial.curve(span.value / 2)
        series = (
            Series(
                _("Bending moment $M_Ed$"), tuple((x, moment(x)) for x, _M in resistances), "area"
            ),
            Series(_("Resistance $M_Rd$"), tuple(resistances), "limit"),
        )
        return Chart(
            _("The slab with partial connection"),
            Axis(_("Distance from the support"), M),
            Axis(_("Bending moment"), KN_M),
            series,
        )

    section.chart("moments", chart)
    section.figure(
        "diagram",
        _("Moment and resistance of the slab up to midspan"),
        lambda: plot(chart(), (120, 55)),
        intro=_("Figure {number} compares it with the moment."),
    )
    L_x = partial.worst_section(section, span, moment)
    M_Ed = section.step(
        "M_Ed", q * L_x * (span - L_x) / 2, KN_M, _("Moment in this section"), symbol="M_Ed,x"
    )
    _conclude(
        sheet, "longitudinal_shear", M_Ed, partial.resistance(section, L_x), decides=not by_m_k
    )
    return Bond(by_m_k, gamma_vs, N_anchor)


def _conclude(sheet: Sheet, name: str, demand: Value, capacity: Value, *, decides: bool) -> None:
    if decides:
        sheet.check(name, demand, capacity, _("Longitudinal shear in the slab"), remedy=BETTER_BOND)
    elif demand <= capacity:
        sheet.say(
            _(
                "By this method the slab passes: {demand:eq} does not exceed {capacity:eq}.",
                demand=demand,
                capacity=capacity,
            )
        )
    else:
        sheet.say(
            _(
                "By this method the slab would not pass: {demand:eq} exceeds {capacity:eq}. The "
                "design does not rely on it.",
                demand=demand,
                capacity=capacity,
            )
        )


def _anchorage(sheet: Sheet, materials: Materials, a: Value) -> Value:
    """The force that the studs hold at the end of a strip of sheet."""
    deck, stud = materials.deck, materials.stud
    sheet.heading(_("End anchorage"))
    sheet.say(
        _(
            "In every rib one stud is welded through each sheet, {a:eq} from its end. It holds "
            "until the sheet tears or the stud fails.",
            a=a,
        )
    )
    d_do = sheet.step("d_do", 1.1 * stud.d, MM, _("Diameter of the weld collar"))
    a_min = sheet.step(
        "a_min",
        1.5 * d_do,
        MM,
        _("Least distance to the end of the sheet"),
        clause=standard("7.6.3"),
    )
    sheet.check(
        "edge",
        a_min,
        a,
        a.title,
        remedy=_("Set the studs further from the ends of the sheets."),
        kind="detailing",
    )
    k_phi = sheet.step(
        "k_phi",
        minimum(1 + a / d_do, 6),
        ONE,
        _("Factor for the end distance"),
        symbol="k_φ",
        clause=standard("(7.9)"),
    )
    P_pb = sheet.step(
        "P_pb_Rd",
        k_phi * d_do * deck.t * deck.f_yp_d,
        KN,
        _("Resistance of the sheet at a stud"),
        computed_in=N,
        clause=standard("(7.8)"),
    )
    return sheet.step(
        "N_an",
        minimum(P_pb, stud.P_Rd[1]) * deck.b / deck.b_s,
        KN,
        _("Anchorage force of the strip"),
    )
