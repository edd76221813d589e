"""A student makes one slip at a random step of a random variant, and otherwise works rightly."""

import random
import re

import pytest

from calc.assignments import all_assignments, get_assignment
from calc.marking import Calculation
from calc.marking.hints import WORKED_LINE, question
from calc.marking.outline import outline
from calc.text import format_number, plain, round_significant
from calc.worksheet import Inputs
from ribweb.documents.formula import spoken

LETTERS = "АБВГДЕЖЗІКЛМНОПРСТУФХЦЧШЩЮЯ"
ROUNDS = {"ribbed-slab": 20, "composite-floor": 5, "frame": 3}
COURSE_WORKS = [each for each in all_assignments() if each.variant_keys]


def plant(assignment, seed, norms):
    """The inputs, the step with the slip, and the answers to four digits."""
    chance = random.Random(seed)
    inputs = Inputs(assignment.parse({"variant": "".join(chance.choices(LETTERS, k=3))}, norms))
    true = assignment.design(inputs, norms, writes_note=False)
    steps = [true.values[key] for key in assignment.key_steps if key in true.values]
    slipped = chance.choice([each for each in steps if each.formula is not None and each.value])
    wrong = round_significant(slipped.value * chance.choice([0.6, 0.75, 0.88, 1.12, 1.3, 1.7]))

    # The student chooses what is asked of them, and works from the rest of the design's data.
    theirs = {each.field for each in true.values.values() if each.formula is not None}
    theirs |= {each.field for each in steps}
    data = {key: each.value for key, each in true.inputs.items() if key not in theirs}
    given = Inputs({key: value for key, value in data.items() if value != ""})
    own = assignment.design(given, norms, writes_note=False, replaced={slipped.key: wrong})
    answers = {key: own.values[key].value for key in assignment.key_steps if key in own.values}
    return inputs, slipped.key, answers


@pytest.mark.parametrize(
    ("slug", "seed"), [(slug, seed) for slug, rounds in ROUNDS.items() for seed in range(rounds)]
)
def test_exactly_that_step_is_wrong(norms, slug, seed):
    assignment = get_assignment(slug)
    inputs, slipped, answers = plant(assignment, seed, norms)
    marks = Calculation(assignment, inputs, norms).answer(answers)
    assert [key for key, mark in marks.items() if mark.verdict == "wrong"] == [slipped]
    before = list(marks)[: list(marks).index(slipped)]
    assert {marks[key].verdict for key in before} <= {"right"}


@pytest.mark.parametrize("assignment", COURSE_WORKS, ids=lambda each: each.slug)
def test_no_hint_but_the_worked_line_holds_a_computed_value(norms, assignment):
    work = Calculation(assignment, Inputs(assignment.parse({"variant": "КІП"}, norms)), norms)
    values = work.own(assignment.key_steps[0]).values.values()
    data = {abs(each.value) for each in values if each.origin not in ("computed", "solved")}
    secrets = {
        format_number(abs(each.value), "en") for each in values if abs(each.value) not in data
    }
    secrets = {text for text in secrets if len(text.replace(".", "").strip("0")) >= 3}

    def numbers(step, degree):
        asked = question(work, step.key, degree, "en")
        lines = [*asked.legend, *(line for hint in asked.hints for line in hint)]
        texts = [f"{plain(line.words, 'en')} {spoken(line.atoms)}" for line in lines]
        return set(re.findall(r"\d+(?:\.\d+)?", " ".join([spoken(asked.formula), *texts])))

    for step in work.steps():
        assert not numbers(step, WORKED_LINE - 1) & secrets, step.key
        assert format_number(abs(step.value), "en") in numbers(step, WORKED_LINE), step.key


@pytest.mark.parametrize("assignment", all_assignments(), ids=lambda each: each.slug)
def test_every_key_step_has_a_name_and_a_chapter(norms, assignment):
    headings = outline(assignment, norms)
    assert tuple(each.key for each in headings) == assignment.key_steps
    assert all(each.title and each.chapter for each in headings)
