"""One-time links that make a teacher. Only their digests are stored."""

import secrets
from hashlib import sha256

from django.db.models import QuerySet
from django.urls import reverse
from django.utils import timezone

from ribweb.accounts.models import Invitation, User


def invite(sender: User | None = None, *, is_first: bool = False) -> str:
    """The path of a new link."""
    token = secrets.token_urlsafe(24)
    Invitation.objects.create(digest=_digest(token), sender=sender, is_first=is_first)
    return reverse("accounts:invitation", args=[token])


def first_teacher_path() -> str | None:
    """A link for `ribweb serve` to print, as long as the installation has no teacher."""
    return None if _has_teacher() else invite(is_first=True)


def open_invitations(token: str) -> QuerySet[Invitation]:
    found = Invitation.objects.filter(
        digest=_digest(token), created_at__gt=timezone.now() - Invitation.LIFETIME
    )
    return found.exclude(is_first=True) if _has_teacher() else found


def use_up(token: str) -> bool:
    """True for just one of the requests that race for a link."""
    deleted, _by_model = open_invitations(token).delete()
    return bool(deleted)


def _has_teacher() -> bool:
    return User.objects.filter(is_teacher=True).exists()


def _digest(token: str) -> str:
    return sha256(token.encode()).hexdigest()
