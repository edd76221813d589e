"""What a drawing is made of. Submitted worksheets store these, so fields are only ever added.

Points are true millimetres in a view, with y upwards. Sizes of text and offsets of dimensions are
millimetres on paper, so they don't change with the view's scale.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, TypeAlias

from calc.text import Words

Point: TypeAlias = tuple[float, float]
Pen: TypeAlias = Literal[
    "outline", "thin", "hidden", "axis", "bar", "wire", "frame", "accent", "limit", "grid", "none"
]
"""`bar` and `wire` are reinforcement; `accent`, `limit` and `grid` are for diagrams."""
Fill: TypeAlias = Literal[
    "none",
    "hatch",
    "back_hatch",
    "cross_hatch",
    "dots",
    "solid",
    "tint",
    "shade",
    "accent",
    "paper",
]
Align: TypeAlias = Literal["left", "centre", "right"]
Lettering: TypeAlias = Literal["plain", "drafting"]

PEN_WIDTHS: dict[Pen, float] = {
    "outline": 0.4,
    "thin": 0.18,
    "hidden": 0.25,
    "axis": 0.18,
    "bar": 0.7,
    "wire": 0.35,
    "frame": 0.7,
    "accent": 0.5,
    "limit": 0.4,
    "grid": 0.13,
    "none": 0,
}
HATCH_ANGLES: dict[Fill, tuple[int, ...]] = {
    "hatch": (45,),
    "back_hatch": (135,),
    "cross_hatch": (45, 135),
    "dots": (30,),
}
HATCH_SPACING = 1.8
PEN_DASHES: dict[Pen, tuple[float, ...]] = {
    "hidden": (2, 1),
    "axis": (7, 1, 0.7, 1),
    "limit": (2.5, 1.2),
}


@dataclass(frozen=True, slots=True)
class Line:
    points: tuple[Point, ...]
    pen: Pen = "outline"


@dataclass(frozen=True, slots=True)
class Polygon:
    points: tuple[Point, ...]
    pen: Pen = "outline"
    fill: Fill = "none"


@dataclass(frozen=True, slots=True)
class Circle:
    centre: Point
    radius: float
    pen: Pen = "outline"
    fill: Fill = "none"


@dataclass(frozen=True, slots=True)
class Arc:
    """Runs anticlockwise from `start` to `end`, in degrees."""

    centre: Point
    radius: float
    start: float
    end: float
    pen: Pen = "outline"


@dataclass(frozen=True, slots=True)
class Label:
    """One line of text. `at` is on its baseline, and `size` is the height of a capital."""

    at: Point
    text: Words
    size: float
    align: Align = "centre"
    upright: bool = False
    """Turned to read from the bottom up."""
    field: str = ""
    """The key of the input that it shows."""


@dataclass(frozen=True, slots=True)
class Dimension:
    """The horizontal or vertical distance between two points."""

    start: Point
    end: Point
    level: float
    """The y of a horizontal dimension line, or the x of a vertical one."""
    vertical: bool
    label: Label


Shape: TypeAlias = Line | Polygon | Circle | Arc | Label | Dimension


@dataclass(frozen=True, slots=True)
class View:
    shapes: tuple[Shape, ...]
    scale: float = 1
    """20 stands for 1:20."""
    origin: Point = (0, 0)
    """Where the view's (0, 0) lies, from the paper's lower left corner."""
    on_paper: bool = False
    """A frame, table or note, which has no true size."""

    def to_paper(self, point: Point) -> Point:
        return self.origin[0] + point[0] / self.scale, self.origin[1] + point[1] / self.scale

    def all_to_paper(self, points: Iterable[Point]) -> list[Point]:
        (left, bottom), scale = self.origin, self.scale
        return [(left + x / scale, bottom + y / scale) for x, y in points]


@dataclass(frozen=True, slots=True)
class Drawing:
    width: float
    height: float
    views: tuple[View, ...] = ()
    title: Words = ""
    """What a screen reader says."""
    lettering: Lettering = "plain"
