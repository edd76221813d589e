"""The rows of this assignment's fixtures."""

from dataclasses import dataclass
from typing import ClassVar


@dataclass(frozen=True, slots=True)
class VariantRow:
    """Spans in m, the strength in MPa, loads in kPa and kN."""

    TABLE: ClassVar[str] = "composite_variants"
    letter: str
    beam_span: float
    beam_f_yd: float
    slab_span: float
    continuous: bool
    live_load: float
    finish_load: float
    point_load: float


@dataclass(frozen=True, slots=True)
class SampleDeck:
    """A metre's width of a made-up deck, in the units of its fields."""

    TABLE: ClassVar[str] = "composite_decks"
    name: str
    height: float
    thickness: float
    pitch: float
    rib_top: float
    rib_bottom: float
    area: float
    centroid: float
    plastic_axis: float
    inertia: float
    modulus: float
    plastic_modulus: float
    reaction: float
    f_yd: float
    m: float
    k: float
    tau: float


@dataclass(frozen=True, slots=True)
class CrackLimit:
    """At this stress, either the diameter or the spacing keeps cracks within the width."""

    TABLE: ClassVar[str] = "composite_cracks"
    crack_width: float
    stress: float
    diameter: float
    spacing: float | None
