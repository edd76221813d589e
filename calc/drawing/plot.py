"""Series of points on x-y axes, for a chart that must stand on paper."""

import math
from collections.abc import Callable, Sequence
from typing import Protocol

from calc.drawing.arrange import figure, stacked
from calc.drawing.canvas import Canvas
from calc.drawing.shapes import Drawing, Pen, Point
from calc.text import Text, Words
from calc.units import Unit

_LINE_PENS: tuple[Pen, ...] = ("accent", "outline", "hidden", "axis", "thin")
_LIMIT_PENS: tuple[Pen, ...] = ("limit", "hidden", "axis", "thin")
_SAMPLE_LENGTH = 9


class AxisData(Protocol):
    @property
    def title(self) -> Words: ...
    @property
    def unit(self) -> Unit: ...
    @property
    def reversed(self) -> bool: ...


class SeriesData(Protocol):
    @property
    def name(self) -> Words: ...
    @property
    def points(self) -> Sequence[Point]: ...
    @property
    def style(self) -> str: ...
    @property
    def labels(self) -> Sequence[Words]: ...


class ChartData(Protocol):
    """What a worksheet's `Chart` offers."""

    @property
    def title(self) -> Words: ...
    @property
    def x(self) -> AxisData: ...
    @property
    def y(self) -> AxisData: ...
    @property
    def series(self) -> Sequence[SeriesData]: ...


def plot(chart: ChartData, size: tuple[float, float] = (120, 70)) -> Drawing:
    """The chart with a grid of `size` on paper, over a legend that also reads without colour."""
    points = [point for series in chart.series for point in series.points]
    xs, ys = round_ticks([x for x, _ in points], 8), round_ticks([y for _, y in points], 7)
    across, up = _mapping(xs, size[0], chart.x.reversed), _mapping(ys, size[1], chart.y.reversed)
    canvas, legend = Canvas(), Canvas()
    drawn = [(each, [(across(x), up(y)) for x, y in each.points]) for each in chart.series]
    drawn = [(series, placed) for series, placed in drawn if placed]

    for series, placed in drawn:
        if series.style == "area":
            canvas.polygon(
                ((placed[0][0], up(0)), *placed, (placed[-1][0], up(0))), "none", "accent"
            )
    for x in xs:
        canvas.line((across(x), 0), (across(x), size[1]), pen="grid" if x else "thin")
        canvas.text((across(x), 0), Text.of("{x}", x=x), dy=-4.5)
    for y in ys:
        canvas.line((0, up(y)), (size[0], up(y)), pen="grid" if y else "thin")
        canvas.text((0, up(y)), Text.of("{y}", y=y), dx=-2, align="right")
    canvas.rectangle((0, 0), size, "thin")
    left = canvas.bounds().left
    canvas.text((size[0] / 2, -10), _axis_title(chart.x))
    canvas.text((left - 4, size[1] / 2), _axis_title(chart.y), upright=True)

    lines = limits = 0
    for row, (series, placed) in enumerate(drawn):
        if series.style == "limit":
            pen, limits = _LIMIT_PENS[limits % len(_LIMIT_PENS)], limits + 1
        else:
            pen = _LINE_PENS[lines % len(_LINE_PENS)]
            lines += series.style in ("line", "area")
        _trace(canvas, series.style, placed, pen)
        for point, label in zip(placed, series.labels, strict=False):
            if label:
                canvas.text_near(point, label, "right", "above", "left", "below", gap=2.2)
        y = -5 * row
        sample = [(0.0, y), (_SAMPLE_LENGTH, y)]
        is_points = series.style in ("points", "marked")
        _trace(legend, series.style, [(_SAMPLE_LENGTH / 2, y)] if is_points else sample, pen)
        legend.text((_SAMPLE_LENGTH + 2, y), series.name, align="left")
    has_legend = len(drawn) > 1
    return figure(
        stacked(canvas, legend, gap=3, align="origin") if has_legend else canvas, chart.title
    )


def round_ticks(numbers: Sequence[float], most: int) -> list[float]:
    """Steps of 1, 2 or 5 times a power of ten that take in zero and all the numbers."""
    low, high = min([0, *numbers]), max([0, *numbers])
    if high - low < 1e-12:
        high = low + 1
    power = 10.0 ** math.floor(math.log10((high - low) / most))
    step = next(f * power for f in (1, 2, 5, 10) if f * power * most >= (high - low) * (1 - 1e-9))
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    return [float(f"{index * step:.10g}") for index in range(first, last + 1)]


def _mapping(ticks: Sequence[float], length: float, reverse: bool) -> Callable[[float], float]:
    start, end = (ticks[-1], ticks[0]) if reverse else (ticks[0], ticks[-1])
    return lambda number: (number - start) / (end - start) * length


def _trace(canvas: Canvas, style: str, points: Sequence[Point], pen: Pen) -> None:
    if style not in ("points", "marked"):
        canvas.line(*points, pen=pen)
        return
    for point in points:
        if style == "marked":
            canvas.dot(point, 2.2)
        else:
            canvas.circle(point, 0.8, "thin")


def _axis_title(axis: AxisData) -> Words:
    return (
        Text.of("{title}, {unit}", title=axis.title, unit=axis.unit) if axis.unit.en else axis.title
    )
