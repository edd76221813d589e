"""The teacher's page of one student."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import BadRequest, PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from calc.worksheet import InputError
from ribweb.accounts.access import posted, user_of
from ribweb.accounts.resets import reset_path
from ribweb.classroom import membership
from ribweb.classroom.access import number_in, taught_student
from ribweb.classroom.erasing import erase_student
from ribweb.classroom.extensions import cards_of
from ribweb.classroom.forms.student import StudentForm
from ribweb.classroom.models import Event
from ribweb.wizard.evaluation import worksheet_of


@login_required
def student(request: HttpRequest, student_id: int) -> HttpResponse:
    student = taught_student(request, student_id)
    form = StudentForm(posted(request), student)
    if form.is_valid():
        membership.amend(student, form.cleaned_data, user_of(request))
        messages.success(request, _("The changes are saved."))
        return redirect(student)
    others = [each for each in student.course.roll() if each != student]
    variant = "" if student.is_removed else student.variant
    context = {
        "course": student.course,
        "student": student,
        "form": form,
        "others": others,
        "sharing": [each for each in others if variant and each.variant == variant],
        "cards": cards_of(request, student, teaches=True),
    }
    return render(request, "classroom/student.html", context)


@login_required
def draft(request: HttpRequest, student_id: int) -> HttpResponse:
    """The note as it stands, for helping a student who has not handed in."""
    student = taught_student(request, student_id)
    if student.draft is None or student.is_removed:
        raise Http404
    context: dict[str, object] = {"course": student.course, "student": student}
    try:
        context["worksheet"] = worksheet_of(student.draft)
    except InputError as error:
        context["refusal"] = error.message
    return render(request, "classroom/draft.html", context)


@login_required
@require_POST
def mend(request: HttpRequest, student_id: int) -> HttpResponse:
    student, teacher = taught_student(request, student_id), user_of(request)
    match request.POST.get("action"):
        case "rematch" if student.user and not student.is_removed:
            others = student.course.students.present().exclude(pk=student.pk)
            row = get_object_or_404(others, pk=number_in(request.POST, "row"))
            student = membership.rematch(student, row, teacher)
        case "unmatch":
            membership.unmatch(student, teacher)
        case "list":
            membership.put_on_list(student, teacher)
        case "remove" | "restore" as action:
            membership.set_removed(student, teacher, is_removed=action == "remove")
        case "erase" if student.is_removed:
            erase_student(student)
            messages.success(request, _("The student’s records are erased."))
            return redirect("classroom:students", student.course_id)
        case _:
            raise BadRequest
    messages.success(request, _("The changes are saved."))
    return redirect(student)


@login_required
@require_POST
@never_cache
def reset_link(request: HttpRequest, student_id: int) -> HttpResponse:
    student = taught_student(request, student_id)
    if student.user is None or not student.may_be_reset:
        raise PermissionDenied
    student.log(Event.Kind.RESET_LINK, user_of(request))
    link = request.build_absolute_uri(reset_path(student.user))
    context = {"course": student.course, "student": student, "link": link}
    return render(request, "classroom/reset_link.html", context)
