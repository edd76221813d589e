from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calc.drawing import Box, Polygon
from calc.drawing.frame import TitleBlock, framed
from calc.drawing.geometry import hatch_strokes
from calc.drawing.packing import pack, spread
from calc.drawing.plot import round_ticks

ROOM, TAKEN, GAP = Box(0, 0, 400, 280), Box(250, 0, 400, 60), 3


@given(st.lists(st.tuples(st.floats(5, 150), st.floats(5, 90)), min_size=1, max_size=4))
def test_packed_boxes_keep_their_size_their_gaps_and_the_room(sizes):
    places = pack([Box(0, 0, *size) for size in sizes], ROOM, [TAKEN], GAP)
    for axis in "xy":
        places = spread(places, ROOM, [TAKEN], GAP, axis)
    for place, size in zip(places, sizes, strict=True):
        assert (place.width, place.height) == pytest.approx(size)
        assert ROOM.holds(place.grown(-1e-4))
    for first, second in combinations([*places, TAKEN], 2):
        assert not first.grown(GAP - 1e-4).overlaps(second)


def test_a_box_with_no_room_is_reported():
    assert pack([Box(0, 0, 300, 250)], ROOM, [TAKEN], GAP) is None


def test_the_frame_and_title_block_have_the_standard_sizes():
    frame, block = (
        Box.around(map(view.to_paper, shape.points))
        for view in framed("A3", TitleBlock(*"abcdefgh")).views
        for shape in view.shapes
        if isinstance(shape, Polygon)
    )
    assert frame == (20, 5, 415, 292)
    assert block == (415 - 185, 5, 415, 5 + 55)


def test_hatching_skips_the_hollow_of_a_channel():
    channel = [(0, 0), (2, 0), (2, 8), (8, 8), (8, 0), (10, 0), (10, 10), (0, 10)]
    inked = sum(abs(b[0] - a[0]) * 2**0.5 for a, b in hatch_strokes(channel, 45, 0.05))
    assert inked * 0.05 == pytest.approx(10 * 10 - 6 * 8, rel=0.01)


@pytest.mark.parametrize(
    ("numbers", "ticks"),
    [([82.7], [0, 20, 40, 60, 80, 100]), ([-0.3, 0.25], [-0.4, -0.2, 0, 0.2, 0.4])],
)
def test_ticks_are_round_and_take_in_zero(numbers, ticks):
    assert round_ticks(numbers, 5) == ticks
