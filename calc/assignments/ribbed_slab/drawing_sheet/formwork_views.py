"""The formwork drawing: the concrete, with what is cast into its faces."""

from calc.assignments.ribbed_slab.drawing_sheet.drafting import (
    Style,
    cut_across,
    cut_place,
    draw_eye,
    point_out,
)
from calc.assignments.ribbed_slab.figures import parts
from calc.assignments.ribbed_slab.products.assembly import Assembly
from calc.assignments.ribbed_slab.products.embedded import NECK
from calc.assignments.ribbed_slab.products.formwork import Formwork
from calc.drawing import Canvas, marks
from calc.text import _


def side_view(assembly: Assembly, style: Style, scale: float) -> Canvas:
    view, form, loop = style.canvas(scale), assembly.form, assembly.loop
    length, h, plate = form.length, form.height, assembly.bearing.plate
    view.rectangle((0, 0), (length, h))
    view.line(*form.long_section()[1:-1], pen="hidden")
    for x in (0, length - plate.length):
        view.rectangle((x, 0), (x + plate.length, plate.thickness), "wire", "solid")
    for x in assembly.loop_places:
        draw_eye(view, loop, (x, h))
    view.chain(
        [(x, 0) for x in (0, plate.length, length - plate.length, length)], "below", style.first
    )
    view.dimension((0, 0), (0, h), "left", style.first)
    crown = h + NECK + loop.radius
    point_out(view, (assembly.loop_places[1], crown), -4, crown, loop.product.mark)
    foot = (length - plate.length / 4, plate.thickness)
    marks.leader(view, foot, 2 + plate.length / 4 / scale, 3, assembly.bearing.product.mark)
    return style.titled(view, _("Slab {mark}. Formwork", mark=parts.slab_mark(1)))


def plan(assembly: Assembly, style: Style, scale: float) -> Canvas:
    view, form, loop = style.canvas(scale), assembly.form, assembly.loop
    length, half, y = form.length, form.width / 2, assembly.loop.line
    parts.draw_plan(view, form)
    for x in assembly.loop_places:
        for side in (-y, y):
            view.line((x - loop.radius, side), (x + loop.radius, side), pen="bar")
    cut_across(view, cut_place(assembly), -half, half, "2")
    marks.section_mark(view, view.shifted((0, 0), -1), "left", "above", "1")
    marks.section_mark(view, view.shifted((length, 0), 1), "right", "above", "1")
    loops = [(x, y) for x in assembly.loop_places]
    view.chain([(0, half), *loops, (length, half)], "above", style.first + 3)
    _dimension_panels(view, form, style)
    view.dimension((length, -half), (length, half), "right", style.roomy + 2)
    view.dimension((length, half), loops[1], "right", style.first)
    return view


def long_section(assembly: Assembly, style: Style, scale: float) -> Canvas:
    view, form = style.canvas(scale), assembly.form
    parts.draw_long_section(view, form, "hatch")
    low, h, length = form.cross_soffit, form.height, form.length
    for x in assembly.loop_places:
        draw_eye(view, assembly.loop, (x, h), "thin")
    ribs = form.cross_ribs
    shown = {0, len(ribs) - 1, *(range(len(ribs)) if form.pitch > 14 * scale else ())}
    for index in sorted(shown):
        left, right = ribs[index]
        view.dimension((left, low), (right, low), "below", style.first + low / scale - 1)
    view.chain([(0, 0), (0, low), (0, h)], "left", style.first)
    view.dimension((length, form.underside), (length, h), "right", style.first)
    return style.titled(view, "1–1")


def cross_section(assembly: Assembly, style: Style, scale: float) -> Canvas:
    view, form = style.canvas(scale), assembly.form
    parts.draw_cross_section(view, form, "hatch")
    (inner, outer), (haunch, edge), h = form.rib_faces(0), form.rib_faces(form.height), form.height
    y, crown = assembly.loop.line, h + NECK + assembly.loop.radius
    for side in (-y, y):
        view.line((side, h), (side, crown), pen="wire")
    tops = [(-edge, h), (-haunch, form.underside), (haunch, form.underside), (edge, h)]
    view.chain(tops, "above", style.first - 1)
    view.dimension((-edge, h), (edge, h), "above", style.second - 1)
    view.chain([(y, 0) for y in (-outer, -inner, inner, outer)], "below", style.first)
    view.dimension((-outer, 0), (outer, 0), "below", style.second)
    view.dimension((-outer, 0), (-edge, h), "left", style.first)
    view.chain([(outer, 0), (edge, form.underside), (edge, h)], "right", style.first)
    return style.titled(view, "2–2")


def _dimension_panels(view: Canvas, form: Formwork, style: Style) -> None:
    """To the cross ribs' axes, each panel by itself where there is room."""
    y, runs = -form.width / 2, parts.panel_runs(form)
    for x in form.grid[1:-1]:
        view.line((x, y), (x, -y), pen="axis")
    is_roomy = form.panels > 1 and form.pitch >= 5 * style.text * view.scale
    if is_roomy or len(runs) > 1:
        whole = runs[0].label if len(runs) == 1 else None
        view.dimension((0, y), (form.length, y), "below", style.second + 3, whole)
    if is_roomy:
        view.chain([(x, y) for x in form.grid], "below", style.first + 3)
    else:
        parts.run_chain(view, (0, y), runs, "below", style.first + 3)
