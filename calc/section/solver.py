"""Equilibrium of a section as its curvature grows under a constant axial force."""

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from calc.section.geometry import Section, State
from calc.section.materials import StressBlock
from calc.section.numerics import peaks, root, spaced

Criterion: TypeAlias = Literal["concrete", "steel", "peak"]
_ROUNDING = 1e-9


class NoEquilibriumError(ArithmeticError):
    """No strains within the materials' limits balance these forces."""


@dataclass(frozen=True)
class Capacity(State):
    governed_by: Criterion
    """The material that reaches its ultimate strain, or the peak of the curve before that."""


def capacity(section: Section, axial: float = 0.0, *, hogging: bool = False) -> Capacity:
    """The state with the greatest moment under this axial force, or with `hogging` the least.

    Near the axial limits of an unsymmetric section, both moments have the same sign.
    """
    path = _Path(section, axial, hogging)
    curvature, top_strain, criterion = path.peak()
    state = path.state(curvature, top_strain)
    return Capacity(section, state.top_strain, state.curvature, axial, state.moment, criterion)


def resists(section: Section, axial: float, moment: float) -> bool:
    """Whether these forces lie within the N–M diagram."""
    try:
        least, most = (capacity(section, axial, hogging=side).moment for side in (True, False))
    except NoEquilibriumError:
        return False
    return least <= moment <= most


def state_at(section: Section, moment: float, axial: float = 0.0) -> State:
    """The strains under these forces, on the rising part of the curve."""
    _refuse_block(section)
    path = _Path(section, axial)
    if moment < path.moment(0):
        path, moment = _Path(section, axial, hogging=True), -moment
    start, short = 0.0, path.moment(0) - moment
    for end in _samples(path.peak().curvature, 16)[1:]:
        excess = path.moment(end) - moment
        if excess >= -_ROUNDING * abs(moment):
            curvature = root(lambda each: path.moment(each) - moment, start, end, short, excess)
            return path.state(curvature, path.top_strain(curvature))
        start, short = end, excess
    raise NoEquilibriumError("the moment exceeds the section's capacity")


def moment_curvature(
    section: Section, axial: float = 0.0, points: int = 50, *, hogging: bool = False
) -> list[State]:
    """From no curvature to a strain limit or to the loss of equilibrium, through the peak."""
    _refuse_block(section)
    if points < 3:
        raise ValueError("a curve needs three points or more")
    path = _Path(section, axial, hogging)
    peak, end = path.peak().curvature, path.end.curvature
    if peak < end:
        curvatures = sorted([*_samples(end, points - 2), peak])
    else:
        curvatures = _samples(end, points - 1)
    return [path.state(each, path.top_strain(each)) for each in curvatures]


def axial_range(section: Section) -> tuple[float, float]:
    """The greatest tension (a negative force) and compression, under a uniform strain."""
    return _Limits(section).axial_range()


def interaction(section: Section, steps: int = 40) -> list[tuple[float, float]]:
    """The closed N–M diagram as (axial, moment): up the sagging side and down the hogging one."""
    forces = spaced(*axial_range(section), steps)
    return [(axial, capacity(section, axial).moment) for axial in forces] + [
        (axial, capacity(section, axial, hogging=True).moment) for axial in reversed(forces)
    ]


class _Point(NamedTuple):
    curvature: float
    top_strain: float
    criterion: Criterion


class _Limits:
    """The top strains that the materials allow at each positive curvature."""

    def __init__(self, section: Section) -> None:
        self.section = section
        fibres = [(bar.depth, bar) for bar in section.bars] + [
            (depth, plate) for plate in section.plates for depth in (plate.top, plate.bottom)
        ]
        # Each limit is a depth and the strain of the plane there.
        self.tensile = [(y, -part.steel.eps_ud - part.initial_strain) for y, part in fibres]
        self.compressive = [(y, part.steel.eps_ud - part.initial_strain) for y, part in fibres]
        self.compressive.append((section.outline[0].top, section.concrete.eps_cu))

    def lowest(self, curvature: float) -> float:
        return max([strain + curvature * depth for depth, strain in self.tensile])

    def highest(self, curvature: float) -> float:
        return min([strain + curvature * depth for depth, strain in self.compressive])

    def crushing(self, curvature: float) -> float:
        return self.section.concrete.eps_cu + curvature * self.section.outline[0].top

    def softening(self, curvature: float) -> float:
        """Up to this top strain, the axial force can only grow with it."""
        start = self.section.concrete.softens_from + curvature * self.section.outline[0].top
        return min(max(start, self.lowest(curvature)), self.highest(curvature))

    def greatest_curvature(self) -> float:
        """Where a tensile and a compressive limit are reached together."""
        curvatures = [
            (squeezed - stretched) / (lower - upper)
            for upper, squeezed in self.compressive
            for lower, stretched in self.tensile
            if lower > upper
        ]
        if not curvatures:
            raise NoEquilibriumError("no steel lies below the compressed face")
        return min(curvatures)

    def axial_range(self) -> tuple[float, float]:
        def axial(strain: float) -> float:
            return self.section.forces(strain, 0)[0]

        start, end = self.softening(0), self.highest(0)
        if start == end:
            return axial(self.lowest(0)), axial(end)
        return axial(self.lowest(0)), max(force for _, force in peaks(axial, spaced(start, end, 6)))


class _Path:
    """The stable states under one axial force. Hogging is sagging of the flipped section."""

    def __init__(self, section: Section, axial: float, hogging: bool = False) -> None:
        self._upright, self._hogging = section, hogging
        self._section = section.flipped if hogging else section
        self._limits = _Limits(self._section)
        self._softens = math.isfinite(section.concrete.softens_from)
        tension, compression = self._limits.axial_range()
        self._slack = _ROUNDING * (compression - tension)
        if not tension - self._slack <= axial <= compression + self._slack:
            raise NoEquilibriumError("the axial force exceeds the section's capacity")
        self._axial = min(max(axial, tension), compression)
        # At the crest of the axial force, rounding alone decides whether a curvature is stable.
        at_crest = self._softens and axial > (1 - 1e-4) * compression
        self.end = self._last_stable(0) if at_crest else self._find_end()

    def top_strain(self, curvature: float) -> float:
        if curvature == self.end.curvature:
            return self.end.top_strain
        strain = self._balance(curvature)
        if strain is None:
            raise NoEquilibriumError("the section loses equilibrium at this curvature")
        return strain

    def moment(self, curvature: float) -> float:
        return self._section.forces(self.top_strain(curvature), curvature)[1]

    def peak(self) -> _Point:
        """Without softening the moment never falls, so the end is the peak."""
        end = self.end
        if not self._softens or end.top_strain < self._limits.softening(end.curvature):
            return end
        found = peaks(self.moment, _samples(end.curvature, 10))
        curvature, moment = max(found, key=lambda each: each[1])
        if moment - self.moment(end.curvature) <= _ROUNDING * abs(moment):
            return end
        return _Point(curvature, self.top_strain(curvature), "peak")

    def state(self, curvature: float, top_strain: float) -> State:
        """As seen in the upright section."""
        axial, moment = self._section.forces(top_strain, curvature)
        if abs(axial - self._axial) > 1000 * self._slack:
            raise NoEquilibriumError("the forces do not balance")
        if self._hogging:
            top_strain -= curvature * self._section.height
            curvature, moment = -curvature, -moment
        return State(self._upright, top_strain, curvature, self._axial, moment)

    def _excess(self, top_strain: float, curvature: float) -> float:
        return self._section.forces(top_strain, curvature)[0] - self._axial

    def _balance(self, curvature: float) -> float | None:
        """The least top strain that carries the axial force: the one that loading reaches."""

        def excess(strain: float) -> float:
            return self._excess(strain, curvature)

        limits = self._limits
        low, high = limits.lowest(curvature), limits.softening(curvature)
        at_low, at_high = excess(low), excess(high)
        if at_low > self._slack:
            return None
        if at_high >= -self._slack:
            return root(excess, low, high, at_low, at_high)
        strains = spaced(high, limits.highest(curvature), 6)
        low, at_low = high, at_high
        for high in strains[1:]:
            if (at_high := excess(high)) >= 0:
                return root(excess, low, high, at_low, at_high)
            low, at_low = high, at_high
        # Near the loss of equilibrium the force is reached only between two of those strains.
        for high, at_high in peaks(excess, strains):
            if at_high >= -self._slack:
                return root(excess, strains[0], high, excess(strains[0]), at_high)
        return None

    def _find_end(self) -> _Point:
        limits = self._limits
        greatest = limits.greatest_curvature()
        at_greatest = self._excess(limits.highest(greatest), greatest)
        limit = limits.lowest if at_greatest > 0 else limits.highest

        def excess(curvature: float) -> float:
            return self._excess(limit(curvature), curvature)

        curvature = root(excess, 0, greatest, excess(0), at_greatest)
        if not self._softens:
            return self._point(curvature, limit(curvature))
        stable = self._balance(curvature)
        if stable is not None and math.isclose(stable, limit(curvature), rel_tol=1e-6):
            return self._point(curvature, limit(curvature))
        return self._last_stable(greatest)

    def _last_stable(self, beyond: float) -> _Point:
        """Softening concrete can lose equilibrium before any strain reaches its limit."""
        curvature, strain = 0.0, self._balance(0)
        if strain is None:
            raise NoEquilibriumError("the axial force exceeds the section's capacity")
        for _ in range(24):
            middle = (curvature + beyond) / 2
            if (balanced := self._balance(middle)) is None:
                beyond = middle
            else:
                curvature, strain = middle, balanced
        return self._point(curvature, strain)

    def _point(self, curvature: float, top_strain: float) -> _Point:
        def reaches(limit: float) -> bool:
            return abs(top_strain - limit) < 1e-7

        limits = self._limits
        if reaches(limits.crushing(curvature)):
            return _Point(curvature, top_strain, "concrete")
        if reaches(limits.lowest(curvature)) or reaches(limits.highest(curvature)):
            return _Point(curvature, top_strain, "steel")
        return _Point(curvature, top_strain, "peak")


def _samples(last: float, steps: int) -> list[float]:
    """Curvatures that crowd towards zero, where the steel yields and the curve bends most."""
    return [last * share * share for share in spaced(0, 1, steps)]


def _refuse_block(section: Section) -> None:
    if isinstance(section.concrete, StressBlock):
        raise TypeError("the stress block describes a section at failure only")
