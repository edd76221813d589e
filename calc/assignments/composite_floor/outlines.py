"""Outlines that several figures share, in mm."""

from calc.assignments.composite_floor.model import Deck, SteelBeam
from calc.drawing import Point


def deck_line(deck: Deck, ribs: int) -> list[Point]:
    """The sheet from the middle of a crest at x = 0, with its troughs on y = 0."""
    pitch, h_p, top, bottom = deck.b_s.value, deck.h_p.value, deck.b_t.value / 2, deck.b_b.value / 2
    trough = ((-top, h_p), (-bottom, 0), (bottom, 0), (top, h_p))
    corners = [((rib + 0.5) * pitch + dx, y) for rib in range(ribs) for dx, y in trough]
    return [(0, h_p), *corners, (ribs * pitch, h_p)]


def i_section(steel: SteelBeam) -> list[Point]:
    """With the middle of its top face at the origin."""
    h, t_f, flange, web = steel.h_a.value, steel.t_f.value, steel.b_f.value / 2, steel.t_w.value / 2
    right = [
        (flange, 0),
        (flange, -t_f),
        (web, -t_f),
        (web, t_f - h),
        (flange, t_f - h),
        (flange, -h),
    ]
    return [*right, *((-x, y) for x, y in reversed(right))]
