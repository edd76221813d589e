"""The tables as a reader sees them, in one language, and the search through them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString
from django.utils.translation import gettext_lazy as _

from calc.text import format_number
from calc.text.spelling import fold

# Each status with the tone of its badge, its name and its meaning.
STATUSES = {
    "source": ("success", _("from the source"), _("Printed in the publication that is named.")),
    "seen": ("info", _("second-hand"), _("Found in a text that quotes the standard.")),
    "unverified": (
        "warning",
        _("unverified"),
        _("From general knowledge of the field. Check it against the standard."),
    ),
    "ours": ("", _("this program’s"), _("Worked out or chosen by this program.")),
}


@dataclass(frozen=True)
class Column:
    label: str
    symbol: SafeString
    unit: str
    numeric: bool
    decimals: int
    """The most that any of its numbers has, so that they line up."""


@dataclass(frozen=True)
class Line:
    cells: SafeString
    statuses: frozenset[str]
    searched: str


@dataclass(frozen=True)
class Listing:
    name: str
    title: str
    source: str
    note: str
    columns: Sequence[Column]
    lines: Sequence[Line]
    total: int
    mixed: bool
    """Whether its figures differ in status, so that each line shows its own."""
    searched: str

    @cached_property
    def badges(self) -> SafeString:
        return badges({status for line in self.lines for status in line.statuses})


def listings(tables: Iterable[Mapping[str, Any]], language: str) -> list[Listing]:
    """Call it with `language` active."""
    return [_listing(table, language) for table in sorted(tables, key=lambda t: t["order"])]


def search(everything: Iterable[Listing], query: str) -> list[Listing]:
    """The lines that hold every word, in either language, in themselves or in their heading."""
    words = [_key(word) for word in query.split()]
    found = []
    for listing in everything:
        # A number is looked for in the cells alone: headings are full of years and clauses.
        rest = [word for word in words if _is_number(word) or word not in listing.searched]
        lines = [line for line in listing.lines if all(word in line.searched for word in rest)]
        if lines:
            found.append(replace(listing, lines=lines))
    return found


def badges(statuses: Iterable[str]) -> SafeString:
    shown = set(statuses)
    return format_html_join(
        " ",
        '<span class="badge {}">{}</span>',
        ((tone, name) for status, (tone, name, _meaning) in STATUSES.items() if status in shown),
    )


def _listing(table: Mapping[str, Any], language: str) -> Listing:
    rows, keys = table["rows"], [column["key"] for column in table["columns"]]
    mixed = len(frozenset().union(*map(_statuses, rows))) > 1
    columns = [
        Column(
            label=_shown(column["label"], language),
            symbol=_symbol(column.get("symbol", "")),
            unit=_shown(column.get("unit", ""), language),
            numeric=any(isinstance(row.get(column["key"]), int | float) for row in rows),
            decimals=max(_decimals(row.get(column["key"])) for row in rows),
        )
        for column in table["columns"]
    ]
    heading = [table["title"], table["source"]] + [
        [column["label"], column.get("symbol")] for column in table["columns"]
    ]
    return Listing(
        name=table["name"],
        title=table["title"][language],
        source=table["source"][language],
        note=_shown(table.get("note", ""), language),
        columns=columns,
        lines=[_line(row, dict(zip(keys, columns, strict=True)), mixed, language) for row in rows],
        total=len(rows),
        mixed=mixed,
        searched=_searched(heading),
    )


def _line(row: Mapping[str, Any], columns: Mapping[str, Column], mixed: bool, lang: str) -> Line:
    exceptions = row.get("cell_status", {})
    cells: list[str] = []
    for key, column in columns.items():
        content = _shown(row.get(f"{key}_{lang}", row.get(key)), lang, column.decimals)
        if exceptions.get(key, row["status"]) != row["status"]:
            tone, name, _meaning = STATUSES[exceptions[key]]
            content = format_html('{}<small class="cell-status {}">{}</small>', content, tone, name)
        kind = "number" if column.numeric else "words"
        template = '<td class="{}">{}</td>' if cells else '<th scope="row" class="{}">{}</th>'
        cells.append(format_html(template, kind, content))
    if mixed:
        cells.append(format_html("<td>{}</td>", badges([row["status"]])))
    values = [row.get(key + suffix) for key in columns for suffix in ("", "_en", "_uk")]
    return Line(SafeString("".join(cells)), _statuses(row), _searched(values))


def _statuses(row: Mapping[str, Any]) -> frozenset[str]:
    return frozenset((row["status"], *row.get("cell_status", {}).values()))


def _decimals(cell: object) -> int:
    return len(format_number(cell, "en").partition(".")[2]) if isinstance(cell, float) else 0


def _shown(cell: object, language: str, decimals: int | None = None) -> str:
    match cell:
        case None | []:
            return "—"
        case bool():
            return "+" if cell else "—"
        case int() | float():
            return format_number(cell, language, decimals)
        case list():
            return "; ".join(_shown(item, language) for item in cell)
        case dict():
            return str(cell[language]).replace(" %", "\u00a0%")
    return str(cell)


def _symbol(symbol: str) -> SafeString:
    base, _underscore, index = symbol.partition("_")
    if not base:
        return SafeString()
    return format_html("<var>{}</var><sub>{}</sub>", base, index)


def _searched(cells: Sequence[object]) -> str:
    return "\n".join(
        _key(_shown(cell, lang)) for cell in cells if cell is not None for lang in ("uk", "en")
    )


def _key(text: str) -> str:
    return fold(text).replace(",", ".").replace("_", "").replace("−", "")


def _is_number(word: str) -> bool:
    return word.replace(".", "").isdigit()
