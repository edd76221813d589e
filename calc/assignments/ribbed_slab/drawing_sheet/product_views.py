"""Each product by itself, as the shop makes it."""

from collections.abc import Sequence

from calc.assignments.ribbed_slab.drawing_sheet.drafting import (
    Style,
    draw_bearing,
    draw_loop,
    name_part,
    point_out,
)
from calc.assignments.ribbed_slab.figures.parts import run_chain
from calc.assignments.ribbed_slab.products.assembly import Assembly
from calc.assignments.ribbed_slab.products.cages import Cage
from calc.assignments.ribbed_slab.products.embedded import NECK
from calc.assignments.ribbed_slab.products.spacing import Run, Spacing
from calc.drawing import Canvas, marks


def mesh(assembly: Assembly, style: Style, scale: float) -> Canvas:
    view, mesh = style.canvas(scale), assembly.mesh
    length, width = mesh.along.length, mesh.across.length
    xs, ys = mesh.along.places, mesh.across.places
    for x in xs:
        view.line((x, 0), (x, width), pen="wire")
    for y in ys:
        view.line((0, y), (length, y), pen="wire")
    _dimension(view, style, mesh.along, 0, mesh.across.links)
    index = len(xs) // 6
    name_part(view, ((xs[index] + xs[index + 1]) / 2, ys[-1]), 3, width, mesh.lengthwise)
    name_part(view, (xs[2 * len(xs) // 3], (ys[-2] + ys[-1]) / 2), 3, width, mesh.crosswise)
    return style.titled(view, mesh.product.name)


def long_cage(assembly: Assembly, style: Style, scale: float) -> Canvas:
    return _cage(assembly.long_cage, style, scale)


def cross_cage(assembly: Assembly, style: Style, scale: float) -> Canvas:
    return _cage(assembly.cross_cage, style, scale)


def loop(assembly: Assembly, style: Style, scale: float) -> Canvas:
    view, loop = style.canvas(scale), assembly.loop
    draw_loop(view, loop, (0, 0), "bar")
    leg, toe, low = loop.radius, loop.radius + loop.foot, -loop.drop
    view.line((-toe, 0), (toe, 0), pen="axis")
    view.chain([(x, low) for x in (-toe, -leg, leg, toe)], "below", style.first - 1)
    crown = NECK + loop.radius
    heights = [(toe, low), (toe, 0), (0, crown)]
    view.chain(heights, "right", style.first + loop.hook_radius / scale - 1)
    back = (-toe, low + 2 * loop.hook_radius)
    view.dimension((-toe, low), back, "left", style.first + loop.hook_radius / scale - 3)
    view.dimension(back, (loop.tail - toe, back[1]), "above", style.first - 4)
    radius = f"R{loop.radius:g}"
    point_out(view, (0.707 * loop.radius, NECK + 0.707 * loop.radius), 3, crown, radius)
    name_part(view, (-leg, NECK), -2, NECK, loop.rod)
    return style.titled(view, loop.product.mark)


def bearing(assembly: Assembly, style: Style, scale: float) -> Canvas:
    """From the side, and under that from above."""
    view, bearing = style.canvas(scale), assembly.bearing
    plate, upright, start = bearing.plate, bearing.upright, bearing.end_step
    end = start + upright.length
    draw_bearing(view, bearing, (0,), "outline")
    heights = [(0, 0), (0, plate.thickness), (start, bearing.top)]
    view.chain(heights, "left", style.first - 1)
    top = -(style.first + 1) * scale
    low = top - plate.width
    face = low + bearing.side_step
    view.rectangle((0, low), (plate.length, top))
    view.rectangle((start, face), (end, face + upright.thickness))
    view.chain([(0, low), (start, face), (end, face), (plate.length, low)], "below", style.first)
    view.dimension((0, low), (plate.length, low), "below", style.second)
    view.dimension((0, low), (start, face), "left", style.first - 1)
    view.dimension((plate.length, low), (plate.length, top), "right", style.first)
    point_out(view, (0.4 * end, 0.8 * bearing.top), 2, bearing.top, str(upright.position))
    marks.leader(view, (plate.length, plate.thickness), 3, 3, str(plate.position))
    return style.titled(view, bearing.product.mark)


def _cage(cage: Cage, style: Style, scale: float) -> Canvas:
    view, length, xs = style.canvas(scale), cage.spacing.length, cage.spacing.places
    for z in cage.main_levels:
        view.line((0, z), (length, z), pen="bar")
    view.line((0, cage.top_level), (length, cage.top_level), pen="wire")
    for x in xs:
        view.line((x, cage.foot), (x, cage.head), pen="wire")
    _dimension(view, style, cage.spacing, cage.foot, cage.heights)

    def between(share: float) -> float:
        index = int(share * (len(xs) - 1))
        return (xs[index] + xs[min(index + 1, len(xs) - 1)]) / 2

    middle = (cage.main_levels[-1] + cage.top_level) / 2
    name_part(view, (between(0.02), cage.main_levels[-1]), 2, cage.head, cage.main)
    name_part(view, (between(0.4), cage.top_level), 2, cage.head, cage.top)
    name_part(view, (xs[3 * len(xs) // 4], middle), 2, cage.head, cage.stirrup)
    return style.titled(view, cage.product.name)


def _dimension(view: Canvas, style: Style, along: Spacing, y: float, up: Sequence[Run]) -> None:
    """A grid of bars whose lower left corner is (0, y)."""
    corner, aside = (along.length, y), style.text
    view.dimension((0, y), corner, "below", style.roomy)
    top = (along.length, y + sum(run.length for run in up))
    view.dimension(corner, top, "right", style.roomy + aside + 1)
    run_chain(view, (0, y), along.links, "below", style.first)
    run_chain(view, corner, up, "right", style.first + aside + 1)
