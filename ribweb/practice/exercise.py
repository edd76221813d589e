"""A student at work on their draft's hand calculation."""

import hashlib
import json
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace

from django.db import transaction
from django.utils import timezone

from calc.assignments import title_page
from calc.marking import TOLERANCE, Calculation, Mark
from calc.marking.hints import WORKED_LINE
from calc.text.spelling import tidy
from ribweb import __version__
from ribweb.classroom.models import Course
from ribweb.practice.models import Attempt, Practice
from ribweb.practice.progress import Progress
from ribweb.wizard.drafts import change_draft
from ribweb.wizard.evaluation import evaluate
from ribweb.wizard.models import Draft

MOST_LOGGED = 30
"""Attempts at one step. Later ones are marked and counted, but not listed."""


class Exercise:
    progress: Progress

    def __init__(self, draft: Draft) -> None:
        """Raises InputError while the draft has a refused input."""
        self.draft = draft
        self._evaluation = evaluation = evaluate(draft, writes_note=False)
        course = Course.objects.filter(students__draft=draft).first()
        self.calculation = Calculation(
            evaluation.assignment,
            evaluation.inputs,
            evaluation.norms,
            tolerance_of(course),
            design=evaluation.worksheet(),
        )
        self._load(Practice.objects.filter(draft=draft).first() or Practice(draft=draft))
        if self.progress.standings and self._practice.marked_for != self._digest():
            with self._changing():
                pass  # The new marks are saved for the teacher's map.

    @property
    def variant(self) -> str:
        return self._evaluation.worksheet().variant

    @property
    def is_hidden(self) -> bool:
        """Whether the draft's results still wait for this calculation."""
        return self._evaluation.terms.hidden and self._practice.opened_at is None

    def answer(self, key: str, typed: str) -> None:
        """Raises InputError for what is not a number. Sending it twice makes one attempt."""
        numbers = self.calculation.read({key: typed})
        typed = tidy(typed)[:200]
        with self._changing():
            before = self.progress.of(key)
            marks = self.calculation.answer(numbers)
            mark = marks.pop(key)
            self._take(marks, keeps_credit=True)
            if before.mark and (before.typed, before.mark.verdict) == (typed, mark.verdict):
                self.progress = self.progress.changed(key, mark=mark)
                return
            attempts = before.attempts + 1
            self.progress = self.progress.changed(key, typed=typed, mark=mark, attempts=attempts)
            if attempts <= MOST_LOGGED:
                self._log(key, typed=typed, verdict=mark.verdict, cause=mark.cause)

    def open_hint(self, key: str, degree: int) -> None:
        """Only the next degree opens, so a repeated request gives away no more."""
        with self._changing():
            if degree == self.progress.of(key).degree + 1 <= WORKED_LINE:
                self.progress = self.progress.changed(key, degree=degree)
                self._log(key, degree=degree)

    def own_choices(self) -> dict[str, object]:
        """The student's sound choices and rounded spans that the design doesn't have yet."""
        design, fields = self._evaluation.worksheet(), self._evaluation.assignment.fields
        sound = {
            value.field: mark.number
            for mark in self.progress.marks
            if mark.verdict == "right" and (value := design.values.get(mark.key)) and value.field
        }
        if all(design.inputs[key].value == number for key, number in sound.items()):
            return {}
        # One choice moves the suggestions for the others, so all are set together.
        return {key: fields[key].to_json(number) for key, number in sound.items()}

    def adopt_choices(self) -> None:
        change_draft(self.draft, self.own_choices())

    def _load(self, practice: Practice) -> None:
        """Marks the answers again if the inputs or the tolerance have changed."""
        self._practice, self.progress = practice, practice.progress
        self.calculation.marks = {mark.key: mark for mark in self.progress.marks}
        if practice.marked_for != self._digest():
            numbers = {mark.key: mark.number for mark in self.progress.marks}
            known = numbers.keys() & set(self.calculation.assignment.key_steps)
            self.calculation.marks = {}
            marks = self.calculation.answer({key: numbers[key] for key in known})
            self._take(marks, keeps_credit=False)

    def _take(self, marks: Mapping[str, Mark], *, keeps_credit: bool) -> None:
        """Mending an early step doesn't take away the later ones that followed from it."""
        for key, mark in marks.items():
            was_accepted = self.progress.of(key).is_accepted
            is_stale = keeps_credit and was_accepted and mark.verdict == "wrong"
            self.progress = self.progress.changed(key, mark=mark.outdated() if is_stale else mark)
        steps = [step.key for step in self.calculation.steps()]
        self.progress = replace(self.progress, steps=steps)

    @contextmanager
    def _changing(self) -> Iterator[None]:
        """Starts from the stored state, which another tab may have changed, and saves the new."""
        with transaction.atomic():
            practice, _is_new = Practice.objects.select_for_update().get_or_create(draft=self.draft)
            self._load(practice)
            yield
            practice.steps, practice.standings = self.progress.steps, self.progress.stored()
            practice.marked_for, practice.updated = self._digest(), timezone.now()
            if self.progress.is_finished and practice.opened_at is None:
                practice.opened_at = practice.updated
            practice.save()
            # A guest's draft is swept when it lies untouched, and this is work on it.
            Draft.objects.filter(pk=self.draft.pk, user=None).update(updated=practice.updated)

    def _log(self, key: str, **details: object) -> None:
        Attempt.objects.create(practice=self._practice, key=key, **details)

    def _digest(self) -> str:
        wording = {field.key for field in title_page.FIELDS}
        inputs = {k: each for k, each in self._evaluation.as_json().items() if k not in wording}
        task = json.dumps([__version__, self.calculation.tolerance, inputs], sort_keys=True)
        return hashlib.sha256(task.encode()).hexdigest()


def tolerance_of(course: Course | None) -> float:
    return course.tolerance_percent / 100 if course else TOLERANCE


def excuse(draft: Draft) -> None:
    """Opens the results without the steps, for a student who did them on paper."""
    Practice.objects.get_or_create(draft=draft)
    Practice.objects.filter(draft=draft, opened_at=None).update(opened_at=timezone.now())
