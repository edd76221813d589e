"""Error pages. They use no database and no session, since those may be what has failed."""

import errno
import sys

from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.utils import translation
from django.utils.translation import gettext_lazy as _

WORDS = {
    400: (_("The request could not be read"), _("Go back, reload the page and try again.")),
    403: (
        _("You have no access to this page"),
        _("It belongs to someone else, or it is closed for now. Check who is signed in."),
    ),
    404: (
        _("There is no such page"),
        _("The link may be old or mistyped. If it leads to your own work, sign in first."),
    ),
    413: (_("That is too much to send"), _("Go back and choose a smaller file or a shorter text.")),
    429: (_("Too many requests"), _("Wait a few seconds and try again. Your saved work is safe.")),
    500: (
        _("Something went wrong on the server"),
        _("Your saved work is safe. Try again; if it happens again, tell your teacher."),
    ),
    503: (
        _("The server cannot read or save just now"),
        _("Your saved work is safe, but your last action may not be. Try it again in a minute."),
    ),
}
EXPIRED_FORM = (
    _("This form has expired"),
    _(
        "You may have signed in or out in another tab, or cookies are off. "
        "Go back, copy what you typed, and reload the page."
    ),
)
RETRY_SECONDS = 5


def error_page(request: HttpRequest, status: int, *, expired: bool = False) -> HttpResponse:
    title, advice = EXPIRED_FORM if expired else WORDS[status]
    with translation.override(translation.get_language_from_request(request)):
        context = {"status": status, "title": title, "advice": advice}
        response = HttpResponse(render_to_string("site/error.html", context), status=status)
    response["Cache-Control"] = "no-store"
    if status in (429, 503):
        response["Retry-After"] = RETRY_SECONDS
    return response


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    # Django reports a session that the database could not save as a bad request.
    return error_page(request, 503 if _is_outage(exception) else 400)


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    return error_page(request, 403)


def expired_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    return error_page(request, 403, expired=True)


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return error_page(request, 404)


def server_error(request: HttpRequest) -> HttpResponse:
    return error_page(request, 503 if _is_outage(sys.exception()) else 500)


def _is_outage(error: BaseException | None) -> bool:
    """Whether the database being down, or a disk being full, led to this error."""
    while error is not None:
        if isinstance(error, OperationalError | InterfaceError):
            return True
        if isinstance(error, OSError) and error.errno == errno.ENOSPC:
            return True
        error = error.__context__
    return False
