"""What a class lays down for its students' drafts."""

from calc.variants import STUDENT, VARIANT
from ribweb.classroom.models import Student
from ribweb.wizard.extensions import Terms


def class_terms(student: Student) -> Terms:
    """Makes no query once `student.course` is loaded."""
    course = student.course
    return Terms(
        locked={
            **dict.fromkeys(course.assignment.variant_keys),
            STUDENT.key: str(student)[: STUDENT.longest],
            VARIANT.key: student.given_variant or None,
        },
        presets={**course.title_page, **course.defaults},
        deletable=student.is_removed,
        label=course.name,
    )
