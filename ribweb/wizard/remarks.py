"""Which of a design's notices a step shows."""

from calc.assignments import Page
from calc.text import Words, plain
from calc.worksheet import InputError
from ribweb.wizard.evaluation import Evaluation


def step_notices(evaluation: Evaluation, page: Page) -> list[Words]:
    """All on the first step and the last. One between them has those that its own inputs cause."""
    notices = list(evaluation.preview.notices) if evaluation.preview else []
    pages = evaluation.assignment.pages
    if page is pages[0] or page is pages[-1] or not notices:
        return notices
    keys = {field.key for group in page.groups for field in group.fields}
    if keys.isdisjoint(evaluation.inputs.overrides):
        return []
    try:
        untouched = evaluation.assignment.design(
            evaluation.inputs.without(keys), evaluation.norms, writes_note=False
        )
    except InputError:
        return notices
    told = {plain(notice, "en") for notice in untouched.notices}
    return [notice for notice in notices if plain(notice, "en") not in told]
