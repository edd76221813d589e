import pytest
from playwright.sync_api import expect

from ribweb.norms.fixtures import read_fixtures
from ribweb.norms.listing import STATUSES

pytestmark = pytest.mark.django_db


def found(client, query):
    tables = client.get("/tables/", {"q": query}).context["tables"]
    return {table.name: [line.cells for line in table.lines] for table in tables}


@pytest.mark.parametrize("table", read_fixtures(), ids=lambda table: table["name"])
def test_every_fixture_is_shown_with_its_source_and_status(client, table):
    for language in ("uk", "en"):
        shown = client.get("/tables/", headers={"accept-language": language}).context["tables"]
        (listing,) = (each for each in shown if each.name == table["name"])
        assert listing.source == table["source"][language] != ""
        assert len(listing.lines) == len(table["rows"])
        assert all(line.statuses <= STATUSES.keys() for line in listing.lines)


def test_all_the_towns_are_there(client):
    assert len(found(client, "")["towns"]) == 163


@pytest.mark.parametrize("query", ["Севастополь", "севастоп", "SEVASTOPOL"])
def test_a_town_is_found_in_any_case_and_either_language(client, query):
    (line,) = found(client, query)["towns"]
    assert ">770<" in line


@pytest.mark.parametrize("query", ["C12/15", "с12/15", "C12/15 8.5", "C12/15 8,5"])
def test_a_class_is_found_in_either_alphabet(client, query):
    (line,) = found(client, query)["concrete"]
    assert ">8,5<" in line


def test_a_fruitless_query_stays_text(client):
    page = client.get("/tables/", {"q": "<b>nowhere"}, headers={"accept-language": "en"}).text
    assert "No table holds “&lt;b&gt;nowhere”" in page


def test_the_tables_narrow_as_one_types(page):
    page.goto("/tables/")
    page.get_by_role("searchbox").fill("Севастополь")
    expect(page.locator("#towns tbody tr")).to_have_count(1)
    expect(page.locator("#towns tbody tr")).to_be_visible()
    expect(page.locator("#concrete")).to_have_count(0)


def test_a_columns_numbers_have_as_many_decimals_each(client):
    (line,) = found(client, "C12/15")["concrete"]
    assert ">11,0<" in line
