"""Whatever is typed as an answer gives a number or a refusal, and whatever number gets a mark."""

import math
import random
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calc.marking import VERDICTS, read_answer
from calc.text import LANGUAGES, plain
from calc.units import KN_M
from calc.worksheet import InputError
from calc.worksheet.arithmetic import arithmetic
from tests.calc.marking.hand import SLAB, calculation

PIECES = [
    *"0199.,;+-−*·/:^()[]√π²⁻e \x00",
    *("**", "9**9", "1e308", "1e-320", "sqrt(", "min(", "abs(", "кН·м", "1 000", "((((", "----"),
]


def read(typed):
    with suppress(InputError):
        assert math.isfinite(read_answer(typed, unit=KN_M))
        return True
    return False


def test_jumbled_arithmetic():
    chance = random.Random(6)
    lines = ("".join(chance.choices(PIECES, k=chance.choice([1, 3, 6, 70]))) for _ in range(4000))
    assert sum(map(read, lines)) > 100


@settings(max_examples=200)
@given(st.text(st.characters(), max_size=220) | st.floats() | st.integers())
def test_any_text_or_number(typed):
    read(typed)


def test_every_printed_line_reads_as_its_result(norms):
    for value in SLAB.run({}, norms).values.values():
        if value.formula is not None and len(line := arithmetic(value.formula)) <= 200:
            assert read_answer(line) == pytest.approx(value.value, rel=1e-3), line


@pytest.mark.parametrize("seed", range(6))
def test_wild_numbers_are_marked(norms, seed):
    chance, work = random.Random(seed), calculation(norms)
    factors = (0, -1, 1e-9, 0.04, 0.5, 1, 1, 3, 25, 1e9)
    answers = {step.key: step.value * chance.choice(factors) for step in work.steps()}
    marks = work.answer(answers)
    assert marks.keys() == answers.keys()
    for mark in marks.values():
        assert mark.verdict in VERDICTS
        assert mark.verdict != "wrong" or all(plain(mark.hint, each) for each in LANGUAGES)
