"""One-time links that set a new password."""

from django.contrib.auth.tokens import PasswordResetTokenGenerator
from django.urls import reverse
from django.utils.http import urlsafe_base64_encode

from ribweb.accounts.models import User


class _Tokens(PasswordResetTokenGenerator):
    def _make_hash_value(self, user: User, timestamp: int) -> str:
        # A link that was issued for a student dies when the student becomes a teacher.
        return f"{super()._make_hash_value(user, timestamp)}{user.is_teacher}"


TOKENS = _Tokens()


def reset_path(user: User) -> str:
    who = urlsafe_base64_encode(str(user.pk).encode())
    return reverse("accounts:reset", args=[who, TOKENS.make_token(user)])
