"""What is said of one answer."""

from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

from calc.text import Text, Words, _, pgettext

Verdict: TypeAlias = Literal["right", "follows", "wrong"]
VERDICTS: dict[Verdict, Text] = {
    "right": pgettext("verdict", "Right"),
    "follows": pgettext("verdict", "Follows"),
    "wrong": pgettext("verdict", "Wrong"),
}


@dataclass(frozen=True, slots=True)
class Mark:
    key: str
    number: float
    verdict: Verdict
    cause: str = ""
    """Of a wrong answer: a key of `CAUSES`."""
    hint: Words = ""
    """Never holds the value that was asked for."""
    field: str = ""
    """The input that the answer sets, where it is a choice."""
    is_built_on: bool = True
    """False for an absurd answer: the steps after it earn nothing from it."""

    def outdated(self) -> "Mark":
        """For an answer that followed from one that has since been changed."""
        hint = _("You have changed an answer that this one was built on. Work it out again.")
        return replace(self, verdict="follows", cause="", hint=hint)
