"""Any file gives a design or a refusal in words. The seed is fixed in conftest.py."""

import json
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calc.assignments import DEFAULT, all_assignments, get_assignment
from calc.text import LANGUAGES, plain
from calc.worksheet import ChoiceField, InputError, NumberField, RowsField, SingleRowField
from ribweb.documents.design_file import read_design
from ribweb.norms.fixtures import fixture_norms

SCALARS = (
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(st.characters(), max_size=9)
)
ANY_JSON = st.recursive(
    SCALARS,
    lambda inner: st.lists(inner) | st.dictionaries(st.text(max_size=5), inner),
    max_leaves=8,
)
ASSIGNMENTS = pytest.mark.parametrize("assignment", all_assignments(), ids=lambda each: each.slug)


def outcome(content):
    """The worksheet, or None for a refusal; fails on anything else."""
    try:
        design = read_design(content)
        worksheet = get_assignment(design.get("assignment", DEFAULT)).run(design, fixture_norms())
    except InputError as refusal:
        messages = [plain(refusal.message, language).encode() for language in LANGUAGES]
    else:
        assert all(math.isfinite(each.value) for each in worksheet.values.values())
        return worksheet
    assert all(messages)
    return None


def allowed(field):
    """Values that the field takes by itself, its extremes above all."""
    match field:
        case NumberField(among=()):
            between = st.floats(field.low, field.high).map(round if field.whole else float)
            return st.sampled_from([field.low, field.high]) | between
        case NumberField():
            return st.sampled_from(field.among)
        case ChoiceField():
            return st.sampled_from([option.value for option in field.options(fixture_norms())])
        case SingleRowField():
            return st.tuples(*map(allowed, field.columns))
        case RowsField():
            return st.lists(
                st.tuples(*map(allowed, field.columns)), min_size=field.least, max_size=4
            )
    return st.sampled_from(["true", "false"])


def changed_example(assignment, values_of):
    changes = [st.tuples(st.just(key), values_of(each)) for key, each in assignment.fields.items()]
    return st.lists(st.one_of(changes), min_size=1, max_size=6).map(
        lambda pairs: json.dumps(
            {**assignment.example, **dict(pairs), "assignment": assignment.slug}
        )
    )


@given(st.binary(max_size=40) | st.text('{}[]",:\\u01e-.N ', max_size=20).map(str.encode))
def test_any_bytes(content):
    outcome(content)


@ASSIGNMENTS
@settings(max_examples=30)
@given(data=st.data())
def test_any_json_under_a_known_key(assignment, data):
    outcome(data.draw(changed_example(assignment, lambda field: ANY_JSON)).encode())


@ASSIGNMENTS
@settings(max_examples=30)
@given(data=st.data())
def test_values_that_are_each_in_range(assignment, data):
    outcome(data.draw(changed_example(assignment, allowed)).encode())


@pytest.mark.parametrize(
    "content",
    [
        b"[" * 200_000,
        b'{"span_m": ' + b"9" * 200_000 + b"}",
        b'{"student": "' + b'\\"' * 100_000,
        b'{"' + b"a" * 200_000 + b'": 1}',
        b" " * 2**24,
    ],
    ids=["deep", "long number", "open string", "long key", "large"],
)
def test_an_extreme_file_is_refused(content):
    assert outcome(content) is None
