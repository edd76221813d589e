"""Marks the numbers that a teacher copies from a student's paper. Nothing is stored."""

from collections.abc import Mapping
from dataclasses import dataclass

from calc.marking import Calculation, Mark
from calc.marking.outline import Heading
from calc.text import Words
from calc.worksheet import InputError, Value
from ribweb.classroom.models import Student
from ribweb.norms.store import current_norms
from ribweb.practice.answer_key import as_set
from ribweb.practice.exercise import tolerance_of
from ribweb.practice.headings import headings_of
from ribweb.practice.progress import STATES, State


@dataclass(frozen=True, slots=True)
class PaperLine:
    heading: Heading
    typed: str
    refusal: Words
    mark: Mark | None
    exact: Value | None
    """With the paper's sound choices, and none of its numbers."""
    expected: Value | None
    """By the paper's own earlier numbers, where the answer is wrong and that differs."""

    @property
    def state(self) -> State | None:
        return STATES[self.mark.verdict] if self.mark else None


def mark_paper(student: Student, typed: Mapping[str, object]) -> list[PaperLine]:
    """Raises InputError where the student's variant cannot be designed."""
    task, headings = as_set(student, current_norms()), headings_of(student.course.slug)
    tolerance = tolerance_of(student.course)
    calculation = Calculation(task.assignment, task.inputs, task.norms, tolerance, task.worksheet())
    numbers: dict[str, float] = {}
    refusals = {}
    for key in headings:
        try:
            numbers |= calculation.read({key: typed.get(key)})
        except InputError as error:
            refusals[key] = error.message
    marks = calculation.answer(numbers)
    exact = {step.key: step for step in calculation.steps()}

    def expected(key: str) -> Value | None:
        if key not in marks or marks[key].verdict != "wrong" or key not in exact:
            return None
        own = calculation.own(key).values[key]
        return None if own.value == exact[key].value else own

    keys = exact.keys() | marks.keys() | refusals.keys()
    return [
        PaperLine(
            headings[key],
            str(typed.get(key, "")),
            refusals.get(key, ""),
            marks.get(key),
            exact.get(key),
            expected(key),
        )
        for key in sorted(keys, key=calculation.place)
    ]
