"""The one way from a draft to anything computed that its student is shown."""

from dataclasses import replace

from django.core.exceptions import PermissionDenied
from django.utils.translation import gettext as _

from calc.text import Text
from calc.worksheet import InputError, Worksheet
from calc.worksheet.record import ResolvedInput
from ribweb.wizard.evaluation import Evaluation, evaluate, parse_each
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


def masked_evaluation(draft: Draft) -> Evaluation:
    """Where results are hidden, it holds the task's data and what the student typed, no more."""
    evaluation = evaluate(draft)
    if not evaluation.terms.hidden:
        return evaluation
    preview = evaluation.preview and Worksheet(
        assignment=evaluation.preview.assignment,
        title=evaluation.preview.title,
        variant=evaluation.preview.variant,
        inputs={
            key: _without_computed(evaluation, key, resolved)
            for key, resolved in evaluation.preview.inputs.items()
        },
    )
    return replace(evaluation, preview=preview, errors=_without_figures(evaluation))


def _without_computed(evaluation: Evaluation, key: str, resolved: ResolvedInput) -> ResolvedInput:
    is_given = (
        key in evaluation.assignment.variant_keys
        or key in evaluation.terms.locked
        or key in evaluation.inputs.presets
        or resolved.suggested == evaluation.assignment.fields[key].default
    )
    suggested = resolved.suggested if is_given else None
    value = resolved.value if resolved.overridden else suggested
    return ResolvedInput(value, suggested, "", resolved.overridden)


def _without_figures(evaluation: Evaluation) -> dict[str, InputError]:
    """A refusal by the design may quote computed values; one by a field cannot."""
    _values, by_fields = parse_each(
        evaluation.assignment.fields, evaluation.typed, evaluation.norms
    )
    vague = Text.of("{message}", message=_("This value doesn't agree with the other inputs."))
    return {key: by_fields.get(key, InputError(key, vague)) for key in evaluation.errors}
