"""A step of the wizard: one view for the page, its live updates and its plain form."""

from copy import copy
from functools import partial
from http import HTTPStatus
from uuid import UUID

from django.core.exceptions import BadRequest
from django.http import Http404, HttpRequest, HttpResponse
from django.middleware.csrf import CsrfViewMiddleware
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods, require_safe

from calc.assignments import Page
from calc.worksheet import InputError
from ribweb.documents.kinds import kinds_for
from ribweb.wizard import results, steps
from ribweb.wizard.drafts import EditedElsewhere, is_behind, record_visit, with_changes
from ribweb.wizard.edits import Edit
from ribweb.wizard.evaluation import Evaluation, evaluate
from ribweb.wizard.extensions import Terms, annotations_of, panels_of, terms_of
from ribweb.wizard.gate import masked_evaluation
from ribweb.wizard.models import Draft
from ribweb.wizard.naming import name_notices
from ribweb.wizard.owners import draft_for, remember_guest
from ribweb.wizard.remarks import step_notices
from ribweb.wizard.views.access import awaiting_sign_in, go_to, is_live, owner_view, sign_in_url

SCRIPTS_COOKIE = "ribweb_scripts"
"""Set by focus.js, so a browser that sends it can fetch a part of a page later."""


@require_safe
@owner_view
def reopen(request: HttpRequest, draft: Draft) -> HttpResponse:
    page = _page(draft, draft.page) or draft.assignment.pages[0]
    return redirect(draft.step_url(page.key))


# The token is checked by hand, so that a stale one gives the form back with all that was typed.
@csrf_exempt
@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def step(request: HttpRequest, draft_id: UUID, page: str) -> HttpResponse:
    if waiting := awaiting_sign_in(request, draft_id):
        return _ask_to_sign_in(request, waiting)
    draft = draft_for(request, draft_id)
    current = _page(draft, page)
    if current is None:
        raise Http404
    terms = terms_of(draft)
    if request.method == "POST":
        edit = _posted_edit(request, draft)
        if _csrf_refusal(request):
            return _show(request, draft, terms, current, edit, HTTPStatus.FORBIDDEN)
    else:
        record_visit(draft, page, draft.assignment.pages.index(current) + 1)
        edit = Edit.kept_for_sign_in(request, draft) or Edit.blank(draft)
    try:
        if edit.changes:
            edit.save(draft, terms)
    except EditedElsewhere:
        return _show(request, draft, terms, current, edit, HTTPStatus.CONFLICT)
    if request.method == "POST" and (url := _next_url(request, draft, terms, current)):
        response = go_to(request, url)
        response["Draft-Revision"] = draft.revision
        return response
    return remember_guest(request, _show(request, draft, terms, current, edit))


def _page(draft: Draft, key: str) -> Page | None:
    return next((page for page in draft.assignment.pages if page.key == key), None)


def _posted_edit(request: HttpRequest, draft: Draft) -> Edit:
    try:
        return Edit.read(draft, request.POST)
    except InputError as error:
        raise BadRequest(str(error)) from None


def _csrf_refusal(request: HttpRequest) -> HttpResponse | None:
    def unexempt(request: HttpRequest) -> HttpResponse:
        return HttpResponse()

    return CsrfViewMiddleware(unexempt).process_view(request, unexempt, (), {})


def _ask_to_sign_in(request: HttpRequest, draft: Draft) -> HttpResponse:
    if is_live(request):
        # The page's script keeps what was typed.
        return HttpResponse(status=HTTPStatus.UNAUTHORIZED)
    if request.method == "POST":
        if refusal := _csrf_refusal(request):
            return refusal
        _posted_edit(request, draft).keep_for_sign_in(request, draft)
    return redirect(sign_in_url(request.path))


def _next_url(request: HttpRequest, draft: Draft, terms: Terms, current: Page) -> str | None:
    """Where a saved form leads. None keeps a live page where it is."""
    if target := _page(draft, request.POST.get("go", "")):
        return draft.step_url(target.key)
    if target := _page(draft, request.POST.get("next", "")):
        # The form names the revision at which its step was shown with nothing refused.
        is_checked = request.POST.get("checked") == str(draft.revision)
        if is_checked or not _is_refused(draft, terms, current):
            return draft.step_url(target.key)
    return None if is_live(request) else request.path


def _is_refused(draft: Draft, terms: Terms, page: Page) -> bool:
    refusals = steps.refusals(evaluate(draft, terms=terms, page=page))
    return any(refusal.page is page for refusal in refusals)


def _show(
    request: HttpRequest,
    draft: Draft,
    terms: Terms,
    page: Page,
    edit: Edit,
    status: int = HTTPStatus.OK,
) -> HttpResponse:
    """With a status other than OK the edit wasn't saved: it is shown, to be sent again."""
    is_saved = status == HTTPStatus.OK
    unsaved = {} if is_saved else edit.changes
    shown = copy(draft)
    shown.typed = with_changes(draft.typed, unsaved)
    pages = draft.assignment.pages
    evaluation = masked_evaluation(shown, terms, None if page is pages[-1] else page)
    index = pages.index(page)
    refusals = steps.refusals(evaluation)
    is_refused_here = any(refusal.page is page for refusal in refusals)
    context = {
        "frame": "wizard/live.html" if is_live(request) else "wizard/frame.html",
        "draft": draft,
        "terms": evaluation.terms,
        "preview": evaluation.preview,
        "student": evaluation.inputs.overrides.get("student", ""),
        "name_notices": name_notices(evaluation.inputs) if draft.assignment.variant_keys else (),
        "notices": step_notices(evaluation, page),
        "page": page,
        "previous": pages[index - 1] if index else None,
        "next": pages[index + 1] if page is not pages[-1] else None,
        "stops": steps.stops(draft, evaluation, page),
        "groups": steps.control_groups(evaluation, page),
        "figures": steps.figures(evaluation, page),
        "refusals": refusals,
        "is_refused_here": is_refused_here,
        "checked": str(draft.revision) if is_saved and not is_refused_here else "",
        "form_id": "wizard-form",
        "writer": edit.writer,
        "revision": draft.revision if is_saved else edit.seen,
        "unsaved": unsaved.items(),
        "adoption": "" if is_saved else request.POST.get("adopt", ""),
        "in_conflict": status == HTTPStatus.CONFLICT,
        "token_is_stale": status == HTTPStatus.FORBIDDEN,
        "caught_up": is_saved
        and edit.seen is not None
        and is_behind(draft, edit.seen, edit.writer),
        "sign_in_url": partial(sign_in_url, request.path),
    }
    if page is not pages[-1]:
        return render(request, "wizard/step.html", context, status=status)
    context |= _results(request, draft, evaluation, is_saved=is_saved)
    return render(request, "wizard/results.html", context, status=status)


def _results(
    request: HttpRequest, draft: Draft, evaluation: Evaluation, *, is_saved: bool
) -> dict[str, object]:
    ready = is_saved and not evaluation.errors and not evaluation.terms.hidden
    context: dict[str, object] = {
        "title_controls": steps.title_controls(evaluation),
        "panels": panels_of(request, draft, ready=ready),
    }
    if not ready:
        return context
    worksheet = evaluation.worksheet()
    note_is_late = is_live(request) or SCRIPTS_COOKIE in request.COOKIES
    return context | {
        "worksheet": worksheet,
        "outcomes": results.outcomes(evaluation),
        "own_values": [] if worksheet.ok else steps.own_values(evaluation),
        "check_groups": results.check_groups(worksheet),
        "can_compare": draft.assignment.search is not None,
        "printed_checks": results.printed_checks(worksheet),
        "kinds": kinds_for(worksheet),
        "note_is_late": note_is_late,
        "annotations": {} if note_is_late else annotations_of(request, draft),
    }
