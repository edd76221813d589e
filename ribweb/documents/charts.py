"""A chart as the data that static/js/charts.js hands to Plotly."""

from html import escape
from typing import Any

from calc.text import Language, Text, Words, runs
from calc.worksheet import Axis, Chart


def chart_data(chart: Chart, language: Language) -> dict[str, Any]:
    return {
        "separators": ", " if language == "uk" else ". ",
        "x": _axis(chart.x, language),
        "y": _axis(chart.y, language),
        "series": [
            {
                "name": _label(series.name, language),
                "style": series.style,
                "x": [float(f"{x:.6g}") for x, _ in series.points],
                "y": [float(f"{y:.6g}") for _, y in series.points],
                "labels": [_label(label, language) for label in series.labels],
            }
            for series in chart.series
        ],
    }


def _axis(axis: Axis, language: Language) -> dict[str, object]:
    unit = axis.unit.label(language)
    title = Text.of("{title}, {unit}", title=axis.title, unit=unit) if unit else axis.title
    return {"title": _label(title, language), "unit": unit, "reversed": axis.reversed}


def _label(words: Words, language: Language) -> str:
    """Plotly reads a few HTML tags in its labels, so users' text is escaped for it too."""
    html = ""
    for run in runs(words, language):
        text = escape(run.text, quote=False)
        base, _, subscript = text.partition("_")
        html += f"<i>{base}</i><sub>{subscript}</sub>" if run.is_symbol else text
    return html.replace("<sub></sub>", "")
