"""A “calculate first” student on a phone, from the closed results to the open ones."""

import pytest
from playwright.sync_api import expect

from tests.ribweb.classroom.people import IVAN, client_of, enrol, new_course, new_user
from tests.ribweb.practice.pupil import Pupil, url

PHONE = {"viewport": {"width": 360, "height": 640}, "has_touch": True, "is_mobile": True}


@pytest.fixture
def open_phone(new_page):
    course = new_course(new_user("teacher", is_teacher=True), calculate_first=True)
    student = enrol(course, IVAN)
    pupil = Pupil(client_of(student.user), student.draft)

    def open_it(**options):
        page = new_page(**PHONE, **options)
        session = pupil.client.cookies["sessionid"].value
        cookie = {"name": "sessionid", "value": session, "domain": "localhost", "path": "/"}
        page.context.add_cookies([cookie])
        return page, pupil

    return open_it


def enter(page, number):
    """With the keyboard alone: the box must have the focus."""
    expect(page.locator("#answer")).to_be_focused()
    page.keyboard.press("Control+A")
    page.keyboard.type(str(number).replace(".", ","))
    page.keyboard.press("Enter")


def expect_step(page, number):
    expect(page.locator(".step-head")).to_contain_text(f"Крок {number} із")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_from_the_first_step_to_the_note(open_phone):
    page, pupil = open_phone()
    page.goto(pupil.draft.results_url)
    page.get_by_role("link", name="Почати").tap()
    page.get_by_role("link", name="Почати").tap()
    steps = list(pupil.true)
    for number, key in enumerate(steps[: steps.index("load.v")], 1):
        expect_step(page, number)
        enter(page, pupil.true[key])
    expect_step(page, steps.index("load.v") + 1)
    expect(page.locator("#last")).to_contain_text("Правильно!")

    slip = round(pupil.true["load.v"] / 0.95, 2)
    enter(page, slip)
    expect(page.locator("#verdict")).to_contain_text("пропущено множник γn")
    page.get_by_role("link", name="Далі").tap()
    expect_step(page, steps.index("load.total") + 1)

    page.keyboard.type("3,28")
    page.get_by_role("button", name="+").tap()
    page.keyboard.type(str(slip))
    page.context.set_offline(True)
    page.keyboard.press("Enter")
    expect(page.locator("#offline")).to_be_visible()
    page.context.set_offline(False)
    page.keyboard.press("Enter")
    expect(page.locator("#last")).to_contain_text("Для ваших попередніх чисел")

    pupil.answer_all(but=["load.v", "load.total"])
    page.goto(url("overview", pupil.draft))
    page.get_by_role("link", name="Продовжити").tap()
    page.on("dialog", lambda dialog: dialog.accept())
    for button, title in (
        ("Підказка", "Підказка 1"),
        ("Ще підказка", "Підказка 2"),
        ("Розв’язок", "Розв’язок"),
    ):
        page.get_by_role("button", name=button).tap()
        expect(page.locator(".hint[open]")).to_contain_text(title)
        expect(page.locator(".hint[open]")).to_be_in_viewport(ratio=1)

    page.get_by_role("link", name="Усі кроки").tap()
    page.get_by_role("link", name="Переглянути результати").tap()
    expect(page.get_by_role("link", name="Відкрити аркуш креслення")).to_be_visible()


def test_without_scripts(open_phone):
    page, pupil = open_phone(java_script_enabled=False)
    page.goto(url("step", pupil.draft, "load.g"))
    page.get_by_role("button", name="Підказка").click()
    page.get_by_label("Ваша відповідь").fill("3,28")
    page.keyboard.press("Enter")
    expect(page.locator("#last")).to_contain_text("Правильно!")
