"""From what a student typed to a worksheet."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from django.utils import timezone

from calc.assignments import Assignment, Page
from calc.assignments.title_page import YEAR
from calc.norms import Norms
from calc.worksheet import Field, InputError, Inputs, Worksheet
from calc.worksheet.fields import is_blank
from ribweb.norms.store import current_norms
from ribweb.wizard.extensions import Terms, terms_of
from ribweb.wizard.models import Draft


@dataclass(frozen=True)
class Evaluation:
    """A draft worked out as far as its inputs allow."""

    assignment: Assignment
    terms: Terms
    norms: Norms
    typed: Mapping[str, object]
    """The student's inputs, less those that the terms lock."""
    inputs: Inputs
    """What the preview was designed from."""
    errors: Mapping[str, InputError]
    preview: Worksheet | None
    """The design without the refused inputs: good for suggestions and figures alone."""

    def worksheet(self) -> Worksheet:
        """Raises InputError while an input is refused."""
        if self.errors or self.preview is None:
            raise next(iter(self.errors.values()))
        return self.preview

    def as_json(self) -> dict[str, object]:
        """What a design file needs to give this design; the rest goes on following."""
        given = {**self.inputs.presets, **self.inputs.overrides}
        fields = self.assignment.fields
        return {key: field.to_json(given[key]) for key, field in fields.items() if key in given}


def worksheet_of(
    draft: Draft, *, terms: Terms | None = None, norms: Norms | None = None
) -> Worksheet:
    """The draft's design, whether or not its student may see it. Raises InputError."""
    return evaluate(draft, terms=terms, norms=norms).worksheet()


def evaluate(
    draft: Draft,
    *,
    terms: Terms | None = None,
    norms: Norms | None = None,
    writes_note: bool = True,
    page: Page | None = None,
) -> Evaluation:
    """Given `terms` and `norms`, it makes no query. With `page`, it serves that step alone."""
    assignment, terms, norms = draft.assignment, terms or terms_of(draft), norms or current_norms()
    fields = assignment.fields
    typed = {key: each for key, each in draft.typed.items() if key not in terms.locked}
    overrides, errors = parse_each(fields, {**typed, **terms.locked}, norms)
    year = {YEAR.key: str(timezone.localdate().year)}
    presets, _unusable = parse_each(fields, {**year, **terms.presets}, norms)
    for inputs in _attempts(Inputs(overrides, presets), errors, terms):
        try:
            if page:
                preview = assignment.preview(inputs, norms, page)
            else:
                preview = assignment.design(inputs, norms, writes_note=writes_note)
        except InputError as error:
            if not errors or error.field in inputs.overrides:
                errors.setdefault(error.field, error)
        else:
            return Evaluation(assignment, terms, norms, typed, inputs, errors, preview)
    return Evaluation(assignment, terms, norms, typed, Inputs(overrides, presets), errors, None)


def parse_each(
    fields: Mapping[str, Field[Any]], typed: Mapping[str, object], norms: Norms
) -> tuple[dict[str, object], dict[str, InputError]]:
    """The values that parse, and the refusals of the rest, in the order of the fields."""
    values: dict[str, object] = {}
    errors: dict[str, InputError] = {}
    for key, field in fields.items():
        if not is_blank(typed.get(key)):
            try:
                values[key] = field.parse(typed[key], norms)
            except InputError as error:
                errors[key] = error
    return values, errors


def _attempts(inputs: Inputs, errors: Mapping[str, InputError], terms: Terms) -> Iterator[Inputs]:
    """The inputs, then ever fewer of them. The caller adds to `errors` between attempts."""
    kept = dict(inputs.overrides)
    yield inputs
    while free := [key for key in kept if key not in terms.locked]:
        # Where the design refuses its own suggestion, some override has led to it.
        del kept[next((key for key in free if key in errors), free[-1])]
        yield Inputs(dict(kept), inputs.presets)
