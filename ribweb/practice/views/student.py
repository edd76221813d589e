"""“Check my calculation”: the list of steps, and one step at a time."""

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from calc import text
from calc.marking.hints import WORKED_LINE, question, task_data
from calc.marking.reading import LONGEST_ANSWER
from calc.worksheet import InputError
from ribweb.classroom.access import number_in
from ribweb.documents.markup import current_language
from ribweb.practice.exercise import Exercise
from ribweb.practice.headings import headings_of
from ribweb.wizard.models import Draft
from ribweb.wizard.views.access import owner_view


@never_cache
@owner_view
def overview(request: HttpRequest, draft: Draft) -> HttpResponse:
    exercise = _exercise(draft)
    if request.method == "POST":
        exercise.adopt_choices()
        messages.success(request, _("The design now has your choices."))
        return redirect(draft.results_url)
    progress, headings = exercise.progress, headings_of(draft.slug)
    context = _common(request, exercise) | {
        "steps": [(headings[key], progress.of(key)) for key in progress.steps],
        "next": progress.next_after(),
        "has_own_choices": progress.is_finished and bool(exercise.own_choices()),
    }
    return render(request, "practice/overview.html", context)


@never_cache
@owner_view
def step(request: HttpRequest, draft: Draft, key: str) -> HttpResponse:
    if key not in draft.assignment.key_steps:
        raise Http404
    exercise = _exercise(draft)
    if key not in exercise.progress.steps:
        return redirect("practice:overview", draft.pk)
    typed, refusal = request.POST.get("answer", ""), None
    if "hint" in request.POST:
        exercise.open_hint(key, number_in(request.POST, "hint"))
    elif request.method == "POST":
        refusal = _answer(exercise, key, typed)
        if refusal is None and exercise.progress.of(key).is_accepted:
            return redirect(f"{_url(draft, exercise.progress.next_after(key))}?after={key}")

    progress = exercise.progress
    standing, place = progress.of(key), progress.steps.index(key)
    context = _common(request, exercise) | {
        "heading": headings_of(draft.slug)[key],
        "question": question(exercise.calculation, key, standing.degree, current_language()),
        "task": task_data(exercise.calculation, key, current_language()),
        "standing": standing,
        "typed": typed if request.method == "POST" else standing.typed,
        "refusal": refusal,
        "number": place + 1,
        "back": _url(draft, progress.steps[place - 1] if place else None),
        "onward": _url(draft, next(iter(progress.steps[place + 1 :]), None)),
        "worked_line": WORKED_LINE,
        "longest": LONGEST_ANSWER,
        "is_hinted": "hint" in request.POST,
    }
    response = render(request, "practice/step.html", context)
    if "hint" in request.POST:
        # On a phone a new hint lies below the edge of the screen.
        response["HX-Reswap"] = "outerHTML show:.actions:top"
    return response


def _exercise(draft: Draft) -> Exercise:
    if not draft.assignment.key_steps:
        raise Http404
    return Exercise(draft)


def _answer(exercise: Exercise, key: str, typed: str) -> text.Words | None:
    if not typed.strip():
        return _("Type your number first.")
    try:
        exercise.answer(key, typed)
    except InputError as error:
        return error.message
    return None


def _common(request: HttpRequest, exercise: Exercise) -> dict[str, object]:
    """With the verdict on the step that led here, if one did."""
    after = request.GET.get("after", "")
    standing, headings = exercise.progress.of(after), headings_of(exercise.draft.slug)
    return {
        "draft": exercise.draft,
        "variant": exercise.variant,
        "progress": exercise.progress,
        "is_hidden": exercise.is_hidden,
        "last": (headings[after], standing) if standing.is_accepted and after in headings else None,
    }


def _url(draft: Draft, key: str | None) -> str:
    if key is None:
        return reverse("practice:overview", args=[draft.pk])
    return reverse("practice:step", args=[draft.pk, key])
