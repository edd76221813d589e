"""The columns, with their sizes and with the permanent loads on them."""

from calc.assignments.frame import fields
from calc.assignments.frame.figures.outline import Elevation, in_mm, named_size
from calc.assignments.frame.model import AXES, Frame, section_name
from calc.drawing import Canvas, Drawing, beside, equation, figure, marks
from calc.text import _
from calc.worksheet import Value

_HEIGHT_ON_PAPER = 75
_ACROSS = 1 / 48


def elevations(frame: Frame) -> Drawing:
    views = [_elevation(frame, index) for index in range(len(frame.columns))]
    return figure(beside(*views, gap=8, align="origin"), _("Columns and their design sections"))


def _elevation(frame: Frame, index: int) -> Canvas:
    layout, column, canvas = frame.layout, frame.columns[index], Canvas()
    view = Elevation(layout, column, 0, _ACROSS, _HEIGHT_ON_PAPER / layout.H.value)
    base, corbel, top = view.levels
    view.draw(canvas)
    canvas.line(view.at(0, base), view.at(0, top), pen="axis")
    upper, lower = view.faces(column.h_t), view.faces(column.h_b)
    left, right = (view.at(face, top) for face in upper)
    canvas.dimension(left, right, "above", 4, in_mm(column.h_t), field=column.h_t.field)
    left, right = (view.at(face, base) for face in lower)
    canvas.dimension(left, right, "below", 13, in_mm(column.h_b), field=column.h_b.field)
    if column.branches:
        depth = column.branches.depth
        inner = view.at(lower[1] - depth.value, base)
        canvas.dimension(inner, right, "below", 6.5, in_mm(depth), field=depth.field)
    if view.is_outer:
        offset = layout.a_0
        canvas.dimension(left, view.at(0, base), "below", 6.5, in_mm(offset), field=offset.field)
        sides = [view.at(lower[0], level) for level in view.levels]
        heights = [in_mm(layout.H_b), in_mm(layout.H_t)]
        canvas.chain(sides, "left", 7, heights, fields=["", fields.UPPER_HEIGHT.key])
    marks.axis_bubble(canvas, canvas.shifted(view.at(0, base), 0, -15), "below", AXES[index], 2)

    rail = corbel + (layout.h_cb + layout.h_r).value
    beam = layout.a_r.value
    for x in (beam,) if view.is_outer else (beam, -beam):
        canvas.rectangle(view.at(x - 100, corbel), view.at(x + 100, rail), "thin", "shade")
    start, step = view.at(max(lower[1], beam + 250), 0)[0] + 2, corbel * view.up
    cuts = {2: step + 2.1, 3: step - 2.1, 4: base * view.up + 1.5}
    cuts[5] = max(rail * view.up, cuts[2] + 4)
    cuts[1] = max(top * view.up - 1, cuts[5] + 4)
    for section, y in cuts.items():
        canvas.line((start, y), (start + 4, y), pen="frame")
        canvas.text((start + 5.5, y), section_name(section), align="left")
    middle = view.at(sum(upper) / 2, top)
    canvas.text(middle, named_size(column.b), dy=12, field=column.b.field)
    canvas.text(middle, column.title, dy=17)
    return canvas


def permanent_loads(
    frame: Frame, N_g: Value, G_cb: Value, upper_belt: Value, lower_belt: Value, t_w: Value
) -> Drawing:
    """The parts' heights are not to scale, so that the dimensions always find room."""
    layout, column, canvas = frame.layout, frame.columns[0], Canvas()
    face, h_t, h_b = -layout.a_0.value, column.h_t.value, column.h_b.value
    wall, outside, inside, lower_inside, upper_axis, lower_axis, girder, rail = (
        each / 28
        for each in (
            face - t_w.value,
            face,
            face + h_t,
            face + h_b,
            face + h_t / 2,
            face + h_b / 2,
            layout.a_g.value,
            layout.a_r.value,
        )
    )
    top, corbel, lintel, tip = 62, 32, 14, max(rail + 8, lower_inside)
    right = [(lower_inside, 0), (lower_inside, corbel - 7), (tip, corbel - 3), (tip, corbel)]
    upper = [(inside, corbel), (inside, top), (outside, top), (outside, 0)]
    canvas.polygon([*right, *upper], fill="tint")
    canvas.line((outside - 3, 0), (lower_inside + 3, 0), pen="bar")
    canvas.rectangle((wall, lintel), (outside, top), "thin")
    canvas.line((upper_axis, corbel - 23), (upper_axis, top), pen="axis")
    canvas.line((lower_axis, 0), (lower_axis, corbel), pen="axis")

    def force(x: float, y: float, value: Value, dx: float) -> None:
        marks.arrow(canvas, (x, y + 12), (x, y), "accent")
        canvas.text((x, y + 11), equation(value), dx=dx, align="left" if dx > 0 else "right")

    def eccentricity(value: Value, start: float, end: float, level: float, below: float) -> None:
        """Its text stands on the dimension line, drawn on past the column."""
        label, y = named_size(value), level - below
        canvas.dimension((start, level), (end, level), "below", below, "")
        canvas.line((end, y), (tip + 4 + canvas.width_of(label), y), pen="thin")
        canvas.text((tip + 3, y + 2.6), label, align="left")

    centre = (wall + outside) / 2
    force(girder, top, N_g, 2)
    force(rail, corbel, G_cb, max(2, inside - rail + 2))
    force(centre, top, upper_belt, wall - centre - 1.5)
    force(centre, lintel, lower_belt, wall - centre - 1.5)
    marks.level_mark(canvas, (wall - 4, lintel), layout.z_w.value, "left", field=layout.z_w.field)
    eccentricity(column.e_1, upper_axis, girder, top, 8)
    eccentricity(column.e_3, lower_axis, rail, corbel, 13)
    if column.e_2:
        eccentricity(column.e_2, upper_axis, lower_axis, corbel - 20, 2)
    return figure(canvas, _("Permanent loads on the outer column"))
