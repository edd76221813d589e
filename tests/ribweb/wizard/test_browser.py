"""The wizard's scripts, in Chromium."""

import re

import pytest
from playwright.sync_api import expect

from ribweb.wizard.models import Draft
from tests.ribweb.wizard.tab import PASSWORD, STUDENT

expect.set_options(timeout=15_000)

SPAN = "#field-span_m"
PHONE = {"viewport": {"width": 360, "height": 740}, "has_touch": True}


def open_example(page):
    page.goto("/")
    page.click("button[formaction$='/example/']")
    page.wait_for_url("**/layout/")
    return page


def go_to(page, step):
    page.click(f".stepper [value={step}]")
    page.wait_for_url(f"**/{step}/")


def expect_state(page, state):
    expect(page.locator(f"[data-state={state}]")).not_to_have_attribute("hidden", "")


def expect_span(page, text):
    """The server has answered with this span."""
    expect(page.locator("#was-span_m")).to_have_value(text)


def sign_in(page):
    page.fill("[name=username]", "taras")
    page.fill("[name=password]", PASSWORD)
    page.keyboard.press("Enter")
    page.wait_for_url(lambda url: "sign-in" not in url)


@pytest.fixture
def step(page):
    return open_example(page)


def test_leaving_a_half_typed_box_does_not_move_the_buttons(step):
    step.evaluate("""() => wizard.addEventListener("wizard:redrawn", () => {
        const place = () => next.getBoundingClientRect().top + scrollY;
        const before = place();
        next.focus({ preventScroll: true });
        window.shift ??= place() - before;
    })""")
    step.fill(SPAN, "0")
    expect(step.locator("#error-span_m")).to_be_visible()
    assert step.evaluate("shift") == 0


def test_typing_redraws_the_figure_and_keeps_the_focus(step):
    step.focus(SPAN)
    highlighted = step.locator(".drawn .focused").first
    expect(highlighted).to_have_text("6000")
    step.keyboard.press("Control+A")
    step.keyboard.type("6,")
    expect_span(step, "6,")
    step.keyboard.type("8")
    expect(highlighted).to_have_text("6800")
    expect(step.locator("#field-slab_width_mm")).to_have_value("1700")

    step.fill("#field-slab_width_mm", "1500")
    step.click("#own-slab_width_mm .reset")
    expect(step.locator("#field-slab_width_mm")).to_have_value("1700")
    expect(step.locator("#field-slab_width_mm")).to_be_focused()

    step.fill("#field-slab_width_mm", "")
    step.keyboard.press("Tab")
    expect(step.locator("#field-slab_width_mm")).to_have_value("1700")
    assert "slab_width_mm" not in Draft.objects.get().typed


def test_next_stops_at_a_refused_field(step):
    step.fill(SPAN, "5870")
    step.click("#next")
    expect(step.locator("#error-span_m")).to_contain_text("5,87\u00a0м")
    expect(step.locator(SPAN)).to_be_focused()


def test_a_slow_answer_undoes_no_later_typing(step):
    held = []
    step.route("**/layout/", lambda route: held.append(route), times=1)
    with step.expect_request("**/layout/"):
        step.fill(SPAN, "6,4")
    step.fill(SPAN, "6,8")
    step.focus("#field-slab_width_mm")
    held[0].continue_()
    expect_span(step, "6,8")
    expect(step.locator("#field-slab_width_mm")).to_have_value("1700")
    assert "slab_width_mm" not in Draft.objects.get().typed


def test_reload_and_back_lose_nothing(step):
    step.fill(SPAN, "6,4")
    step.reload()
    expect_span(step, "6,4")
    go_to(step, "geometry")
    step.fill("#field-slab_height_mm", "400")
    step.go_back()
    expect(step.locator(SPAN)).to_have_value("6,4")
    step.fill(SPAN, "6,6")
    go_to(step, "geometry")
    expect(step.locator("#field-slab_height_mm")).to_have_value("400")
    assert Draft.objects.get().typed["span_m"] == "6,6"


def test_a_dropped_connection_and_a_closed_tab_lose_nothing(step):
    context, url = step.context, step.url
    context.set_offline(True)
    step.fill(SPAN, "6,4")
    expect_state(step, "offline")
    context.set_offline(False)
    expect_span(step, "6,4")

    context.set_offline(True)
    step.fill(SPAN, "6,8")
    expect_state(step, "offline")
    step.goto("about:blank")
    step.close()
    context.set_offline(False)
    later = context.new_page()
    later.goto(url.replace("layout", "geometry"))
    expect_state(later, "saved")
    assert Draft.objects.get().typed["span_m"] == "6,8"
    assert later.evaluate("localStorage.length") == 0


def test_a_server_error_stays_out_of_the_form_and_the_save_is_repeated(step):
    step.route("**/layout/", lambda route: route.fulfill(status=503, body="<h1>Down</h1>"), times=1)
    step.fill(SPAN, "6,4")
    expect_state(step, "failed")
    expect_span(step, "6,4")
    expect(step.get_by_text("Down")).to_have_count(0)


def test_the_older_of_two_tabs_is_asked(step):
    older = step.context.new_page()
    older.goto(step.url)
    step.fill(SPAN, "6,4")
    expect_span(step, "6,4")
    older.fill("#field-floors", "7")
    expect(older.locator("#conflict")).to_be_visible()
    older.keyboard.press("Enter")
    assert Draft.objects.get().typed["floors"] == 5
    older.click("[name=overwrite]")
    expect(older.locator("#conflict")).to_have_count(0)
    typed = Draft.objects.get().typed
    assert (typed["span_m"], typed["floors"]) == ("6,4", "7")

    step.fill(SPAN, "6,8")
    step.click("[name=discard]")
    expect(step.locator(SPAN)).to_have_value("6,4")
    expect(step.locator("#field-floors")).to_have_value("7")


def test_signing_out_and_in_loses_nothing(page, user):
    page.goto("/accounts/sign-in/")
    sign_in(page)
    open_example(page)
    second = page.context.new_page()
    second.goto("/accounts/")
    second.click("form[action$='sign-out/'] button")
    second.goto("/accounts/sign-in/")
    sign_in(second)
    page.fill(SPAN, "6,4")
    expect_span(page, "6,4")

    go_to(page, "materials")
    page.context.clear_cookies(name="sessionid")
    page.select_option("#field-concrete", "C20/25")
    page.click("#next")
    page.click("[data-state=signed-out] a")
    sign_in(page)
    expect_state(page, "saved")
    expect(page.locator("#field-concrete")).to_have_value("C20/25")


def test_a_row_is_added_with_the_focus_and_removed_with_its_values(step):
    go_to(step, "materials")
    step.click("#add-floor_layers")
    expect(step.locator("[name='floor_layers.2.material']")).to_be_focused()
    step.fill("[name='floor_layers.2.thickness_mm']", "45")
    step.fill("[name='floor_layers.2.density_kg_m3']", "2200")
    step.click("[name=remove][value='floor_layers.0']")
    expect(step.locator("[name='floor_layers.1.thickness_mm']")).to_have_value("45")
    assert [row["thickness_mm"] for row in Draft.objects.get().typed["floor_layers"]] == [
        "20",
        "45",
    ]


def test_on_a_phone_nothing_overflows_and_plotly_waits_for_a_chart(new_page):
    page, fetched = new_page(**PHONE), []
    page.on("request", lambda request: fetched.append(request.url))
    open_example(page)
    widths = {page.evaluate("document.documentElement.scrollWidth")}
    for step in ("geometry", "materials", "results"):
        go_to(page, step)
        widths.add(page.evaluate("document.documentElement.scrollWidth"))
    assert widths == {360}
    assert not [url for url in fetched if "plotly" in url]
    page.locator(".chart-area").first.scroll_into_view_if_needed()
    expect(page.locator("#charts .main-svg").first).to_be_visible()


def test_the_sheet_zooms_and_a_link_waits_for_the_save(step):
    go_to(step, "results")
    step.locator("#sheet").scroll_into_view_if_needed()
    paper = step.locator(".viewer-paper")
    fitted = paper.bounding_box()["width"]
    step.click("[data-zoom=in]")
    assert paper.bounding_box()["width"] == pytest.approx(1.6 * fitted, abs=1)

    step.click("#title-page summary")
    step.fill("#field-group", "БД-31")
    step.click("a[href$='/note/']")
    step.wait_for_url("**/note/")
    expect(step.locator("body")).to_contain_text("БД-31")


def test_an_option_is_adopted_and_the_note_follows(step):
    go_to(step, "results")
    step.click("#jumps [href='#comparison']")
    step.select_option("[name=order]", "cost")
    step.locator(".ranking button").first.click()
    expect(step.locator("#verdict")).to_be_focused()
    height = Draft.objects.get().typed["slab_height_mm"]
    expect(step.locator("#outcomes")).to_contain_text(f"× {height}")

    step.click("#checks [href='#check-rib.moment']")
    expect(step.locator("[id='check-rib.moment']")).to_be_in_viewport()


def test_without_javascript_the_keyboard_leads_from_a_name_to_the_results(new_page):
    page = new_page(java_script_enabled=False)
    page.goto("/")
    page.fill("#student", STUDENT)
    page.keyboard.press("Enter")
    page.fill(SPAN, "6,8")
    page.keyboard.press("Enter")
    expect(page.locator("#field-slab_width_mm")).to_have_value("1700")
    for step in ("geometry", "materials", "results"):
        page.locator("#next").press("Enter")
        page.wait_for_url(f"**/{step}/")
    expect(page.locator("#verdict")).to_have_class(re.compile("success"))
    assert Draft.objects.get().typed == {"student": STUDENT, "span_m": "6,8"}


def test_the_note_waits_until_it_is_looked_at_or_linked_to(step):
    go_to(step, "results")
    line = step.locator("[id='step-rib.M_Ed']")
    expect(step.locator("#verdict")).to_be_visible()
    expect(line).to_have_count(0)
    results = step.url
    step.goto("/")
    step.goto(f"{results}#step-rib.M_Ed")
    expect(line).to_be_in_viewport()


def test_on_a_phone_a_button_goes_round_the_figures(new_page):
    figures = open_example(new_page(**PHONE)).locator("#figures .drawn")
    for shown, following in ((figures.first, figures.last), (figures.last, figures.first)):
        shown.locator(".next-figure").click()
        expect(following).to_be_in_viewport(ratio=0.95)
