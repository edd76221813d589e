"""The dashboard's charts: progress, the checks that fail most, and cost against load."""

import json
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from textwrap import wrap

from django.utils.translation import gettext as _

from calc.units import Unit
from calc.worksheet import Axis, Chart, Series
from ribweb.classroom.dashboard import Row
from ribweb.classroom.models import Status

MOST_BARS = 6
_GREY, _BLUE, _AMBER, _GREEN, _RED = "#8793a1", "#1d5a9e", "#c98a1b", "#1a6b43", "#b02a24"
_COLOURS = {Status.HANDED_IN: _BLUE, Status.RETURNED: _AMBER, Status.ACCEPTED: _GREEN}


@dataclass(frozen=True, slots=True)
class Bars:
    """Counts of students, each with its label and colour."""

    title: str
    bars: Sequence[tuple[str, int, str]]
    when_empty: str = ""

    @property
    def data(self) -> str:
        """For static/js/charts.js: Plotly's own traces and layout."""
        labels, counts, colours = zip(*self.bars, strict=True)
        places = list(range(len(labels)))
        trace = {
            "type": "bar",
            "orientation": "h",
            "x": counts,
            "y": places,
            "marker": {"color": colours},
            "text": counts,
            "textposition": "outside",
            "cliponaxis": False,
            "hovertext": [_wrapped(label, 40, 6) for label in labels],
            "hoverinfo": "text",
        }
        layout = {
            "xaxis": {"visible": False, "fixedrange": True, "range": [0, 1.15 * max(*counts, 1)]},
            "yaxis": {
                "tickvals": places,
                "ticktext": [_wrapped(label, 27, 2) for label in labels],
                "ticklabelstandoff": 6,
                "range": [MOST_BARS - 0.5, -0.5],
                "automargin": True,
                "fixedrange": True,
            },
            "bargap": 0.4,
            "dragmode": False,
        }
        blank = {"title": ""}
        chart = {"x": blank, "y": blank, "series": [], "traces": [trace], "layout": layout}
        return json.dumps(chart, ensure_ascii=False)


def _wrapped(label: str, width: int, lines: int) -> str:
    """Plotly reads HTML in labels, and breaks no lines by itself."""
    wrapped = wrap(label, width, max_lines=lines, placeholder="…")
    return "<br>".join(escape(line, quote=False) for line in wrapped)


def progress(counts: dict[Status, int]) -> Bars:
    bars = [(str(each.label), count, _COLOURS.get(each, _GREY)) for each, count in counts.items()]
    return Bars(_("Progress of the class"), bars)


def failing_checks(rows: Sequence[Row]) -> Bars:
    summaries = [row.summary for row in rows if row.summary]
    required = Counter(title for each in summaries for title in dict.fromkeys(each["failures"]))
    advisory = Counter(title for each in summaries for title in dict.fromkeys(each["advice"]))
    # Advice that a whole class ignores would dwarf the failures, so it shows only in their absence.
    bars = [(title, count, _RED) for title, count in required.most_common()] or [
        (_("Advice: %(title)s") % {"title": title}, count, _AMBER)
        for title, count in advisory.most_common()
    ]
    return Bars(_("Checks that fail most"), bars[:MOST_BARS], _("No design fails a check."))


def cost_against_load(rows: Sequence[Row]) -> Chart | None:
    compared = [row for row in rows if row.comparison]
    if not compared:
        return None
    load, cost = compared[0].comparison
    x = Axis(load["title"], Unit(load["unit"], load["unit"]))
    y = Axis(_("Consumption"), Unit(cost["unit"], cost["unit"]))
    usual, odd = ([row for row in compared if row.is_odd == is_odd] for is_odd in (False, True))
    series = (_points(_("Students"), usual, is_odd=False), _points(_("odd"), odd, is_odd=True))
    return Chart(cost["title"], x, y, tuple(each for each in series if each.points))


def _points(name: str, rows: Sequence[Row], *, is_odd: bool) -> Series:
    return Series(
        name,
        tuple((row.comparison[0]["value"], row.comparison[1]["value"]) for row in rows),
        "marked" if is_odd else "points",
        tuple(f"{row.student.surname} {row.student.name[:1]}." for row in rows),
    )
