"""Finds text that can't be read, for the tests of every figure."""

from collections.abc import Iterator

from calc.drawing.geometry import Box, label_box
from calc.drawing.shapes import Dimension, Drawing, Label
from calc.text import LANGUAGES, Language, plain

_TOLERANCE = 0.05


def labels(drawing: Drawing, language: Language) -> Iterator[tuple[str, Box]]:
    """Every text of a drawing, with its box on paper."""
    for view in drawing.views:
        for shape in view.shapes:
            label = shape.label if isinstance(shape, Dimension) else shape
            if isinstance(label, Label) and (text := plain(label.text, language)):
                box = label_box(label, view.scale, drawing.lettering, language)
                yield text, box.moved(*view.origin)


def text_faults(drawing: Drawing, frame: Box | None = None) -> list[str]:
    """Text that overlaps other text, or leaves the frame (or the paper), in either language."""
    frame = frame or Box(0, 0, drawing.width, drawing.height)
    faults = []
    for language in LANGUAGES:
        found = sorted((box.grown(-_TOLERANCE), text) for text, box in labels(drawing, language))
        for index, (box, text) in enumerate(found):
            if not frame.holds(box):
                faults.append(f"{language}: {text!r} leaves the frame")
            for other_box, other in found[index + 1 :]:
                if other_box.left >= box.right:
                    break
                if box.overlaps(other_box):
                    place = f"({box.left:.0f}, {box.bottom:.0f})"
                    faults.append(f"{language}: {text!r} overlaps {other!r} at {place}")
    return faults
