"""What templates/wizard/control.html needs to show a field."""

from dataclasses import dataclass
from functools import lru_cache
from html import escape
from itertools import groupby
from typing import Any, NamedTuple

from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from calc.norms import Norms
from calc.text import Language, Words, format_number, plain
from calc.text.runs import NO_BREAK
from calc.worksheet import (
    ChoiceField,
    Field,
    FlagField,
    InputError,
    NumberField,
    RowsField,
    SingleRowField,
    TextField,
)
from ribweb.documents.markup import current_language, words_html
from ribweb.wizard.entries import LONGEST_ENTRY, entry_of, serialised

_LONGEST_NARROW_OPTION = 11


class Choice(NamedTuple):
    value: str
    label: str
    group: str = ""


@dataclass(frozen=True, kw_only=True)
class Box:
    """One text box or list."""

    name: str
    field: Field[Any]
    text: str
    placeholder: str
    choices: tuple[Choice, ...]
    invalid: bool
    longest = LONGEST_ENTRY

    @property
    def unit(self) -> str:
        field = self.field
        return field.unit.label(current_language()) if isinstance(field, NumberField) else ""

    @property
    def is_number(self) -> bool:
        return isinstance(self.field, NumberField)

    @property
    def has_number_pad(self) -> bool:
        # A phone's number pad has no minus.
        return isinstance(self.field, NumberField) and self.field.low >= 0

    @property
    def is_wide(self) -> bool:
        if self.is_number:
            return False
        longest = max((len(each.label) for each in self.choices), default=LONGEST_ENTRY)
        return longest > _LONGEST_NARROW_OPTION

    @property
    def options(self) -> SafeString:
        """Written here, as a template takes longer over the towns than over the rest of a step."""
        groups = []
        for name, group in groupby(self.choices, lambda choice: choice.group):
            options = "".join(
                f'<option value="{escape(each.value)}"{" selected" * (each.value == self.text)}>'
                f"{escape(each.label)}</option>"
                for each in group
            )
            groups.append(
                f'<optgroup label="{escape(name)}">{options}</optgroup>' if name else options
            )
        return mark_safe("".join(groups))


@dataclass(frozen=True, kw_only=True, eq=False)
class Control:
    """A field with its box, or with its rows of boxes."""

    field: Field[Any]
    was: str
    box: Box | None
    rows: tuple[tuple[Box, ...], ...]
    suggestion: str
    reason: SafeString
    overridden: bool
    """The student has typed a value."""
    locked: bool
    error: SafeString

    @property
    def can_reset(self) -> bool:
        """Free text with no suggestion has nothing to go back to."""
        is_text = isinstance(self.field, TextField)
        return self.overridden and bool(self.suggestion or not is_text)

    @property
    def is_single_row(self) -> bool:
        return isinstance(self.field, SingleRowField)

    @property
    def can_add(self) -> bool:
        return isinstance(self.field, RowsField) and len(self.rows) < self.field.most

    @property
    def can_remove(self) -> bool:
        return isinstance(self.field, RowsField) and len(self.rows) > self.field.least


def control_for(
    field: Field[Any],
    norms: Norms,
    *,
    typed: object = None,
    suggested: object = None,
    reason: Words = "",
    error: InputError | None = None,
    locked: bool = False,
    prefilled: bool = True,
    marked: bool = True,
) -> Control:
    """Shows what was typed, or else the suggestion: in the box, or greyed if not `prefilled`.

    What was typed is `marked` as the student's own value.
    """
    language = current_language()
    offered = entry_of(field, suggested, language)
    entry = offered if typed is None and prefilled else entry_of(field, typed, language)
    return _control(
        field,
        norms,
        language,
        entry if isinstance(entry, str) else tuple(tuple(cells.values()) for cells in entry),
        offered if isinstance(offered, str) else "",
        reason=words_html(reason, language),
        error=words_html(error.message, language) if error else "",
        refused_cell=error.cell if error else None,
        overridden=typed is not None and marked and not locked,
        locked=locked,
    )


@lru_cache(maxsize=2048)
def _control(
    field: Field[Any],
    norms: Norms,
    _language: Language,
    entry: str | tuple[tuple[str, ...], ...],
    offered: str,
    *,
    reason: str,
    error: str,
    refused_cell: tuple[int, str] | None,
    overridden: bool,
    locked: bool,
) -> Control:
    """A keystroke changes few of a step's controls, and classmates share most of theirs."""
    box, rows, suggestion = None, [], ""
    if isinstance(entry, str):
        box = _box(field.key, field, entry, offered, norms, invalid=bool(error))
        was = box.text
        suggestion = box.placeholder and f"{box.placeholder}{NO_BREAK}{box.unit}".strip()
    else:
        assert isinstance(field, RowsField)
        if isinstance(field, SingleRowField) and not entry:
            entry = (("",) * len(field.columns),)
        rows = [_row(field, index, cells, norms, refused_cell) for index, cells in enumerate(entry)]
        was = serialised([{each.field.key: each.text for each in row} for row in rows])
    return Control(
        field=field,
        was=was,
        box=box,
        rows=tuple(rows),
        suggestion=suggestion,
        reason=mark_safe(reason),
        overridden=overridden,
        locked=locked,
        error=mark_safe(error),
    )


def _row(
    field: RowsField,
    index: int,
    cells: tuple[str, ...],
    norms: Norms,
    refused_cell: tuple[int, str] | None,
) -> tuple[Box, ...]:
    return tuple(
        _box(
            f"{field.key}.{index}.{column.key}",
            column,
            text,
            str(entry_of(column, column.default, current_language())),
            norms,
            invalid=refused_cell == (index, column.key),
        )
        for column, text in zip(field.columns, cells, strict=True)
    )


def _box(
    name: str, field: Field[Any], text: str, offered: str, norms: Norms, *, invalid: bool
) -> Box:
    choices = _choices(field, norms, current_language())
    if choices:
        labels = {each.value: each.label for each in choices}
        text, offered = _listed(field, text, norms), _listed(field, offered, norms)
        offered = labels.get(offered, offered)
        if text not in labels:
            # Never let a list pass off its first option for a blank or refused value.
            choices = (Choice(text, text or "—"), *choices)
    return Box(
        name=name, field=field, text=text, placeholder=offered, choices=choices, invalid=invalid
    )


@lru_cache(maxsize=512)
def _choices(field: Field[Any], norms: Norms, language: Language) -> tuple[Choice, ...]:
    if isinstance(field, FlagField):
        return Choice("true", _("Yes")), Choice("false", _("No"))
    if isinstance(field, NumberField):
        return tuple(
            Choice(format_number(each, "en"), format_number(each, language)) for each in field.among
        )
    if isinstance(field, ChoiceField):
        return tuple(
            Choice(each.value, plain(each.label, language), plain(each.group, language))
            for each in field.options(norms)
        )
    return ()


def _listed(field: Field[Any], text: str, norms: Norms) -> str:
    """The value of the option that this text means, however it is spelt."""
    try:
        return text and str(entry_of(field, field.parse(text, norms), "en"))
    except InputError:
        return text
