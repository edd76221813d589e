"""Chores that every server repeats. Each is safe when several servers do it at once."""

import logging
import time
from collections.abc import Callable, Mapping
from datetime import timedelta

from django.conf import settings
from django.contrib.sessions.backends.db import SessionStore
from django.utils import timezone
from django_tasks_db.models import DBTaskResult

from ribweb.documents import upkeep
from ribweb.wizard.models import Draft

TASK_RECORD_LIFETIME = timedelta(days=7)

logger = logging.getLogger(__name__)


def expire_guest_drafts() -> None:
    Draft.objects.abandoned(timedelta(days=settings.GUEST_DAYS)).delete()


def forget_old_tasks() -> None:
    DBTaskResult.objects.filter(started_at__lt=timezone.now() - TASK_RECORD_LIFETIME).delete()


SECONDS_BETWEEN: Mapping[Callable[[], object], float] = {
    upkeep.recover: 10,
    upkeep.sweep: 3600,
    expire_guest_drafts: 3600,
    forget_old_tasks: 3600,
    SessionStore.clear_expired: 3600,
}


class Housekeeper:
    def __init__(self, chores: Mapping[Callable[[], object], float] = SECONDS_BETWEEN) -> None:
        self._chores = chores
        self._due = dict.fromkeys(chores, 0.0)

    def do_what_is_due(self) -> None:
        for chore, seconds in self._chores.items():
            if time.monotonic() >= self._due[chore]:
                self._due[chore] = time.monotonic() + seconds
                try:
                    chore()
                except Exception:
                    logger.exception("%s failed and will be tried again.", chore.__name__)
