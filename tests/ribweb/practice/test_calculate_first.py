"""No computed value reaches a student of a “calculate first” class, by any route at all."""

from types import SimpleNamespace
from urllib.parse import urlencode

import pytest
from django.test import Client
from django.urls import reverse

from ribweb.classroom import reviewing
from ribweb.practice.models import Attempt
from ribweb.wizard.evaluation import worksheet_of
from ribweb.wizard.extensions import terms_of
from tests.ribweb.classroom import people
from tests.ribweb.practice.pupil import url
from tests.ribweb.routes.test_access import ROUTES
from tests.ribweb.wizard.test_gate import numbers_in, telling_numbers


def calculate_first(course):
    course.calculate_first = True
    course.save()


def pages_of(client, world):
    """What every route of the site gives, for this student's own objects."""
    for route in ROUTES:
        if route.name.startswith(("norms:", "accounts:")):
            continue
        args = [getattr(each, "pk", each) for each in route.args(world)]
        path = f"{reverse(route.name, args=args)}?{urlencode(route.query(world))}"
        for headers in ({}, {"HX-Request": "true"}):
            yield route.name, client.get(path, headers=headers, follow=True)
    for page in world.draft.assignment.pages:
        yield page.key, client.get(world.draft.step_url(page.key))


def test_no_route_holds_a_computed_value(pupil, student, course, teacher):
    design = worksheet_of(pupil.draft)
    secrets, version = telling_numbers(design), people.hand_in(student)
    # The front page draws the worked example for everyone, in coordinates that may coincide.
    secrets -= numbers_in(Client().get("/").text)
    reviewing.add_comment(version, "rib.M_Ed", f"Why {pupil.true['rib.M_Ed']}?", teacher)
    assert len(secrets & numbers_in(pupil.client.get(pupil.draft.results_url).text)) > 20

    calculate_first(course)
    draft = pupil.draft
    world = SimpleNamespace(
        course=course, student=student, draft=draft, free_draft=draft, version=version
    )
    for name, response in pages_of(pupil.client, world):
        assert "attachment" not in response.get("Content-Disposition", ""), name
        assert not secrets & numbers_in(response.text), name
        assert "data-chart" not in response.text, name
    for key, value in pupil.true.items():
        wrong = pupil.answer(key, round(value * 1000 + 7))
        for page in (wrong, pupil.hint(key, 1, 2)):
            assert not secrets & numbers_in(page.text), key
    assert terms_of(draft).hidden


def test_the_results_open_with_the_last_step_and_stay_open(pupil, course):
    calculate_first(course)
    note = reverse("wizard:note", args=[pupil.draft.pk])
    pupil.answer_all(but=["load.v"])
    pupil.answer("load.v", 5000)
    pupil.hint("load.v", 1, 2)
    assert pupil.client.get(note).status_code == 403

    pupil.hint("load.v", 3)
    assert Attempt.objects.filter(key="load.v", degree=3).exists()
    assert pupil.client.get(note).status_code == 200
    pupil.answer("load.g", 0)
    assert pupil.client.get(note).status_code == 200


def test_the_teacher_may_open_them_sooner(pupil, student, course, desk):
    calculate_first(course)
    classmate = people.enrol(course, people.OLENA)
    assert "Open the results now" in desk.get(url("attempts", student)).text
    desk.post(url("attempts", student))
    assert (terms_of(student.draft).hidden, terms_of(classmate.draft).hidden) == (False, True)


@pytest.mark.parametrize(("slug", "is_first"), [("ribbed-slab", False), ("section", True)])
def test_nothing_is_hidden_in_an_open_class_or_with_no_steps(teacher, slug, is_first):
    course = people.new_course(teacher, slug=slug, calculate_first=is_first)
    assert not terms_of(people.enrol(course, people.IVAN).draft).hidden
