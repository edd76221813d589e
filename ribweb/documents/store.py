"""Asks for documents and hands out their files. Identical content is stored and rendered once."""

import hashlib
from datetime import timedelta
from functools import cache
from pathlib import Path

from django.db import IntegrityError, transaction
from django.utils import timezone

from calc.text import Language
from calc.worksheet import Worksheet
from calc.worksheet.storage import pack
from ribweb import __version__, paths
from ribweb.documents import rendering
from ribweb.documents.kinds import KINDS
from ribweb.documents.models import Document, State

MOST_PER_OWNER = len(KINDS)
"""Unfinished drafts' documents: enough to ask for each kind at once."""
MOST_IN_QUEUE = 1000
_TOUCH_EVERY = timedelta(minutes=10)


class Busy(Exception):
    """The owner's share of the queue, or the whole queue, is full."""


def request(worksheet: Worksheet, kind: str, language: Language, *, owner: str) -> Document:
    """A draft's document, which is stored while there is room. Raises Busy."""
    new = _described(worksheet, kind, language, "")
    if found := Document.objects.light().filter(digest=new.digest).first():
        return found
    unfinished = Document.objects.drafts().unfinished()
    if unfinished.filter(owner=owner).count() >= MOST_PER_OWNER:
        raise Busy
    if unfinished.count() >= MOST_IN_QUEUE:
        raise Busy
    new.owner, new.wanted = owner, True
    return _queued(new)


def keep(
    worksheet: Worksheet, kind: str, language: Language, code: str = "", *, packed: bytes = b""
) -> Document:
    """A submission's document, which is stored for as long as a foreign key refers to it.

    A caller who has the worksheet `packed` spares packing it again.
    """
    new = _described(worksheet, kind, language, code, packed)
    new.permanent = True
    document = _queued(new)
    if document is not new:
        Document.objects.filter(pk=document.pk).update(permanent=True, touched=timezone.now())
        document.permanent = True
    return document


def hurry(document: Document) -> None:
    """Somebody waits for it: moves it ahead of those that nobody waits for."""
    if document.wanted:
        return
    with transaction.atomic():
        unwanted = Document.objects.filter(pk=document.pk, state=State.WAITING, wanted=False)
        if unwanted.update(wanted=True, queued=timezone.now()):
            document.refresh_from_db(fields=["wanted", "queued"])
            rendering.enqueue(document)


def stored_content(document: Document) -> bytes | None:
    """None unless it is ready and still stored."""
    rows = Document.objects.filter(pk=document.pk, state=State.READY)
    content = rows.values_list("content", flat=True).first()
    if not document.permanent and document.touched < timezone.now() - _TOUCH_EVERY:
        rows.update(touched=timezone.now())
    return None if content is None else bytes(content)


def content_of(document: Document) -> bytes:
    """The file, rendered in this process if it must be: not for pages. Raises RenderError."""
    return stored_content(document) or rendering.render_here(document.pk)


def render_waiting() -> None:
    """Does the task workers' job in this process."""
    for pk in Document.objects.filter(state=State.WAITING).values_list("pk", flat=True):
        rendering.render_document.call(pk)


def _described(
    worksheet: Worksheet, key: str, language: Language, code: str, packed: bytes = b""
) -> Document:
    kind = KINDS[key]
    source = packed or pack(kind.content_of(worksheet))
    heading = f"{_writers_digest()} {key} {language} {code}\n"
    return Document(
        digest=hashlib.sha256(heading.encode() + source).hexdigest(),
        kind=key,
        language=language,
        code=code,
        filename=kind.filename(worksheet, language, code),
        source=source,
        size=len(source),
    )


def _queued(new: Document) -> Document:
    """The document and its task are saved together or not at all."""
    try:
        with transaction.atomic():
            new.save()
            rendering.enqueue(new)
    except IntegrityError:
        return Document.objects.light().get(digest=new.digest)
    return new


@cache
def _writers_digest() -> str:
    """An upgrade that changes how documents look must not serve drafts from before it."""
    package = Path(__file__).parent
    files = [
        *package.rglob("*.py"),
        *package.glob("*.po"),
        *paths.STATIC.glob("css/note*.css"),
        *paths.TEMPLATES.glob("documents/*"),
    ]
    content = b"".join(path.read_bytes() for path in sorted(files))
    return hashlib.sha256(__version__.encode() + content).hexdigest()
