"""The building's floor plan and cross-section."""

from itertools import accumulate, pairwise

from calc.assignments.ribbed_slab.figures.parts import run_chain, slab_mark
from calc.assignments.ribbed_slab.model import LONGEST_BLOCK_M, Building
from calc.assignments.ribbed_slab.products.spacing import Run
from calc.drawing import Canvas, Drawing, figure, marks, millimetres
from calc.text import Text, _

_AXES = [Text.bilingual(*pair) for pair in zip("ABCDEFGHJKLMN", "АБВГДЕЖИКЛМНП", strict=True)]
_BAYS_SHOWN = 3
_GIRDER_BEARING = 250
_BUBBLE_ROOM = 8


def floor_plan(building: Building) -> Drawing:
    """A long building is broken after its second bay."""
    task, wall = building.task, building.wall.value
    step, span, spans = task.column_step.value * 1000, task.span.value * 1000, int(task.spans.value)
    bays, width = int(building.bays.value), spans * span
    broken = bays > _BAYS_SHOWN
    xs = [step * share for share in ((0, 1, 2, 2.7, 3.7) if broken else range(bays + 1))]
    numbers = [1, 2, 3, bays, bays + 1] if broken else list(range(1, bays + 2))
    view = Canvas.fitted(xs[-1], width, box=(88, 100))

    face = building.girder_width.value / 2
    pieces = [(face, xs[-1] - face)]
    if broken:
        middle = (xs[2] + xs[3]) / 2
        pieces = [(face, middle - view.scale), (middle + view.scale, xs[-1] - face)]
        for x in (pieces[0][1], pieces[1][0]):
            marks.break_line(view, (x, -wall), (x, width + wall))
    for outer, inner in ((face - wall, face), (xs[-1] - face + wall, xs[-1] - face)):
        view.rectangle((outer, -wall), (inner, width + wall), "thin", "shade")
    slabs = _slabs_across(building)
    edges = list(accumulate((size for _kind, size in slabs), initial=0.0))
    for left, right in pieces:
        for y in (-wall, width):
            view.rectangle((left, y), (right, y + wall), "thin", "shade")
        for (kind, _size), (low, high) in zip(slabs, pairwise(edges), strict=True):
            if kind != 1:
                view.rectangle((left, low), (right, high), "none", "tint")
            view.line((left, high), (right, high), pen="thin")
    half = max(building.column.value / 2, 0.6 * view.scale)
    for x in xs[1:-1]:
        view.line((x, 0), (x, width), pen="bar")
        for y in (span * index for index in range(1, spans)):
            view.rectangle((x - half, y - half), (x + half, y + half), "none", "solid")

    for x, number in zip(xs, numbers, strict=True):
        if step >= _BUBBLE_ROOM / 0.7 * view.scale or number in (1, bays + 1):
            marks.axis_bubble(view, (x, -wall), "below", str(number), 19)
    cut = xs[-1] - step / 4
    marks.section_mark(view, view.shifted((cut, width + wall), 0, 1), "above", "left", "1")
    marks.section_mark(view, view.shifted((cut, -wall), 0, -1), "below", "left", "1")
    _name_slabs(view, slabs, edges, xs[1] / 3)
    for low, high in pairwise(xs[:3]):
        view.dimension((low, -wall), (high, -wall), "below", 8, field=task.column_step.field)
    whole = millimetres(bays * step)
    if bays > 1:
        view.dimension((0, -wall), (xs[-1], -wall), "below", 16, whole, field=task.length.field)
    left, right = face - wall, xs[-1] - face + wall
    for index in range(spans + 1):
        marks.axis_bubble(view, (left, index * span), "left", _AXES[index], 11)
    rows = [(left, index * span) for index in range(spans + 1)]
    view.chain(rows, "left", 5, fields=[task.span.field] * spans)
    per_span = int(building.slabs_per_span.value)
    several = Run(per_span - 1, building.slab_width.value).short_label
    joints = [(right, edges[index]) for index in (0, 1, per_span, per_span + 1)]
    view.chain(joints, "right", 8, [None, several], fields=["", building.slab_width.field])
    view.dimension((right, 0), (right, width), "right", 19, field=task.spans.field)
    if broken and building.length > LONGEST_BLOCK_M:
        joint = (pieces[0][1], width + wall)
        marks.leader(view, joint, -2, 12, _("Movement joint in the part not shown"))
    return figure(view, _("Layout of the floor slabs"))


def building_section(building: Building) -> Drawing:
    task, wall = building.task, building.wall.value
    span, spans = task.span.value * 1000, int(task.spans.value)
    storey, floors = task.floor_height.value * 1000, int(task.floors.value)
    width, height = spans * span, floors * storey
    view = Canvas.fitted(width, height, box=(78, 90))
    slab, girder = building.slab_height.value, building.girder_height.value
    column = building.column
    for level in (storey * index for index in range(1, floors + 1)):
        view.rectangle((0, level - slab), (width, level), "thin", "shade")
        ends = (-_GIRDER_BEARING, level - slab - girder), (width + _GIRDER_BEARING, level - slab)
        view.rectangle(*ends, "thin")
    for x in (-wall, width):
        view.rectangle((x, 0), (x + wall, height + wall), "outline", "hatch")
    for x in (span * index for index in range(1, spans)):
        corners = (x - column.value / 2, 0), (x + column.value / 2, height - slab)
        view.rectangle(*corners, "thin", "paper")
    view.line(view.shifted((-wall, 0), -3), view.shifted((width + wall, 0), 3), pen="frame")

    for index in range(spans + 1):
        if span >= _BUBBLE_ROOM * view.scale or index in (0, spans):
            marks.axis_bubble(view, (index * span, 0), "below", _AXES[index], 11)
    roomy = span >= 12 * view.scale
    bays = [Run(1, span)] * spans if roomy else [Run(spans, span)]
    run_chain(view, (0, 0), bays, "below", 8, [task.span.field] * spans)
    view.dimension((-wall, 0), (-wall, storey), "left", 6, field=task.floor_height.field)
    if floors > 1:
        whole = Run(floors, storey).label
        view.dimension((-wall, 0), (-wall, height), "left", 14, whole, field=task.floors.field)
    top = height + wall
    view.dimension((-wall, top), (0, top), "above", 5, field=building.wall.field)
    for index in range(floors + 1) if storey >= 9 * view.scale else (0, floors):
        at = view.shifted((width + wall, index * storey), 5)
        marks.level_mark(view, at, index * storey / 1000)
    sizes = Text.of("{b}×{h}", b=millimetres(building.girder_width.value), h=millimetres(girder))
    target = (span * (spans - 1.4), height - slab - girder / 2)
    rise = (top - target[1]) / view.scale + 5
    field = building.girder_height.field
    marks.leader(view, target, 3, rise, _("Girder {sizes}", sizes=sizes), field=field)
    if spans > 1:
        sizes = Text.of("{b}×{b}", b=column.value)
        target = (span, height - slab - girder - storey / 8)
        rise = (top - target[1]) / view.scale + 12
        marks.leader(view, target, 2, rise, _("Column {sizes}", sizes=sizes), field=column.field)
    marks.heading(view, "1–1", gap=2)
    return figure(view, _("Cross-section of the building"))


def _slabs_across(building: Building) -> list[tuple[int, float]]:
    """The kind and width of each slab, from wall to wall."""
    ordinary = [(1, building.slab_width.value)] * (int(building.slabs_per_span.value) - 1)
    at_wall, tie = (3, building.wall_slab_width.value), (2, building.tie_slab_width.value)
    inner = [*ordinary, tie] * int(building.task.spans.value)
    return [at_wall, *inner[:-1], at_wall]


def _name_slabs(view: Canvas, slabs: list[tuple[int, float]], edges: list[float], x: float) -> None:
    """Each in its own outline where there is room, or else the last of its kind on a leader."""
    cramped = {}
    for (kind, size), (low, high) in zip(slabs, pairwise(edges), strict=True):
        if size >= 1.5 * view.text_size * view.scale:
            view.text((x, (low + high) / 2), slab_mark(kind))
        else:
            cramped[kind] = (low + high) / 2
    for kind, y in cramped.items():
        rise = (edges[-1] - y) / view.scale + 7
        marks.leader(view, view.shifted((x, y), 11 * (3 - kind) - 4), 2, rise, slab_mark(kind))
