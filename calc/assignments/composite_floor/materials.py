"""Concrete, steel, the deck and the studs."""

from calc.assignments.composite_floor.deck import describe_deck
from calc.assignments.composite_floor.fields import beam, slab
from calc.assignments.composite_floor.model import Deck, Materials, Stud, Task
from calc.assignments.composite_floor.sources import EUROCODE_4, STUD_RULES
from calc.norms import Norms
from calc.rules.materials import ConcreteValues, SteelValues, concrete_values
from calc.rules.rounding import round_nearest, round_up
from calc.rules.sources import DBN_CONCRETE
from calc.text import Text, _
from calc.units import KN, MM, MPA, ONE, PERMILLE, N
from calc.worksheet import PI, Clause, Number, Sheet, Value, maximum, minimum, sqrt

E_STEEL = 206_000
_GAMMA_M = 1.025
_K_T_CAPS = {"thin": (0.85, 0.7), "thick": (1.0, 0.8)}
"""For one and for two studs in a rib, welded through a sheet up to 1 mm thick or a thicker one."""


def describe_materials(sheet: Sheet, norms: Norms, task: Task) -> Materials:
    sheet = sheet.chapter("materials", _("Materials, deck and studs"))
    sheet.heading(_("Concrete, bars and structural steel"))
    concrete = concrete_values(sheet, norms.concretes[sheet.ask(slab.CONCRETE)])
    bars = _bar_values(sheet, norms)
    nominal = max(round_nearest(_GAMMA_M * task.f_yd.value, 5), task.f_yd.value)
    f_y = sheet.take("f_y", beam.F_Y, min(nominal, beam.F_Y.high))
    if f_y < task.f_yd:
        raise beam.F_Y.refuse(_("it cannot be less than {f_yd:eq}.", f_yd=task.f_yd))
    E_a = sheet.given("E_a", E_STEEL, MPA, _("Modulus of structural steel"), origin="table")
    sheet.say(
        _(
            "The slab is of normal-weight concrete {name} {source}: {f_cd:eq}, {f_ck:eq}, "
            "{f_ctm:eq}, {E_cm:eq}, {gamma_c:eq}.",
            name=concrete.label,
            source=sheet.cite(DBN_CONCRETE),
            f_cd=concrete.f_cd,
            f_ck=concrete.f_ck,
            f_ctm=concrete.f_ctm,
            E_cm=concrete.E_cm,
            gamma_c=concrete.gamma_c,
        ),
        _(
            "Its bars are of class {name}: {f_sd:eq}, {f_sk:eq}.",
            name=bars.label,
            f_sd=bars.f_yd,
            f_sk=bars.f_yk,
        ),
        _(
            "The beam’s steel has {f_yd:eq} and {f_y:eq}; for the beam and the deck {E_a:eq}.",
            f_yd=task.f_yd,
            f_y=f_y,
            E_a=E_a,
        ),
    )
    sheet.say(
        _(
            "Deflections allow for creep by one modulus of concrete, half the short-term one, for "
            "all loads."
        )
    )
    n = sheet.step(
        "n",
        E_a / (0.5 * concrete.E_cm.to(MPA)),
        ONE,
        _("Modular ratio"),
        symbol="n_E",
        clause=Clause(EUROCODE_4),
    )
    sheet.heading(_("Profiled deck"))
    deck = describe_deck(sheet, norms)
    sheet.heading(_("Resistance of a stud"))
    stud = _stud(sheet.scope("stud"), concrete, deck)
    diameters = tuple(each for each in norms.diameters(bars.row.name) if each in slab.DIAMETERS)
    cover, aggregate = sheet.take("c", slab.COVER), sheet.take("d_g", slab.AGGREGATE)
    return Materials(
        concrete, bars, diameters, cover, aggregate, task.f_yd, f_y, E_a, n, deck, stud
    )


def _bar_values(sheet: Sheet, norms: Norms) -> SteelValues:
    """Under the symbols of composite design, where `f_yd` is the beam's strength."""
    row = norms.steel(sheet.ask(slab.BAR_STEEL))
    return SteelValues(
        row,
        sheet.given("f_sk", row.f_yk, MPA, _("Characteristic yield strength"), origin="table"),
        sheet.given("f_sd", row.f_yd, MPA, _("Design yield strength"), origin="table"),
        sheet.given("E_s", row.E_s, MPA, _("Modulus of elasticity of steel"), origin="table"),
        sheet.given("eps_s0", row.eps_s0, PERMILLE, _("Yield strain of steel"), origin="table"),
    )


def _stud(sheet: Sheet, concrete: ConcreteValues, deck: Deck) -> Stud:
    h_p, b_0 = deck.h_p, deck.b_0
    d = sheet.choose("d", beam.STUD_DIAMETER)
    shortest = maximum(h_p + 2 * d, 4 * d)
    h_sc = sheet.choose("h_sc", beam.STUD_HEIGHT, round_up(shortest.value, 5))
    if h_sc <= h_p:
        raise beam.STUD_HEIGHT.refuse(_("it must be more than {h_p:eq}.", h_p=h_p))
    f_u = sheet.take("f_u", beam.STUD_F_U)
    gamma_v = sheet.given("gamma_v", 1.25, ONE, _("Partial factor for a stud"))
    sheet.say(
        _(
            "Headed studs with {d:eq}, {h_sc:eq} and {f_u:eq} are welded to the beams through the "
            "deck. A stud fails by shearing off or by crushing the concrete round it; "
            "{gamma_v:eq} for both.",
            d=d,
            h_sc=h_sc,
            f_u=f_u,
            gamma_v=gamma_v,
        )
    )
    h_min = sheet.step(
        "h_sc_min", shortest, MM, _("Least height of a ductile stud"), clause=STUD_RULES
    )
    sheet.check(
        "height",
        h_min,
        h_sc,
        _("Height of a stud"),
        remedy=_("Take taller studs."),
        kind="detailing",
    )
    shank = sheet.step(
        "P_s",
        0.8 * f_u * PI * d**2 / (4 * gamma_v),
        KN,
        _("Resistance of the shank"),
        computed_in=N,
        clause=STUD_RULES,
    )
    alpha = sheet.step(
        "alpha", minimum(0.2 * (h_sc / d + 1), 1), ONE, _("Factor for the stud’s height")
    )
    crushing = 0.29 * alpha * d**2 * sqrt(concrete.f_ck * concrete.E_cm.to(MPA)) / gamma_v
    bearing = sheet.step(
        "P_c",
        crushing,
        KN,
        _("Resistance of the concrete round a stud"),
        computed_in=N,
        clause=STUD_RULES,
    )
    sheet.say(
        _(
            "A stud in a rib across the beam is weaker than one in a solid slab, and two in one "
            "rib are weaker still."
        )
    )

    def in_rib(n_r: int, factor: Text, resistance: Text) -> Value:
        cap = _K_T_CAPS["thin" if deck.t <= 1 else "thick"][n_r - 1]
        by_count = Number(0.7) if n_r == 1 else 0.7 / sqrt(n_r)
        k_t = sheet.step(
            f"k_t_{n_r}",
            minimum(by_count * (b_0 / h_p) * (h_sc / h_p - 1), cap),
            ONE,
            factor,
            clause=STUD_RULES,
        )
        return sheet.step(f"P_Rd_{n_r}", k_t * minimum(shank, bearing), KN, resistance)

    single = in_rib(1, _("Reduction for one stud in a rib"), _("Resistance of a single stud"))
    paired = in_rib(
        2, _("Reduction for two studs in a rib"), _("Resistance of each stud of a pair")
    )
    a = sheet.take("a", slab.EDGE) if sheet.ask(slab.ANCHORED) else None
    return Stud(d, h_sc, (single, paired), a)
