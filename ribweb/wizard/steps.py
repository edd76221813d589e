"""What a step shows: the stepper, the groups of controls and the figures."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

from calc.assignments import Assignment, Page, title_page
from calc.text import Words, plain
from calc.variants import STUDENT, VARIANT
from calc.worksheet import Field, RowsField
from calc.worksheet.record import Figure, ResolvedInput
from ribweb.documents.markup import current_language
from ribweb.wizard.controls import Control, control_for
from ribweb.wizard.evaluation import Evaluation
from ribweb.wizard.models import Draft


class Stop(NamedTuple):
    """A step in the stepper."""

    key: str
    title: str
    is_current: bool
    is_visited: bool
    has_errors: bool


@dataclass(frozen=True, slots=True)
class ControlGroup:
    key: str
    title: Words
    controls: list[Control]
    folded: bool

    @property
    def own_count(self) -> int:
        return sum(control.overridden for control in self.controls)

    @property
    def has_errors(self) -> bool:
        return any(control.error for control in self.controls)


@dataclass(frozen=True, slots=True)
class Refusal:
    key: str
    message: Words
    page: Page
    can_reset: bool


def page_of(assignment: Assignment, key: str) -> Page:
    """The step that holds this input. The name and the title page are on the last."""
    for page in assignment.pages:
        if any(field.key == key for group in page.groups for field in group.fields):
            return page
    return assignment.pages[-1]


def refusals(evaluation: Evaluation) -> list[Refusal]:
    return [
        Refusal(key, error.message, page_of(evaluation.assignment, key), key in evaluation.typed)
        for key, error in evaluation.errors.items()
    ]


def stops(draft: Draft, evaluation: Evaluation, current: Page) -> tuple[Stop, ...]:
    refused, language = {each.page.key for each in refusals(evaluation)}, current_language()
    return tuple(
        Stop(
            page.key,
            plain(page.title, language),
            page is current,
            index < draft.reached,
            page.key in refused,
        )
        for index, page in enumerate(evaluation.assignment.pages)
    )


def control_groups(evaluation: Evaluation, page: Page) -> list[ControlGroup]:
    groups = [
        ControlGroup(str(index), group.title, _controls(evaluation, group.fields), group.folded)
        for index, group in enumerate(page.groups)
    ]
    return [group for group in groups if group.controls]


def own_values(evaluation: Evaluation) -> list[tuple[Page, Control]]:
    """The overrides that differ from their suggestions, each with its step."""
    inputs = evaluation.worksheet().inputs
    keys = {key for key, each in inputs.items() if each.overridden and each.value != each.suggested}
    return [
        (page, control)
        for page in evaluation.assignment.pages
        for group in page.groups
        for control in _controls(evaluation, (field for field in group.fields if field.key in keys))
        if control.can_reset and not control.locked
    ]


def title_controls(evaluation: Evaluation) -> list[Control]:
    named = (STUDENT, VARIANT) if evaluation.assignment.variant_keys else (STUDENT,)
    return _controls(evaluation, (*named, *title_page.FIELDS))


def figures(evaluation: Evaluation, page: Page) -> list[Figure]:
    drawn = evaluation.preview.figures if evaluation.preview else {}
    return [drawn[key] for key in page.figures if key in drawn]


def _controls(evaluation: Evaluation, fields: Iterable[Field[Any]]) -> list[Control]:
    preview = evaluation.preview
    return [
        _control(evaluation, field)
        for field in fields
        if preview is None or field.key in preview.inputs or field.key in evaluation.errors
    ]


def _control(evaluation: Evaluation, field: Field[Any]) -> Control:
    key, terms = field.key, evaluation.terms
    resolved = evaluation.preview.inputs.get(key) if evaluation.preview else None
    # The year is preset from the clock, not by a course.
    is_clock = field is title_page.YEAR and key not in terms.presets
    error = evaluation.errors.get(key)
    return control_for(
        field,
        evaluation.norms,
        typed=terms.locked.get(key, evaluation.typed.get(key)),
        suggested=resolved.suggested if resolved else field.default,
        reason=resolved.reason if resolved and not is_clock else "",
        error=error,
        locked=key in terms.locked,
        marked=not (
            resolved and not error and _goes_unmarked(evaluation.assignment, field, resolved)
        ),
    )


def _goes_unmarked(assignment: Assignment, field: Field[Any], resolved: ResolvedInput) -> bool:
    """A calculator's plain data, and a value of the example that is also the suggestion."""
    if isinstance(field, RowsField):
        return False
    is_datum = not assignment.variant_keys and field.default is not None
    return is_datum or assignment.example.get(field.key, ()) == resolved.suggested == resolved.value
