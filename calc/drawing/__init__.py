"""The geometry of figures, in no output format.

view = Canvas.fitted(b, h, box=(60, 60))
view.rectangle((0, 0), (b, h), fill="hatch")
view.dimension((0, 0), (b, 0), "below", field="width_mm")
marks.leader(view, (b / 2, 30), 15, 10, "2Ø25 A400C")
drawing = figure(view, _("Section of the beam"))
"""

from calc.drawing import marks
from calc.drawing.arrange import NOTE_WIDTH, Group, beside, figure, stacked
from calc.drawing.canvas import Canvas, Side, equation, millimetres
from calc.drawing.faults import labels, text_faults
from calc.drawing.geometry import Box
from calc.drawing.shapes import (
    Arc,
    Circle,
    Dimension,
    Drawing,
    Fill,
    Label,
    Line,
    Pen,
    Point,
    Polygon,
    Shape,
    View,
)

__all__ = [
    "NOTE_WIDTH",
    "Arc",
    "Box",
    "Canvas",
    "Circle",
    "Dimension",
    "Drawing",
    "Fill",
    "Group",
    "Label",
    "Line",
    "Pen",
    "Point",
    "Polygon",
    "Shape",
    "Side",
    "View",
    "beside",
    "equation",
    "figure",
    "labels",
    "marks",
    "millimetres",
    "stacked",
    "text_faults",
]
