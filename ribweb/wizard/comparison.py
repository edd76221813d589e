"""“Compare options”: the passing designs of a task, on a chart and in a short list."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from django.utils.translation import gettext

from calc.assignments import get_assignment
from calc.assignments.options import Candidate, Options
from calc.text import plain
from calc.units import KG, M3
from calc.worksheet import Axis, Chart, Inputs, Series
from ribweb.norms.store import current_norms
from ribweb.wizard.controls import Control, control_for
from ribweb.wizard.evaluation import Evaluation, parse_each
from ribweb.wizard.results import adoption

SHORT_LIST = 6


@dataclass(frozen=True, slots=True)
class Ranked:
    candidate: Candidate
    cost: float
    change: float
    """Of the mass or the cost, whichever ranks the list, in per cent of the student's own."""
    adoption: str


@dataclass(frozen=True)
class Comparison:
    own: Ranked
    best: list[Ranked]
    passing: list[Candidate]
    tried: int
    price_controls: list[Control]
    by_cost: bool

    @property
    def chart(self) -> Chart:
        def series(name: str, candidates: list[Candidate], *, marked: bool = False) -> Series:
            points = tuple((each.concrete, each.steel) for each in candidates)
            labels = tuple(each.label for each in candidates)
            return Series(name, points, "marked" if marked else "points", labels)

        return Chart(
            gettext("Concrete against steel"),
            Axis(gettext("Concrete"), M3),
            Axis(gettext("Steel"), KG),
            (
                series(gettext("Passing designs"), self.passing),
                series(gettext("The short list"), [each.candidate for each in self.best]),
                series(gettext("Your design"), [self.own.candidate], marked=True),
            ),
        )


def compare(
    evaluation: Evaluation, typed_prices: Mapping[str, str], *, by_cost: bool
) -> Comparison | None:
    """None where the assignment has no search. A refused price gives way to its default."""
    evaluation.worksheet()
    options = _search(evaluation.assignment.slug, _serialised(evaluation))
    if options is None:
        return None
    fields = {field.key: field for field in options.prices}
    parsed, errors = parse_each(fields, typed_prices, evaluation.norms)
    prices = {
        key: price if isinstance(price := parsed.get(key), float) else field.default or 0
        for key, field in fields.items()
    }

    def measure(candidate: Candidate) -> tuple[float, float]:
        cost = candidate.cost(prices)
        return (cost, candidate.mass) if by_cost else (candidate.mass, cost)

    def ranked(candidate: Candidate) -> Ranked:
        own = measure(options.own)[0]
        change = 100 * (measure(candidate)[0] / own - 1) if own else 0
        return Ranked(candidate, candidate.cost(prices), change, adoption(candidate.inputs))

    locked = evaluation.terms.locked.keys()
    passing = [each for each in options.passing if locked.isdisjoint(each.inputs)]
    others = [each for each in passing if _likeness(each) != _likeness(options.own)]
    return Comparison(
        own=ranked(options.own),
        best=[ranked(each) for each in sorted(others, key=measure)[:SHORT_LIST]],
        passing=passing,
        tried=options.tried,
        price_controls=[
            control_for(
                field,
                evaluation.norms,
                typed=typed_prices.get(key) or None,
                suggested=field.default,
                error=errors.get(key),
            )
            for key, field in fields.items()
        ],
        by_cost=by_cost,
    )


def _likeness(candidate: Candidate) -> tuple[str, float, float]:
    return plain(candidate.label, "en"), candidate.concrete, candidate.steel


def _serialised(evaluation: Evaluation) -> str:
    fields, inputs = evaluation.assignment.fields, evaluation.inputs
    return json.dumps(
        [
            {key: fields[key].to_json(value) for key, value in values.items()}
            for values in (inputs.overrides, inputs.presets)
        ]
    )


# A search takes about a second, and a change of price or order needs no new one.
@lru_cache(maxsize=16)
def _search(slug: str, inputs: str) -> Options | None:
    assignment, norms = get_assignment(slug), current_norms()
    if assignment.search is None:
        return None
    overrides, presets = (assignment.parse(each, norms) for each in json.loads(inputs))
    return assignment.search(Inputs(overrides, presets), norms)
