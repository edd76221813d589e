"""What a task worker does with a document."""

import faulthandler
import logging
import os
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

from django.conf import settings
from django.db import Error, connection, transaction
from django.db.models import F, Sum
from django.utils import timezone
from django_tasks import task

from calc.worksheet.storage import unpack
from ribweb.documents.kinds import KINDS, RenderError
from ribweb.documents.models import Document, DocumentQuerySet, State

HEARTBEAT_SECONDS = 3.0
_WANTED_PRIORITY = 10
_GRACE_SECONDS = 10

logger = logging.getLogger(__name__)


@task()
def render_document(pk: int) -> None:
    """Of several tasks for one document, the first renders it and the rest do nothing."""
    waiting = Document.objects.filter(pk=pk, state=State.WAITING)
    if not waiting.update(
        state=State.RENDERING, touched=timezone.now(), attempts=F("attempts") + 1
    ):
        return
    try:
        with _watched(pk):
            render_here(pk)
    except RenderError as error:
        logger.error("Document %d was not made: %s", pk, error)
        _fail(pk, str(error))
    except Error:
        # No fault of the document's: it goes stale, and `upkeep.recover` queues it again.
        raise
    except Exception:
        logger.exception("Document %d was not made.", pk)
        _fail(pk)


def enqueue(document: Document) -> None:
    priority = _WANTED_PRIORITY if document.wanted else 0
    render_document.using(priority=priority).enqueue(document.pk)


def requeue(documents: DocumentQuerySet, **changes: object) -> None:
    for document in documents.light():
        with transaction.atomic():
            still = documents.filter(pk=document.pk)
            if still.update(state=State.WAITING, problem="", touched=timezone.now(), **changes):
                enqueue(document)


def render_here(pk: int) -> bytes:
    """Makes and stores the file. Whoever finishes first wins, so a stored file never changes."""
    document = Document.objects.get(pk=pk)
    if not document.is_ready:
        worksheet = unpack(document.source)
        content = KINDS[document.kind].render(worksheet, document.written_in, document.code)
        Document.objects.filter(pk=pk).exclude(state=State.READY).update(
            state=State.READY,
            content=content,
            size=len(content),
            source=b"",
            owner="",
            problem="",
            touched=timezone.now(),
        )
        document.refresh_from_db(fields=["content"])
        _make_room(spared=pk)
    return bytes(document.content)


def _make_room(spared: int) -> None:
    """Drops the drafts' documents that were asked for longest ago."""
    drafts = Document.objects.drafts()
    excess = (drafts.aggregate(bytes=Sum("size"))["bytes"] or 0) - settings.DOCUMENTS_DRAFT_BYTES
    if excess <= 0:
        return
    finished = drafts.filter(state__in=(State.READY, State.FAILED)).exclude(pk=spared)
    for pk, size in finished.order_by("touched").values_list("pk", "size"):
        finished.light().filter(pk=pk).delete()
        excess -= size
        if excess <= 0:
            return


def _fail(pk: int, problem: str = "") -> None:
    rendering = Document.objects.filter(pk=pk, state=State.RENDERING)
    rendering.update(state=State.FAILED, problem=problem, touched=timezone.now())


@contextmanager
def _watched(pk: int) -> Iterator[None]:
    """Shows that this worker is alive, and ends its process when a render runs over its time.

    Nothing short of that stops a library that hangs; `ribweb serve` starts another worker.
    """
    seconds = settings.DOCUMENTS_SECONDS
    done = threading.Event()
    watcher = threading.Thread(target=_watch, args=(pk, seconds, done), daemon=True)
    # For native code that hangs with the interpreter's lock, where no thread of ours can run.
    faulthandler.dump_traceback_later(
        seconds + _GRACE_SECONDS, exit=True, file=sys.__stderr__ or sys.stderr
    )
    watcher.start()
    try:
        yield
    finally:
        faulthandler.cancel_dump_traceback_later()
        done.set()
        watcher.join()


def _watch(pk: int, seconds: float, done: threading.Event) -> None:
    deadline = time.monotonic() + seconds
    while not done.wait(min(HEARTBEAT_SECONDS, seconds)):
        is_overdue = time.monotonic() >= deadline
        try:
            if is_overdue:
                logger.error("Document %d took over %d s; ending its worker.", pk, seconds)
                _fail(pk)
            else:
                Document.objects.filter(pk=pk, state=State.RENDERING).update(touched=timezone.now())
        except Error as error:
            logger.warning("The state of document %d was not saved: %s", pk, error)
        finally:
            connection.close()
        if is_overdue:
            os._exit(1)
