"""The floor on the flange, and a panel of the flange."""

from calc.assignments.ribbed_slab.figures.parts import measure
from calc.assignments.ribbed_slab.model import Flange, Loads, Slab
from calc.drawing import Canvas, Drawing, Fill, equation, figure, marks, millimetres, stacked
from calc.drawing.wrapping import line_pitch, wrapped
from calc.text import Text, Words, _
from calc.units import MM

_LAYER_FILLS: tuple[Fill, ...] = ("shade", "dots", "back_hatch", "tint", "cross_hatch")
_FLOOR_WIDTH = 105
_STRIP = 1000


def floor_layers(loads: Loads, slab: Slab) -> Drawing:
    """The layers to scale, under a list of them in the same order."""
    finishes = sum(layer.thickness for layer in loads.layers)
    view = Canvas(max((finishes + slab.h_f.value) / 24, 1))
    width, top = _FLOOR_WIDTH * view.scale, finishes
    for index, layer in enumerate(loads.layers):
        fill = _LAYER_FILLS[index % len(_LAYER_FILLS)]
        view.rectangle((0, top - layer.thickness), (width, top), "none", fill)
        view.line((0, top), (width, top), pen="thin" if index else "outline")
        top -= layer.thickness
    bottom = -slab.h_f.value
    view.rectangle((0, bottom), (width, 0), "none", "hatch")
    for y in (bottom, 0):
        view.line((0, y), (width, y))
    for x in (0, width):
        marks.break_line(view, (x, bottom), (x, finishes))
    levels = [(width, y) for y in (bottom, 0, finishes)]
    view.chain(levels, "right", 9, fields=[slab.h_f.field])

    rows: list[tuple[Words, float]] = [(layer.name, layer.thickness) for layer in loads.layers]
    rows.append((_("Flange of the slab"), slab.h_f.value))
    most = 2 if len(rows) <= 12 else 1
    pole = shelf = view.shifted((0, finishes), 6, 4)
    for name, thickness in reversed(rows):
        shelf, end = pole, view.shifted(pole, _FLOOR_WIDTH - 6)
        view.line(shelf, end, pen="thin")
        size = Text.of("{size} {unit}", size=millimetres(thickness), unit=MM)
        view.text(end, size, dy=2.6, align="right")
        lines = wrapped(name, _FLOOR_WIDTH - 30, view.text_size, view.lettering, most)
        for line in reversed(lines or [""]):
            view.text(pole, line, dx=1.5, dy=2.6, align="left")
            pole = view.shifted(pole, 0, line_pitch(view.text_size))
        pole = view.shifted(pole, 0, 1.4)
    view.line((shelf[0], bottom / 2), shelf, pen="thin")
    view.dot((shelf[0], bottom / 2))
    return figure(view, _("Layers of the floor"))


def flange_panel(slab: Slab, flange: Flange) -> Drawing:
    return figure(stacked(_panel(slab, flange), _strip(slab, flange)), _("A panel of the flange"))


def _panel(slab: Slab, flange: Flange) -> Canvas:
    """Between the ribs' axes, with the lines along which it yields."""
    along, across = flange.along.value * 1000, flange.across.value * 1000
    view = Canvas.fitted(along, across, box=(95, 48))
    u, v = slab.cross_rib_width.value / 2, slab.rib_top.value / 2
    view.rectangle((-u, -v), (along + u, across + v), "thin", "shade")
    view.rectangle((u, v), (along - u, across - v), "outline", "paper")
    view.rectangle((0, 0), (along, across), "axis")
    centre, short = (along / 2, across / 2), min(along, across) / 2
    if flange.action == "one-way":
        for way in (-0.8, 0.8):
            dx, dy = (0.0, way * short) if across < along else (way * short, 0.0)
            marks.arrow(view, centre, (centre[0] + dx, centre[1] + dy), "accent")
    else:
        first, second = (short, short), (along - short, across - short)
        view.line(first, second, pen="accent")
        for corner in ((0, 0), (along, 0), (along, across), (0, across)):
            is_near = corner[0] == 0 if along >= across else corner[1] == 0
            view.line(corner, first if is_near else second, pen="accent")
    view.dimension((0, -v), (along, -v), "below", 8, field=slab.cross_ribs.field)
    view.dimension((-u, 0), (-u, across), "left", 6, field=flange.across.field)
    marks.leader(view, (along / 2, across + v / 2), 4, 4, _("Longitudinal rib"))
    if along < 60 * view.scale:
        marks.leader(view, (along + u / 2, across / 2), 5, 4, _("Cross rib"))
    return view


def _strip(slab: Slab, flange: Flange) -> Canvas:
    """The design section, a metre wide."""
    h, a, spacing = slab.h_f.value, slab.flange_a.value, flange.spacing.value
    view = Canvas(_STRIP / 100)
    view.rectangle((0, 0), (_STRIP, h), fill="tint")
    count = max(2, int(_STRIP / spacing))
    xs = [_STRIP / 2 + spacing * (index - (count - 1) / 2) for index in range(count)]
    for x in xs:
        view.dot((x, a), flange.diameter.value)
    view.dimension((xs[0], a), (xs[1], a), "below", 9, field=flange.spacing.field)
    view.dimension((0, 0), (_STRIP, 0), "below", 15, Text.of("$b$ = {b}", b=_STRIP))
    measure(view, (0, 0), (0, h), "left", 5, slab.h_f)
    depth = equation(flange.d, with_unit=False)
    view.dimension((_STRIP, a), (_STRIP, h), "right", 8, depth, field=slab.flange_a.field)
    wires = _(
        "Ø{size} {steel} at {spacing}",
        size=flange.diameter.value,
        steel=flange.steel.label,
        spacing=spacing,
    )
    rise = (h - a) / view.scale + 4
    marks.leader(view, (xs[len(xs) // 3], a), 4, rise, wires, field=flange.diameter.field)
    return view
