"""A whole term in Chromium: the teacher at a desk, the student on a phone."""

import zipfile

import pytest
from openpyxl import load_workbook
from playwright.sync_api import expect

from ribweb.accounts.invitations import first_teacher_path
from ribweb.classroom.archiving import pack_archive
from ribweb.classroom.models import Archive, Student
from ribweb.documents.kinds import Kind
from tests.ribweb.classroom.people import IVAN, PASSWORD

LIST = (
    "Список групи\n1. Яремчук Яна Іллівна\n2. Шевчук Іван\n3. Ґудзь Олег Ілліч\n4. Гук Ія Юріївна"
)
PHONE = {"width": 360, "height": 740}


def press(page, name):
    page.get_by_role("button", name=name).or_(page.get_by_role("link", name=name)).first.click()


def sign_up(page, name, login):
    page.get_by_label("Full name").fill(name)
    page.get_by_label("Email or login").fill(login)
    page.get_by_label("Password", exact=True).fill(PASSWORD)
    page.get_by_label("Password again").fill(PASSWORD)
    page.keyboard.press("Enter")


def hand_in(phone, number):
    press(phone, "Hand in")
    confirm = phone.get_by_role("button", name=f"Hand in version {number}")
    expect(confirm).to_be_in_viewport()
    confirm.dblclick()
    expect(phone.get_by_role("link", name=f"Version {number}")).to_be_visible()


def download(page, name):
    with page.expect_download() as started:
        press(page, name)
    return started.value.path().open("rb")


def fits(page):
    return page.evaluate("document.documentElement.scrollWidth <= innerWidth")


@pytest.mark.usefixtures("english")
def test_from_a_new_class_to_its_gradebook(new_page, monkeypatch):
    desk, phone = new_page(locale="en"), new_page(locale="en", viewport=PHONE)

    desk.goto(first_teacher_path())
    sign_up(desk, "Вигаданий Викладач", "teacher")
    press(desk, "New class")
    desk.get_by_label("Name of the class").fill("БЦІ-31")
    desk.get_by_label("Hand in by").fill("2099-01-15T23:59")
    press(desk, "Create the class")
    press(desk, "Add students")
    desk.get_by_label("Or choose a file").set_input_files(
        {"name": "list.txt", "mimeType": "text/plain", "buffer": LIST.encode("cp1251")}
    )
    press(desk, "Preview")
    press(desk, "Save the list")
    expect(desk.get_by_text("provisional", exact=True)).to_have_count(1)

    phone.goto("/classes/")
    phone.get_by_label("Class’s code").fill(desk.locator("#join-code").inner_text())
    press(phone, "Join")
    press(phone, "Create an account")
    sign_up(phone, IVAN, "ivan@example.org")
    phone.get_by_role("button", name="Join").click()
    expect(phone.locator("#standing")).to_contain_text("ШІП")
    results = Student.objects.get(user__isnull=False).draft.results_url
    phone.goto(results)
    hand_in(phone, 1)
    assert fits(phone)

    press(desk, "Dashboard")
    expect(desk.locator(".js-plotly-plot").first).to_be_visible(timeout=30_000)
    names = desk.locator("#dashboard tbody tr:visible th")
    expect(names).to_contain_text(["Гук", "Ґудзь", "Шевчук", "Яремчук"])
    desk.get_by_role("button", name="Student", exact=True).click()
    expect(names).to_contain_text(["Яремчук", "Шевчук", "Ґудзь", "Гук"])
    desk.get_by_role("searchbox").fill("ҐУД")
    expect(names).to_have_text(["Ґудзь Олег Ілліч"])
    desk.get_by_role("searchbox").fill("")
    desk.locator("[name=show]").select_option("handed_in")
    expect(names).to_have_text([IVAN])
    desk.locator("h1").click()
    desk.keyboard.press("n")

    margin = desk.locator('[id="margin-rib.M_Ed"]')
    margin.get_by_role("button", name="Add a comment").click()
    margin.get_by_role("textbox").fill("Name the university on the title page")
    press(margin, "Save the comment")
    expect(desk.locator("#comments")).to_contain_text("Name the university")
    press(desk, "Return for rework")
    expect(desk.locator("#verdict-form")).to_contain_text("Returned")

    phone.goto(results)
    phone.get_by_role("region", name="Explanatory note").scroll_into_view_if_needed()
    beside_the_step = phone.locator('[id="margin-rib.M_Ed"]')
    expect(beside_the_step).to_contain_text("Name the university", timeout=30_000)
    phone.locator("#title-page summary").click()
    phone.get_by_label("University", exact=True).fill("Вигаданий університет")
    hand_in(phone, 2)

    desk.keyboard.press("n")
    expect(desk.locator("#changes")).to_contain_text("Вигаданий університет")
    desk.get_by_label("Grade").fill("91")
    expect(desk.locator("#ects")).to_have_text("ECTS A")
    desk.keyboard.press("Enter")
    expect(desk.locator("#verdict-form")).to_contain_text("Accepted")
    phone.reload()
    expect(phone.locator("#standing")).to_contain_text("91 (A)")

    press(desk, "БЦІ-31")
    desk.set_viewport_size(PHONE)
    expect(names).to_have_count(4)
    press(desk, "Export")
    assert fits(desk)
    with download(desk, "Gradebook") as file:
        row = [cell.value for cell in load_workbook(file).active[4]]
    assert (row[1], row[5], row[9], row[10]) == (IVAN, 2, 91, "A")
    press(desk, "Make the ZIP")
    expect(desk.get_by_role("progressbar")).to_be_visible()
    # test_submitting.py renders a real note, which takes seconds.
    monkeypatch.setattr(Kind, "render", lambda *args: b"%PDF")
    pack_archive.call(Archive.objects.get().pk)
    with download(desk, "Download the ZIP") as file:
        assert len(zipfile.ZipFile(file).namelist()) == 2
