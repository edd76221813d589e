"""From the results on: other designs for the same task, and a part of it in a calculator."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from calc.assignments import get_assignment, title_page
from calc.variants import STUDENT
from ribweb.wizard.comparison import compare
from ribweb.wizard.drafts import as_typed
from ribweb.wizard.entries import storable
from ribweb.wizard.gate import visible_evaluation
from ribweb.wizard.models import Draft
from ribweb.wizard.views.access import is_live, owner_view
from ribweb.wizard.views.designs import open_new

_CHOSEN = "wizard.comparison"
_MOST_CHOSEN = 40
_TITLE_KEYS = {field.key for field in (STUDENT, *title_page.FIELDS)}


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@owner_view
def options(request: HttpRequest, draft: Draft) -> HttpResponse:
    """The prices and the order that were last chosen stay for all of one's designs."""
    evaluation = visible_evaluation(draft)
    if request.method == "POST":
        names = [name for name in request.POST if name.isidentifier()][:_MOST_CHOSEN]
        request.session[_CHOSEN] = {
            name[:60]: storable(request.POST.get(name, ""))
            for name in names
            if name != "csrfmiddlewaretoken"
        }
    chosen = request.session.get(_CHOSEN, {})
    comparison = compare(evaluation, chosen, by_cost=chosen.get("order") == "cost")
    if comparison is None:
        raise Http404
    template = "wizard/comparison.html" if is_live(request) else "wizard/comparison_page.html"
    return render(request, template, {"draft": draft, "comparison": comparison})


@require_POST
@owner_view
def calculator(request: HttpRequest, draft: Draft, number: int) -> HttpResponse:
    evaluation = visible_evaluation(draft)
    links = evaluation.worksheet().links
    if number >= len(links):
        raise Http404
    link = links[number]
    title = {key: each for key, each in evaluation.as_json().items() if key in _TITLE_KEYS}
    typed = as_typed(get_assignment(link.assignment), {**title, **link.inputs})
    return open_new(request, link.assignment, typed, at_results=True)
