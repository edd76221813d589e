"""What the self-check adds to the wizard and to a class's pages."""

from django.http import HttpRequest
from django.template.loader import render_to_string
from django.utils.safestring import SafeString
from django.utils.translation import gettext_lazy as _

from ribweb.classroom.extensions import Tab, register_card, register_tab
from ribweb.classroom.models import Student
from ribweb.classroom.terms import place_of
from ribweb.practice.models import Practice
from ribweb.wizard.extensions import Terms, register_panel, register_terms
from ribweb.wizard.models import Draft

register_tab(Tab(_("Self-check"), "practice:map", 30, lambda c: bool(c.assignment.key_steps)))


@register_terms
def calculate_first(draft: Draft) -> Terms | None:
    student = place_of(draft)
    if student is None or not student.course.calculate_first or not draft.assignment.key_steps:
        return None
    has_opened = Practice.objects.filter(draft=draft, opened_at__isnull=False).exists()
    return None if has_opened else Terms(hidden=True)


@register_panel
def invitation(request: HttpRequest, draft: Draft, ready: bool) -> SafeString | None:
    if not draft.assignment.key_steps:
        return None
    context = {"draft": draft, "progress": practice_of(draft).progress, "is_urgent": not ready}
    return render_to_string("practice/invitation.html", context, request)


@register_card
def card(request: HttpRequest, student: Student, teaches: bool) -> SafeString | None:
    if not student.course.assignment.key_steps:
        return None
    practice = practice_of(student.draft)
    is_waiting = student.course.calculate_first and practice.opened_at is None
    if not teaches:
        return invitation(request, student.draft, not is_waiting) if student.draft else None
    context = {"student": student, "progress": practice.progress, "is_waiting": is_waiting}
    return render_to_string("practice/card.html", context, request)


def practice_of(draft: Draft | None) -> Practice:
    """An empty one where nothing has been tried."""
    return (draft and Practice.objects.filter(draft=draft).first()) or Practice()
