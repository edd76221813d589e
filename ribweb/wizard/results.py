"""What the results step shows of a worksheet."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from django.utils.translation import gettext_lazy

from calc.worksheet import Alternative, Check, Worksheet
from calc.worksheet.record import Outcome
from ribweb.wizard.evaluation import Evaluation

_MOST_SHOWN = 20
_KINDS = {
    "strength": gettext_lazy("Strength"),
    "service": gettext_lazy("Serviceability"),
    "detailing": gettext_lazy("Detailing"),
}


@dataclass(frozen=True, slots=True)
class CheckGroup:
    kind: str
    title: str
    shown: list[Check]
    folded: list[Check]
    """Checks that are met, and far from their limit or of little interest."""

    @property
    def total(self) -> int:
        return len(self.shown) + len(self.folded)

    @property
    def met(self) -> int:
        return sum(check.ok for check in self.shown) + len(self.folded)


class ShownOutcome(NamedTuple):
    outcome: Outcome
    alternatives: list[tuple[Alternative, str]]
    """Those that the student may adopt, with their buttons' values."""
    release: str
    """The value of the button that undoes the student's own pick; empty without one."""


def check_groups(worksheet: Worksheet) -> list[CheckGroup]:
    groups = []
    for kind, title in _KINDS.items():
        checks = [check for check in worksheet.checks if check.kind == kind]
        met = sorted(
            (each for each in checks if each.ok), key=lambda each: -(each.utilisation or 0)
        )
        spare = met if kind == "detailing" else met[_MOST_SHOWN:]
        folded_keys = {check.key for check in spare}
        shown = [check for check in checks if check.key not in folded_keys]
        folded = [check for check in checks if check.key in folded_keys]
        if checks:
            groups.append(CheckGroup(kind, str(title), shown, folded))
    return groups


def printed_checks(worksheet: Worksheet) -> set[str]:
    """The keys of the checks that the note has; an annex may be left out."""
    return {block.key for block in worksheet.blocks() if isinstance(block, Check)}


def outcomes(evaluation: Evaluation) -> list[ShownOutcome]:
    shown = []
    for outcome in evaluation.worksheet().outcomes:
        offered = outcome.alternatives.get() if outcome.alternatives else ()
        free = [each for each in offered if evaluation.terms.locked.keys().isdisjoint(each.inputs)]
        picked = sorted({key for each in free for key in each.inputs if key in evaluation.typed})
        buttons = [(each, adoption(each.inputs)) for each in free]
        release = adoption(dict.fromkeys(picked)) if picked else ""
        shown.append(ShownOutcome(outcome, buttons, release))
    return shown


def adoption(inputs: Mapping[str, object]) -> str:
    """The value of an `adopt` button."""
    return json.dumps(dict(inputs), ensure_ascii=False)
