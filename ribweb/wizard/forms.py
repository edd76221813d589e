"""A plain form of calc's fields, for settings such as a course's defaults."""

from collections.abc import Iterable, Mapping
from typing import Any

from django.http import QueryDict

from calc.norms import Norms
from calc.worksheet import Field
from ribweb.wizard.controls import Control, control_for
from ribweb.wizard.drafts import with_changes
from ribweb.wizard.entries import read_changes
from ribweb.wizard.evaluation import parse_each

_OWN_BUTTONS = ("add", "remove", "reset")


class FieldsForm:
    """A blank field is not set. Show it with the tag `show_controls`."""

    def __init__(
        self,
        fields: Iterable[Field[Any]],
        stored: Mapping[str, object],
        norms: Norms,
        data: QueryDict | None = None,
    ) -> None:
        self._fields = {field.key: field for field in fields}
        self._norms, self._data = norms, data
        changes = {} if data is None else read_changes(self._fields, data, whole=True)
        self._typed = with_changes(stored, changes)
        self._values, self.errors = parse_each(self._fields, self._typed, norms)

    def is_valid(self) -> bool:
        """False also after a button that only adds, removes or resets something in the form."""
        if self._data is None or any(name in self._data for name in _OWN_BUTTONS):
            return False
        return not self.errors

    @property
    def cleaned(self) -> dict[str, object]:
        """The fields that are set, as JSON data."""
        return {key: self._fields[key].to_json(value) for key, value in self._values.items()}

    @property
    def controls(self) -> list[Control]:
        return [
            control_for(
                field,
                self._norms,
                typed=self._typed.get(key),
                suggested=field.default,
                reason=field.help,
                error=self.errors.get(key),
                prefilled=False,
            )
            for key, field in self._fields.items()
        ]
