"""Chores for `ribweb serve` to repeat. Each is safe when several servers do it at once."""

from datetime import timedelta

from django.db.models import Exists, ManyToOneRel, OuterRef
from django.utils import timezone
from django_tasks_db.models import DBTaskResult

from ribweb.documents.models import Document, State
from ribweb.documents.rendering import render_document, requeue

STALE_AFTER = timedelta(seconds=20)
MOST_ATTEMPTS = 3
DRAFT_LIFETIME = timedelta(days=7)
_UNCLAIMED_LIFETIME = timedelta(hours=1)


def recover() -> None:
    """Queues again what a worker that died has left behind."""
    silent = Document.objects.filter(touched__lt=timezone.now() - STALE_AFTER)
    abandoned = silent.filter(state=State.RENDERING)
    abandoned.filter(attempts__gte=MOST_ATTEMPTS).update(state=State.FAILED)
    requeue(abandoned)
    # A worker can die between taking a task and taking its document, and a backup holds no tasks.
    if not DBTaskResult.objects.ready().filter(task_path=render_document.module_path).exists():
        requeue(silent.filter(state=State.WAITING))


def sweep() -> None:
    """Drops what nobody needs, and gives submissions' documents that failed another try."""
    now, documents = timezone.now(), Document.objects.light()
    documents.drafts().filter(touched__lt=now - DRAFT_LIFETIME).delete()
    unclaimed = documents.filter(permanent=True, touched__lt=now - _UNCLAIMED_LIFETIME)
    for relation in Document._meta.get_fields(include_hidden=True):
        if isinstance(relation, ManyToOneRel):
            rows = relation.field.model._base_manager.filter(
                **{relation.field.name: OuterRef("pk")}
            )
            unclaimed = unclaimed.exclude(Exists(rows))
    unclaimed.delete()
    requeue(documents.filter(permanent=True, state=State.FAILED), attempts=0)
