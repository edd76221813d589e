import pytest
from django.test import Client

from ribweb.classroom.models import Course
from ribweb.practice.exercise import MOST_LOGGED
from ribweb.practice.models import Attempt
from ribweb.wizard.drafts import change_draft
from ribweb.wizard.evaluation import worksheet_of
from ribweb.wizard.models import Draft
from tests.ribweb.classroom.people import IVAN, client_of
from tests.ribweb.practice.pupil import Pupil, url


def test_a_right_answer_leads_on_and_is_saved(pupil, student):
    response = pupil.answer("load.g", "3,28")
    assert response.url == url("step", pupil.draft, "load.v") + "?after=load.g"
    assert "Right!" in pupil.client.get(response.url).text
    elsewhere = client_of(student.user)
    assert "Steps done: 1 of" in elsewhere.get(url("overview", pupil.draft)).text
    assert 'value="3,28"' in elsewhere.get(url("step", pupil.draft, "load.g")).text


def test_a_slip_keeps_its_cause_in_both_languages(pupil):
    assert "seems to be left out" in pupil.answer("load.v", pupil.true["load.v"] / 0.95).text
    pupil.client.cookies["django_language"] = "uk"
    assert "Схоже, пропущено множник γ<sub>n</sub>" in pupil.open("load.v").text


def test_mending_a_slip_keeps_the_steps_that_followed_from_it(pupil):
    slip = pupil.true["load.v"] * 1.2
    pupil.answer("load.v", slip)
    pupil.answer("load.total", slip + pupil.true["load.g"])
    assert pupil.verdict("load.total") == "follows"
    pupil.answer("load.v")
    assert pupil.progress.done == 2
    assert "Work it out again" in pupil.open("load.total").text
    pupil.answer("load.total")
    assert pupil.verdict("load.total") == "right"


@pytest.mark.parametrize("typed", ["", "<b>x</b>", "9**9**9", "1\x00;", "1" * 5000])
def test_what_is_not_a_number_is_kept_in_the_box_and_costs_no_attempt(pupil, typed):
    page = pupil.answer("load.g", typed)
    assert 'aria-invalid="true"' in page.text
    assert page.context["typed"] == typed
    assert "<b>x" not in page.text
    assert not Attempt.objects.exists()


def test_a_repeated_request_counts_once(pupil):
    for _ in range(2):
        pupil.answer("load.g", "5")
        pupil.hint("load.g", 1)
    standing = pupil.progress.of("load.g")
    assert (standing.attempts, standing.degree, Attempt.objects.count()) == (1, 1, 2)


def test_hints_come_by_degrees(pupil):
    moment = str(pupil.true["rib.M_Ed"])
    assert not pupil.hint("rib.M_Ed", 3).context["question"].hints
    assert moment not in pupil.hint("rib.M_Ed", 1, 2).text
    assert moment in pupil.hint("rib.M_Ed", 3, 4).text
    assert list(Attempt.objects.values_list("degree", flat=True)) == [1, 2, 3]


def test_the_log_of_a_step_is_bounded(pupil):
    for number in range(MOST_LOGGED + 2):
        pupil.answer("slab.cross_ribs", 100 + number)
    assert Attempt.objects.count() == MOST_LOGGED
    assert pupil.progress.attempts == MOST_LOGGED + 2


def test_answers_are_marked_again_when_the_task_changes(pupil, course):
    pupil.answer("rib.M_Ed", pupil.true["rib.M_Ed"] * 1.04)
    assert pupil.verdict("rib.M_Ed") == "wrong"
    Course.objects.filter(pk=course.pk).update(tolerance_percent=5)
    pupil.open("rib.M_Ed")
    assert pupil.verdict("rib.M_Ed") == "right"
    change_draft(pupil.draft, {"gamma_n": "1,25"})
    pupil.open("rib.M_Ed")
    assert pupil.verdict("rib.M_Ed") == "wrong"


def test_own_choices_go_into_the_design(pupil):
    pupil.true["cross_rib.bar_diameter"] = 16
    pupil.answer_all()
    assert "Use my choices" in pupil.client.get(url("overview", pupil.draft)).text
    pupil.client.post(url("overview", pupil.draft))
    pupil.draft.refresh_from_db()
    values = worksheet_of(pupil.draft).values
    assert {key: values[key].value for key in pupil.true} == pupil.true
    assert "Use my choices" not in pupil.client.get(url("overview", pupil.draft)).text
    assert pupil.progress.is_finished


def test_a_refused_input_is_mended_first(pupil):
    change_draft(pupil.draft, {"slab_height_mm": "x"})
    assert pupil.open("load.g").url == pupil.draft.results_url


def test_only_key_steps_are_asked(pupil):
    assert pupil.open("rib.d").status_code == 404


@pytest.mark.parametrize("slug", ["composite-floor", "frame"])
def test_a_guest_checks_any_assignment(db, english, slug):
    client = Client()
    client.post(f"/start/{slug}/", {"student": IVAN})
    guest = Pupil(client, Draft.objects.get())
    assert "Check my calculation" in client.get(guest.draft.results_url).text
    *_earlier, key = guest.true
    assert guest.hint(key, 1, 2, 3).status_code == 200
    guest.answer(key)
    assert guest.verdict(key) == "right"
    assert set(guest.progress.steps) == set(guest.true)
