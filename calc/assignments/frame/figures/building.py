"""The building's plan and cross-section."""

from itertools import accumulate, pairwise

from calc.assignments.frame import fields
from calc.assignments.frame.figures.outline import Elevation, in_mm
from calc.assignments.frame.model import AXES, Frame, Layout, Task
from calc.drawing import Canvas, Drawing, figure, marks
from calc.text import Text, _
from calc.units import KN

_COLUMN_ON_PAPER = 42


def plan(task: Task, blocks: tuple[int, ...]) -> Drawing:
    canvas, steps = Canvas(), sum(blocks)
    step = min(125 / steps, 18)
    span = min(max(step * task.L.value / task.B.value, 15), 54 / task.spans, 30)
    length, width = steps * step, task.spans * span
    joints = [0, *accumulate(blocks)]
    inset = min(0.9, step / 4)
    for row in range(task.spans + 1):
        canvas.line((-2, row * span), (length + 2, row * span), pen="axis")
        marks.axis_bubble(canvas, (-2, row * span), "left", AXES[row], 10)
    for first, last in pairwise(joints):
        canvas.rectangle((first * step + 0.25, -1.5), (last * step - 0.25, width + 1.5), "thin")
        for axis in range(first, last + 1):
            x = axis * step + inset * ((axis == first) - (axis == last))
            canvas.line((x, 0), (x, width), pen="grid")
            for row in range(task.spans + 1):
                canvas.rectangle(
                    (x - 0.4, row * span - 0.7), (x + 0.4, row * span + 0.7), "none", "solid"
                )
    rows = [(-2.0, row * span) for row in range(task.spans + 1)]
    canvas.chain(
        rows, "left", 4, [in_mm(task.L)] * task.spans, fields=[fields.SPAN.key] * task.spans
    )
    texts = [Text.of("{count} × {step}", count=count, step=in_mm(task.B)) for count in blocks]
    edges = [(joint * step, -1.5) for joint in joints]
    canvas.chain(edges, "below", 7, texts, fields=[fields.STEP.key] * len(blocks))
    canvas.dimension(edges[0], edges[-1], "below", 14, in_mm(task.length), field=fields.LENGTH.key)
    for joint in joints:
        marks.axis_bubble(canvas, (joint * step, width + 1.5), "above", str(joint + 1), 3)
    return figure(canvas, _("Plan of the building"))


def cross_section(frame: Frame) -> Drawing:
    layout, task, canvas = frame.layout, frame.layout.task, Canvas()
    span, up = min(120 / frame.spans, 85), _COLUMN_ON_PAPER / layout.H.value
    views = [
        Elevation(
            layout,
            frame.column_at(index),
            index * span,
            (-1 if index == frame.spans else 1) / 300,
            up,
        )
        for index in range(frame.spans + 1)
    ]
    base, corbel, top = views[0].levels
    canvas.line((-6, 0), (frame.spans * span + 6, 0), pen="thin")
    for index, view in enumerate(views):
        view.draw(canvas)
        marks.axis_bubble(canvas, view.at(0, base), "below", AXES[index], 10)
    for index in range(frame.spans):
        _girder(canvas, layout, index * span, span, up)
        _crane(canvas, layout, index * span, span, up)
    axes = [view.at(0, base) for view in views]
    canvas.chain(
        axes, "below", 7, [in_mm(task.L)] * frame.spans, fields=[fields.SPAN.key] * frame.spans
    )
    left = -layout.a_0.value / 300 - 1
    heights = [(left, level * up) for level in (base, corbel, top, top + layout.h_g.value)]
    keys = ["", fields.UPPER_HEIGHT.key, fields.GIRDER_DEPTH.key]
    canvas.chain(
        heights, "left", 7, [in_mm(layout.H_b), in_mm(layout.H_t), in_mm(layout.h_g)], fields=keys
    )
    right = frame.spans * span + 7
    for level, field in ((0.0, ""), (corbel, ""), (top, fields.HEIGHT.key)):
        marks.level_mark(canvas, (right, level * up), round(level, 3), field=field)
    return figure(canvas, _("Cross-section of the building"))


def _girder(canvas: Canvas, layout: Layout, x: float, span: float, up: float) -> None:
    kind, bottom, depth = layout.girder.kind, layout.task.H_0.value * up, layout.h_g.value * up

    def rise(share: float) -> float:
        if kind.startswith("parallel"):
            return depth
        shape = 1 - abs(2 * share - 1) if kind.endswith("beam") else 4 * share * (1 - share)
        return depth * (0.55 + 0.45 * shape if kind.endswith("beam") else 0.2 + 0.8 * shape)

    shares = [index / 8 for index in range(9)]
    upper = [(x + share * span, bottom + rise(share)) for share in shares]
    canvas.polygon(
        [(x, bottom), *upper, (x + span, bottom)], fill="tint" if kind.endswith("beam") else "none"
    )
    if kind in ("arch", "vierendeel-truss"):
        for node in upper[1:-1]:
            canvas.line(node, (node[0], bottom), pen="thin")
    elif kind.endswith("truss"):
        canvas.line(
            *((u, z if index % 2 else bottom) for index, (u, z) in enumerate(upper)), pen="thin"
        )


def _crane(canvas: Canvas, layout: Layout, x: float, span: float, up: float) -> None:
    crane = layout.task.crane
    corbel = (layout.task.H_0 - layout.H_t).value * up
    rail = corbel + (layout.h_cb + layout.h_r).value * up
    ends = x + layout.a_r.value / 300, x + span - layout.a_r.value / 300
    for end in ends:
        canvas.rectangle((end - 0.5, corbel), (end + 0.5, rail), "thin", "shade")
    height, middle = crane.height / 1000 * up, x + span / 2
    canvas.rectangle((ends[0], rail), (ends[1], rail + 0.55 * height), "thin")
    canvas.rectangle((middle - 3, rail + 0.55 * height), (middle + 3, rail + height), "thin")
    marks.arrow(canvas, (middle, rail), (middle, corbel - 2))
    label = Text.of("{name} {unit}", name=crane.name, unit=KN)
    canvas.text((middle, corbel - 5), label, field=fields.CRANE.key)
