"""Made-up hand calculations for the demo class, entered as a student would."""

import random
from itertools import cycle

from django.db import transaction

from calc.marking.causes import slips
from calc.marking.hints import WORKED_LINE
from calc.text import format_number, round_significant
from ribweb.classroom.models import Course, Status
from ribweb.practice.exercise import Exercise

MOST_STUDENTS = 24
"""Every answer is really marked, so a large class would take minutes."""
_SHARES_DONE = (1, 0.45, 0.7, 0.2, 0, 1, 0.35, 0.6)
_SLIP_CHANCE = 0.14
_LEAST_SLIP = 1.04
_USUAL_CAUSES = ("factor", "unit", "mix-up", "power")


@transaction.atomic
def fill(course: Course) -> None:
    chance = random.Random(1)
    students = course.roll()[:MOST_STUDENTS]
    drafts = [each.draft for each in students if each.draft and each.status != Status.JOINED]
    for draft, share in zip(drafts, cycle(_SHARES_DONE)):
        exercise = Exercise(draft)
        for key in exercise.progress.steps[: round(share * exercise.progress.total)]:
            if key in exercise.progress.steps:
                _work(exercise, key, chance, always_mends=share == 1)


def _work(exercise: Exercise, key: str, chance: random.Random, *, always_mends: bool) -> None:
    worksheet = exercise.calculation.own(key)
    value = worksheet.values[key]
    if value.formula is not None and chance.random() < _SLIP_CHANCE:
        answered = exercise.calculation.marks.keys() - {key}
        cause = chance.choice(_USUAL_CAUSES)
        made = (
            slip
            for slip in slips(value, worksheet, answered, ())
            if slip.cause == cause and _oddness(slip.result, value.value) > _LEAST_SLIP
        )
        if slip := min(made, key=lambda each: _oddness(each.result, value.value), default=None):
            exercise.answer(key, _typed(slip.result))
            if not always_mends and exercise.calculation.marks[key].is_built_on:
                return
            for degree in range(1, chance.randint(0, WORKED_LINE) + 1):
                exercise.open_hint(key, degree)
    exercise.answer(key, _typed(value.value))


def _oddness(slipped: float, exact: float) -> float:
    return max(slipped / exact, exact / slipped) if slipped * exact > 0 else float("inf")


def _typed(number: float) -> str:
    return format_number(round_significant(number), "uk")
