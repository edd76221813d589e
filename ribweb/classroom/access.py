"""This object for this user. Anyone else gets 404, and learns nothing."""

from django.db.models import Q
from django.http import Http404, HttpRequest, QueryDict
from django.shortcuts import get_object_or_404

from ribweb.accounts.access import user_of
from ribweb.classroom.models import Course, Student, Submission
from ribweb.classroom.terms import is_hidden_from
from ribweb.wizard.gate import ResultsHidden
from ribweb.wizard.models import Draft


def taught_course(request: HttpRequest, course_id: int) -> Course:
    return get_object_or_404(Course, pk=course_id, teachers=user_of(request))


def taught_student(request: HttpRequest, student_id: int) -> Student:
    students = Student.objects.with_work()
    return get_object_or_404(students, pk=student_id, course__teachers=user_of(request))


def own_place(request: HttpRequest, student_id: int) -> tuple[Student, Draft]:
    students = Student.objects.with_work().present()
    student = get_object_or_404(students, pk=student_id, user=user_of(request))
    if student.draft is None:
        raise Http404
    return student, student.draft


def readable_submission(request: HttpRequest, submission_id: int) -> tuple[Submission, bool]:
    """The version, and whether the reader teaches its class.

    Raises ResultsHidden for its own student while the class hides their results.
    """
    user = user_of(request)
    own = Q(student__user=user, student__is_removed=False)
    found = Submission.objects.filter(own | Q(student__course__in=user.courses.all()))
    submission = get_object_or_404(found.select_related("student__course"), pk=submission_id)
    teaches = submission.student.course.teachers.filter(pk=user.pk).exists()
    if not teaches and is_hidden_from(submission.student):
        raise ResultsHidden
    return submission, teaches


def number_in(data: QueryDict, name: str) -> int:
    """An id or a count that one of our own pages sent; 0 for anything else."""
    text = str(data.get(name, ""))
    return int(text) if text.isascii() and text.isdecimal() and len(text) < 18 else 0
