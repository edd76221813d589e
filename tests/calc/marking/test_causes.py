"""Each wrong answer is the slip itself, worked out from the guide's example."""

import pytest

from calc.assignments import get_assignment
from tests.calc.marking.hand import EXAMPLE, ROUNDED_EXAMPLE, hint, marks

SLIPS = [
    ("rib.A_s_req", "8,82", "unit", "looks like cm²"),
    ("rib.M_Ed", "82710", "unit", "looks like N·m"),
    ("rib.b_eff", "1,43", "unit", "looks like m."),
    ("rib.alpha_m", "0,000093", "unit", "power of ten"),
    ("load.v", "12 · 1,2", "factor", "γ_n"),
    ("load.v", "12 · 0,95", "factor", "γ_f"),
    ("load.v", "12", "factor", "γ_f, γ_n"),
    ("load.g", "(0,229 + 0,353) · 1,3 + 2,45 · 1,1", "factor", "γ_n"),
    ("load.g", "(0,229 + 0,353 + 2,45) · 0,95", "factor", "γ_f"),
    ("rib.alpha_m", "82,71e6 / (8,5 · 1432 · 300²)", "mix-up", "h for d"),
    ("rib.alpha_m", "82,71e6 / (8,5 · 140 · 270²)", "mix-up", "b_w for b_eff"),
    ("rib.alpha_m", "82,71e6 / (11 · 1432 · 270²)", "mix-up", "f_ck for f_cd"),
    ("rib.A_s_req", "82,71e6 / (365 · 0,951 · 300)", "mix-up", "h for d"),
    ("rib.l0", "5,2", "mix-up", "l for l_0"),
    ("rib.M_Ed", "25,44 · 5,2² / 8", "mix-up", "l for l_0"),
    ("rib.M_Ed", "25,44 · 5,1 / 8", "power", "square"),
    ("rib.zeta", "0,5 · (1 + (1 − 2 · 0,0932))", "power", "root"),
    ("shear.intensity", "49400 / (243 · 170 · 2,5)", "factor", "number of the formula"),
    ("shear.V_Rd_c", "0,18/1,3 · 1,861 · (2,593 · 11)^(1/3) · 37,8", "limit", "ρ_l"),
    ("load.total", "13,68", "term", "term with g"),
    ("rib.V_Ed_max", "84,67", "misprint", "worked example"),
    ("rib.M_Ed", "-82,7", "sign", "sign"),
    ("rib.M_Ed", "47,3", "unknown", "too low"),
]


@pytest.mark.parametrize(("key", "typed", "cause", "words"), SLIPS)
def test_the_likely_cause(norms, key, typed, cause, words):
    mark = marks(norms, {key: typed})[key]
    assert (mark.verdict, mark.cause) == ("wrong", cause), hint(mark)
    assert words in hint(mark)


def test_a_misprinted_table_cell(norms):
    inputs = ROUNDED_EXAMPLE | {"concrete": "C35/45", "steel": "A500C"}
    assert "table A.3" in hint(marks(norms, {"rib.xi_R": 0.53}, inputs)["rib.xi_R"])


def test_a_span_that_was_rounded_but_not_entered(norms):
    assert "rounded l_0" in hint(marks(norms, {"cross_rib.M_Ed": 3.57}, EXAMPLE)["cross_rib.M_Ed"])


def test_a_cause_is_found_on_top_of_an_earlier_slip(norms):
    mark = marks(norms, {"load.v": 14.4, "rib.M_Ed": "26,52 · 5,1 / 8"})["rib.M_Ed"]
    assert mark.cause == "power"


def test_an_answer_built_on_an_absurd_one_points_back_to_it(norms):
    assert "Your v " in hint(marks(norms, {"load.v": 1, "rib.q": 6.42})["rib.q"])


def test_other_assignments_get_causes_too(norms):
    floor = get_assignment("composite-floor")
    values = floor.run({}, norms).values
    without_square = values["beam.q"].value * values["beam.M_Ed"].formula.left.right.left.value / 8
    assert marks(norms, {"beam.M_Ed": without_square}, {}, assignment=floor)["beam.M_Ed"].cause == (
        "power"
    )
