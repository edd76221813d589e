import json
import re
from html import escape

import pytest

from ribweb.documents import store
from ribweb.wizard.evaluation import worksheet_of

HARD_NAME = "Ґудзь-Д'Арк Олена 🙂 <b>" + "я" * 100


@pytest.fixture
def results(example):
    return example.open_results()


def adoptions(tab):
    return tab.page.xpath("//button[@name='adopt']/@value")


def ranking(tab):
    """The mass and the cost of each design of the short list."""
    lines = tab.page.xpath("//ol[contains(@class, 'ranking')]/li[button]//small/text()")
    return [(float(line.split()[0]), float(line.split()[-2])) for line in lines]


def test_results_open_with_the_verdict_and_end_with_the_note(results):
    order = ["verdict", "outcomes", "checks", "compare", "charts", "sheet", "whole-note"]
    assert [each for each in results.page.xpath("//@id") if each in order] == order
    assert "passes every required check" in results.text("verdict")
    assert "Ø25" in results.text("outcomes")
    assert len(results.page.find_class("utilisation")) == len(worksheet_of(results.draft).checks)


def test_no_id_is_used_twice(results):
    ids = results.page.xpath("//@id")
    assert len(ids) == len(set(ids))


def test_a_failing_design_says_what_to_change(example):
    example.set(slab_height_mm="200", column_step_m="9", live_load_kpa="30", rib_span_m="")
    assert "With these inputs the design fails" in example.text("remarks")
    example.open_results()
    assert example.text("verdict").startswith("The design fails")
    assert example.page.xpath("//*[@id='verdict']//li")
    assert "Not met." in example.text("checks")


def test_an_alternative_is_adopted_and_marked(results):
    bigger = next(each for each in adoptions(results) if '"rib_bar_diameter_mm": 28' in each)
    results.send(adopt=bigger)
    assert any("Ø28" in text for text in results.page.xpath("//dd/strong//text()"))
    assert bigger in results.page.xpath("//button[@aria-pressed='true']/@value")
    assert results.has("own-rib_bar_diameter_mm")


@pytest.mark.parametrize("choice", ["[", '{"span_m": 5870}', '{"unknown": 1}'])
def test_a_damaged_alternative_changes_nothing(results, choice):
    typed = results.draft.typed
    assert results.send(adopt=choice).status == 400
    assert results.draft.typed == typed


def test_a_changed_span_reaches_the_page_the_note_and_the_sheet(results):
    # (3.279 + 13.68) kPa on 6.4/4 = 1.6 m gives 27.14 kN/m, and 27.14·5.1²/8 = 88.24 kN·m.
    results.set(span_m="6.4").open_results()
    assert "88.24" in results.text("checks")
    assert "88.24" in results.open(f"/designs/{results.draft_id}/note/").markup
    assert ">1590<" in results.open(f"/designs/{results.draft_id}/sheet/").markup


def test_a_hard_name_stays_text(results):
    results.send({"student": HARD_NAME, "variant": "ГОО"})
    assert HARD_NAME in results.text("wizard-head")
    for url in (results.url, "/", "/designs/", f"/designs/{results.draft_id}/note/"):
        markup = results.open(url).markup
        assert escape("🙂 <b>я") in markup
        assert "<b>я" not in markup


def test_a_download_waits_with_its_progress_and_then_gives_the_file(results):
    url = f"/designs/{results.draft_id}/download/dxf/"
    assert url in results.page.xpath("//*[@id='downloads']//@href")
    assert results.open(url).status == 202
    assert results.page.xpath("//progress")
    store.render_waiting()
    assert "attachment" in results.client.get(url)["Content-Disposition"]
    assert results.open(url.replace("dxf", "exe")).status == 404


def test_the_rib_opens_in_each_calculator(results):
    results.send({"student": "Шевченко Тарас Григорович"})
    source, links = results.draft, worksheet_of(results.draft).links
    assert {link.assignment for link in links} == {"section", "shear"}
    for number, link in enumerate(links):
        results.post(f"/designs/{source.pk}/calculators/{number}/")
        assert results.draft.slug == link.assignment
        assert results.draft.typed["student"] == source.typed["student"]
        assert results.has("whole-note")
    assert results.post(f"/designs/{source.pk}/calculators/{len(links)}/").status == 404


def test_options_are_ranked_by_mass_or_by_cost_at_ones_own_prices(results):
    url = f"/designs/{results.draft_id}/options/"
    masses = [mass for mass, _cost in ranking(results.open(url))]
    assert len(masses) == 6
    assert masses == sorted(masses)
    series = json.loads(results.page.xpath("//@data-chart")[0])["series"]
    assert (series[-1]["name"], series[-1]["style"]) == ("Your design", "marked")

    prices = {box.name: box.value for box in results.page.xpath("//label/input")}
    costs = [cost for _mass, cost in ranking(results.post(url, {"order": "cost"}))]
    assert costs == sorted(costs)
    results.post(url, {"order": "cost"} | {key: 2 * float(text) for key, text in prices.items()})
    doubled = [cost for _mass, cost in ranking(results.open(url))]
    assert doubled == pytest.approx([2 * cost for cost in costs], abs=2)


def test_a_refused_price_is_named_and_kept(results):
    url = f"/designs/{results.draft_id}/options/"
    key = results.open(url).page.xpath("//label/input/@name")[0]
    assert "“free” is not a number" in results.post(url, {key: "free"}).text()
    assert results.page.xpath("//label/input/@value")[0] == "free"


def test_an_adopted_option_passes_with_the_listed_mass(results):
    results.open(f"/designs/{results.draft_id}/options/")
    (mass, _cost), choice = ranking(results)[0], adoptions(results)[0]
    design = worksheet_of(results.open_results().send(adopt=choice).draft)
    assert design.ok
    assert design.values["schedule.mass"].value == pytest.approx(mass, abs=1)


def test_no_live_load_prints_no_negative_zero(example):
    text = example.set(live_load_kpa="0").open_results().text()
    assert example.has("checks")
    assert not re.search(r"[−-]0(\.0+)?(?![.\d])", text)


def test_a_check_that_fails_by_a_hair_does_not_show_as_one(results):
    # The rib carries 91.47 kN·m. A span of 5.374 m gives 25.44·5.374²/8 = 91.84, or 1.004 of it.
    results.set(rib_span_m="5.374", rib_bar_diameter_mm="25", concrete="C12/15")
    results.set(slab_height_mm="300").open_results()
    (row,) = results.page.xpath("//li[.//a[@href='#check-rib.moment']]")
    assert "91.84" in row.text_content()
    assert row.find_class("utilisation")[0].text_content().split() == ["1.01", "✕"]


def test_picked_bars_are_marked_and_can_be_left_to_the_program_again(results):
    before = results.text("outcomes")
    assert "Your choice" not in before
    results.send(adopt=next(each for each in adoptions(results) if 'diameter_mm": 28' in each))
    (release,) = results.page.xpath("//p[@class='picked']/button/@value")
    assert results.send(adopt=release).text("outcomes") == before


def test_a_failing_verdict_offers_to_reset_the_students_own_values(example):
    example.set(rib_bar_diameter_mm="16", slab_height_mm="350", rib_a_mm="30.0").open_results()
    assert example.text("verdict").startswith("The design fails")
    offered = example.page.xpath("//*[@id='own-values']//button/@value")
    assert {"slab_height_mm", "rib_bar_diameter_mm"} <= set(offered)
    assert "rib_a_mm" not in offered
    assert "passes every required" in example.send(reset="rib_bar_diameter_mm").text("verdict")
    assert not example.has("own-values")


def test_ones_own_design_is_not_offered_as_an_option(results):
    url = f"/designs/{results.draft_id}/options/"
    lightest = adoptions(results.open(url))[0]
    results.open_results().send(adopt=lightest)
    assert lightest not in adoptions(results.open(url))


def test_a_passing_verdict_still_names_a_deflection_over_its_limit(results):
    assert "deflection" not in results.text("verdict")
    verdict = results.set(slab_height_mm="200").open_results().text("verdict")
    assert "passes every required check" in verdict
    assert "Limit on the deflection. Not met." in verdict
