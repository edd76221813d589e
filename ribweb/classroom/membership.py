"""Joining a class, and the teacher's ways of mending who is who."""

from collections.abc import Mapping
from dataclasses import astuple
from enum import Enum, auto

from django.db import transaction

from calc.variants import FullName, read_name
from ribweb.accounts.models import User
from ribweb.classroom.matching import completed, is_same, may_be_same, spellings
from ribweb.classroom.models import Course, Event, Student
from ribweb.classroom.roster import MOST_ROWS
from ribweb.wizard.models import Draft

_IDENTITY = (
    *("surname", "name", "patronymic", "has_no_patronymic"),
    *("email", "listed_as", "given_variant", "extension"),
)
"""What a row of the list is, apart from the account that took it and that account's work."""


class Obstacle(Enum):
    NEEDS_PATRONYMIC = auto()
    NOT_LISTED = auto()
    TAKEN = auto()
    SEVERAL = auto()


@transaction.atomic
def join(
    course: Course,
    user: User,
    typed: FullName,
    *,
    has_no_patronymic: bool = False,
    insists: bool = False,
) -> Student | Obstacle:
    """Takes the row of the list that fits. One who `insists` gets a new row where none does."""
    course.lock()
    if joined := course.students.filter(user=user).first():
        return joined
    students = list(course.students.all())
    student = _row_for(students, user, typed)
    if isinstance(student, Obstacle):
        has_list = any(each.listed_as for each in students)
        is_welcome = insists or (not has_list and student is Obstacle.NOT_LISTED)
        if not (is_welcome and course.admits_unlisted and len(students) < MOST_ROWS):
            return student
        student = Student(course=course)
        student.full_name = typed
    student.full_name = completed(student.full_name, typed)
    student.has_no_patronymic |= has_no_patronymic and not student.patronymic
    if student.is_provisional:
        return Obstacle.NEEDS_PATRONYMIC
    student.user, student.draft = user, Draft.objects.create(user=user, slug=course.slug)
    student.save()
    student.log(Event.Kind.JOINED, user)
    return student


def _row_for(students: list[Student], user: User, typed: FullName) -> Student | Obstacle:
    swapped = FullName(typed.name, typed.surname, typed.patronymic)
    present = [student for student in students if not student.is_removed]
    own = [student for student in present if student.email and student.email == user.email.lower()]
    named = [
        student
        for student in present
        if may_be_same(student.full_name, typed) or may_be_same(student.full_name, swapped)
    ]
    fitting = [student for student in named if student in own] or named or own
    # Work that was handed in is never passed to a newcomer without the teacher.
    free = [student for student in fitting if student.user_id is None and not student.latest_id]
    if not free:
        return Obstacle.TAKEN if fitting else Obstacle.NOT_LISTED
    exact = [each for each in free if any(is_same(name, typed) for name in spellings(each))]
    best = exact if exact and typed.patronymic else free
    return best[0] if len(best) == 1 else Obstacle.SEVERAL


@transaction.atomic
def amend(student: Student, details: Mapping[str, object], actor: User) -> None:
    """Sets these of the student's fields, and records what that changes."""
    student.lock()
    before = _recorded(student)
    for field, value in details.items():
        setattr(student, field, value)
    student.save()
    for kind, now in _recorded(student).items():
        if now != before[kind]:
            student.log(kind, actor, text=f"{before[kind]} → {now}")


def _recorded(student: Student) -> dict[Event.Kind, str]:
    return {
        Event.Kind.RENAMED: str(student),
        Event.Kind.VARIANT: student.variant or "—",
        Event.Kind.EXTENSION: student.course.shown_time(student.extension),
    }


@transaction.atomic
def rematch(student: Student, row: Student, teacher: User) -> Student:
    """The account on `student` is really `row`. Its work goes with it; returns its new place."""
    for each in sorted((student, row), key=lambda each: each.pk):
        each.lock()
    change = f"{student} → {row}"
    if row.user_id is None and row.latest_id and not student.latest_id:
        # Someone who deleted their account has come back to what they had handed in.
        row.user, row.draft, student.user, student.draft = student.user, student.draft, None, None
        place, left = row, student
    else:
        said = student.full_name, student.has_no_patronymic
        for field in _IDENTITY:
            mine, theirs = getattr(student, field), getattr(row, field)
            setattr(student, field, theirs)
            setattr(row, field, mine)
        if student.is_provisional and not row.listed_as:
            student.patronymic, student.has_no_patronymic = said[0].patronymic, said[1]
        place, left = student, row
    if left.user_id is None and left.latest_id is None and not left.listed_as:
        left.delete()
    else:
        left.save()
        left.log(Event.Kind.MATCHED, teacher, text=change)
    place.save()
    place.log(Event.Kind.MATCHED, teacher, text=change)
    return place


@transaction.atomic
def unmatch(student: Student, teacher: User) -> None:
    """Frees the row of the list. The account stays in the class under its own name, unlisted."""
    student.lock()
    if not student.listed_as or student.user is None:
        return
    freed = Student(course=student.course, **{key: getattr(student, key) for key in _IDENTITY})
    if not student.listed_as[2]:
        # The patronymic was this account's word.
        freed.patronymic, freed.has_no_patronymic = "", False
    freed.save()
    blank = Student()
    for field in _IDENTITY:
        setattr(student, field, getattr(blank, field))
    student.full_name = read_name(str(student.user))
    student.save()
    student.log(Event.Kind.MATCHED, teacher, text=f"{freed} → {student}")


@transaction.atomic
def put_on_list(student: Student, teacher: User) -> None:
    student.listed_as = list(astuple(student.full_name))
    student.save(update_fields=["listed_as"])
    student.log(Event.Kind.MATCHED, teacher, text=str(student))


@transaction.atomic
def set_removed(student: Student, teacher: User, *, is_removed: bool) -> None:
    """A removed student's work is kept, and their account cannot join again."""
    student.lock()
    student.is_removed = is_removed
    if student.user and student.draft is None and not is_removed:
        student.draft = Draft.objects.create(user=student.user, slug=student.course.slug)
    student.save()
    student.log(Event.Kind.REMOVED if is_removed else Event.Kind.RESTORED, teacher)


def release_places(instance: User, **_signal: object) -> None:
    """Before an account is deleted: only what was handed in or listed stays in its classes."""
    for student in instance.places.all():
        if student.listed_as or student.latest_id:
            Student.objects.filter(pk=student.pk).update(draft_summary={})
            student.log(Event.Kind.ACCOUNT_DELETED, None)
        else:
            student.delete()
