import unicodedata
from datetime import timedelta

from django.contrib.auth.models import AbstractUser
from django.db import models


class User(AbstractUser):
    """A student, unless `is_teacher`. The username is an email address or any other login."""

    first_name = None  # type: ignore[assignment]
    last_name = None  # type: ignore[assignment]
    full_name = models.CharField(max_length=200, blank=True)
    is_teacher = models.BooleanField(default=False)

    def __str__(self) -> str:
        return self.full_name or self.username

    def get_full_name(self) -> str:
        return str(self)

    def get_short_name(self) -> str:
        return str(self)

    @classmethod
    def normalize_username(cls, username: str) -> str:
        """Phones capitalise what is typed, so a login has no case."""
        return unicodedata.normalize("NFKC", username or "").strip().lower()


class Invitation(models.Model):
    """A one-time link that makes a teacher."""

    LIFETIME = timedelta(days=7)

    digest = models.CharField(max_length=64, unique=True)
    sender = models.ForeignKey(User, null=True, on_delete=models.CASCADE, related_name="+")
    is_first = models.BooleanField(default=False)
    """Printed when the server starts, and so void once there is any teacher."""
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return f"Invitation {self.pk}"


class Strike(models.Model):
    """One failed or limited attempt. It is in the database so that all servers count together."""

    key = models.CharField(max_length=64)
    at = models.DateTimeField(db_index=True)

    class Meta:
        indexes = (models.Index(fields=("key", "at")),)

    def __str__(self) -> str:
        return f"Strike at {self.at}"
