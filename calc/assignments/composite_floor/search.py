"""Suggestions by trial: a choice is tried with the very checks that the note prints."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, TypeVar

from calc.worksheet import Field, Inputs, Sheet

T = TypeVar("T")


def first_passing(
    sheet: Sheet,
    fields: Sequence[Field[Any]],
    candidates: Iterable[T],
    design: Callable[[Sheet, T], object],
) -> T:
    """The first candidate for these fields that passes, or else the first that fails least.

    What was typed into the fields is set aside, so that their suggestion doesn't follow it.
    """
    keys = {field.key for field in fields}
    overrides, presets = (
        {key: value for key, value in given.items() if key not in keys}
        for given in (sheet.inputs.overrides, sheet.inputs.presets)
    )
    failing = []
    for candidate in candidates:
        trial = Sheet.blank(Inputs(overrides, presets), writes_note=False)
        design(trial, candidate)
        if trial.ok:
            return candidate
        failing.append((sum(each.required and not each.ok for each in trial.checks), candidate))
    return min(failing, key=lambda each: each[0])[1]
