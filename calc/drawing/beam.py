"""A simply supported beam under a symmetric load, with its diagrams."""

from collections.abc import Sequence

from calc.drawing import marks
from calc.drawing.arrange import figure, stacked
from calc.drawing.canvas import Canvas, equation
from calc.drawing.shapes import Drawing, Point
from calc.text import Text, Words
from calc.text.message import Quantity

SPAN_ON_PAPER = 115
_LOAD_HEIGHT = 8
_MOMENT_DEPTH = 16
_SHEAR_HEIGHT = 10
_STEPS = 40


def beam_scheme(
    title: Words,
    span: Quantity,
    load: Quantity,
    moment: Quantity,
    shear: Quantity,
    *,
    ramp: float = 0,
    field: str = "",
) -> Drawing:
    """The scheme over the diagrams of M and V, labelled with these worksheet values.

    The load rises from each support over `ramp`, a share of the span: 0 is uniform, 0.5 a triangle.
    `field` is the input that sets the span.
    """
    shares = [step / _STEPS for step in range(_STEPS + 1)]
    forces = [_unit_forces(share, ramp) for share in shares]
    peak, reaction = _unit_forces(0.5, ramp)[0], forces[0][1]
    xs = [share * SPAN_ON_PAPER for share in shares]

    moments = Canvas()
    force_diagram(
        moments, [(x, -_MOMENT_DEPTH * m / peak) for x, (m, _) in zip(xs, forces, strict=True)]
    )
    moments.text((SPAN_ON_PAPER / 2, -_MOMENT_DEPTH), equation(moment), dy=-3.5)
    moments.text((0, 0), Text.of("$M$"), dx=-8, size=3.5)

    shears = Canvas()
    force_diagram(
        shears, [(x, _SHEAR_HEIGHT * v / reaction) for x, (_, v) in zip(xs, forces, strict=True)]
    )
    shears.text((0, _SHEAR_HEIGHT), equation(shear), dy=3.5, align="left")
    opposite = Text.of("{value} {unit}", value=-shear.value, unit=shear.unit)
    shears.text((SPAN_ON_PAPER, -_SHEAR_HEIGHT), opposite, dy=-3.5, align="right")
    shears.text((0, 0), Text.of("$V$"), dx=-8, size=3.5)

    scheme = _loaded_beam(span, load, ramp, field)
    return figure(stacked(scheme, moments, shears, gap=4, align="origin"), title)


def force_diagram(canvas: Canvas, points: Sequence[Point]) -> None:
    """The area between a curve and the line y = 0, with its ordinates."""
    start, end = (points[0][0], 0), (points[-1][0], 0)
    canvas.polygon((start, *points, end), "none", "accent")
    for x, y in points[1:-1]:
        canvas.line((x, 0), (x, y), pen="thin")
    canvas.line(start, *points, end, pen="accent")
    canvas.line(start, end)


def _loaded_beam(span: Quantity, load: Quantity, ramp: float, field: str) -> Canvas:
    canvas = Canvas()
    left, right = (0, 0), (SPAN_ON_PAPER, 0)
    height = _LOAD_HEIGHT * (1.5 if ramp else 1)
    profile = [(ramp, height), (1 - ramp, height)]
    if ramp:
        profile = [(0, 0), *profile, (1, 0)]
    marks.distributed_load(canvas, (0, 0.4), (SPAN_ON_PAPER, 0.4), profile)
    canvas.text((SPAN_ON_PAPER / 2, height), equation(load), dy=4)
    canvas.line(left, right, pen="bar")
    marks.support(canvas, left, "pin")
    marks.support(canvas, right, "roller")
    canvas.dimension((0, -6.5), (SPAN_ON_PAPER, -6.5), "below", 5, equation(span), field=field)
    return canvas


def _unit_forces(x: float, ramp: float) -> Point:
    """M and V at x in a span of 1 under a load that peaks at 1."""
    near, reaction = min(x, 1 - x), (1 - ramp) / 2
    if near < ramp:
        load, lever = near**2 / (2 * ramp), near**3 / (6 * ramp)
    else:
        load, lever = near - ramp / 2, (near**2 - near * ramp + ramp**2 / 3) / 2
    return reaction * near - lever, (reaction - load) * (1 if x <= 0.5 else -1)
