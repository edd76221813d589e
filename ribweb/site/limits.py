"""Limits on every request: its size and its rate. docs/deployment.md lists all the limits."""

import threading
import time
from collections import OrderedDict
from collections.abc import Callable
from contextlib import suppress
from ipaddress import ip_address

from django.conf import settings
from django.http import HttpRequest, HttpResponse

from ribweb.site.errors import error_page
from ribweb.site.policy import View

BURST_SECONDS = 30
# A whole classroom may open its first page from one address, before anyone has a session.
ADDRESS_SHARE = 5


def client_address(get_response: View) -> View:
    """Makes REMOTE_ADDR the client's, as reported by the proxies that are ours."""

    def middleware(request: HttpRequest) -> HttpResponse:
        hops = request.headers.get("X-Forwarded-For", "").split(",")
        if 0 < settings.PROXIES <= len(hops):
            # A client can write anything at the start of the list; our proxies write its end.
            with suppress(ValueError):
                request.META["REMOTE_ADDR"] = str(ip_address(hops[-settings.PROXIES].strip()))
        return get_response(request)

    return middleware


def request_size(get_response: View) -> View:
    """Refuses by the headers alone, before any of the body is read."""

    def middleware(request: HttpRequest) -> HttpResponse:
        length = request.META.get("CONTENT_LENGTH") or "0"
        if not length.isdecimal() or len(length) > 20:
            return error_page(request, 400)
        if int(length) > settings.DATA_UPLOAD_MAX_MEMORY_SIZE:
            return error_page(request, 413)
        # PostgreSQL cannot even compare a text that holds NUL.
        if "\0" in request.path or "%00" in request.META.get("QUERY_STRING", ""):
            return error_page(request, 400)
        return get_response(request)

    return middleware


def request_rate(get_response: View) -> View:
    """Counts by session, so that one student's runaway script does not stop their classroom."""
    allowances = Allowances()

    def middleware(request: HttpRequest) -> HttpResponse:
        rate = settings.REQUESTS_PER_SECOND
        # Reading the session drops a made-up key, which would otherwise earn a new allowance.
        if request.session.keys() and request.session.session_key:
            allowed = allowances.take(request.session.session_key, rate)
        else:
            allowed = allowances.take(request.META.get("REMOTE_ADDR", ""), rate * ADDRESS_SHARE)
        return get_response(request) if allowed else error_page(request, 429)

    return middleware


class Allowances:
    """Token buckets in this process's memory. Losing them on a restart does no harm."""

    def __init__(self, clock: Callable[[], float] = time.monotonic, most: int = 20_000) -> None:
        self._clock = clock
        self._most = most
        self._buckets: OrderedDict[str, tuple[float, float]] = OrderedDict()
        self._lock = threading.Lock()

    def take(self, visitor: str, rate: float) -> bool:
        full = rate * BURST_SECONDS
        with self._lock:
            now = self._clock()
            left, then = self._buckets.pop(visitor, (full, now))
            left = min(full, left + (now - then) * rate)
            self._buckets[visitor] = (left - 1 if left >= 1 else left, now)
            if len(self._buckets) > self._most:
                self._buckets.popitem(last=False)
        return left >= 1
