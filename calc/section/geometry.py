"""A section, and the forces in it under a plane of strain."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from calc.section.materials import ConcreteDiagram, ElasticPlastic, Piece


class Band(NamedTuple):
    """A symmetric trapezoid between two depths."""

    top: float
    bottom: float
    top_width: float
    bottom_width: float

    @property
    def area(self) -> float:
        return (self.top_width + self.bottom_width) / 2 * (self.bottom - self.top)

    @property
    def centroid(self) -> float:
        share = (self.top_width + 2 * self.bottom_width) / (self.top_width + self.bottom_width) / 3
        return self.top + share * (self.bottom - self.top)

    def width_at(self, depth: float) -> float:
        share = (depth - self.top) / (self.bottom - self.top)
        return self.top_width + share * (self.bottom_width - self.top_width)


class Layer(NamedTuple):
    """Bars at one depth. A prestress is a negative `initial_strain`."""

    area: float
    depth: float
    steel: ElasticPlastic
    initial_strain: float = 0.0


class Plate(NamedTuple):
    """A rectangle of structural steel between two depths, such as a flange or a web."""

    top: float
    bottom: float
    width: float
    steel: ElasticPlastic
    initial_strain: float = 0.0


def stack(trapezoids: Iterable[Sequence[float]], top: float = 0.0) -> tuple[Band, ...]:
    """An outline from rows of (top width, bottom width, height), stacked downwards."""
    bands = []
    for top_width, bottom_width, height in trapezoids:
        bands.append(Band(top, top + height, top_width, bottom_width))
        top += height
    return tuple(bands)


@dataclass(frozen=True)
class Section:
    """Concrete with bars and plates, fully bonded. Steel displaces no concrete."""

    outline: Sequence[Band]
    concrete: ConcreteDiagram
    bars: Sequence[Layer] = ()
    plates: Sequence[Plate] = ()

    def __post_init__(self) -> None:
        if not self.outline or not (self.bars or self.plates):
            raise ValueError("a section needs concrete and steel")
        sizes = [bar.area for bar in self.bars]
        sizes += [min(plate.width, plate.bottom - plate.top) for plate in self.plates]
        sizes += [min(band.area, band.bottom - band.top) for band in self.outline]
        if not all(size > 0 for size in sizes):
            raise ValueError("every part of a section needs a positive size")

    @cached_property
    def area(self) -> float:
        """Of the concrete."""
        return sum(band.area for band in self.outline)

    @cached_property
    def centroid(self) -> float:
        """The depth of the concrete's centroid."""
        return sum(band.area * band.centroid for band in self.outline) / self.area

    @cached_property
    def height(self) -> float:
        return max([band.bottom for band in self.outline] + [each.bottom for each in self.plates])

    @cached_property
    def flipped(self) -> "Section":
        """The same section upside down."""
        h = self.height
        return Section(
            [Band(h - b.bottom, h - b.top, b.bottom_width, b.top_width) for b in self.outline][
                ::-1
            ],
            self.concrete,
            [bar._replace(depth=h - bar.depth) for bar in self.bars],
            [plate._replace(top=h - plate.bottom, bottom=h - plate.top) for plate in self.plates],
        )

    def concrete_pieces(self, top_strain: float, curvature: float) -> tuple[Piece, ...]:
        extreme_depth = self.outline[0].top if curvature >= 0 else self.outline[-1].bottom
        return self.concrete.pieces(top_strain - curvature * extreme_depth)

    def concrete_forces(self, top_strain: float, curvature: float) -> tuple[float, float]:
        """The concrete's force, and its first moment about the top."""
        pieces = self.concrete_pieces(top_strain, curvature)
        return _integrate(self.outline, pieces, top_strain, curvature)

    def forces(self, top_strain: float, curvature: float) -> tuple[float, float]:
        """The axial force and the moment under the strains `top_strain − curvature·depth`."""
        axial, about_top = self.concrete_forces(top_strain, curvature)
        for area, depth, steel, initial in self.bars:
            force = area * steel.stress(top_strain - curvature * depth + initial)
            axial += force
            about_top += force * depth
        for top, bottom, width, steel, initial in self.plates:
            band = Band(top, bottom, width, width)
            force, moment = _integrate((band,), steel.pieces, top_strain + initial, curvature)
            axial += force
            about_top += moment
        return axial, axial * self.centroid - about_top


@dataclass(frozen=True)
class State:
    """A plane of strain, with the forces that it balances."""

    section: Section
    top_strain: float
    curvature: float
    """In 1/mm; positive when the top is the more compressed."""
    axial: float
    moment: float

    @property
    def neutral_axis(self) -> float | None:
        """The depth of zero strain, which may lie outside the section. None with no curvature."""
        return self.top_strain / self.curvature if self.curvature else None

    def strain(self, depth: float) -> float:
        return self.top_strain - self.curvature * depth

    def concrete_stress(self, depth: float) -> float:
        strain = self.strain(depth)
        pieces = self.section.concrete_pieces(self.top_strain, self.curvature)
        return next((each.stress(strain) for each in pieces if each.low < strain <= each.high), 0.0)

    def bar_strain(self, bar: Layer) -> float:
        return self.strain(bar.depth) + bar.initial_strain

    def bar_stress(self, bar: Layer) -> float:
        return bar.steel.stress(self.bar_strain(bar))

    def concrete_resultant(self) -> tuple[float, float]:
        """The concrete's force and its depth; (0, 0) when none of it is compressed."""
        force, about_top = self.section.concrete_forces(self.top_strain, self.curvature)
        return force, about_top / force if force else 0.0


def _integrate(
    bands: Iterable[Band], pieces: Sequence[Piece], top_strain: float, curvature: float
) -> tuple[float, float]:
    """Force and first moment about the top. Bands are cut wherever the diagram has a corner."""
    force = about_top = 0.0
    for low, high, stress, rule in pieces:
        if curvature:
            upper, lower = (top_strain - high) / curvature, (top_strain - low) / curvature
            if curvature < 0:
                upper, lower = lower, upper
        elif low < top_strain <= high:
            upper, lower = float("-inf"), float("inf")
        else:
            continue
        for top, bottom, top_width, bottom_width in bands:
            start = upper if upper > top else top
            length = (lower if lower < bottom else bottom) - start
            if length > 0:
                taper = (bottom_width - top_width) / (bottom - top)
                for point, weight in rule:
                    depth = start + point * length
                    width = top_width + taper * (depth - top)
                    share = stress(top_strain - curvature * depth) * width * weight * length
                    force += share
                    about_top += share * depth
    return force, about_top
