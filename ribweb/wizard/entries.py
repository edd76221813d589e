"""Inputs as the text of form controls, and back.

A control is named by its field's key, and a table's cell `key.row.column`. Beside each field a
form carries `was.key`, the text that it was shown with, so that a suggestion that was left alone
is not mistaken for the student's own value.
"""

import json
import re
from collections.abc import Mapping
from typing import Any, TypeAlias

from django.http import QueryDict

from calc.text import Language, Text, format_number, plain
from calc.worksheet import Field, RowsField, SingleRowField
from calc.worksheet.fields import is_blank

Cells: TypeAlias = dict[str, str]
Entry: TypeAlias = str | list[Cells]

LONGEST_ENTRY = 400
# PostgreSQL's JSON holds no NUL, and a text box no line break.
_UNSTORABLE = re.compile("[\x00-\x1f\ud800-\udfff]")


def entry_of(field: Field[Any], value: object, language: Language) -> Entry:
    """The text to show for what was typed, for JSON data or for a parsed value."""
    if not isinstance(field, RowsField):
        return _text_of(value, language)
    rows = list(value) if isinstance(value, list | tuple) else []
    if rows and not isinstance(rows[0], Mapping | list | tuple):
        rows = [rows]
    keys = [column.key for column in field.columns]
    mappings = [
        row if isinstance(row, Mapping) else dict(zip(keys, row, strict=False)) for row in rows
    ]
    return [{key: _text_of(row.get(key), language) for key in keys} for row in mappings]


def serialised(entry: Entry) -> str:
    if isinstance(entry, str):
        return entry
    return json.dumps([list(row.values()) for row in entry], ensure_ascii=False)


def read_changes(
    fields: Mapping[str, Field[Any]], data: QueryDict, *, whole: bool = False
) -> dict[str, object]:
    """What a submitted form changes: entries by key, and None for each input to reset.

    With `whole`, a field that was left as it was shown counts too.
    """
    edited = {name.partition(".")[0] for name in data.getlist("edited")}
    changes: dict[str, object] = {key: None for key in data.getlist("cleared") if key in fields}
    sent = {name.removeprefix("was.").partition(".")[0] for name in data}
    for key, field in fields.items():
        entry = _read_entry(field, data) if key in sent else None
        if entry is None:
            continue
        if isinstance(field, RowsField) and isinstance(entry, list):
            entry = _with_rows_changed(field, entry, data)
        if whole or key in edited or serialised(entry) != data.get(f"was.{key}"):
            changes[key] = None if _is_empty(field, entry) else entry
    if (key := data.get("reset", "")) in fields:
        changes[key] = None
    return changes


def _read_entry(field: Field[Any], data: QueryDict) -> Entry | None:
    if not isinstance(field, RowsField):
        return storable(data.get(field.key, "")) if field.key in data else None
    rows = []
    for index in range(field.most):
        names = {column.key: f"{field.key}.{index}.{column.key}" for column in field.columns}
        if not any(name in data for name in names.values()):
            break
        rows.append({key: storable(data.get(name, "")) for key, name in names.items()})
    return rows if rows or f"was.{field.key}" in data else None


def _with_rows_changed(field: RowsField, rows: list[Cells], data: QueryDict) -> list[Cells]:
    if data.get("add") == field.key and len(rows) < field.most:
        return [*rows, {column.key: "" for column in field.columns}]
    return [row for index, row in enumerate(rows) if data.get("remove") != f"{field.key}.{index}"]


def _is_empty(field: Field[Any], entry: Entry) -> bool:
    if isinstance(entry, str):
        return is_blank(entry)
    return not entry or (
        isinstance(field, SingleRowField) and all(map(is_blank, entry[0].values()))
    )


def storable(text: str) -> str:
    return _UNSTORABLE.sub(" ", text[:LONGEST_ENTRY])


def _text_of(value: object, language: Language) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, int | float):
        return format_number(value, language)
    if isinstance(value, Text):
        return plain(value, language)
    return "" if value is None else str(value)
