"""Where each app's routes are."""

from importlib.util import find_spec

from django.conf import settings
from django.urls import URLPattern, URLResolver, include, path
from django.views.i18n import set_language

from ribweb.site import errors
from ribweb.site.health import healthz

handler400 = errors.bad_request
handler403 = errors.forbidden
handler404 = errors.not_found
handler500 = errors.server_error

PREFIXES = {
    "ribweb.norms": "tables/",
    "ribweb.accounts": "accounts/",
    "ribweb.documents": "documents/",
    "ribweb.classroom": "classes/",
    "ribweb.practice": "practice/",
    "ribweb.wizard": "",
}

urlpatterns: list[URLPattern | URLResolver] = [
    path("healthz", healthz, name="healthz"),
    path("language/", set_language, name="set_language"),
    *(
        path(prefix, include(f"{app}.urls"))
        for app, prefix in PREFIXES.items()
        if app in settings.RIBWEB_APPS and find_spec(f"{app}.urls")
    ),
]
