"""The composite beam in service, with a full shear connection."""

from dataclasses import dataclass

from calc.assignments.composite_floor.loads import GAMMA_POINT, GAMMA_STEEL
from calc.assignments.composite_floor.model import Erection, Floor, Plastic, SteelBeam
from calc.assignments.composite_floor.plastic import PlasticSection, steel_alone
from calc.assignments.composite_floor.sources import EUROCODE_4, STANDARD, standard
from calc.assignments.composite_floor.stress_figures import beam_stresses
from calc.drawing.beam import beam_scheme
from calc.rules.statics import SpanForces, uniform_span
from calc.text import _
from calc.units import KN, KN_PER_M, MM, ONE, N
from calc.worksheet import Clause, Expr, Sheet, Value, minimum

REACTION_FACTORS = (1.15, 1.23)
"""An inner reaction of three or more equal spans, over load × span: permanent and live."""
_ORDINARY_STEEL = 355
"""In stronger steel, a deep neutral axis lets the concrete crush before the steel all yields."""


@dataclass(frozen=True, slots=True)
class Beam:
    erection: Erection
    forces: SpanForces
    section: PlasticSection
    full: Plastic
    beta: Value | None


def design_beam(sheet: Sheet, floor: Floor, erection: Erection) -> Beam:
    sheet = sheet.chapter("beam", _("The composite beam"))
    task, steel, f_cd = floor.task, erection.steel, floor.materials.concrete.f_cd
    sheet.heading(_("Forces in the beam"))
    sheet.say(
        _(
            "At the ultimate limit state the composite section carries the whole load from a "
            "strip as wide as the slab’s span."
        ),
        _(
            "The first inner beam under a continuous slab takes more: up to 1.15 of the permanent "
            "load and 1.23 of the live load."
        )
        if task.continuous
        else "",
    )
    on_all, on_worst = REACTION_FACTORS
    g: Expr = floor.loads.g
    v: Expr = floor.loads.v
    if task.continuous:
        g, v = on_all * g, on_worst * v
    load = (g + v) * task.L
    if 2 * GAMMA_POINT * task.Q_k / task.L_b > v * task.L:
        sheet.say(
            _(
                "The point load is worse than the distributed one. It is replaced by the uniform "
                "load that gives the same greatest moments and reactions."
            )
        )
        load = g * task.L + 2 * GAMMA_POINT * task.Q_k / task.L_b
    q = sheet.step(
        "q",
        task.gamma_n * (load + GAMMA_STEEL * steel.g_a_k),
        KN_PER_M,
        _("Load on the beam in service"),
    )
    forces = uniform_span(sheet, q, task.L_b)
    caption = _("Scheme of the beam and its diagrams")
    sheet.figure(
        "scheme",
        caption,
        lambda: beam_scheme(caption, task.L_b, q, forces.moment, forces.shear),
        intro=_("Figure {number} shows the forces along the beam."),
    )
    sheet.say(
        _(
            "The steel web carries all the shear {source}, so its resistance is the same as at "
            "erection.",
            source=sheet.cite(STANDARD, "5.1.1"),
        )
    )
    sheet.check(
        "shear",
        forces.shear,
        erection.V_Rd,
        _("Shear in the beam in service"),
        remedy=_("Take a thicker web."),
    )

    sheet.heading(_("Plastic moment with a full connection"))
    sheet.say(
        _(
            "By the simplified, plastic method {source}, all the steel is at $f_yd$ and the "
            "compressed concrete at 0.85$f_cd$.",
            source=sheet.cite(STANDARD, "4.2.5"),
        )
    )
    sheet.say(
        _(
            "On each side of the web the slab works over an eighth of the beam’s span, but no "
            "further than halfway to the next beam. Only the concrete above the deck counts."
        )
    )
    b_eff = sheet.step(
        "b_eff",
        2 * minimum(task.L_b.to(MM) / 8, task.L.to(MM) / 2),
        MM,
        _("Effective width of the slab"),
        clause=Clause(EUROCODE_4, "5.4.1.2"),
    )
    N_a, M_pl_a = steel_alone(sheet, steel, steel.t_w, task.f_yd)
    N_c_max = sheet.step(
        "N_c_max",
        0.85 * f_cd * b_eff * floor.slab.h_c,
        KN,
        _("Greatest force in the concrete above the deck"),
        computed_in=N,
    )
    N_cf = sheet.step(
        "N_cf", minimum(N_a, N_c_max), KN, _("Force in the concrete with a full connection")
    )
    section = PlasticSection(steel, steel.t_w, N_a, M_pl_a, task.f_yd, floor.slab, b_eff, f_cd)
    full = section.moment(
        sheet, N_cf, "M_pl_Rd", _("Plastic moment of the composite section"), standard("4.4.1")
    )
    sheet.figure(
        "stresses",
        _("Plastic stresses in the beam with a full connection"),
        lambda: beam_stresses(floor.slab, steel, full),
        intro=_("Figure {number} shows the stresses."),
    )
    beta = (
        _strong_steel_factor(sheet, floor, steel, full)
        if floor.materials.f_y > _ORDINARY_STEEL
        else None
    )
    return Beam(erection, forces, section, full, beta)


def _strong_steel_factor(
    sheet: Sheet, floor: Floor, steel: SteelBeam, full: Plastic
) -> Value | None:
    h = floor.slab.h
    sheet.say(
        _(
            "The steel is of high strength, so a neutral axis deeper than 0.15 of the section "
            "lowers the resistance {source}.",
            source=sheet.cite(STANDARD, "4.4.2"),
        )
    )
    x_pl = h + full.x_a if full.x_a else full.x_c
    xi = sheet.step("xi_pl", x_pl / (h + steel.h_a), ONE, _("Relative depth of the neutral axis"))
    most = sheet.given("xi_pl_max", 0.4, ONE, xi.title)
    sheet.check(
        "axis_depth",
        xi,
        most,
        xi.title,
        remedy=_("Take a thicker slab, stronger concrete or an ordinary steel."),
        kind="detailing",
    )
    if xi <= 0.15:
        return None
    return sheet.step("beta", 1 - 0.6 * (xi - 0.15), ONE, _("Reduction for high-strength steel"))
