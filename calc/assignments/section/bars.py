"""Layers of bars: read from the input, or picked for a required area."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calc.assignments.section import inputs
from calc.assignments.section.outline import Outline
from calc.norms import Norms, Steel
from calc.rules.materials import bars_area
from calc.text import Text, _
from calc.units import MM, MM2, ONE
from calc.worksheet import Sheet, Value
from calc.worksheet.fields import RowData

LEAST_COVER = 10
LEAST_GAP = 20
_USUAL_COVER = 15
_WIDEST_PITCH = 400
_SMALLEST_MAIN_BAR = 10
_COST_OF_A_BAR = 0.02
"""As a share of the area: of two near choices, the one with fewer bars wins."""


@dataclass(frozen=True, slots=True)
class Bars:
    """One layer. `count` and `diameter` are None where it is given by its area."""

    area: Value
    depth: float
    count: Value | None = None
    diameter: Value | None = None

    @property
    def label(self) -> Text:
        if self.count is None or self.diameter is None:
            return Text.of("{area} {unit}", area=self.area.value, unit=MM2)
        return Text.of("{count}Ø{size}", count=self.count.value, size=self.diameter.value)


def steel_row(norms: Norms, name: str, rows: Sequence[RowData]) -> Steel:
    """The class's values for the thickest bar, which are the lowest."""
    made_in = norms.diameters(name)
    diameters = {i: row["diameter_mm"] for i, row in enumerate(rows) if "diameter_mm" in row}
    for index, diameter in diameters.items():
        if diameter not in made_in:
            cause = _(
                "Class {steel} is made in Ø{least} to Ø{most}.",
                steel=norms.steel(name).label,
                least=made_in[0],
                most=made_in[-1],
            )
            raise inputs.BARS.refuse_cell(index, "diameter_mm", cause)
    return norms.steel(name, max(diameters.values(), default=None))


def read_bars(sheet: Sheet, rows: Sequence[RowData], outline: Outline) -> tuple[Bars, ...]:
    layers = tuple(_read_layer(sheet, index, row, outline) for index, row in enumerate(rows))
    if sum(layer.area.value for layer in layers) >= outline.zone(outline.height)[0]:
        raise inputs.BARS.refuse(_("the steel takes up more than the whole section."))
    return layers


def pick_bars(
    area: float, depth: float, outline: Outline, diameters: Sequence[float]
) -> tuple[RowData, ...]:
    """The lightest bars with this area and centroid: in one row, else in two, else as an area."""
    sizes = [size for size in diameters if size >= min(_SMALLEST_MAIN_BAR, diameters[-1])]
    for offsets in ((0.0,), (-0.5, 0.5)):
        fitting = []
        for size in sizes:
            gap, cover = max(size, LEAST_GAP), max(size, _USUAL_COVER)
            levels = [round(depth + offset * (size + gap), 3) for offset in offsets]
            top, bottom = levels[0] - size / 2 - cover, levels[-1] + size / 2 + cover
            if top < 0 or bottom > outline.height:
                continue
            width = min(map(outline.width_at, (top, *levels, bottom)))
            fewest = max(math.ceil(width / _WIDEST_PITCH), 2 if width >= 150 else 1)
            count = max(math.ceil(area / len(levels) / _bar_area(size)), fewest)
            if count * size + (count - 1) * gap + 2 * cover <= width and count <= inputs.MOST_BARS:
                cost = count * _bar_area(size) * (1 + _COST_OF_A_BAR * count)
                fitting.append((cost, count, size, levels))
        if fitting:
            _cost, count, size, levels = min(fitting)
            return tuple({"count": count, "diameter_mm": size, "depth_mm": y} for y in levels)
    return ({"depth_mm": round(depth, 3), "area_mm2": math.ceil(area)},)


def row_area(row: RowData) -> float:
    if "count" in row and "diameter_mm" in row:
        return float(row["count"] * _bar_area(row["diameter_mm"]))
    return float(row["area_mm2"])


def _read_layer(sheet: Sheet, index: int, row: RowData, outline: Outline) -> Bars:
    depth, number = row["depth_mm"], index + 1
    has_bars = "count" in row and "diameter_mm" in row
    if not has_bars and "area_mm2" not in row:
        cause = _("Give the number and diameter of the bars, or their area.")
        raise inputs.BARS.refuse_cell(index, "diameter_mm" if "count" in row else "count", cause)
    radius = row.get("diameter_mm", 2) / 2
    if not radius <= depth <= outline.height - radius:
        cause = _("The bars lie outside the section, which is {h} mm high.", h=outline.height)
        raise inputs.BARS.refuse_cell(index, "depth_mm", cause)
    title = _("Area of layer {number}", number=number)
    if not has_bars:
        return Bars(sheet.show(sheet.given(f"A_s{number}", row["area_mm2"], MM2, title)), depth)

    width, area = outline.width_at(depth), row_area(row)
    if row["count"] * row["diameter_mm"] > width:
        cause = _("The bars don't fit side by side in a width of {width:.0f} mm.", width=width)
        raise inputs.BARS.refuse_cell(index, "count", cause)
    if not math.isclose(row.get("area_mm2", area), area, rel_tol=0.01):
        cause = _("These bars have {area:.0f} mm². Clear either the area or the bars.", area=area)
        raise inputs.BARS.refuse_cell(index, "area_mm2", cause)
    count = sheet.given(f"n_{number}", row["count"], ONE, _("Number of bars"))
    diameter = sheet.given(
        f"diameter_{number}", row["diameter_mm"], MM, _("Diameter"), symbol=f"Ø_{number}"
    )
    return Bars(bars_area(sheet, f"A_s{number}", count, diameter, title), depth, count, diameter)


def _bar_area(diameter: float) -> float:
    return math.pi * diameter**2 / 4
