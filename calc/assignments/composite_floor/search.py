"""Suggestions by trial: a choice is tried with the very checks that the note prints."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, TypeVar

from calc.worksheet import Field, Inputs, NumberField, Sheet

T = TypeVar("T")
Pair = tuple[float, float]


def trial_of(sheet: Sheet, fields: Sequence[Field[Any]]) -> Sheet:
    """A scratch sheet where these fields are not set, so that their suggestion is tried."""
    keys = {field.key for field in fields}
    overrides, presets = (
        {key: value for key, value in given.items() if key not in keys}
        for given in (sheet.inputs.overrides, sheet.inputs.presets)
    )
    return Sheet.blank(Inputs(overrides, presets), writes_note=False)


def first_passing(
    sheet: Sheet,
    fields: Sequence[Field[Any]],
    candidates: Iterable[T],
    design: Callable[[Sheet, T], object],
) -> T:
    """The first candidate for these fields that passes, or else the first that fails least."""
    failing = []
    for candidate in candidates:
        trial = trial_of(sheet, fields)
        design(trial, candidate)
        if trial.ok:
            return candidate
        failing.append((sum(each.required and not each.ok for each in trial.checks), candidate))
    return min(failing, key=lambda each: each[0])[1]


def passing_pair(
    sheet: Sheet,
    fields: Sequence[NumberField],
    pairs: Iterable[Pair],
    options: Sequence[Sequence[float]],
    design: Callable[[Sheet, Pair], object],
) -> Pair:
    """Like `first_passing`. If one of two fields is set, the other follows over its `options`."""
    first, second = first_passing(sheet, fields, pairs, design)
    is_set = [field.key in sheet.inputs for field in fields]
    if is_set == [True, False]:
        return first_passing(sheet, fields[1:], [(first, each) for each in options[1]], design)
    if is_set == [False, True]:
        return first_passing(sheet, fields[:1], [(each, second) for each in options[0]], design)
    return first, second
