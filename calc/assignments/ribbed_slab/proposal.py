"""The suggestions that only a whole trial design can settle."""

from dataclasses import dataclass

from calc.text import Words


@dataclass(frozen=True, slots=True)
class Proposal:
    """By default, the guide's class and sizes in mm."""

    concrete: str = "C12/15"
    extra_height: float = 0
    rib_width: float = 70
    rib_a: float = 30
    cross_rib_a: float = 25
    failed: Words = ""
    """The check that the guide's class and height fail, where they were raised for it."""


GUIDE_SIZES = Proposal()
