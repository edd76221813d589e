"""Snow and wind, for the town and the return period."""

from collections.abc import Sequence
from itertools import pairwise

from calc.assignments.frame import fields
from calc.assignments.frame.figures.loads import wind_scheme
from calc.assignments.frame.model import ColumnLoads, Frame, LoadCase, PointLoad
from calc.assignments.frame.tables import LECTURES, SnowFactor, WindFactor
from calc.norms import Norms
from calc.rules.sources import DBN_LOADS
from calc.text import _
from calc.units import KN, KN_M, KN_PER_M, KPA, ONE, M
from calc.worksheet import Clause, Expr, Number, NumberField, Sheet, Value, maximum

_MOUNTAINS_FROM_M = 500
_TOWN_HEIGHT_FACTORS = ((0, 1.6), (16, 1.6), (20, 1.75), (30, 2.0))
"""Height in m and C_h: all that the lectures' text tells of their graph."""
_FOR_THE_TOWN = _("From the table of towns.")


def snow_case(sheet: Sheet, frame: Frame, altitude: Value, norms: Norms) -> LoadCase:
    sheet, task = sheet.scope("snow"), frame.layout.task
    sheet.heading(_("Snow load"))
    S_0 = sheet.take("S_0", fields.SNOW, task.town.snow / 1000, _FOR_THE_TOWN, origin="table")
    mu, C_e = sheet.take("mu", fields.MU), sheet.take("C_e", fields.C_E)
    sheet.say(
        _(
            "The characteristic snow load at the site ({town}) is {S_0:eq} {source}. Snow is "
            "taken to lie evenly on all spans, with the shape factor {mu:eq} and the factor for "
            "operating conditions {C_e:eq}.",
            town=task.town.label,
            S_0=S_0,
            source=sheet.cite(DBN_LOADS),
            mu=mu,
            C_e=C_e,
        )
    )
    gamma_fm = _load_factor(sheet, task.T, norms.rows(SnowFactor), "2.2")
    C_alt = _altitude_factor(sheet, altitude, 1.4 * altitude / 1000 + 0.3)
    S_m = sheet.step("S_m", gamma_fm * S_0 * mu * C_e * C_alt, KPA, _("Ultimate design snow load"))
    N_sn = sheet.step("N_sn", S_m * task.B * task.L / 2, KN, _("Reaction of one girder under snow"))

    outer = frame.columns[0]
    assert outer.e_2 is not None
    sheet.say(_("It acts where the roof’s weight does, and so bends the outer columns alone."))
    M_t = sheet.step("M_t", N_sn * outer.e_1.to(M), KN_M, _("Moment at the top of the column"))
    M_s = sheet.step("M_s", -N_sn * outer.e_2.to(M), KN_M, _("Moment at the corbel"))
    loads = {0: ColumnLoads(PointLoad(N_sn, M_t), PointLoad(moment=M_s))}
    if frame.spans > 1:
        loads[1] = ColumnLoads(PointLoad(2 * N_sn))
    return LoadCase("snow", _("Snow"), "snow", loads, symmetric=True)


def wind_cases(sheet: Sheet, frame: Frame, altitude: Value, norms: Norms) -> list[LoadCase]:
    sheet, layout, task = sheet.scope("wind"), frame.layout, frame.layout.task
    sheet.heading(_("Wind load"))
    W_0 = sheet.take("W_0", fields.WIND, task.town.wind / 1000, _FOR_THE_TOWN, origin="table")
    h_p = sheet.take("h_p", fields.PARAPET)
    roof = maximum(layout.h_g, h_p)
    C_h = _height_factor(sheet, "C_h", fields.C_H, task.H_0.value)
    C_h_r = _height_factor(sheet, "C_h_r", fields.C_H_ROOF, (task.H_0 + roof).value)
    C_rel, C_d = sheet.take("C_rel", fields.C_REL), sheet.take("C_d", fields.C_D)
    C_dir = sheet.given("C_dir", 1, ONE, _("Direction factor"))
    pressure = sheet.given("C_aer_1", 0.8, ONE, _("Aerodynamic factor of the windward wall"))
    suction = sheet.given("C_aer_2", 0.6, ONE, _("Aerodynamic factor of the leeward wall"))
    sheet.say(
        _(
            "The characteristic wind pressure at the site is {W_0:eq} {source}. The wind presses "
            "on one wall, {pressure:eq}, and sucks at the other, {suction:eq}, both in the same "
            "direction. The height factor is {C_h:eq} at the top of the columns, and is kept all "
            "the way down; at the top of the roof it is {C_h_r:eq}. The factors for relief, "
            "direction and dynamics are {C_rel:eq}, {C_dir:eq} and {C_d:eq}.",
            W_0=W_0,
            source=sheet.cite(DBN_LOADS),
            pressure=pressure,
            suction=suction,
            C_h=C_h,
            C_h_r=C_h_r,
            C_rel=C_rel,
            C_dir=C_dir,
            C_d=C_d,
        )
    )
    gamma_fm = _load_factor(sheet, task.T, norms.rows(WindFactor), "2.4")
    C_alt = _altitude_factor(sheet, altitude, 4 * altitude / 1000 - 1)

    def on_wall(C_aer: Value) -> Expr:
        return gamma_fm * W_0 * C_aer * C_h * C_alt * C_rel * C_dir * C_d

    W_1 = sheet.step(
        "W_windward",
        on_wall(pressure),
        KPA,
        _("Design pressure on the windward wall"),
        symbol="W_m,1",
    )
    W_2 = sheet.step(
        "W_leeward", on_wall(suction), KPA, _("Design suction at the leeward wall"), symbol="W_m,2"
    )
    w_1 = sheet.step("w_1", W_1 * task.B, KN_PER_M, _("Load on the windward column"))
    w_2 = sheet.step("w_2", W_2 * task.B, KN_PER_M, _("Load on the leeward column"))
    h_roof = sheet.step("h_roof", roof, M, _("Height of the building above the columns"))
    W = sheet.step(
        "W",
        (w_1 + w_2) * (C_h + C_h_r) / (2 * C_h) * h_roof,
        KN,
        _("Wind above the columns, as a force at their top"),
    )
    sheet.figure(
        "scheme",
        _("Design scheme of the frame under wind from the left"),
        lambda: wind_scheme(frame, w_1, w_2, W),
        intro=_("The wind may blow from either side; figure {number} shows one of them."),
    )
    last = frame.spans
    from_left = {0: ColumnLoads(wind=w_1), last: ColumnLoads(wind=w_2)}
    from_right = {0: ColumnLoads(wind=-w_2), last: ColumnLoads(wind=-w_1)}
    return [
        LoadCase("wind_left", _("Wind from the left"), "wind", from_left, roof_force=W),
        LoadCase(
            "wind_right", _("Wind from the right"), "wind", from_right, roof_force=-W, mirrors=True
        ),
    ]


def _between(points: Sequence[tuple[float, float]], x: Expr) -> Expr:
    """Linear interpolation, level beyond the last point."""
    for (x_1, y_1), (x_2, y_2) in pairwise(points):
        if x <= x_2:
            return y_1 + (Number(y_2) - y_1) * (x - x_1) / (Number(x_2) - x_1)
    return Number(points[-1][1])


def _load_factor(
    sheet: Sheet, T: Value, rows: Sequence[SnowFactor | WindFactor], table: str
) -> Value:
    factors = {row.years: row.factor for row in rows}
    title = _("Load factor for a return period of {T:eq}", T=T)
    place = _("table {table}", table=table)
    if T.value not in factors:
        formula = _between(sorted(factors.items()), T)
        return sheet.step("gamma_fm", formula, ONE, title, clause=Clause(LECTURES, place))
    gamma_fm = sheet.given("gamma_fm", factors[T.value], ONE, title, origin="table")
    sheet.say(
        _(
            "For a return period of {T:eq} the load factor is {gamma_fm:eq} {source}.",
            T=T,
            gamma_fm=gamma_fm,
            source=sheet.cite(LECTURES, place),
        )
    )
    return gamma_fm


def _altitude_factor(sheet: Sheet, altitude: Value, in_mountains: Expr) -> Value:
    title = _("Factor for the altitude of {altitude:eq}", altitude=altitude)
    if altitude > _MOUNTAINS_FROM_M:
        return sheet.step("C_alt", in_mountains, ONE, title)
    C_alt = sheet.given("C_alt", 1, ONE, title)
    sheet.say(_("The site lies no higher than 500 m above sea level, so {C_alt:eq}.", C_alt=C_alt))
    return C_alt


def _height_factor(sheet: Sheet, name: str, field: NumberField, height: float) -> Value:
    reason = _(
        "For {height} m in a town: 1.6 up to 16 m, 1.75 at 20 m and 2.0 at 30 m. Open country "
        "needs more.",
        height=round(height, 2),
    )
    factor = round(_between(_TOWN_HEIGHT_FACTORS, Number(height)).value, 3)
    return sheet.take(name, field, factor, reason, origin="table")
