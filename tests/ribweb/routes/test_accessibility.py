"""axe in Chromium, on every page of the route tables and every step of every assignment."""

from urllib.parse import urlencode

import pytest
from axe_playwright_python.base import AXE_SCRIPT
from django.test import Client
from django.urls import reverse

from calc.assignments import all_assignments
from ribweb.wizard.drafts import as_typed
from tests.ribweb.classroom.people import client_of
from tests.ribweb.routes.test_access import ROUTES, world

__all__ = ["world"]

PHONE = {"width": 360, "height": 740}
AUDIT = """async () => {
  for (const folded of document.querySelectorAll("details")) folded.open = true;
  // The rows of a long table and the lines of a note repeat; the first few stand for the rest.
  for (const row of document.querySelectorAll("tbody tr:nth-child(n + 6)")) row.remove();
  const seen = {};
  for (const block of document.querySelectorAll(".note [data-key]:not(section, h2, h3)")) {
    seen[block.className] = (seen[block.className] ?? 0) + 1;
    if (seen[block.className] > 4) block.remove();
  }
  const { violations } = await axe.run({
    resultTypes: ["violations"],
    rules: { "target-size": { enabled: true } },
  });
  const faults = violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 160)}`);
  const { scrollWidth, clientWidth } = document.documentElement;
  // A page laid out as paper names its own width, and a phone scales it to fit.
  const reflows = document.querySelector("[name=viewport]").content.includes("device-width");
  return reflows && scrollWidth > clientWidth ? [...faults, "the page scrolls sideways"] : faults;
}"""


@pytest.fixture
def browser_of(new_page):
    def signed_in(user, **options):
        page = new_page(**options)
        page.add_init_script(AXE_SCRIPT)
        if user:
            session = client_of(user).cookies["sessionid"].value
            cookie = {"name": "sessionid", "value": session, "domain": "localhost", "path": "/"}
            page.context.add_cookies([cookie])
        return page

    return signed_in


def faults_on(page, paths):
    found = []
    for path in paths:
        page.goto(path)
        found += [f"{path} {fault}" for fault in page.evaluate(AUDIT)]
    return found


def pages_for(world, role, *, but):
    """Where the routes that this role may use, and the role `but` may not, lead to a page."""
    client = client_of(user) if (user := getattr(world, role)) else Client()
    paths = []
    for route in ROUTES:
        if role in route.allowed and but not in route.allowed:
            args = [getattr(each, "pk", each) for each in route.args(world)]
            path = f"{reverse(route.name, args=args)}?{urlencode(route.query(world))}"
            response = client.get(path)
            if not response.streaming and response.content.lstrip().startswith(b"<!doctype"):
                paths.append(path)
    return paths


@pytest.mark.parametrize(
    ("role", "but", "options"),
    [
        ("guest", None, {"viewport": PHONE}),
        ("owner", "guest", {"viewport": PHONE}),
        ("teacher", "guest", {"locale": "en-GB"}),
    ],
    ids=["a guest's phone", "a student's phone", "a teacher's desk"],
)
def test_the_pages_of_the_routes(browser_of, world, role, but, options):
    paths = pages_for(world, role, but=but)
    assert len(paths) >= 8
    page = browser_of(getattr(world, role), **options)
    assert faults_on(page, paths) == []


@pytest.mark.parametrize("assignment", all_assignments(), ids=lambda each: each.slug)
def test_the_steps_of_an_assignment(browser_of, django_user_model, assignment):
    user = django_user_model.objects.create(username="student")
    draft = user.drafts.create(slug=assignment.slug, typed=as_typed(assignment, assignment.example))
    paths = [draft.step_url(page.key) for page in assignment.pages]
    assert faults_on(browser_of(user), paths) == []


def test_refusals_and_failures(browser_of, django_user_model):
    user = django_user_model.objects.create(username="student")
    refused, failing = (
        user.drafts.create(slug="ribbed-slab", typed={"variant": "КІП"} | typed)
        for typed in ({"span_m": "5870"}, {"slab_height_mm": "200", "live_load_kpa": "30"})
    )
    paths = [refused.step_url("layout"), refused.results_url, failing.results_url]
    page = browser_of(user, viewport=PHONE)
    assert faults_on(page, [*paths, "/no/such/page/", "/tables/?q=nowhere"]) == []

    page = browser_of(None)
    page.goto(reverse("accounts:sign_up"))
    page.evaluate("document.querySelector('main form').noValidate = true")
    with page.expect_navigation():
        page.locator("main form button").last.click()
    assert page.locator("[aria-invalid]").count()
    assert page.evaluate(AUDIT) == []
