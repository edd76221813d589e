"""This object for this user. Anyone else gets 404, and learns nothing."""

from django.db.models import Q
from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from ribweb.accounts.access import user_of
from ribweb.classroom.models import Course, Student, Submission
from ribweb.wizard.gate import visible_evaluation


def taught_course(request: HttpRequest, course_id: int) -> Course:
    return get_object_or_404(Course, pk=course_id, teachers=user_of(request))


def taught_student(request: HttpRequest, student_id: int) -> Student:
    students = Student.objects.select_related("course", "user", "draft")
    return get_object_or_404(students, pk=student_id, course__teachers=user_of(request))


def taught_submission(request: HttpRequest, submission_id: int) -> Submission:
    found = Submission.objects.select_related("student__course")
    return get_object_or_404(found, pk=submission_id, student__course__teachers=user_of(request))


def own_place(request: HttpRequest, student_id: int) -> Student:
    students = Student.objects.present().select_related("course", "draft")
    return get_object_or_404(students, pk=student_id, user=user_of(request), draft__isnull=False)


def readable_submission(request: HttpRequest, submission_id: int) -> tuple[Submission, bool]:
    """The version, and whether the reader teaches its class.

    Raises ResultsHidden for its own student while the class hides their results.
    """
    user = user_of(request)
    own = Q(student__user=user, student__is_removed=False, student__draft__isnull=False)
    found = Submission.objects.filter(own | Q(student__course__in=user.courses.all()))
    submission = get_object_or_404(found.select_related("student__course"), pk=submission_id)
    student = submission.student
    teaches = student.course.teachers.filter(pk=user.pk).exists()
    if not teaches and student.draft:
        visible_evaluation(student.draft)
    return submission, teaches
