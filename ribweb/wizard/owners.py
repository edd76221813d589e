"""Who owns a draft: a user, or a guest known by a long-lived cookie."""

import hashlib
import secrets
from datetime import timedelta
from uuid import UUID

from django.conf import settings
from django.contrib.auth.base_user import AbstractBaseUser
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404

from ribweb.site.lookups import Lookup
from ribweb.wizard.extensions import with_relations
from ribweb.wizard.models import Draft, DraftQuerySet

GUEST_COOKIE = "ribweb_guest"
_COOKIE_AGE = timedelta(days=400)  # The longest that browsers keep one.
_own_draft = Lookup(lambda: with_relations(Draft.objects.all()), "user", "id")


def may_design(request: HttpRequest) -> bool:
    return request.user.is_authenticated or bool(settings.GUESTS_ALLOWED)


def drafts_of(request: HttpRequest) -> DraftQuerySet:
    if request.user.is_authenticated:
        return Draft.objects.filter(user=request.user.pk)
    return _guest_drafts(request) if may_design(request) else Draft.objects.none()


def draft_for(request: HttpRequest, draft_id: UUID) -> Draft:
    """This draft for its owner. Raises Http404 for anyone else."""
    if not request.user.is_authenticated:
        return get_object_or_404(with_relations(drafts_of(request)), pk=draft_id)
    if draft := _own_draft(request.user.pk, draft_id):
        return draft
    raise Http404


def guest_of(request: HttpRequest) -> str:
    """The guest's digest. A new guest gets a token, which `remember_guest` sends to them."""
    if not request.COOKIES.get(GUEST_COOKIE):
        request.COOKIES[GUEST_COOKIE] = secrets.token_urlsafe(32)
    return hashlib.sha256(request.COOKIES[GUEST_COOKIE].encode()).hexdigest()


def remember_guest(request: HttpRequest, response: HttpResponse) -> HttpResponse:
    if request.user.is_anonymous and (token := request.COOKIES.get(GUEST_COOKIE)):
        response.set_cookie(
            GUEST_COOKIE,
            token,
            max_age=_COOKIE_AGE,
            secure=settings.SESSION_COOKIE_SECURE,
            httponly=True,
            samesite="Lax",
        )
    return response


def claim_guest_drafts(request: HttpRequest | None, user: AbstractBaseUser, **_: object) -> None:
    if request is not None:
        _guest_drafts(request).update(user=user.pk, guest="")


def _guest_drafts(request: HttpRequest) -> DraftQuerySet:
    if not request.COOKIES.get(GUEST_COOKIE):
        return Draft.objects.none()
    return Draft.objects.filter(user=None, guest=guest_of(request))
