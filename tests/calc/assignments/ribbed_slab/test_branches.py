"""The cases that no variant reaches. Expected values are worked by hand from the rules."""

from itertools import pairwise

import pytest
from pytest import approx  # noqa: PT013

from calc.text import plain
from calc.worksheet import InputError
from tests.printed import assert_lines_recompute

P = 16.96


def numbers(worksheet):
    assert_lines_recompute(worksheet)
    return {key: value.value for key, value in worksheet.values.items()}


@pytest.mark.parametrize(
    ("cross_ribs", "flange", "cross_rib"),
    [
        (0, P * 1.36**2 / 11, P * 1.36 / 2 * 1.36**2 / 12),
        (1, P * 1.36**2 * (3 * 2.58 - 1.36) / 48 / (1.36 + 2.58), P * 1.36**3 / 12),
        (2, P * 1.72**2 / 48, P * 1.72 * 1.36**2 / 12),
        (
            5,
            P * 0.86**2 * (3 * 1.36 - 0.86) / 48 / (0.86 + 1.36),
            P * 0.86 * (3 * 1.36**2 - 0.86**2) / 24,
        ),
        (7, P * 0.645**2 / 11, P * 0.645 * (3 * 1.36**2 - 0.645**2) / 24),
    ],
)
def test_the_panels_shape_sets_the_moments(design, cross_ribs, flange, cross_rib):
    found = numbers(design(cross_ribs=cross_ribs))
    assert (found["flange.M_Ed"], found["cross_rib.M_Ed"]) == approx((flange, cross_rib), rel=1e-3)


@pytest.mark.parametrize(("cross_ribs", "mark"), [(0, "-200"), (7, "-150")])
def test_a_one_way_mesh_has_its_working_wires_the_short_way(design, cross_ribs, mark):
    worksheet = design(cross_ribs=cross_ribs, mesh_spacing_mm=150)
    lengthwise = next(block.above for block in worksheet.blocks() if hasattr(block, "above"))
    assert plain(lengthwise, "en").endswith(mark)


THIN_FLANGE = {"flange_thickness_mm": 30, "concrete": "C12/15", "slab_height_mm": 300}


def test_the_neutral_axis_in_the_web(design):
    found = numbers(design(**THIN_FLANGE, live_load_kpa=16))
    overhangs = 8.5 * 30 * (found["rib.b_eff"] - 140)
    rest = found["rib.M_Ed"] * 1e6 - overhangs * 255
    block = 270 - (270**2 - 2 * rest / (8.5 * 140)) ** 0.5
    assert found["rib.M_Ed"] > found["rib.M_f"]
    assert found["rib.A_s_req"] == approx((overhangs + 8.5 * 140 * block) / 365, rel=2e-3)


def test_the_steel_does_not_jump_at_the_flanges_moment(design):
    runs = [numbers(design(**THIN_FLANGE, live_load_kpa=14 + step / 20)) for step in range(8)]
    assert {run["rib.M_Ed"] > run["rib.M_f"] for run in runs} == {True, False}
    for lighter, heavier in pairwise(runs):
        assert 1 < heavier["rib.A_s_req"] / lighter["rib.A_s_req"] < 1.006


def test_two_rows_are_taken_at_their_centroid(design):
    found = numbers(design(rib_bar_rows=2))
    # Ø18 with a clear gap of 25 mm, rounded up to 45 between centres.
    assert (found["rib.bar_count"], found["rib.bar_diameter"], found["rib.d"]) == (4, 18, 247.5)
    assert found["shear.rho_l"] == approx(508.9 / 140 / 247.5, rel=1e-3)
    x = found["envelope.x_0"]
    assert 25.44 * x * (5.05 - x) / 2 == approx(found["envelope.M_Rd"], rel=2e-3)


def test_two_rows_are_suggested_where_one_bar_cannot_do(design):
    wide = {"rib_width_mm": 150, "flange_thickness_mm": 80, "concrete": "C30/35"}
    worksheet = design(column_step_m=9, live_load_kpa=26, slab_height_mm=450, **wide)
    assert worksheet.values["rib.M_Ed"].value * 1e6 > 2513 * 365 * 420
    assert (worksheet.values["rib.bar_count"].value, worksheet.ok) == (4, True)


def test_thick_a500c_has_its_lower_strength(design):
    strengths = [
        design(steel="A500C", rib_bar_diameter_mm=size).values["rib.f_yd"].value
        for size in (22, 25)
    ]
    assert strengths == [435, 417]


def test_an_overloaded_slab_fails_and_says_what_to_change(design):
    worksheet = design(slab_height_mm=200, column_step_m=9, live_load_kpa=30)
    assert_lines_recompute(worksheet)
    assert {"rib.compression_zone", "rib.moment", "shear.strut"} <= {
        check.key for check in worksheet.failures
    }
    assert not {"rib.A_s_req", "crack.w_k", "deflection.f"} & set(worksheet.values)
    assert "crack.elastic" in [check.key for check in worksheet.advice]
    assert all(plain(check.remedy, "uk") for check in worksheet.failures)


def test_weak_bars_are_checked_and_never_mended(design):
    worksheet = design(rib_bar_diameter_mm=20)
    assert [check.key for check in worksheet.failures] == ["rib.steel_area", "rib.moment"]
    resolved = worksheet.inputs
    assert (resolved["concrete"].value, resolved["slab_height_mm"].value) == ("C12/15", 300)
    assert resolved["rib_bar_diameter_mm"].suggested == 25


def test_heavy_bars_in_a_narrow_rib_are_said_not_to_fit(design):
    assert "cover_rib.fit" in [check.key for check in design(live_load_kpa=20).advice]
    under_code = design(live_load_kpa=20, profile="code", rib_width_mm=70)
    assert "cover_rib.fit" in [check.key for check in under_code.failures]


@pytest.mark.parametrize(("load", "slope"), [(6, 2.5), (50, 1)])
def test_the_struts_slope_stays_within_its_limits(design, load, slope):
    assert design(live_load_kpa=load).values["shear.cot_theta"].value == slope


def test_with_no_live_load_the_concrete_carries_the_shear(design):
    worksheet = design(live_load_kpa=0)
    found = numbers(worksheet)
    assert worksheet.ok
    assert "shear.cot_theta" not in found
    assert str(found["load.v"]) == "0.0"


def test_every_floor_layer_counts_once(design):
    layers = [{"thickness_mm": 2 + index, "density_kg_m3": 100} for index in range(30)]
    expected = (sum(range(2, 32)) * 0.1 * 1.3 + 100 * 2.5 * 1.1) * 9.81e-3 * 0.95
    assert numbers(design(floor_layers=layers))["load.g"] == approx(expected, rel=1e-3)


def test_under_code_the_rib_grows_to_cover_its_bar(design):
    worksheet = design(profile="code")
    found = numbers(worksheet)
    assert worksheet.ok
    assert not worksheet.advice
    sizes = ("rib.bar_diameter", "slab.rib_a", "slab.rib_bottom", "flange.d")
    assert [found[key] for key in sizes] == [25, 45, 85, 25]
    own = design(profile="code", rib_bar_diameter_mm=32).values
    assert (own["slab.rib_a"].value, own["slab.rib_bottom"].value) == (55, 110)


def test_a_slab_heavier_than_the_guides_100_mm_is_flagged(design):
    assert "load.own_weight" in [check.key for check in design(flange_thickness_mm=100).advice]


def test_under_code_a_low_mesh_fails_over_the_ribs(design):
    worksheet = design(profile="code", flange_a_mm=20)
    assert [check.key for check in worksheet.failures] == ["hogging.moment"]


def test_the_annex_can_be_left_out_and_its_advice_stays(design):
    whole, short = design(), design(further_checks_annex=False)
    assert [chapter.key for chapter in whole.chapters if chapter.is_annex] == ["further"]
    assert not any(chapter.is_annex for chapter in short.chapters)
    assert len(short.sources) == len(whole.sources) - 1
    assert [check.key for check in short.advice] == [check.key for check in whole.advice]


def test_a_span_rounded_down_is_flagged(design):
    assert "rib.span" in [check.key for check in design(rib_span_m=5).advice]


def test_a_span_left_over_from_a_shorter_slab_fails(design):
    worksheet = design(rib_span_m=5.1, column_step_m=6)
    assert [check.key for check in worksheet.failures] == ["rib.span"]
    assert "5.85" in plain(worksheet.notices[0], "en")


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"cross_rib_height_mm": 400}, "cross_rib_height_mm"),
        ({"rib_width_mm": 120, "rib_top_width_mm": 100}, "rib_top_width_mm"),
        ({"slab_height_mm": 150, "flange_thickness_mm": 120}, "slab_height_mm"),
        ({"slabs_per_span": 5, "slab_width_mm": 1500}, "slab_width_mm"),
        ({"slabs_per_span": 12}, "slabs_per_span"),
        ({"stirrup_diameter_mm": 4}, "stirrup_diameter_mm"),
        ({"flange_a_mm": 45}, "flange_a_mm"),
    ],
)
def test_contradictory_sizes_are_refused_at_their_field(design, changes, field):
    with pytest.raises(InputError) as refusal:
        design(**changes)
    assert refusal.value.field == field
