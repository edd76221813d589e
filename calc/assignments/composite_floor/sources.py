"""The publications that the note cites."""

from calc.text import _
from calc.worksheet import Clause, Source

STANDARD = Source(
    "composite-standard",
    _(
        "DSTU B V.2.6-XXX:201X (final draft). Calculation and design of composite structures with "
        "concrete slabs using profiled steel decking. Kyiv : Minregion. In Ukrainian."
    ),
)
EUROCODE_4 = Source(
    "eurocode-4",
    _(
        "DSTU-N B EN 1994-1-1:2010. Eurocode 4. Design of composite steel and concrete "
        "structures. Part 1-1. General rules and rules for buildings."
    ),
)
EUROCODE_3 = Source(
    "eurocode-3",
    _(
        "EN 1993-1-1:2005. Eurocode 3. Design of steel structures. Part 1-1. General rules and "
        "rules for buildings."
    ),
)
DEFLECTIONS = Source(
    "dstu-deflections",
    _("DSTU B V.1.2-3:2006. Deflections and displacements. Design requirements."),
)
STUD_RULES = Clause(EUROCODE_4, "6.6")


def standard(place: str) -> Clause:
    return Clause(STANDARD, place)
