"""A draft's hand calculation, and what was tried on the way."""

from django.db import models
from django.utils import timezone

from ribweb.practice.progress import Progress
from ribweb.wizard.models import Draft


class Practice(models.Model):
    draft = models.OneToOneField(Draft, models.CASCADE, primary_key=True, related_name="practice")
    steps = models.JSONField(default=list, blank=True)
    """The keys of the steps that the design has, in order."""
    standings = models.JSONField(default=dict, blank=True)
    """By key: the last answer with its mark, and the counts of attempts and hints."""
    marked_for = models.CharField(max_length=64, blank=True)
    """The digest of the inputs and the tolerance that the marks hold for."""
    opened_at = models.DateTimeField(null=True, blank=True)
    """When every step was first done, or the teacher excused it. Results never close again."""
    updated = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return str(self.pk)

    @property
    def progress(self) -> Progress:
        return Progress.read(self.steps, self.standings)


class Attempt(models.Model):
    """An answer, or the opening of a hint."""

    practice = models.ForeignKey(Practice, models.CASCADE, related_name="attempts")
    key = models.CharField(max_length=100)
    typed = models.CharField(max_length=200, blank=True)
    verdict = models.CharField(max_length=8, blank=True)
    cause = models.CharField(max_length=16, blank=True)
    degree = models.PositiveSmallIntegerField(default=0)
    """Of the hint; 0 for an answer."""
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ("pk",)

    def __str__(self) -> str:
        return f"{self.key}: {self.typed or self.degree}"
