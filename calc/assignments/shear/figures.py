"""The section beside a length of the beam with its stirrups."""

from calc.assignments.shear import inputs
from calc.assignments.shear.beam import Beam
from calc.drawing import Canvas, Drawing, beside, equation, figure, marks
from calc.text import Text, _


def beam_views(beam: Beam) -> Drawing:
    h, spacing = beam.h.value, beam.stirrups.s.value if beam.stirrups else 0
    length = max(2.2 * h, 2.6 * spacing)
    scale = max(h / 45, length / 84, beam.b_w.value / 36)
    views = _section(beam, Canvas(scale)), _elevation(beam, Canvas(scale), max(length, 50 * scale))
    return figure(beside(*views, gap=6, align="origin"), _("The section and its stirrups"))


def _section(beam: Beam, view: Canvas) -> Canvas:
    b, h, a = beam.b_w.value, beam.h.value, beam.h.value - beam.d.value
    view.rectangle((0, 0), (b, h), fill="tint")
    inset = min(0.6 * a, b / 5, h / 8)
    if beam.stirrups:
        view.rectangle((inset, inset), (b - inset, h - inset), "wire")
    radius = min(0.3 * a, b / 12, 1.2 * view.scale)
    for x in (inset + 1.4 * radius, b - inset - 1.4 * radius) if beam.A_s.value else ():
        view.dot((x, a), 2 * radius)
    view.dimension((0, 0), (b, 0), "below", 8, field=inputs.WIDTH.key)
    for value, bottom, offset in ((beam.d, a, 6), (beam.h, 0, 13)):
        view.dimension((0, bottom), (0, h), "left", offset, field=value.field)
    return view


def _elevation(beam: Beam, view: Canvas, length: float) -> Canvas:
    h, a = beam.h.value, beam.h.value - beam.d.value
    view.rectangle((0, 0), (length, h), "none", "tint")
    view.line((length, 0), (0, 0), (0, h), (length, h))
    marks.break_line(view, (length, 0), (length, h))
    inset, support = min(0.6 * a, h / 8), 0.1 * length
    if beam.A_s.value:
        view.line((0.02 * length, a), (length, a), pen="bar")
        steel = equation(beam.A_s)
        marks.leader(view, (0.5 * length, a), 4, -a / view.scale - 7, steel, field=beam.A_s.field)
    if stirrups := beam.stirrups:
        s = stirrups.s.value
        places = [support + index * s for index in range(int(0.88 * length / s) + 1)]
        for x in places:
            view.line((x, inset), (x, h - inset), pen="wire")
        view.dimension((places[0], h), (places[1], h), "above", 5, field=stirrups.s.field)
        marks.leader(
            view,
            (places[-1], 0.7 * h),
            -4,
            0.3 * h / view.scale + 11,
            equation(stirrups.A_sw),
            field=stirrups.A_sw.field,
        )
    foot = view.shifted((support, 0), dy=-10)
    marks.arrow(view, foot, (support, 0), "outline")
    V_Ed = beam.forces.V_Ed
    name = equation(V_Ed) if V_Ed.value else Text.of("$V_Ed$")
    view.text(foot, name, dy=-3.5, field=V_Ed.field)
    return view
