"""Lays a list that was read over a class's students, so that importing again adds nobody twice."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import astuple, dataclass

from django.db import transaction
from django.utils.translation import gettext as _

from calc.variants import FullName
from ribweb.accounts.models import User
from ribweb.classroom.matching import completed, is_same, may_be_same, spellings
from ribweb.classroom.models import Course, Event, Student
from ribweb.classroom.roster import MOST_ROWS, Entry, RosterError
from ribweb.classroom.roster.names import name_key

_FILLED_IN = ("surname", "name", "patronymic", "has_no_patronymic", "email", "listed_as")


@dataclass(slots=True)
class Line:
    """An entry of the list, and the student as the import leaves them."""

    entry: Entry
    student: Student
    former_name: str = ""
    is_changed: bool = False

    @property
    def is_new(self) -> bool:
        return self.student.pk is None


def plan(course: Course, entries: Sequence[Entry]) -> list[Line]:
    """Saves nothing. Raises RosterError if the class would grow too large."""
    students = list(course.students.order_by("is_removed", "pk"))
    pairs = _pair(entries, students)
    if len(students) + len(entries) - len(pairs) > MOST_ROWS:
        raise RosterError(_("A class holds at most 5,000 students."))
    return [
        _merged(entry, *pairs[index]) if index in pairs else Line(entry, _new(course, entry))
        for index, entry in enumerate(entries)
    ]


@transaction.atomic
def apply(course: Course, entries: Sequence[Entry], teacher: User) -> list[Line]:
    """Returns the lines that were new."""
    course.lock()
    lines = plan(course, entries)
    new = [line for line in lines if line.is_new]
    Student.objects.bulk_create(line.student for line in new)
    Student.objects.bulk_update([line.student for line in lines if line.is_changed], _FILLED_IN)
    Event.objects.bulk_create(
        Event(
            student=line.student,
            kind=Event.Kind.RENAMED,
            actor=teacher,
            text=f"{line.former_name} → {line.student}",
        )
        for line in lines
        if line.former_name
    )
    return new


def _new(course: Course, entry: Entry) -> Student:
    student = Student(course=course, email=entry.email, listed_as=list(astuple(entry.name)))
    student.full_name = entry.name
    return student


def _pair(entries: Sequence[Entry], students: list[Student]) -> dict[int, tuple[Student, bool]]:
    """By an entry's index: its student, and whether no other student would fit as well."""
    nearby: dict[str, dict[int, Student]] = defaultdict(dict)
    for student in students:
        for key in (student.email, *(name_key(each)[0] for each in spellings(student))):
            nearby[key][student.pk] = student
    pairs: dict[int, tuple[Student, bool]] = {}
    taken: set[int] = set()
    for fits in (_by_email, _by_name(is_same), _by_name(may_be_same)):
        for index, entry in enumerate(entries):
            key = entry.email if fits is _by_email else name_key(entry.name)[0]
            if index in pairs or not key:
                continue
            found = [s for pk, s in nearby[key].items() if pk not in taken and fits(entry, s)]
            if found:
                pairs[index] = (found[0], len(found) == 1)
                taken.add(found[0].pk)
    return pairs


def _by_email(entry: Entry, student: Student) -> bool:
    return entry.email == student.email


def _by_name(agree: Callable[[FullName, FullName], bool]) -> Callable[[Entry, Student], bool]:
    def fits(entry: Entry, student: Student) -> bool:
        is_namesake = entry.email and student.email and entry.email != student.email
        return not is_namesake and any(agree(entry.name, each) for each in spellings(student))

    return fits


def _merged(entry: Entry, student: Student, is_certain: bool) -> Line:
    """Fills in what the class lacks. The name on work that was handed in is left alone."""
    if not is_certain:
        return Line(entry, student)
    before, former = [getattr(student, field) for field in _FILLED_IN], str(student)
    listed = FullName(*student.listed_as) if student.listed_as else entry.name
    if student.latest_id is None and may_be_same(listed, entry.name):
        if not listed.patronymic and entry.name.patronymic:
            # The teacher's list overrules what the student said on joining.
            student.patronymic, student.has_no_patronymic = entry.name.patronymic, False
        student.full_name = completed(student.full_name, entry.name)
    student.listed_as = list(astuple(completed(listed, entry.name)))
    student.email = student.email or entry.email
    is_changed = before != [getattr(student, field) for field in _FILLED_IN]
    return Line(entry, student, former if former != str(student) else "", is_changed)
