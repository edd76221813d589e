"""The ribs' design sections and diagrams."""

from collections.abc import Sequence
from itertools import pairwise

from calc.assignments.ribbed_slab.figures.parts import measure, run_chain
from calc.assignments.ribbed_slab.model import Bars, Rib, Slab
from calc.assignments.ribbed_slab.products.cages import stirrup_spacing
from calc.assignments.ribbed_slab.products.formwork import END_COVER
from calc.drawing import Canvas, Drawing, Point, equation, figure, marks, stacked
from calc.drawing.beam import SPAN_ON_PAPER, beam_scheme, force_diagram
from calc.rules.materials import bars_label
from calc.rules.statics import SpanForces
from calc.text import Text, Words, _, round_significant
from calc.units import KN_M
from calc.worksheet import Value

_SHEAR_HEIGHT = 14
_MOMENT_DEPTH = 32
_LABEL_ROOM = 42


def span_scheme(forces: SpanForces) -> Drawing:
    ramp = min(forces.ramp.value / forces.l0.value, 0.5) if forces.ramp else 0
    title = _("Design scheme, with the diagrams of moment and shear")
    shown = forces.l0, forces.q, forces.moment, forces.shear
    return beam_scheme(title, *shown, ramp=ramp, field=forces.l0.field)


def rib_section(slab: Slab, bars: Bars) -> Drawing:
    title = _("Design section of the longitudinal ribs")
    return _tee(title, bars, slab.h, slab.rib_a, slab.rib_bottom.field)


def cross_rib_section(slab: Slab, bars: Bars) -> Drawing:
    title = _("Design section of a cross rib")
    return _tee(title, bars, slab.cross_rib_height, slab.cross_rib_a, slab.cross_rib_width.field)


def stirrup_zones(slab: Slab, rib: Rib) -> Drawing:
    """The rib's cage over the shear diagram, with what the concrete alone carries."""
    length, h, stirrups = slab.l_k.value, slab.h.value, rib.stirrups
    view = Canvas(max(length, rib.forces.l0.value * 1000) / SPAN_ON_PAPER)
    view.rectangle((0, 0), (length, h), "thin", "tint")
    spacing = stirrup_spacing(length, stirrups)
    xs = [END_COVER + place for place in spacing.places]
    for x in xs:
        view.line((x, END_COVER), (x, h - END_COVER), pen="wire")
    for row in range(rib.bars.rows):
        z = slab.rib_a.value + row * rib.bars.row_pitch
        view.line((END_COVER, z), (length - END_COVER, z), pen="bar")
    dense, middle = stirrups.spacing_support, stirrups.spacing_middle
    fields = [dense.field if run.pitch == dense.value else middle.field for run in spacing.runs]
    run_chain(view, (xs[0], 0), spacing.runs, "below", 8, fields, may_shorten=True)
    legs = bars_label(2, stirrups.diameter.value, stirrups.steel)
    rise = h / 2 / view.scale + 4
    marks.leader(view, (xs[len(xs) // 4], h / 2), 4, rise, legs, field=stirrups.diameter.field)

    diagram, forces = Canvas(), rib.forces
    per_kn = _SHEAR_HEIGHT / max(forces.shear.value, stirrups.V_Rd_c.value)
    per_m, middle_x = 1000 / view.scale, length / view.scale / 2
    start = middle_x - forces.l0.value * per_m / 2
    curve = [(start + x * per_m, shear * per_kn) for x, _moment, shear in forces.diagrams()]
    force_diagram(diagram, curve)
    level, end = stirrups.V_Rd_c.value * per_kn, curve[-1][0]
    diagram.line((start, level), (end, level), pen="limit")
    diagram.line((start, -level), (end, -level), pen="limit")
    left, right = min(start, middle_x - _LABEL_ROOM), max(end, middle_x + _LABEL_ROOM)
    diagram.text((left, max(curve[0][1], level)), equation(forces.shear), dy=3.5, align="left")
    diagram.text((right, level), equation(stirrups.V_Rd_c), dy=3.5, align="right")
    return figure(stacked(view, diagram, gap=4, align="origin"), _("Stirrups along the rib"))


def resisting_moments(slab: Slab, rib: Rib, steps: Sequence[tuple[float, float, float]]) -> Drawing:
    """Each step is a stretch of the span, in m from the support, and its M_Rd in kN·m."""
    forces = rib.forces
    per_m = SPAN_ON_PAPER / forces.l0.value
    per_knm = _MOMENT_DEPTH / max(forces.moment.value, *(moment for _a, _b, moment in steps))
    view = Canvas()
    force_diagram(view, [(x * per_m, -moment * per_knm) for x, moment, _v in forces.diagrams()])
    corners: list[Point] = [(x * per_m, -m * per_knm) for *ends, m in steps for x in ends]
    view.line((corners[0][0], 0), *corners, (corners[-1][0], 0), pen="limit")
    view.text((SPAN_ON_PAPER / 2, 0), equation(forces.moment), dy=3.5)
    for start, end, moment in sorted(steps, key=lambda step: -step[2]):
        number = round_significant(moment)
        is_wide = (end - start) * per_m > 45
        label = Text.of("$M_Rd$ = {m} {unit}" if is_wide else "{m}", m=number, unit=KN_M)
        view.text_near(((start + end) / 2 * per_m, -moment * per_knm), label, "below")
    cuts = sorted({x for *ends, _moment in steps for x in ends})
    lengths = [str(round((b - a) * 1000)) for a, b in pairwise(cuts)]
    view.chain([(x * per_m, 0) for x in cuts], "above", 9, lengths)
    bars = bars_label(rib.bars.count.value, rib.bars.diameter.value, rib.bars.steel.row)
    marks.heading(view, Text.of("{bars}, {h}", bars=bars, h=equation(slab.h)), size=view.text_size)
    return figure(view, _("Bending moments and the moments that the bars resist"))


def _tee(title: Words, bars: Bars, height: Value, a: Value, width_field: str) -> Drawing:
    """With the compression zone shaded."""
    tee, h = bars.tee, height.value
    flange, web, underside = tee.b_eff.value / 2, tee.b_w.value / 2, h - tee.h_f.value
    view = Canvas.fitted(2 * flange, h, box=(96, 45))

    def outline(down_to: float) -> list[Point]:
        half = [(flange, h), (flange, max(underside, down_to))]
        half += [(web, underside), (web, down_to)] if down_to < underside else []
        return [*half, *((-y, z) for y, z in reversed(half))]

    view.polygon(outline(0), "none", "tint")
    neutral = max(h - bars.x.value, 0)
    view.polygon(outline(neutral), "thin", "accent")
    view.polygon(outline(0))
    in_row = int(bars.count.value) // bars.rows
    centres = [
        (web * ((2 * index + 1) / in_row - 1), a.value + row * bars.row_pitch)
        for row in range(bars.rows)
        for index in range(in_row)
    ]
    for centre in centres:
        view.dot(centre, bars.diameter.value)
    measure(view, (-flange, h), (flange, h), "above", 5, tee.b_eff)
    web_width = equation(tee.b_w, with_unit=False)
    view.dimension((-web, 0), (web, 0), "below", 8, web_width, field=width_field)
    measure(view, (flange, underside), (flange, h), "right", 7, tee.h_f)
    label = bars_label(bars.count.value, bars.diameter.value, bars.steel.row)
    overhang = (flange - web) / view.scale
    past_label = max(15, view.width_of(label) + 13 - overhang)
    measure(view, (web, 0), (flange, h), "right", past_label, height)
    measure(view, (-web, h - tee.d.value), (-flange, h), "left", 5, tee.d)
    view.dimension((-web, 0), centres[0], "left", 6, field=a.field)
    reach = (web - centres[-1][0]) / view.scale + 6
    marks.leader(view, centres[-1], reach, 2, label, field=bars.diameter.field)
    in_zone = view.shifted((-flange, (max(neutral, underside) + h) / 2), 3)
    marks.leader(
        view,
        in_zone,
        3 if overhang > 25 else -8,
        14 + (h - in_zone[1]) / view.scale,
        equation(bars.x),
    )
    return figure(view, title)
