"""A version that was handed in: its page, files, comments and verdict."""

import json

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from ribweb.accounts.access import posted, teacher_of, user_of
from ribweb.classroom import reviewing
from ribweb.classroom.access import number_in, readable_submission, taught_course
from ribweb.classroom.changes import changes_in
from ribweb.classroom.codes import read_code
from ribweb.classroom.forms.review import CommentForm, VerdictForm
from ribweb.classroom.grades import ECTS
from ribweb.classroom.margins import Margins
from ribweb.classroom.models import Submission
from ribweb.classroom.views.courses import home
from ribweb.classroom.views.exports import attachment
from ribweb.documents.markup import current_language
from ribweb.documents.models import Document
from ribweb.documents.svg import render_svg
from ribweb.documents.views import serve


@login_required
def version(request: HttpRequest, submission_id: int) -> HttpResponse:
    version, teaches = readable_submission(request, submission_id)
    student, language = version.student, current_language()
    form = VerdictForm(posted(request), initial={"grade": student.grade, "remark": student.remark})
    if form.is_bound and not teaches:
        raise Http404
    if form.is_valid():
        try:
            reviewing.decide(version, user_of(request), **form.cleaned_data)
        except reviewing.Superseded:
            form.add_error(None, _("Not saved: the student has handed in a newer version."))
        else:
            messages.success(request, _("The verdict is saved."))
            return redirect(version)
    changes = changes_in(version, language)
    margins = Margins(version, changes, teaches=teaches)
    context = {
        **margins.context(),
        "student": student,
        "worksheet": version.worksheet,
        "is_latest": student.latest_id == version.pk,
        "overrides": version.summary[language]["overrides"],
        "changes": changes,
        "margins": margins.rendered(),
        "commented": margins.commented(),
        "form": form,
        "scale": json.dumps(ECTS),
    }
    return render(request, "classroom/version.html", context)


@login_required
def comment(request: HttpRequest, submission_id: int) -> HttpResponse:
    """The margin of one step: opens its form, and adds or withdraws a comment."""
    version, teaches = readable_submission(request, submission_id)
    if not teaches:
        raise Http404
    margins = Margins(version, changes_in(version, current_language()), teaches=True)
    key, teacher = request.GET.get("key", ""), user_of(request)
    if key not in margins.places:
        raise Http404
    form = CommentForm(posted(request), auto_id=f"comment-{key}-%s")
    is_writing = "write" in request.GET
    if "withdraw" in request.POST:
        for withdrawn in version.comments.filter(pk=number_in(request.POST, "withdraw")):
            reviewing.withdraw_comment(withdrawn, teacher)
    elif form.is_valid():
        reviewing.add_comment(version, key, form.cleaned_data["text"], teacher)
    else:
        is_writing |= form.is_bound
    context = {
        **margins.context(key),
        "commented": margins.commented(),
        "form": form if is_writing else None,
        "is_answer": True,
    }
    return render(request, "classroom/comment.html", context)


@login_required
def file(request: HttpRequest, submission_id: int, kind: str) -> HttpResponse:
    version, _teaches = readable_submission(request, submission_id)
    if kind == "inputs":
        design = {"assignment": version.student.course.slug, **version.inputs}
        headers = attachment(str(version.student), f"_{version}.json", "application/json")
        return HttpResponse(json.dumps(design, ensure_ascii=False, indent=2), headers=headers)
    document_id = {"note": version.note_id, "sheet": version.sheet_id}.get(kind)
    if document_id is None:
        raise Http404
    document = Document.objects.light().get(pk=document_id)
    return serve(request, document, back=version.get_absolute_url())


@login_required
def sheet(request: HttpRequest, submission_id: int) -> HttpResponse:
    """The drawing, for the version's page to show when it is unfolded."""
    drawing = readable_submission(request, submission_id)[0].worksheet.drawing_sheet
    if drawing is None:
        raise Http404
    return HttpResponse(render_svg(drawing.get(), current_language()))


@login_required
def next_version(request: HttpRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    if following := reviewing.next_unreviewed(course, number_in(request.GET, "after")):
        return redirect("classroom:version", following)
    messages.info(request, _("No other work awaits review."))
    return redirect(course)


@login_required
def find(request: HttpRequest) -> HttpResponse:
    typed = request.GET.get("code", "")
    taught = Submission.objects.filter(student__course__teachers=teacher_of(request))
    if found := taught.filter(code=read_code(typed)).only("pk").first():
        return redirect(found)
    response = home(request, unfound_code=typed[:40] or " ")
    response.status_code = 404
    return response
