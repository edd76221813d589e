from itertools import product

import pytest

from calc.assignments.frame import ASSIGNMENT
from calc.worksheet import Inputs
from tests.calc.assignments.frame.samples import CRANES, LECTURE, numbers


def design(norms, **changes):
    return numbers(ASSIGNMENT.run(LECTURE | changes, norms))


@pytest.mark.parametrize(
    ("key", "expected", "unit"),
    [
        ("snow.S_m", 1.24, "kPa"),
        ("wind.W_windward", 0.553, "kPa"),
        ("wind.W_leeward", 0.4147, "kPa"),
        ("crane.F_min", 95, "kN"),
        ("crane.D_max", 869, "kN"),
        ("crane.D_min", 262, "kN"),
        ("crane.H_k", 60.62, "kN"),
        ("crane.H_c", 31.5, "kN"),
        ("crane.y_1", 0.575, ""),
        ("crane.y_3", 0.9, ""),
        ("crane.y_4", 0.475, ""),
        ("analysis.c", 3.4, ""),
    ],
)
def test_the_lectures_example(key, expected, unit, norms):
    value = ASSIGNMENT.run(LECTURE, norms).values[key]
    assert (value.value, value.unit.en) == (pytest.approx(expected, rel=0.005), unit)


def test_side_forces_are_the_lectures_once_their_slip_is_put_back(norms):
    slipped = ASSIGNMENT.design(Inputs(LECTURE), norms, replaced={"crane.H_k": 85.8})
    forces = [slipped.values[f"crane.H_m_{index}"].value for index in (1, 2, 3)]
    assert forces == pytest.approx([68.19, 41.7, 32.54], rel=0.005)


def test_one_crane_can_push_harder_than_two(norms):
    assert design(norms)["crane.H_m"] == pytest.approx(1.1 * (60.62 + 31.5 * 0.575), rel=1e-3)


@pytest.mark.parametrize(("crane", "step"), list(product(CRANES, (6, 12))))
def test_no_place_of_two_cranes_presses_harder(crane, step, norms):
    values = design(norms, crane=crane, column_step_m=step)
    width, base = values["crane.B_cr"], values["crane.K_cr"]
    wheels = (0, base, width, width + base)
    greatest = max(
        sum(max(1 - abs(wheel - shift / 100) / step, 0) for wheel in wheels)
        for shift in range(1300)
    )
    assert values["crane.sum_y"] == pytest.approx(greatest, rel=1e-3)


def test_the_roof_of_the_lectures_table(norms):
    values = design(norms, slab_weight_kn=2.1 * 36)
    assert (values["permanent.g_k"], values["permanent.g"]) == (2.99, 3.429)
    assert values["permanent.N_g"] == pytest.approx(3.429 * 144 + 1.1 * 160 / 2, rel=1e-3)


def test_walls_crane_beams_and_columns_by_hand(norms):
    values = design(norms, lantern_weight_kn=73)
    expected = {
        "layout.H_t": 4.4,
        "layout.z_w": 7.2,
        "permanent.N_g": 3.381 * 144 + 1.1 * (160 + 73) / 2,
        "permanent.G_cb": 1.1 * (102 + 18),
        "permanent.G_w_b": 12 * (3 * 2.22 + 1.8 * 0.5),
        "permanent.G_w_t": 12 * 2.4 * 2.22,
        "permanent.outer.G_t": 27.5 * 0.5 * 0.6 * 4.4,
        "permanent.outer.G_b": 27.5 * 0.5 * (0.5 * 8.35 + 4 * 0.4 * 0.8),
        "wind.W": (0.553 + 0.4147) * 12 * 3.2,
    }
    assert {key: values[key] for key in expected} == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("years", "snow", "wind"),
    [(5, 0.55, 0.55), (30, 0.895, 0.9), (100, 1.14, 1.14), (500, 1.44, 1.45)],
)
def test_return_period(years, snow, wind, norms):
    values = design(norms, return_period_years=years)
    assert values["snow.S_m"] == pytest.approx(1.24 * snow, rel=1e-3)
    assert values["wind.W_windward"] == pytest.approx(0.553 * wind, rel=1e-3)


def test_mountains_raise_snow_and_wind(norms):
    values = design(norms, altitude_m=800)
    assert (values["snow.C_alt"], values["wind.C_alt"]) == (1.42, 2.2)


def test_wind_grows_above_16_m(norms):
    values = design(norms, height_m=18, girder_depth_m=2)
    assert (values["wind.C_h"], values["wind.C_h_r"]) == (1.675, 1.75)
    assert values["wind.W"] == pytest.approx(0.48 * 1.4 * 0.9 * 1.7125 * 2 * 12, rel=1e-3)


@pytest.mark.parametrize(
    ("length", "heated", "frames"), [(72, True, 7), (84, True, 4), (60, False, 3), (240, True, 6)]
)
def test_the_shortest_temperature_block_is_analysed(length, heated, frames, norms):
    assert design(norms, building_length_m=length, heated=heated)["analysis.m"] == frames
