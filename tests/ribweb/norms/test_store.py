import pytest

from ribweb.norms.fixtures import read_fixtures
from ribweb.norms.models import Row
from ribweb.norms.store import current_norms, load_tables, read_tables

pytestmark = pytest.mark.django_db


def by_name(tables):
    return {table["name"]: table for table in tables}


def test_the_database_gives_back_just_what_the_fixtures_hold():
    load_tables(read_fixtures())
    assert by_name(read_tables()) == by_name(read_fixtures())


def test_pages_and_the_command_line_design_with_the_same_figures(norms):
    assert current_norms().concretes == norms.concretes
    assert current_norms().towns == norms.towns


def test_a_second_start_writes_nothing():
    load_tables(read_fixtures())
    before = set(Row.objects.values_list("pk"))
    load_tables(read_fixtures())
    assert set(Row.objects.values_list("pk")) == before


def test_an_upgrade_corrects_one_table_and_drops_another():
    load_tables(read_fixtures())
    upgraded = by_name(read_fixtures())
    upgraded["bars"]["rows"][0]["area"] = 7.07
    del upgraded["towns"]
    load_tables(upgraded.values())
    assert by_name(read_tables()) == upgraded
