import math
import random

import pytest

from calc.assignments import get_assignment
from calc.section import DIAGRAMS, Bilinear, ElasticPlastic, Layer, Section, stack
from calc.worksheet import InputError
from tests.calc.assignments.calculators import assert_legible, assert_sound, failures, numbers
from tests.calc.section.peer import peer_calculator

SECTION = get_assignment("section")
RIB = {
    "outline_mm": [[1432, 1432, 50], [140, 140, 250]],
    "bars": [{"count": 2, "diameter_mm": 25, "depth_mm": 270}],
    "concrete": "C12/15",
    "steel": "A400C",
    "diagram": "bilinear",
    "axial_kn": 0,
}
I_SECTION = {
    "height_mm": 700,
    "width_mm": 120,
    "flange_width_mm": 500,
    "flange_depth_mm": 100,
    "bottom_flange_width_mm": 300,
    "bottom_flange_depth_mm": 140,
}
SHAPES = [
    ({"height_mm": 700, "width_mm": 300}, [(300, 300, 700)]),
    ({"height_mm": 700, "top_width_mm": 400, "bottom_width_mm": 220}, [(400, 220, 700)]),
    (
        {"height_mm": 700, "width_mm": 220, "flange_width_mm": 900, "flange_depth_mm": 80},
        [(900, 900, 80), (220, 220, 620)],
    ),
    (I_SECTION, [(500, 500, 100), (120, 120, 460), (300, 300, 140)]),
]


def layer(count, diameter, depth):
    return {"count": count, "diameter_mm": diameter, "depth_mm": depth}


def test_the_guides_rib(norms):
    worksheet = SECTION.run(RIB, norms)
    found = numbers(worksheet)
    assert (found["section.M_Rd"], found["section.x"]) == pytest.approx((91.46, 31.93), rel=0.002)
    assert worksheet.ok
    assert len(worksheet.charts["curves.curvature"].get().series[0].points) == 50


def test_both_limits_of_the_compression_zone(norms):
    found = numbers(SECTION.run(RIB, norms))
    assert found["limit.xi_R"] == pytest.approx(3.33 / (3.33 + 1.74), abs=1e-4)
    # The older norms' tables give 0.604 for R_b = 13.05 MPa (0.9 of B25), A-III and 500 MPa.
    older = SECTION.run({"f_cd_mpa": 13.05, "sigma_s2_mpa": 500}, norms)
    assert numbers(older)["limit.xi_y"] == pytest.approx(0.604, abs=0.001)


@pytest.mark.parametrize("axial", [-60, 0, 900])
@pytest.mark.parametrize("moment", [40, -40])
@pytest.mark.parametrize(("sizes", "rows"), SHAPES)
def test_each_shape_agrees_with_structuralcodes(norms, sizes, rows, moment, axial):
    bars = [layer(4, 20, 650), {"area_mm2": 600, "depth_mm": 45}]
    worksheet = SECTION.run(sizes | {"bars": bars, "moment_knm": moment, "axial_kn": axial}, norms)
    steel = ElasticPlastic(365, 210_000, 0.025)
    layers = [Layer(400 * math.pi, 650, steel), Layer(600, 45, steel)]
    peer = peer_calculator(Section(stack(rows), Bilinear(14.5, 0.00063, 0.0031), layers))
    expected = peer.calculate_bending_strength(math.pi * (moment < 0), -1000 * axial).m_y / 1e6
    found = numbers(worksheet)
    assert found["section.M_Rd"] == pytest.approx(abs(expected), rel=0.003)
    assert found["section.M_int"] == pytest.approx(abs(expected), rel=0.003)
    assert found["state.M_int"] == pytest.approx(40, abs=0.15)
    assert found["state.C"] - found["state.T"] == pytest.approx(axial, abs=0.5)
    assert_sound(SECTION, worksheet, norms)


def test_the_block_gives_the_textbooks_resistance(norms):
    typed = {"diagram": "block", "bars": [{"area_mm2": 1000, "depth_mm": 450}], "moment_knm": 100}
    worksheet = SECTION.run(typed, norms)
    block = 365 * 1000 / (14.5 * 250)
    assert numbers(worksheet)["section.M_Rd"] == pytest.approx(0.365 * (450 - block / 2), abs=0.06)
    assert "state.x" not in worksheet.values
    assert_legible(worksheet)


def test_thick_a500c_bars_take_the_lower_strength(norms):
    strengths = [
        numbers(SECTION.run({"steel": "А500С", "bars": [layer(2, size, 450)]}, norms))["data.f_yd"]
        for size in (22, 25)
    ]
    assert strengths == [435, 417]


@pytest.mark.parametrize(
    ("forces", "failed"),
    [
        ({"moment_knm": 91.46}, []),
        ({"moment_knm": 91.47}, ["section.bending"]),
        ({"moment_knm": -20}, ["section.bending"]),
        ({"axial_kn": -300, "moment_knm": 5}, ["section.least_moment"]),
        ({"axial_kn": 1250}, ["section.bending"]),
    ],
)
def test_the_verdict_follows_the_interaction_diagram(norms, forces, failed):
    worksheet = SECTION.run(RIB | forces, norms)
    assert failures(worksheet) == failed
    assert ("state.M_int" in worksheet.values) == worksheet.ok


@pytest.mark.parametrize("axial", [1265, -359, 400_000])
def test_no_number_without_equilibrium(norms, axial):
    worksheet = SECTION.run(RIB | {"axial_kn": axial}, norms)
    assert failures(worksheet) == ["section.axial"]
    assert not {"section.M_Rd", "section.x"} & set(worksheet.values)
    assert list(worksheet.charts) == ["curves.interaction"]


@pytest.mark.parametrize("diagram", DIAGRAMS)
@pytest.mark.parametrize("sign", [1, -1])
def test_an_axial_force_at_the_printed_limit(norms, diagram, sign):
    typed = {"bars": [layer(3, 20, 450), layer(3, 20, 50)], "diagram": diagram}
    limit = numbers(SECTION.run(typed | {"axial_kn": sign}, norms))["section.N_Rd"]
    worksheet = SECTION.run(typed | {"axial_kn": sign * limit}, norms)
    assert worksheet.ok
    assert 0 <= numbers(worksheet)["section.M_Rd"] < 1
    assert_legible(worksheet)


@pytest.mark.parametrize(
    "typed",
    [
        {},
        SECTION.example,
        I_SECTION | {"moment_knm": -50},
        {"shape": "trapezoid", "axial_kn": 1500, "moment_knm": 20},
        {"shape": "outline", "bars": [layer(2, 20, 410), layer(2, 20, 370), layer(4, 10, 30)]},
        {"width_mm": 1000, "height_mm": 100},
        {"outline_mm": [[0, 400, 500]]},
    ],
)
def test_figures_are_legible(norms, typed):
    assert_legible(SECTION.run(typed, norms))


@pytest.mark.parametrize(
    ("typed", "field"),
    [
        ({"bars": [layer(2, 20, 495)]}, "bars"),
        ({"bars": [layer(20, 20, 450)]}, "bars"),
        ({"bars": [layer(2, 4, 450)]}, "bars"),
        ({"bars": [{"count": 2, "depth_mm": 450}]}, "bars"),
        ({"bars": [layer(2, 20, 450) | {"area_mm2": 900}]}, "bars"),
        ({"bars": [{"area_mm2": 200_000, "depth_mm": 450}]}, "bars"),
        ({"bars": []}, "bars"),
        ({"outline_mm": [[0, 0, 300]]}, "outline_mm"),
        ({"outline_mm": [[200, 0, 300], [0, 200, 300]]}, "outline_mm"),
        ({"outline_mm": [[200, 200, 10]]}, "outline_mm"),
        ({"flange_width_mm": 100, "width_mm": 200}, "flange_width_mm"),
        ({"flange_depth_mm": 500}, "height_mm"),
        ({"diagram": "curvilinear", "f_cd_mpa": 40}, "f_cd_mpa"),
        ({"task": "design", "axial_kn": 10}, "axial_kn"),
        ({"task": "design", "a_mm": 300}, "a_mm"),
        ({"moment_knm": "inf"}, "moment_knm"),
    ],
)
def test_refusals_name_their_field(norms, typed, field):
    with pytest.raises(InputError) as refusal:
        SECTION.run(typed, norms)
    assert refusal.value.field == field


def extreme_inputs(seed, norms):
    draw = random.Random(seed)
    ranged = [field for field in SECTION.fields.values() if hasattr(field, "low")]
    typed = {each.key: draw.choice([each.low, each.high]) for each in draw.sample(ranged, 3)}
    for key in ("shape", "task", "diagram", "concrete", "steel"):
        typed[key] = draw.choice(SECTION.fields[key].options(norms)).value
    for key in ("moment_knm", "axial_kn")[: 1 if typed["task"] == "design" else 2]:
        typed.setdefault(key, draw.choice([-1, 0, 1]) * 10 ** draw.uniform(-4, 3.5))
    return typed


def test_extreme_inputs_give_a_refusal_or_a_sound_worksheet(norms):
    designed = 0
    for seed in range(80):
        try:
            worksheet = SECTION.run(extreme_inputs(seed, norms), norms)
        except InputError:
            continue
        assert_sound(SECTION, worksheet, norms)
        designed += 1
    assert designed > 35
