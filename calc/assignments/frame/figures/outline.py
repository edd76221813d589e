"""A stepped column in elevation, for the figures that show one."""

from dataclasses import dataclass

from calc.assignments.frame.model import Column, Layout
from calc.drawing import Canvas, Point, millimetres
from calc.text import Text, Words
from calc.units import MM
from calc.worksheet import Value

_CORBEL_PAST_RAIL_MM = 250


def in_mm(value: Value) -> Words:
    return millimetres(value.to(MM).value)


def named_size(value: Value) -> Text:
    """`H_t = 4050`."""
    sign, size = "−" if value < 0 else "", millimetres(abs(value.to(MM).value))
    return Text.of(f"${value.symbol}$ = {sign}{{size}}", size=size)


@dataclass(frozen=True, slots=True)
class Elevation:
    """Maps millimetres from the grid axis, and metres above the floor, onto the paper."""

    layout: Layout
    column: Column
    x: float
    """Of the grid axis, on paper."""
    across: float
    """Paper for each millimetre. Negative mirrors an outer column to the right."""
    up: float
    """Paper for each metre."""

    def at(self, offset: float, level: float) -> Point:
        return self.x + offset * self.across, level * self.up

    @property
    def levels(self) -> tuple[float, float, float]:
        """The base, the corbel and the top."""
        top = self.layout.task.H_0.value
        return -self.layout.h_f.value, top - self.layout.H_t.value, top

    @property
    def is_outer(self) -> bool:
        return self.column.e_2 is not None

    def faces(self, depth: Value) -> tuple[float, float]:
        left = -self.layout.a_0.value if self.is_outer else -depth.value / 2
        return left, left + depth.value

    def draw(self, canvas: Canvas) -> None:
        base, corbel, top = self.levels
        (t_1, t_2), (b_1, b_2) = self.faces(self.column.h_t), self.faces(self.column.h_b)
        tip = max(self.layout.a_r.value + _CORBEL_PAST_RAIL_MM, b_2)
        nose, root = corbel - 0.5, corbel - 0.5 - min((tip - b_2) / 1000, 0.7)
        right = [(b_2, base), (b_2, root), (tip, nose), (tip, corbel), (t_2, corbel), (t_2, top)]
        left = [(t_1, top), (b_1, base)] if self.is_outer else [(-x, z) for x, z in reversed(right)]
        canvas.polygon((self.at(*each) for each in (*right, *left)), fill="tint")
        if self.column.branches:
            depth, count = self.column.branches.depth.value, int(self.column.branches.panels.value)
            panel = (nose - base) / count
            for index in range(count):
                bottom = base + index * panel
                corner = self.at(b_1 + depth, bottom + 0.15 * panel)
                canvas.rectangle(
                    corner, self.at(b_2 - depth, bottom + 0.95 * panel), "thin", "paper"
                )
        canvas.line(
            canvas.shifted(self.at(b_1, base), -2 if self.across > 0 else 2),
            canvas.shifted(self.at(b_2, base), 2 if self.across > 0 else -2),
            pen="bar",
        )
