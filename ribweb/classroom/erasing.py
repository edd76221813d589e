"""Deleting a student's records, or a whole class's, for good."""

from django.db import transaction
from django.db.models import QuerySet

from ribweb.classroom.models import Archive, Course, Student, Submission
from ribweb.classroom.terms import class_terms
from ribweb.documents.models import Document
from ribweb.wizard.drafts import change_draft


@transaction.atomic
def erase_student(student: Student) -> None:
    _erase(student.course, student.course.students.filter(pk=student.pk))


@transaction.atomic
def erase_course(course: Course) -> None:
    _erase(course, course.students.all())
    course.delete()


def _erase(course: Course, students: QuerySet[Student]) -> None:
    for student in students.select_related("draft"):
        if student.draft:
            # The draft stays with its owner, and must still give the same design.
            terms = class_terms(student)
            change_draft(student.draft, {**terms.presets, **student.draft.typed, **terms.locked})
    versions = Submission.objects.filter(student__in=students)
    files = [pk for pair in versions.values_list("note", "sheet") for pk in pair if pk]
    Archive.objects.filter(course=course).delete()
    versions.only("pk").delete()
    students.delete()
    Document.objects.light().filter(pk__in=files).delete()
