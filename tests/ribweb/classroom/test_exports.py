"""The gradebook and the ZIP."""

import csv
import io
import zipfile
from datetime import timedelta

import pytest
from django.db.models import F
from django_tasks_db.models import DBTaskResult
from openpyxl import load_workbook

from ribweb.classroom import archiving, reviewing
from ribweb.classroom.models import Archive
from ribweb.documents.kinds import Kind, RenderError
from ribweb.wizard.drafts import change_draft
from tests.ribweb.classroom.people import IVAN, OLENA, enrol, hand_in, url

FORMULA = '=HYPERLINK("x") Яна'


@pytest.fixture
def graded(course, teacher):
    version = hand_in(enrol(course, IVAN, "ivan@example.org"))
    reviewing.decide(version, teacher, grade=85, remark="=1+1")
    course.students.create(surname='=HYPERLINK("x")', name="Яна", email="yana@example.org")
    course.students.create(surname="Ґудзь", name="Олег")
    return version


def test_gradebook_keeps_text_as_text(desk, course, graded):
    sheet = load_workbook(io.BytesIO(desk.get(url("gradebook", course)).content)).active
    header, *cells = sheet.iter_rows(values_only=True)
    rows = {row[1]: dict(zip(header, row, strict=True)) for row in cells}
    assert list(rows)[:2] == ["Ґудзь Олег", IVAN]
    ivan = rows[IVAN]
    assert (ivan["Variant"], ivan["Grade"], ivan["ECTS"]) == ("ШІП", 85, "B")
    in_kyiv = graded.created_at.astimezone(course.zone)
    assert ivan["Handed in on"] == in_kyiv.replace(tzinfo=None, microsecond=0)
    assert rows[FORMULA]["Status"] == "Not joined"
    assert all(cell.data_type != "f" for row in sheet.iter_rows() for cell in row)


def test_moodle_file_has_those_with_an_address(desk, course, graded):
    text = desk.get(url("moodle", course)).content.decode("utf-8-sig")
    assert list(csv.reader(io.StringIO(text))) == [
        ["Email address", "Full name", "Grade", "Feedback"],
        ["ivan@example.org", IVAN, "85", "'=1+1"],
        ["yana@example.org", f"'{FORMULA}", "", ""],
    ]
    assert "Ґудзь Олег" in desk.get(url("exports", course)).text


def test_zip_has_each_students_last_version(desk, course, student, monkeypatch):
    hand_in(student)
    change_draft(student.draft, {"concrete": "C30/35"})
    ivans, olenas = hand_in(student), hand_in(enrol(course, OLENA))
    progress = []

    def render(kind, worksheet, language, code):
        progress.append(desk.get(url("exports", course)).context["archive"].done)
        if (code, kind.key) == (olenas.shown_code, "sheet"):
            raise RenderError
        return f"{kind.key} {code}".encode()

    monkeypatch.setattr(Kind, "render", render)
    monkeypatch.setattr(archiving, "PART_BYTES", 100)
    for _click in range(2):
        desk.post(url("exports", course))
    assert desk.get(url("archive", course)).status_code == 404
    (task,) = DBTaskResult.objects.filter(task_path=archiving.pack_archive.module_path)
    task.task.call(*task.args_kwargs["args"])

    packed = zipfile.ZipFile(io.BytesIO(desk.get(url("archive", course)).getvalue()))
    assert progress == [0, 1, 2, 3]
    assert [(name.split("_")[0], packed.read(name).decode()) for name in packed.namelist()] == [
        ("Гнатюк", f"pdf {olenas}"),
        ("Шевчук", f"pdf {ivans}"),
        ("Шевчук", f"sheet {ivans}"),
    ]
    assert olenas.sheet.filename in desk.get(url("exports", course)).text


def test_packing_that_was_cut_short_can_be_started_again(desk, course, graded):
    desk.post(url("exports", course))
    Archive.objects.update(advanced_at=F("advanced_at") - timedelta(hours=1))
    assert "cut short" in desk.get(url("exports", course)).text
    desk.post(url("exports", course))
    assert Archive.objects.get().is_running
