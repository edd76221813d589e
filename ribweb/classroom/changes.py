"""What differs between two versions of a student's work."""

from dataclasses import dataclass

from calc.text import Language, Words
from calc.worksheet import Check, Value
from ribweb.classroom.inputs import shown_input
from ribweb.classroom.models import Submission


@dataclass(frozen=True, slots=True)
class Changes:
    since: Submission
    inputs: list[tuple[Words, str, str]]
    """Each with its label, as it was and as it is."""
    values: list[tuple[Value, Value]]
    checks: list[Check]
    """Those that have begun to fail or to hold."""


def changes_in(version: Submission, language: Language) -> Changes | None:
    """None for a first version."""
    since = version.student.submissions.filter(number__lt=version.number).first()
    if since is None:
        return None
    old, new = since.worksheet, version.worksheet
    was_ok = {check.key: check.ok for check in old.checks}
    return Changes(
        since=since,
        inputs=[
            (field.label, shown_input(field, before, language), shown_input(field, after, language))
            for key, field in version.student.course.assignment.fields.items()
            for before, after in [(since.inputs.get(key), version.inputs.get(key))]
            if before != after
        ],
        values=[
            (old.values[key], value)
            for key, value in new.values.items()
            if key in old.values and old.values[key].value != value.value
        ],
        checks=[check for check in new.checks if check.ok != was_ok.get(check.key, True)],
    )
