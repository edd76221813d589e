"""Conventional signs. They keep their size on paper at any scale."""

import math
from collections.abc import Sequence
from typing import Literal

from calc.drawing.canvas import Canvas, Side
from calc.drawing.shapes import Label, Pen, Point
from calc.text import Text, Words

_WAYS: dict[Side, Point] = {"above": (0, 1), "below": (0, -1), "left": (-1, 0), "right": (1, 0)}


def leader(
    canvas: Canvas,
    target: Point,
    dx: float,
    dy: float,
    text: Words,
    *,
    under: Words = "",
    also: Sequence[Point] = (),
    field: str = "",
) -> None:
    """A line from the target to a shelf `dx`, `dy` away on paper, with text on it.

    `under` goes below the shelf, and `also` are further targets. The shelf moves on, away from the
    target, while other text is in the way.
    """
    size, way = canvas.text_size, math.copysign(1, dx)
    length = max(canvas.width_of(text), canvas.width_of(under)) + 1.6

    def labels(knee: Point) -> list[Label]:
        middle = canvas.shifted(knee, way * length / 2)
        rows = ((text, 1.1), (under, -size - 1.1))
        return [
            Label(canvas.shifted(middle, 0, lift), words, size, field=field)
            for words, lift in rows
            if words
        ]

    knees = [canvas.shifted(target, dx, dy + math.copysign(step, dy)) for step in range(30)]
    clear = (
        each
        for of_lines, tried in ((True, knees[:5]), (False, knees))
        for each in tried
        if all(canvas.is_clear(label, of_lines=of_lines) for label in labels(each))
    )
    knee = next(clear, knees[0])
    canvas.line(target, knee, canvas.shifted(knee, way * length), pen="thin")
    for other in also:
        canvas.line(other, knee, pen="thin")
    canvas.shapes += [canvas.first_clear([label]) for label in labels(knee)]


def axis_bubble(canvas: Canvas, at: Point, side: Side, name: Words, offset: float = 8) -> None:
    """The name of a grid axis in a circle, whose edge is `offset` from the point."""
    radius, (x, y) = canvas.text_size * 1.25, _WAYS[side]
    canvas.line(at, canvas.shifted(at, x * offset, y * offset), pen="thin")
    canvas.keep_clear(at, canvas.shifted(at, x * offset, y * offset))
    centre = canvas.shifted(at, x * (offset + radius), y * (offset + radius))
    canvas.circle(centre, radius * canvas.scale, "thin")
    canvas.text(centre, name)


def level_mark(
    canvas: Canvas, at: Point, metres: float, side: Side = "right", *, field: str = ""
) -> None:
    """An arrow standing on a level, with its height on a shelf: +4,200."""
    sign = "+" if metres > 0 else ""
    text = Text.of("{sign}{height:.3f}", sign=sign, height=metres)
    way, length = _WAYS[side][0], canvas.width_of(text) + 1.5
    top = canvas.shifted(at, 0, 3.5)
    canvas.line(canvas.shifted(at, -1.5, 1.5), at, canvas.shifted(at, 1.5, 1.5))
    canvas.line(canvas.shifted(at, -3), canvas.shifted(at, 3), pen="thin")
    canvas.line(at, top, canvas.shifted(top, way * length), pen="thin")
    canvas.text(top, text, dx=way * length / 2, dy=1 + canvas.text_size / 2, field=field)


def section_mark(canvas: Canvas, at: Point, side: Side, looking: Side, name: Words) -> None:
    """One end of a cutting plane: a thick stroke from the point to `side`, and an arrow."""
    (x, y), (u, v) = _WAYS[side], _WAYS[looking]
    long = min(5, 2 * canvas.text_size)
    canvas.line(at, canvas.shifted(at, long * x, long * y), pen="frame")
    tail = canvas.shifted(at, 0.7 * long * x, 0.7 * long * y)
    arrow(canvas, tail, canvas.shifted(tail, long * u, long * v))
    size = canvas.text_size * 1.3
    away = 1.5 + size / 2
    canvas.text(tail, name, dx=0.7 * long * u + away * x, dy=0.7 * long * v + away * y, size=size)


def arrow(canvas: Canvas, tail: Point, head: Point, pen: Pen = "thin") -> None:
    """A force or a direction."""
    length = math.dist(tail, head) / canvas.scale
    if length == 0:
        return
    x, y = ((head[i] - tail[i]) / canvas.scale / length for i in (0, 1))
    long = min(2.2 if pen == "thin" else 3, length)
    neck, half = canvas.shifted(head, -x * long, -y * long), long / 4
    canvas.line(tail, neck, pen=pen)
    barbs = canvas.shifted(neck, -y * half, x * half), canvas.shifted(neck, y * half, -x * half)
    canvas.polygon((head, *barbs), "none", "solid")


def distributed_load(
    canvas: Canvas, start: Point, end: Point, profile: Sequence[Point] = ((0, 7), (1, 7))
) -> None:
    """Arrows onto the line from `start` to `end`, from above when it runs to the right.

    The profile pairs a share of the length with the arrows' length there, on paper.
    """
    length = math.dist(start, end) / canvas.scale
    x, y = ((end[i] - start[i]) / canvas.scale / length for i in (0, 1))

    def place(share: float, height: float) -> Point:
        return canvas.shifted(
            start, x * share * length - y * height, y * share * length + x * height
        )

    canvas.line(*(place(*corner) for corner in profile), pen="thin")
    count = max(2, 2 * round(length / 12))
    for share in (index / count for index in range(count + 1)):
        height = _height_at(profile, share)
        if height >= 2:
            arrow(canvas, place(share, height), place(share, 0))


def support(canvas: Canvas, at: Point, kind: Literal["pin", "roller", "fixed"] = "pin") -> None:
    """A support under a point."""
    ground = at
    if kind != "fixed":
        feet = canvas.shifted(at, -2.2, -4), canvas.shifted(at, 2.2, -4)
        canvas.polygon((at, *feet), "thin", "paper")
        canvas.circle(at, 0.7 * canvas.scale, "thin", "paper")
        ground = canvas.shifted(at, 0, -4 if kind == "pin" else -5.2)
    canvas.line(canvas.shifted(ground, -3.5), canvas.shifted(ground, 3.5))
    for step in range(6):
        top = canvas.shifted(ground, -2.5 + 1.2 * step)
        canvas.line(top, canvas.shifted(top, -1.2, -1.4), pen="thin")


def break_line(canvas: Canvas, start: Point, end: Point) -> None:
    """A thin line with a zigzag, where a view is cut short."""
    length = math.dist(start, end) / canvas.scale
    x, y = ((end[i] - start[i]) / canvas.scale / length for i in (0, 1))
    middle, zig = length / 2, min(1.2, length / 4)
    path = (
        (-1.5, 0),
        (middle - zig, 0),
        (middle - zig / 2, zig),
        (middle + zig / 2, -zig),
        (middle + zig, 0),
        (length + 1.5, 0),
    )
    canvas.line(*(canvas.shifted(start, x * u - y * v, y * u + x * v) for u, v in path), pen="thin")


def heading(canvas: Canvas, text: Words, *, size: float | None = None, gap: float = 3) -> None:
    """A title over all that is drawn so far."""
    box, size = canvas.bounds(), size or canvas.text_size * 1.2
    middle = (box.left + box.right) / 2
    canvas.text((0, 0), text, dx=middle, dy=box.top + gap + size / 2, size=size)


def _height_at(profile: Sequence[Point], share: float) -> float:
    for index, (s2, h2) in enumerate(profile[1:]):
        s1, h1 = profile[index]
        if s1 <= share <= s2 and s1 < s2:
            return h1 + (h2 - h1) * (share - s1) / (s2 - s1)
    return 0
