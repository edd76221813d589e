"""A column's moment diagram under each load."""

import math

from calc.assignments.frame.analysis import System
from calc.assignments.frame.charts import ordinates
from calc.assignments.frame.model import Response
from calc.drawing import Canvas, Drawing, Group, figure
from calc.text import Text, _, round_significant

_HEIGHT = 38
_REACH = 7
_CELL = 40, 56
_IN_A_ROW = 4
_TEXT_SIZE = 2.4


def moment_diagrams(system: System, responses: list[Response], index: int) -> Drawing:
    bending = [each for each in responses if any(f.M.value for f in each.forces[index].values())]
    cells = [
        Group.of(_diagram(system, each, index)).moved(
            place % _IN_A_ROW * _CELL[0], -(place // _IN_A_ROW) * _CELL[1]
        )
        for place, each in enumerate(bending)
    ]
    return figure(Group.of(*cells), _("Bending moments under each load"))


def _diagram(system: System, response: Response, index: int) -> Canvas:
    canvas, layout = Canvas(text_size=_TEXT_SIZE), system.frame.layout
    points = ordinates(system, response, index, "M")
    across = -_REACH / max(abs(moment) for moment, _level in points)
    up, base = _HEIGHT / layout.H.value, -layout.h_f.value
    curve = [(across * moment, up * (level - base)) for moment, level in points]
    canvas.polygon(((0, _HEIGHT), *curve, (0, 0)), "accent", "accent")
    canvas.line((0, 0), (0, _HEIGHT))
    canvas.line((-2.5, 0), (2.5, 0))
    step = up * layout.H_b.value
    moments = {section: forces.M.value for section, forces in response.forces[index].items()}
    places = {1: max(_HEIGHT - 1, step + 5.5), 3: step - 1.9, 4: 1.9}
    if moments[2] != moments[3]:
        places[2] = step + 1.9
    elif response.case.kind == "side":
        places[5] = max(_HEIGHT - up * system.levels.z_r.value, step + 1.9)
    labels = [(moments[section], place) for section, place in places.items()]
    loads = response.case.loads.get(index)
    if loads and loads.wall.moment:
        # The wall's step may be the diagram's peak, so it has a label of its own.
        below = [moment for moment, level in points if math.isclose(level, layout.z_w.value)][-1]
        place = min(up * (layout.z_w.value - base), step - 3.8) - 1.9
        if place > 5.7:
            labels.append((round_significant(below), place))
    for moment, place in labels:
        if moment:
            near = [x for x, y in curve if abs(y - place) < 3]
            x = min(0, *near) - 1 if moment > 0 else max(0, *near) + 1
            text = Text.of("{moment}", moment=moment)
            canvas.text((x, place), text, align="right" if moment > 0 else "left")
    canvas.text((0, _HEIGHT + 6), _("Load {number}", number=response.number))
    return canvas
