"""A rib's diagrams of moment and shear, with its resistances drawn in."""

from calc.assignments.ribbed_slab.model import Rib
from calc.rules.statics import SpanForces, moment_chart, shear_chart
from calc.text import Text, _
from calc.units import M
from calc.worksheet import Chart, Series, Sheet, Value


def chart_rib(sheet: Sheet, name: Text, rib: Rib, forces: SpanForces) -> None:
    """`forces` are those of the heaviest load that the rib is checked for."""
    sheet.chart("moment", lambda: _moments(name, rib, forces))
    sheet.chart("shear", lambda: _shears(name, rib, forces))


def _moments(name: Text, rib: Rib, forces: SpanForces) -> Chart:
    M_Rd, span = rib.bars.M_Rd, forces.l0.value
    points = ((0.0, M_Rd.value), (span, M_Rd.value))
    resistance = Series(_("Resistance {M_Rd:eq}", M_Rd=M_Rd), points, "limit")
    return moment_chart(_("{member}: bending moment", member=name), forces, resistance)


def _shears(name: Text, rib: Rib, forces: SpanForces) -> Chart:
    stirrups, span = rib.stirrups, forces.l0.value

    def both_ways(label: Text, force: Value) -> Series:
        points = ((0, 1), (span / 2, 1), (span / 2, -1), (span, -1))
        return Series(label, tuple((x, sign * force.value) for x, sign in points), "limit")

    series = [both_ways(_("Concrete alone {V:eq}", V=stirrups.V_Rd_c), stirrups.V_Rd_c)]
    V_Rd_s, V_Rd_max, V_Ed = stirrups.V_Rd_s, stirrups.V_Rd_max, stirrups.V_Ed
    if V_Rd_s and V_Rd_max and V_Ed and stirrups.cot_theta:
        series.append(both_ways(_("Stirrups near the supports {V:eq}", V=V_Rd_s), V_Rd_s))
        series.append(both_ways(_("Struts {V:eq}", V=V_Rd_max), V_Rd_max))
        x = min(0.9 * rib.bars.tee.d.to(M).value * stirrups.cot_theta.value, span / 2)
        checked = ((x, V_Ed.value), (span - x, -V_Ed.value))
        series.append(Series(_("Design section {V:eq}", V=V_Ed), checked, "marked"))
    return shear_chart(_("{member}: shear force", member=name), forces, *series)
