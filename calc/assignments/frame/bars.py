"""The checks of one arrangement of bars in a part of a column."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calc.assignments.frame.combinations import Effect
from calc.assignments.frame.model import section_name
from calc.assignments.frame.part import Demand, Part, resisted_moment
from calc.assignments.frame.slenderness import design_moment
from calc.rules.materials import bars_area
from calc.text import Text, _
from calc.units import KN, KN_M, MM, MM2, PERCENT
from calc.units import N as NEWTON
from calc.worksheet import Check, Sheet, Value, maximum, sqrt

LARGEST_PITCH_MM = 400
_MOST_STEEL_PERCENT = 3
_STRONGER = _("Take more or thicker bars, a stronger concrete or a deeper section.")


class DesignForces(NamedTuple):
    N: Value
    M_Ed: Value


@dataclass(frozen=True, slots=True)
class Bars:
    """At each of the two faces."""

    count: Value
    diameter: Value
    A_s: Value


def design_forces(
    sheet: Sheet, part: Part, demand: Demand, shown_lengths: bool = True
) -> DesignForces:
    """Prints the way from a combination to its design moment."""
    effect = demand.effect
    M = sheet.step("M", part.combined.formula(effect, "M"), KN_M, _("Moment in this combination"))
    N = sheet.step(
        "N", part.combined.formula(effect, "N"), KN, _("Axial force in this combination")
    )
    length = part.lengths[effect.combination.has_cranes]
    for value in length if shown_lengths else ():
        sheet.show(value)
    loading = part.loading(effect.section, N, M)
    moment = design_moment(sheet, loading, length, part.b * part.h, part.d, part.materials)
    return DesignForces(N, moment.M_Ed)


def named(effect: Effect) -> Text:
    return _(
        "{loads} in section {section}",
        loads=effect.combination.label,
        section=section_name(effect.section),
    )


def bars_of(sheet: Sheet, count: Value, diameter: Value) -> Bars:
    return Bars(
        count,
        diameter,
        bars_area(sheet, "A_s", count, diameter, _("Area of the bars at each face")),
    )


def least_area(sheet: Sheet, part: Part, N_max: Value) -> Value:
    steel = part.materials.steel
    formula = maximum(0.05 * N_max.to(NEWTON) / steel.f_yd, 0.001 * part.b * part.h)
    return sheet.step("A_s_min", formula, MM2, _("Least area of steel at each face"))


def nearest_to_failure(part: Part, bars: Bars, demands: Sequence[Demand]) -> tuple[Demand, float]:
    """With its utilisation."""
    section = part.section(bars.A_s.value)

    def utilisation(demand: Demand) -> float:
        resisted = resisted_moment(section, demand.N)
        return demand.M_Ed / resisted if resisted else math.inf

    return max(((each, utilisation(each)) for each in demands), key=lambda pair: pair[1])


def check_in_plane(sheet: Sheet, part: Part, bars: Bars, forces: DesignForces) -> Check:
    resisted = resisted_moment(part.section(bars.A_s.value), forces.N.value)
    title = _("Strength in the frame’s plane")
    M_Rd = _resistance(sheet, resisted, forces.N)
    return sheet.check("strength", forces.M_Ed, M_Rd, title, remedy=_STRONGER)


def check_out_of_plane(sheet: Sheet, part: Part, bars: Bars, N_max: Value, section: int) -> Check:
    """Under the greatest axial force with the accidental eccentricity alone."""
    b, a, n = part.b, part.materials.a, bars.count
    sheet.say(
        _(
            "Out of the frame’s plane the part is checked for {N:eq} with the accidental "
            "eccentricity alone.",
            N=N_max,
        )
    )
    for value in part.out_of_plane:
        sheet.show(value)
    d = sheet.step(
        "d",
        b / 2 + (b / 2 - a) * sqrt((n + 1) / (3 * (n - 1))),
        MM,
        _("Effective depth for bars spread over the width"),
    )
    loading = part.loading(section, N_max)
    moment = design_moment(sheet, loading, part.out_of_plane, b * part.h, d, part.materials)
    resisted = resisted_moment(part.turned(bars.A_s.value, int(n.value)), N_max.value)
    return sheet.check(
        "strength",
        moment.M_Ed,
        _resistance(sheet, resisted, N_max),
        _("Strength out of the frame’s plane"),
        remedy=_("Make the column wider, or take more steel or a stronger concrete."),
    )


def check_detailing(sheet: Sheet, part: Part, bars: Bars, A_s_min: Value) -> None:
    b, a, n, size = part.b, part.materials.a, bars.count, bars.diameter

    def check(name: str, demand: Value, capacity: Value, rule: Text, remedy: Text) -> None:
        sheet.check(name, demand, capacity, rule, remedy=remedy, kind="detailing")

    check(
        "least_steel",
        A_s_min,
        bars.A_s,
        _("Minimum reinforcement of the section"),
        _("Take more or thicker bars."),
    )
    check(
        "most_steel",
        sheet.step(
            "rho", 2 * bars.A_s / (b * part.h) * 100, PERCENT, _("Ratio of all the main bars")
        ),
        sheet.given("rho_max", _MOST_STEEL_PERCENT, PERCENT, _("Largest ratio of steel")),
        _("Maximum reinforcement of the section"),
        _("Enlarge the section or take a stronger concrete, so that less steel is needed."),
    )
    check(
        "cover",
        sheet.step(
            "a_min",
            maximum(size, 20) + 5 + size / 2,
            MM,
            _("Least distance to the axis of a bar, for its cover"),
        ),
        a,
        _("Cover of the main bars"),
        _("Move the bars further from the face, or take thinner ones."),
    )
    pitch = sheet.step("s", (b - 2 * a) / (n - 1), MM, _("Pitch of the bars"))
    check(
        "clear_gap",
        sheet.step(
            "s_min", size + maximum(size, 25), MM, _("Least pitch that lets concrete through")
        ),
        pitch,
        _("Gap between the main bars"),
        _("Take fewer bars, or make the column wider."),
    )
    largest = sheet.given("s_max", LARGEST_PITCH_MM, MM, _("Largest pitch of the bars"))
    check("pitch", pitch, largest, _("Pitch of the main bars"), _("Take more bars."))


def _resistance(sheet: Sheet, moment: float, N: Value) -> Value:
    if not moment:
        sheet.say(_("The force {N:eq} alone crushes this section, so it resists no moment.", N=N))
    title = _("Moment that the section resists under {N:eq}, by the deformation method", N=N)
    return sheet.solved("M_Rd", moment, KN_M, title)
