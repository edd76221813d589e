"""The cross frame of a single-storey building with overhead cranes."""

from calc.assignments.assignment import Assignment
from calc.assignments.frame import fields
from calc.assignments.frame.design import calculate
from calc.assignments.frame.pages import PAGES
from calc.assignments.frame.task import VARIANT_FIELDS
from calc.text import _

_COURSE_FIELDS = (
    fields.HEATED,
    fields.RETURN_PERIOD,
    fields.GAMMA_N,
    fields.CONCRETE,
    fields.STEEL,
    fields.DRIVE,
    fields.FOUR_CRANES,
    fields.C_H,
    fields.C_H_ROOF,
    fields.C_D,
)

ASSIGNMENT = Assignment(
    slug="frame",
    title=_("Cross frame"),
    topic=_("Cross frame of a single-storey industrial building with overhead cranes"),
    summary=_(
        "Layout, loads, static analysis and combinations for a precast frame with overhead "
        "cranes, and the reinforcement of its columns."
    ),
    order=30,
    pages=PAGES,
    calculate=calculate,
    example={
        "city": "Луцьк",
        "building_length_m": 60,
        "spans": 2,
        "span_m": 24,
        "column_step_m": 12,
        "height_m": 10.8,
        "crane": "200/50",
    },
    variant_keys=tuple(field.key for field, _place, _column in VARIANT_FIELDS),
    course_keys=tuple(field.key for field in _COURSE_FIELDS),
    key_steps=(
        "layout.H_b",
        "layout.outer.e_3",
        "permanent.g",
        "permanent.N_g",
        "permanent.G_cb",
        "permanent.outer.M_s",
        "snow.N_sn",
        "crane.F_min",
        "crane.sum_y",
        "crane.D_max",
        "crane.D_min",
        "crane.H_k",
        "crane.H_m",
        "wind.w_1",
        "wind.W",
        "analysis.outer.K",
        "analysis.outer.R_Delta",
        "analysis.r_11",
        "analysis.permanent.R_p_1",
        "analysis.crane_1_left.outer.M_3",
        "analysis.wind_left.Delta",
        "analysis.wind_left.R_e_1",
        "analysis.wind_left.outer.M_4",
        "combination.outer.4.several.M_max.M",
        "combination.outer.4.several.M_min.M",
        "reinforcement.outer.lower.A_s_req",
    ),
    amounts=("summary.steel_mass",),
    comparison=("crane.D_max", "summary.steel_mass"),
)
