"""What a class adds to its students' wizard: terms, the hand-in card, and comments."""

from django.http import HttpRequest
from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from ribweb.classroom.margins import Margins
from ribweb.classroom.models import Student
from ribweb.classroom.terms import class_terms, is_hidden_from, place_of
from ribweb.wizard.extensions import (
    Terms,
    register_annotations,
    register_panel,
    register_relation,
    register_terms,
)
from ribweb.wizard.models import Draft

register_relation("student__course")


def student_of(draft: Draft) -> Student | None:
    """With their last version, less its bulk."""
    student = place_of(draft)
    if student is None or student.latest_id is None:
        return student
    return Student.objects.with_work().filter(pk=student.pk).first()


@register_terms
def terms(draft: Draft) -> Terms | None:
    student = place_of(draft)
    return class_terms(student) if student else None


@register_panel
def hand_in_card(request: HttpRequest, draft: Draft, ready: bool) -> SafeString | None:
    student = student_of(draft)
    if student is None or student.is_removed:
        return None
    context = {"student": student, "ready": ready, "in_wizard": True}
    context["hidden"] = not ready and is_hidden_from(student)
    return render_to_string("classroom/standing.html", context, request)


@register_annotations
def comments(request: HttpRequest, draft: Draft) -> dict[str, SafeString]:
    student = student_of(draft)
    if student is None or student.latest is None or is_hidden_from(student):
        return {}
    return Margins(student.latest).rendered()
