"""Picks the scales and places the views.

The long views stand in the left column, one over another; the sections and details in the middle
one; and the tables and notes over the title block.
"""

import math
from collections.abc import Callable, Iterator
from functools import cache
from itertools import product
from typing import NamedTuple, TypeAlias

from calc.assignments.ribbed_slab.drawing_sheet import (
    formwork_views,
    product_views,
    reinforcement_views,
    schedules,
    wording,
)
from calc.assignments.ribbed_slab.drawing_sheet.drafting import Style
from calc.assignments.ribbed_slab.model import Design
from calc.assignments.ribbed_slab.products.assembly import Assembly
from calc.drawing import Box, Canvas, Drawing, Group, stacked
from calc.drawing.frame import BLOCK_HEIGHT, BLOCK_WIDTH, PAPERS, frame_box, framed
from calc.drawing.packing import SCALES, fill, fits
from calc.drawing.tables import numbered_notes

ViewOf: TypeAlias = Callable[[Assembly, Style, float], Canvas]
Columns: TypeAlias = tuple[list[Group], list[Group]]

_STYLES = {"A2": Style(text=2.5, title=3.5), "A3": Style(text=1.8, title=2.5)}
_TABLE_ROWS = {"A2": 8, "A3": 5}
_MARGIN = 3
_ALONG = (
    formwork_views.side_view,
    formwork_views.plan,
    formwork_views.long_section,
    reinforcement_views.scheme,
    product_views.long_cage,
)
_ACROSS = (formwork_views.cross_section, reinforcement_views.cross_section)
_DETAILS = (reinforcement_views.rib_detail, reinforcement_views.support_detail)


class _Scales(NamedTuple):
    along: float
    mesh: float
    across: float
    detail: float


def draw_sheet(design: Design, assembly: Assembly, caption: wording.Caption, paper: str) -> Drawing:
    frame, style, block = frame_box(paper), _STYLES[paper], wording.title_block(caption)
    room = frame._replace(right=frame.right - BLOCK_WIDTH).grown(-_MARGIN)
    everything = Group.of(
        framed(paper, block),
        _views(assembly, style, room),
        _tables(design, assembly, caption, paper),
    )
    return Drawing(*PAPERS[paper], everything.views, block.drawing, "drafting")


def _views(assembly: Assembly, style: Style, room: Box) -> Group:
    gap = 1.6 * style.text
    left: list[Group] = []
    middle: list[Group] = []
    divide = room.left
    for left, middle in _arrangements(assembly, style, room):
        width = max(group.box.width for group in left)
        spare = room.width - gap - width - max(group.box.width for group in middle)
        divide = room.left + width
        if fits(middle, room.right - divide - gap, room.height, gap) and fits(
            left, width, room.height, gap
        ):
            divide += (
                spare / 2 * fits(middle, room.right - divide - gap - spare / 2, room.height, gap)
            )
            break
    return Group.of(
        fill(left, room._replace(right=divide + 1e-6), gap),
        fill(middle, room._replace(left=divide + gap), gap),
    )


def _arrangements(assembly: Assembly, style: Style, room: Box) -> Iterator[Columns]:
    """The two columns at every set of scales that might fit, from the largest."""

    @cache
    def view(draw: ViewOf, scale: float) -> Group:
        return Group.of(draw(assembly, style, scale))

    @cache
    def projections(scale: float) -> Group:
        return stacked(*(view(draw, scale) for draw in _ALONG), gap=2 * style.text, align="origin")

    for scales in _scale_sets(assembly, room):
        long = [projections(scales.along), view(product_views.mesh, scales.mesh)]
        short = [
            *(view(draw, scales.across) for draw in _ACROSS),
            *(view(draw, scales.detail) for draw in _DETAILS),
            view(product_views.cross_cage, scales.across),
        ]
        small = [
            view(product_views.loop, 10 if scales.detail <= 10 else 20),
            view(product_views.bearing, min(scales.detail, 5)),
        ]
        for kept in (0, 1, 2):
            yield [*long, *small[:kept]], [*short, *small[kept:]]


def _scale_sets(assembly: Assembly, room: Box) -> list[_Scales]:
    form = assembly.form

    def ladder(size: float, longest: float, steps: int) -> list[float]:
        return [scale for scale in SCALES if size / scale <= longest][:steps]

    along = ladder(form.length, 0.7 * room.width, 4)
    across = ladder(form.width, 0.42 * room.width, 5)
    details = [scale for scale in ladder(form.height, 0.2 * room.height, 7) if scale >= 5][:4]
    sets = (
        _Scales(*each)
        for each in product(along, along, across, details)
        if each[0] <= each[1] <= 2 * each[0] and each[3] < each[2] <= each[0]
    )
    weights = (3, 0.5, 2, 1.5)
    return sorted(
        sets, key=lambda each: sum(w * math.log(s) for w, s in zip(weights, each, strict=True))
    )


def _tables(design: Design, assembly: Assembly, caption: wording.Caption, paper: str) -> Group:
    frame, style, row = frame_box(paper), _STYLES[paper], _TABLE_ROWS[paper]
    tables = stacked(
        schedules.specification(design, assembly, style, row),
        schedules.product_table(assembly, style, row),
        schedules.steel_summary(assembly, style, min(row, 7)),
        gap=1.6 * style.text,
        align="origin",
    )
    written = wording.notes(design, assembly, caption)
    notes = Group.of(numbered_notes(written, BLOCK_WIDTH - 2 * _MARGIN, style.text))
    left, floor = frame.right - BLOCK_WIDTH, frame.bottom + BLOCK_HEIGHT + _MARGIN
    return Group.of(
        tables.moved(left, frame.top - _MARGIN - tables.box.top),
        notes.moved(left, floor - notes.box.bottom),
    )
