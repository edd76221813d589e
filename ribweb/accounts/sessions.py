"""Django's own sessions and sign-in, with the two queries of every request compiled once."""

from django.contrib.auth.backends import ModelBackend
from django.contrib.sessions.backends import db
from django.contrib.sessions.models import Session
from django.utils import timezone

from ribweb.accounts.models import User
from ribweb.site.lookups import Lookup

_live_session = Lookup(Session.objects.all, "session_key", "expire_date__gt")
_user = Lookup(User.objects.all, "id")


class SessionStore(db.SessionStore):
    def load(self) -> dict[str, object]:
        found = self.session_key and _live_session(self.session_key, timezone.now())
        # Django's own way forgets a key that is unknown or has expired.
        return self.decode(found.session_data) if found else super().load()


class Backend(ModelBackend):
    def get_user(self, user_id: int) -> User | None:
        user = _user(user_id)
        return user if user and self.user_can_authenticate(user) else None
