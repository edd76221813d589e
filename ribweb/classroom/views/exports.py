"""A class's files: the gradebook and the ZIP of its PDFs."""

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse, StreamingHttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.http import content_disposition_header

from ribweb.classroom.access import taught_course
from ribweb.classroom.archiving import archive_parts, start_archive
from ribweb.classroom.gradebook import moodle_csv, workbook
from ribweb.classroom.models import Archive, Course
from ribweb.documents.kinds import safe_name

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def attachment(name: str, ending: str, media_type: str) -> dict[str, str]:
    """The headers of a file that is named after a class or a student."""
    return {
        "Content-Type": media_type,
        "Content-Disposition": content_disposition_header(True, safe_name(name) + ending) or "",
        "Cache-Control": "private, no-store",
    }


@login_required
def index(request: HttpRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    if request.method == "POST":
        start_archive(course)
        return redirect("classroom:exports", course.pk)
    is_poll = "HX-Request" in request.headers
    page = "classroom/archive.html" if is_poll else "classroom/exports.html"
    return render(request, page, _state(course))


def _state(course: Course) -> dict[str, object]:
    students, archive = course.roll(), Archive.objects.filter(course=course).first()
    times = [student.latest.created_at for student in students if student.latest]
    return {
        "course": course,
        "archive": archive,
        "has_work": bool(times),
        "is_stale": archive and any(time > archive.created_at for time in times),
        "unaddressed": [student for student in students if not student.address],
    }


@login_required
def gradebook(request: HttpRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    return HttpResponse(workbook(course), headers=attachment(course.name, ".xlsx", XLSX))


@login_required
def moodle(request: HttpRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    headers = attachment(course.name, "_moodle.csv", "text/csv; charset=utf-8")
    return HttpResponse(moodle_csv(course), headers=headers)


@login_required
def archive(request: HttpRequest, course_id: int) -> StreamingHttpResponse:
    course = taught_course(request, course_id)
    archive = get_object_or_404(Archive, course=course, size__isnull=False)
    headers = attachment(course.name, ".zip", "application/zip")
    headers["Content-Length"] = str(archive.size)
    return StreamingHttpResponse(archive_parts(archive), headers=headers)
