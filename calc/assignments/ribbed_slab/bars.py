"""The main bars of a rib: the steel that its T-section needs, and the bars that provide it."""

import math
from dataclasses import dataclass
from functools import cache

from calc.assignments.ribbed_slab.choices import least_steel, refuse_unmade, sizes_made
from calc.assignments.ribbed_slab.model import Bars, Materials
from calc.norms import Norms
from calc.rules.bending import Tee, depth_limit, resistance, steel_for_tee
from calc.rules.materials import bars_area, bars_label, steel_values
from calc.rules.rounding import round_up
from calc.text import Text, _
from calc.units import MM, MM2, ONE
from calc.worksheet import Alternative, NumberField, Sheet, Value

_CLEAR_GAP = 25
_OFFERED_SIZES = 3


@dataclass(frozen=True, slots=True)
class BarFields:
    diameter: NumberField
    f_yd: NumberField
    rows: NumberField | None = None


@dataclass(frozen=True, slots=True)
class Beam:
    """A T-section before it is reinforced."""

    name: Text
    ribs: int
    b_eff: Value
    b_w: Value
    h: Value
    h_f: Value
    a: Value
    M_Ed: Value
    materials: Materials
    follows_code: bool
    M_also: Value | None = None
    """The moment of another load, which the bars must carry too."""


@dataclass(frozen=True, slots=True)
class _Attempt:
    rows: int
    diameter: float
    bars: Bars
    ok: bool


def reinforce(sheet: Sheet, beam: Beam, fields: BarFields, norms: Norms) -> Bars:
    steel = beam.materials.main_steel
    made = sizes_made(fields.diameter, steel, norms)

    @cache
    def attempt(rows: int, diameter: float) -> _Attempt:
        trial = sheet.trial()
        bars = _design(trial, beam, fields, rows, trial.given("bar", diameter, MM, ""), norms)
        return _Attempt(rows, diameter, bars, trial.ok)

    @cache
    def best(rows: int) -> _Attempt:
        """The smallest bars that serve, or else the strongest."""
        sizes = [size for size in made if _fit_below_flange(beam, rows, size)] or made[:1]
        f_yd = sheet.inputs.number(fields.f_yd.key) or norms.steel(steel).f_yd
        # No lever arm is longer than d, so thinner bars than this are not worth trying.
        least_area = beam.M_Ed.value * 1e6 / (f_yd * (beam.h.value - beam.a.value))
        for size in sizes:
            if beam.ribs * rows * math.pi * size**2 / 4 >= least_area and attempt(rows, size).ok:
                return attempt(rows, size)
        return max((attempt(rows, size) for size in sizes), key=lambda each: each.bars.M_Rd.value)

    rows = 1
    if fields.rows:
        needs_two = not best(1).ok and _fit_below_flange(beam, 2, made[0]) and best(2).ok
        rows = int(sheet.choose("bar_rows", fields.rows, 2 if needs_two else 1).value)
    diameter = sheet.choose("bar_diameter", fields.diameter, best(rows).diameter)
    refuse_unmade(fields.diameter, diameter, made, norms.steel(steel).label)
    if fields.rows and not _fit_below_flange(beam, rows, diameter.value):
        raise fields.rows.refuse(_("two rows of Ø{size:n} don't fit in the rib.", size=diameter))
    bars = _design(sheet, beam, fields, rows, diameter, norms)

    def alternatives() -> tuple[Alternative, ...]:
        offered = []
        for count in (1, 2) if fields.rows else (1,):
            sizes = made[made.index(best(count).diameter) :][:_OFFERED_SIZES]
            offered += [
                _offer(attempt(count, size), fields, (count, size) == (rows, diameter.value))
                for size in sizes
                if _fit_below_flange(beam, count, size) and attempt(count, size).ok
            ]
        return tuple(offered)

    label = _("{member}. Main bars", member=beam.name)
    sheet.outcome("bars", label, _label(bars), alternatives)
    return bars


def _design(
    sheet: Sheet, beam: Beam, fields: BarFields, rows: int, diameter: Value, norms: Norms
) -> Bars:
    concrete = beam.materials.concrete
    steel = steel_values(sheet, norms.steel(beam.materials.main_steel, diameter.value), fields.f_yd)
    sheet.say(
        _(
            "The main bars are of class {steel}, with {f_yd:eq} and {eps:eq}. The centre of the "
            "lowest bar lies {a:eq} above the soffit.",
            steel=steel.label,
            f_yd=steel.f_yd,
            eps=steel.eps_s0,
            a=beam.a,
        )
    )
    depth, pitch = beam.h - beam.a, _row_pitch(rows, diameter.value)
    if pitch:
        a_1 = sheet.given("a_1", pitch, MM, _("Distance between the rows"))
        sheet.say(_("The bars lie in two rows, {a_1:eq} apart.", a_1=a_1))
        depth -= a_1 / 2
    d = sheet.step("d", depth, MM, _("Effective depth"))
    tee = Tee(beam.b_eff, beam.b_w, beam.h_f, d)

    limit = depth_limit(sheet, concrete.eps_cu3, steel.eps_s0)
    deeper = _("Make the section deeper or take stronger concrete.")
    A_s_req = steel_for_tee(sheet, beam.M_Ed, tee, concrete.f_cd, steel.f_yd, limit, deeper)
    A_s_min = least_steel(sheet, beam.b_w, d, concrete, steel, beam.follows_code)
    A_c = beam.b_w * beam.h + (beam.b_eff - beam.b_w) * beam.h_f
    A_s_max = sheet.step("A_s_max", 0.04 * A_c, MM2, _("Greatest area of tension steel"))

    count = sheet.given("bar_count", beam.ribs * rows, ONE, _("Number of bars"), symbol="n_1")
    sheet.say(
        _(
            "We take {bars}, so that {count:eq}.",
            bars=bars_label(count.value, diameter.value, steel.row),
            count=count,
        )
    )
    A_s = bars_area(sheet, "A_s", count, diameter, _("Area of the bars"))
    # Past the limiting depth of the compression zone, more steel adds no strength.
    more = deeper if A_s_req is None else _("Take thicker bars, or make the rib deeper.")
    if A_s_req is not None:
        title = _("Sufficiency of the steel")
        sheet.check("steel_area", A_s_req, A_s, title, remedy=more)
    title = _("Least reinforcement")
    sheet.check("least_steel", A_s_min, A_s, title, remedy=more, kind="detailing")
    title, less = _("Greatest reinforcement"), _("Take thinner bars or a deeper rib.")
    sheet.check("most_steel", A_s, A_s_max, title, remedy=less, kind="detailing")

    found = resistance(sheet, A_s, tee, concrete.f_cd, steel.f_yd, limit)
    title = _("Strength in bending")
    sheet.check("moment", beam.M_Ed, found.M_Rd, title, remedy=more)
    if beam.M_also is not None:
        title = _("Strength under the trapezoidal load")
        sheet.check("true_moment", beam.M_also, found.M_Rd, title, remedy=more)
    return Bars(tee, steel, limit, count, diameter, rows, pitch, A_s, found.x, found.M_Rd)


def _row_pitch(rows: int, diameter: float) -> float:
    return round_up(diameter + max(diameter, _CLEAR_GAP), 5) if rows > 1 else 0


def _fit_below_flange(beam: Beam, rows: int, diameter: float) -> bool:
    top = beam.a.value + _row_pitch(rows, diameter) + diameter / 2
    return top <= beam.h.value - beam.h_f.value


def _label(bars: Bars) -> Text:
    label = bars_label(bars.count.value, bars.diameter.value, bars.steel.row)
    return _("{bars} in two rows", bars=label) if bars.rows > 1 else label


def _offer(attempt: _Attempt, fields: BarFields, current: bool) -> Alternative:
    inputs: dict[str, object] = {fields.diameter.key: attempt.diameter}
    if fields.rows:
        inputs[fields.rows.key] = attempt.rows
    detail = Text.of("{A_s:eq}; {M_Rd:eq}", A_s=attempt.bars.A_s, M_Rd=attempt.bars.M_Rd)
    return Alternative(_label(attempt.bars), inputs, detail, current=current)
