"""The rows of a class's dashboard."""

from collections import Counter
from dataclasses import dataclass
from datetime import datetime
from statistics import StatisticsError, linear_regression, median

from calc.text import Language
from ribweb.classroom.alphabet import alphabetical
from ribweb.classroom.models import Course, Status, Student
from ribweb.classroom.summary import Measure, Summary, refresh_drafts, summary_of

FEWEST_TO_COMPARE = 8
# Of median deviations. It is 2.5 standard deviations, for normal scatter.
ODD_DEVIATION = 2.5 / 0.6745
# Designs that mostly agree have no scatter to speak of, and a small step off it is not odd.
ODD_SHARE = 0.15


@dataclass(slots=True)
class Row:
    student: Student
    status: Status
    variant: str
    summary: Summary | None
    variant_rank: int | str = ""
    shares_variant: bool = False
    is_odd: bool = False

    @property
    def step(self) -> int:
        return self.student.draft.reached if self.student.draft else 0

    @property
    def rank(self) -> int:
        """For sorting by how far the work has come."""
        return 100 * Status.values.index(self.status) + self.step * (self.status == Status.WORKING)

    @property
    def time(self) -> datetime | None:
        """Of the last hand-in, or else of the last change."""
        if self.student.latest:
            return self.student.latest.created_at
        is_working = self.status == Status.WORKING
        return self.student.draft.updated if self.student.draft and is_working else None

    @property
    def is_late(self) -> bool:
        latest = self.student.latest
        return self.student.is_late_at(latest.created_at) if latest else self.student.is_overdue

    @property
    def headline(self) -> tuple[str, str] | None:
        """The label and the text of the design's first outcome."""
        return next(iter(self.summary["outcomes"]), None) if self.summary else None

    @property
    def comparison(self) -> list[Measure]:
        return self.summary["comparison"] if self.summary else []

    @property
    def cost(self) -> float | str:
        return self.comparison[1]["value"] if self.comparison else ""

    @property
    def flags(self) -> str:
        """The filters, beside the status, that this row passes."""
        student = self.student
        lacks_variant = student.course.has_variants and not self.variant
        applies = {
            "late": self.is_late,
            "failing": self.summary and self.summary["failures"],
            "odd": self.is_odd,
            "variant": self.shares_variant or student.is_provisional or lacks_variant,
        }
        return " ".join(flag for flag, holds in applies.items() if holds)


def list_rows(students: list[Student], language: Language) -> list[Row]:
    rows = [Row(each, each.status, each.variant, summary_of(each, language)) for each in students]
    holders = Counter(row.variant for row in rows if row.variant)
    ranks = {variant: rank for rank, variant in enumerate(sorted(holders, key=alphabetical))}
    for row in rows:
        row.variant_rank = ranks.get(row.variant, "")
        row.shares_variant = holders[row.variant] > 1
    return rows


def dashboard_rows(course: Course, language: Language) -> list[Row]:
    students = course.roll()
    refresh_drafts(students)
    rows = list_rows(students, language)
    mark_odd([row for row in rows if row.comparison])
    return rows


def mark_odd(rows: list[Row]) -> None:
    """A cost is odd when it lies far from the class's trend of cost against load."""
    if len(rows) < FEWEST_TO_COMPARE:
        return
    loads, costs = ([row.comparison[index]["value"] for row in rows] for index in (0, 1))
    try:
        slope = linear_regression(loads, costs).slope
    except StatisticsError:
        slope = 0.0
    offsets = [cost - slope * load for load, cost in zip(loads, costs, strict=True)]
    middle = median(offsets)
    scatter = median(abs(offset - middle) for offset in offsets)
    limit = max(ODD_DEVIATION * scatter, ODD_SHARE * abs(median(costs)))
    for row, offset in zip(rows, offsets, strict=True):
        row.is_odd = abs(offset - middle) > limit
