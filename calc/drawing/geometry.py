"""Boxes round shapes, and the strokes that dimensions and hatches come down to."""

import math
from collections.abc import Iterable, Iterator, Sequence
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


def shape_box(shape: Shape, scale: float, lettering: Lettering) -> Box:
    """In millimetres on paper from the view's origin."""
    match shape:
        case Label():
            return label_box(shape, scale, lettering)
        case Dimension():
            lines, _ticks = dimension_strokes(shape, scale)
            strokes = Box.around(point for line in lines for point in line)
            return Box.union((strokes, label_box(shape.label, scale, lettering)))
        case Line() | Polygon():
            return Box(*(side / scale for side in Box.around(shape.points)))
        case Circle() | Arc():
            return Box(*(side / scale for side in Box.around(outline_of(shape))))


def outline_of(shape: Circle | Arc, steps: int = 24) -> list[Point]:
    start, sweep = 0.0, 360.0
    if isinstance(shape, Arc):
        start, sweep = shape.start, (shape.end - shape.start) % 360
    angles = (math.radians(start + sweep * step / steps) for step in range(steps + 1))
    x, y = shape.centre
    return [(x + shape.radius * math.cos(a), y + shape.radius * math.sin(a)) for a in angles]


def dimension_strokes(dimension: Dimension, scale: float) -> tuple[list[Segment], list[Segment]]:
    """Its thin lines and its ticks, in millimetres on paper from the view's origin."""

    def turned(along: float, across: float) -> Point:
        return (across, along) if dimension.vertical else (along, across)

    level = dimension.level / scale
    ends = sorted(turned(x / scale, y / scale) for x, y in (dimension.start, dimension.end))
    text_at = turned(*dimension.label.at)[0] / scale
    first, last = min(ends[0][0] - OVERSHOOT, text_at), max(ends[1][0] + OVERSHOOT, text_at)
    lines, ticks = [(turned(first, level), turned(last, level))], []
    for along, across in ends:
        way = math.copysign(1, level - across)
        foot = across + way * EXTENSION_GAP if abs(level - across) > 2 else level - way * OVERSHOOT
        lines.append((turned(along, foot), turned(along, level + way * OVERSHOOT)))
        x, y = turned(along, level)
        lean = -TICK if dimension.vertical else TICK
        ticks.append(((x - lean, y - TICK), (x + lean, y + TICK)))
    return lines, ticks


def hatch_strokes(outline: Sequence[Point], degrees: float, spacing: float) -> Iterator[Segment]:
    """Parallel lines, cut to the inside of a polygon."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    turned = [(x * cos + y * sin, y * cos - x * sin) for x, y in outline]
    edges = list(zip(turned, [*turned[1:], turned[0]], strict=True))
    box = Box.around(turned)
    for index in range(math.ceil(box.bottom / spacing), math.floor(box.top / spacing) + 1):
        v = index * spacing
        cuts = sorted(
            u1 + (u2 - u1) * (v - v1) / (v2 - v1)
            for (u1, v1), (u2, v2) in edges
            if (v1 <= v) != (v2 <= v)
        )
        for a, b in zip(cuts[::2], cuts[1::2], strict=True):
            yield (a * cos - v * sin, a * sin + v * cos), (b * cos - v * sin, b * sin + v * cos)
