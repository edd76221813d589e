"""Who reaches a view, and what happens when they can't."""

from collections.abc import Callable
from functools import wraps
from typing import Concatenate, ParamSpec
from uuid import UUID

from django.contrib import messages
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django_htmx.http import HttpResponseClientRedirect

from calc.worksheet import InputError
from ribweb.wizard.models import Draft
from ribweb.wizard.owners import draft_for, may_design

P = ParamSpec("P")


def is_live(request: HttpRequest) -> bool:
    """A script asks, and wants a part of a page."""
    return bool(getattr(request, "htmx", False))


def go_to(request: HttpRequest, url: str) -> HttpResponse:
    return HttpResponseClientRedirect(url) if is_live(request) else redirect(url)


def sign_in_url(back: str) -> str:
    return redirect_to_login(back).url


def awaiting_sign_in(request: HttpRequest, draft_id: UUID) -> Draft | None:
    """The draft, if it belongs to an account and whoever asks isn't signed in."""
    if request.user.is_authenticated:
        return None
    return Draft.objects.filter(pk=draft_id, user__isnull=False).first()


def designer_view(
    view: Callable[Concatenate[HttpRequest, P], HttpResponse],
) -> Callable[Concatenate[HttpRequest, P], HttpResponse]:
    """Sends a guest to sign in where guests are turned off."""

    @wraps(view)
    def guarded(request: HttpRequest, /, *args: P.args, **kwargs: P.kwargs) -> HttpResponse:
        if not may_design(request):
            return redirect(sign_in_url("/"))
        return view(request, *args, **kwargs)

    return guarded


def owner_view(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """Gives the view its owner's draft. A refused input leads to the results, which name it."""

    @wraps(view)
    def guarded(request: HttpRequest, draft_id: UUID, **arguments: object) -> HttpResponse:
        if waiting := awaiting_sign_in(request, draft_id):
            is_page = request.method == "GET" and not is_live(request)
            back = request.get_full_path() if is_page else waiting.get_absolute_url()
            return go_to(request, sign_in_url(back))
        draft = draft_for(request, draft_id)
        try:
            return view(request, draft, **arguments)
        except InputError:
            messages.warning(request, _("Correct the inputs first."))
            return go_to(request, draft.results_url)

    return guarded
