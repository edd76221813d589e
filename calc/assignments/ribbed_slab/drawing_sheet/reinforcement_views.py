"""The products in the concrete, which is drawn as if it were transparent."""

import math

from calc.assignments.ribbed_slab.drawing_sheet.drafting import (
    Style,
    cut_across,
    cut_place,
    draw_bar,
    draw_bearing,
    draw_loop,
    name_part,
    name_part_aside,
    point_out,
    ring_detail,
)
from calc.assignments.ribbed_slab.figures.parts import slab_mark
from calc.assignments.ribbed_slab.products.assembly import Assembly
from calc.assignments.ribbed_slab.products.formwork import END_COVER
from calc.drawing import Canvas, Point, marks
from calc.text import _

_UP_LEFT = (-math.sqrt(0.5), math.sqrt(0.5))
_UP_RIGHT = (math.sqrt(0.5), math.sqrt(0.5))


def scheme(assembly: Assembly, style: Style, scale: float) -> Canvas:
    view, form, cage = style.canvas(scale), assembly.form, assembly.long_cage
    length, h, cross, mesh = form.length, form.height, assembly.cross_cage, assembly.mesh
    start, end = END_COVER, length - END_COVER
    view.rectangle((0, 0), (length, h), "thin")
    view.line(*form.long_section()[1:-1], pen="thin")
    for z in cage.main_levels:
        view.line((start, z), (end, z), pen="bar")
    view.line((start, cage.top_level), (end, cage.top_level), pen="wire")
    view.line((start, mesh.level), (end, mesh.level), pen="hidden")
    stirrups = [start + place for place in cage.spacing.places]
    for x in stirrups:
        view.line((x, cage.foot), (x, cage.head), pen="wire")
    centres = [(left + right) / 2 for left, right in form.cross_ribs]
    for x in centres:
        view.line((x, cross.main_levels[0]), (x, cross.head), pen="wire")
        view.dot((x, cross.main_levels[0]), cross.main.diameter)
    for x in assembly.loop_places:
        draw_loop(view, assembly.loop, (x, h))
    plate = assembly.bearing.plate.length
    draw_bearing(view, assembly.bearing, (0, length - plate))

    cut_across(view, cut_place(assembly), 0, h, "3")
    ring_detail(view, (plate / 2, h / 2), 0.5 * math.hypot(h, plate) + scale, _UP_LEFT, "2")
    point_out(view, (0.46 * length, mesh.level), 3, h, mesh.product.mark)
    point_out(view, (0.65 * length, cage.top_level), 3, h, cage.product.mark)
    eye = (assembly.loop_places[1] + assembly.loop.radius, h + 20)
    point_out(view, eye, 3, h + 20, assembly.loop.product.mark)
    rib = centres[max(1, round(0.7 * form.panels))]
    point_out(view, (rib, cross.main_levels[0]), -4, -scale, cross.product.mark)
    point_out(view, (plate * 0.8, 0), 4, -2 * scale, assembly.bearing.product.mark)
    return style.titled(view, _("Slab {mark}. Reinforcement", mark=slab_mark(1)))


def cross_section(assembly: Assembly, style: Style, scale: float) -> Canvas:
    view, form, mesh = style.canvas(scale), assembly.form, assembly.mesh
    cage, cross, h = assembly.long_cage, assembly.cross_cage, form.height
    view.polygon(form.cross_section(), "thin")
    reach = form.rib_faces(form.cross_soffit)[0]
    view.line((-reach, form.cross_soffit), (reach, form.cross_soffit), pen="thin")
    half = cross.main.length / 2
    view.line((-half, cross.main_levels[0]), (half, cross.main_levels[0]), pen="bar")
    for place in cross.spacing.places:
        view.line((place - half, cross.foot), (place - half, cross.head), pen="wire")
    half = mesh.crosswise.length / 2
    view.line((-half, cross.top_level), (half, cross.top_level), pen="wire")
    for place in mesh.across.places:
        view.dot((place - half, mesh.level + mesh.lengthwise.diameter / 2))
    for way in (-1, 1):
        y = way * assembly.stirrup_line
        view.line((y, cage.foot), (y, cage.head), pen="wire")
        for (y, z), diameter in _long_bars(assembly):
            view.dot((way * y, z), diameter)

    inner, outer = form.rib_faces(0)
    radius = 0.5 * math.hypot(h, form.rib_top) + scale
    ring_detail(view, (assembly.stirrup_line, h / 2), radius, _UP_RIGHT, "1")
    wire = mesh.across.places[mesh.across.bars // 5] - half
    point_out(view, (wire, mesh.level), 3, h, mesh.product.mark)
    bar = (-assembly.bar_line, cage.main_levels[0])
    point_out(view, bar, 4 + (outer - inner) / 2 / scale, 0, cage.product.mark)
    point_out(view, (0.1 * outer, cross.main_levels[0]), 3, 0, cross.product.mark)
    return style.titled(view, "3–3")


def rib_detail(assembly: Assembly, style: Style, scale: float) -> Canvas:
    view, form = style.canvas(scale), assembly.form
    cage, mesh, h = assembly.long_cage, assembly.mesh, form.height
    outline = form.rib_outline()
    (inner, outer), (haunch, edge) = form.rib_faces(0), form.rib_faces(h)
    wires = [place - mesh.crosswise.length / 2 for place in mesh.across.places]
    cut = max(haunch - 100, 0)
    view.line((cut, form.underside), *outline, (cut, h), pen="thin")
    marks.break_line(view, (cut, form.underside), (cut, h))
    size, y = mesh.crosswise.diameter, assembly.stirrup_line
    low, end = mesh.level - size / 2, mesh.crosswise.length / 2
    draw_bar(view, (cut, low), (end, low), size)
    for wire in wires:
        if wire > cut:
            view.dot((wire, low + size), size)
    draw_bar(view, (y, cage.foot), (y, cage.head), cage.stirrup.diameter)
    bars = _long_bars(assembly)
    for centre, diameter in bars:
        view.dot(centre, diameter)

    main, top = bars[0][0], bars[-1][0]
    view.dimension((inner, 0), (outer, 0), "below", style.second)
    view.chain([(inner, 0), main, (outer, 0)], "below", style.first)
    levels = [(outer, 0), *(centre for centre, _size in bars), (edge, h)]
    view.dimension((outer, 0), (edge, h), "right", style.roomy)
    view.chain(levels, "right", style.first)
    view.chain([(cut, form.underside), (cut, mesh.level), (cut, h)], "left", style.first - 2)
    point_out(view, ((cut + haunch) / 2, low), -2, h, mesh.product.mark, mesh.crosswise.label)
    name_part(view, top, 3, h, cage.top)
    knee = haunch - 2 * scale
    upper = [centre for centre, _size in bars[1:-1]]
    name_part_aside(view, main, (knee, main[1] + 2 * scale), cage.main, upper)
    middle = (cage.main_levels[-1] + form.underside) / 2
    name_part_aside(view, (y, middle), (knee, middle + 2 * scale), cage.stirrup)
    return style.titled(view, _("Detail {number}", number=1))


def support_detail(assembly: Assembly, style: Style, scale: float) -> Canvas:
    """The end of a longitudinal rib, with the end rib cut."""
    view, form, bearing = style.canvas(scale), assembly.form, assembly.bearing
    cage, cross, mesh, h = assembly.long_cage, assembly.cross_cage, assembly.mesh, form.height
    width, low = form.cross_width, form.cross_soffit
    cut = max(bearing.plate.length, width) + 90
    view.line((cut, 0), (0, 0), (0, h), (cut, h), pen="thin")
    view.line((0, low), (width, low), (width, form.underside), (cut, form.underside), pen="thin")
    marks.break_line(view, (cut, 0), (cut, h))
    draw_bearing(view, bearing, (0,))
    for (_y, z), diameter in _long_bars(assembly):
        draw_bar(view, (END_COVER, z), (cut, z), diameter)
    stirrups = [END_COVER + place for place in cage.spacing.places if END_COVER + place < cut]
    for x in stirrups:
        draw_bar(view, (x, cage.foot), (x, cage.head), cage.stirrup.diameter)
    size = mesh.lengthwise.diameter
    draw_bar(view, (END_COVER, mesh.level + size / 2), (cut, mesh.level + size / 2), size)
    for x in (END_COVER + place for place in mesh.along.places if END_COVER + place < cut):
        view.dot((x, mesh.level - size / 2), size)
    bar, x = (width / 2, cross.main_levels[0]), width / 2 + cross.side_step
    view.dot(bar, cross.main.diameter)
    view.dot((width / 2 + cross.top_step, cross.top_level), cross.top.diameter)
    draw_bar(view, (x, cross.foot), (x, cross.head), cross.stirrup.diameter)
    weld = cage.main_levels[-1] + cage.main.diameter / 2
    _weld_seam(view, bearing.end_step, bearing.upright.length, weld)

    view.dimension((0, 0), (bearing.plate.length, 0), "below", style.first)
    view.chain([(0, 0), (0, low), bar, (0, h)], "left", style.first)
    view.chain([(0, h), bar, (width, form.underside)], "above", style.first - 1)
    knee = cut + 3 * scale
    main = (cut - 20, cage.main_levels[0])
    name_part_aside(view, main, (knee, main[1] + scale), cage.main)
    rise = max(bar[1], main[1] + 3 * style.text * scale) + 4 * scale
    name_part_aside(view, bar, (knee, rise), cross.main)
    high = max((bar[1] + cross.top_level) / 2, rise)
    name_part_aside(view, (x, min(high, cross.top_level)), (knee, high + 6 * scale), cross.stirrup)
    point_out(
        view, (cut - 10, mesh.level + size / 2), 2, max(h, high + 10 * scale), mesh.product.mark
    )
    plate = (bearing.plate.length - 10, 0)
    point_out(view, plate, 10 / scale + style.first, -scale, bearing.product.mark, _("see note 4"))
    return style.titled(view, _("Detail {number}", number=2))


def _long_bars(assembly: Assembly) -> list[tuple[Point, float]]:
    """The (y, z) and diameter of a longitudinal cage's bars, from the lowest."""
    cage, y = assembly.long_cage, assembly.bar_line
    main = [((y, z), cage.main.diameter) for z in cage.main_levels]
    return [*main, ((y - cage.top_step, cage.top_level), cage.top.diameter)]


def _weld_seam(view: Canvas, start: float, length: float, z: float) -> None:
    """The short strokes that stand for a fillet weld made in the shop."""
    count = max(2, round(length / view.scale / 0.9))
    for index in range(1, count):
        foot = (start + length * index / count, z)
        view.line(foot, view.shifted(foot, 0, 1), pen="thin")
