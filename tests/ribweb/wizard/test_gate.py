"""In a “calculate first” class, nothing computed reaches the student by any route."""

import re

import pytest

from calc.assignments import all_assignments
from calc.text import format_number
from ribweb.wizard.evaluation import worksheet_of
from tests.ribweb.wizard.routes import draft_routes
from tests.ribweb.wizard.tab import STUDENT

COURSE_WORKS = [each for each in all_assignments() if each.variant_keys]


@pytest.fixture
def hidden(tab, lay_down):
    lay_down(hidden=True)
    return tab.post("/start/ribbed-slab/", {"student": STUDENT})


def telling_numbers(worksheet):
    """Computed values that no other number of a page can be mistaken for."""
    values = worksheet.values.values()
    data = {each.value for each in values if each.origin not in ("computed", "solved")}
    printed = {format_number(abs(each.value), "en") for each in values if each.value not in data}
    return {text for text in printed if "." in text and len(text.lstrip("0.")) >= 4}


def numbers_in(markup):
    return set(re.findall(r"\d+\.\d+", markup))


@pytest.mark.parametrize("assignment", COURSE_WORKS, ids=lambda each: each.slug)
def test_no_step_holds_a_computed_value(tab, lay_down, assignment):
    tab.post(f"/start/{assignment.slug}/", {"student": STUDENT})
    secrets = telling_numbers(worksheet_of(tab.draft))
    assert len(secrets & numbers_in(tab.open_results().markup)) > 20

    lay_down(hidden=True)
    for page in assignment.pages:
        url = tab.draft.step_url(page.key)
        live = tab.client.get(url, headers={"HX-Request": "true"}).text
        for markup in (tab.open(url).markup, live):
            assert not secrets & numbers_in(markup)
            assert not re.search(r'<svg|data-chart|name="adopt"', markup)
    assert tab.text("verdict").startswith("Calculate first")


def test_every_other_route_is_closed(hidden):
    for method, url in draft_routes(hidden.draft, but=("open", "step", "delete")):
        assert (hidden.post(url) if method == "POST" else hidden.open(url)).status == 403, url


@pytest.mark.parametrize(
    "key", ["slab_width_mm", "slab_height_mm", "rib_span_m", "rib_bar_diameter_mm", "cot_theta"]
)
def test_a_suggestion_that_is_an_answer_is_blank(hidden, key):
    control = hidden.open_step_of(key).page.get_element_by_id(f"control-{key}")
    assert not hidden.value(key)
    assert not any(control.xpath(".//@placeholder|.//input/@value"))


@pytest.mark.parametrize(("key", "typed"), [("slab_height_mm", "600"), ("cross_rib_span_m", "1.4")])
def test_an_override_does_not_show_the_answer_that_it_replaces(hidden, key, typed):
    assert hidden.set(**{key: typed}).text(f"own-{key}") == "Your value ↺ Reset"


@pytest.mark.parametrize("key", ["span_m", "flange_thickness_mm", "rib_a_mm", "concrete"])
def test_the_data_to_work_from_stay(hidden, key):
    assert hidden.open_step_of(key).value(key)


def test_no_verdict_is_hinted_at(hidden):
    assert hidden.set(slab_height_mm="150", live_load_kpa="30").text("remarks") == ""
