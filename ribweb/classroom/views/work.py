"""A student's own page in a class, and handing in."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from calc.text import plain
from calc.worksheet import InputError
from ribweb.accounts.access import posted, user_of
from ribweb.classroom import membership, submitting
from ribweb.classroom.access import number_in, own_place
from ribweb.classroom.extensions import cards_of
from ribweb.classroom.forms.student import NEEDS_PATRONYMIC, PatronymicForm
from ribweb.classroom.terms import is_hidden_from
from ribweb.documents.markup import current_language
from ribweb.wizard.gate import visible_worksheet


@login_required
def place(request: HttpRequest, student_id: int) -> HttpResponse:
    student, _draft = own_place(request, student_id)
    form = PatronymicForm(posted(request)) if student.is_provisional else None
    if form and form.is_valid():
        if any(form.cleaned_data.values()):
            membership.amend(student, form.cleaned_data, user_of(request))
            return redirect("classroom:work", student.pk)
        form.add_error("patronymic", NEEDS_PATRONYMIC)
    hidden = is_hidden_from(student)
    context = {
        "course": student.course,
        "student": student,
        "form": form,
        "hidden": hidden,
        "ready": not hidden,
        "cards": cards_of(request, student, teaches=False),
    }
    return render(request, "classroom/work.html", context)


@login_required
@never_cache
def hand_in(request: HttpRequest, student_id: int) -> HttpResponse:
    """Shows what will be handed in; then hands in just that."""
    student, draft = own_place(request, student_id)
    try:
        worksheet = visible_worksheet(draft)
    except InputError as error:
        messages.error(request, plain(error.message, current_language()))
        return redirect(draft.results_url)
    fingerprint = submitting.fingerprint(student, worksheet)
    try:
        if request.POST.get("fingerprint") == fingerprint:
            version = submitting.hand_in(student, worksheet, after=number_in(request.POST, "after"))
            done = _("Version %(number)d is handed in. Its code is %(code)s.")
            messages.success(request, done % {"number": version.number, "code": version.shown_code})
            return redirect("classroom:work", student.pk)
        submitting.require_open(student)
    except submitting.Closed as closed:
        messages.warning(request, str(closed))
        return redirect("classroom:work", student.pk)
    context = {
        "course": student.course,
        "student": student,
        "worksheet": worksheet,
        "fingerprint": fingerprint,
        "has_changed": request.method == "POST",
        "is_same": student.latest and student.latest.fingerprint == fingerprint,
        "is_late": student.is_late_at(timezone.now()),
    }
    return render(request, "classroom/hand_in.html", context)
