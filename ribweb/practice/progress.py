"""How far a hand calculation has come, and its stored form."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from typing import Any

from django.utils.functional import Promise
from django.utils.translation import gettext_lazy as _

from calc.marking import Mark
from calc.marking.hints import WORKED_LINE
from calc.text import LANGUAGES, Text, Words, runs


@dataclass(frozen=True, slots=True)
class State:
    name: str
    sign: str
    tone: str
    label: str | Promise


STATES = {
    state.name: state
    for state in (
        State("right", "✓", "success", _("Right")),
        State("follows", "→", "info", _("Follows from earlier answers")),
        State("wrong", "✕", "error", _("Wrong")),
        State("shown", "◉", "warning", _("Worked line opened")),
        State("open", "·", "", _("Not answered")),
    )
}


@dataclass(frozen=True, slots=True)
class Standing:
    """Of one step."""

    typed: str = ""
    mark: Mark | None = None
    attempts: int = 0
    degree: int = 0
    """Of the last hint that was opened."""

    @property
    def is_accepted(self) -> bool:
        return self.mark is not None and self.mark.verdict != "wrong"

    @property
    def is_shown(self) -> bool:
        return self.degree >= WORKED_LINE

    @property
    def is_done(self) -> bool:
        return self.is_accepted or self.is_shown

    @property
    def state(self) -> State:
        return STATES["shown" if self.is_shown else self.mark.verdict if self.mark else "open"]


_UNTOUCHED = Standing()


@dataclass(frozen=True, slots=True)
class Progress:
    steps: Sequence[str] = ()
    standings: Mapping[str, Standing] = field(default_factory=dict)

    @classmethod
    def read(cls, steps: Sequence[str], stored: Mapping[str, Any]) -> "Progress":
        return cls(steps, {key: _read_standing(each) for key, each in stored.items()})

    def stored(self) -> dict[str, Any]:
        return {key: _stored_standing(each) for key, each in self.standings.items()}

    def of(self, key: str) -> Standing:
        return self.standings.get(key, _UNTOUCHED)

    def changed(self, key: str, **changes: Any) -> "Progress":
        return Progress(self.steps, {**self.standings, key: replace(self.of(key), **changes)})

    @property
    def marks(self) -> list[Mark]:
        return [each.mark for each in self.standings.values() if each.mark]

    @property
    def total(self) -> int:
        return len(self.steps)

    @property
    def done(self) -> int:
        return sum(self.of(key).is_done for key in self.steps)

    @property
    def is_finished(self) -> bool:
        return 0 < self.total == self.done

    @property
    def attempts(self) -> int:
        return sum(each.attempts for each in self.standings.values())

    @property
    def hints(self) -> int:
        return sum(min(each.degree, WORKED_LINE - 1) for each in self.standings.values())

    @property
    def worked_lines(self) -> int:
        return sum(each.is_shown for each in self.standings.values())

    def next_after(self, key: str = "") -> str | None:
        """The next step that is not done, going round to the first."""
        start = self.steps.index(key) + 1 if key in self.steps else 0
        ring = (*self.steps[start:], *self.steps[:start])
        return next((each for each in ring if each != key and not self.of(each).is_done), None)


def _stored_standing(standing: Standing) -> dict[str, Any]:
    stored = _as_dict(standing)
    if mark := standing.mark:
        stored["mark"] = _as_dict(mark) | {"hint": _templates(mark.hint)}
    return stored


def _read_standing(stored: Mapping[str, Any]) -> Standing:
    if mark := stored["mark"]:
        mark = Mark(**mark | {"hint": Text.bilingual(**mark["hint"]) if mark["hint"] else ""})
    return Standing(**{**stored, "mark": mark})


def _as_dict(record: Standing | Mark) -> dict[str, Any]:
    return {each.name: getattr(record, each.name) for each in fields(record)}


def _templates(hint: Words) -> dict[str, str] | None:
    """In each language, with everything filled in but its symbols."""
    if not hint:
        return None
    escapes = str.maketrans({"{": "{{", "}": "}}", "$": ""})
    return {
        language: "".join(
            f"${run.text}$" if run.is_symbol else run.text.translate(escapes)
            for run in runs(hint, language)
        )
        for language in LANGUAGES
    }
