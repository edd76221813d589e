"""Hand calculations to mark."""

from calc.assignments import get_assignment
from calc.marking import Calculation
from calc.text import plain
from calc.worksheet import Inputs

SLAB = get_assignment("ribbed-slab")
EXAMPLE = {
    "city": "Харків",
    "column_step_m": 5.2,
    "span_m": 6.0,
    "building_length_m": 52,
    "floors": 5,
    "floor_height_m": 3.6,
    "live_load_kpa": 12,
}
ROUNDED_EXAMPLE = EXAMPLE | {"rib_span_m": 5.1, "cross_rib_span_m": 1.4}
ONE_SLIP = {
    "load.g": ("3,28", "right"),
    "load.v": ("14,4", "wrong"),
    "load.total": ("17,68", "follows"),
    "rib.q": ("26,52", "follows"),
    "rib.M_Ed": ("86,2", "follows"),
    "rib.V_Ed_max": ("67,6", "follows"),
    "rib.b_eff": ("1430", "right"),
}
"""The rounded example by a student who left γ_n out of the live load."""


def calculation(norms, inputs=ROUNDED_EXAMPLE, assignment=SLAB, **options):
    return Calculation(assignment, Inputs(assignment.parse(inputs, norms)), norms, **options)


def marks(norms, answers, inputs=ROUNDED_EXAMPLE, **options):
    work = calculation(norms, inputs, **options)
    return work.answer(work.read(answers))


def verdicts(norms, answers, inputs=ROUNDED_EXAMPLE, **options):
    return {key: mark.verdict for key, mark in marks(norms, answers, inputs, **options).items()}


def hint(mark):
    return plain(mark.hint, "en")
