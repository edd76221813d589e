"""Who is asking."""

from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, QueryDict
from django.utils.translation import gettext as _

from ribweb.accounts.models import User


def user_of(request: HttpRequest) -> User:
    """For views behind `login_required`."""
    if not isinstance(request.user, User):
        raise PermissionDenied
    return request.user


def teacher_of(request: HttpRequest) -> User:
    user = user_of(request)
    if not user.is_teacher:
        raise PermissionDenied(_("This page is for teachers."))
    return user


def posted(request: HttpRequest) -> QueryDict | None:
    """A form's data; None while the form is only being shown."""
    return request.POST if request.method == "POST" else None


def address_of(request: HttpRequest) -> str:
    return str(request.META.get("REMOTE_ADDR", ""))
