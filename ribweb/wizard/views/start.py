"""The first page, and the start of a design."""

from functools import cache

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from calc.assignments import DEFAULT, Assignment, all_assignments, get_assignment
from calc.worksheet import InputError
from calc.worksheet.record import Figure
from ribweb.norms.store import current_norms
from ribweb.wizard.drafts import as_typed
from ribweb.wizard.naming import NameForm
from ribweb.wizard.owners import drafts_of, may_design
from ribweb.wizard.views.access import designer_view
from ribweb.wizard.views.designs import listed, open_new

_RECENT = 3


@require_safe
@never_cache
def home(request: HttpRequest) -> HttpResponse:
    return _welcome(request, get_assignment(DEFAULT), _blank_form(request))


@require_http_methods(["GET", "HEAD", "POST"])
@designer_view
def start(request: HttpRequest, slug: str) -> HttpResponse:
    assignment = _assignment(slug)
    if request.method != "POST":
        return _welcome(request, assignment, _blank_form(request))
    if not assignment.variant_keys:
        return open_new(request, slug, {})
    form = NameForm.read(request.POST, current_norms())
    if form.error:
        return _welcome(request, assignment, form)
    return open_new(request, slug, form.typed)


@require_POST
def variant(request: HttpRequest) -> HttpResponse:
    """The variant of the name that is being typed."""
    form = NameForm.read(request.POST, current_norms())
    return render(request, "wizard/variant.html", {"form": form})


@require_POST
@designer_view
def example(request: HttpRequest, slug: str) -> HttpResponse:
    assignment = _assignment(slug)
    return open_new(request, slug, as_typed(assignment, assignment.example))


def _assignment(slug: str) -> Assignment:
    try:
        return get_assignment(slug)
    except InputError:
        raise Http404 from None


def _blank_form(request: HttpRequest) -> NameForm:
    return NameForm(getattr(request.user, "full_name", ""))


def _welcome(request: HttpRequest, assignment: Assignment, form: NameForm) -> HttpResponse:
    context = {
        "assignment": assignment,
        "form": form,
        "may_design": may_design(request),
        "figure": _illustration(assignment.slug),
        "designs": listed(drafts_of(request)[:_RECENT]),
        "others": [each for each in all_assignments() if each is not assignment],
    }
    return render(request, "wizard/home.html", context)


@cache
def _illustration(slug: str) -> Figure | None:
    """The worked example's first figure."""
    assignment = get_assignment(slug)
    drawn = assignment.run(assignment.example, current_norms()).figures
    keys = [key for page in assignment.pages for key in page.figures]
    return next((drawn[key] for key in keys if key in drawn), None)
