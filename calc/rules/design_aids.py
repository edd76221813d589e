"""The guide's tables that follow from formulas, in the shape of the fixtures."""

import math
from typing import Any

from calc.norms import Norms
from calc.rules.bending import depth_limit
from calc.text import LANGUAGES, Text, _, plain, round_significant
from calc.units import MM, MM2, ONE, PERMILLE, Unit
from calc.worksheet import Sheet

Table = dict[str, Any]
DEPTH_ROWS = tuple(
    hundredths / 100 for hundredths in (*range(1, 60), *range(60, 80, 2), *range(80, 101, 5))
)
"""The values of ξ that table A.1 lists."""
_STEELS = ("A240C", "A400C", "A500C", "B500")


def derived_tables(norms: Norms) -> list[Table]:
    return [_coefficients(), _bar_groups(norms), _depth_limits(norms)]


def _coefficients() -> Table:
    rows = [
        {"xi": xi, "zeta": round(1 - 0.4 * xi, 3), "alpha_m": round(0.8 * xi * (1 - 0.4 * xi), 3)}
        for xi in DEPTH_ROWS
    ]
    columns = [
        _column("xi", _("Relative depth of the compression zone"), "ξ"),
        _column("zeta", _("Relative lever arm"), "ζ"),
        _column("alpha_m", _("Moment coefficient"), "α_m"),
    ]
    source = _("The slab guide's table A.1, worked out anew: ζ = 1 − 0.4ξ and α = 0.8ξζ.")
    return _table("coefficients", 20, _("Coefficients for bending"), source, columns, rows)


def _bar_groups(norms: Norms) -> Table:
    counts = range(1, 10)
    rows = [
        {"diameter": size, **{f"n{n}": _area(n * math.pi * size**2 / 4) for n in counts}}
        for size in norms.bars
    ]
    columns = [
        _column("diameter", _("Diameter"), "Ø", MM),
        *(_column(f"n{n}", Text.of("{n}Ø", n=n), unit=MM2) for n in counts),
    ]
    source = _("The slab guide's table A.2, worked out anew as nπØ²/4.")
    return _table("bar_groups", 35, _("Areas of one to nine bars"), source, columns, rows)


def _depth_limits(norms: Norms) -> Table:
    rows = []
    for concrete in norms.concretes.values():
        row: dict[str, object] = {"name": concrete.name}
        for steel in _STEELS:
            sheet = Sheet.blank(writes_note=False)
            eps_cu3 = sheet.given("eps_cu3", concrete.eps_cu3_cd, PERMILLE, "")
            eps_s0 = sheet.given("eps_s0", norms.steel(steel).eps_s0, PERMILLE, "")
            limit = depth_limit(sheet, eps_cu3, eps_s0)
            row[f"xi_{steel}"] = round_significant(limit.xi_R.value, 3)
            row[f"alpha_{steel}"] = round_significant(limit.alpha_R.value, 3)
        rows.append(row)
    columns = [_column("name", _("Class of concrete"))] + [
        _column(f"{name}_{steel}", norms.steel(steel).label, symbol)
        for steel in _STEELS
        for name, symbol in (("xi", "ξ_R"), ("alpha", "α_R"))
    ]
    source = _("The slab guide's table A.3, worked out anew from the limiting strains.")
    return _table("depth_limits", 40, _("Limits of the compression zone"), source, columns, rows)


def _area(area: float) -> float:
    return round(area, 1) if area < 200 else round(area)


def _both(text: Text) -> dict[str, str]:
    return {language: plain(text, language) for language in LANGUAGES}


def _column(key: str, label: Text, symbol: str = "", unit: Unit = ONE) -> Table:
    unit_labels = {language: unit.label(language) for language in LANGUAGES}
    return {"key": key, "label": _both(label), "symbol": symbol, "unit": unit_labels}


def _table(
    name: str, order: int, title: Text, source: Text, columns: list[Table], rows: list[Table]
) -> Table:
    return {
        "name": name,
        "order": order,
        "title": _both(title),
        "source": _both(source),
        "columns": columns,
        "rows": [{**row, "status": "ours"} for row in rows],
    }
