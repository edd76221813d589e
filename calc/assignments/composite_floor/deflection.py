"""The beam's deflection, stage by stage."""

from calc.assignments.composite_floor.beam import REACTION_FACTORS, Beam
from calc.assignments.composite_floor.model import Connection, Floor, SteelBeam
from calc.assignments.composite_floor.sources import STANDARD
from calc.assignments.composite_floor.stiffness import (
    allowed_deflection,
    transformed_section,
    uniform_deflection,
)
from calc.norms import Norms
from calc.text import _
from calc.units import KN, KN_PER_M, MM, MM4, MPA, ONE, N
from calc.worksheet import Sheet, Value, minimum, total

_SHRINKAGE = 0.000325


def check_deflection(
    sheet: Sheet, norms: Norms, floor: Floor, beam: Beam, connection: Connection
) -> None:
    sheet = sheet.scope("deflection")
    sheet.heading(_("Deflection of the beam"))
    task, slab, steel, E_a = floor.task, floor.slab, beam.erection.steel, floor.materials.E_a
    sheet.say(
        _(
            "The bare steel beam bends under the weight of the slab, and the composite beam under "
            "all that comes later. The beam has no camber."
        )
    )
    q_1 = sheet.step(
        "q_1",
        floor.loads.g_slab_k * task.L + steel.g_a_k,
        KN_PER_M,
        _("Characteristic load on the bare beam"),
    )
    f_1 = sheet.step(
        "f_1",
        uniform_deflection(q_1, task.L_b, E_a, steel.I_a.to(MM4)),
        MM,
        _("Deflection of the bare beam"),
    )
    on_all, on_worst = REACTION_FACTORS
    later = on_all * task.g_f_k + on_worst * task.v_k if task.continuous else task.g_f_k + task.v_k
    q_2 = sheet.step(
        "q_2", later * task.L, KN_PER_M, _("Characteristic load on the composite beam")
    )
    z_a = sheet.step("z_a", slab.h + 0.5 * steel.h_a, MM, _("Depth of the steel’s centroid"))
    x, I_red = transformed_section(
        sheet, floor.materials.n, beam.section.b_eff, slab.h_c, steel.A_a, steel.I_a, z_a
    )
    f_2 = sheet.step(
        "f_2",
        uniform_deflection(q_2, task.L_b, E_a, I_red.to(MM4)),
        MM,
        _("Deflection of the composite beam"),
    )
    _check_elastic(sheet, floor, steel, (q_1, q_2), x, I_red)
    parts = [f_1, f_2]

    source = sheet.cite(STANDARD, "6.3.4")
    if connection.eta >= 0.5 and floor.materials.deck.h_p <= 80:
        sheet.say(
            _(
                "The connection is at least half of a full one and the ribs are at most 80 mm "
                "high, so slip is neglected {source}.",
                source=source,
            )
        )
    else:
        sheet.say(
            _(
                "With less than half of a full connection, or ribs over 80 mm high, slip cannot "
                "be neglected {source}. It is estimated from the bare beam’s deflection and the "
                "share of studs that is missing.",
                source=source,
            )
        )
        slip = 0.5 * (1 - connection.eta) * (I_red / steel.I_a - 1) * f_2
        parts.append(sheet.step("f_slip", slip, MM, _("Deflection from slip"), symbol="f_η"))

    parts += _shrinkage(sheet, floor, beam, x, I_red)
    f = sheet.step("f", total(parts), MM, _("Whole deflection"))
    sheet.check(
        "total",
        f,
        allowed_deflection(sheet, norms, task.L_b),
        _("Deflection of the beam"),
        remedy=_("Take a deeper beam, or set the beams closer."),
        kind="service",
    )


def _check_elastic(
    sheet: Sheet, floor: Floor, steel: SteelBeam, loads: tuple[Value, Value], x: Value, I_red: Value
) -> None:
    sheet.say(
        _(
            "These deflections are elastic, so the steel must not yield under the "
            "characteristic loads. The stresses of the two stages add up in the bottom "
            "flange."
        )
    )
    bare, composite = loads
    below_axis = floor.slab.h + steel.h_a - x
    per_moment = bare * steel.h_a / (2 * steel.I_a.to(MM4)) + composite * below_axis / I_red.to(MM4)
    title = _("Stress in the bottom flange in service")
    sheet.check(
        "elastic",
        sheet.step("sigma_a", floor.task.L_b.to(MM) ** 2 / 8 * per_moment, MPA, title),
        floor.materials.f_y,
        _("Elastic behaviour of the beam in service"),
        remedy=_("Take a deeper beam, or one with heavier flanges."),
        kind="service",
    )


def _shrinkage(sheet: Sheet, floor: Floor, beam: Beam, x: Value, I_red: Value) -> list[Value]:
    """The deflection from shrinkage, where it counts."""
    slab, span, E_a = floor.slab, floor.task.L_b.to(MM), floor.materials.E_a
    ratio = sheet.step(
        "slenderness",
        span / (slab.h + beam.erection.steel.h_a),
        ONE,
        _("Span over the overall depth"),
        symbol="λ_L",
    )
    source = sheet.cite(STANDARD, "6.3.5")
    if ratio <= 20:
        sheet.say(_("It does not exceed 20, so shrinkage is neglected {source}.", source=source))
        return []
    eps_cs = sheet.given("eps_cs", _SHRINKAGE, ONE, _("Shrinkage strain"), origin="table")
    sheet.say(
        _(
            "It exceeds 20, so shrinkage counts {source}; in a dry room {eps_cs:eq}.",
            source=source,
            eps_cs=eps_cs,
        )
    )
    depth = sheet.step("h_cs", minimum(slab.h_c, x), MM, _("Depth of the uncracked concrete"))
    N_cs = sheet.step(
        "N_cs",
        eps_cs * E_a * beam.section.b_eff * depth / floor.materials.n,
        KN,
        _("Force of restrained shrinkage"),
        computed_in=N,
    )
    sag = N_cs.to(N) * (x - 0.5 * depth) * span**2 / (8 * E_a * I_red.to(MM4))
    return [sheet.step("f_cs", sag, MM, _("Deflection from shrinkage"))]
