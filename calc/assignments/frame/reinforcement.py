"""Symmetric reinforcement of one part of a solid column."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import islice, product

from calc.assignments.frame import bars as checks
from calc.assignments.frame.bars import Bars, DesignForces
from calc.assignments.frame.column_fields import BAR_SIZES
from calc.assignments.frame.part import (
    Demand,
    Part,
    demand_of,
    outermost,
    resisted_moment,
    tabled_effects,
    worst_effects,
)
from calc.rules.materials import bars_label
from calc.section.numerics import root
from calc.text import Text, _, round_significant
from calc.units import MM, MM2, N_MM, ONE
from calc.units import N as NEWTON
from calc.worksheet import Alternative, Check, Sheet, Value, maximum

_USUAL_COUNTS = range(3, 7)
_THINNEST_USUAL = 16
_ALTERNATIVES = 6


@dataclass(frozen=True, slots=True)
class Reinforced:
    part: Part
    bars: Bars
    demands: tuple[Demand, ...]
    """The tabled combinations, with the governing one."""
    governing: Demand
    in_plane: Check
    out_of_plane: Check

    @property
    def label(self) -> Text:
        return bars_label(
            self.bars.count.value, self.bars.diameter.value, self.part.materials.steel.row
        )


@dataclass(frozen=True, slots=True)
class _Needs:
    """What any arrangement of bars is tried against."""

    part: Part
    critical: list[Demand]
    N_max: Value
    A_s_min: Value
    A_s_req: Value


def reinforce(sheet: Sheet, part: Part, xi_R: Value) -> Reinforced:
    scope = f"reinforcement.{part.key}"
    tabled = tabled_effects(part)
    demands = {
        each: demand_of(sheet, part, each)
        for each in dict.fromkeys([*tabled, *worst_effects(part)])
    }
    critical = outermost(demands.values())

    def area_for(demand: Demand) -> float:
        trial = sheet.trial()
        return _required_area(trial, part, checks.design_forces(trial, part, demand), xi_R).value

    hungriest = max(critical, key=area_for)
    sheet.say(
        _("The combination that needs most steel is {name}.", name=checks.named(hungriest.effect))
    )
    forces = checks.design_forces(sheet, part, hungriest)
    A_s_req = _required_area(sheet, part, forces, xi_R)
    if A_s_req <= 0:
        sheet.say(_("The concrete alone carries these forces, so detailing rules set the bars."))
    heaviest = max(part.combined.effects[part.sections[-1]], key=lambda each: each.N)
    N_max = sheet.step(
        "N_max",
        part.combined.formula(heaviest, "N"),
        forces.N.unit,
        _("Greatest axial force in this part"),
    )
    needs = _Needs(part, critical, N_max, checks.least_area(sheet, part, N_max), A_s_req)

    bars = _choose_bars(sheet, needs)
    governing, _utilisation = checks.nearest_to_failure(part, bars, critical)
    if governing is not hungriest:
        sheet.say(
            _(
                "With these bars, the combination nearest to failure is {name}.",
                name=checks.named(governing.effect),
            )
        )
        is_new = governing.effect.combination.has_cranes != hungriest.effect.combination.has_cranes
        forces = checks.design_forces(sheet.scope(f"{scope}.governing"), part, governing, is_new)
    in_plane = checks.check_in_plane(sheet, part, bars, forces)
    out_of_plane = checks.check_out_of_plane(
        sheet.scope(f"{scope}.out_of_plane"), part, bars, N_max, part.sections[-1]
    )
    checks.check_detailing(sheet, part, bars, needs.A_s_min)

    listed = tuple(demands[each] for each in dict.fromkeys([*tabled, governing.effect]))
    result = Reinforced(part, bars, listed, governing, in_plane, out_of_plane)
    text = _("{bars} at each face", bars=result.label)
    sheet.outcome("bars", part.title, text, partial(_alternatives, sheet, needs, bars))
    return result


def _required_area(sheet: Sheet, part: Part, forces: DesignForces, xi_R: Value) -> Value:
    """Negative where the concrete alone is enough."""
    concrete, steel, a = part.materials.concrete, part.materials.steel, part.materials.a
    N, M_Ed = forces.N.to(NEWTON), forces.M_Ed
    title = _("{part}. Required area of steel at each face", part=part.title)
    x = sheet.step("x", N / (0.8 * concrete.f_cd * part.b), MM, _("Depth of the compression zone"))
    xi = sheet.step("xi", x / part.d, ONE, _("Relative depth of the compression zone"))
    if xi <= xi_R:
        sheet.say(
            _(
                "Since $ξ$ does not exceed {xi_R:eq}, the stretched bars yield: this is the case "
                "of large eccentricity.",
                xi_R=xi_R,
            )
        )
        lever = part.h / 2 - maximum(0.4 * x, a)
        return sheet.step(
            "A_s_req", (M_Ed.to(N_MM) - N * lever) / (steel.f_yd * (part.d - a)), MM2, title
        )

    sheet.say(
        _(
            "Since $ξ$ exceeds {xi_R:eq}, the far bars do not yield. For this case of small "
            "eccentricity the area is solved for by the deformation method.",
            xi_R=xi_R,
        )
    )

    def reserve(area: float) -> float:
        return resisted_moment(part.section(area), forces.N.value) - M_Ed.value

    # Bars that would carry both forces with no concrete at all.
    ample = 2 * (N + M_Ed.to(N_MM) / (part.d - a)).value / steel.f_yd.value
    short = reserve(1)
    area = 0 if short >= 0 else root(reserve, 1, ample, short, reserve(ample))
    return sheet.solved("A_s_req", area, MM2, title)


def _choose_bars(sheet: Sheet, needs: _Needs) -> Bars:
    """The count is suggested first, and the diameter for the count that is then taken."""
    inputs, steel = needs.part.inputs, needs.part.materials.steel
    usual_count, size = _lightest(sheet, needs, _USUAL_COUNTS)
    reason = _("The least steel that passes every check, in three to six bars of Ø16 or more.")
    count = sheet.choose("n_s", inputs.count, usual_count, reason)
    if count.value != usual_count:
        size = _lightest(sheet, needs, [int(count.value)])[1]
    reason = _("The thinnest from Ø16 that passes every check with this number of bars.")
    diameter = sheet.choose("diameter", inputs.diameter, size, reason)
    label = bars_label(count.value, diameter.value, steel.row)
    sheet.say(
        _(
            "{bars} are placed at each of the two faces that the moment stresses ({count:eq}).",
            bars=label,
            count=count,
        )
    )
    return checks.bars_of(sheet, count, diameter)


def _lightest(sheet: Sheet, needs: _Needs, counts: Iterable[int]) -> tuple[int, int]:
    """Where none passes, the heaviest that fits: its failed check shows how much is missing."""
    options = _by_area(counts)
    for count, size, _utilisation in _passing(sheet, needs, options):
        return count, size
    fitting = (each for each in reversed(options) if _tried(sheet, needs, *each)[0].ok)
    return next(fitting, options[0])


def _by_area(counts: Iterable[int]) -> list[tuple[int, int]]:
    sizes = [size for size in BAR_SIZES if size >= _THINNEST_USUAL]
    return sorted(product(counts, sizes), key=lambda each: each[0] * each[1] ** 2)


def _tried(sheet: Sheet, needs: _Needs, count: int, size: int) -> tuple[Sheet, Bars]:
    """A scratch sheet with the detailing checks of these bars."""
    trial = sheet.trial()
    bars = checks.bars_of(
        trial, trial.given("n_s", count, ONE, ""), trial.given("size", size, MM, "")
    )
    checks.check_detailing(trial, needs.part, bars, needs.A_s_min)
    return trial, bars


def _passing(
    sheet: Sheet, needs: _Needs, options: Iterable[tuple[int, int]]
) -> Iterator[tuple[int, int, float]]:
    """Each count and diameter that passes, with its utilisation in the frame's plane."""
    part = needs.part
    for count, size in options:
        if round_significant(count * math.pi * size**2 / 4) < needs.A_s_req.value:
            continue
        trial, bars = _tried(sheet, needs, count, size)
        if not trial.ok:
            continue
        utilisation = checks.nearest_to_failure(part, bars, needs.critical)[1]
        if (
            utilisation <= 1
            and checks.check_out_of_plane(trial, part, bars, needs.N_max, part.sections[-1]).ok
        ):
            yield count, size, utilisation


def _alternatives(sheet: Sheet, needs: _Needs, taken: Bars) -> tuple[Alternative, ...]:
    inputs, steel = needs.part.inputs, needs.part.materials.steel.row
    passing = _passing(sheet, needs, _by_area(_USUAL_COUNTS))
    return tuple(
        Alternative(
            bars_label(count, size, steel),
            {inputs.count.key: count, inputs.diameter.key: size},
            _(
                "{area} mm² at each face, utilisation {utilisation:.2f}",
                area=round(count * math.pi * size**2 / 4),
                utilisation=utilisation,
            ),
            current=(count, size) == (taken.count.value, taken.diameter.value),
        )
        for count, size, utilisation in islice(passing, _ALTERNATIVES)
    )
