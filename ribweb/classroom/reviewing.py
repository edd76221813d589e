"""A teacher's comments and verdicts."""

from django.db import transaction

from ribweb.accounts.models import User
from ribweb.classroom.models import Comment, Course, Event, Status, Student, Submission


class Superseded(Exception):
    """The student has handed in a newer version meanwhile."""


@transaction.atomic
def add_comment(version: Submission, key: str, text: str, teacher: User) -> None:
    _comment, is_new = version.comments.get_or_create(key=key, text=text, author=teacher)
    if is_new:
        version.student.log(Event.Kind.COMMENTED, teacher, version=version.number, text=text)


@transaction.atomic
def withdraw_comment(comment: Comment, teacher: User) -> None:
    version = comment.submission
    comment.delete()
    version.student.log(Event.Kind.UNCOMMENTED, teacher, version=version.number, text=comment.text)


@transaction.atomic
def decide(version: Submission, teacher: User, *, grade: int | None, remark: str = "") -> None:
    """Accepts the version with a grade, or returns it without one. Raises Superseded."""
    student = version.student
    student.lock()
    if student.latest_id != version.pk:
        raise Superseded
    verdict = Status.RETURNED if grade is None else Status.ACCEPTED
    if (student.verdict, student.grade, student.remark) != (verdict, grade, remark):
        student.verdict, student.grade, student.remark = verdict, grade, remark
        student.save(update_fields=["verdict", "grade", "remark"])
        student.log(Event.Kind(verdict), teacher, version=version.number, grade=grade, text=remark)


def next_unreviewed(course: Course, after: int = 0) -> int | None:
    """The id of the next version to review, in the order of handing in and round again."""
    waiting = Student.objects.filter(course=course).unreviewed().exclude(latest=after)
    ids: list[int] = list(waiting.order_by("latest_id").values_list("latest_id", flat=True))
    return next((each for each in ids if each > after), ids[0] if ids else None)
