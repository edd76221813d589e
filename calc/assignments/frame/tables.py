"""The rows of the frame's own tables, and the lectures that they come from."""

from dataclasses import dataclass
from typing import ClassVar

from calc.norms import Norms
from calc.text import Text, _
from calc.worksheet import Source

LECTURES = Source(
    "industrial-lectures",
    _(
        "Uzhehov S. O., Uzhehova O. A. Reinforced concrete structures of industrial buildings : "
        "lecture notes. Lutsk : LNTU, 2025. 132 p. In Ukrainian."
    ),
)


@dataclass(frozen=True, slots=True)
class Variant:
    TABLE: ClassVar[str] = "frame_variants"
    letter: str
    city: str
    building_length: float
    spans: int
    span: float
    column_step: float
    height: float
    crane: str


@dataclass(frozen=True, slots=True)
class Member:
    """A precast member's weight in kN. One with no `step` serves at either column step."""

    TABLE: ClassVar[str] = "precast_weights"
    kind: str
    name: str
    name_uk: str
    span: float | None
    step: float | None
    weight: float

    @property
    def label(self) -> Text:
        return Text.bilingual(self.name, self.name_uk)


@dataclass(frozen=True, slots=True)
class Crane:
    """Forces in kN, the span in m and other sizes in mm. `weight` includes the trolley."""

    TABLE: ClassVar[str] = "cranes"
    name: str
    capacity: float
    span: float
    width: float
    base: float
    height: float
    wheel_load: float
    weight: float


@dataclass(frozen=True, slots=True)
class SnowFactor:
    TABLE: ClassVar[str] = "snow_factors"
    years: float
    factor: float


@dataclass(frozen=True, slots=True)
class WindFactor:
    TABLE: ClassVar[str] = "wind_factors"
    years: float
    factor: float


def clause(number: str) -> Text:
    return _("cl.\u00a0{number}", number=number)


def members(norms: Norms, span: float, step: float) -> dict[str, Member]:
    """Those that are made for this span and column step, by kind."""
    rows = norms.rows(Member)
    return {row.kind: row for row in rows if row.span == span and row.step in (None, step)}
