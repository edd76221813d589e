"""Schemes of the variable loads."""

from collections.abc import Sequence

from calc.assignments.frame import fields
from calc.assignments.frame.figures.outline import in_mm, named_size
from calc.assignments.frame.model import AXES, Frame
from calc.drawing import Canvas, Drawing, equation, figure, marks, millimetres
from calc.text import _
from calc.worksheet import Value

_STEP_ON_PAPER = 60.0
_ORDINATE = 16
_COLUMN_ON_PAPER = 38


def influence_line(B: Value, B_cr: Value, K_cr: Value, y: Sequence[Value]) -> Drawing:
    canvas, scale, step = Canvas(), _STEP_ON_PAPER / B.value, _STEP_ON_PAPER
    gap = B_cr.value - K_cr.value
    wheels = [scale * each for each in (-K_cr.value, 0, gap, B_cr.value)]
    canvas.line((-step, 0), (max(step, wheels[-1] + 3), 0), pen="bar")
    for x in (-step, 0.0, step):
        marks.support(canvas, (x, -0.4))
    for x in wheels:
        canvas.circle((x, 1.9), 1.5)
        marks.arrow(canvas, (x, 11), (x, 3.6), "accent")
    for first, second in (wheels[:2], wheels[2:]):
        canvas.line((first, 1.9), (second, 1.9), pen="thin")
    texts = [in_mm(K_cr), millimetres(1000 * gap), in_mm(K_cr)]
    canvas.chain([(x, 11) for x in wheels], "above", 4, texts)
    canvas.chain(
        [(x, -6) for x in (-step, 0.0, step)], "below", 6, [named_size(B)] * 2, fields=[B.field] * 2
    )

    datum = -18
    canvas.polygon(((-step, datum), (0, datum - _ORDINATE), (step, datum)), "accent", "accent")
    canvas.line((-step, datum), (max(step, wheels[-1]), datum))
    for x, ordinate in zip(wheels, y, strict=True):
        foot = x, datum - _ORDINATE * ordinate.value
        canvas.line((x, datum), foot, pen="thin")
        label = equation(ordinate, with_unit=False)
        canvas.text(
            foot,
            label,
            dx=0 if x == 0 else 1 if x > 0 else -1,
            dy=-3.5,
            align="centre" if x == 0 else "left" if x > 0 else "right",
        )
    return figure(canvas, _("Influence line of the pressure on a column"))


def wind_scheme(frame: Frame, w_1: Value, w_2: Value, W: Value) -> Drawing:
    canvas, layout, top = Canvas(), frame.layout, _COLUMN_ON_PAPER
    span = min(96 / frame.spans, 70)
    step, right = top * layout.H_b.value / layout.H.value, frame.spans * span
    canvas.line((0, top), (right, top), pen="bar")
    for index in range(frame.spans + 1):
        x = index * span
        canvas.line((x, step), (x, top))
        canvas.rectangle((x - 0.5, 0), (x + 0.5, step), "thin", "solid")
        canvas.circle((x, top), 0.9, "thin", "paper")
        marks.support(canvas, (x, 0), "fixed")
        marks.axis_bubble(canvas, (x, -2), "below", AXES[index], 9)
    marks.distributed_load(canvas, (-1.5, 0), (-1.5, top - 2))
    for index in range(7):
        level = (top - 2) * index / 6
        marks.arrow(canvas, (right + 1.5, level), (right + 7, level))
    canvas.line((right + 1.5, 0), (right + 1.5, top - 2), pen="thin")
    canvas.text((-12, top / 2 - 1), equation(w_1), upright=True, field=fields.WIND.key)
    canvas.text((right + 10.5, top / 2 - 1), equation(w_2), upright=True, field=fields.WIND.key)
    marks.arrow(canvas, (-14, top), (-1, top), "accent")
    canvas.text((-14, top + 4), equation(W), align="left")
    axes = [(index * span, -2.0) for index in range(frame.spans + 1)]
    canvas.chain(axes, "below", 6, [in_mm(layout.task.L)] * frame.spans)
    canvas.chain([(1, 0), (1, step), (1, top)], "right", 9, [in_mm(layout.H_b), in_mm(layout.H_t)])
    return figure(canvas, _("Design scheme of the frame under wind from the left"))
