"""Picks the scales and places the views.

The views along the slab stand one over another at the top left, and the tables and notes over the
title block. The other views take the room that is left, at the largest scales that fit.
"""

import math
from collections.abc import Callable, Iterator, Sequence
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
from calc.drawing import Box, Canvas, Drawing, Group, beside, stacked
from calc.drawing.frame import BLOCK_HEIGHT, BLOCK_WIDTH, PAPERS, frame_box, framed
from calc.drawing.packing import SCALES, pack, spread
from calc.drawing.tables import numbered_notes

ViewOf: TypeAlias = Callable[[Assembly, Style, float], Canvas]

_STYLES = {"A2": Style(text=2.5, title=3.5, row=8), "A3": Style(text=1.8, title=2.5, row=5)}
_MARGIN = 2


class _Scales(NamedTuple):
    along: float
    mesh: float
    across: float
    detail: float

    @property
    def loss(self) -> float:
        """Least for the set that reads best."""
        return math.log(self.along**4 * (self.mesh * self.across) ** 1.5 * self.detail**3)


def draw_sheet(design: Design, assembly: Assembly, caption: wording.Caption, paper: str) -> Drawing:
    frame, style, block = frame_box(paper), _STYLES[paper], wording.title_block(caption)
    left = frame.right - BLOCK_WIDTH
    tables = stacked(
        schedules.specification(design, assembly, style),
        schedules.product_table(assembly, style),
        schedules.steel_summary(assembly, style),
        gap=style.gap,
        align="origin",
    )
    tables = tables.moved(left, frame.top - _MARGIN - tables.box.top)
    written = wording.notes(design, assembly, caption)
    notes = Group.of(numbered_notes(written, BLOCK_WIDTH - _MARGIN, style.text))
    notes = notes.moved(left, frame.bottom + BLOCK_HEIGHT + _MARGIN - notes.box.bottom)
    taken = (tables.box, Box(left, frame.bottom, frame.right, notes.box.top))
    views = _place_views(assembly, style, frame.grown(-style.gap), taken)
    everything = Group.of(framed(paper, block), *views, tables, notes)
    return Drawing(*PAPERS[paper], everything.views, block.drawing, "drafting")


def _place_views(assembly: Assembly, style: Style, room: Box, taken: Sequence[Box]) -> list[Group]:
    gap = style.gap
    for along, others in _selections(assembly, style, room):
        column = Box.union(group.box for group in along)
        places = pack([column, *(group.box for group in others)], room, taken, gap)
        if places is not None:
            break
    else:
        raise ValueError("the views fit on the sheet at no standard scale")
    # Across the sheet the projections move as one, so that they stay in line.
    first, *places = spread(places, room, taken, gap, "x")
    shift = first.left - column.left, first.top - column.top
    places = spread([*(group.box.moved(*shift) for group in along), *places], room, taken, gap, "y")
    return [
        group.moved(place.left - group.box.left, place.top - group.box.top)
        for group, place in zip([*along, *others], places, strict=True)
    ]


def _selections(
    assembly: Assembly, style: Style, room: Box
) -> Iterator[tuple[list[Group], list[Group]]]:
    """The views along the slab and the others, at each set of scales from the best."""

    @cache
    def view(draw: ViewOf, scale: float) -> Group:
        return Group.of(draw(assembly, style, scale))

    @cache
    def along(scale: float) -> list[Group]:
        pair = view(formwork_views.side_view, scale), view(formwork_views.plan, scale)
        column = [stacked(*pair, gap=style.gap, align="origin")]
        for draw in (
            formwork_views.long_section,
            reinforcement_views.scheme,
            product_views.long_cage,
        ):
            group = view(draw, scale)
            column.append(group.moved(0, column[-1].box.bottom - style.gap - group.box.top))
        return column

    for scales in _scale_sets(assembly, style, room):
        mesh = view(product_views.mesh, scales.mesh)
        sections = [
            view(formwork_views.cross_section, scales.across),
            view(reinforcement_views.cross_section, scales.across),
        ]
        details = [
            view(reinforcement_views.rib_detail, scales.detail),
            view(reinforcement_views.support_detail, scales.detail),
        ]
        products = [
            view(product_views.cross_cage, scales.across),
            view(product_views.loop, max(scales.detail, 10)),
            view(product_views.bearing, max(5, SCALES[SCALES.index(scales.detail) - 1])),
        ]
        for cuts, nodes in product(_pairings(sections, style), _pairings(details, style)):
            yield along(scales.along), [*cuts, *nodes, mesh, *products]
            yield along(scales.along), [mesh, *cuts, *nodes, *products]


def _pairings(pair: list[Group], style: Style) -> list[list[Group]]:
    """Two views of a kind stay together where there is room."""
    gap = 2 * style.gap
    return [[stacked(*pair, gap=gap)], [beside(*pair, gap=gap, align="start")], pair]


def _scale_sets(assembly: Assembly, style: Style, room: Box) -> list[_Scales]:
    form, width = assembly.form, room.width - BLOCK_WIDTH

    def ladder(size: float, longest: float) -> list[float]:
        return [scale for scale in SCALES if scale >= 5 and size / scale <= longest][:5]

    along, across = ladder(form.length, 0.8 * width), ladder(form.width, 0.5 * width)
    sets = map(_Scales._make, product(along, along, across, ladder(form.height, 32 * style.text)))
    return sorted(
        (
            each
            for each in sets
            if each.along <= each.mesh <= 2 * each.along and each.detail < each.across <= each.along
        ),
        key=lambda each: each.loss,
    )
