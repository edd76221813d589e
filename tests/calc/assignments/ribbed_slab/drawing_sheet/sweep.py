"""Looks for faults in the sheet and the figures of as many designs as asked.

python -m tests.calc.assignments.ribbed_slab.drawing_sheet.sweep COUNT [SEED]
"""

import sys
from itertools import chain, combinations

from calc.assignments.ribbed_slab import ASSIGNMENT
from calc.drawing import Dimension, text_faults
from calc.drawing.frame import frame_box
from calc.drawing.geometry import shapes_box
from calc.text import parse_number, plain
from ribweb.norms.fixtures import fixture_norms
from tests.calc.assignments.ribbed_slab.drawing_sheet.samples import odd_inputs, variants

WIDEST_FIGURE, TALLEST_FIGURE = 155, 215


def faults(typed, norms):
    found = []
    for paper in ("A2", "A3"):
        worksheet = ASSIGNMENT.run({**typed, "sheet_size": paper}, norms)
        sheet = worksheet.drawing_sheet.get()
        found += [f"{paper}: {fault}" for fault in _sheet_faults(sheet, frame_box(paper))]
    for key, figure in worksheet.figures.items():
        drawing = figure.drawing.get()
        found += [f"{key}: {fault}" for fault in text_faults(drawing)]
        if drawing.width > WIDEST_FIGURE or drawing.height > TALLEST_FIGURE:
            found.append(f"{key}: is {drawing.width} × {drawing.height} mm")
    return found


def _sheet_faults(sheet, frame):
    yield from text_faults(sheet, frame)
    # The first view is the frame itself.
    boxes = [_box(view).grown(-0.01) for view in sheet.views[1:]]
    yield from (f"{box} leaves the frame" for box in boxes if not frame.holds(box))
    yield from (f"{a} overlaps {b}" for a, b in combinations(boxes, 2) if a.overlaps(b))
    for shape in (shape for view in sheet.views for shape in view.shapes):
        if isinstance(shape, Dimension):
            text = plain(shape.label.text, "en")
            drawn = abs(shape.end[shape.vertical] - shape.start[shape.vertical])
            if abs(parse_number(text.rpartition("=")[2]) - drawn) > 0.051:
                yield f"{text} is drawn {drawn} long"


def _box(view):
    return shapes_box(view.shapes, view.scale, "drafting").moved(*view.origin)


def main(count, seed=1):
    norms, faulty = fixture_norms(), 0
    for typed in chain(variants(count, seed), odd_inputs(count, norms, seed)):
        if found := faults(typed, norms):
            faulty += 1
            print(typed, *found, sep="\n  ", flush=True)
    print(f"{faulty} of {2 * count} designs have a fault")
    return bool(faulty)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
