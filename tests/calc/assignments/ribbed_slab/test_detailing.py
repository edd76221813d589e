"""The products against a hand count for the guide's example, and their rules over a sample."""

import math
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calc.assignments.ribbed_slab import ASSIGNMENT
from calc.assignments.ribbed_slab.products.spacing import spread
from calc.drawing import Circle, Label, Line
from calc.text import plain
from calc.worksheet import InputError
from calc.worksheet.record import Table
from tests.calc.assignments.ribbed_slab.drawing_sheet.samples import variants

# Position: size, length, number in a product, products in the slab. Counted by hand for a slab
# 5160 × 1490 × 300 with three cross ribs.
BY_HAND = {
    1: (4, 5140, 1400 // 200 + 1, 1),
    2: (4, 1440, math.ceil(5100 / 200) + 1, 1),
    3: (25, 5140, 1, 2),
    4: (10, 5140, 1, 2),
    5: (8, 20 + 220 + 20, 2 * 1500 // 150 + math.ceil(2100 / 200) + 1, 2),
    6: (10, 1400, 1, 5),
    7: (6, 1400, 1, 5),
    8: (4, 15 + 135 + 20, math.ceil(1360 / 125) + 1, 5),
    # An eye of π·36, and twice: a neck of 20, 30Ø, and a hook of π·21 + 36.
    9: (12, 1080, 1, 4),
    10: ((8, 70), 130, 1, 4),
    11: ((8, 50), 100, 1, 4),
}


def kilograms(size, length):
    """From the density of steel; only ribbed wire is lighter than its nominal circle."""
    if size == 4:
        return 0.092 * length / 1000
    area = math.prod(size) if isinstance(size, tuple) else math.pi * size**2 / 4
    return area * length * 7.85e-6


def run(norms, **overrides):
    return ASSIGNMENT.run({**ASSIGNMENT.example, **overrides}, norms)


def rows(worksheet, key):
    table = next(each for each in worksheet.blocks() if isinstance(each, Table) and each.key == key)
    return [row.cells for row in table.rows if row.style == "plain"]


def check(worksheet, key):
    return next(each for each in worksheet.checks if each.key == key)


def number(cell):
    return float(plain(cell, "en"))


def test_each_part_of_the_example_is_as_counted_by_hand(norms):
    listed = rows(run(norms), "schedule.products")
    assert [row[0] for row in listed] == list(BY_HAND)
    for position, _label, length, count, one, every in listed:
        size, by_hand_length, by_hand_count, _products = BY_HAND[position]
        assert (number(length), count) == (by_hand_length, by_hand_count)
        assert number(one) == pytest.approx(kilograms(size, by_hand_length), rel=0.004, abs=0.0005)
        assert number(every) == pytest.approx(count * number(one))


def test_the_steel_of_the_example_is_as_summed_by_hand(norms):
    worksheet = run(norms)
    mass = {key: kilograms(size, long) * n * m for key, (size, long, n, m) in BY_HAND.items()}
    expected = {
        ("A240C", "Ø6"): mass[7],
        ("A240C", "Ø8"): mass[5],
        ("A240C", "Ø10"): mass[4],
        ("A400C", "Ø10"): mass[6],
        ("A400C", "Ø25"): mass[3],
        ("Bp-I", "Ø4"): mass[1] + mass[2] + mass[8],
        ("A240C", "Ø12"): mass[9],
        ("S245", "–8"): mass[10] + mass[11],
    }
    printed = {
        (plain(steel, "en"), plain(size, "en")): number(kg)
        for steel, size, kg in rows(worksheet, "schedule.steel")
    }
    assert printed == pytest.approx(expected, rel=0.005)
    values = {key: value.value for key, value in worksheet.values.items()}
    assert values["schedule.steel_mass"] == pytest.approx(sum(printed.values()))
    per_m2 = sum(mass.values()) / (5.16 * 1.49)
    assert values["schedule.steel_per_m2"] == pytest.approx(per_m2, rel=0.003)


def test_the_slab_weighs_what_its_drawn_shape_does(norms):
    flange, ribs = 1.46 * 0.05 * 5.16, 2 * 0.085 * 0.25 * 5.16
    # The ribs' inner faces are 1260 apart under the flange, and 1314 at a cross rib's soffit.
    cross_ribs = 5 * 0.1 * 0.15 * (1.26 + 1.314) / 2
    mass = run(norms).values["schedule.mass"].value
    assert mass == pytest.approx(2500 * (flange + ribs + cross_ribs), rel=0.005)


@given(
    length=st.integers(400, 12000),
    pitch=st.integers(50, 500),
    dense=st.integers(50, 500),
    spaces=st.integers(0, 60),
)
def test_spacings_add_up_and_none_is_wider_than_designed(length, pitch, dense, spaces):
    dense = min(dense, pitch)
    spacing = spread(length, pitch, spaces * dense, dense)
    places = spacing.places
    assert spacing.length == pytest.approx(length)
    assert len(places) == spacing.bars
    assert 20 <= places[0] <= 25
    assert 20 <= round(length - places[-1], 6) <= 25
    for near, far in pairwise(places):
        in_a_zone = min(near - places[0], places[-1] - far) < spaces * dense - 1e-6
        assert far - near <= (dense if in_a_zone else pitch) + 1e-6
        assert far - near >= 30


def test_suggested_products_fit_and_their_loops_hold(norms):
    for typed in variants(25):
        worksheet = ASSIGNMENT.run(typed, norms)
        for key in ("schedule.fit", "schedule.loops"):
            assert check(worksheet, key).ok, typed
            assert check(worksheet, key).required == (typed["profile"] == "code")


@pytest.mark.parametrize(
    ("overrides", "clearance"),
    [
        # The stirrup's foot, 10 mm up. The bar is at 711, between faces at 679.6 and 743.2.
        (
            {"rib_width_mm": 60, "rib_bar_diameter_mm": 40, "stirrup_diameter_mm": 12},
            711 - 20 - 12 - 683.2,
        ),
        (
            {
                "cross_rib_a_mm": 20,
                "cross_rib_width_mm": 60,
                "cross_rib_bar_diameter_mm": 28,
                "cross_rib_stirrup_diameter_mm": 12,
            },
            4,
        ),
        ({"flange_a_mm": 10, "mesh_steel": "B500", "mesh_diameter_mm": 8}, 2),
    ],
)
def test_steel_that_does_not_fit_is_reported(norms, overrides, clearance):
    fit = check(run(norms, **overrides), "schedule.fit")
    assert not fit.ok
    assert fit.capacity.value == pytest.approx(clearance)


def test_under_the_code_every_drawn_main_bar_has_its_side_cover(norms):
    for index, typed in enumerate(variants(30, seed=3)):
        worksheet = ASSIGNMENT.run(
            {**typed, "profile": "code", "rib_bar_rows": 1 + index % 2}, norms
        )
        given = {key: each.value for key, each in worksheet.inputs.items()}
        views = worksheet.drawing_sheet.get().views
        detail = next(view for view in views if "Detail 1" in str(_headings(view)))
        outline = next(shape for shape in detail.shapes if isinstance(shape, Line)).points
        haunch, inner, outer, edge = outline[1:5]
        radius = given["rib_bar_diameter_mm"] / 2
        dots = [shape for shape in detail.shapes if isinstance(shape, Circle)]
        for y, z in (dot.centre for dot in dots[-1 - int(given["rib_bar_rows"]) : -1]):
            left, right = (
                a[0] + (b[0] - a[0]) * z / b[1] for a, b in ((inner, haunch), (outer, edge))
            )
            assert min(y - left, right - y) - radius >= worksheet.values["cover_rib.c_nom"].value, (
                typed
            )


def _headings(view):
    return [plain(shape.text, "en") for shape in view.shapes if isinstance(shape, Label)]


def test_a_thin_loop_is_checked_and_not_corrected(norms):
    loops = check(run(norms, loop_diameter_mm=10), "schedule.loops")
    assert (loops.ok, loops.capacity.value) == (False, 700)
    assert loops.demand.value == pytest.approx(1.4 * 1730 / 3, rel=0.005)


def test_loops_that_would_meet_are_refused(norms):
    with pytest.raises(InputError) as refusal:
        run(norms, loop_offset_mm=2500)
    assert refusal.value.field == "loop_offset_mm"


def test_two_rows_are_both_listed_and_both_reach_the_upright(norms):
    worksheet = run(norms, rib_bar_rows=2, rib_bar_diameter_mm=18)
    assert rows(worksheet, "schedule.products")[2][3] == 2
    assert 8 + worksheet.values["schedule.upright_height"].value >= 30 + (18 + 25) + 18 / 2
