import random

import pytest

from calc.assignments import get_assignment
from tests.calc.assignments.calculators import assert_legible, assert_sound, failures, numbers

SECTION = get_assignment("section")
TEE = {"height_mm": 500, "width_mm": 200, "flange_width_mm": 600, "flange_depth_mm": 80}


def design(norms, **typed):
    return SECTION.run({"task": "design", **typed}, norms)


def test_the_guides_rib_needs_the_guides_steel(norms):
    rib = {"height_mm": 300, "width_mm": 140, "flange_width_mm": 1432, "flange_depth_mm": 50}
    worksheet = design(norms, **rib, a_mm=30, concrete="C12/15", moment_knm=82.71)
    alpha = 82.71e6 / (8.5 * 1432 * 270**2)
    area = 8.5 * 1432 * 270 * (1 - (1 - 2 * alpha) ** 0.5) / 365
    assert numbers(worksheet)["design.A_s_req"] == pytest.approx(area, rel=0.001)
    assert worksheet.ok


def test_compression_steel_as_in_the_textbook(norms):
    worksheet = design(norms, moment_knm=330, a_mm=50, a_compression_mm=40)
    xi = 3.1 / (3.1 + 1.74)
    A_sc = (330e6 - 0.8 * xi * (1 - 0.4 * xi) * 14.5 * 250 * 450**2) / (365 * 410)
    A_s = 0.8 * xi * 14.5 * 250 * 450 / 365 + A_sc
    found = numbers(worksheet)
    assert (found["design.A_sc_req"], found["design.A_s_req"]) == pytest.approx(
        (A_sc, A_s), rel=0.002
    )
    assert worksheet.ok
    assert_legible(worksheet)


@pytest.mark.parametrize("moment", [60, 280, 330, 420, 480, -90, -290])
def test_a_tee_needs_the_same_steel_as_its_outline(norms, moment):
    named = design(norms, **TEE, a_mm=50, moment_knm=moment)
    drawn = design(norms, outline_mm=[[600, 600, 80], [200, 200, 420]], a_mm=50, moment_knm=moment)
    assert numbers(named)["design.A_s_req"] == pytest.approx(
        numbers(drawn)["design.A_s_req"], rel=0.002
    )


@pytest.mark.parametrize("moment", [150, 400, -150, -290])
@pytest.mark.parametrize("shape", ["rectangle", "tee", "i-section", "trapezoid", "outline"])
def test_the_required_areas_carry_just_the_moment(norms, shape, moment):
    typed = {"shape": shape, "moment_knm": moment, "diagram": "block"}
    found = numbers(design(norms, **typed, a_mm=50, a_compression_mm=40))
    h = found["design.h"]
    layers = [(found["design.A_s_req"], h - 50), (found.get("design.A_sc_req"), 40)]
    bars = [{"area_mm2": A, "depth_mm": y if moment > 0 else h - y} for A, y in layers if A]
    carried = numbers(SECTION.run(typed | {"bars": bars}, norms))["section.M_Rd"]
    assert carried == pytest.approx(abs(moment), rel=0.002)


def test_no_jump_where_compression_steel_begins(norms):
    found = [numbers(design(norms, a_mm=50, moment_knm=279.5 + step / 20)) for step in range(10)]
    assert "design.A_sc_req" not in found[0]
    assert found[-1]["design.A_sc_req"] > 0
    areas = [each["design.A_s_req"] for each in found]
    assert max(areas) - min(areas) < 0.003 * areas[0]


@pytest.mark.parametrize("seed", range(30))
def test_the_suggested_bars_pass_their_own_checks(norms, seed):
    draw = random.Random(seed)
    keys = ("shape", "diagram", "concrete")
    typed = {key: draw.choice(SECTION.fields[key].options(norms)).value for key in keys}
    steel = draw.choice(["A240C", "A400C", "A500C"])
    worksheet = design(norms, **typed, steel=steel, moment_knm=draw.randint(-120, 200))
    assert worksheet.ok
    assert not {"detailing.fit", "detailing.least_steel"} & {each.key for each in worksheet.advice}
    assert_sound(SECTION, worksheet, norms)


def test_a_weaker_diagram_is_met_by_compression_steel_not_by_more_tension_steel(norms):
    worksheet = design(norms, shape="i-section", diagram="curvilinear", moment_knm=-310)
    found = numbers(worksheet)
    assert worksheet.ok
    assert not worksheet.advice
    assert found["detailing.A_s_tot"] < 1.3 * found["design.A_s_req"]


def test_heavy_steel_goes_into_two_rows(norms):
    worksheet = design(norms, **TEE, moment_knm=480)
    upper, lower = worksheet.inputs["bars"].value[:2]
    assert lower["count"] == upper["count"]
    assert (lower["depth_mm"] + upper["depth_mm"]) / 2 == numbers(worksheet)["design.d"]


@pytest.mark.parametrize(
    ("typed", "failed"),
    [
        ({"moment_knm": 2000}, "design.most_steel"),
        ({"moment_knm": 330, "a_compression_mm": 260}, "design.compression_steel"),
    ],
)
def test_an_impossible_moment_gets_no_bars(norms, typed, failed):
    worksheet = design(norms, **typed)
    assert failures(worksheet) == [failed]
    assert "bars" not in worksheet.inputs
    assert_legible(worksheet)


def test_own_bars_are_checked_and_not_replaced(norms):
    bars = [{"count": 2, "diameter_mm": 12, "depth_mm": 450}]
    assert failures(design(norms, moment_knm=150, bars=bars)) == ["section.bending"]
