"""Stress–strain diagrams. Concrete takes no tension."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import ClassVar, NamedTuple, Self, TypeAlias

from calc.norms import Concrete, Norms, Steel
from calc.section.numerics import Function, GaussRule, gauss_rule

DIAGRAMS = ("block", "bilinear", "curvilinear", "polynomial")
_PERMILLE = 1e-3
_LINEAR = gauss_rule(2)


class Piece(NamedTuple):
    """A range of strain over which the stress is smooth, and the rule that integrates it."""

    low: float
    high: float
    stress: Function
    rule: GaussRule


@dataclass(frozen=True, slots=True)
class PolynomialRow:
    """The coefficients of a class's polynomial diagram, for design values."""

    TABLE: ClassVar[str] = "concrete_polynomial"
    name: str
    a1: float
    a2: float
    a3: float
    a4: float
    a5: float


@dataclass(frozen=True)
class ElasticPlastic:
    """Steel, the same in tension and compression, up to the strain `eps_ud`."""

    f_yd: float
    E_s: float
    eps_ud: float

    @classmethod
    def of(cls, steel: Steel, f_yd: float | None = None) -> Self:
        return cls(f_yd or steel.f_yd, steel.E_s, steel.eps_ud)

    def stress(self, strain: float) -> float:
        elastic, f_yd = self.E_s * strain, self.f_yd
        return f_yd if elastic > f_yd else -f_yd if elastic < -f_yd else elastic

    @cached_property
    def pieces(self) -> tuple[Piece, ...]:
        eps_y = self.f_yd / self.E_s
        edges = (-math.inf, -eps_y, eps_y, math.inf)
        return tuple(Piece(low, high, self.stress, _LINEAR) for low, high in pairwise(edges))


@dataclass(frozen=True)
class StressBlock:
    """`f_cd` over 0.8 of the compressed depth. It describes a section at failure only."""

    f_cd: float
    eps_cu: float
    depth_share: float = 0.8
    softens_from: ClassVar[float] = math.inf

    @classmethod
    def of(cls, concrete: Concrete, f_cd: float | None = None) -> Self:
        return cls(f_cd or concrete.f_cd, concrete.eps_cu3_cd * _PERMILLE)

    def pieces(self, extreme_strain: float) -> tuple[Piece, ...]:
        edge = (1 - self.depth_share) * max(extreme_strain, 0)
        return (Piece(edge, math.inf, lambda _: self.f_cd, _LINEAR),)


@dataclass(frozen=True)
class Bilinear:
    """Linear up to `f_cd` at `eps_c3`, then level up to `eps_cu`."""

    f_cd: float
    eps_c3: float
    eps_cu: float
    softens_from: ClassVar[float] = math.inf

    @classmethod
    def of(cls, concrete: Concrete, f_cd: float | None = None) -> Self:
        strains = concrete.eps_c3_cd * _PERMILLE, concrete.eps_cu3_cd * _PERMILLE
        return cls(f_cd or concrete.f_cd, *strains)

    def pieces(self, extreme_strain: float) -> tuple[Piece, ...]:
        return self._pieces

    @cached_property
    def _pieces(self) -> tuple[Piece, ...]:
        f_cd, modulus = self.f_cd, self.f_cd / self.eps_c3
        return (
            Piece(0, self.eps_c3, lambda strain: modulus * strain, _LINEAR),
            Piece(self.eps_c3, math.inf, lambda _: f_cd, _LINEAR),
        )


@dataclass(frozen=True)
class Curvilinear:
    """σ = f_cd·(k·η − η²)/(1 + (k − 2)·η), where η = ε/ε_c1."""

    f_cd: float
    eps_c1: float
    eps_cu: float
    k: float

    def __post_init__(self) -> None:
        if self.k <= max(self.eps_cu / self.eps_c1, 1):
            raise ValueError("k is so low that the stress falls to zero before the ultimate strain")

    @classmethod
    def of(cls, concrete: Concrete, f_cd: float | None = None) -> Self:
        f_cd = f_cd or concrete.f_cd
        k = 1.05 * concrete.E_cd * concrete.eps_c1_cd / f_cd  # GPa·‰ is MPa
        return cls(f_cd, concrete.eps_c1_cd * _PERMILLE, concrete.eps_cu1_cd * _PERMILLE, k)

    @property
    def softens_from(self) -> float:
        return self.eps_c1

    def pieces(self, extreme_strain: float) -> tuple[Piece, ...]:
        return self._pieces

    @cached_property
    def _pieces(self) -> tuple[Piece, ...]:
        f_cd, eps_c1, k = self.f_cd, self.eps_c1, self.k

        def stress(strain: float) -> float:
            eta = strain / eps_c1
            return f_cd * (k - eta) * eta / (1 + (k - 2) * eta)

        # Six points give five digits or more while the denominator changes less than fivefold.
        last = 1 + (k - 2) * self.eps_cu / eps_c1
        count = math.ceil(abs(math.log(last, 5)))
        cuts = [(last ** (index / count) - 1) / (k - 2) * eps_c1 for index in range(1, count)]
        edges = pairwise((0, *cuts, math.inf))
        return tuple(Piece(low, high, stress, gauss_rule(6)) for low, high in edges)


@dataclass(frozen=True)
class Polynomial:
    """σ = f_cd·Σ a_k·η^k for k from 1 to 5, where η = ε/ε_c1."""

    f_cd: float
    eps_c1: float
    eps_cu: float
    coefficients: tuple[float, float, float, float, float]

    @classmethod
    def of(cls, concrete: Concrete, norms: Norms, f_cd: float | None = None) -> Self:
        row = {each.name: each for each in norms.rows(PolynomialRow)}[concrete.name]
        strains = concrete.eps_c1_cd * _PERMILLE, concrete.eps_cu1_cd * _PERMILLE
        return cls(f_cd or concrete.f_cd, *strains, (row.a1, row.a2, row.a3, row.a4, row.a5))

    @property
    def softens_from(self) -> float:
        # Rounded coefficients put the peak a little to either side of ε_c1.
        return 0.98 * self.eps_c1

    def pieces(self, extreme_strain: float) -> tuple[Piece, ...]:
        return self._pieces

    @cached_property
    def _pieces(self) -> tuple[Piece, ...]:
        f_cd, eps_c1 = self.f_cd, self.eps_c1
        a1, a2, a3, a4, a5 = self.coefficients

        def stress(strain: float) -> float:
            eta = strain / eps_c1
            return f_cd * eta * (a1 + eta * (a2 + eta * (a3 + eta * (a4 + eta * a5))))

        return (Piece(0, math.inf, stress, gauss_rule(4)),)


ConcreteDiagram: TypeAlias = StressBlock | Bilinear | Curvilinear | Polynomial


def concrete_diagram(
    name: str, concrete: Concrete, norms: Norms, f_cd: float | None = None
) -> ConcreteDiagram:
    """One of `DIAGRAMS` with a class's design values; `f_cd` replaces the class's."""
    match name:
        case "block":
            return StressBlock.of(concrete, f_cd)
        case "bilinear":
            return Bilinear.of(concrete, f_cd)
        case "curvilinear":
            return Curvilinear.of(concrete, f_cd)
        case "polynomial":
            return Polynomial.of(concrete, norms, f_cd)
    raise LookupError(f"no diagram {name}")
