"""The one way from a draft to anything computed that its student is shown."""

from dataclasses import replace

from django.core.exceptions import PermissionDenied
from django.utils.translation import gettext as _

from calc.assignments import Page
from calc.text import Text
from calc.worksheet import InputError, Worksheet
from calc.worksheet.record import ResolvedInput
from ribweb.wizard.evaluation import Evaluation, evaluate, parse_each
from ribweb.wizard.extensions import Terms
from ribweb.wizard.models import Draft


class ResultsHidden(PermissionDenied):
    pass


def visible_worksheet(draft: Draft) -> Worksheet:
    """The design as its student may see it. Raises ResultsHidden or InputError."""
    return visible_evaluation(draft).worksheet()


def visible_evaluation(draft: Draft) -> Evaluation:
    """Raises ResultsHidden."""
    evaluation = masked_evaluation(draft)
    if evaluation.terms.hidden:
        raise ResultsHidden(_("In this class the results open after your own calculation."))
    return evaluation


def masked_evaluation(
    draft: Draft, terms: Terms | None = None, page: Page | None = None
) -> Evaluation:
    """Where results are hidden, it holds the task's data and what the student typed, no more."""
    evaluation = evaluate(draft, terms=terms, page=page)
    if not evaluation.terms.hidden:
        return evaluation
    preview = evaluation.preview and _task_alone(evaluation, evaluation.preview)
    return replace(evaluation, preview=preview, errors=_without_figures(evaluation))


def _task_alone(evaluation: Evaluation, design: Worksheet) -> Worksheet:
    answers = _answer_keys(evaluation, design)
    inputs = {}
    for key, resolved in design.inputs.items():
        suggested = None if key in answers else resolved.suggested
        # A reason with something filled into it may quote a computed value.
        is_rule = isinstance(resolved.reason, Text) and not resolved.reason.arguments
        reason = resolved.reason if is_rule or key in evaluation.assignment.variant_keys else ""
        value = resolved.value if resolved.overridden else suggested
        inputs[key] = ResolvedInput(value, suggested, reason, resolved.overridden)
    return Worksheet(design.assignment, design.title, variant=design.variant, inputs=inputs)


def _answer_keys(evaluation: Evaluation, design: Worksheet) -> set[str]:
    """The inputs whose suggestions are the student's to work out.

    The rest, such as a flange's thickness or a class of steel, are data that they work from.
    """
    assignment = evaluation.assignment
    keys = {field.key for group in assignment.pages[-1].groups for field in group.fields}
    for value in design.values.values():
        # An override makes a step's value "given", while its suggestion is still computed.
        is_step = value.origin == "computed" or (
            value.origin == "given" and value.field in evaluation.inputs.overrides
        )
        if value.field and (is_step or value.key in assignment.key_steps):
            keys.add(value.field)
    data = {*assignment.variant_keys, *evaluation.inputs.presets}
    return {key for key in keys - data if assignment.fields[key].default is None}


def _without_figures(evaluation: Evaluation) -> dict[str, InputError]:
    """A refusal by the design may quote computed values; one by a field cannot."""
    _values, by_fields = parse_each(
        evaluation.assignment.fields, evaluation.typed, evaluation.norms
    )
    vague = Text.of("{message}", message=_("This value doesn't agree with the other inputs."))
    return {key: by_fields.get(key, InputError(key, vague)) for key in evaluation.errors}
