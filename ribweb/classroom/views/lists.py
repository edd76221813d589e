"""A class's list: the code to join by, and importing."""

from dataclasses import astuple

import segno
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core import signing
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.safestring import mark_safe
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from calc.variants import FullName
from ribweb.accounts.access import posted, user_of
from ribweb.classroom import importing
from ribweb.classroom.access import taught_course
from ribweb.classroom.codes import new_code
from ribweb.classroom.dashboard import list_rows
from ribweb.classroom.forms.course import ImportForm
from ribweb.classroom.models import Course
from ribweb.classroom.roster import Entry, Roster, RosterError
from ribweb.documents.markup import current_language

_SALT = "class list"


@login_required
def students(request: HttpRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    rows = list_rows(course.roll(), current_language())
    context = {
        **_invitation(request, course),
        "rows": rows,
        "has_list": any(row.student.listed_as for row in rows),
        "provisional": sum(row.student.is_provisional for row in rows),
        "sharing": sum(row.shares_variant for row in rows),
        "removed": course.students.filter(is_removed=True),
    }
    return render(request, "classroom/students.html", context)


@login_required
def poster(request: HttpRequest, course_id: int) -> HttpResponse:
    context = _invitation(request, taught_course(request, course_id))
    return render(request, "classroom/poster.html", context)


def _invitation(request: HttpRequest, course: Course) -> dict[str, object]:
    link = request.build_absolute_uri(reverse("classroom:join", args=[course.code]))
    picture = segno.make_qr(link, error="m").svg_inline(omitsize=True, light="#fff", border=3)
    return {"course": course, "link": link, "qr": mark_safe(picture)}


@login_required
@require_POST
def replace_code(request: HttpRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    course.code = new_code()
    course.save(update_fields=["code"])
    messages.success(request, _("The code is replaced. The old code, link and QR code are void."))
    return redirect("classroom:students", course.pk)


@login_required
def import_list(request: HttpRequest, course_id: int) -> HttpResponse:
    """Reads a list and shows it. The preview carries it, signed, to the request that saves it."""
    course = taught_course(request, course_id)
    data = None if {"back", "entries"} & request.POST.keys() else posted(request)
    form = ImportForm(data, request.FILES or None, initial={"text": request.POST.get("text", "")})
    try:
        if "entries" in request.POST:
            added = importing.apply(course, _entries(request.POST["entries"]), user_of(request))
            messages.success(request, _("Students added: %(count)d.") % {"count": len(added)})
            return redirect("classroom:students", course.pk)
        if form.is_valid():
            return _preview(request, course, form.cleaned_data["roster"])
    except RosterError as error:
        messages.error(request, str(error))
    return render(request, "classroom/import.html", {"course": course, "form": form})


def _preview(request: HttpRequest, course: Course, roster: Roster) -> HttpResponse:
    lines = importing.plan(course, roster.entries)
    entries = [astuple(entry) for entry in roster.entries]
    context = {
        "course": course,
        "lines": lines,
        "problems": roster.problems,
        "new": sum(line.is_new for line in lines),
        "provisional": sum(line.student.is_provisional for line in lines),
        "entries": signing.dumps(entries, salt=_SALT, compress=True),
        "text": request.POST.get("text", ""),
    }
    return render(request, "classroom/preview.html", context)


def _entries(signed: str) -> list[Entry]:
    try:
        rows = signing.loads(signed, salt=_SALT)
    except signing.BadSignature:
        raise BadRequest from None
    return [Entry(row, FullName(*name), email) for row, name, email in rows]
