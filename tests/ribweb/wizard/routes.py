"""Every route of a draft, read from the URL patterns so that a new one is tested too."""

from django.urls import reverse

from ribweb.wizard.urls import urlpatterns

POST_ONLY = {"copy", "calculator"}


def draft_routes(draft, *, but=()):
    first = draft.assignment.pages[0]
    samples = {
        "draft_id": draft.pk,
        "page": first.key,
        "kind": "pdf",
        "key": first.figures[0],
        "number": 0,
    }
    for route in urlpatterns:
        if "draft_id" in route.pattern.converters and route.name not in but:
            arguments = {name: samples[name] for name in route.pattern.converters}
            url = reverse(f"wizard:{route.name}", kwargs=arguments)
            yield ("POST" if route.name in POST_ONLY else "GET"), url
