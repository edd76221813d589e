"""The charts of the results page."""

import math
from functools import partial
from itertools import product

from calc.assignments.frame.analysis import FORCE_NAMES, FORCE_UNITS, System
from calc.assignments.frame.combinations import Combination, Combined
from calc.assignments.frame.model import AXES, ColumnLoads, Response, section_name
from calc.assignments.frame.part import Demand, resisted_moment
from calc.assignments.frame.reinforcement import Reinforced
from calc.assignments.frame.statics import diagram
from calc.section import axial_range
from calc.section.numerics import spaced
from calc.text import Text, Words, _, round_significant
from calc.units import KN, KN_M, M
from calc.worksheet import Axis, Chart, Series, Sheet

_LEVEL = Axis(_("Level"), M)


def offer_diagrams(
    sheet: Sheet, system: System, responses: list[Response], combined: list[Combined]
) -> None:
    columns = system.frame.columns
    for column, each in zip(columns, combined, strict=True):
        sheet.chart(f"combination.{column.key}", partial(_combination_moments, system, each))
    for response in responses:
        sheet.chart(f"analysis.{response.case.key}", partial(_load_moments, system, response))
    for (index, column), force in product(enumerate(columns), "NV"):
        build = partial(_column_forces, system, responses, index, force)
        sheet.chart(f"analysis.{column.key}_{force}", build)


def ordinates(
    system: System, response: Response, index: int, force: str
) -> list[tuple[float, float]]:
    """A force and its level, down a column. All loads share their levels, so diagrams add up."""
    loads = response.case.loads.get(index, ColumnLoads())
    points = diagram(loads, response.reactions[index], system.levels)
    place = 1 + list(FORCE_UNITS).index(force)
    return [(each[place], each[0]) for each in points]


def _load_moments(system: System, response: Response) -> Chart:
    series = tuple(
        _outline(_("Column {axis}", axis=AXES[index]), ordinates(system, response, index, "M"))
        for index in range(len(system.frame.columns))
    )
    title = _(
        "Moments under load {number}: {title}", number=response.number, title=response.case.title
    )
    return Chart(title, _force_axis("M"), _LEVEL, series)


def _column_forces(system: System, responses: list[Response], index: int, force: str) -> Chart:
    series = []
    for each in responses:
        points = ordinates(system, each, index, force)
        if any(value for value, _level in points):
            name = Text.of("{number}. {title}", number=each.number, title=each.case.title)
            series.append(_outline(name, points))
    title = _(
        "{column}: {force} under each load",
        column=system.frame.columns[index].title,
        force=Text.of(f"${force}$"),
    )
    return Chart(title, _force_axis(force), _LEVEL, tuple(series))


def _combination_moments(system: System, combined: Combined) -> Chart:
    """Each combination that gives some section its greatest or least moment."""
    index, gamma_n = combined.index, combined.gamma_n.value

    def moments(combination: Combination) -> Series:
        psi = combination.psi.value if combination.psi else 1
        points = ordinates(system, combined.permanent, index, "M")
        for response, sign in combination.terms:
            added = ordinates(system, response, index, "M")
            points = [
                (a + psi * sign * b, z) for (a, z), (b, _z) in zip(points, added, strict=True)
            ]
        return _outline(combination.label, [(gamma_n * moment, z) for moment, z in points])

    picked = dict.fromkeys(
        extreme(effects, key=lambda each: each.M).combination
        for effects in combined.effects.values()
        for extreme in (max, min)
    )
    title = _(
        "{column}: moments in the governing combinations", column=system.frame.columns[index].title
    )
    return Chart(title, _force_axis("M"), _LEVEL, tuple(map(moments, picked)))


def interaction_chart(result: Reinforced) -> Chart:
    section = result.part.section(result.bars.A_s.value)
    forces = spaced(0, axial_range(section)[1] / 1e3, 30)
    side = [
        (round_significant(resisted_moment(section, N)), round_significant(N)) for N in forces[:-1]
    ]
    boundary = (
        *side,
        (0, round_significant(forces[-1])),
        *((0 - moment, N) for moment, N in reversed(side)),
    )

    def point(demand: Demand) -> tuple[float, float]:
        return math.copysign(demand.M_Ed, demand.effect.M), demand.N

    effect = result.governing.effect
    governing = _(
        "Governing: {loads}, section {section}",
        loads=effect.combination.label,
        section=section_name(effect.section),
    )
    return Chart(
        _("{part}: N–M diagram", part=result.part.title),
        Axis(_("Design moment"), KN_M),
        Axis(FORCE_NAMES["N"], KN),
        (
            Series(_("Resistance with {bars} at each face", bars=result.label), boundary, "limit"),
            Series(_("Combinations"), tuple(map(point, result.demands)), "points"),
            Series(governing, (point(result.governing),), "marked"),
        ),
    )


def _force_axis(force: str) -> Axis:
    """A positive moment stretches the left face, and is drawn on it."""
    return Axis(FORCE_NAMES[force], FORCE_UNITS[force], reversed=force == "M")


def _outline(name: Words, points: list[tuple[float, float]]) -> Series:
    closed = [(0, points[0][1]), *points, (0, points[-1][1])]
    return Series(name, tuple((round_significant(x), round(z, 3)) for x, z in closed))
