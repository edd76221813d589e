"""A design's inputs as JSON, and as a teacher reads them."""

from collections.abc import Mapping, Sequence
from typing import Any

from django.utils import translation
from django.utils.translation import gettext as _

from calc.assignments import Assignment
from calc.text import Language, format_number, plain
from calc.text.runs import with_unit
from calc.worksheet import ChoiceField, Field, NumberField, Worksheet
from ribweb.norms.store import current_norms


def resolved_inputs(assignment: Assignment, worksheet: Worksheet) -> dict[str, object]:
    """Every input as the design took it."""
    return {
        key: field.to_json(worksheet.inputs[key].value)
        for key, field in assignment.fields.items()
        if key in worksheet.inputs and worksheet.inputs[key].value is not None
    }


def shown_input(field: Field[Any], value: object, language: Language) -> str:
    """Takes a parsed value or its JSON."""
    if isinstance(field, ChoiceField):
        options = field.options(current_norms()) if callable(field.choices) else field.choices
        if label := next((each.label for each in options if each.value == value), None):
            return plain(label, language)
    if isinstance(field, NumberField) and isinstance(value, int | float):
        return with_unit(value, field.unit, language)
    return _shown(value, language) or "—"


def _shown(value: object, language: Language) -> str:
    if isinstance(value, bool):
        with translation.override(language):
            return _("Yes") if value else _("No")
    if isinstance(value, int | float):
        return format_number(value, language)
    if isinstance(value, Mapping):
        return " / ".join(_shown(cell, language) for cell in value.values())
    if isinstance(value, Sequence) and not isinstance(value, str):
        is_table = any(isinstance(row, Mapping | list | tuple) for row in value)
        return ("; " if is_table else " / ").join(_shown(row, language) for row in value)
    return "" if value is None else plain(value, language)  # type: ignore[arg-type]
