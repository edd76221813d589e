"""Creating a class, its settings, and importing its list."""

from datetime import UTC, datetime

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from calc.assignments import all_assignments
from ribweb.classroom.models import Course, Submission
from ribweb.documents.models import Document
from ribweb.wizard.drafts import change_draft
from ribweb.wizard.evaluation import worksheet_of
from tests.ribweb.classroom.people import IVAN, OLENA, client_of, enrol, hand_in, new_user, url

FORM = {
    "name": "БЦІ-32",
    "slug": "ribbed-slab",
    "language": "uk",
    "admits_unlisted": "on",
    "time_zone": "Europe/Kyiv",
    "calculate_first": "False",
    "tolerance_percent": "1",
}


def test_class_is_created_with_its_details(desk, teacher):
    colleague = new_user("colleague", is_teacher=True)
    details = {"deadline": "2027-01-15T23:59", "university": "Вигаданий університет"}
    practice = {"calculate_first": "True", "tolerance_percent": "0,5"}
    desk.post(url("create"), FORM | details | practice | {"colleagues": [colleague.pk]})
    course = Course.objects.get()
    assert set(course.teachers.all()) == {teacher, colleague}
    assert course.deadline == datetime(2027, 1, 15, 21, 59, tzinfo=UTC)
    assert course.title_page == {"university": "Вигаданий університет"}
    assert (course.calculate_first, course.tolerance_percent) == (True, 0.5)


def test_deadline_is_on_the_clocks_of_the_class(desk, course):
    desk.post(url("settings", course), FORM | {"deadline": "2027-07-01T12:00", "time_zone": "UTC"})
    course.refresh_from_db()
    assert course.deadline == datetime(2027, 7, 1, 12, tzinfo=UTC)
    assert 'value="2027-07-01T12:00"' in desk.get(url("settings", course)).text


@pytest.mark.parametrize(
    ("field", "typed"),
    [
        ("name", " "),
        ("slug", "bridge"),
        ("deadline", "2027-03-28T03:30"),  # Kyiv's clocks skip this hour.
        ("deadline", "0001-01-01T00:00"),
        ("time_zone", "Mars/Olympus"),
        ("tolerance_percent", "50"),
        ("tolerance_percent", "nan"),
    ],
)
def test_bad_setting_is_refused_by_name(desk, field, typed):
    response = desk.post(url("create"), FORM | {"university": "Вигаданий", field: typed})
    assert list(response.context["form"].errors) == [field]
    assert 'value="Вигаданий"' in response.text


def test_student_cannot_be_made_a_co_teacher(desk, course, student):
    new_user("colleague", is_teacher=True)
    desk.post(url("settings", course), FORM | {"colleagues": [student.user_id]})
    assert course.teachers.count() == 1


def test_defaults_are_suggested_and_may_be_overridden(desk, course, student):
    assert "is not known" in desk.post(url("defaults", course), {"concrete": "C1/2"}).text
    desk.post(url("defaults", course), {"concrete": "с25/30"})
    student.refresh_from_db()
    taken = worksheet_of(student.draft).inputs["concrete"]
    assert (taken.value, taken.overridden) == ("C25/30", False)
    change_draft(student.draft, {"concrete": "C30/35"})
    assert worksheet_of(student.draft).inputs["concrete"].value == "C30/35"


@pytest.mark.parametrize("slug", [each.slug for each in all_assignments()])
def test_any_assignment_can_be_taught(desk, slug):
    desk.post(url("create"), FORM | {"slug": slug})
    course = Course.objects.get()
    student = enrol(course, IVAN)
    version = hand_in(student)
    assert (version.sheet is None) == (worksheet_of(student.draft).drawing_sheet is None)
    for page in (url("dashboard", course), url("version", version), url("student", student)):
        assert IVAN in desk.get(page).text
    assert desk.get(url("defaults", course)).status_code == 200


def test_deleting_a_class_leaves_students_their_designs(desk, course, student):
    hand_in(student)
    desk.post(url("delete", course), {"name": "another"})
    assert Course.objects.exists()
    desk.post(url("delete", course), {"name": course.name})
    assert not any(model.objects.exists() for model in (Course, Submission, Document))
    student.draft.refresh_from_db()
    assert worksheet_of(student.draft).variant == "ШІП"


def import_list(desk, course, **source):
    preview = desk.post(url("import", course), source)
    desk.post(url("import", course), {"entries": preview.context["entries"]})
    return preview


def test_preview_saves_nothing(desk, course):
    preview = desk.post(url("import", course), {"text": f"{IVAN}\nГнатюк Олена\n{IVAN}"})
    assert "repeats row 1" in preview.text
    assert (preview.context["new"], preview.context["provisional"]) == (2, 1)
    assert not course.students.exists()


def test_importing_again_completes_rows_and_adds_no_duplicates(desk, course):
    import_list(desk, course, text="Шевчук І. П.\nГнатюк Олена")
    fuller = f"{IVAN};ivan@example.org\n{OLENA};\nЖук Яна Ігорівна;".encode("cp1251")
    for new in (1, 0):
        preview = import_list(desk, course, file=SimpleUploadedFile("list.csv", fuller))
        assert preview.context["new"] == new
    assert [(str(each), each.email) for each in course.roll()] == [
        (OLENA, ""),
        ("Жук Яна Ігорівна", ""),
        (IVAN, "ivan@example.org"),
    ]


def test_import_finds_those_who_joined_before_it(desk, course, student):
    import_list(desk, course, text=IVAN)
    assert course.students.get().user == student.user


def test_refused_list_stays_in_the_box(desk, course):
    response = desk.post(url("import", course), {"text": f'{IVAN}\n"{OLENA}'})
    assert "Row 2: a quotation mark" in response.text
    assert OLENA in response.text
    assert desk.post(url("import", course), {"entries": "made up"}).status_code == 400


def test_replaced_code_stops_working(desk, course):
    old, newcomer = course.code, client_of(new_user("newcomer"))
    desk.post(url("replace_code", course))
    course.refresh_from_db()
    assert newcomer.get(url("join", old)).status_code == 404
    typed = newcomer.get(url("enter_code"), {"code": f" {course.shown_code.lower()} "})
    assert typed.url == url("join", course.code)
