"""Handing in."""

import io
import json
import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.db import OperationalError, connection
from django.db.models import F
from django.utils import timezone
from django_tasks_db.models import DBTaskResult
from pypdf import PdfReader

from calc.assignments import Assignment
from ribweb import __version__
from ribweb.classroom import reviewing
from ribweb.classroom.models import Event, Student, Submission
from ribweb.documents import store, upkeep
from ribweb.documents.models import Document, State
from ribweb.wizard import extensions
from ribweb.wizard.drafts import change_draft
from ribweb.wizard.evaluation import worksheet_of
from tests.ribweb.classroom.people import (
    IVAN,
    client_of,
    enrol,
    hand_in,
    hand_in_form,
    new_course,
    new_user,
    url,
)


def test_version_holds_all_that_the_design_came_from(phone, student, norms):
    phone.post(url("hand_in", student), hand_in_form(phone, student))
    version, draft = Submission.objects.get(), worksheet_of(student.draft)
    assert (version.number, version.variant, version.program_version) == (1, "ШІП", __version__)
    f_cd = norms.concretes[version.inputs["concrete"]].f_cd
    assert {"value": f_cd, "unit": "MPa"} in version.table_values.values()
    assert (version.note.kind, version.sheet.kind) == ("pdf", "sheet")
    design_file = json.loads(phone.get(url("file", version, "inputs")).content)
    again = student.course.assignment.run(design_file, norms)
    for worksheet in (version.worksheet, again):
        assert numbers(worksheet) == numbers(draft)


def numbers(worksheet):
    return {key: value.value for key, value in worksheet.values.items()}


def test_double_click_makes_one_version(phone, student, teacher):
    form = hand_in_form(phone, student)
    phone.post(url("hand_in", student), form)
    phone.post(url("hand_in", student), form)
    phone.post(url("hand_in", student), hand_in_form(phone, student))
    reviewing.decide(Submission.objects.get(), teacher, grade=None)
    phone.post(url("hand_in", student), form)
    assert Submission.objects.count() == 1
    # On purpose, the same design may be handed in again once it has been returned.
    phone.post(url("hand_in", student), hand_in_form(phone, student))
    assert [each.number for each in Submission.objects.all()] == [2, 1]


def test_design_that_changed_in_another_tab_is_shown_again(phone, student):
    form = hand_in_form(phone, student)
    change_draft(student.draft, {"concrete": "C30/35"})
    assert "Nothing was handed in" in phone.post(url("hand_in", student), form).text
    assert not Submission.objects.exists()


def test_refused_input_leads_back_to_the_design(phone, student):
    change_draft(student.draft, {"slab_height_mm": "tall"})
    assert phone.post(url("hand_in", student)).url == student.draft.results_url


def test_late_work_is_taken_and_marked_until_an_extension_covers_it(desk, phone, course, student):
    course.deadline = timezone.now() - timedelta(days=1)
    course.save()
    assert "marked as late" in phone.get(url("hand_in", student)).text
    phone.post(url("hand_in", student), hand_in_form(phone, student))
    assert Submission.objects.get().is_late
    name = dict(zip(("surname", "name", "patronymic"), IVAN.split(), strict=True))
    desk.post(url("student", student), name | {"extension": "2099-01-01T10:00"})
    assert not Submission.objects.get().is_late


def test_deadline_takes_in_its_whole_minute(student):
    deadline = student.course.deadline = timezone.now().replace(second=0, microsecond=0)
    assert not student.is_late_at(deadline + timedelta(seconds=59))
    assert student.is_late_at(deadline + timedelta(seconds=60))


def test_accepted_work_is_closed_until_it_is_returned(phone, student, teacher):
    version = hand_in(student)
    change_draft(student.draft, {"concrete": "C30/35"})
    form = hand_in_form(phone, student)
    reviewing.decide(version, teacher, grade=90)
    assert "is accepted" in phone.post(url("hand_in", student), form, follow=True).text
    reviewing.decide(version, teacher, grade=None)
    phone.post(url("hand_in", student), form)
    assert Submission.objects.count() == 2


def test_provisional_variant_is_settled_before_handing_in(phone, student):
    Student.objects.update(patronymic="")
    assert phone.get(url("hand_in", student)).url == url("work", student)
    phone.post(url("work", student), {"patronymic": "Олегович"})
    assert phone.get(url("hand_in", student)).context["worksheet"].variant == "ШІО"
    phone.post(url("work", student), {"patronymic": "Андрійович"})
    assert Student.objects.get().variant == "ШІО"


def test_version_outlives_the_draft_the_code_and_a_dead_server(teacher, monkeypatch):
    # The shortest note renders in a fraction of the slab's time.
    student = enrol(new_course(teacher, slug="shear"), IVAN)
    phone, version = client_of(student.user), hand_in(student)
    resistance = version.worksheet.values["dbn.V_Rd"].value
    with pytest.raises(TypeError, match="never changes"):
        version.save()
    change_draft(student.draft, {"concrete": "C40/50", "university": "Змінений"})
    # The server died with the note half rendered, and came back with another program.
    DBTaskResult.objects.all().delete()
    Document.objects.update(state=State.RENDERING, touched=F("touched") - timedelta(minutes=1))
    monkeypatch.delattr(Assignment, "design")
    assert phone.get(url("file", version, "note")).status_code == 202
    upkeep.recover()
    assert DBTaskResult.objects.count() == 1
    store.render_waiting()

    pages = PdfReader(io.BytesIO(phone.get(url("file", version, "note")).content)).pages
    text = "".join(page.extract_text() for page in pages)
    assert version.shown_code in text
    assert f"{resistance:g}".replace(".", ",") in text
    assert "Змінений" not in text


def test_failed_write_leaves_nothing_and_the_retry_one_version(phone, student, monkeypatch):
    def disk_is_full(*args, **options):
        raise OperationalError("database or disk is full")

    form = hand_in_form(phone, student)
    phone.raise_request_exception = False
    with monkeypatch.context() as patch:
        patch.setattr(Event.objects, "create", disk_is_full)
        assert phone.post(url("hand_in", student), form).status_code == 503
    assert not any(model.objects.exists() for model in (Submission, Document, DBTaskResult))
    phone.post(url("hand_in", student), form)
    assert Student.objects.get().latest == Submission.objects.get()


def test_hidden_results_stay_hidden_and_cannot_be_handed_in(phone, student, teacher, monkeypatch):
    version = hand_in(student)
    reviewing.add_comment(version, "rib.M_Ed", "It should be 77,77", teacher)
    reviewing.decide(version, teacher, grade=None, remark="A_s is 777,7")
    form = hand_in_form(phone, student)
    hiding = [*extensions._terms, lambda draft: extensions.Terms(hidden=True)]
    monkeypatch.setattr(extensions, "_terms", hiding)

    files = [url("file", version, kind) for kind in ("note", "sheet", "inputs")]
    for closed in (url("hand_in", student), url("version", version), url("sheet", version), *files):
        assert phone.get(closed).status_code == 403
    assert phone.post(url("hand_in", student), form).status_code == 403
    for page in (url("home"), url("work", student), student.draft.results_url):
        text = phone.get(page).text
        assert "Returned" in text
        assert not any(secret in text for secret in ("77,77", "777,7", url("hand_in", student)))
    assert client_of(teacher).get(url("version", version)).status_code == 200


@pytest.mark.django_db(transaction=True)
def test_concurrent_hand_ins_lose_nothing():
    course = new_course(new_user("teacher", is_teacher=True))
    students = [enrol(course, f"{surname} Іван Ілліч") for surname in ("Бас", "Вус", "Дуб", "Жук")]
    clicks = [(client_of(each.user), each) for each in students for _click in range(2)]
    forms = [hand_in_form(client, student) for client, student in clicks]
    together = threading.Barrier(len(clicks))

    def click(pair, form):
        client, student = pair
        together.wait()
        try:
            return client.post(url("hand_in", student), form).url
        finally:
            connection.close()

    with ThreadPoolExecutor(len(clicks)) as pool:
        assert list(pool.map(click, clicks, forms)) == [url("work", each) for _, each in clicks]
    assert [student.latest.number for student in course.roll()] == [1] * 4
    assert Submission.objects.count() == Event.objects.filter(kind="handed_in").count() == 4
    assert Document.objects.count() == DBTaskResult.objects.count() == 8
