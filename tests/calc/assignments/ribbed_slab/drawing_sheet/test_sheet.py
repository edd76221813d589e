import re
from itertools import pairwise

import pytest

from calc.assignments.ribbed_slab import ASSIGNMENT
from calc.drawing import labels
from calc.text import plain
from calc.worksheet.record import Table
from ribweb.documents.dxf import render_dxf
from tests.calc.assignments.ribbed_slab.drawing_sheet.samples import (
    EXTREMES,
    LONG_NAME,
    odd_inputs,
    variants,
)
from tests.calc.assignments.ribbed_slab.drawing_sheet.sweep import faults

BAR = re.compile(r"Ø(\d+) (A\d+C|B500|Bp-I)")
TITLE_BLOCK = (594 - 5 - 185, 5 + 55)


def texts(typed, norms, language="en"):
    sheet = ASSIGNMENT.run(typed, norms).drawing_sheet.get()
    return [text for text, _box in labels(sheet, language)]


def title_block(typed, norms):
    sheet = ASSIGNMENT.run(typed, norms).drawing_sheet.get()
    left, top = TITLE_BLOCK
    return [text for text, box in labels(sheet, "uk") if box.left > left and box.top < top]


def bars(text):
    return {(float(size), steel) for size, steel in BAR.findall(text)}


@pytest.mark.parametrize("name", EXTREMES)
def test_extreme_designs_are_drawn_without_a_fault(norms, name):
    assert faults(EXTREMES[name], norms) == []


def test_a_sample_is_drawn_without_a_fault(norms):
    for typed in (*variants(4), *odd_inputs(8, norms)):
        assert faults(typed, norms) == [], typed


def test_diameters_agree_between_the_calculation_note_sheet_and_dxf(norms):
    for typed in (*variants(4, seed=2), *odd_inputs(4, norms, seed=2)):
        worksheet = ASSIGNMENT.run(typed, norms)
        given = {key: each.value for key, each in worksheet.inputs.items()}
        designed = {
            1: (given["mesh_diameter_mm"], given["mesh_steel"]),
            2: (given["mesh_diameter_mm"], given["mesh_steel"]),
            3: (given["rib_bar_diameter_mm"], given["steel"]),
            4: (given["top_bar_diameter_mm"], "A240C"),
            5: (given["stirrup_diameter_mm"], given["stirrup_steel"]),
            6: (given["cross_rib_bar_diameter_mm"], given["steel"]),
            7: (6, "A240C"),
            9: (given["loop_diameter_mm"], "A240C"),
        }
        table = next(
            block
            for block in worksheet.blocks()
            if isinstance(block, Table) and block.key == "schedule.products"
        )
        noted = {
            row.cells[0]: bar
            for row in table.rows
            if row.style == "plain"
            for bar in bars(plain(row.cells[1], "en"))
        }
        assert noted.items() >= designed.items(), typed
        assert noted[8][0] == given["cross_rib_stirrup_diameter_mm"]

        sheet = worksheet.drawing_sheet.get()
        drawn = [text for text, _box in labels(sheet, "en")]
        # On a leader and in the table alike, a bar's size follows its position.
        positioned = {
            (int(position), bar)
            for position, label in pairwise(drawn)
            if position.isdigit()
            for bar in bars(label)
        }
        assert positioned == set(noted.items())
        assert bars(render_dxf(sheet, "en").decode()) == set(noted.values())


@pytest.mark.parametrize(("paper", "size"), [("A2", (594, 420)), ("A3", (420, 297))])
def test_the_example_has_every_view_at_a_standard_scale(norms, paper, size):
    typed = {**ASSIGNMENT.example, "sheet_size": paper}
    sheet = ASSIGNMENT.run(typed, norms).drawing_sheet.get()
    assert (sheet.width, sheet.height) == size
    scales = [view.scale for view in sheet.views if not view.on_paper]
    assert len(scales) == 13
    assert set(scales) <= {5, 10, 15, 20, 25, 40, 50, 75, 100}
    written = [text for text, _box in labels(sheet, "uk")]
    assert written.count("10×150=1500") == 2
    assert "4×1290=5160" in written
    assert not [text for text in written if re.search("[a-zA-KM-QS-Z]", text)]


@pytest.mark.parametrize("teacher", ["доц. І. Я. Франко", "Франко І.Я.", "к.т.н., Франко Іван"])
def test_the_title_block_is_filled(norms, teacher):
    typed = {"student": "Шевченко Тарас Григорович", "group": "ПЦБ-21", "teacher": teacher}
    entries = title_block({**typed, "university": "ХНУМГ"}, norms)
    assert {"ПЦБ-21 – ШТГ – П-1", "Шевченко", "Франко", "ХНУМГ"} <= set(entries)


def test_the_title_block_holds_a_long_name_whole(norms):
    assert len(LONG_NAME) >= 120
    entries = title_block(EXTREMES["long names"], norms)
    assert LONG_NAME in " ".join(entries)


def test_only_a_failed_design_is_marked_as_one(norms):
    assert any("FAILS" in text for text in texts(EXTREMES["failing"], norms))
    assert not any("FAILS" in text for text in texts(ASSIGNMENT.example, norms))
