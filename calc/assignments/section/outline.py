"""The concrete's outline, from a named shape or from the student's own trapezoids."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calc.assignments.section import inputs
from calc.assignments.section.words import listed
from calc.rules.rounding import round_nearest
from calc.section import Band, stack
from calc.text import _
from calc.units import MM, MM2
from calc.worksheet import Column, NumberField, Row, Sheet, Value

_TELLING_INPUTS = (
    ("outline", (inputs.OUTLINE,)),
    ("i-section", (inputs.LOWER_FLANGE_WIDTH, inputs.LOWER_FLANGE_DEPTH)),
    ("tee", (inputs.FLANGE_WIDTH, inputs.FLANGE_DEPTH)),
    ("trapezoid", (inputs.TOP_WIDTH, inputs.BOTTOM_WIDTH)),
)


@dataclass(frozen=True, slots=True)
class Outline:
    shape: str
    bands: tuple[Band, ...]
    sizes: Mapping[str, Value]
    """A named shape's sizes, by their inputs' keys."""
    A_c: Value
    y_0: Value

    @property
    def height(self) -> float:
        return self.bands[-1].bottom

    @property
    def widest(self) -> float:
        return max(max(band.top_width, band.bottom_width) for band in self.bands)

    def width_at(self, depth: float) -> float:
        """The narrower width, where the outline steps at this depth."""
        return min(band.width_at(depth) for band in self.bands if band.top <= depth <= band.bottom)

    def zone(self, reach: float, *, from_bottom: bool = False) -> tuple[float, float]:
        """The area within `reach` of a face, and its centroid's distance from that face."""
        top, bottom = (self.height - reach, self.height) if from_bottom else (0, reach)
        cuts = [(band, max(band.top, top), min(band.bottom, bottom)) for band in self.bands]
        parts = [Band(a, b, band.width_at(a), band.width_at(b)) for band, a, b in cuts if a < b]
        if not any(part.area for part in parts):
            return 0, 0
        area, centroid = _area_and_centroid(parts)
        return area, self.height - centroid if from_bottom else centroid


def read_outline(sheet: Sheet) -> Outline:
    implied = (
        shape for shape, fields in _TELLING_INPUTS if any(f.key in sheet.inputs for f in fields)
    )
    shape = sheet.ask(inputs.SHAPE, next(implied, "rectangle"))
    bands, sizes = (_own_outline(sheet), {}) if shape == "outline" else _named_shape(sheet, shape)
    area, centroid = _area_and_centroid(bands)
    A_c = sheet.solved("A_c", area, MM2, _("Area of the concrete"), shown=False)
    y_0 = sheet.solved("y_0", centroid, MM, _("Depth of the centroid"), shown=False)
    sheet.say(
        _(
            "The concrete has the area {A_c:eq}, and its centroid lies {y_0:eq} below the top.",
            A_c=A_c,
            y_0=y_0,
        )
    )
    return Outline(shape, bands, sizes, A_c, y_0)


def _area_and_centroid(bands: Sequence[Band]) -> tuple[float, float]:
    area = sum(band.area for band in bands)
    return area, sum(band.area * band.centroid for band in bands) / area


def _own_outline(sheet: Sheet) -> tuple[Band, ...]:
    rows = [(row["top"], row["bottom"], row["height"]) for row in sheet.ask(inputs.OUTLINE)]
    for index, (top, bottom, _height) in enumerate(rows):
        joints = ((top, "top", index > 0), (bottom, "bottom", index < len(rows) - 1))
        for width, column, is_inside in joints:
            if width < 5 and (is_inside or max(top, bottom) < 20):
                cause = _("This is too narrow. Only the top or the bottom may come to a point.")
                raise inputs.OUTLINE.refuse_cell(index, column, cause)
    bands = stack(rows)
    low, high = inputs.HEIGHT.low, inputs.HEIGHT.high
    if not low <= bands[-1].bottom <= high:
        cause = _("the heights must add up to between {low} and {high} mm.", low=low, high=high)
        raise inputs.OUTLINE.refuse(cause)
    sheet.table(
        "outline",
        _("Outline of the section, mm"),
        [Column(_("Part"), 0.6), *(Column(column.label) for column in inputs.OUTLINE.columns)],
        (Row((index, *row)) for index, row in enumerate(rows, 1)),
        intro=_("The section is symmetric. Table {number} gives its parts from the top down."),
    )
    return bands


def _named_shape(sheet: Sheet, shape: str) -> tuple[tuple[Band, ...], dict[str, Value]]:
    sizes: dict[str, Value] = {}

    def size(asked: NumberField, suggested: float) -> float:
        suggested = min(max(suggested, asked.low), asked.high)
        sizes[asked.key] = sheet.take(asked.key.removesuffix("_mm"), asked, suggested)
        return sizes[asked.key].value

    def flange(width: NumberField, depth: NumberField, webs: int) -> Sequence[float]:
        b_f = size(width, webs * b)
        if b_f < b:
            raise width.refuse(_("it must be at least the web's width, {b} mm.", b=b))
        return b_f, b_f, size(depth, round_nearest(h / 6, 10))

    h = size(inputs.HEIGHT, 500)
    rows: list[Sequence[float]]
    if shape == "trapezoid":
        rows = [(size(inputs.TOP_WIDTH, 300), size(inputs.BOTTOM_WIDTH, 200), h)]
    else:
        b = size(inputs.WIDTH, 250 if shape == "rectangle" else 200)
        rows = [] if shape == "rectangle" else [flange(inputs.FLANGE_WIDTH, inputs.FLANGE_DEPTH, 3)]
        if shape == "i-section":
            rows.append(flange(inputs.LOWER_FLANGE_WIDTH, inputs.LOWER_FLANGE_DEPTH, 2))
        web = h - sum(row[2] for row in rows)
        if web < 1:
            raise inputs.HEIGHT.refuse(_("it must exceed the thickness of the flanges."))
        rows.insert(1, (b, b, web))
    kinds = {
        "rectangle": _("The section is a rectangle with {sizes:; }."),
        "tee": _("The member has a T-section with {sizes:; }."),
        "i-section": _("The member has an I-section with {sizes:; }."),
        "trapezoid": _("The section is a trapezoid with {sizes:; }."),
    }
    sheet.say(kinds[shape].given(sizes=listed(*sizes.values())))
    return stack(rows), sizes
