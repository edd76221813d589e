"""Tables against the figures that the guide prints, with its misprints mended."""

import pytest

from calc.norms import Town
from calc.rules.deflection import deflection_limit
from calc.rules.design_aids import derived_tables
from calc.rules.detailing import thinnest_weldable
from calc.rules.rounding import round_down, round_nearest, round_up
from calc.units import M
from calc.worksheet import Sheet

TABLE_A3 = {
    "C12/15": (0.757, 0.657, 0.613, 0.591),
    "C16/20": (0.751, 0.65, 0.606, 0.584),
    "C20/25": (0.743, 0.64, 0.596, 0.574),
    "C25/30": (0.737, 0.633, 0.588, 0.566),
    "C30/35": (0.724, 0.618, 0.571, 0.549),
    "C35/45": (0.696, 0.585, 0.538, 0.517),
}


@pytest.fixture(scope="module")
def rows(norms):
    return {
        table["name"]: {next(iter(row.values())): row for row in table["rows"]}
        for table in derived_tables(norms)
    }


@pytest.mark.parametrize("concrete", TABLE_A3)
def test_the_limits_of_the_compression_zone(rows, concrete):
    row = rows["depth_limits"][concrete]
    found = [row[f"xi_{steel}"] for steel in ("A240C", "A400C", "A500C", "B500")]
    assert found == pytest.approx(TABLE_A3[concrete], abs=0.0015)


@pytest.mark.parametrize(
    ("xi", "zeta", "alpha_m"), [(0.12, 0.952, 0.091), (0.5, 0.8, 0.32), (0.53, 0.788, 0.334)]
)
def test_the_coefficients_for_bending(rows, xi, zeta, alpha_m):
    row = rows["coefficients"][xi]
    assert (row["zeta"], row["alpha_m"]) == (zeta, alpha_m)


def test_the_areas_of_bars(rows):
    groups = rows["bar_groups"]
    assert [groups[4]["n5"], groups[25]["n2"], groups[18]["n6"], groups[28]["n3"]] == [
        62.8,
        982,
        1527,
        1847,
    ]


def test_all_the_towns_are_there(norms):
    assert len({town.name + town.region for town in norms.rows(Town)}) == 163
    assert norms.towns["Харків"].snow == 1600


@pytest.mark.parametrize(("span", "limit"), [(1, 8.333), (3, 20), (4.5, 25), (6, 30), (15, 63)])
def test_the_limit_of_deflection_is_interpolated(norms, span, limit):
    sheet = Sheet.blank()
    assert deflection_limit(sheet, sheet.given("l0", span, M, ""), norms).value == limit


def test_bars_that_weld_together(norms):
    assert [thinnest_weldable(size, norms) for size in (12, 14, 22, 25, 40)] == [3, 4, 6, 8, 10]


def test_binary_noise_moves_no_size():
    assert (round_up(0.1 * 3 * 1000, 50), round_down(0.7 * 1500, 50)) == (300, 1050)
    assert (round_nearest(1450, 100), round_nearest(1449, 100)) == (1500, 1400)
