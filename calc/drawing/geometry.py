"""Boxes round shapes, and the strokes that dimensions and hatches come down to."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, pairwise
from typing import NamedTuple, TypeAlias

from calc.drawing.lettering import text_width
from calc.drawing.shapes import (
    Arc,
    Circle,
    Dimension,
    Label,
    Lettering,
    Line,
    Point,
    Polygon,
    Shape,
)
from calc.text import Language

Segment: TypeAlias = tuple[Point, Point]

TICK = 1.0
"""Half the run of an oblique tick."""
OVERSHOOT = 1.5
"""How far dimension and extension lines pass each other."""
EXTENSION_GAP = 0.8
DESCENT = 0.3
ALIGN_SHARE = {"left": 0.0, "centre": 0.5, "right": 1.0}


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[Point]) -> "Box":
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @classmethod
    def union(cls, boxes: Iterable["Box"]) -> "Box":
        lefts, bottoms, rights, tops = zip(*boxes, strict=True)
        return cls(min(lefts), min(bottoms), max(rights), max(tops))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    def moved(self, dx: float, dy: float) -> "Box":
        return Box(self.left + dx, self.bottom + dy, self.right + dx, self.top + dy)

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.bottom - by, self.right + by, self.top + by)

    def overlaps(self, other: "Box") -> bool:
        return (
            self.left < other.right
            and other.left < self.right
            and self.bottom < other.top
            and other.bottom < self.top
        )

    def overlaps_any(self, others: Iterable["Box"]) -> bool:
        left, bottom, right, top = self
        for x1, y1, x2, y2 in others:
            if left < x2 and x1 < right and bottom < y2 and y1 < top:
                return True
        return False

    def holds(self, other: "Box") -> bool:
        return Box.union((self, other)) == self


def label_box(
    label: Label, scale: float, lettering: Lettering, language: Language | None = None
) -> Box:
    """In millimetres on paper from the view's origin."""
    width = text_width(label.text, label.size, lettering, language)
    x, y = label.at[0] / scale, label.at[1] / scale
    back, descent = width * ALIGN_SHARE[label.align], label.size * DESCENT
    if label.upright:
        return Box(x - label.size, y - back, x + descent, y - back + width)
    return Box(x - back, y - descent, x - back + width, y + label.size)


def shapes_box(shapes: Iterable[Shape], scale: float, lettering: Lettering) -> Box:
    """Round one or more, in millimetres on paper from the view's origin."""
    true: list[Point] = []
    on_paper: list[Point] = []
    for shape in shapes:
        if isinstance(shape, Line | Polygon):
            true += shape.points
        elif isinstance(shape, Circle):
            (x, y), radius = shape.centre, shape.radius
            true += (x - radius, y - radius), (x + radius, y + radius)
        elif isinstance(shape, Arc):
            true += outline_of(shape)
        else:
            label = shape if isinstance(shape, Label) else shape.label
            left, bottom, right, top = label_box(label, scale, lettering)
            on_paper += (left, bottom), (right, top)
            if isinstance(shape, Dimension):
                on_paper += chain.from_iterable(dimension_strokes(shape, scale)[0])
    if true:
        left, bottom, right, top = Box.around(true)
        on_paper += (left / scale, bottom / scale), (right / scale, top / scale)
    return Box.around(on_paper)


def outline_of(shape: Circle | Arc, steps: int = 24) -> list[Point]:
    start, sweep = 0.0, 360.0
    if isinstance(shape, Arc):
        start, sweep = shape.start, (shape.end - shape.start) % 360
    angles = (math.radians(start + sweep * step / steps) for step in range(steps + 1))
    x, y = shape.centre
    return [(x + shape.radius * math.cos(a), y + shape.radius * math.sin(a)) for a in angles]


def dimension_strokes(dimension: Dimension, scale: float) -> tuple[list[Segment], list[Segment]]:
    """Its thin lines and its ticks, in millimetres on paper from the view's origin."""
    (x1, y1), (x2, y2), (text_at, text_y) = dimension.start, dimension.end, dimension.label.at
    # Worked out as if horizontal, with x along the line, and turned at the end.
    if dimension.vertical:
        x1, y1, x2, y2, text_at = y1, x1, y2, x2, text_y
    level, text_at = dimension.level / scale, text_at / scale
    ends = sorted([(x1 / scale, y1 / scale), (x2 / scale, y2 / scale)])
    first, last = min(ends[0][0] - OVERSHOOT, text_at), max(ends[1][0] + OVERSHOOT, text_at)
    lines, ticks = [((first, level), (last, level))], []
    for x, y in ends:
        way = math.copysign(1, level - y)
        foot = y + way * EXTENSION_GAP if abs(level - y) > 2 else level - way * OVERSHOOT
        lines.append(((x, foot), (x, level + way * OVERSHOOT)))
        if dimension.vertical:
            ticks.append(((level + TICK, x - TICK), (level - TICK, x + TICK)))
        else:
            ticks.append(((x - TICK, level - TICK), (x + TICK, level + TICK)))
    if dimension.vertical:
        lines = [(start[::-1], end[::-1]) for start, end in lines]
    return lines, ticks


def hatch_strokes(outline: Sequence[Point], degrees: float, spacing: float) -> Iterator[Segment]:
    """Parallel lines, cut to the inside of a polygon."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    turned = [(x * cos + y * sin, y * cos - x * sin) for x, y in outline]
    rows: defaultdict[int, list[float]] = defaultdict(list)
    for (u1, v1), (u2, v2) in pairwise([*turned, turned[0]]):
        low, high = (v1, v2) if v1 < v2 else (v2, v1)
        for index in range(math.floor(low / spacing), math.ceil(high / spacing) + 1):
            if low <= (v := index * spacing) < high:
                rows[index].append(u1 + (u2 - u1) * (v - v1) / (v2 - v1))
    for index, cuts in sorted(rows.items()):
        v = index * spacing
        cuts.sort()
        for a, b in zip(cuts[::2], cuts[1::2], strict=True):
            yield (a * cos - v * sin, a * sin + v * cos), (b * cos - v * sin, b * sin + v * cos)
