"""Fills the database by the same calls that the pages make."""

import random
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from datetime import timedelta
from itertools import cycle

from django.contrib.auth.hashers import make_password
from django.db import transaction
from django.db.models import F
from django.utils import timezone
from django.utils.translation import gettext as _

from calc.assignments import DEFAULT, title_page
from calc.variants import FullName
from calc.worksheet import InputError, NumberField, Worksheet
from ribweb.accounts.models import User
from ribweb.classroom import importing, membership, reviewing
from ribweb.classroom.demo.names import made_up_names
from ribweb.classroom.margins import Margins
from ribweb.classroom.models import Course, Event, Student, Submission
from ribweb.classroom.roster import Entry
from ribweb.classroom.submitting import hand_in
from ribweb.documents.markup import current_language
from ribweb.wizard.drafts import change_draft, record_visit
from ribweb.wizard.evaluation import evaluate, worksheet_of
from ribweb.wizard.models import Draft

TEACHER_LOGIN = "teacher"
STUDENT_LOGIN = "student{number}"
MOST_STUDENTS = 1000


class Pupil:
    """A made-up student who has joined, and the things that can happen to them."""

    def __init__(self, student: Student, draft: Draft, teacher: User, chance: random.Random):
        self.student, self.draft, self.teacher, self.chance = student, draft, teacher, chance

    def returned(self) -> None:
        self._skimp()
        version = self._hand_in(days_ago=5)
        worksheet = version.worksheet
        places = Margins(version).places
        marked = [check.key for check in (*worksheet.failures, worksheet.governing) if check]
        if key := next((key for key in marked if key in places), None):
            text = _("Look at this check again, and choose the reinforcement to suit it.")
            reviewing.add_comment(version, key, text, self.teacher)
        remark = _("See my comment in the note, correct the design and hand it in again.")
        reviewing.decide(version, self.teacher, grade=None, remark=remark)
        self._age(timedelta(days=4))
        version.comments.update(created_at=F("created_at") - timedelta(days=4))

    def handed_in_again(self) -> None:
        self.returned()
        change_draft(self.draft, dict.fromkeys(self.draft.typed))
        self._hand_in(days_ago=2)

    def accepted(self) -> None:
        version = self._hand_in(days_ago=self.chance.randint(3, 9))
        reviewing.decide(version, self.teacher, grade=self.chance.randint(60, 100))
        self._age(timedelta(days=2))

    def handed_in(self) -> None:
        self._hand_in(days_ago=2)

    def late_and_heavy(self) -> None:
        self._overdo()
        self._hand_in(days_ago=0)

    def working(self) -> None:
        self._visit(self.chance.randint(1, len(self.draft.assignment.pages)))
        extension = timezone.now().replace(hour=12, minute=0, second=0) + timedelta(days=7)
        membership.amend(self.student, {"extension": extension}, self.teacher)

    def stuck(self) -> None:
        self._skimp()
        self._visit(len(self.draft.assignment.pages))

    def joined(self) -> None:
        """Nothing more."""

    def _visit(self, number: int) -> None:
        record_visit(self.draft, self.draft.assignment.pages[number - 1].key, number)

    def _skimp(self) -> None:
        """Makes one choice too small for its check."""
        failing = [changes for changes, design in self._trials(-2) if not design.ok]
        change_draft(self.draft, self.chance.choice(failing or [{}]))

    def _overdo(self) -> None:
        """Makes the choice that costs most."""
        _load, cost = self.draft.assignment.comparison or ("", "")
        trials = [each for each in self._trials(4) if cost in each[1].values]
        if trials:
            change_draft(self.draft, max(trials, key=lambda each: each[1].values[cost].value)[0])

    def _trials(self, sizes: int) -> Iterator[tuple[dict[str, object], Worksheet]]:
        """The design with each listed choice, such as a diameter, so many sizes larger."""
        evaluation = evaluate(self.draft, writes_note=False)
        assignment, inputs = evaluation.assignment, evaluation.inputs
        for key, taken in evaluation.worksheet().inputs.items():
            field = assignment.fields[key]
            if isinstance(field, NumberField) and taken.value in field.among:
                place = max(field.among.index(taken.value) + sizes, 0)
                changes: dict[str, object] = {key: field.among[min(place, len(field.among) - 1)]}
                tried = replace(inputs, overrides={**inputs.overrides, **changes})
                with suppress(InputError):
                    yield changes, assignment.design(tried, evaluation.norms, writes_note=False)

    def _hand_in(self, days_ago: int) -> Submission:
        self._visit(len(self.draft.assignment.pages))
        after = self.student.submissions.count()
        version = hand_in(self.student, worksheet_of(self.draft), after=after)
        age = timedelta(days=days_ago, minutes=self.chance.randint(5, 600))
        Submission.objects.filter(pk=version.pk).update(created_at=F("created_at") - age)
        self._age(age)
        return version

    def _age(self, age: timedelta) -> None:
        just_now = timezone.now() - timedelta(minutes=4)
        self.student.events.filter(at__gt=just_now).update(at=F("at") - age)


_STORIES: tuple[Callable[[Pupil], None] | None, ...] = (
    Pupil.returned,
    Pupil.working,
    Pupil.accepted,
    Pupil.handed_in_again,
    None,
    Pupil.joined,
    Pupil.late_and_heavy,
    Pupil.stuck,
    Pupil.accepted,
    Pupil.handed_in,
    Pupil.working,
    Pupil.accepted,
)
"""None is a student who has not joined, and whose patronymic the list lacks."""


@transaction.atomic
def fill(size: int, password: str) -> Course:
    chance, hashed = random.Random(1), make_password(password)
    teacher = User.objects.create(
        username=TEACHER_LOGIN, password=hashed, full_name=_("A made-up teacher"), is_teacher=True
    )
    course = _new_course(teacher)
    stories = list(zip(made_up_names(size, chance), cycle(_STORIES)))
    entries = [
        Entry(row, name if story else replace(name, patronymic=""), f"student{row}@example.org")
        for row, (name, story) in enumerate(stories, 1)
    ]
    importing.apply(course, entries, teacher)
    for entry, (name, story) in zip(entries, stories, strict=True):
        if story:
            login = STUDENT_LOGIN.format(number=entry.row)
            user = User.objects.create(
                username=login, password=hashed, full_name=str(name), email=entry.email
            )
            story(Pupil(*_join(course, user, name), teacher, chance))
    return course


def _new_course(teacher: User) -> Course:
    yesterday = timezone.localtime() - timedelta(days=1)
    course = Course.objects.create(
        name=_("Demo class (everyone is made up)"),
        slug=DEFAULT,
        language=current_language(),
        deadline=yesterday.replace(hour=12, minute=0, second=0, microsecond=0),
        title_page={
            title_page.UNIVERSITY.key: _("A made-up university"),
            title_page.DEPARTMENT.key: _("Department of building structures"),
            title_page.GROUP.key: "ДЕМО-31",
            title_page.TEACHER.key: teacher.full_name,
        },
    )
    course.teachers.add(teacher)
    return course


def _join(course: Course, user: User, name: FullName) -> tuple[Student, Draft]:
    student = membership.join(course, user, name)
    if not isinstance(student, Student) or student.draft is None:
        raise LookupError(f"{name} could not join: {student}")
    Event.objects.filter(student=student).update(at=F("at") - timedelta(days=14))
    return student, student.draft
