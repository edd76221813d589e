"""A document, from the request for it to its stored file."""

from typing import cast

from django.db import models
from django.utils import timezone

from calc.text import Language
from ribweb.documents.kinds import KINDS


class State(models.TextChoices):
    WAITING = "waiting"
    RENDERING = "rendering"
    READY = "ready"
    FAILED = "failed"


class DocumentQuerySet(models.QuerySet["Document"]):
    def light(self) -> "DocumentQuerySet":
        return self.defer("source", "content")

    def drafts(self) -> "DocumentQuerySet":
        return self.filter(permanent=False)

    def unfinished(self) -> "DocumentQuerySet":
        return self.filter(state__in=(State.WAITING, State.RENDERING))

    def ahead_of(self, document: "Document") -> "DocumentQuerySet":
        """Those that somebody waits for go before those that nobody does."""
        return self.filter(state=State.WAITING, wanted=True, queued__lt=document.queued)


class Document(models.Model):
    digest = models.CharField(max_length=64, unique=True)
    """Of all that the file depends on, so that identical content is rendered once."""
    kind = models.CharField(max_length=8)
    language = models.CharField(max_length=2)
    code = models.CharField(max_length=32, blank=True)
    filename = models.CharField(max_length=160)
    permanent = models.BooleanField(default=False)
    """Kept for as long as another row refers to it."""
    owner = models.CharField(max_length=64, blank=True)
    """Whose share of the queue it takes."""
    wanted = models.BooleanField(default=False)
    """Somebody is waiting for it."""
    state = models.CharField(max_length=10, choices=State, default=State.WAITING)
    attempts = models.PositiveSmallIntegerField(default=0)
    problem = models.TextField(blank=True)
    """Why it failed, where its user can be told."""
    queued = models.DateTimeField(default=timezone.now)
    touched = models.DateTimeField(default=timezone.now)
    """When it was last asked for or, while it is rendered, when its worker was last alive."""
    size = models.PositiveIntegerField(default=0)
    source = models.BinaryField()
    """The packed worksheet, until the file is ready."""
    content = models.BinaryField()

    objects = DocumentQuerySet.as_manager()

    class Meta:
        indexes = [
            models.Index(fields=["state", "queued"]),
            models.Index(fields=["permanent", "touched", "size"]),
        ]

    def __str__(self) -> str:
        return self.filename

    @property
    def is_ready(self) -> bool:
        return self.state == State.READY

    @property
    def media_type(self) -> str:
        return KINDS[self.kind].media_type

    @property
    def written_in(self) -> Language:
        return cast(Language, self.language)
