"""The pieces that products are welded from, and their masses in kg."""

from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from calc.drawing import millimetres
from calc.norms import Norms, Steel
from calc.rules.rounding import round_nearest
from calc.text import Text, Words

PLATE_STEEL = Text.bilingual("S245", "С245")
_STEEL_DENSITY = 7850e-9  # kg/mm³


def to_decimals(mass: float, decimals: int) -> float:
    """Halves go up, as by hand."""
    return round(round_nearest(mass, 10**-decimals), decimals)


def kilograms(mass: float, decimals: int = 2) -> Text:
    return Text.of(f"{{mass:.{decimals}f}}", mass=mass)


class Stock(NamedTuple):
    """Bars of one class and size, before they are cut."""

    steel: Steel
    diameter: float
    mass_per_m: float

    @classmethod
    def of(cls, steel: Steel, diameter: float, norms: Norms) -> "Stock":
        return cls(steel, diameter, norms.bars[diameter].mass)

    @property
    def label(self) -> Text:
        return Text.of("Ø{size} {steel}", size=self.diameter, steel=self.steel.label)

    def cut(self, position: int, count: int, length: float) -> "Rod":
        return Rod(position, count, length, self)


@dataclass(frozen=True, slots=True)
class Rod:
    position: int
    count: int
    """In one product."""
    length: float
    stock: Stock

    @property
    def diameter(self) -> float:
        return self.stock.diameter

    @property
    def label(self) -> Text:
        return self.stock.label

    @property
    def mass(self) -> float:
        """Of one, to a gram, since a wire stirrup weighs about 15 g."""
        return to_decimals(self.length / 1000 * self.stock.mass_per_m, 3)


@dataclass(frozen=True, slots=True)
class Plate:
    position: int
    count: int
    length: float
    width: float
    thickness: float

    @property
    def label(self) -> Text:
        sizes = {"t": self.thickness, "b": millimetres(self.width)}
        return Text.of("–{t}×{b} {steel}", steel=PLATE_STEEL, **sizes)

    @property
    def mass(self) -> float:
        return to_decimals(self.length * self.width * self.thickness * _STEEL_DENSITY, 3)


Part: TypeAlias = Rod | Plate


@dataclass(frozen=True, slots=True)
class Product:
    mark: Words
    name: Text
    count: int
    """In the slab."""
    parts: tuple[Part, ...]
    is_embedded: bool = False

    @property
    def mass(self) -> float:
        """Of one."""
        return to_decimals(sum(part.count * part.mass for part in self.parts), 2)
