"""What a class lays down for its students' drafts."""

from calc.variants import STUDENT, VARIANT
from ribweb.classroom.models import Student
from ribweb.wizard.extensions import Terms, terms_of
from ribweb.wizard.models import Draft


def place_of(draft: Draft) -> Student | None:
    """The student whose work this draft is, as they were when the draft was read."""
    return getattr(draft, "student", None)


def class_terms(student: Student) -> Terms:
    """Makes no query once `student.course` is loaded."""
    course = student.course
    named = {VARIANT.key: student.variant or None} if course.has_variants else {}
    return Terms(
        locked={
            **dict.fromkeys(course.assignment.variant_keys),
            STUDENT.key: str(student)[: STUDENT.longest],
            **named,
        },
        presets={**course.title_page, **course.defaults},
        deletable=student.is_removed,
        label=course.name,
    )


def is_hidden_from(student: Student) -> bool:
    """Whether any app keeps computed values from this student. Remarks may quote them too."""
    return student.draft is None or terms_of(student.draft).hidden
