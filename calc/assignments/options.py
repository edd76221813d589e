"""Other designs for the same task, to compare by their materials."""

from collections.abc import Mapping
from dataclasses import dataclass

from calc.text import Words
from calc.worksheet import NumberField


@dataclass(frozen=True, slots=True)
class Candidate:
    label: Words
    inputs: Mapping[str, object]
    """JSON inputs that adopt it. An input set to None is reset."""
    concrete: float  # m³
    steel: float  # kg
    mass: float  # kg
    quantities: Mapping[str, float]
    """How much of each priced material it takes, by the price's key."""
    ok: bool = True

    def cost(self, prices: Mapping[str, float]) -> float:
        return sum(prices[key] * quantity for key, quantity in self.quantities.items())


@dataclass(frozen=True, slots=True)
class Options:
    own: Candidate
    """The student's design, which may fail."""
    passing: tuple[Candidate, ...]
    tried: int
    prices: tuple[NumberField, ...]
    """Their defaults are examples, for the student to replace."""
