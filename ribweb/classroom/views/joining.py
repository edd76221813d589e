"""A student joins a class by its code."""

from dataclasses import asdict

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from calc.variants import read_name
from ribweb.accounts.access import posted
from ribweb.accounts.models import User
from ribweb.classroom import membership
from ribweb.classroom.codes import read_code
from ribweb.classroom.forms.student import NEEDS_PATRONYMIC, NameForm
from ribweb.classroom.membership import Obstacle
from ribweb.classroom.models import Course, Student
from ribweb.classroom.roster.names import respelt
from ribweb.classroom.views.courses import home

_OBSTACLES = {
    Obstacle.NOT_LISTED: gettext_lazy(
        "This name is not on the class’s list. Check its spelling, or ask your teacher."
    ),
    Obstacle.TAKEN: gettext_lazy(
        "Someone has already joined under this name. If it was you, sign in with that account; "
        "if not, tell your teacher."
    ),
    Obstacle.SEVERAL: gettext_lazy(
        "Several students on the list fit this name. Give it in full, with the patronymic."
    ),
}


def enter_code(request: HttpRequest) -> HttpResponse:
    typed = request.GET.get("code", "")
    course = Course.objects.filter(code=read_code(typed)).first()
    return redirect("classroom:join", course.code) if course else _unknown(request, typed)


def _known_name(user: User) -> dict[str, object]:
    """As in the student's last class, where they may have completed it."""
    if place := user.places.filter(is_removed=False).order_by("pk").last():
        return asdict(place.full_name) | {"has_no_patronymic": place.has_no_patronymic}
    return asdict(respelt(read_name(user.full_name)))


def join(request: HttpRequest, code: str) -> HttpResponse:
    course = Course.objects.filter(code=read_code(code)).first()
    if course is None:
        return _unknown(request, code)
    user = request.user
    if not isinstance(user, User):
        return render(request, "classroom/join.html", {"course": course})
    if course.teachers.filter(pk=user.pk).exists():
        messages.info(request, _("You teach this class. The link is for its students."))
        return redirect(course)
    form = NameForm(posted(request), initial=_known_name(user))
    found: Student | Obstacle | None = course.students.filter(user=user).first()
    if found is None and form.is_valid():
        found = membership.join(
            course,
            user,
            form.full_name,
            has_no_patronymic=form.cleaned_data["has_no_patronymic"],
            insists="insists" in request.POST,
        )
    if isinstance(found, Student):
        if not found.is_removed:
            return redirect("classroom:work", found.pk)
        messages.error(request, _("You were removed from this class. Ask your teacher."))
        return redirect("classroom:home")
    if found is Obstacle.NEEDS_PATRONYMIC:
        form.add_error("patronymic", NEEDS_PATRONYMIC)
    elif found:
        form.add_error(None, _OBSTACLES[found])
    may_insist = course.admits_unlisted and (found in _OBSTACLES or "insists" in request.POST)
    context = {"course": course, "form": form, "may_insist": may_insist}
    return render(request, "classroom/join.html", context)


def _unknown(request: HttpRequest, typed: str) -> HttpResponse:
    response = home(request, unknown_code=typed[:40] or " ")
    response.status_code = 404
    return response
