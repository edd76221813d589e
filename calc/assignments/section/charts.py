"""The moment–curvature curve and the N–M diagram."""

from collections.abc import Callable

from calc.assignments.section.member import Member
from calc.drawing.plot import plot
from calc.section import Section, interaction, moment_curvature
from calc.text import Text, _
from calc.units import KN, KN_M, Unit
from calc.worksheet import Axis, Chart, Series, Sheet
from calc.worksheet.record import Lazy

CURVE_POINTS = 50
_PER_KM = Unit("10⁻³/m", "10⁻³/м")


def add_curve(sheet: Sheet, member: Member, section: Section) -> None:
    title = _("Moment against curvature")

    def build() -> Chart:
        axial, sign = member.N_Ed.value * 1e3, member.sign
        states = moment_curvature(section, axial, CURVE_POINTS, hogging=member.hogging)
        points = tuple((sign * each.curvature * 1e6, sign * each.moment / 1e6) for each in states)
        series = [
            Series(_("Moment of the internal forces"), points),
            Series(_("Greatest moment"), (max(points[::-1], key=lambda at: at[1]),), "marked"),
        ]
        if moment := member.M_Ed.value:
            level = (0, moment), (points[-1][0], moment)
            series.append(Series(_("Design bending moment"), level, "limit"))
        return Chart(title, Axis(_("Curvature"), _PER_KM), Axis(_("Moment"), KN_M), tuple(series))

    intro = _(
        "Figure {number} follows the moment as the curvature grows under the given axial force. "
        "The concrete takes no tension, so the curve has no uncracked part."
    )
    _add(sheet, "curvature", title, build, intro)


def add_interaction(sheet: Sheet, member: Member, section: Section) -> None:
    title = _("N–M diagram")

    def build() -> Chart:
        boundary = tuple((moment / 1e6, axial / 1e3) for axial, moment in interaction(section))
        acting = member.sign * member.M_Ed.value, member.N_Ed.value
        return Chart(
            title,
            Axis(_("Moment"), KN_M),
            Axis(_("Axial force"), KN),
            (Series(_("Resistance"), boundary), Series(_("Design forces"), (acting,), "marked")),
        )

    intro = _(
        "The section carries any pair of forces inside the curve of figure {number}. In it, "
        "compression and a moment that compresses the top are positive."
    )
    _add(sheet, "interaction", title, build, intro)


def _add(sheet: Sheet, name: str, title: Text, build: Callable[[], Chart], intro: Text) -> None:
    chart = Lazy(build)
    sheet.chart(name, chart.get)
    sheet.figure(name, title, lambda: plot(chart.get()), intro=intro)
