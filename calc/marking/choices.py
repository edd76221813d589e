"""Marks a choice: any size, count or spacing is right that passes its checks."""

import math
from collections.abc import Sequence
from dataclasses import replace

from calc.marking.marks import Mark
from calc.marking.reworking import Reworking, is_choice
from calc.text import Text, Words, _
from calc.worksheet import Check, ChoiceField, InputError, Value, Worksheet

_NOTICEABLE = 0.02
"""The share of extra material that is worth a remark."""
_LARGE = 0.15
"""So much more of one material is worth it even where another is saved."""


def mark_choice(work: Reworking, value: Value, number: float, earlier: Sequence[Mark]) -> Mark:
    """`earlier` are the answers that the student builds on."""
    mark = Mark(value.key, number, "right", field=value.field)
    try:
        work.assignment.fields[value.field].parse(number, work.norms)
    except InputError as error:
        return replace(mark, verdict="wrong", cause="choice", hint=error.message, is_built_on=False)

    free = _still_to_choose(work, value)
    chosen = [each for each in earlier if each.field]
    before, after = work.run(chosen, free), work.run([*chosen, mark], free)
    if not after.is_whole:
        hint = _("This choice doesn't fit the other sizes or the class of steel.")
        return replace(mark, verdict="wrong", cause="choice", hint=hint, is_built_on=False)

    broken = _broken(before.worksheet, after.worksheet)
    if failed := [check for check in broken if check.required]:
        if _holds_for_own_numbers(failed, work.run([*earlier, mark], free).worksheet):
            return replace(mark, verdict="follows")
        hint = _(
            "It fails the check “{check}”. {remedy}", check=failed[0].title, remedy=failed[0].remedy
        )
        return replace(mark, verdict="wrong", cause="check", hint=hint)

    sound = [each for each in chosen if each.verdict == "right"]
    if sound != chosen:
        usual, tried = work.run(sound, free), work.run([*sound, mark], free)
        is_unsound = any(check.required for check in _broken(usual.worksheet, tried.worksheet))
        if is_unsound or not tried.is_whole:
            return replace(mark, verdict="follows")
    remark = _remark(work, before.worksheet, after.worksheet, broken)
    # What their own numbers call for is not theirs to economise on.
    called_for = remark and work.run(earlier, free).worksheet.values.get(value.key)
    return mark if called_for and called_for.value == number else replace(mark, hint=remark)


def _still_to_choose(work: Reworking, value: Value) -> list[str]:
    """This choice's input and those of later key steps, which must not decide its verdict."""
    keys = work.assignment.key_steps
    later = keys[keys.index(value.key) + 1 :] if value.key in keys else ()
    values = filter(None, map(work.original.values.get, later))
    return [value.field, *(each.field for each in values if is_choice(each))]


def _broken(before: Worksheet, after: Worksheet) -> list[Check]:
    """The checks that the choice fails, but for those that fail as badly without it."""
    excesses = {check.key: _excess(check) for check in before.checks if not check.ok}
    return [
        check
        for check in after.checks
        if not check.ok and _excess(check) > excesses.get(check.key, 0)
    ]


def _excess(check: Check) -> float:
    return math.inf if check.utilisation is None else check.utilisation


def _holds_for_own_numbers(failed: Sequence[Check], own: Worksheet) -> bool:
    """The first check is the one that a hand calculation chooses by; those after it confirm it."""
    deciding = {failed[0].key, *(check.key for check in failed if check.kind == "detailing")}
    return deciding <= {check.key for check in own.checks if check.ok}


def _remark(work: Reworking, before: Worksheet, after: Worksheet, advice: Sequence[Check]) -> Words:
    if changed := _changed_class(work, before, after):
        return _("With this choice the design takes other data. {changed}.", changed=changed)
    amounts = before.values.keys() & after.values.keys() & set(work.assignment.amounts)
    extras = [after.values[key].value / before.values[key].value - 1 for key in amounts]
    if sum(extras) > _NOTICEABLE or any(extra > _LARGE for extra in extras):
        return _("It passes, but is uneconomical: another choice passes with less material.")
    if advice:
        return _("It passes, but goes against the advice “{check}”.", check=advice[0].title)
    return ""


def _changed_class(work: Reworking, before: Worksheet, after: Worksheet) -> Text | None:
    """A suggestion that moved to suit the choice, such as the class of concrete."""
    for key, taken in after.inputs.items():
        field = work.assignment.fields[key]
        if isinstance(field, ChoiceField) and before.inputs.get(key, taken).value != taken.value:
            return field.described(str(taken.value), work.norms)
    return None
