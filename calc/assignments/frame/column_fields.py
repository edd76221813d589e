"""The inputs that the outer and the middle columns each have."""

from dataclasses import dataclass

from calc.assignments.frame.fields import number
from calc.text import Text, _
from calc.units import MM
from calc.worksheet import NumberField

BAR_COUNTS = (2, 3, 4, 5, 6, 7, 8)
BAR_SIZES = (12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40)


@dataclass(frozen=True, slots=True)
class BarFields:
    count: NumberField
    diameter: NumberField


@dataclass(frozen=True, slots=True)
class ColumnFields:
    key: str
    title: Text
    width: NumberField
    upper_depth: NumberField
    lower_depth: NumberField
    branch_depth: NumberField
    panels: NumberField
    upper_bars: BarFields
    lower_bars: BarFields

    @property
    def sizes(self) -> tuple[NumberField, ...]:
        return self.width, self.upper_depth, self.lower_depth, self.branch_depth, self.panels

    @property
    def bars(self) -> tuple[NumberField, ...]:
        upper, lower = self.upper_bars, self.lower_bars
        return upper.count, upper.diameter, lower.count, lower.diameter


def _bar_fields(prefix: str, count: Text, diameter: Text) -> BarFields:
    return BarFields(
        number(f"{prefix}_bar_count", count, "n_s", (2, 8), among=BAR_COUNTS),
        number(f"{prefix}_bar_diameter_mm", diameter, "Ø", (12, 40), MM, among=BAR_SIZES),
    )


def _column_fields(key: str, title: Text) -> ColumnFields:
    return ColumnFields(
        key,
        title,
        number(f"{key}_width_mm", _("Width of the column"), "b", (300, 800), MM),
        number(f"{key}_upper_depth_mm", _("Depth of the upper part"), "h_t", (300, 1000), MM),
        number(f"{key}_lower_depth_mm", _("Depth of the lower part"), "h_b", (400, 2000), MM),
        number(f"{key}_branch_depth_mm", _("Depth of a branch"), "h_br", (200, 400), MM),
        number(f"{key}_panels", _("Number of panels between struts"), "n_p", (2, 10), whole=True),
        _bar_fields(
            f"{key}_upper", _("Upper part: bars at each face"), _("Upper part: bar diameter")
        ),
        _bar_fields(
            f"{key}_lower", _("Lower part: bars at each face"), _("Lower part: bar diameter")
        ),
    )


OUTER = _column_fields("outer", _("Outer column"))
MIDDLE = _column_fields("middle", _("Middle column"))
