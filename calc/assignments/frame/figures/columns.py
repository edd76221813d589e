"""The columns, with their sizes and with the permanent loads on them."""

from calc.assignments.frame import fields
from calc.assignments.frame.figures.outline import Elevation, in_mm, named_size
from calc.assignments.frame.model import AXES, Frame, section_name
from calc.drawing import Canvas, Drawing, Point, beside, equation, figure, marks
from calc.text import _
from calc.worksheet import Value

_HEIGHT_ON_PAPER = 75
_ACROSS = 1 / 55


def elevations(frame: Frame) -> Drawing:
    views = [_elevation(frame, index) for index in range(len(frame.columns))]
    return figure(beside(*views, gap=8, align="origin"), _("Columns and their design sections"))


def _elevation(frame: Frame, index: int) -> Canvas:
    layout, column, canvas = frame.layout, frame.columns[index], Canvas()
    view = Elevation(layout, column, 0, _ACROSS, _HEIGHT_ON_PAPER / layout.H.value)
    base, corbel, top = view.levels
    view.draw(canvas)
    canvas.line(view.at(0, base), canvas.shifted(view.at(0, top), 0, 2), pen="axis")
    marks.axis_bubble(canvas, view.at(0, base), "below", AXES[index], 17)
    upper, lower = view.faces(column.h_t), view.faces(column.h_b)
    ends = [view.at(face, top) for face in upper]
    canvas.dimension(ends[0], ends[1], "above", 5, named_size(column.h_t), field=column.h_t.field)
    ends = [view.at(face, base) for face in lower]
    canvas.dimension(ends[0], ends[1], "below", 14, named_size(column.h_b), field=column.h_b.field)
    if column.branches:
        depth = column.branches.depth
        inner = view.at(lower[1] - depth.value, base)
        canvas.dimension(inner, ends[1], "below", 7, in_mm(depth), field=depth.field)
    if view.is_outer:
        canvas.dimension(
            ends[0], view.at(0, base), "below", 7, in_mm(layout.a_0), field=layout.a_0.field
        )
        sides = [view.at(lower[0], level) for level in view.levels]
        heights = [named_size(layout.H_b), named_size(layout.H_t)]
        canvas.chain(sides, "left", 7, heights, fields=["", fields.UPPER_HEIGHT.key])
    axis, rail = view.at(0, corbel), view.at(layout.a_r.value, corbel)
    canvas.line(rail, canvas.shifted(rail, 0, 10), pen="axis")
    canvas.dimension(axis, rail, "above", 9, in_mm(layout.a_r))
    start = view.at(max(lower[1], layout.a_r.value + 250), 0)[0] + 2
    cuts = {1: (top, -1.5), 2: (corbel, 2.2), 3: (corbel, -2.2), 4: (base, 1.5)}
    for section, (level, lift) in cuts.items():
        y = level * view.up + lift
        canvas.line((start, y), (start + 4, y), pen="frame")
        canvas.text((start + 5.5, y), section_name(section), align="left")
    marks.heading(canvas, column.title, size=canvas.text_size, gap=8)
    title_level = canvas.bounds().top - 7
    canvas.text(
        ((canvas.bounds().left + canvas.bounds().right) / 2, title_level),
        named_size(column.b),
        field=column.b.field,
    )
    return canvas


def permanent_loads(
    frame: Frame, N_g: Value, G_cb: Value, upper_belt: Value, lower_belt: Value, t_w: Value
) -> Drawing:
    layout, column, canvas = frame.layout, frame.columns[0], Canvas()
    view = Elevation(layout, column, 0, 1 / 35, _HEIGHT_ON_PAPER / layout.H.value)
    base, corbel, top = view.levels
    view.draw(canvas)
    face, z_w = -layout.a_0.value, layout.z_w.value
    wall, upper_axis, lower_axis = (
        face + size.value / 2 for size in (-t_w, column.h_t, column.h_b)
    )
    canvas.rectangle(view.at(face - t_w.value, z_w), view.at(face, top), "grid")
    canvas.line(view.at(upper_axis, corbel), view.at(upper_axis, top), pen="axis")
    canvas.line(view.at(lower_axis, base), view.at(lower_axis, corbel), pen="axis")

    def force(at: Point, value: Value, dx: float) -> None:
        tail = canvas.shifted(at, 0, 11)
        marks.arrow(canvas, tail, at, "accent")
        canvas.text(tail, equation(value), dx=dx, dy=-1, align="left" if dx > 0 else "right")

    force(view.at(layout.a_g.value, top), N_g, 2)
    force(view.at(layout.a_r.value, corbel), G_cb, 2)
    clear = -t_w.value * view.across / 2 - 1.5
    force(view.at(wall, top), upper_belt, clear)
    force(view.at(wall, z_w), lower_belt, clear)
    marks.level_mark(
        canvas,
        canvas.shifted(view.at(face - t_w.value, z_w), -5),
        z_w,
        "left",
        field=layout.z_w.field,
    )

    def eccentricity(value: Value, start: float, end: float, level: float) -> None:
        ends = view.at(start, level), view.at(end, level)
        canvas.line(ends[1], canvas.shifted(ends[1], 0, -8), pen="thin")
        canvas.dimension(*ends, "below", 7, "")
        right = view.at(max(end, face + column.h_b.value, layout.a_r.value + 250), level)
        size = named_size(value)
        canvas.line(
            canvas.shifted(ends[1], 0, -7),
            canvas.shifted(right, 3 + canvas.width_of(size), -7),
            pen="thin",
        )
        canvas.text(right, size, dx=3, dy=-4.5, align="left")

    eccentricity(column.e_1, upper_axis, layout.a_g.value, top)
    eccentricity(column.e_3, lower_axis, layout.a_r.value, corbel)
    if column.e_2:
        canvas.line(
            view.at(upper_axis, corbel),
            canvas.shifted(view.at(upper_axis, corbel), 0, -8),
            pen="thin",
        )
        eccentricity(column.e_2, upper_axis, lower_axis, corbel - 9 / view.up)
    return figure(canvas, _("Permanent loads on the outer column"))
