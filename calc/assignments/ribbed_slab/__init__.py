"""The precast ribbed floor slab: a module for each chapter of its note."""

from calc.assignments.assignment import Assignment
from calc.assignments.ribbed_slab import further, loads, materials
from calc.assignments.ribbed_slab.detailing import detail
from calc.assignments.ribbed_slab.detailing.inputs import LOOP_OFFSET
from calc.assignments.ribbed_slab.misprints import MISPRINTS
from calc.assignments.ribbed_slab.options import search
from calc.assignments.ribbed_slab.pages import PAGES
from calc.assignments.ribbed_slab.sizes import design_as_suggested
from calc.assignments.ribbed_slab.summary import summarise
from calc.assignments.ribbed_slab.task import PROFILE, VARIANT_FIELDS, state_task
from calc.norms import Norms
from calc.text import _
from calc.worksheet import Sheet


def calculate(sheet: Sheet, norms: Norms) -> None:
    task = state_task(sheet, norms)
    design = design_as_suggested(sheet, task, norms)
    # By the guide the rest is advice, and can refuse only the place of the loops.
    if sheet.has_all_wanted and not task.follows_code and LOOP_OFFSET.key not in sheet.inputs:
        return
    products = detail(sheet, design, norms)
    further.check_further(sheet, design, products, norms)
    summarise(sheet, design)


_COURSE_FIELDS = (
    PROFILE,
    loads.GAMMA_N,
    materials.CONCRETE,
    materials.MAIN_STEEL,
    materials.STIRRUP_STEEL,
    materials.MESH_STEEL,
)

ASSIGNMENT = Assignment(
    slug="ribbed-slab",
    title=_("Ribbed floor slab"),
    topic=_("Design and detailing of a precast reinforced concrete ribbed floor slab"),
    summary=_("The building's layout, the slab's flange and ribs, the note and the drawing."),
    order=0,
    pages=PAGES,
    calculate=calculate,
    example={
        "city": "Харків",
        "column_step_m": 5.2,
        "span_m": 6.0,
        "building_length_m": 52,
        "floors": 5,
        "floor_height_m": 3.6,
        "live_load_kpa": 12,
        "rib_span_m": 5.1,
        "cross_rib_span_m": 1.4,
    },
    variant_keys=tuple(field.key for field in VARIANT_FIELDS),
    course_keys=tuple(field.key for field in _COURSE_FIELDS),
    key_steps=(
        "slab.b_n",
        "slab.h",
        "slab.cross_ribs",
        "load.g",
        "load.v",
        "load.total",
        "flange.l0",
        "flange.M_Ed",
        "flange.A_s_req",
        "flange.bar_diameter",
        "flange.bar_spacing",
        "rib.l0",
        "rib.q",
        "rib.M_Ed",
        "rib.V_Ed_max",
        "rib.b_eff",
        "rib.alpha_m",
        "rib.zeta",
        "rib.A_s_req",
        "rib.bar_diameter",
        "shear.V_Rd_c",
        "shear.cot_theta",
        "shear.V_Ed",
        "shear.intensity",
        "shear.bar_diameter",
        "shear.spacing_support",
        "cross_rib.l0",
        "cross_rib.M_Ed",
        "cross_rib.A_s_req",
        "cross_rib.bar_diameter",
    ),
    misprints=MISPRINTS,
    amounts=("schedule.steel_per_m2", "load.reduced_thickness"),
    comparison=("load.total", "schedule.steel_per_m2"),
    search=search,
)
