"""Suggestions by trial: a choice is tried with the very checks that the note prints."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, TypeVar

from calc.worksheet import Field, Inputs, Sheet

T = TypeVar("T")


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
