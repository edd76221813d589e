"""One's designs: the list, copying, deleting and importing."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from django.conf import settings
from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from calc.assignments import DEFAULT, get_assignment
from calc.text import plain
from calc.variants import STUDENT
from calc.worksheet import InputError
from ribweb.documents.design_file import LARGEST_BYTES, read_design
from ribweb.documents.markup import current_language
from ribweb.wizard.drafts import MOST_DRAFTS, TooManyDrafts, as_typed, start_draft, with_changes
from ribweb.wizard.extensions import Terms, terms_of
from ribweb.wizard.gate import visible_evaluation
from ribweb.wizard.models import Draft
from ribweb.wizard.owners import drafts_of, remember_guest
from ribweb.wizard.views.access import designer_view, owner_view


@dataclass(frozen=True, slots=True)
class Listed:
    draft: Draft
    terms: Terms

    @property
    def student(self) -> object:
        return self.terms.locked.get(STUDENT.key) or self.draft.typed.get(STUDENT.key, "")


def listed(drafts: Iterable[Draft]) -> list[Listed]:
    return [Listed(draft, terms_of(draft)) for draft in drafts]


def open_new(
    request: HttpRequest,
    slug: str,
    typed: Mapping[str, object],
    *,
    at_results: bool = False,
    greeting: str = "",
) -> HttpResponse:
    try:
        draft = start_draft(request, slug, typed)
    except TooManyDrafts:
        limit = _("You can keep up to %(most)s designs. Delete one that you no longer need.")
        messages.error(request, limit % {"most": MOST_DRAFTS})
        return redirect("wizard:list")
    if greeting:
        messages.success(request, greeting)
    url = draft.results_url if at_results else draft.step_url(draft.assignment.pages[0].key)
    return remember_guest(request, redirect(url))


@require_safe
@never_cache
@designer_view
def index(request: HttpRequest) -> HttpResponse:
    context = {"designs": listed(drafts_of(request)), "guest_days": settings.GUEST_DAYS}
    return render(request, "wizard/list.html", context)


@require_POST
@owner_view
def duplicate(request: HttpRequest, draft: Draft) -> HttpResponse:
    evaluation = visible_evaluation(draft)
    # The copy is outside any class, so it takes the class's inputs as its own.
    given = {**evaluation.terms.presets, **evaluation.typed, **evaluation.terms.locked}
    greeting = _("This is a copy. The original stays as it was, in “My designs”.")
    return open_new(request, draft.slug, with_changes({}, given), greeting=greeting)


@require_http_methods(["GET", "HEAD", "POST"])
@owner_view
def delete(request: HttpRequest, draft: Draft) -> HttpResponse:
    design = Listed(draft, terms_of(draft))
    if not design.terms.deletable:
        raise PermissionDenied(_("This design belongs to a class, and cannot be deleted."))
    if request.method != "POST":
        return render(request, "wizard/delete.html", {"design": design})
    draft.delete()
    messages.success(request, _("The design is deleted."))
    return redirect("wizard:list")


@require_POST
@designer_view
def import_file(request: HttpRequest) -> HttpResponse:
    upload = request.FILES.get("design")
    if upload is None:
        messages.error(request, _("Choose a design file."))
        return redirect("wizard:list")
    try:
        design = read_design(upload.read(LARGEST_BYTES + 1))
        assignment = get_assignment(design.get("assignment", DEFAULT))
        typed = as_typed(assignment, design)
    except InputError as error:
        cause = plain(error.message, current_language())
        messages.error(request, _("The file was not imported. %(cause)s") % {"cause": cause})
        return redirect("wizard:list")
    return open_new(request, assignment.slug, typed, at_results=True)
