"""A design's documents, figures and design file."""

import json

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from calc.drawing import Drawing
from calc.text import Words
from ribweb.documents import views as documents
from ribweb.documents.design_file import FORMAT
from ribweb.documents.kinds import kinds_for, safe_name
from ribweb.wizard.extensions import annotations_of
from ribweb.wizard.gate import visible_evaluation, visible_worksheet
from ribweb.wizard.models import Draft
from ribweb.wizard.views.access import is_live, owner_view


@require_safe
@never_cache
@owner_view
def download(request: HttpRequest, draft: Draft, kind: str) -> HttpResponse:
    worksheet = visible_worksheet(draft)
    if kind not in {each.key for each in kinds_for(worksheet)}:
        raise Http404
    owner = f"user:{draft.user_id}" if draft.user_id else f"guest:{draft.guest[:32]}"
    return documents.download(request, worksheet, kind, owner=owner, back=draft.results_url)


@require_safe
@never_cache
@owner_view
def note(request: HttpRequest, draft: Draft) -> HttpResponse:
    worksheet = visible_worksheet(draft)
    if not is_live(request):
        return documents.printable(request, worksheet)
    context = {"worksheet": worksheet, "annotations": annotations_of(request, draft)}
    return render(request, "wizard/note.html", context)


@require_safe
@never_cache
@owner_view
def figure(request: HttpRequest, draft: Draft, key: str) -> HttpResponse:
    preview = visible_evaluation(draft).preview
    if preview is None or key not in preview.figures:
        raise Http404
    shown = preview.figures[key]
    return _viewer(request, shown.caption, shown.drawing.get(), draft.get_absolute_url())


@require_safe
@never_cache
@owner_view
def sheet(request: HttpRequest, draft: Draft) -> HttpResponse:
    drawn = visible_worksheet(draft).drawing_sheet
    if drawn is None:
        raise Http404
    return _viewer(request, _("Drawing sheet"), drawn.get(), draft.results_url)


def _viewer(request: HttpRequest, caption: Words, drawing: Drawing, back: str) -> HttpResponse:
    template = "wizard/viewer.html" if is_live(request) else "wizard/figure.html"
    return render(request, template, {"caption": caption, "drawing": drawing, "back": back})


@require_safe
@never_cache
@owner_view
def export(request: HttpRequest, draft: Draft) -> HttpResponse:
    evaluation = visible_evaluation(draft)
    page = evaluation.worksheet().title_page
    design = {"format": FORMAT, "assignment": draft.slug, **evaluation.as_json()}
    name = safe_name(f"{draft.slug} {page.student}") + ".json"
    return HttpResponse(
        json.dumps(design, ensure_ascii=False, indent=2) + "\n",
        content_type="application/json",
        headers={"Content-Disposition": content_disposition_header(True, name)},
    )
