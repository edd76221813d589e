"""`{% load worksheet %}`: a worksheet's parts in a page, in the page's language."""

import json
from collections.abc import Mapping
from functools import lru_cache

from django import template
from django.template.loader import render_to_string
from django.utils.safestring import SafeString, mark_safe

from calc import text
from calc.drawing import Drawing
from calc.text import Language, Text
from calc.worksheet import Chart, Check, Value, Worksheet, typeset
from calc.worksheet.record import Figure, Lazy
from ribweb.documents.charts import chart_data
from ribweb.documents.formula import inline_html
from ribweb.documents.markup import current_language, symbol_html, words_html
from ribweb.documents.note import screen_html
from ribweb.documents.svg import render_svg

register = template.Library()


@register.filter
def words(message: object) -> SafeString:
    """A message with its symbols set; a plain string is escaped."""
    return mark_safe(words_html(_as_words(message), current_language()))


@register.filter
def plain(message: object) -> str:
    """A message for an attribute or a title."""
    return text.plain(_as_words(message), current_language())


@register.filter
def symbol(name: str) -> SafeString:
    return mark_safe(f'<span class="math">{symbol_html(name)}</span>')


@register.filter
def number(value: Value | float | str | None, decimals: int | None = None) -> str:
    if value is None or isinstance(value, str):
        return value or "—"
    return text.format_number(float(value), current_language(), decimals)


@register.filter
def quantity(value: Value) -> SafeString:
    """`M_Ed = 82,71 кН·м`."""
    return _math(typeset.quantity(value, current_language()))


@register.filter
def condition(check: Check) -> SafeString:
    """`M_Ed = 82,71 кН·м ≤ M_Rd = 90,2 кН·м`."""
    return _math(typeset.condition(check, current_language()))


@register.simple_tag
def utilisation(value: float | None, required: bool = True) -> SafeString:
    return _bar(value, required, current_language())


@register.filter
def svg(drawn: Figure | Lazy[Drawing] | Drawing) -> SafeString:
    drawing = drawn.drawing if isinstance(drawn, Figure) else drawn
    built = drawing.get() if isinstance(drawing, Lazy) else drawing
    return mark_safe(render_svg(built, current_language()))


@register.simple_tag
def note(worksheet: Worksheet, annotations: Mapping[str, SafeString] | None = None) -> SafeString:
    """The whole note, with HTML to show after a chapter's heading or a block, by its key."""
    return mark_safe(screen_html(worksheet, current_language(), annotations or {}))


@register.inclusion_tag("documents/chart.html")
def chart(source: Chart | Lazy[Chart]) -> dict[str, object]:
    """The page must load js/charts.js."""
    built = source.get() if isinstance(source, Lazy) else source
    data = json.dumps(chart_data(built, current_language()), ensure_ascii=False)
    return {"title": built.title, "data": data}


@lru_cache(maxsize=1024)
def _bar(value: float | None, required: bool, _language: Language) -> SafeString:
    context = {"value": value, "advisory": not required}
    return render_to_string("components/utilisation.html", context)


def _as_words(message: object) -> text.Words:
    return message if isinstance(message, Text) else str("" if message is None else message)


def _math(atoms: typeset.Atoms) -> SafeString:
    return mark_safe(f'<span class="math">{inline_html(atoms)}</span>')
