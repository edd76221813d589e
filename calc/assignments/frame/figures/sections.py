"""The reinforced sections of the columns."""

from collections.abc import Sequence

from calc.assignments.frame.figures.outline import in_mm
from calc.assignments.frame.model import AXES, section_name
from calc.assignments.frame.reinforcement import Reinforced
from calc.drawing import Canvas, Drawing, beside, figure, marks, stacked
from calc.section.numerics import spaced
from calc.text import _

_SIDE_BAR_MM = 12
_UNTIED_MM = 150


def bar_sections(parts: Sequence[tuple[Reinforced, int]]) -> Drawing:
    """Each part comes with the number of its side bars; a column's two parts stand in one row."""
    scale = max(max(each.part.h.value / 52, each.part.b.value / 32) for each, _side in parts)
    views = [_section(each, side, scale) for each, side in parts]
    rows = [
        beside(*views[first : first + 2], gap=10, align="end") for first in range(0, len(views), 2)
    ]
    return figure(stacked(*rows, gap=7), _("Reinforced sections of the columns"))


def _section(result: Reinforced, side_bars: int, scale: float) -> Canvas:
    part, bars, canvas = result.part, result.bars, Canvas(scale)
    h, b, a, size = part.h.value, part.b.value, part.materials.a.value, bars.diameter.value
    canvas.rectangle((0, 0), (h, b), fill="tint")
    link = a - size / 2 - 4
    canvas.rectangle((link, link), (h - link, b - link), "wire")
    for y in spaced(a, b - a, int(bars.count.value) - 1):
        if min(y - a, b - a - y) > _UNTIED_MM:
            canvas.line((link, y + size), (h - link, y + size), pen="thin")
    for x in (a, h - a):
        for y in spaced(a, b - a, int(bars.count.value) - 1):
            canvas.dot((x, y), size)
    for x in spaced(a, h - a, side_bars + 1)[1:-1]:
        canvas.line((x - _SIDE_BAR_MM, link), (x - _SIDE_BAR_MM, b - link), pen="thin")
        for y in (link + 10, b - link - 10):
            canvas.dot((x, y), _SIDE_BAR_MM)
    canvas.dimension(
        (0, 0), (a, 0), "below", 5.5, in_mm(part.materials.a), field=part.materials.a.field
    )
    canvas.dimension((0, 0), (h, 0), "below", 11.5, in_mm(part.h), field=part.h.field)
    canvas.dimension((0, 0), (0, b), "left", 6, in_mm(part.b), field=part.b.field)
    marks.leader(canvas, (a, b - a), 3, a / scale + 3, result.label, field=bars.diameter.field)
    axis, section = AXES[part.combined.index], section_name(part.sections[-1])
    marks.heading(
        canvas, _("Column {axis}, {section}", axis=axis, section=section), size=canvas.text_size
    )
    return canvas
