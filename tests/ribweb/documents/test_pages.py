import json

import pytest
from django.template import Context, Template
from django.utils import translation
from django.utils.safestring import mark_safe

from calc.text import Text
from calc.units import M
from calc.worksheet import Axis, Chart, Series
from ribweb.documents import store
from ribweb.documents.charts import chart_data
from ribweb.documents.models import Document
from ribweb.documents.outline import places, tied
from tests.ribweb.documents.samples import sample


def rendered(source, language="uk", **context):
    with translation.override(language):
        return Template("{% load worksheet %}" + source).render(Context(context))


def test_filters_follow_the_language_and_keep_text_as_text():
    message = Text("{who}: $V_Ed,max$", {"who": "<b>$x$"}, ukrainian="{who} — $V_Ed,max$")
    assert rendered("{{ m|words }}", m=message) == "&lt;b&gt;$x$ — <var>V</var><sub>Ed,max</sub>"
    assert rendered("{{ m|plain }}", "en", m=message) == "&lt;b&gt;$x$: V_Ed,max"
    assert rendered("{{ a|number:2 }} {{ b|number }}", a=-0.001, b=None) == "0,00 —"
    assert rendered("{{ a|number }}", "en", a=1234.5) == "1234.5"


def test_annotations_follow_their_places_and_none_is_lost():
    keys = ["load", "load.g2", "rib.M_Ed", "rib.bending", "gone"]
    annotations = {key: mark_safe(f"<i>on {key}</i>") for key in keys}
    html = rendered("{% note w a %}", w=sample(student="<script>"), a=annotations)
    order = [
        'id="chapter-load"',
        "<i>on load</i>",
        'id="table-load.layers"',
        "<i>on load.g2</i>",
        'id="step-rib.M_Ed"',
        "<i>on rib.M_Ed</i>",
        'id="figure-rib.span"',
        'id="check-rib.bending"',
        "<i>on rib.bending</i>",
        "&lt;script&gt;",
        "<i>on gone</i>",
    ]
    assert sorted(order, key=html.index) == order
    assert ("rib.M_Ed", "(2.1) Moment\u00a0[1,\u00a0(3.1)]") in places(sample(), "en")


def test_a_number_stays_with_its_unit():
    assert tied("на 15 мм — у таблиці 2.1 [3], 2 мости").replace("\u00a0", "~") == (
        "на 15~мм~— у таблиці~2.1~[3], 2 мости"
    )


def test_a_charts_labels_carry_no_markup_of_a_users():
    series = Series("<a href='x'>", ((1, 2),), "points", (Text.of("$M_Ed$"),))
    data = chart_data(Chart("", Axis("x", M), Axis("y", M), (series,)), "uk")
    assert data["series"][0]["name"] == "&lt;a href='x'&gt;"
    assert data["series"][0]["labels"] == ["<i>M</i><sub>Ed</sub>"]
    assert data["x"]["title"] == "x, м"


@pytest.fixture
def results(new_page):
    page = new_page(viewport={"width": 360, "height": 640})
    page.goto("/")
    page.click("button[formaction*='ribbed-slab/example']")
    page.wait_for_url("**/steps/**")
    return page, page.url.rsplit("/", 2)[0] + "/results/"


def test_on_a_phone_plotly_loads_late_and_the_note_fits(results):
    page, address = results
    scripts = []
    page.on("request", lambda request: "plotly" in request.url and scripts.append(request.url))
    page.goto(address, wait_until="networkidle")
    assert scripts == []
    chart = page.locator(".chart-area").first
    chart.scroll_into_view_if_needed()
    chart.locator(".scatterlayer .trace").first.wait_for(state="attached")
    series = json.loads(chart.get_attribute("data-chart"))["series"]
    assert chart.locator(".scatterlayer .trace").count() == len(series)
    assert len(scripts) == 1
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    assert page.evaluate(
        "[...document.querySelectorAll('.flow:not([tabindex])')]"
        ".every((each) => each.scrollWidth <= each.clientWidth + 1)"
    )


def test_the_waiting_page_starts_the_download(results):
    page, address = results
    page.goto(address)
    page.click("a[href$='download/sheet/']")
    page.get_by_text("Документ у черзі").wait_for()
    assert Document.objects.count() == 1
    with page.expect_download() as download:
        store.render_waiting()
    assert download.value.path().read_bytes().startswith(b"%PDF")
    assert page.get_by_role("link", name="Завантажити ще раз").is_visible()
