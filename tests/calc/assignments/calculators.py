"""What every worksheet of a calculator must satisfy."""

import math

from calc.drawing import NOTE_WIDTH, text_faults
from calc.text import LANGUAGES, plain
from calc.worksheet.record import Paragraph
from tests.printed import assert_lines_recompute


def numbers(worksheet):
    return {key: value.value for key, value in worksheet.values.items()}


def failures(worksheet):
    return [check.key for check in worksheet.failures]


def assert_sound(assignment, worksheet, norms):
    """Its lines recompute, its prose prints, and its resolved inputs give it again."""
    assert all(map(math.isfinite, numbers(worksheet).values()))
    assert_lines_recompute(worksheet)
    for block in worksheet.blocks():
        if isinstance(block, Paragraph):
            assert all(plain(block.text, language) for language in LANGUAGES)
    fields = assignment.fields
    resolved = {key: fields[key].to_json(each.value) for key, each in worksheet.inputs.items()}
    assert numbers(assignment.run(resolved, norms)) == numbers(worksheet)


def assert_legible(worksheet):
    for figure in worksheet.figures.values():
        drawing = figure.drawing.get()
        assert text_faults(drawing) == [], figure.key
        assert drawing.width <= NOTE_WIDTH, figure.key
