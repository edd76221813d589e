"""Ruled tables and notes, in millimetres on paper. A table's origin is its top left corner."""

from collections.abc import Sequence
from itertools import accumulate

from calc.drawing.canvas import Canvas
from calc.drawing.geometry import ALIGN_SHARE, Box
from calc.drawing.shapes import Align, Label, Pen
from calc.drawing.wrapping import line_pitch, squeezed, wrapped
from calc.text import Words

_SMALLEST_TEXT = 1.2
_PADDING = 0.8


def drafting_canvas(text_size: float) -> Canvas:
    return Canvas(text_size=text_size, lettering="drafting", on_paper=True)


class Grid:
    """Cells that may span columns and rows. Text wraps, shrinks and at last is cut to fit."""

    def __init__(self, canvas: Canvas, widths: Sequence[float], heights: Sequence[float]) -> None:
        self.canvas = canvas
        self._xs = list(accumulate(widths, initial=0.0))
        self._ys = [-depth for depth in accumulate(heights, initial=0.0)]
        canvas.rectangle((0, 0), (self._xs[-1], self._ys[-1]))

    def cell(
        self,
        row: int,
        column: int,
        text: Words = "",
        *,
        rows: int = 1,
        columns: int = 1,
        align: Align = "centre",
        size: float | None = None,
        rule: Pen = "thin",
        underlined: bool = False,
    ) -> None:
        """It draws its right side, and its bottom with the pen `rule`."""
        xs, ys = self._xs, self._ys
        box = Box(xs[column], ys[row + rows], xs[column + columns], ys[row])
        if box.right < xs[-1]:
            self.canvas.line((box.right, box.top), (box.right, box.bottom))
        if box.bottom > ys[-1]:
            self.canvas.line((box.left, box.bottom), (box.right, box.bottom), pen=rule)
        if not text:
            return
        room = box.grown(-_PADDING)
        if align == "left":
            room = room._replace(left=room.left + _PADDING)
        lines, size = squeezed(
            text,
            (room.width, room.height),
            size or self.canvas.text_size,
            _SMALLEST_TEXT,
            self.canvas.lettering,
        )
        x = room.left + room.width * ALIGN_SHARE[align]
        y = (box.top + box.bottom - size + (len(lines) - 1) * line_pitch(size)) / 2
        for index, line in enumerate(lines):
            self.canvas.shapes.append(Label((x, y - index * line_pitch(size)), line, size, align))
        if underlined:
            half = self.canvas.width_of(text, size) / 2
            self.canvas.line((x - half, y - 0.8), (x + half, y - 0.8), pen="thin")

    def row(self, row: int, *texts: Words, left: Sequence[int] = (), rule: Pen = "thin") -> None:
        """A cell in each column; those numbered in `left` start at the left."""
        for column, text in enumerate(texts):
            self.cell(row, column, text, align="left" if column in left else "centre", rule=rule)


def numbered_notes(notes: Sequence[Words], width: float, size: float) -> Canvas:
    canvas, y, indent = drafting_canvas(size), 0.0, 2.2 * size
    for number, note in enumerate(notes, 1):
        canvas.shapes.append(Label((0, y), f"{number}.", size, "left"))
        for line in wrapped(note, width - indent, size, canvas.lettering):
            canvas.shapes.append(Label((indent, y), line, size, "left"))
            y -= 1.15 * line_pitch(size)
    return canvas
