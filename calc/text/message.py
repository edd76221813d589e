"""A message with its arguments, and the Ukrainian catalogue."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Literal, Protocol, TypeAlias

from calc.units import Unit

Language: TypeAlias = Literal["uk", "en"]
LANGUAGES: tuple[Language, ...] = ("uk", "en")


class Quantity(Protocol):
    @property
    def symbol(self) -> str: ...
    @property
    def value(self) -> float: ...
    @property
    def unit(self) -> Unit: ...


Argument: TypeAlias = "str | float | Unit | Text | Quantity | Sequence[Argument]"


@dataclass(slots=True)
class Text:
    """An English template with `{placeholders}` and `$symbols$`; see `calc.text.runs`."""

    source: str
    arguments: Mapping[str, Argument] = field(default_factory=dict)
    context: str = ""
    ukrainian: str | None = None
    """Set on table data and stored worksheets, which do not depend on today's catalogue."""

    def template(self, language: Language) -> str:
        if language == "en":
            return self.source
        if self.ukrainian is not None:
            return self.ukrainian
        return _catalogue().get((self.context, self.source), self.source)

    def given(self, **arguments: Argument) -> "Text":
        return Text(self.source, {**self.arguments, **arguments}, self.context, self.ukrainian)

    @classmethod
    def of(cls, template: str, /, **arguments: Argument) -> "Text":
        """A template with no words in it, and so nothing to translate."""
        return cls(template, arguments, "", template)

    @classmethod
    def bilingual(cls, en: str, uk: str) -> "Text":
        return cls(en, {}, "", uk)


Words: TypeAlias = Text | str
"""A plain `str` is shown as it is, in any language: users' text is never a template."""


def _(source: str, /, **arguments: Argument) -> Text:
    return Text(source, arguments)


def pgettext(context: str, source: str, /, **arguments: Argument) -> Text:
    """A message whose English is shared by another with a different translation."""
    return Text(source, arguments, context)


@cache
def _catalogue() -> dict[tuple[str, str], str]:
    import polib

    return {
        (entry.msgctxt or "", entry.msgid): entry.msgstr
        for path in sorted(Path(__file__).parents[1].rglob("uk.po"))
        for entry in polib.pofile(str(path)).translated_entries()
    }
