"""An assignment's worked example, for the first page. Each is worked out once in a process."""

from collections.abc import Mapping
from contextlib import suppress
from functools import cache

from calc.assignments import get_assignment
from calc.worksheet import InputError, Inputs
from calc.worksheet.record import Figure
from ribweb.norms.store import current_norms
from ribweb.wizard.drafts import as_typed


@cache
def example_inputs(slug: str) -> Mapping[str, object]:
    """Less those that the design suggests anyway, which would be marked as the student's own."""
    assignment, norms = get_assignment(slug), current_norms()

    def resolved(typed: Mapping[str, object]) -> dict[str, object]:
        design = assignment.design(Inputs(assignment.parse(typed, norms)), norms, writes_note=False)
        return {key: each.value for key, each in design.inputs.items()}

    kept = as_typed(assignment, assignment.example)
    whole = resolved(kept)
    for key in list(kept):
        fewer = {other: entry for other, entry in kept.items() if other != key}
        with suppress(InputError):
            kept = fewer if resolved(fewer) == whole else kept
    return kept


@cache
def example_figure(slug: str) -> Figure | None:
    assignment = get_assignment(slug)
    drawn = assignment.run(assignment.example, current_norms()).figures
    keys = [key for page in assignment.pages for key in page.figures]
    return next((drawn[key] for key in keys if key in drawn), None)
