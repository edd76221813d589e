"""The whole calculation, chapter by chapter, and the search for the slab and the beam."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice

from calc.assignments.composite_floor.beam import REACTION_FACTORS, Beam, design_beam
from calc.assignments.composite_floor.connection import (
    ANCHORING,
    LAYOUT_FIELDS,
    LAYOUT_OPTIONS,
    LAYOUTS,
    connect,
)
from calc.assignments.composite_floor.deflection import check_deflection
from calc.assignments.composite_floor.deformation import check_by_deformation
from calc.assignments.composite_floor.detailing import check_detailing
from calc.assignments.composite_floor.erection import check_erection
from calc.assignments.composite_floor.fields.beam import SIZES
from calc.assignments.composite_floor.fields.slab import HEIGHT
from calc.assignments.composite_floor.formwork import design_formwork
from calc.assignments.composite_floor.loads import collect_loads
from calc.assignments.composite_floor.materials import describe_materials
from calc.assignments.composite_floor.mesh import design_mesh
from calc.assignments.composite_floor.model import Bars, Connection, Floor, Materials, Task
from calc.assignments.composite_floor.point_load import check_point_load
from calc.assignments.composite_floor.search import Pair, first_passing, passing_pair, trial_of
from calc.assignments.composite_floor.sections import Plates, usual_sections
from calc.assignments.composite_floor.slab import design_strip
from calc.assignments.composite_floor.task import state_task
from calc.norms import Norms
from calc.rules.rounding import round_up
from calc.text import _
from calc.units import MM
from calc.worksheet import Sheet

_STUD_COVER = 15
_ROOM_FOR_BARS = 30
_SLENDEREST_SLAB = 30
_BEAMS_TRIED = 20
_PRACTICAL_BRACES = 2
"""A suggested beam needs braces no closer than this, in m."""


@dataclass(frozen=True, slots=True)
class Design:
    floor: Floor
    beam: Beam
    connection: Connection
    mesh: Bars


def design_floor(sheet: Sheet, norms: Norms) -> Design:
    task = state_task(sheet, norms)
    materials = describe_materials(sheet, norms, task)

    def slab_of(on: Sheet, height: float) -> Floor:
        slab, formwork = design_formwork(on, task, materials, height)
        on.chapter("slab", _("The composite slab"))
        loads = collect_loads(on, task, formwork)
        strip = design_strip(on, norms, task, materials, slab, formwork, loads)
        m_t = check_point_load(on, task, materials, slab, strip)
        return Floor(task, materials, slab, formwork, loads, strip, m_t)

    floor = slab_of(sheet, first_passing(sheet, [HEIGHT], _heights(task, materials), slab_of))

    def beam_of(on: Sheet, plates: Plates) -> tuple[Beam, Connection]:
        beam = design_beam(on, floor, check_erection(on, floor, plates))

        def studs_of(on: Sheet, layout: Pair) -> Connection:
            connection = connect(on, floor, beam, layout)
            check_deflection(on, norms, floor, beam, connection)
            check_detailing(on, floor, beam.erection.steel, connection)
            return connection

        if materials.stud.a:
            return beam, studs_of(on, ANCHORING)
        return beam, studs_of(
            on, passing_pair(on, LAYOUT_FIELDS, LAYOUTS, LAYOUT_OPTIONS, studs_of)
        )

    plates = first_passing(sheet, [SIZES], _beams(sheet, floor), beam_of)
    beam, connection = beam_of(sheet, plates)
    mesh = design_mesh(sheet, floor, connection)
    check_by_deformation(sheet, norms, floor, beam)
    return Design(floor, beam, connection, mesh)


def _heights(task: Task, materials: Materials) -> range:
    """From the thinnest slab that meets the detailing rules and is of usual slenderness."""
    h_p = materials.deck.h_p.value
    above_deck = max(50, materials.cover.value + _ROOM_FOR_BARS, materials.aggregate.value / 0.4)
    thinnest = max(
        90,
        h_p + above_deck,
        h_p / 0.6,
        materials.stud.h_sc.value + _STUD_COVER,
        task.L.to(MM).value / _SLENDEREST_SLAB,
    )
    return range(int(round_up(thinnest, 10)), int(HEIGHT.high) + 1, 10)


def _beams(sheet: Sheet, floor: Floor) -> Iterator[Plates]:
    """The lightest usual sections that can be erected with few braces, then the heaviest."""

    def can_be_erected(plates: Plates) -> bool:
        trial = trial_of(sheet, [SIZES])
        check_erection(trial, floor, plates, _PRACTICAL_BRACES)
        return trial.ok

    sections = usual_sections(floor.materials.f_y.value)
    yield from islice(filter(can_be_erected, _not_too_small(floor, sections)), _BEAMS_TRIED)
    yield sections[-1]


def _not_too_small(floor: Floor, sections: Iterable[Plates]) -> Iterator[Plates]:
    """Saves trials: leaves out what fails even by an estimate that errs in its favour."""
    task, slab, E_a = floor.task, floor.slab, floor.materials.E_a.value
    f_yd, span, h = task.f_yd.value, task.L_b.to(MM).value, slab.h.value
    per_kpa = task.gamma_n.value * task.L.value * span**2 / 8
    casting = floor.formwork.p_m.value * per_kpa
    service = (floor.loads.g.value + floor.loads.v.value) * per_kpa
    on_all, on_worst = REACTION_FACTORS if task.continuous else (1, 1)
    later = on_all * task.g_f_k.value + on_worst * task.v_k.value
    concrete = min(span / 4, task.L.to(MM).value) * slab.h_c.value / floor.materials.n.value

    def may_pass(plates: Plates) -> bool:
        area, inertia, arm = plates.area, plates.inertia, plates.height / 2 + h
        stiffest = inertia + arm**2 * area * concrete / (area + concrete)
        bare, composite = floor.loads.g_slab_k.value / inertia, later / stiffest
        sag = 5 * task.L.value * (bare + composite) * span**4 / (384 * E_a)
        below_axis = plates.height + h - arm * area / (area + concrete)
        stress = task.L.value * span**2 / 8 * (bare * plates.height / 2 + composite * below_axis)
        return (
            2 * inertia / plates.height * f_yd >= casting
            and area * f_yd * arm >= service
            and stress <= floor.materials.f_y.value
            and sag <= span / (200 if span >= 6000 else 150)
        )

    return filter(may_pass, sections)
