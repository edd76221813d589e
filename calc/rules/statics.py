"""Forces in simply supported spans. Loads are in kN/m and lengths in m."""

from dataclasses import dataclass
from typing import Literal

from calc.text import Words, _
from calc.units import KN, KN_M
from calc.units import M as METRE
from calc.worksheet import Axis, Chart, Expr, Series, Sheet, Value

_POINTS = 40


@dataclass(frozen=True, slots=True)
class SpanForces:
    """A symmetric load that rises from each support to `q` over the length `ramp`."""

    shape: Literal["uniform", "triangle", "trapezoid"]
    q: Value
    l0: Value
    moment: Value
    shear: Value
    ramps: Expr | None = None
    """The two ramps together: a triangle's base."""

    @property
    def ramp(self) -> Expr | None:
        return None if self.ramps is None else self.ramps / 2

    def shear_at(self, x: Expr) -> Expr:
        """The shear at `x` from the support, up to midspan."""
        if self.ramps is None:
            return self.shear - self.q * x
        if x <= self.ramps / 2:
            return self.shear - self.q * x**2 / self.ramps
        return self.shear - self.q * (x - self.ramps / 4)

    def diagrams(self) -> list[tuple[float, float, float]]:
        """x, M and V along the span."""
        q, span = self.q.value, self.l0.value
        ramp = self.ramp.value if self.ramp else 0.0
        reaction = q * (span - ramp) / 2
        points = []
        for index in range(_POINTS + 1):
            x = span * min(index, _POINTS - index) / _POINTS
            if x < ramp:
                load, lever = q * x**2 / (2 * ramp), q * x**3 / (6 * ramp)
            else:
                load, lever = q * (x - ramp / 2), q * (x**2 - x * ramp + ramp**2 / 3) / 2
            side = 1 if 2 * index <= _POINTS else -1
            points.append((span * index / _POINTS, reaction * x - lever, side * (reaction - load)))
        return points


def uniform_span(sheet: Sheet, q: Value, l0: Value) -> SpanForces:
    moment = sheet.step("M_Ed", q * l0**2 / 8, KN_M, _("Largest bending moment"))
    shear = sheet.step("V_Ed_max", q * l0 / 2, KN, _("Shear force at the support"))
    return SpanForces("uniform", q, l0, moment, shear)


def triangular_span(sheet: Sheet, q: Value, l0: Value) -> SpanForces:
    """The load peaks at `q` at midspan."""
    moment = sheet.step("M_Ed", q * l0**2 / 12, KN_M, _("Largest bending moment"))
    shear = sheet.step("V_Ed_max", q * l0 / 4, KN, _("Shear force at the support"))
    return SpanForces("triangle", q, l0, moment, shear, l0)


def trapezoidal_span(sheet: Sheet, q: Value, l0: Value, s: Expr, suffix: str = "") -> SpanForces:
    """The load rises to `q` over `s`/2 from each support. `suffix` marks the forces' names."""
    title = _("Largest bending moment under the trapezoidal load")
    moment = sheet.step(f"M_Ed{suffix}", q * (3 * l0**2 - s**2) / 24, KN_M, title)
    title = _("Shear force at the support under the trapezoidal load")
    shear = sheet.step(f"V_Ed{suffix or '_max'}", q * (2 * l0 - s) / 4, KN, title)
    return SpanForces("trapezoid", q, l0, moment, shear, s)


def moment_chart(title: Words, forces: SpanForces, *capacities: Series) -> Chart:
    points = tuple((x, moment) for x, moment, _shear in forces.diagrams())
    demand = Series(_("Bending moment $M_Ed$"), points, "area")
    moment = Axis(_("Bending moment"), KN_M, reversed=True)
    return Chart(title, Axis(_("Distance from the support"), METRE), moment, (demand, *capacities))


def shear_chart(title: Words, forces: SpanForces, *capacities: Series) -> Chart:
    points = tuple((x, shear) for x, _moment, shear in forces.diagrams())
    demand = Series(_("Shear force $V_Ed$"), points, "area")
    shear = Axis(_("Shear force"), KN)
    return Chart(title, Axis(_("Distance from the support"), METRE), shear, (demand, *capacities))
