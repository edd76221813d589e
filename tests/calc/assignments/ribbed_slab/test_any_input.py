"""Seeded random overrides over the fields' whole ranges."""

import random

import pytest

from calc.text import plain
from calc.worksheet import ChoiceField, InputError, NumberField
from tests.printed import assert_lines_recompute


def random_inputs(slab, norms, seed):
    chance, typed = random.Random(seed), {}
    for key, field in chance.sample(sorted(slab.fields.items()), chance.randint(1, 14)):
        if isinstance(field, ChoiceField):
            typed[key] = chance.choice(field.options(norms)).value
        elif isinstance(field, NumberField):
            inside = round(chance.uniform(field.low, field.high), 0 if field.whole else 1)
            typed[key] = chance.choice(field.among or (field.low, field.high, inside, inside))
    return {"profile": chance.choice(["guide", "code"]), **typed}


def outcome(worksheet):
    return {key: value.value for key, value in worksheet.values.items()}, worksheet.ok


def exercise(slab, norms, typed):
    """Gives whether the inputs were accepted."""
    try:
        worksheet = slab.run(typed, norms)
    except InputError as refusal:
        named = refusal.field
    else:
        assert_lines_recompute(worksheet)
        assert all(plain(check.remedy, "uk") for check in worksheet.failures)
        for each in worksheet.outcomes:
            assert all(
                offer.inputs for offer in (each.alternatives.get() if each.alternatives else ())
            )
        assert all(chart.get().series for chart in worksheet.charts.values())
        resolved = {key: slab.fields[key].to_json(e.value) for key, e in worksheet.inputs.items()}
        assert outcome(slab.run(resolved, norms)) == outcome(worksheet)
        return True
    assert named in slab.fields
    return False


@pytest.mark.parametrize("batch", range(4))
def test_it_gives_a_result_that_repeats_or_a_refusal(slab, norms, batch):
    seeds = range(25 * batch, 25 * batch + 25)
    assert sum(exercise(slab, norms, random_inputs(slab, norms, seed)) for seed in seeds) >= 10
