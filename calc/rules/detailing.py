"""Cover, welding and anchorage. Sizes are in mm and strengths in MPa."""

from dataclasses import dataclass
from typing import ClassVar

from calc.norms import Norms
from calc.text import Words, _
from calc.units import KN, MM, MPA, N
from calc.worksheet import Expr, Number, Sheet, Value, maximum


@dataclass(frozen=True, slots=True)
class Exposure:
    """The cover for durability of a factory-made slab, and the widest crack, in mm."""

    TABLE: ClassVar[str] = "exposure"
    name: str
    cover: float
    crack_width: float


@dataclass(frozen=True, slots=True)
class WeldPair:
    TABLE: ClassVar[str] = "welding"
    main_up_to: float
    thinnest: float


def thinnest_weldable(main: float, norms: Norms) -> float:
    """The thinnest bar that may be welded across a main bar of this diameter."""
    return next(row.thinnest for row in norms.rows(WeldPair) if main <= row.main_up_to)


def nominal_cover(diameter: Expr, c_min_dur: Value, delta_c: Value) -> Expr:
    return maximum(diameter, c_min_dur, 10) + delta_c


def bond_length(
    sheet: Sheet, name: str, diameter: Value, stress: Expr, f_bd: Value, title: Words
) -> Value:
    """The straight length over which bond builds up this stress in a bar."""
    return sheet.step(name, maximum(diameter * stress / (4 * f_bd), 10 * diameter, 100), MM, title)


def bond_strength(sheet: Sheet, f_ctd: Value) -> Value:
    return sheet.step("f_bd", 2.25 * f_ctd, MPA, _("Bond strength"))


def fillet_welds(sheet: Sheet, k_f: Value, length: Value, f_wd: Value) -> Value:
    """What two fillet welds carry, each with the leg `k_f`."""
    force = Number(2) * 0.7 * k_f * (length - 10) * f_wd
    return sheet.step("F_Rd", force, KN, _("Resistance of the two welds"), computed_in=N)
