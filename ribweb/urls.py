"""Every app's routes carry their own prefixes."""

from importlib.util import find_spec

from django.conf import settings
from django.urls import URLPattern, URLResolver, include, path
from django.views.i18n import set_language

urlpatterns: list[URLPattern | URLResolver] = [
    path("language/", set_language, name="set_language"),
    *(
        path("", include(f"{app}.urls"))
        for app in settings.RIBWEB_APPS
        if find_spec(f"{app}.urls")
    ),
]
