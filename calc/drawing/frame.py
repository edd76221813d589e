"""A sheet's frame and title block, to DSTU B A.2.4-4."""

from dataclasses import dataclass

from calc.drawing.arrange import Group
from calc.drawing.geometry import Box
from calc.drawing.tables import Grid, drafting_canvas
from calc.text import Words, pgettext

PAPERS = {"A2": (594, 420), "A3": (420, 297)}
BLOCK_WIDTH = 185
BLOCK_HEIGHT = 55


@dataclass(frozen=True, slots=True)
class TitleBlock:
    designation: Words
    project: Words
    full_name: str
    building: Words
    drawing: Words
    organisation: Words
    author: str
    checker: str


def frame_box(paper: str) -> Box:
    width, height = PAPERS[paper]
    return Box(20, 5, width - 5, height - 5)


def framed(paper: str, block: TitleBlock) -> Group:
    canvas, frame = drafting_canvas(2.2), frame_box(paper)
    canvas.rectangle((frame.left, frame.bottom), (frame.right, frame.top), "frame")
    corner = frame.right - BLOCK_WIDTH, frame.bottom + BLOCK_HEIGHT
    return Group.of(canvas, _title_block(block).moved(*corner))


def _title_block(block: TitleBlock) -> Group:
    canvas = drafting_canvas(2.2)
    grid = Grid(canvas, (10, 10, 10, 10, 15, 10, 70, 15, 15, 20), [5] * 11)
    for row in range(4):
        grid.row(row, *[""] * 6, rule="outline" if row == 3 else "thin")
    headings = (
        pgettext("title block", "Rev."),
        pgettext("title block", "Qty"),
        pgettext("title block", "Sht"),
        pgettext("title block", "Doc."),
        pgettext("title block", "Signed"),
        pgettext("title block", "Date"),
    )
    grid.row(4, *headings, rule="outline")
    people: list[tuple[Words, Words]] = [
        (pgettext("title block", "Drawn"), block.author),
        (pgettext("title block", "Checked"), block.checker),
    ]
    for row, (role, name) in enumerate([*people, *[("", "")] * 4], 5):
        grid.cell(row, 0, role, columns=2, align="left")
        grid.cell(row, 2, name, columns=2, align="left")
        grid.cell(row, 4)
        grid.cell(row, 5)
    grid.cell(0, 6, block.designation, rows=2, columns=4, size=5, rule="outline")
    grid.cell(2, 6, block.project, rows=2, columns=4, size=3.5, rule="none")
    grid.cell(4, 6, block.full_name, columns=4, size=2.5, rule="outline")
    grid.cell(5, 6, block.building, rows=3, size=3.5, rule="outline")
    grid.cell(8, 6, block.drawing, rows=3, size=2.5)
    grid.cell(8, 7, block.organisation, rows=3, columns=3, size=2.5)
    counts: tuple[tuple[Words, Words], ...] = (
        (pgettext("title block", "Stage"), pgettext("title block", "Study")),
        (pgettext("title block", "Sheet"), "1"),
        (pgettext("title block", "Sheets"), "1"),
    )
    for column, (heading, entry) in enumerate(counts, 7):
        grid.cell(5, column, heading, rule="outline")
        grid.cell(6, column, entry, rows=2, size=3.5, rule="outline")
    return Group.of(canvas)
