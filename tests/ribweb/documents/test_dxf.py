import io
from itertools import combinations

import pytest
from ezdxf import bbox, recover

from calc.assignments.ribbed_slab import ASSIGNMENT
from calc.drawing import Box, Canvas, Dimension, figure
from calc.text import plain
from ribweb.documents.dxf import render_dxf
from tests.calc.assignments.ribbed_slab.drawing_sheet.samples import EXTREMES


def read(drawing, language="uk"):
    document, auditor = recover.read(io.BytesIO(render_dxf(drawing, language)))
    assert (auditor.errors, auditor.fixes) == ([], [])
    return document


def windows(document):
    """What each view's viewport shows of model space."""
    viewports = document.paperspace().query("VIEWPORT[layer=='VIEWPORTS']")
    return [Box(*each.get_modelspace_limits()) for each in viewports if each.dxf.id > 1]


@pytest.fixture(scope="module")
def sheet(norms):
    return ASSIGNMENT.run(ASSIGNMENT.example, norms).drawing_sheet.get()


@pytest.fixture(scope="module")
def document(sheet):
    return read(sheet)


@pytest.mark.parametrize("name", ["no cross ribs", "failing", "long names"])
def test_odd_designs_pass_the_audit_on_a3(norms, name):
    worksheet = ASSIGNMENT.run({**EXTREMES[name], "sheet_size": "A3"}, norms)
    layout = read(worksheet.drawing_sheet.get(), "en").paperspace("Sheet")
    assert (layout.dxf.paper_width, layout.dxf.paper_height) == (420, 297)


def test_the_slab_is_at_true_size_in_millimetres(document):
    assert document.header["$INSUNITS"] == 4
    outlines = document.modelspace().query("LWPOLYLINE[layer=='OUTLINE']")
    sizes = {tuple(bbox.extents([each]).size.round(3).vec2) for each in outlines}
    assert {(5160, 1490), (5160, 300), (1490, 300), (130, 70)} <= sizes


def test_each_view_has_a_viewport_at_its_scale_that_shows_it_alone(sheet, document):
    viewports = [each for each in document.paperspace().query("VIEWPORT") if each.dxf.id > 1]
    scales = [view.scale for view in sheet.views if not view.on_paper]
    assert [1 / each.get_scale() for each in viewports] == pytest.approx(scales)
    shown = windows(document)
    assert not any(first.overlaps(second) for first, second in combinations(shown, 2))
    for line in document.modelspace().query("LINE"):
        box = Box.around((line.dxf.start.vec2, line.dxf.end.vec2))
        assert any(window.holds(box) for window in shown)


def test_dimensions_are_live_and_read_as_on_the_sheet(sheet, document):
    drawn = [each for view in sheet.views for each in view.shapes if isinstance(each, Dimension)]
    entities = document.modelspace().query("DIMENSION")
    for shape, entity in zip(drawn, entities, strict=True):
        text = plain(shape.label.text, "uk")
        assert entity.dxf.text.endswith("<>")
        measured = float(text.rpartition("=")[2].replace(",", "."))
        assert entity.get_measurement() == pytest.approx(measured, abs=0.05)
        assert [each.text for each in entity.get_geometry_block().query("MTEXT")] == [text]


def test_everything_is_on_a_named_layer(document):
    layers = {entity.dxf.layer for entity in document.modelspace()}
    assert layers >= {"OUTLINE", "HIDDEN", "MAIN_BARS", "OTHER_BARS", "DIMENSIONS", "TEXT", "HATCH"}
    assert "0" not in layers
    assert all(name in document.layers for name in layers)


def test_the_frame_and_tables_are_on_the_sheet_in_cyrillic(document):
    written = {each.dxf.text for each in document.paperspace("Аркуш").query("TEXT")}
    assert {"Специфікація плити П-1", "Розробив", "Відомість витрати сталі, кг"} <= written


def test_a_users_text_is_not_read_as_control_codes():
    canvas = Canvas()
    canvas.text((0, 0), "Ґ %%u ^J \\U+0041\n0")
    content = render_dxf(figure(canvas, ""), "uk").decode()
    assert "\nҐ %%%%%%u ^ J \\U+005CU+0041 0\n" in content
