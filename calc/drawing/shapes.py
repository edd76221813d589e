"""What a drawing is made of."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Drawing:
    width: float
    height: float
