"""The list of classes, and a class's dashboard and settings."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db import transaction
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from calc.assignments import DEFAULT, title_page
from ribweb.accounts.access import posted, teacher_of
from ribweb.accounts.models import User
from ribweb.classroom import charts
from ribweb.classroom.access import taught_course
from ribweb.classroom.dashboard import dashboard_rows
from ribweb.classroom.erasing import erase_course
from ribweb.classroom.forms.course import CourseForm
from ribweb.classroom.models import Course, Status, Student
from ribweb.documents.markup import current_language
from ribweb.norms.store import current_norms
from ribweb.wizard.forms import FieldsForm

_OF_ONE_CLASS = (title_page.GROUP.key, title_page.YEAR.key)


def home(request: HttpRequest, **context: object) -> HttpResponse:
    if isinstance(request.user, User):
        present = Q(students__is_removed=False)
        handed_in = present & Q(students__latest__isnull=False)
        context["courses"] = request.user.courses.annotate(
            size=Count("students", filter=present),
            handed_in=Count("students", filter=handed_in),
            waiting=Count("students", filter=handed_in & Q(students__verdict="")),
        ).order_by("-created_at")
        context["places"] = Student.objects.with_work().present().filter(user=request.user)
    return render(request, "classroom/home.html", context)


@login_required
def create(request: HttpRequest) -> HttpResponse:
    teacher = teacher_of(request)
    last = teacher.courses.first()
    details = {title_page.TEACHER.key: teacher.full_name, **(last.title_page if last else {})}
    reused = {key: text for key, text in details.items() if key not in _OF_ONE_CLASS}
    form = CourseForm(posted(request), Course(slug=DEFAULT, title_page=reused), teacher)
    if not form.is_valid():
        return render(request, "classroom/create.html", {"form": form})
    with transaction.atomic():
        course = form.save()
    messages.success(request, _("The class is created. Now add its list and give out the code."))
    return redirect("classroom:students", course.pk)


@login_required
def dashboard(request: HttpRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    rows = dashboard_rows(course, current_language())
    counts = {status: sum(row.status == status for row in rows) for status in Status}
    context = {
        "course": course,
        "rows": rows,
        "counts": counts,
        "waiting": counts[Status.HANDED_IN],
        "steps": len(course.assignment.pages),
        "headline": next((row.headline[0] for row in rows if row.headline), ""),
        "cost": next((row.comparison[1] for row in rows if row.comparison), None),
        "bar_charts": [charts.progress(counts), charts.failing_checks(rows)],
        "scatter": charts.cost_against_load(rows),
    }
    return render(request, "classroom/dashboard.html", context)


@login_required
def settings(request: HttpRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    # The form gets a copy, so that a refused name doesn't show in the page's heading.
    form = CourseForm(posted(request), Course.objects.get(pk=course.pk), teacher_of(request))
    if not form.is_valid():
        return render(request, "classroom/settings.html", {"course": course, "form": form})
    with transaction.atomic():
        form.save()
    messages.success(request, _("The changes are saved."))
    return redirect("classroom:settings", course.pk)


@login_required
def defaults(request: HttpRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    fields = [course.assignment.fields[key] for key in course.assignment.course_keys]
    form = FieldsForm(fields, course.defaults, current_norms(), posted(request))
    if not form.is_valid():
        return render(request, "classroom/defaults.html", {"course": course, "form": form})
    course.defaults = form.cleaned
    course.save(update_fields=["defaults"])
    messages.success(request, _("The changes are saved."))
    return redirect("classroom:defaults", course.pk)


@login_required
def delete(request: HttpRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    typed = request.POST.get("name")
    if typed is None or typed.strip() != course.name:
        return render(request, "classroom/delete.html", {"course": course, "typed": typed})
    erase_course(course)
    messages.success(request, _("The class is deleted."))
    return redirect("classroom:home")
