"""The one way from a draft to anything computed that its student is shown."""

from django.core.exceptions import PermissionDenied
from django.utils.translation import gettext as _

from calc.worksheet import Worksheet
from ribweb.wizard.evaluation import Evaluation, evaluate
from ribweb.wizard.models import Draft


class ResultsHidden(PermissionDenied):
    pass


def visible_worksheet(draft: Draft) -> Worksheet:
    """The design as its student may see it. Raises ResultsHidden or InputError."""
    return visible_evaluation(draft).worksheet()


def visible_evaluation(draft: Draft) -> Evaluation:
    evaluation = evaluate(draft)
    if evaluation.terms.hidden:
        raise ResultsHidden(_("In this class the results open after your own calculation."))
    return evaluation
