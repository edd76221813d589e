"""Bars at an even spacing in the slab."""

from collections.abc import Callable, Sequence
from itertools import product

from calc.assignments.composite_floor.model import Bars, Materials, Slab
from calc.assignments.composite_floor.search import Pair, passing_pair
from calc.assignments.composite_floor.sources import standard
from calc.text import Text, _
from calc.units import KN_M, MM, MM2, N_MM
from calc.worksheet import PI, NumberField, Sheet, Value, minimum

_SPACINGS = (200, 150, 125, 100)


def suggest_bars(
    sheet: Sheet,
    materials: Materials,
    fields: Sequence[NumberField],
    least_area: float,
    design: Callable[[Sheet, Pair], object],
) -> Pair:
    """The lightest diameter and spacing that pass. None with less than `least_area` can."""

    def area(layout: Pair) -> float:
        return 250 * PI.value * layout[0] ** 2 / layout[1]

    options: tuple[Sequence[float], Sequence[float]] = (materials.diameters, _SPACINGS)
    *lighter, heaviest = sorted(product(*options), key=area)
    layouts = [*(each for each in lighter if area(each) >= least_area), heaviest]
    return passing_pair(sheet, fields, layouts, options, design)


def place_bars(
    sheet: Sheet,
    materials: Materials,
    fields: Sequence[NumberField],
    suggested: Pair,
    sentence: Text,
    symbol: str = "A_s",
) -> Bars:
    """The bars of these two fields, introduced by a `sentence` that names them as `{bars}`."""
    diameter = sheet.choose("diameter", fields[0], suggested[0])
    spacing = sheet.choose("spacing", fields[1], suggested[1])
    if diameter.value not in materials.diameters:
        raise fields[0].refuse(
            _(
                "class {name} is made in {sizes:; } mm.",
                name=materials.bars.label,
                sizes=materials.diameters,
            )
        )
    sheet.say(sentence.given(bars=bars_text(diameter, spacing, materials), c=materials.cover))
    area = sheet.step(
        "A_s",
        PI * diameter**2 * materials.deck.b / (4 * spacing),
        MM2,
        _("Area of the bars in a metre"),
        symbol=symbol,
    )
    return Bars(diameter, spacing, area)


def bars_text(diameter: Value, spacing: Value, materials: Materials) -> Text:
    return _(
        "Ø{diameter:n} {name} at {spacing}",
        diameter=diameter,
        name=materials.bars.label,
        spacing=spacing,
    )


def check_spacing(sheet: Sheet, bars: Bars, slab: Slab) -> None:
    s_max = sheet.step(
        "s_max",
        minimum(2 * slab.h, 350),
        MM,
        _("Widest spacing of the bars"),
        clause=standard("9.1.5"),
    )
    sheet.check(
        "spacing_limit",
        bars.spacing,
        s_max,
        bars.spacing.title,
        remedy=_("Set the bars closer."),
        kind="detailing",
    )


def bar_moment(
    sheet: Sheet, materials: Materials, bars: Bars, width: Value, d: Value, title: Text, symbol: str
) -> Value:
    """The plastic moment of the bars against concrete of this width, as far as they yield."""
    f_cd, eps_cu3 = materials.concrete.f_cd, materials.concrete.eps_cu3
    deepest = 0.8 * d * eps_cu3 / (eps_cu3 + materials.bars.eps_s0)
    x_R = sheet.step("x_R", deepest, MM, _("Deepest stress block at which the bars yield"))
    balanced = bars.area * materials.bars.f_yd / (0.85 * f_cd * width)
    x = sheet.step("x_pl", minimum(balanced, x_R), MM, _("Depth of the compressed concrete"))
    return sheet.step(
        "M_Rd",
        0.85 * f_cd * width * x * (d - 0.5 * x),
        KN_M,
        title,
        computed_in=N_MM,
        symbol=symbol,
    )
