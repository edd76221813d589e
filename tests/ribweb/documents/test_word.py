import io

import docx
import pytest

from calc.assignments import get_assignment
from calc.worksheet.record import Step
from ribweb.documents.kinds import KINDS
from tests.ribweb.documents.samples import sample


def written(worksheet, code=""):
    return docx.Document(io.BytesIO(KINDS["docx"].render(worksheet, "uk", code)))


@pytest.fixture(scope="module")
def note():
    return written(sample(layers=30, student="Ґудзь <b>&</b> 😀"), "AB12-CD34")


def test_the_page_and_text_follow_the_standard(note):
    page, body = note.sections[0], note.styles["Body Text"].paragraph_format
    sizes = (page.page_width, page.left_margin, page.right_margin, body.first_line_indent)
    assert [size.mm for size in sizes] == pytest.approx([210, 25, 10, 12.5], abs=0.02)
    assert (note.styles["Normal"].font.size.pt, body.line_spacing) == (14, 1.5)
    assert "AB12-CD34" in page.footer.paragraphs[0].text
    assert any("Ґудзь <b>&</b> 😀" in paragraph.text for paragraph in note.paragraphs)


def test_headings_are_real_and_the_contents_point_at_them(note):
    headings = [(p.style.name, p.text) for p in note.paragraphs if "Heading " in p.style.name]
    assert headings[:3] == [
        ("Heading 1", "1 Навантаження"),
        ("Heading 1", "2 Ребро"),
        ("Heading 2", "2.1 Зусилля"),
    ]
    body = note.element.body
    targets = [field.split()[1] for field in body.xpath(".//w:fldSimple/@w:instr")]
    assert targets == body.xpath(".//w:bookmarkStart/@w:name")
    assert len(targets) == len(headings)
    assert body.xpath(".//w:instrText/text()")[0].startswith("TOC")


def test_a_formula_is_a_native_equation(note):
    moment = note.element.body.xpath(".//m:oMath[.//m:t = '25,44']")[0]
    pieces = "".join(moment.itertext("{*}t"))
    assert pieces == "MEd=q·l028=25,44·5,128=82,71\u00a0кН·м."
    assert [len(list(moment.iter(f"{{*}}{tag}"))) for tag in ("f", "sSubSup", "sSup")] == [2, 1, 1]
    assert len(note.element.body.xpath(".//m:rad")) == 4


def test_a_table_repeats_its_header_and_a_figure_is_a_picture(note):
    table = note.tables[0]
    assert table.rows[0]._tr.xpath("w:trPr/w:tblHeader")
    assert [row.cells[0].text for row in table.rows[2:-1]] == [
        f"layer-{n:02}" for n in range(1, 31)
    ]
    (picture,) = note.inline_shapes
    assert picture.width / picture.height == pytest.approx(2, rel=0.01)


def test_the_slabs_note_has_every_step_and_figure(norms):
    slab = get_assignment()
    worksheet = slab.run(slab.example, norms)
    note = written(worksheet)
    numbers = note.element.body.xpath(".//w:tc[2]/w:p[w:pPr/w:pStyle/@w:val='Equation']//w:t")
    assert len(numbers) == sum(isinstance(b, Step) and bool(b.number) for b in worksheet.blocks())
    assert len(note.inline_shapes) == sum(bool(f.number) for f in worksheet.figures.values())
