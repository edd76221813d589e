"""One stepped column: its reactions when its top is held, and its forces as a cantilever."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

from calc.assignments.frame.model import Column, ColumnLoads, Layout
from calc.text import Text, _
from calc.units import KN_PER_M, KPA, M4, ONE, M
from calc.worksheet import Expr, Number, Sheet, Value, total


@dataclass(frozen=True, slots=True)
class Levels:
    """What all columns share."""

    layout: Layout
    alpha: Value
    z_r: Value
    """The head of the rail, below the top of the column."""
    tau: Value
    eta: Value


@dataclass(frozen=True, slots=True)
class Stiffness:
    K: Value
    K_br: Value | None
    """The branches' bending between struts. A solid column has none."""
    R_Delta: Value


class Past(IntEnum):
    """The last loading point above a section."""

    TOP = 0
    RAIL = 1
    STEP = 2
    WALL = 3


class Station(NamedTuple):
    depth: Expr | None
    """Below the top of the column. None at the top itself."""
    past: Past


def levels_of(sheet: Sheet, layout: Layout) -> Levels:
    alpha = sheet.step("alpha", layout.H_t / layout.H, ONE, _("Relative height of the upper part"))
    z_r = sheet.step(
        "z_r",
        layout.H_t - layout.h_cb - layout.h_r,
        M,
        _("Head of the rail below the top of the column"),
    )
    tau = sheet.step("tau", z_r / layout.H, ONE, _("Relative depth of the head of the rail"))
    eta = sheet.step(
        "eta", (layout.z_w + layout.h_f) / layout.H, ONE, _("Relative height of the lintel panel")
    )
    return Levels(layout, alpha, z_r, tau, eta)


def stiffness_of(sheet: Sheet, column: Column, number: int, levels: Levels, E: Value) -> Stiffness:
    def titled(quantity: Text) -> Text:
        return Text.of("{column}. {quantity}", column=column.title, quantity=quantity)

    b, h_t, h_b, alpha = column.b.to(M), column.h_t.to(M), column.h_b.to(M), levels.alpha
    I_t = sheet.step("I_t", b * h_t**3 / 12, M4, titled(_("Moment of inertia of the upper part")))
    lower, K_br = titled(_("Moment of inertia of the lower part")), None
    if column.branches:
        h_br, n = column.branches.depth.to(M), column.branches.panels
        I_b = sheet.step("I_b", b * h_br * (h_b - h_br) ** 2 / 2, M4, lower)
        I_br = sheet.step("I_br", b * h_br**3 / 12, M4, titled(_("Moment of inertia of a branch")))
        K_br = sheet.step(
            "K_br",
            (1 - alpha) ** 3 * I_b / (8 * n**2 * I_br),
            ONE,
            titled(_("Allowance for the bending of the branches between struts")),
        )
    else:
        I_b = sheet.step("I_b", b * h_b**3 / 12, M4, lower)
    K = sheet.step("K", alpha**3 * (I_b / I_t - 1), ONE, titled(_("Allowance for the step")))
    R_Delta = sheet.step(
        "R_Delta",
        3 * E.to(KPA) * I_b / (levels.layout.H**3 * _flexibility(K, K_br)),
        KN_PER_M,
        titled(_("Reaction to a unit sway")),
        symbol=f"R_Δ,{number}",
    )
    return Stiffness(K, K_br, R_Delta)


def held_reaction(loads: ColumnLoads, stiffness: Stiffness, levels: Levels) -> Expr | None:
    """The force that keeps the top in place. None where nothing bends the column."""
    K, K_br = stiffness.K, stiffness.K_br
    k = _flexibility(K, K_br)
    H, alpha, tau, eta = levels.layout.H, levels.alpha, levels.tau, levels.eta
    moments, reactions = [], []
    if loads.top.moment:
        moments.append(loads.top.moment * (1 + K / alpha))
    if loads.step.moment:
        moments.append(loads.step.moment * (1 - alpha**2))
    if loads.wall.moment:
        moments.append(loads.wall.moment * eta * (2 - eta))
    if moments:
        reactions.append(3 * total(moments) / (2 * H * k))
    if loads.side:
        lower = (1 - tau) ** 2 * (1 + 0.5 * tau)
        share = lower + K * (1 - tau / alpha) ** 2 * (1 + 0.5 * tau / alpha)
        reactions.append(loads.side * (share + K_br if K_br else share) / k)
    if loads.wind:
        share = 1 + alpha * K
        if K_br:
            share += 4 * (1 + alpha) * K_br / 3
        reactions.append(3 * loads.wind * H * share / (8 * k))
    return -total(reactions) if reactions else None


def sections(levels: Levels) -> dict[int, Station]:
    layout = levels.layout
    return {
        1: Station(None, Past.TOP),
        2: Station(layout.H_t, Past.RAIL),
        3: Station(layout.H_t, Past.STEP),
        4: Station(layout.H, Past.WALL),
        5: Station(levels.z_r, Past.TOP),
    }


def forces_at(
    station: Station, loads: ColumnLoads, reaction: Expr | None, levels: Levels
) -> tuple[Expr | None, Expr | None, Expr | None]:
    """M, N and V from all that acts above the station. None stands for no force."""
    z, past, layout = station.depth, station.past, levels.layout
    points = [loads.top, loads.step, loads.wall][: max(past, 1)]
    moments = [each.moment for each in points]
    axial = [each.force for each in points]
    shear = [reaction]
    if z:
        moments.append(reaction and reaction * z)
        axial.append(_share(loads.upper_weight, z / layout.H_t))
        axial.append(_share(loads.lower_weight, (z - layout.H_t) / layout.H_b))
        if loads.side and past >= Past.RAIL:
            moments.append(loads.side * (z - levels.z_r))
            shear.append(loads.side)
        if loads.wind:
            moments.append(loads.wind * z**2 / 2)
            shear.append(loads.wind * z)
    return _sum(moments), _sum(axial), _sum(shear)


def diagram(
    loads: ColumnLoads, reaction: Expr | None, levels: Levels
) -> list[tuple[float, float, float, float]]:
    """The level above the floor with M, N and V, from the top down."""
    layout = levels.layout
    H, H_t = layout.H.value, layout.H_t.value
    corners = (0, levels.z_r.value, H_t, (layout.task.H_0 - layout.z_w).value, H)
    points = []
    for past in Past:
        start, end = corners[past], corners[past + 1]
        for index in range(7):
            z = start + (end - start) * index / 6
            forces = forces_at(Station(Number(z), past), loads, reaction, levels)
            M_z, N_z, V_z = (each.value if each else 0.0 for each in forces)
            points.append((layout.task.H_0.value - z, M_z, N_z, V_z))
    return points


def _flexibility(K: Value, K_br: Value | None) -> Expr:
    """Against that of a plain cantilever with the lower part's section."""
    return 1 + K + K_br if K_br else 1 + K


def _share(weight: Expr | None, share: Expr) -> Expr | None:
    """The part of a weight that lies above a section."""
    if weight is None or share < 0.01:
        return None
    return weight if share > 0.99 else weight * share


def _sum(terms: Iterable[Expr | None]) -> Expr | None:
    present = [each for each in terms if each]
    return total(present) if present else None
