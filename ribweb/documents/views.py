"""Answers for other apps' views, which decide who may see a worksheet, and a render's progress."""

from datetime import timedelta
from http import HTTPStatus

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from calc.worksheet import Worksheet
from ribweb.documents import store
from ribweb.documents.markup import current_language
from ribweb.documents.models import Document, State
from ribweb.documents.note import paper_context
from ribweb.documents.rendering import requeue

RETRY_AFTER = timedelta(seconds=10)
"""A document that failed is tried again when it is asked for this much later."""


def download(
    request: HttpRequest, worksheet: Worksheet, kind: str, *, owner: str, back: str
) -> HttpResponse:
    """A draft's file in the page's language, or a page that waits for it."""
    try:
        document = store.request(worksheet, kind, current_language(), owner=owner)
    except store.Busy:
        message = _("Other documents are still being prepared. This one will start after them.")
        context = {"state": "busy", "message": message, "back": back}
        response = render(request, "documents/progress.html", context, status=429)
        response["Retry-After"] = 5
        return response
    return serve(request, document, back=back)


def serve(request: HttpRequest, document: Document, *, back: str) -> HttpResponse:
    """The file, or a page that waits for it and then asks for the same address again."""
    if (content := store.stored_content(document)) is not None:
        disposition = content_disposition_header(True, document.filename) or ""
        headers = {"Content-Disposition": disposition, "Cache-Control": "private, no-store"}
        return HttpResponse(content, content_type=document.media_type, headers=headers)
    if document.state == State.FAILED and document.touched < timezone.now() - RETRY_AFTER:
        requeue(Document.objects.filter(pk=document.pk, state=State.FAILED), attempts=0)
        document.state = State.WAITING
    store.hurry(document)
    context = {**_progress(document), "document": document, "back": back}
    failed = document.state == State.FAILED
    status = HTTPStatus.SERVICE_UNAVAILABLE if failed else HTTPStatus.ACCEPTED
    response = render(request, "documents/progress.html", context, status=status)
    response["Cache-Control"] = "no-store"
    return response


def printable(request: HttpRequest, worksheet: Worksheet, code: str = "") -> HttpResponse:
    """The note as a page laid out for paper, which needs neither a worker nor Pango."""
    context = paper_context(worksheet, current_language(), code)
    return render(request, "documents/printable.html", context)


@require_safe
@never_cache
def progress(request: HttpRequest, digest: str) -> HttpResponse:
    """Tells nothing but the state, so it needs no sign-in and costs no design."""
    document = Document.objects.light().filter(digest=digest).first()
    if document is None:
        return JsonResponse({"state": "gone", "message": ""}, status=HTTPStatus.NOT_FOUND)
    return JsonResponse(_progress(document))


def _progress(document: Document) -> dict[str, str]:
    if document.state == State.FAILED:
        message = document.problem or _(
            "The document could not be made. Your work is saved; try again in a minute."
        )
    elif document.is_ready:
        message = _("The document is ready, and its download has started.")
    elif document.state == State.RENDERING:
        message = _("Laying out the pages…")
    elif ahead := Document.objects.ahead_of(document).count():
        message = _("Waiting for its turn. Documents ahead of it: %(count)d.") % {"count": ahead}
    else:
        message = _("Waiting for its turn…")
    return {"state": document.state, "message": message}
