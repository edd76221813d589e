from functools import cache

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import get_language
from django.views.decorators.http import require_safe

from calc.rules.design_aids import derived_tables
from calc.text.spelling import tidy
from ribweb.norms.listing import STATUSES, Listing, listings, search
from ribweb.norms.store import current_norms, stored_tables

LONGEST_QUERY = 100


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    query = tidy(request.GET.get("q", "")[:LONGEST_QUERY])
    context = {
        "query": query,
        "longest_query": LONGEST_QUERY,
        "opened": request.GET.get("table"),
        "tables": search(_listings(get_language()), query),
        "statuses": STATUSES.values(),
    }
    return render(request, "norms/index.html", context)


@cache
def _listings(language: str) -> list[Listing]:
    return listings([*stored_tables(), *derived_tables(current_norms())], language)
