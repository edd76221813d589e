import pytest

from calc.assignments import all_assignments
from ribweb.wizard.models import Draft
from tests.ribweb.wizard.tab import STUDENT, Tab

START = "/start/ribbed-slab/"


def test_a_name_gives_its_variant_with_no_account(tab):
    tab.post(START, {"student": STUDENT})
    assert "Variant ШТГ" in tab.text("wizard-head")
    assert tab.draft.typed == {"student": STUDENT}


def test_a_substituted_letter_is_told_while_typing_and_on_the_first_step(tab):
    for url in ("/variant/", START):
        tab.post(url, {"student": "Ґудзь Олена Іванівна"})
        assert "Variant ГОІ" in tab.markup
        assert tab.markup.count("has no Ґ, so the row Г is used") == 1


def test_a_latin_name_is_kept_and_opens_the_letter_picker(tab):
    tab.post(START, {"student": "John Smith"})
    assert "Latin letters" in tab.text("student-error")
    assert tab.page.xpath("//details[@open]//select[@name='letter']")
    assert tab.page.get_element_by_id("student").value == "John Smith"
    assert not Draft.objects.exists()

    tab.post(START, {"student": "John Smith", "letter": ["С", "Д", "Д"]})
    assert tab.text("wizard-head").endswith("John Smith Variant СДД")


@pytest.mark.parametrize("typed", ["", "Шевченко", "12345", "\0", "я " * 500])
def test_what_is_no_name_is_refused_at_its_field(tab, typed):
    assert tab.post(START, {"student": typed}).has("student-error")
    assert not Draft.objects.exists()


def test_the_first_page_leads_to_every_assignment(tab):
    targets = set(tab.page.xpath("//a/@href|//form/@action"))
    assert {f"/start/{each.slug}/" for each in all_assignments()} <= targets
    assert tab.open("/start/unknown/").status == 404


@pytest.mark.parametrize("assignment", all_assignments(), ids=lambda each: each.slug)
def test_next_leads_through_an_example_and_overrides_nothing(tab, assignment):
    typed = tab.open_example(assignment.slug).draft.typed
    for page in assignment.pages[1:]:
        tab.send(next=page.key)
        assert tab.url == tab.draft.step_url(page.key)
    assert tab.draft.typed == typed
    assert tab.has("verdict")
    assert tab.has("whole-note")


@pytest.mark.parametrize(("accepted", "language"), [("uk-UA", "uk"), ("en-GB", "en"), ("pl", "uk")])
def test_the_browser_sets_the_language(client, db, accepted, language):
    assert f'<html lang="{language}">' in client.get("/", HTTP_ACCEPT_LANGUAGE=accepted).text


def test_the_language_switch_stays_on_the_step(example):
    url = example.url
    assert example.value("column_step_m") == "5.2"
    example.post("/language/", {"language": "uk", "next": url})
    assert (example.url, example.value("column_step_m")) == (url, "5,2")


def test_a_server_without_guests_asks_to_sign_in(tab, settings):
    settings.GUESTS_ALLOWED = False
    assert not Tab().open("/").has("name-form")
    assert tab.post(START, {"student": STUDENT}).url.startswith("/accounts/")
    assert not Draft.objects.exists()


def test_the_example_marks_only_what_departs_from_a_suggestion(example):
    assert not example.page.find_class("overridden")
    assert example.open_step_of("rib_span_m").has("own-rib_span_m")


def test_a_calculator_shows_its_result_beside_the_form(tab):
    before = tab.post("/start/shear/").text("readout")
    assert tab.send({"b_w_mm": "300"}).text("readout") != before
    assert not tab.has("own-b_w_mm")
    assert not tab.send({"b_w_mm": "wide"}).has("readout")


def test_a_result_with_no_check_of_strength_is_not_called_passing(tab):
    tab.post("/start/shear/").set(shear_kn="0").open_results()
    assert "no check of strength" in tab.text("verdict")


@pytest.mark.parametrize(
    ("typed", "kept"),
    [
        ("нечуй-левицька мар'яна петрівна", "Нечуй-Левицька Мар'яна Петрівна"),
        ("Мамедов Алі Гасан огли", "Мамедов Алі Гасан огли"),
    ],
)
def test_a_name_in_small_letters_gets_its_capitals(tab, typed, kept):
    assert tab.post(START, {"student": typed}).draft.typed["student"].replace("’", "'") == kept


def test_the_first_page_opens_with_ones_designs(example):
    ids = example.open("/").page.xpath("//@id")
    assert ids.index("recent") < ids.index("name-form")
