"""A composite floor: a slab on profiled decking, on welded beams with headed studs."""

from calc.assignments.assignment import Assignment, Page
from calc.assignments.composite_floor.design import design_floor
from calc.assignments.composite_floor.fields import BY_COURSE, BY_VARIANT, PAGES
from calc.assignments.composite_floor.summary import summarise
from calc.norms import Norms
from calc.text import _
from calc.worksheet import Sheet


def calculate(sheet: Sheet, norms: Norms) -> None:
    summarise(sheet, norms, design_floor(sheet, norms))


ASSIGNMENT = Assignment(
    slug="composite-floor",
    title=_("Composite floor"),
    topic=_("Design of a composite floor on a profiled steel deck"),
    summary=_(
        "A slab on profiled decking and its welded beam with studs, at erection and in service."
    ),
    order=20,
    pages=(
        *PAGES,
        Page("results", _("Results"), (), ("connection.section", "mesh.section")),
    ),
    calculate=calculate,
    example={"variant": "ЛТМ", "end_anchorage": True},
    variant_keys=tuple(field.key for field in BY_VARIANT),
    course_keys=tuple(field.key for field in BY_COURSE),
    key_steps=(
        "stud.P_c",
        "stud.P_Rd_1",
        "formwork.h_red",
        "formwork.delta_s",
        "formwork.M_Ed",
        "loads.g",
        "slab.M_Ed",
        "slab.V_Ed",
        "slab.N_p",
        "slab.M_Rd",
        "hogging.M_Ed",
        "slab.V_l_Rd",
        "shear.V_Rd_c",
        "slab.f",
        "point.b_em",
        "point.V_p_Rd",
        "beam.I_a",
        "erection.M_Ed",
        "beam.M_Ed",
        "beam.b_eff",
        "beam.N_cf",
        "beam.M_pl_Rd",
        "connection.n_f",
        "connection.eta",
        "deflection.I_red",
        "deflection.f",
        "mesh.v_Ed",
    ),
    amounts=("summary.steel_per_m2",),
    comparison=("beam.M_Ed", "summary.steel_per_m2"),
)
