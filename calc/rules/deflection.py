"""The long-term deflection of a simply supported span, and its limit."""

from dataclasses import dataclass
from itertools import pairwise
from typing import ClassVar

from calc.norms import Norms
from calc.text import _
from calc.units import MM, MPA, N_MM, ONE, PER_M, PER_MM, M
from calc.worksheet import Number, Sheet, Value


@dataclass(frozen=True, slots=True)
class Creep:
    """The final creep coefficient in humid (over 75%), normal and dry (under 40%) air."""

    TABLE: ClassVar[str] = "creep"
    name: str
    humid: float
    normal: float
    dry: float


@dataclass(frozen=True, slots=True)
class DeflectionLimit:
    """At this span in m, the limit is the span over `divisor`."""

    TABLE: ClassVar[str] = "deflection_limits"
    span: float
    divisor: float

    @property
    def deflection(self) -> float:
        return 1000 * self.span / self.divisor


def effective_modulus(sheet: Sheet, E_cm: Value, phi: Value) -> Value:
    title = _("Effective modulus of concrete, with creep")
    return sheet.step("E_c_eff", E_cm.to(MPA) / (1 + phi), MPA, title)


def cracked_share(sheet: Sheet, M_cr: Value, moment: Value) -> Value:
    """ζ under a sustained load, for which β is 0.5."""
    title = _("Share of the cracked state in the curvature")
    return sheet.step("zeta", 1 - 0.5 * (M_cr / moment) ** 2, ONE, title, symbol="ζ_cr")


def curvature(sheet: Sheet, mark: str, moment: Value, modulus: Value, inertia: Value) -> Value:
    """`mark` is I for the uncracked section and II for the cracked one."""
    title = _("Curvature with no cracks") if mark == "I" else _("Curvature at a crack")
    formula = moment.to(N_MM) / (modulus * inertia)
    return sheet.step(f"chi_{mark}", formula, PER_M, title, computed_in=PER_MM)


def mean_curvature(sheet: Sheet, zeta: Value, whole: Value, cracked: Value) -> Value:
    return sheet.step("chi", zeta * cracked + (1 - zeta) * whole, PER_M, _("Mean curvature"))


def uniform_load_deflection(sheet: Sheet, chi: Value, l0: Value) -> Value:
    title = _("Deflection at midspan")
    return sheet.step("f", Number(5) / 48 * chi * l0**2, MM, title, computed_in=M)


def deflection_limit(sheet: Sheet, l0: Value, norms: Norms) -> Value:
    """Interpolated between the deflections allowed at the two nearest tabulated spans."""
    pairs = list(pairwise(norms.rows(DeflectionLimit)))
    short, long = next((pair for pair in pairs if l0 <= pair[1].span), pairs[-1])
    sheet.say(
        _(
            "For appearance, we take the limit of deflection as $l$/{first} at a span of {short} m "
            "and $l$/{second} at {long} m; between them it is interpolated.",
            first=short.divisor,
            short=short.span,
            second=long.divisor,
            long=long.span,
        )
    )
    least, most = Number(short.deflection), Number(long.deflection)
    limit = least + (most - least) * (l0 - short.span) / (Number(long.span) - short.span)
    return sheet.step("f_u", limit, MM, _("Limit of deflection"))
