import io

import pypdfium2
import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from openpyxl import load_workbook

from calc.text import format_number
from ribweb.classroom.models import Student
from ribweb.practice import demo
from ribweb.practice.models import Attempt
from ribweb.wizard.drafts import change_draft, record_visit
from tests.ribweb.classroom.people import IVAN, OLENA, client_of, enrol, new_course
from tests.ribweb.practice.pupil import Pupil, url

LIST = f"{IVAN}\n{OLENA}\nГук Ія\nSmith John Paul\nСавчук Андрій Якович"


def key_rows(desk, course):
    sheet = load_workbook(io.BytesIO(desk.get(url("key_xlsx", course)).content)).active
    _chapters, _titles, symbols, *rows = sheet.values
    return sheet, {row[1]: dict(zip(symbols, row, strict=True)) for row in rows}


def test_the_map_and_the_causes(desk, course, pupil):
    other = enrol(course, OLENA)
    olena = Pupil(client_of(other.user), other.draft)
    for each in (pupil, olena):
        each.answer("load.v", each.true["load.v"] / 0.95)
    pupil.answer("load.v")
    olena.answer("rib.M_Ed", olena.true["rib.M_Ed"] * 1000)
    olena.hint("rib.q", 1, 2, 3)

    context = desk.get(url("map", course)).context
    assert [(each.label.source, each.students) for each in context["causes"]] == [
        ("A factor left out", 2),
        ("Units", 1),
    ]
    assert dict(zip(course.assignment.key_steps, context["slips"], strict=True))["load.v"] == 2
    hers, his = context["rows"]
    assert [hers.cells.count(sign) for sign in "✓✕◉"] == [0, 2, 1]
    assert [his.cells.count(sign) for sign in "✓✕◉"] == [1, 0, 0]
    assert (hers.progress.attempts, hers.progress.hints, hers.progress.worked_lines) == (2, 2, 1)

    attempts = desk.get(url("attempts", other)).text
    assert all(words in attempts for words in ("A factor left out", "Hint 2", "Worked line<"))


def test_the_maps_queries_do_not_grow_with_the_class(desk, course, pupil):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            desk.get(url("map", course))
        return len(captured)

    pupil.answer("load.g", 5)
    few = queries()
    for name in (OLENA, "Гук Ія Юріївна"):
        student = enrol(course, name)
        Pupil(client_of(student.user), student.draft).answer("load.g", 5)
    assert queries() == few


def test_the_key_needs_nobody_to_sign_in(desk, teacher, norms):
    course = new_course(teacher, LIST, defaults={"gamma_n": 1.1})
    Student.objects.filter(surname="Гнатюк").update(surname="=1+1", given_variant="ГОВ")
    sheet, rows = key_rows(desk, course)

    his = rows[IVAN]
    assert his["Variant"] == "ШІП"
    assert his["v, kPa"] == pytest.approx(his["V_0, kPa"] * 1.2 * 1.1, rel=1e-3)
    assert "Provisional" in rows["Гук Ія"]["Remark"]
    assert "no variant" in rows["Smith John Paul"]["Remark"]
    assert rows["Smith John Paul"]["v, kPa"] is None
    assert "Class of concrete: C16/20" in rows["Савчук Андрій Якович"]["Remark"]
    assert {cell.data_type for cell in sheet["B"][3:]} == {"s"}

    pages = pypdfium2.PdfDocument(desk.get(url("key_pdf", course)).content)
    text = pages[0].get_textpage().get_text_range()
    assert len(pages) == 1
    assert IVAN in text
    assert format_number(his["V_Ed,max, kN"], "en") in text


def test_the_key_leaves_out_what_a_student_changed(desk, course, pupil):
    change_draft(pupil.draft, {"slab_height_mm": "600"})
    assert key_rows(desk, course)[1][IVAN]["h, mm"] == pupil.true["slab.h"]


@pytest.mark.parametrize("slug", ["composite-floor", "frame", "shear"])
def test_every_assignment_with_steps_has_the_teachers_pages(desk, teacher, slug):
    course = new_course(teacher, IVAN, slug=slug)
    student = course.students.get()
    for name, whose in (("map", course), ("key_pdf", course), ("paper", student)):
        assert desk.get(url(name, whose)).status_code == 200
    assert len(key_rows(desk, course)[1]) == 1


def test_a_paper_shows_where_it_first_goes_wrong(desk, student, pupil):
    slip = pupil.true["load.v"] / 0.95
    typed = {"load.g": "3,28", "load.v": slip, "load.total": slip + 3.28, "rib.l0": "?", "rib.q": 7}
    page = desk.post(url("paper", student), typed)
    lines = {line.heading.key: line for line in page.context["lines"]}
    assert [line.heading.key for line in page.context["wrong"]] == ["load.v", "rib.q"]
    assert lines["load.total"].mark.verdict == "follows"
    assert lines["rib.l0"].refusal
    assert lines["rib.q"].expected.value > lines["rib.q"].exact.value == pupil.true["rib.q"]
    assert 'value="?"' in page.text
    assert not Attempt.objects.exists()


def test_a_paper_needs_a_variant(desk, teacher):
    student = new_course(teacher, "Smith John Paul").students.get()
    assert "gives no variant" in desk.get(url("paper", student), follow=True).text


def test_the_demo_has_a_finished_calculation_with_slips(course, pupil):
    record_visit(pupil.draft, pupil.draft.assignment.pages[0].key, 1)
    demo.fill(course)
    assert pupil.progress.is_finished
    assert Attempt.objects.filter(verdict="wrong").exclude(cause="unknown").exists()
