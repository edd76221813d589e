"""The teacher's side: the class's map, a student's attempts, the answer key and paper work."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from calc.marking import CAUSES
from calc.marking.hints import WORKED_LINE
from calc.text import plain
from calc.worksheet import InputError
from ribweb.classroom.access import taught_course, taught_student
from ribweb.classroom.models import Course
from ribweb.classroom.views.exports import XLSX, attachment
from ribweb.documents.kinds import RenderError
from ribweb.documents.markup import current_language
from ribweb.practice import key_files
from ribweb.practice.answer_key import answer_key
from ribweb.practice.class_map import commonest_causes, rows_of, slips_by_step
from ribweb.practice.elsewhere import practice_of
from ribweb.practice.exercise import excuse
from ribweb.practice.headings import headings_of
from ribweb.practice.models import Attempt
from ribweb.practice.paper import mark_paper
from ribweb.practice.progress import STATES


@login_required
def class_map(request: HttpRequest, course_id: int) -> HttpResponse:
    course = _with_steps(taught_course(request, course_id))
    rows = rows_of(course)
    context = {
        "course": course,
        "rows": rows,
        "started": sum(bool(row.progress.standings) for row in rows),
        "finished": sum(row.progress.is_finished for row in rows),
        "headings": list(headings_of(course.slug).values()),
        "slips": slips_by_step(course),
        "causes": commonest_causes(course),
        "states": STATES.values(),
    }
    return render(request, "practice/map.html", context)


@login_required
def key_workbook(request: HttpRequest, course_id: int) -> HttpResponse:
    course = _with_steps(taught_course(request, course_id))
    headers = attachment(_key_name(course), ".xlsx", XLSX)
    return HttpResponse(key_files.workbook(answer_key(course)), headers=headers)


@login_required
def key_pdf(request: HttpRequest, course_id: int) -> HttpResponse:
    course = _with_steps(taught_course(request, course_id))
    try:
        content = key_files.pdf(answer_key(course))
    except RenderError:
        messages.error(request, _("This server cannot make PDF files. Take the key as XLSX."))
        return redirect("practice:map", course.pk)
    return HttpResponse(content, headers=attachment(_key_name(course), ".pdf", "application/pdf"))


@login_required
def attempts(request: HttpRequest, student_id: int) -> HttpResponse:
    student = taught_student(request, student_id)
    course = _with_steps(student.course)
    if request.method == "POST" and student.draft:
        excuse(student.draft)
        messages.success(request, _("The student can now see their results."))
        return redirect("practice:attempts", student.pk)
    practice = practice_of(student.draft)
    progress, tried = practice.progress, dict[str, list[tuple[Attempt, object, object]]]()
    for attempt in Attempt.objects.filter(practice__draft__student=student):
        state, cause = STATES.get(attempt.verdict), CAUSES.get(attempt.cause)
        tried.setdefault(attempt.key, []).append((attempt, state, cause))
    context = {
        "course": course,
        "student": student,
        "practice": practice,
        "progress": progress,
        "steps": [
            (heading, progress.of(key), tried[key])
            for key, heading in headings_of(course.slug).items()
            if key in tried
        ],
        "worked_line": WORKED_LINE,
    }
    return render(request, "practice/attempts.html", context)


@login_required
def paper(request: HttpRequest, student_id: int) -> HttpResponse:
    student = taught_student(request, student_id)
    course = _with_steps(student.course)
    try:
        lines = mark_paper(student, request.POST.dict())
    except InputError as error:
        messages.error(request, plain(error.message, current_language()))
        return redirect(student)
    context = {
        "course": course,
        "student": student,
        "lines": lines,
        "marked": sum(line.mark is not None for line in lines),
        "wrong": [line for line in lines if line.mark and line.mark.verdict == "wrong"],
        "refused": [line for line in lines if line.refusal],
    }
    return render(request, "practice/paper.html", context)


def _with_steps(course: Course) -> Course:
    if not course.assignment.key_steps:
        raise Http404
    return course


def _key_name(course: Course) -> str:
    return f"{course.name} {_('Answer key')}"
