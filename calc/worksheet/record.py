"""The finished worksheet: an ordered, immutable record of which every page and file is a view."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Generic, Literal, TypeAlias, TypeVar

from calc.drawing import Drawing
from calc.text import Text, Words
from calc.worksheet.charts import Chart
from calc.worksheet.expression import Clause, Source, Value

T = TypeVar("T")
CheckKind: TypeAlias = Literal["strength", "service", "detailing"]


class Lazy(Generic[T]):
    """Built on first use, so that a design doesn't pay for figures that nobody opens."""

    __slots__ = ("_build", "_built")

    def __init__(self, build: Callable[[], T]) -> None:
        self._build = build
        self._built: T | None = None

    def get(self) -> T:
        if self._built is None:
            self._built = self._build()
        return self._built


@dataclass(frozen=True, slots=True)
class Heading:
    """A section inside a chapter."""

    number: Words
    title: Words


@dataclass(frozen=True, slots=True)
class Paragraph:
    text: Words


@dataclass(frozen=True, slots=True)
class Bullets:
    items: tuple[Words, ...]


@dataclass(frozen=True, slots=True)
class Mark:
    """A product's designation, centred and written as a fraction: `before` above/below `after`."""

    before: Words
    above: Words
    below: Words
    after: Words


@dataclass(frozen=True, slots=True)
class Step:
    """A value's title, then its line: symbol = formula = numbers = result."""

    number: Words
    value: Value


@dataclass(frozen=True, slots=True)
class Check:
    """Holds when the demand is no more than the capacity, both as printed."""

    key: str
    title: Words
    demand: Value
    capacity: Value
    remedy: Words
    """What to change if it fails."""
    required: bool = True
    kind: CheckKind = "strength"
    clause: Clause | None = None
    subject: Words = ""
    """The title without its member, for the note, where the chapter names that."""
    member: Words = ""

    @property
    def ok(self) -> bool:
        return self.demand.value <= self.capacity.value

    @property
    def utilisation(self) -> float | None:
        """To two decimals, and above 1 exactly when the check fails. None with no capacity."""
        if self.capacity.value <= 0:
            return 0.0 if self.ok else None
        hundredths = math.floor(100 * max(self.demand.value, 0) / self.capacity.value + 0.5)
        return (hundredths if self.ok else max(hundredths, 101)) / 100


@dataclass(frozen=True, slots=True)
class Worked:
    """A table cell that shows a value's numbers and result, not the result alone."""

    value: Value


Cell: TypeAlias = Words | float | Value | Worked | None


@dataclass(frozen=True, slots=True)
class Row:
    cells: tuple[Cell, ...]
    """A value prints without its unit. A `group` row has one cell, across the table."""
    style: Literal["plain", "group", "total"] = "plain"


@dataclass(frozen=True, slots=True)
class Column:
    title: Words
    share: float = 1
    """Its width, against the other columns'."""
    align: Literal["left", "centre"] = "centre"


@dataclass(frozen=True, slots=True)
class Table:
    key: str
    number: Words
    caption: Words
    columns: tuple[Column, ...]
    rows: tuple[Row, ...]


@dataclass(frozen=True, slots=True)
class Figure:
    key: str
    number: Words
    """Empty for a figure that only the wizard shows."""
    caption: Words
    drawing: Lazy[Drawing]


Block: TypeAlias = Heading | Paragraph | Bullets | Mark | Step | Check | Table | Figure


@dataclass(frozen=True, slots=True)
class Chapter:
    key: str
    number: Words
    """Empty for an unnumbered chapter; a letter for an annex."""
    title: Words
    blocks: tuple[Block, ...]
    is_annex: bool = False
    """Annexes are printed after the references."""


@dataclass(frozen=True, slots=True)
class ResolvedInput:
    """An input as the design took it, with what was suggested and why."""

    value: object
    suggested: object
    reason: Words
    overridden: bool


@dataclass(frozen=True, slots=True)
class Alternative:
    """Another choice, adopted by setting these inputs. An input set to None is reset."""

    label: Words
    inputs: Mapping[str, object]
    detail: Words = ""
    ok: bool = True
    current: bool = False


@dataclass(frozen=True, slots=True)
class Outcome:
    """A line of the result, such as the bars of a rib."""

    key: str
    label: Words
    text: Words
    alternatives: Lazy[tuple[Alternative, ...]] | None = None


@dataclass(frozen=True, slots=True)
class Link:
    """A part of this design as the JSON inputs of another assignment."""

    label: Words
    assignment: str
    inputs: Mapping[str, object]


@dataclass(frozen=True, slots=True)
class TitlePage:
    ministry: Words = ""
    university: Words = ""
    department: Words = ""
    course: Words = ""
    group: str = ""
    student: str = ""
    teacher: str = ""
    city: str = ""
    year: str = ""


@dataclass(frozen=True, slots=True)
class Worksheet:
    assignment: str
    title: Words
    title_page: TitlePage = TitlePage()
    variant: str = ""
    """Three letters, or none."""
    chapters: tuple[Chapter, ...] = ()
    sources: tuple[Source, ...] = ()
    """In the order of first citation."""
    inputs: Mapping[str, ResolvedInput] = field(default_factory=dict)
    values: Mapping[str, Value] = field(default_factory=dict)
    checks: tuple[Check, ...] = ()
    notices: tuple[Words, ...] = ()
    """What the student should be told beside the form: a substituted letter, a raised class."""
    outcomes: tuple[Outcome, ...] = ()
    figures: Mapping[str, Figure] = field(default_factory=dict)
    charts: Mapping[str, Lazy[Chart]] = field(default_factory=dict)
    drawing_sheet: Lazy[Drawing] | None = None
    links: tuple[Link, ...] = ()
    notice_inputs: tuple[str, ...] = ()
    """For each notice, the input that was asked for last before it."""

    @property
    def ok(self) -> bool:
        return not self.failures

    @property
    def failures(self) -> tuple[Check, ...]:
        return tuple(check for check in self.checks if check.required and not check.ok)

    @property
    def advice(self) -> tuple[Check, ...]:
        return tuple(check for check in self.checks if not check.required and not check.ok)

    @property
    def governing(self) -> Check | None:
        """The required strength or service check that is nearest its limit, or furthest past."""
        return max(
            (check for check in self.checks if check.required and check.kind != "detailing"),
            key=lambda check: math.inf if check.utilisation is None else check.utilisation,
            default=None,
        )

    def blocks(self) -> Iterator[Block]:
        for chapter in self.chapters:
            yield from chapter.blocks

    def citation(self, clause: Clause) -> Text:
        return citation([source.key for source in self.sources], clause)


def citation(source_keys: list[str], clause: Clause) -> Text:
    """`[2]`, or `[2, table A.1]`."""
    number = source_keys.index(clause.source.key) + 1
    if clause.place:
        return Text.of("[{number}, {place}]", number=number, place=clause.place)
    return Text.of("[{number}]", number=number)
