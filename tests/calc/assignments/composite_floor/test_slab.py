import math
from itertools import product

import numpy as np
import pytest

from calc.assignments.composite_floor import point_load, slab
from calc.assignments.composite_floor.beam import REACTION_FACTORS
from tests.calc.assignments.composite_floor import fibres
from tests.calc.assignments.composite_floor.samples import BRANCHES, design, failures, numbers

BLOCK = 0.85 * 17


def trapezoid_deck(h, t):
    """A metre of deck 60 mm high at a pitch of 200, with flanges 80 wide, as fibres."""
    web = 2 * t * math.hypot(60, 20) / 60
    parts = (
        fibres.fibres(h - 60 - t / 2, h - 60 + t / 2, 5 * 80),
        fibres.fibres(h - 60, h, 5 * web),
        fibres.fibres(h - t / 2, h + t / 2, 5 * 80),
    )
    return tuple(np.concatenate(each) for each in zip(*parts, strict=True))


@pytest.mark.parametrize(
    ("in_deck", "h", "t", "f_yd", "tolerance"),
    # Within the deck, the standard's formula is itself a straight-line approximation.
    [
        (False, 130, 0.9, 280, 0.001),
        (False, 110, 1.2, 320, 0.001),
        (True, 110, 2, 350, 0.02),
        (True, 100, 2, 450, 0.02),
    ],
)
def test_sagging_agrees_with_fibres(norms, in_deck, h, t, f_yd, tolerance):
    depths, areas = deck = trapezoid_deck(h, t)
    modulus = (areas * abs(depths - (h - 30))).sum() / 1e3
    got = numbers(
        design(
            norms,
            slab_height_mm=h,
            deck_area_mm2=areas.sum(),
            deck_f_yd_mpa=f_yd,
            deck_plastic_modulus_cm3=modulus,
        )
    )
    expected = fibres.plastic_moment(fibres.fibres(0, h - 60, 1000), BLOCK, deck, f_yd)
    assert ("slab.M_pr" in got) == in_deck
    assert got["slab.M_Rd"] == pytest.approx(expected, rel=tolerance)


def test_sagging_has_no_jump_as_the_axis_enters_the_deck(norms):
    balanced = BLOCK * 70_000 / 280
    above, inside = (
        numbers(
            design(
                norms, deck_area_mm2=balanced + step, deck_centroid_mm=25, deck_plastic_axis_mm=15
            )
        )
        for step in (-6, 6)
    )
    assert "slab.M_pr" in inside
    assert "slab.M_pr" not in above
    assert inside["slab.M_Rd"] == pytest.approx(above["slab.M_Rd"], rel=2e-3)


def test_hogging_agrees_with_fibres(norms):
    got = numbers(
        design(norms, slab_continuous=True, top_bar_diameter_mm=8, top_bar_spacing_mm=125)
    )
    # Upside down: the ribs, 400 mm in a metre, over bars 106 mm from the soffit.
    bars = fibres.fibres(105.5, 106.5, 8 * math.pi * 16)
    assert got["hogging.M_Rd"] == pytest.approx(
        fibres.plastic_moment(fibres.fibres(0, 60, 400), BLOCK, bars, 365), rel=1e-3
    )


def support_moments(count, left_terms, right_terms):
    """By the three-moment equation, for equal spans of 1; hogging is positive."""
    matrix = 4 * np.eye(count - 1) + np.eye(count - 1, k=1) + np.eye(count - 1, k=-1)
    inner = np.linalg.solve(matrix, np.add(right_terms[:-1], left_terms[1:]))
    return np.concatenate(([0], inner, [0]))


def envelope(patterns):
    found = []
    for loads in map(np.array, patterns):
        moments = support_moments(len(loads), loads / 4, loads / 4)
        left = loads / 2 - np.diff(moments)
        right = loads - left
        span = (left**2 / 2 - moments[:-1])[loads > 0].max()
        found.append((span, moments.max(), max(*left, *right), (right[:-1] + left[1:]).max()))
    return np.max(found, axis=0)


def test_the_continuous_factors_cover_the_three_moment_equation():
    counts = range(3, 9)
    on_all = envelope([1] * count for count in counts)
    on_worst = envelope(
        each for count in counts for each in product((0, 1), repeat=count) if any(each)
    )
    factors = np.array(
        [slab.SPAN_FACTORS, slab.SUPPORT_FACTORS, slab.SHEAR_FACTORS, REACTION_FACTORS]
    )
    ratios = factors / np.transpose([on_all, on_worst])
    assert ratios.min() > 1 - 1e-9
    assert ratios.max() < 1.01

    a = 1 / math.sqrt(3)
    under_force = max(
        support_moments(n, [0] * n, [a * (1 - a**2)] + [0] * (n - 1)).max() for n in counts
    )
    assert 1 <= point_load.SUPPORT_FACTOR / under_force < 1.01


@pytest.mark.parametrize(("span", "side"), [(2, 500), (3, 100), (5, 50)])
def test_hogging_covers_every_place_of_the_point_load(norms, span, side):
    inputs = {"slab_span_m": span, "point_load_side_mm": side, "screed_mm": 0}
    got = numbers(design(norms, slab_continuous=True, **inputs))
    worst = 0
    for count, a in product((3, 4, 6), np.linspace(0.02, 0.98, 49)):
        for loaded, spread in ((0, 2), (1, 1.33)):
            at_right, at_left = np.zeros(count), np.zeros(count)
            at_right[loaded], at_left[loaded] = a * (1 - a**2), a * (1 - a) * (2 - a)
            width = got["point.b_m"] / 1000 + spread * span * a * (1 - a)
            worst = max(worst, support_moments(count, at_left, at_right).max() * span / width)
    from_force = got["point.M_Ed_sup"] - 0.108 * got["slab.g_d"] * span**2
    assert 1 <= from_force / (got["point.Q_d"] * worst) < 1.3


def test_the_mesh_takes_the_hogging_past_the_top_bars(norms):
    got = numbers(design(norms, slab_continuous=True))
    g, v, worst = got["slab.g_d"], got["slab.v_d"], 0
    x = np.linspace(0.3, 0.7, 5)[:, None]
    for count in range(3, 7):
        for pattern in product((0, 1), repeat=count):
            loads = g + v * np.array(pattern)
            ends = support_moments(count, loads / 4, loads / 4)
            worst = max(worst, (ends[:-1] * (1 - x) + ends[1:] * x - loads * x * (1 - x) / 2).max())
    assert got["mesh_hogging.M_Ed"] == pytest.approx(worst * 3**2, rel=1e-3)
    light = {"mesh_diameter_mm": 6, "mesh_spacing_mm": 250, "live_load_kpa": 12}
    assert "mesh_hogging.bending" in failures(design(norms, slab_continuous=True, **light))


def test_formwork_by_hand(norms):
    got = numbers(design(norms))
    weight = 26 * 0.1 + 78.5 * 1185e-6
    assert got["formwork.props"] == 1
    assert got["formwork.delta_s"] == pytest.approx(
        5 * weight * 1500**4 / (384 * 206e3 * 70e4), rel=1e-3
    )
    assert got["formwork.M_Ed"] == pytest.approx(
        (1.1 * 2.6 + 1.05 * 0.093 + 1.3 * 1.5) * 1.5**2 / 8, rel=1e-3
    )
    assert {"formwork.deflection", "formwork.bending"} <= failures(design(norms, props=0))


def test_the_concrete_in_a_deep_sag_stays_on_the_floor(norms):
    got = numbers(design(norms, BRANCHES["ponding"]))
    assert got["formwork.delta_s"] > 13
    assert got["loads.g_c_k"] == pytest.approx(
        25 * (100 + 0.7 * got["formwork.delta_s"]) / 1e3, rel=1e-3
    )


@pytest.mark.parametrize("anchored", [False, True])
def test_partial_connection_finds_the_worst_section(norms, anchored):
    worksheet = design(
        norms, shear_method="partial", end_anchorage=anchored, deck_plastic_axis_mm=36
    )
    q, N_p, M_pa = numbers(worksheet)["slab.q"], 1185 * 280, 26e3 * 280
    x = np.arange(1, 1501)
    anchor = 5 * (20.9 + 40) * 0.9 * 280 * anchored
    N_c = np.minimum(0.2 * 1000 * x + anchor, N_p)
    M_Rd = (
        N_c * (130 - N_c / BLOCK / 2000 - 36 + 6 * N_c / N_p)
        + np.minimum(1.25 * (1 - N_c / N_p), 1) * M_pa
    )
    check = next(each for each in worksheet.checks if each.key == "slab.longitudinal_shear")
    assert check.demand.value / check.capacity.value == pytest.approx(
        (q * x * (3000 - x) / 2 / M_Rd).max(), rel=2e-3
    )


def test_a_continuous_slab_has_a_shorter_shear_span(norms):
    assert numbers(design(norms, slab_continuous=True))["slab.L_s"] == 0.9 * 3000 / 4


def test_point_load_by_hand(norms):
    got = numbers(design(norms))
    assert got["point.b_m"] == 100 + 2 * (70 + 30)
    assert got["point.b_em"] == pytest.approx(0.3 + 2 * 1.5 * (1 - 1.5 / 3))
    assert got["point.b_ev"] == pytest.approx(0.3 + 0.15 * (1 - 0.15 / 3))
    assert got["point.c_p"] == pytest.approx(
        2 * math.pi * 70 + 2 * 160 + 2 * (160 + 2 * 100 - 2 * 70), rel=1e-3
    )
    assert "point.M_t" not in got
    assert numbers(design(norms, point_load_kn=10))["point.M_t"] == pytest.approx(
        12 * 1.5 / 8 / 1.8
    )
    assert "point.punching" in failures(design(norms, point_load_kn=45))


def test_vertical_shear_by_hand(norms):
    stress = 0.18 / 1.3 * 2 * (100 * 360 / 50_000 * 22) ** (1 / 3)
    assert numbers(design(norms))["shear.V_Rd_c"] == pytest.approx(stress * 50, rel=1e-3)


@pytest.mark.parametrize(("props", "share"), [(0, 0.002), (1, 0.004)])
def test_crack_steel_doubles_with_props(norms, props, share):
    assert numbers(design(norms, props=props))["mesh.A_s_min"] == pytest.approx(share * 70_000)


@pytest.mark.parametrize(
    ("width", "diameter", "spacing", "stress"),
    [(0.4, 10, 250, 320), (0.3, 16, 100, 320), (0.2, 16, 250, 160)],
)
def test_cracks_are_limited_by_diameter_or_spacing(norms, width, diameter, spacing, stress):
    bars = {"top_bar_diameter_mm": diameter, "top_bar_spacing_mm": spacing}
    got = numbers(design(norms, slab_continuous=True, crack_width_mm=width, **bars))
    assert got["hogging.sigma_s_max"] == stress
