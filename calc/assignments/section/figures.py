"""The dimensioned section, and its diagrams of strain and stress."""

from collections.abc import Sequence

from calc.assignments.section import inputs
from calc.assignments.section.bars import Bars
from calc.assignments.section.outline import Outline
from calc.drawing import Canvas, Drawing, Point, beside, figure, marks
from calc.section import State
from calc.section.numerics import spaced
from calc.text import Text, _, round_significant

_DIAGRAM_WIDTH = 26
_HEADING_LIFT = 10
_STRESS_SAMPLES = 160
_TOP_WIDTHS = {"rectangle": inputs.WIDTH, "trapezoid": inputs.TOP_WIDTH}
_BOTTOM_WIDTHS = {"i-section": inputs.LOWER_FLANGE_WIDTH, "trapezoid": inputs.BOTTOM_WIDTH}


def layout(outline: Outline, layers: Sequence[Bars]) -> Drawing:
    view = _section(Canvas.fitted(outline.widest, outline.height, (100, 62)), outline, layers)
    _dimension_widths(view, outline)
    left, right, h = -outline.widest / 2, outline.widest / 2, outline.height
    own = inputs.OUTLINE.key if outline.shape == "outline" else ""
    bands = outline.bands
    if len(bands) > 1:
        joints = [(-bands[0].top_width / 2, 0.0)]
        joints += [(-band.bottom_width / 2, -band.bottom) for band in bands]
        named = [inputs.FLANGE_DEPTH.key, "", inputs.LOWER_FLANGE_DEPTH.key]
        offset = 7 + (min(x for x, _y in joints) - left) / view.scale
        view.chain(joints, "left", offset, fields=[own] * len(bands) if own else named)
    offset = 15 if len(bands) > 1 else 7
    view.dimension((left, 0), (left, -h), "left", offset, field=own or inputs.HEIGHT.key)
    if layers:
        levels = sorted({layer.depth for layer in layers})
        for depth in levels:
            names = [layer.label for layer in layers if layer.depth == depth]
            label = Text.of("{names: + }", names=names)
            view.text_near(view.shifted((right, -depth), 12), label, "right")
        ends = [(outline.width_at(depth) / 2, -depth) for depth in (0, *levels, h)]
        offset = 8 + (right - max(x for x, _y in ends)) / view.scale
        view.chain(ends, "right", offset, fields=[inputs.BARS.key] * len(ends))
    return figure(view, _("The section and its bars"))


def strains_and_stresses(outline: Outline, layers: Sequence[Bars], state: State) -> Drawing:
    # A flat section is drawn narrower than it is, so that its diagrams are tall enough to read.
    scale = min(max(outline.widest / 52, outline.height / 56), outline.height / 35)
    squeeze = min(52 * scale / outline.widest, 1)
    section = _section(Canvas(scale), outline, layers, squeeze)
    if squeeze < 0.999:
        section.text((0, 0), _("Widths are not to scale"), dy=4, size=2.2)
    diagrams = _strains(Canvas(scale), layers, state), _stresses(Canvas(scale), state)
    axis = state.neutral_axis
    if axis is not None and 0 < axis < outline.height:
        half = squeeze * outline.widest / 2 + 2 * section.scale
        section.line((-half, -axis), (half, -axis), pen="axis")
        face = 0 if state.curvature > 0 else outline.height
        depth = Text.of("$x$ = {x}", x=round_significant(abs(axis - face)))
        section.dimension((-half, -face), (-half, -axis), "left", 4, depth)
    return figure(beside(section, *diagrams, gap=7, align="origin"), _("Strains and stresses"))


def _section(view: Canvas, outline: Outline, layers: Sequence[Bars], squeeze: float = 1) -> Canvas:
    side: list[Point] = []
    for band in outline.bands:
        side += [(band.top_width / 2, -band.top), (band.bottom_width / 2, -band.bottom)]
    side = [(squeeze * x, y) for x, y in side]
    view.polygon([*side, *((-x, y) for x, y in reversed(side))], fill="tint")
    for layer in layers:
        half = outline.width_at(layer.depth) / 2
        if layer.count is None or layer.diameter is None:
            end = 0.8 * squeeze * half
            view.line((-end, -layer.depth), (end, -layer.depth), pen="bar")
            continue
        count, size = int(layer.count.value), layer.diameter.value
        reach = min(max(half - 25 - size / 2, (count - 1) * size * 0.6), half - size / 2)
        for x in spaced(-reach, reach, count - 1) if count > 1 else [0]:
            view.dot((squeeze * x, -layer.depth), squeeze * size)
    return view


def _dimension_widths(view: Canvas, outline: Outline) -> None:
    own = inputs.OUTLINE if outline.shape == "outline" else None
    top, bottom, h = outline.bands[0].top_width, outline.bands[-1].bottom_width, outline.height
    field = own or _TOP_WIDTHS.get(outline.shape, inputs.FLANGE_WIDTH)
    view.dimension((-top / 2, 0), (top / 2, 0), "above", 6, field=field.key)
    if outline.shape != "rectangle":
        field = own or _BOTTOM_WIDTHS.get(outline.shape, inputs.WIDTH)
        view.dimension((-bottom / 2, -h), (bottom / 2, -h), "below", 9, field=field.key)
    for band in outline.bands[1:-1]:
        if band.top_width == band.bottom_width and band.bottom - band.top > 8 * view.scale:
            half, middle = band.top_width / 2, -band.centroid
            field = own or inputs.WIDTH
            view.dimension((-half, middle), (half, middle), "above", 0, field=field.key)


def _strains(view: Canvas, layers: Sequence[Bars], state: State) -> Canvas:
    h = state.section.height
    ends = state.strain(0), state.strain(h)
    spread = max(*ends, 0) - min(*ends, 0)
    factor = _DIAGRAM_WIDTH * view.scale / spread if spread else 0
    view.polygon(((0, 0), (ends[0] * factor, 0), (ends[1] * factor, -h), (0, -h)), "thin", "accent")
    view.line((0, 0), (0, -h))
    faces = [depth for depth in (0, h) if state.strain(depth) > 0]
    for depth in (*faces, *sorted({layer.depth for layer in layers})):
        strain = state.strain(depth)
        view.line((0, -depth), (strain * factor, -depth), pen="thin")
        view.text_near((max(strain * factor, 0), -depth), _figure_of(strain * 1e3), "right")
    view.text((0, 0), _("$ε$, ‰"), dy=_HEADING_LIFT)
    return view


def _stresses(view: Canvas, state: State) -> Canvas:
    h, axis = state.section.height, state.neutral_axis
    top, bottom = 0.0, h
    if axis is not None and 0 < axis < h:
        top, bottom = (0, axis) if state.curvature > 0 else (axis, h)
    curve = [(state.concrete_stress(y), -y) for y in spaced(top, bottom, _STRESS_SAMPLES)]
    peak = max(stress for stress, _y in curve)
    width = 0.55 * _DIAGRAM_WIDTH * view.scale
    if peak > 0:
        shape = [(stress / peak * width, y) for stress, y in curve]
        view.polygon(((0, -top), *shape, (0, -bottom)), "thin", "accent")
        if state.curvature >= 0:
            view.text_near((width / 2, 0), _figure_of(peak), "above")
        else:
            view.text_near((width / 2, -h), _figure_of(peak), "below")
    view.line((0, 0), (0, -h))
    for depth, bar in {bar.depth: bar for bar in state.section.bars}.items():
        # From the rounded strain, as in the note's table.
        stress = bar.steel.stress(round_significant(state.bar_strain(bar)))
        near, far = (0.0, -depth), (1.4 * width, -depth)
        if stress:
            marks.arrow(view, *((far, near) if stress > 0 else (near, far)), "outline")
        view.text_near(far, _figure_of(stress), "right")
    view.text((width / 2, 0), _("$σ$, MPa"), dy=_HEADING_LIFT)
    return view


def _figure_of(number: float) -> Text:
    return Text.of("{number}", number=round_significant(round(number, 6)))
