"""A class's hand calculations at a glance."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from django.db.models import Count, QuerySet
from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe

from calc.marking import CAUSES
from calc.marking.outline import Heading
from calc.text import Words
from ribweb.classroom.models import Course, Student
from ribweb.practice.headings import headings_of
from ribweb.practice.models import Attempt, Practice
from ribweb.practice.progress import STATES, Progress

_MOST_CAUSES = 8


@dataclass(frozen=True, slots=True)
class Row:
    student: Student
    progress: Progress
    cells: SafeString


@dataclass(frozen=True, slots=True)
class CommonCause:
    label: Words
    students: int
    steps: Sequence[Heading]
    """Where it happens most."""


def rows_of(course: Course) -> list[Row]:
    """Two queries, however many students."""
    practices = Practice.objects.filter(draft__student__course=course)
    started = {practice.pk: practice.progress for practice in practices}
    keys, cells = headings_of(course.slug), _cells_by_state()
    rows = []
    for student in course.roll():
        progress = started.get(student.draft_id) or Progress()
        # A template takes several times as long over the thousands of cells of a large class.
        html = "".join(
            cells[progress.of(key).state.name]
            if key in progress.steps or not progress.steps
            else "<td></td>"
            for key in keys
        )
        rows.append(Row(student, progress, mark_safe(html)))
    return rows


def _cells_by_state() -> dict[str, str]:
    return {
        name: f'<td class="{state.tone}" aria-label="{escape(state.label)}">{state.sign}</td>'
        for name, state in STATES.items()
    }


def slips_by_step(course: Course) -> list[int]:
    """How many students have gone wrong at each step, mended or not."""
    counted = _wrong(course).values_list("key").annotate(Count("practice", distinct=True))
    counts = dict(counted)
    return [counts.get(key, 0) for key in headings_of(course.slug)]


def commonest_causes(course: Course) -> list[CommonCause]:
    headings = headings_of(course.slug)
    slips = _wrong(course).filter(key__in=headings, cause__in=CAUSES).exclude(cause="unknown")
    students: dict[str, set[object]] = {}
    steps: dict[str, Counter[str]] = {}
    for cause, key, student in slips.values_list("cause", "key", "practice").distinct():
        students.setdefault(cause, set()).add(student)
        steps.setdefault(cause, Counter())[key] += 1
    commonest = sorted(students, key=lambda cause: (-len(students[cause]), cause))[:_MOST_CAUSES]
    return [
        CommonCause(
            CAUSES[cause],
            len(students[cause]),
            [headings[key] for key, _count in steps[cause].most_common(2)],
        )
        for cause in commonest
    ]


def _wrong(course: Course) -> QuerySet[Attempt]:
    present = Student.objects.present().filter(course=course)
    return Attempt.objects.filter(practice__draft__student__in=present, verdict="wrong").order_by()
