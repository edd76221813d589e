"""What the results step shows of a worksheet."""

import json
from collections.abc import Mapping
from dataclasses import dataclass

from django.utils.translation import gettext_lazy

from calc.worksheet import Alternative, Check, Worksheet
from calc.worksheet.record import Outcome
from ribweb.wizard.extensions import Terms

_KINDS = {
    "strength": gettext_lazy("Strength"),
    "service": gettext_lazy("Serviceability"),
    "detailing": gettext_lazy("Detailing"),
}


@dataclass(frozen=True, slots=True)
class CheckGroup:
    kind: str
    title: str
    checks: list[Check]

    @property
    def met(self) -> int:
        return sum(check.ok for check in self.checks)

    @property
    def is_open(self) -> bool:
        return self.kind != "detailing" or any(c.required and not c.ok for c in self.checks)


def check_groups(worksheet: Worksheet) -> list[CheckGroup]:
    return [
        CheckGroup(kind, str(title), checks)
        for kind, title in _KINDS.items()
        if (checks := [check for check in worksheet.checks if check.kind == kind])
    ]


def outcomes(
    worksheet: Worksheet, terms: Terms
) -> list[tuple[Outcome, list[tuple[Alternative, str]]]]:
    """Each outcome with the alternatives that the student may adopt, and their buttons' values."""
    return [
        (
            outcome,
            [
                (each, adoption(each.inputs))
                for each in (outcome.alternatives.get() if outcome.alternatives else ())
                if terms.locked.keys().isdisjoint(each.inputs)
            ],
        )
        for outcome in worksheet.outcomes
    ]


def adoption(inputs: Mapping[str, object]) -> str:
    """The value of an `adopt` button."""
    return json.dumps(dict(inputs), ensure_ascii=False)
