"""Which of a design's notices a step shows."""

from calc.assignments import Page
from calc.text import Words
from ribweb.wizard.evaluation import Evaluation


def step_notices(evaluation: Evaluation, page: Page) -> list[Words]:
    """All on the first step and the last. One between them has those about its own inputs."""
    preview, pages = evaluation.preview, evaluation.assignment.pages
    if preview is None:
        return []
    if page is pages[0] or page is pages[-1]:
        return list(preview.notices)
    keys = {field.key for group in page.groups for field in group.fields}
    about = zip(preview.notices, preview.notice_inputs, strict=True)
    return [notice for notice, key in about if key in keys]
