"""The dashboard, on the class that `ribweb demo` makes and on small ones."""

import re

from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from calc.assignments import Assignment
from ribweb.classroom import charts
from ribweb.classroom.alphabet import alphabetical
from ribweb.classroom.dashboard import Row, dashboard_rows, mark_odd
from ribweb.classroom.models import Course, Status
from ribweb.cli import main
from ribweb.wizard.drafts import change_draft
from ribweb.wizard.evaluation import worksheet_of
from tests.ribweb.classroom.people import enrol, hand_in, signed_in, url


def test_ukrainian_alphabetical_order():
    names = "Гук Ґудзь Демчук Дем'ян Ель Євтух Жук Ирій Іщук Їжак Йовко Кіт Юрик Яр Adams"
    assert " ".join(sorted(set(names.split()), key=alphabetical)) == names


def test_demo_has_a_student_in_every_state(db, client, capsys, monkeypatch):
    monkeypatch.setenv("DJANGO_SETTINGS_MODULE", "tests.settings")
    monkeypatch.setattr("ribweb.cli.demo.prepare_database", lambda: None)
    assert main(["demo", "--students", "8", "--lang", "en"]) == 0
    password = re.search(r"every account: (\S+)", capsys.readouterr().out)[1]
    client.post(reverse("accounts:sign_in"), {"username": "teacher", "password": password})
    assert signed_in(client).is_teacher

    rows = client.get(url("dashboard", Course.objects.get())).context["rows"]
    assert {row.status for row in rows} == set(Status)
    assert {"late", "failing", "variant"} <= {flag for row in rows for flag in row.flags.split()}
    title, count, _colour = charts.failing_checks(rows).bars[0]
    assert count == sum(title in row.summary["failures"] for row in rows if row.summary) > 0
    assert main(["demo"]) == 2


def test_row_shows_the_draft_and_then_what_was_handed_in(course, student):
    assert dashboard_rows(course, "en")[0].summary is None
    change_draft(student.draft, {"rib_bar_diameter_mm": "12", "university": "Вигаданий"})
    worksheet = worksheet_of(student.draft)
    (row,) = dashboard_rows(course, "en")
    assert (row.status, row.summary["utilisation"] > 1) == (Status.WORKING, True)
    assert "Ø12" in row.summary["outcomes"][0][1]
    assert [own for _label, own, _suggested in row.summary["overrides"]] == ["12\u00a0mm"]
    assert row.cost == worksheet.values["schedule.steel_per_m2"].value

    hand_in(student)
    change_draft(student.draft, {"rib_bar_diameter_mm": None})
    assert dashboard_rows(course, "en")[0].summary == row.summary | {
        key: [list(each) for each in row.summary[key]] for key in ("outcomes", "overrides")
    }


def test_draft_is_designed_again_only_when_it_or_the_class_changes(course, student, monkeypatch):
    change_draft(student.draft, {"university": "Вигаданий"})
    first = dashboard_rows(course, "en")[0].summary["utilisation"]
    course.defaults = {"concrete": "C35/45"}
    second = dashboard_rows(course, "en")[0].summary["utilisation"]
    monkeypatch.delattr(Assignment, "design")
    assert dashboard_rows(course, "en")[0].summary["utilisation"] == second != first


def test_refused_input_is_shown_and_not_a_number_from_elsewhere(desk, course, student):
    change_draft(student.draft, {"slab_height_mm": "tall"})
    page = desk.get(url("dashboard", course))
    assert page.context["rows"][0].summary is None
    assert "an input is refused" in page.text


def test_queries_do_not_grow_with_the_class(desk, course):
    def queries_after_adding(*surnames):
        for surname in surnames:
            hand_in(enrol(course, f"{surname} Іван Ілліч"))
            change_draft(enrol(course, f"{surname} Яна Іллівна").draft, {"concrete": "C30/35"})
            course.students.create(surname=surname, name="Олег")
        with CaptureQueriesContext(connection) as queries:
            for name in ("dashboard", "students", "exports", "gradebook", "moodle"):
                assert desk.get(url(name, course)).status_code == 200
        return len(queries)

    assert queries_after_adding("Бас") == queries_after_adding("Вус", "Дуб")


def test_cost_far_from_the_trend_is_odd_and_a_heavy_load_is_not():
    points = [(load, 2 * load + load % 3 / 2) for load in range(4, 16)] + [(30, 60), (6, 25)]
    rows = [
        Row(None, Status.WORKING, "", {"comparison": [{"value": load}, {"value": cost}]})
        for load, cost in points
    ]
    mark_odd(rows)
    assert [point for point, row in zip(points, rows, strict=True) if row.is_odd] == [(6, 25)]
