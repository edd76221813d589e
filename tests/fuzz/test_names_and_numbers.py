"""Whatever is typed is either read or refused in words. The seed is fixed in conftest.py."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calc.text import LANGUAGES, format_number, parse_number, plain
from calc.variants import LETTERS, read_letters, read_name
from calc.variants.letters import UnreadableName

ANY_TEXT = st.text(st.characters(), max_size=60)
NAME_LIKE = st.text("АаҐґЇїЙйЬьЪßAaOoİ .,-—'’ʼ\u0301\u200b\0\ud800<😀1", max_size=30)
NUMBER_LIKE = st.text("0123456789 .,+-−eE_\u00a0٣²nif", max_size=12)


@settings(max_examples=500)
@given(ANY_TEXT | NAME_LIKE)
def test_a_name_gives_three_rows_of_the_table_or_a_reason(typed):
    name = read_name(typed)
    assert "\0" not in str(name).encode().decode()
    try:
        letters = str(read_letters(name))
    except UnreadableName as refusal:
        assert all(plain(refusal.cause, language) for language in LANGUAGES)  # noqa: PT017
    else:
        assert len(letters) == 3
        assert set(letters) <= set(LETTERS)


@settings(max_examples=500)
@given(ANY_TEXT | NUMBER_LIKE | st.floats() | st.integers(-(10**400), 10**400))
def test_a_number_is_finite_or_is_none(typed):
    number = parse_number(typed)
    assert number is None or math.isfinite(number)


@given(st.decimals(-(10**6), 10**6, places=4), st.sampled_from(LANGUAGES))
def test_a_number_that_we_print_reads_back(number, language):
    assert parse_number(format_number(float(number), language)) == float(number)


@pytest.mark.parametrize("unit", [" ", "-", "- ", "А.", "1", "1 ", "а\u0301", "ович "])
def test_a_long_repetition_does_not_hang(unit):
    """A pattern that backtracks would take hours here."""
    typed = unit * 100_000 + "!"
    assert parse_number(typed) is None
    assert read_name(f"Коваль Іван {typed}").surname.startswith("Коваль")
