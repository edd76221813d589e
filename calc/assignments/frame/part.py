"""The upper or the lower part of a solid column: its loadings, and what its section resists."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from calc.assignments.frame.column_fields import BarFields
from calc.assignments.frame.combinations import Combined, Effect
from calc.assignments.frame.slenderness import Buckling, Loading, Materials, design_moment
from calc.section import (
    Bilinear,
    ElasticPlastic,
    Layer,
    NoEquilibriumError,
    Section,
    capacity,
    stack,
)
from calc.text import Text, round_significant
from calc.units import KN, KN_M
from calc.worksheet import Sheet, Value


@dataclass(frozen=True, slots=True)
class Part:
    key: str
    title: Text
    inputs: BarFields
    materials: Materials
    combined: Combined
    sections: tuple[int, ...]
    """From the top down."""
    height: Value
    b: Value
    h: Value
    d: Value
    lengths: dict[bool, Buckling]
    """In the frame's plane, with crane loads and without."""
    out_of_plane: Buckling

    def loading(self, section: int, N: Value, M: Value | None = None) -> Loading:
        permanent = self.combined.permanent.forces[self.combined.index][section]
        return Loading(N, permanent.N, M, permanent.M if M else None)

    def section(self, area: float) -> Section:
        """Bent in the frame's plane, with this area of steel at each of two faces."""
        a, h = self.materials.a.value, self.h.value
        return self._section(self.b.value, h, area, (a, h - a))

    def turned(self, area: float, count: int) -> Section:
        """Bent out of that plane, where each row of bars runs down the depth."""
        a, b = self.materials.a.value, self.b.value
        depths = [a + (b - 2 * a) * index / (count - 1) for index in range(count)]
        return self._section(self.h.value, b, 2 * area / count, depths)

    def _section(self, width: float, depth: float, area: float, depths: Iterable[float]) -> Section:
        steel = ElasticPlastic.of(self.materials.steel.row)
        concrete = Bilinear.of(self.materials.concrete.row)
        return Section(
            stack([(width, width, depth)]), concrete, [Layer(area, each, steel) for each in depths]
        )


class Demand(NamedTuple):
    """A combination as a point of the N–M diagram."""

    effect: Effect
    N: float
    e_2: float
    M_Ed: float


def resisted_moment(section: Section, N: float) -> float:
    """In kN·m, under N in kN. Nothing where that force alone crushes the section."""
    try:
        return max(capacity(section, 1e3 * N).moment / 1e6, 0)
    except NoEquilibriumError:
        return 0


def demand_of(sheet: Sheet, part: Part, effect: Effect) -> Demand:
    trial = sheet.trial()
    N = trial.given("N", round_significant(effect.N), KN, "")
    M = trial.given("M", round_significant(effect.M), KN_M, "")
    length = part.lengths[effect.combination.has_cranes]
    loading = part.loading(effect.section, N, M)
    e_2, M_Ed = design_moment(trial, loading, length, part.b * part.h, part.d, part.materials)
    return Demand(effect, N.value, e_2.value if e_2 else 0, M_Ed.value)


def tabled_effects(part: Part) -> list[Effect]:
    """The part's rows of the table of governing combinations, each once."""
    effects = part.combined.governing.values()
    return list(dict.fromkeys(each for each in effects if each.section in part.sections))


def worst_effects(part: Part) -> list[Effect]:
    """Of all combinations, the one with the greatest moment at each axial force and length."""
    worst: dict[tuple[int, float, bool], Effect] = {}
    for section in part.sections:
        for effect in part.combined.effects[section]:
            key = section, effect.N, effect.combination.has_cranes
            if key not in worst or abs(effect.M) > abs(worst[key].M):
                worst[key] = effect
    return list(worst.values())


def outermost(demands: Iterable[Demand]) -> list[Demand]:
    """The upper convex hull. An N–M diagram that holds these points holds all the others."""
    hull: list[Demand] = []
    for point in sorted(demands, key=lambda each: (each.N, -each.M_Ed)):
        if hull and hull[-1].N == point.N:
            continue
        while len(hull) > 1 and not _bulges(hull[-2], hull[-1], point):
            hull.pop()
        hull.append(point)
    return hull


def _bulges(left: Demand, middle: Demand, right: Demand) -> bool:
    rise = (middle.M_Ed - left.M_Ed) * (right.N - left.N)
    return rise > (right.M_Ed - left.M_Ed) * (middle.N - left.N)
