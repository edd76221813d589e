"""Slows repeated attempts. No address is ever shut out, since a classroom shares one."""

import math
from dataclasses import dataclass
from datetime import timedelta

from django.db.models import Count, Max, QuerySet
from django.utils import timezone
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext as _

from ribweb.accounts.models import Strike

MEMORY = timedelta(hours=1)
FIRST_WAIT_SECONDS = 5
LONGEST_WAIT_SECONDS = 300


@dataclass(frozen=True, slots=True)
class Throttle:
    """After `free` attempts within an hour, each next one waits twice as long as the last."""

    subject: str
    free: int

    def seconds_left(self) -> int:
        now = timezone.now()
        recent = self._strikes().filter(at__gt=now - MEMORY).aggregate(n=Count("*"), last=Max("at"))
        if recent["n"] < self.free:
            return 0
        wait = min(FIRST_WAIT_SECONDS * 2 ** min(recent["n"] - self.free, 10), LONGEST_WAIT_SECONDS)
        return max(0, math.ceil(float(wait - (now - recent["last"]).total_seconds())))

    def strike(self) -> None:
        now = timezone.now()
        Strike.objects.filter(at__lt=now - MEMORY).delete()
        Strike.objects.create(key=self._key(), at=now)

    def clear(self) -> None:
        self._strikes().delete()

    def _strikes(self) -> QuerySet[Strike]:
        return Strike.objects.filter(key=self._key())

    def _key(self) -> str:
        # People type passwords into the login box by mistake, so the subject is not stored.
        return salted_hmac("throttle", self.subject, algorithm="sha256").hexdigest()


def refusal(*throttles: Throttle) -> str:
    """What to tell someone who has to wait; empty if they don't."""
    if seconds := max(throttle.seconds_left() for throttle in throttles):
        return _("Too many attempts. Try again in %(seconds)d s.") % {"seconds": seconds}
    return ""
