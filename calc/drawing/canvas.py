"""One view while it is being drawn."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Literal, Self, TypeAlias

from calc.drawing.geometry import OVERSHOOT, Box, label_box, shapes_box
from calc.drawing.lettering import text_width
from calc.drawing.shapes import (
    Align,
    Arc,
    Circle,
    Dimension,
    Fill,
    Label,
    Lettering,
    Line,
    Pen,
    Point,
    Polygon,
    Shape,
)
from calc.text import Text, Words
from calc.text.message import Quantity

Side: TypeAlias = Literal["above", "below", "left", "right"]

TEXT_SIZE = 2.8
"""Reads as 11 pt in the note, and as 9 px when a 150 mm figure is shown on a phone."""
_TEXT_LIFT = 1.1
_CLEARANCE = 0.3


class Canvas:
    """Takes points in true millimetres, y upwards, and offsets in millimetres on paper."""

    def __init__(
        self,
        scale: float = 1,
        *,
        text_size: float = TEXT_SIZE,
        lettering: Lettering = "plain",
        on_paper: bool = False,
    ) -> None:
        self.scale = scale
        self.text_size = text_size
        self.lettering: Lettering = lettering
        self.on_paper = on_paper
        self.shapes: list[Shape] = []
        """Only ever added to."""
        self._bounds, self._measured = Box(0, 0, 0, 0), 0
        self._text_boxes: list[Box] = []
        self._obstacles: list[Box] = []

    @classmethod
    def fitted(cls, width: float, height: float, box: tuple[float, float]) -> Self:
        """At the scale that fits an object into a box on paper. Its dimensions go outside that."""
        return cls(max(width / box[0], height / box[1]) or 1)

    def shifted(self, point: Point, dx: float = 0, dy: float = 0) -> Point:
        """The point that lies so many millimetres away on paper."""
        return point[0] + dx * self.scale, point[1] + dy * self.scale

    def bounds(self) -> Box:
        """Of all that is drawn, in millimetres on paper from the origin."""
        if added := self.shapes[self._measured :]:
            box = shapes_box(added, self.scale, self.lettering)
            self._bounds = Box.union((self._bounds, box)) if self._measured else box
            self._measured = len(self.shapes)
        return self._bounds

    def width_of(self, text: Words, size: float | None = None) -> float:
        return text_width(text, size or self.text_size, self.lettering)

    def line(self, *points: Point, pen: Pen = "outline") -> None:
        self.shapes.append(Line(points, pen))

    def polygon(self, points: Iterable[Point], pen: Pen = "outline", fill: Fill = "none") -> None:
        self.shapes.append(Polygon(tuple(points), pen, fill))

    def rectangle(
        self, corner: Point, opposite: Point, pen: Pen = "outline", fill: Fill = "none"
    ) -> None:
        (x1, y1), (x2, y2) = corner, opposite
        self.polygon(((x1, y1), (x2, y1), (x2, y2), (x1, y2)), pen, fill)

    def circle(
        self, centre: Point, radius: float, pen: Pen = "outline", fill: Fill = "none"
    ) -> None:
        self.shapes.append(Circle(centre, radius, pen, fill))

    def arc(
        self, centre: Point, radius: float, start: float, end: float, pen: Pen = "outline"
    ) -> None:
        self.shapes.append(Arc(centre, radius, start, end, pen))

    def dot(self, centre: Point, diameter: float = 0) -> None:
        """A bar in section, or a marked point. Never too small to see."""
        self.circle(centre, max(diameter / 2, 0.45 * self.scale), "none", "solid")

    def text(
        self,
        at: Point,
        text: Words,
        *,
        dx: float = 0,
        dy: float = 0,
        align: Align = "centre",
        size: float | None = None,
        upright: bool = False,
        field: str = "",
    ) -> None:
        """Text whose mid-height is at the point, moved by `dx` and `dy` on paper."""
        size = size or self.text_size
        dx, dy = (dx + size / 2, dy) if upright else (dx, dy - size / 2)
        label = Label(self.shifted(at, dx, dy), text, size, align, upright, field)
        self.shapes.append(self.first_clear([label]))

    def text_near(self, at: Point, text: Words, *sides: Side, gap: float = 1.5) -> None:
        """Text beside a point, on the first of these sides where no other text is in the way."""
        size = self.text_size
        places: dict[Side, tuple[float, float, Align]] = {
            "above": (0, gap, "centre"),
            "below": (0, -gap - size, "centre"),
            "left": (-gap, -size / 2, "right"),
            "right": (gap, -size / 2, "left"),
        }
        candidates = (
            Label(self.shifted(at, dx, dy + rows * (size + 1.5)), text, size, align)
            for rows in (0, 1, -1, 2, -2, 3, -3)
            for dx, dy, align in (places[side] for side in sides or places)
        )
        self.shapes.append(self.first_clear(candidates))

    def dimension(
        self,
        start: Point,
        end: Point,
        side: Side,
        offset: float = 8,
        text: Words | None = None,
        *,
        field: str = "",
    ) -> None:
        """The width (`above`, `below`) or height (`left`, `right`) between two points.

        Its line is `offset` past the further point. The text is the true distance unless given,
        and moves aside where it doesn't fit.
        """
        self.chain((start, end), side, offset, [text], fields=[field])

    def chain(
        self,
        points: Sequence[Point],
        side: Side,
        offset: float = 8,
        texts: Sequence[Words | None] = (),
        *,
        fields: Sequence[str] = (),
    ) -> None:
        """Dimensions end to end on one line. A link of no length is left out."""
        vertical = side in ("left", "right")
        along, across = (1, 0) if vertical else (0, 1)
        if side in ("above", "right"):
            level = max(point[across] for point in points) + offset * self.scale
        else:
            level = min(point[across] for point in points) - offset * self.scale
        extent = min(point[along] for point in points), max(point[along] for point in points)
        past = level + OVERSHOOT * self.scale * (1 if side in ("above", "right") else -1)
        for x, y in points:
            self.keep_clear((x, y), (past, y) if vertical else (x, past))
        ends = [(level, end) if vertical else (end, level) for end in extent]
        self.keep_clear(*ends)
        links = sorted(
            enumerate(pairwise(points)),
            key=lambda link: -abs(link[1][1][along] - link[1][0][along]),
        )
        for index, (start, end) in links:
            low, high = sorted((start[along], end[along]))
            if high - low < 1e-6:
                continue
            text = texts[index] if index < len(texts) else None
            text = millimetres(high - low) if text is None else text
            field = fields[index] if index < len(fields) else ""
            label = self.first_clear(
                Label(
                    (level - lift, at) if vertical else (at, level + lift),
                    text,
                    self.text_size,
                    "centre",
                    vertical,
                    field,
                )
                for at, lift in self._text_places(text, low, high, extent, side)
            )
            self.shapes.append(Dimension(start, end, level, vertical, label))

    def keep_clear(self, corner: Point, opposite: Point) -> None:
        """Text that is placed later keeps off this line or area, if it has anywhere else to go."""
        (x1, y1), (x2, y2), scale = corner, opposite, self.scale
        left, right = (x1, x2) if x1 < x2 else (x2, x1)
        bottom, top = (y1, y2) if y1 < y2 else (y2, y1)
        self._obstacles.append(Box(left / scale, bottom / scale, right / scale, top / scale))

    def is_clear(self, label: Label, *, of_lines: bool = False) -> bool:
        """Of other text, and with `of_lines` of what is to be kept clear too."""
        return self._is_free(label_box(label, self.scale, self.lettering), of_lines)

    def first_clear(self, candidates: Iterable[Label]) -> Label:
        """The first label that nothing is in the way of, or else no text. Its room is taken."""
        tried = []
        for chosen in candidates:
            box = label_box(chosen, self.scale, self.lettering)
            if self._is_free(box, of_lines=True):
                break
            tried.append((chosen, box))
        else:
            chosen, box = next((each for each in tried if self._is_free(each[1], False)), tried[0])
        self._text_boxes.append(box)
        return chosen

    def _is_free(self, box: Box, of_lines: bool) -> bool:
        if of_lines and box.overlaps_any(self._obstacles):
            return False
        return not box.grown(_CLEARANCE).overlaps_any(self._text_boxes)

    def _text_places(
        self, text: Words, low: float, high: float, extent: tuple[float, float], side: Side
    ) -> list[Point]:
        """Where a dimension's text may stand, best first: along its line, and off it."""
        width = self.width_of(text) * self.scale
        over, under = _TEXT_LIFT * self.scale, -(_TEXT_LIFT + 0.5 + self.text_size) * self.scale
        aside, middle = width / 2 + 1.6 * self.scale, (low + high) / 2
        before, after = low - aside, high + aside
        places = [(middle, over)] if width + 0.8 * self.scale <= high - low else []
        spare = (high - low - width) / 2 - self.scale
        shifts = (share * spare for share in (-0.25, 0.25, -0.5, 0.5, -0.75, 0.75, -1, 1))
        places += [(middle + shift, over) for shift in shifts] if spare > 0 else []
        places += [(after, over)] if high == extent[1] else []
        places += [(before, over)] if low == extent[0] else []
        # Past the ends of the extension lines, where nothing strikes it through.
        outside = under if side in ("below", "right") else over + self.scale
        lean = max(0, (width - high + low) / 2) + 0.3 * self.scale
        places += [(at, outside) for at in (middle, middle - lean, middle + lean)]
        # Past the chain's end it would be read as the last link's.
        inside = [at for at in (after, before) if extent[0] < at < extent[1]]
        places += [(at, over) for at in inside]
        places += [(middle, under), (after, under), (before, under)]
        row = (self.text_size + 1.5) * self.scale
        return [*places, (middle, over + row), (middle, under - row), (middle, over + 2 * row)]


def millimetres(length: float) -> Words:
    """A length as a dimension shows it."""
    tenths = round(length, 1)
    return str(int(tenths)) if tenths == int(tenths) else Text.of("{length}", length=tenths)


def equation(quantity: Quantity, *, with_unit: bool = True) -> Text:
    """`h = 300 mm`. It holds the number alone, so a stored figure doesn't keep the formula."""
    if with_unit:
        template = f"${quantity.symbol}$ = {{value}} {{unit}}"
        return Text.of(template, value=quantity.value, unit=quantity.unit)
    return Text.of(f"${quantity.symbol}$ = {{value}}", value=quantity.value)
