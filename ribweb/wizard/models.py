"""A design in progress."""

import uuid
from datetime import timedelta

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from calc.assignments import Assignment, get_assignment


class DraftQuerySet(models.QuerySet["Draft"]):
    def abandoned(self, after: timedelta) -> "DraftQuerySet":
        """Guests' drafts that nobody has changed for this long."""
        return self.filter(user=None, updated__lt=timezone.now() - after)


class Draft(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    user = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.CASCADE, null=True, blank=True, related_name="drafts"
    )
    guest = models.CharField(max_length=64, blank=True, db_index=True)
    """The digest of a guest's cookie; empty once the draft has a user."""
    slug = models.CharField(max_length=40)
    format = models.PositiveSmallIntegerField(default=1)
    """The version of the layout of `typed`."""
    typed = models.JSONField(default=dict, blank=True)
    """The student's own inputs by key, as typed, refused ones included."""
    revision = models.PositiveIntegerField(default=0)
    """Counts the changes of `typed`."""
    writer = models.CharField(max_length=32, blank=True)
    """The browser tab that made the last change."""
    page = models.CharField(max_length=40, blank=True)
    """The key of the step to reopen at."""
    reached = models.PositiveSmallIntegerField(default=0)
    """The number of the furthest step opened, from 1."""
    created = models.DateTimeField(auto_now_add=True)
    updated = models.DateTimeField(default=timezone.now, db_index=True)

    objects = DraftQuerySet.as_manager()

    class Meta:
        ordering = ("-updated",)

    def __str__(self) -> str:
        return f"{self.slug} {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("wizard:open", args=[self.pk])

    @property
    def assignment(self) -> Assignment:
        return get_assignment(self.slug)

    @property
    def results_url(self) -> str:
        return self.step_url(self.assignment.pages[-1].key)

    def step_url(self, page: str) -> str:
        return reverse("wizard:step", args=[self.pk, page])
