"""Every listed student's variant and key values, whether or not they have signed in."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.utils.translation import gettext as _

from calc.assignments import Assignment
from calc.marking.outline import Heading
from calc.norms import Norms
from calc.text import Text, Words
from calc.worksheet import ChoiceField, InputError, Worksheet
from ribweb.classroom.models import Course, Student
from ribweb.classroom.terms import class_terms
from ribweb.documents.design_file import refusal
from ribweb.norms.store import current_norms
from ribweb.practice.headings import headings_of
from ribweb.wizard.evaluation import Evaluation, evaluate
from ribweb.wizard.models import Draft


@dataclass(frozen=True, slots=True)
class Solution:
    task: Sequence[object] = ()
    """The inputs that the variant sets."""
    values: Sequence[float | None] = ()
    """Of the key steps; None for one that the design doesn't have."""
    remark: Words = ""


@dataclass(frozen=True, slots=True)
class Entry:
    number: int
    name: str
    variant: str
    solution: Solution
    remark: Words


@dataclass(frozen=True, slots=True)
class AnswerKey:
    course: Course
    headings: Sequence[Heading]
    entries: Sequence[Entry]


def as_set(student: Student, norms: Norms) -> Evaluation:
    """The student's variant under the course's defaults, with nothing of their draft.

    Raises InputError where the name gives no variant.
    """
    if student.course.has_variants and not student.variant:
        raise refusal(_("The name gives no variant. Set one on the student’s page."))
    blank = Draft(slug=student.course.slug)
    return evaluate(blank, terms=class_terms(student), norms=norms, writes_note=False)


def answer_key(course: Course) -> AnswerKey:
    norms, solutions, entries = current_norms(), dict[str, Solution](), []
    for number, student in enumerate(course.roll(), 1):
        variant = student.variant
        if variant not in solutions:
            solutions[variant] = _solve(student, norms)
        remark = solutions[variant].remark
        if student.is_provisional and variant:
            provisional = _("Provisional: the patronymic is not known.")
            remark = Text.of("{remarks: }", remarks=[*filter(None, (provisional, remark))])
        entries.append(Entry(number, str(student), variant, solutions[variant], remark))
    return AnswerKey(course, list(headings_of(course.slug).values()), entries)


def _solve(student: Student, norms: Norms) -> Solution:
    assignment = student.course.assignment
    try:
        design = as_set(student, norms).worksheet()
    except InputError as error:
        return Solution(remark=error.message)
    taken, values = map(design.inputs.get, assignment.variant_keys), design.values
    return Solution(
        [each.value if each else None for each in taken],
        [values[key].value if key in values else None for key in assignment.key_steps],
        _departures(assignment, design, norms)
        if design.ok
        else _("With the course’s defaults this design fails a check."),
    )


def _departures(assignment: Assignment, design: Worksheet, norms: Norms) -> Words:
    """What this variant alone has called for, such as stronger concrete."""
    found = []
    for key, taken in design.inputs.items():
        field = assignment.fields[key]
        # A reason with something filled into it is this design's own.
        is_own = isinstance(taken.reason, Text) and taken.reason.arguments
        if is_own and isinstance(field, ChoiceField) and key not in assignment.variant_keys:
            found.append(field.described(str(taken.value), norms))
    return Text.of("{found:; }", found=found) if found else ""
