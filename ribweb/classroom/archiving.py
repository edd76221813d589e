"""The ZIP of a class's latest PDFs, packed by a task worker."""

import logging
import tempfile
import zipfile
from collections.abc import Iterator
from typing import IO

from django.db import Error, transaction
from django.utils import timezone
from django_tasks import task

from ribweb.classroom.models import Archive, ArchivePart, Course
from ribweb.documents import store
from ribweb.documents.models import Document

PART_BYTES = 4 * 2**20

logger = logging.getLogger(__name__)


@transaction.atomic
def start_archive(course: Course) -> None:
    course.lock()
    if former := Archive.objects.filter(course=course).first():
        if former.is_running:
            return
        former.delete()
    archive = Archive.objects.create(course=course, total=len(_documents(course)))
    pack_archive.enqueue(archive.pk)


def archive_parts(archive: Archive) -> Iterator[bytes]:
    """One at a time, so that a large class's files are never all in memory."""
    for pk in list(archive.parts.values_list("pk", flat=True)):
        yield bytes(ArchivePart.objects.get(pk=pk).content)


# Ahead of the renders that nobody waits for, which it does itself as it needs them.
@task(priority=5)
def pack_archive(archive_id: int) -> None:
    """Stops if the archive is deleted meanwhile, as it is when a student is erased."""
    unfinished = Archive.objects.filter(pk=archive_id, size=None)
    archive = unfinished.first()
    if archive is None:
        return
    documents, missing = _documents(archive.course), []
    with tempfile.TemporaryFile() as file:
        with zipfile.ZipFile(file, "w") as packed:
            for done, document in enumerate(documents):
                if not unfinished.update(
                    total=len(documents), done=done, advanced_at=timezone.now()
                ):
                    return
                if (content := _content(document)) is None:
                    missing.append(document.filename)
                else:
                    packed.writestr(document.filename, content)
        size = file.tell()
        with transaction.atomic():
            if unfinished.update(done=len(documents), missing=missing, size=size):
                _store(archive, file)


def _documents(course: Course) -> list[Document]:
    versions = [student.latest for student in course.roll() if student.latest]
    ids = [pk for each in versions for pk in (each.note_id, each.sheet_id) if pk]
    found = Document.objects.light().in_bulk(ids)
    return [found[pk] for pk in ids]


def _content(document: Document) -> bytes | None:
    try:
        return store.content_of(document)
    except Error:
        raise
    except Exception:
        # One note that cannot be rendered must not cost the teacher all the others.
        logger.exception("Document %d is left out of its class's archive.", document.pk)
        return None


def _store(archive: Archive, file: IO[bytes]) -> None:
    file.seek(0)
    while part := file.read(PART_BYTES):
        ArchivePart.objects.create(archive=archive, content=part)
