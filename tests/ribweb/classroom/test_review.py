"""Comments, changes and verdicts."""

import pytest

from ribweb.classroom.grades import ects_letter
from ribweb.classroom.models import Comment, Student
from ribweb.wizard.drafts import change_draft
from tests.ribweb.classroom.people import OLENA, client_of, enrol, hand_in, new_user, url


@pytest.fixture
def version(student):
    return hand_in(student)


def comment_on(desk, version, key, **data):
    return desk.post(f"{url('comment', version)}?key={key}", data)


def test_ects_letters_at_their_bounds():
    grades = (100, 90, 89, 82, 81, 74, 73, 64, 63, 60, 59, 35, 34, 0)
    assert " ".join(map(ects_letter, grades)) == "A A B B C C D D E E FX FX F F"


def test_student_sees_the_comment_beside_its_step(desk, phone, student, version):
    for _click in range(2):
        comment_on(desk, version, "rib.M_Ed", text="<b>Check the span</b>")
    assert Comment.objects.count() == 1
    for page in (student.draft.results_url, url("version", version)):
        below_the_step = phone.get(page).text.partition('id="step-rib.M_Ed"')[2]
        assert "&lt;b&gt;Check the span" in below_the_step.partition('id="step-')[0]
    comment_on(desk, version, "rib.M_Ed", withdraw=Comment.objects.get().pk)
    assert not Comment.objects.exists()
    assert [event.kind for event in student.history()[:2]] == ["uncommented", "commented"]


def test_comment_needs_a_step_and_a_text(desk, version):
    assert comment_on(desk, version, "no.such_step", text="Why?").status_code == 404
    too_long = comment_on(desk, version, "rib.M_Ed", text="я" * 4001)
    assert too_long.context["form"].errors
    assert "я" * 4001 in too_long.text
    assert not Comment.objects.exists()


def test_second_version_shows_what_changed_and_the_earlier_comments(desk, student, version):
    comment_on(desk, version, "rib.M_Ed", text="Make it deeper")
    change_draft(student.draft, {"slab_height_mm": "480"})
    page = desk.get(url("version", hand_in(student)))
    changes = page.context["changes"]
    before = f"{version.inputs['slab_height_mm']}\u00a0mm"
    assert (before, "480\u00a0mm") in [change[1:] for change in changes.inputs]
    assert "rib.d" in [value.key for value, _now in changes.values]
    assert "Make it deeper" in page.text


@pytest.mark.parametrize("grade", ["", "101", "-1", "9,5"])
def test_acceptance_needs_a_grade_and_keeps_the_remark(desk, version, grade):
    response = desk.post(url("version", version), {"grade": grade, "remark": "Well drawn"})
    assert list(response.context["form"].errors) == ["grade"]
    assert "Well drawn" in response.text


def test_verdicts_are_recorded_with_their_author(desk, phone, teacher, student, version):
    desk.post(url("version", version), {"return": "1", "grade": "500", "remark": "Redo the shear"})
    assert "Redo the shear" in phone.get(url("work", student)).text
    desk.post(url("version", version), {"accept": "1", "grade": "0"})
    assert "0 (F)" in phone.get(url("work", student)).text
    assert [(event.kind, event.actor, event.grade) for event in student.history()] == [
        ("accepted", teacher, 0),
        ("returned", teacher, None),
        ("handed_in", student.user, None),
        ("joined", student.user, None),
    ]


def test_student_cannot_grade_their_own_work(phone, version):
    assert phone.post(url("version", version), {"accept": "1", "grade": "100"}).status_code == 404
    assert Student.objects.get().grade is None


def test_verdict_on_a_superseded_version_is_refused(desk, student, version):
    change_draft(student.draft, {"concrete": "C30/35"})
    hand_in(student)
    response = desk.post(url("version", version), {"grade": "95", "remark": "Well drawn"})
    assert "newer version" in response.text
    assert "Well drawn" in response.text
    assert Student.objects.get().grade is None


def test_next_unreviewed_goes_round_the_queue(desk, course, version):
    second = hand_in(enrol(course, OLENA))

    def after(seen):
        return desk.get(url("next", course), {"after": seen.pk}).url

    assert (after(version), after(second)) == (url("version", second), url("version", version))
    desk.post(url("version", version), {"grade": "80"})
    assert after(second) == url("dashboard", course)


def test_code_is_found_by_the_classs_teacher_alone(desk, version):
    typed = {"code": version.shown_code.lower()}
    assert desk.get(url("find"), typed).url == url("version", version)
    stranger = client_of(new_user("stranger", is_teacher=True))
    assert stranger.get(url("find"), typed).status_code == 404
