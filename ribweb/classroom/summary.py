"""A design in a few words, in both languages, so that the dashboard opens no worksheet."""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import asdict
from functools import cache
from typing import Any, TypedDict

from calc.assignments import Assignment, title_page
from calc.text import LANGUAGES, Language, plain
from calc.variants import STUDENT, VARIANT
from calc.worksheet import InputError, Worksheet
from ribweb import __version__
from ribweb.classroom.inputs import shown_input
from ribweb.classroom.models import Status, Student
from ribweb.classroom.terms import class_terms
from ribweb.norms.store import current_norms, stored_tables
from ribweb.wizard.evaluation import evaluate

_NOT_DESIGN = {field.key for field in (STUDENT, VARIANT, *title_page.FIELDS)}


class Measure(TypedDict):
    title: str
    value: float
    unit: str


class Summary(TypedDict):
    utilisation: float | None
    governing: str
    """The title of the check with that utilisation; empty if the design has no such check."""
    failures: list[str]
    advice: list[str]
    outcomes: list[tuple[str, str]]
    """Labels and texts. The main bars come first, where the design has any."""
    overrides: list[tuple[str, str, str]]
    """Each with its label, the student's value and the suggested one."""
    comparison: list[Measure]
    """The load and its cost, or nothing."""


def summaries(assignment: Assignment, worksheet: Worksheet) -> dict[str, Summary]:
    return {language: _summary(assignment, worksheet, language) for language in LANGUAGES}


def summary_of(student: Student, language: Language) -> Summary | None:
    """Of the last version, or else of the draft as `refresh_drafts` last saw it."""
    if student.latest:
        stored = student.latest.summary
    else:
        stored = student.draft_summary if student.status == Status.WORKING else {}
    summary: Summary | None = stored.get(language)
    return summary


def refresh_drafts(students: Iterable[Student]) -> None:
    """Designs again only the drafts that have changed since the dashboard was last opened."""
    norms, stale = current_norms(), []
    for student in students:
        if student.status != Status.WORKING or student.draft is None:
            continue
        terms = class_terms(student)
        stamp = digest([_program_digest(), student.draft.typed, asdict(terms)])
        if student.draft_summary.get("stamp") == stamp:
            continue
        student.draft_summary = {"stamp": stamp}
        evaluation = evaluate(student.draft, terms=terms, norms=norms, writes_note=False)
        try:
            student.draft_summary |= summaries(evaluation.assignment, evaluation.worksheet())
        except InputError:
            student.draft_summary["is_refused"] = True
        stale.append(student)
    Student.objects.bulk_update(stale, ["draft_summary"])


def digest(data: Any) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()


@cache
def _program_digest() -> str:
    return digest([__version__, stored_tables()])


def _summary(assignment: Assignment, worksheet: Worksheet, language: Language) -> Summary:
    governing = worksheet.governing
    bars = next((each for each in worksheet.outcomes if each.key.endswith(".bars")), None)
    outcomes = sorted(worksheet.outcomes, key=lambda each: each is not bars)
    compared = [
        worksheet.values[key] for key in assignment.comparison or () if key in worksheet.values
    ]
    return Summary(
        utilisation=governing.utilisation if governing else None,
        governing=plain(governing.title, language) if governing else "",
        failures=[plain(check.title, language) for check in worksheet.failures],
        advice=[plain(check.title, language) for check in worksheet.advice],
        outcomes=[
            (plain(outcome.label, language), plain(outcome.text, language)) for outcome in outcomes
        ],
        overrides=[
            (
                plain(field.label, language),
                shown_input(field, taken.value, language),
                shown_input(field, taken.suggested, language),
            )
            for key, field in assignment.fields.items()
            if key not in _NOT_DESIGN and (taken := worksheet.inputs.get(key))
            if taken.overridden and taken.value != taken.suggested
        ],
        comparison=[
            Measure(
                title=plain(each.title, language), value=each.value, unit=each.unit.label(language)
            )
            for each in compared
            if len(compared) == 2
        ],
    )
