"""A step of the wizard shows of its shortened design just what the whole design would."""

import gc
import random

import pytest

from calc.assignments import all_assignments, get_assignment
from calc.text import plain
from calc.worksheet import InputError, Inputs, NumberField

SLAB = get_assignment("ribbed-slab")


def shown(design, page):
    try:
        worksheet = design()
    except InputError as error:
        return str(error)
    keys = [field.key for group in page.groups for field in group.fields]
    inputs = {key: worksheet.inputs[key] for key in keys if key in worksheet.inputs}
    drawings = [worksheet.figures[k].drawing.get() for k in page.figures if k in worksheet.figures]
    return (
        {key: (x.value, x.suggested, plain(x.reason, "en")) for key, x in inputs.items()},
        repr(drawings),
        [plain(notice, "en") for notice in worksheet.notices],
        [(check.key, check.utilisation) for check in worksheet.failures],
    )


def assert_previews_agree(assignment, typed, norms):
    inputs = Inputs(assignment.parse(typed, norms))
    for page in assignment.pages[:-1]:
        whole = shown(lambda: assignment.design(inputs, norms), page)
        assert shown(lambda page=page: assignment.preview(inputs, norms, page), page) == whole
        yield whole


@pytest.mark.parametrize("assignment", all_assignments(), ids=lambda each: each.slug)
def test_the_example_of_every_assignment(assignment, norms):
    for inputs, *_rest in assert_previews_agree(assignment, assignment.example, norms):
        assert inputs


@pytest.mark.parametrize("profile", ["guide", "code"])
def test_slabs_with_inputs_at_their_limits(profile, norms):
    chance, kinds = random.Random(1), set()
    numbers = [field for field in SLAB.fields.values() if isinstance(field, NumberField)]
    for field in numbers:
        typed = {"variant": "ГМІ", "profile": profile} | {
            each.key: chance.choice((each.low, each.high))
            for each in (field, chance.choice(numbers))
        }
        for whole in assert_previews_agree(SLAB, typed, norms):
            kinds.add("refused" if isinstance(whole, str) else "fails" if whole[-1] else "passes")
    assert kinds == {"refused", "fails", "passes"}


def test_loops_that_would_meet_are_refused_on_the_first_step(norms):
    inputs = Inputs(SLAB.parse({"column_step_m": 3, "loop_offset_mm": 1500}, norms))
    with pytest.raises(InputError, match="the loops would meet"):
        SLAB.preview(inputs, norms, SLAB.pages[0])


def test_the_first_step_leaves_the_advice_out(norms):
    assert "schedule.mass" in SLAB.design(Inputs(), norms).values
    assert "schedule.mass" not in SLAB.preview(Inputs(), norms, SLAB.pages[0]).values


def test_a_dropped_design_leaves_nothing_to_the_cycle_collector(norms):
    SLAB.run(SLAB.example, norms)
    gc.collect()
    SLAB.run(SLAB.example, norms)
    assert gc.collect() == 0
