"""What the chapters hand on to each other.

The x axis points to the right. A force is positive to the right, a moment clockwise, and an axial
force in compression. Columns are counted from the left.
"""

from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from calc.assignments.frame.column_fields import ColumnFields
from calc.assignments.frame.tables import Crane, Member
from calc.norms import Town
from calc.text import Text
from calc.worksheet import Expr, Value

AXES = [Text.bilingual(*pair) for pair in zip("ABCD", "АБВГ", strict=True)]
SECTIONS = (1, 2, 3, 4, 5)
"""The top of a column, just above its step, just below it, its base, and the head of the rail."""
CaseKind: TypeAlias = Literal["permanent", "snow", "crane", "side", "wind"]


def section_name(section: int) -> str:
    return f"{section}–{section}"


@dataclass(frozen=True, slots=True)
class Task:
    town: Town
    crane: Crane
    heated: bool
    length: Value
    n: Value
    L: Value
    B: Value
    H_0: Value
    T: Value
    gamma_n: Value

    @property
    def spans(self) -> int:
        return int(self.n.value)


@dataclass(frozen=True, slots=True)
class Layout:
    task: Task
    girder: Member
    blocks: tuple[int, ...]
    """The number of column steps in each temperature block."""
    a_0: Value
    a_r: Value
    a_g: Value
    h_g: Value
    h_cb: Value
    h_r: Value
    h_f: Value
    H: Value
    H_t: Value
    H_b: Value
    z_w: Value
    """The level at which the lower belt of wall rests on the column."""


class Branches(NamedTuple):
    depth: Value
    panels: Value


@dataclass(frozen=True, slots=True)
class Column:
    fields: ColumnFields
    b: Value
    h_t: Value
    h_b: Value
    branches: Branches | None
    e_1: Value
    """Of the girder's reaction, from the upper part's axis towards the span."""
    e_2: Value | None
    """Of the upper part's axis, outwards from the lower part's. A middle column has none."""
    e_3: Value
    """Of the crane rail, from the lower part's axis towards the span."""

    @property
    def key(self) -> str:
        return self.fields.key

    @property
    def title(self) -> Text:
        return self.fields.title


@dataclass(frozen=True, slots=True)
class Frame:
    layout: Layout
    columns: tuple[Column, ...]
    """The left outer column, then the first middle one if there is any. The rest mirror them."""

    @property
    def spans(self) -> int:
        return self.layout.task.spans

    def column_at(self, index: int) -> Column:
        return self.columns[0 if index in (0, self.spans) else 1]


class PointLoad(NamedTuple):
    """A downward force, and the moment that comes with it about the column's axis."""

    force: Expr | None = None
    moment: Expr | None = None


_UNLOADED = PointLoad()


@dataclass(frozen=True, slots=True)
class ColumnLoads:
    """What one load case puts on one column."""

    top: PointLoad = _UNLOADED
    step: PointLoad = _UNLOADED
    wall: PointLoad = _UNLOADED
    side: Expr | None = None
    """At the head of the crane rail."""
    wind: Expr | None = None
    """Per metre of height."""
    upper_weight: Expr | None = None
    lower_weight: Expr | None = None


@dataclass(frozen=True, slots=True)
class LoadCase:
    key: str
    title: Text
    kind: CaseKind
    loads: dict[int, ColumnLoads]
    """By the column's index. A symmetric case lists the columns of `Frame.columns` alone."""
    symmetric: bool = False
    roof_force: Expr | None = None
    rails: tuple[int, ...] = ()
    """The columns on which a side force may go with this case."""
    mirrors: bool = False
    """It repeats another case's working, so the note gives only its results."""


class Forces(NamedTuple):
    """In a section, from all that acts above it."""

    M: Value
    N: Value
    V: Value


@dataclass(frozen=True, slots=True)
class Response:
    """The frame under one load case. Each tuple follows `Frame.columns`."""

    number: int
    case: LoadCase
    sway: Value | None
    reactions: tuple[Value | None, ...]
    """The girders' force on the top of the column."""
    forces: tuple[dict[int, Forces], ...]
    """By section."""
