"""The note and the drawing sheet as PDF."""

from collections.abc import Iterable
from functools import cache
from html import escape
from typing import Any

from django.template.loader import render_to_string

from calc.drawing import Drawing
from calc.text import Language, plain
from calc.worksheet import Worksheet
from ribweb import paths
from ribweb.documents.cover import cover_of
from ribweb.documents.note import paper_context
from ribweb.documents.printer import print_html, shared_styles, style_sheet, warn_without
from ribweb.documents.svg import render_svg

_NOTE_STYLES = ("note.css", "note-paper.css")
_NOTE_FONTS = ("Times New Roman", "Liberation Serif")
_SHEET_FONTS = ("osifont",)


def write_note(worksheet: Worksheet, language: Language, code: str = "") -> bytes:
    return print_note(note_html(worksheet, language, code))


def note_html(worksheet: Worksheet, language: Language, code: str = "") -> str:
    html = render_to_string("documents/paper.html", paper_context(worksheet, language, code))
    # Where a run of text ends in a space that just overflows, WeasyPrint 70 breaks the line after
    # the run's first word. So the space moves into the symbol that follows.
    return html.replace(" <var>", "<var> ")


def print_note(html: str) -> bytes:
    """WeasyPrint's share of the work."""
    warn_without(_NOTE_FONTS)
    html, rules = shared_styles(html)
    styles = [*map(_styles, _NOTE_STYLES), style_sheet(rules)]
    return print_html(html, styles, defaults=_styles("note-defaults.css"))


def warm_up() -> None:
    """Loads the library, the styles and the fonts ahead of the first note. Raises RenderError."""
    print_note('<body class="note"><h1>Я</h1><p><var>M</var><sub>Ed</sub>')


def write_sheet(worksheet: Worksheet, language: Language, code: str = "") -> bytes:
    assert worksheet.drawing_sheet is not None
    warn_without(_SHEET_FONTS)
    cover, drawing = cover_of(worksheet, language, code), worksheet.drawing_sheet.get()
    head = (
        f"<title>{escape(plain(drawing.title, language) or cover.topic)}</title>"
        f'<meta name="author" content="{escape(cover.author)}">'
    )
    stamp = (
        '<p style="position:absolute;left:20mm;bottom:1.2mm;margin:0;'
        f'font:2.6mm osifont,sans-serif">{escape(cover.stamp)}</p>'
    )
    return print_drawings([drawing], language, head + stamp)


def print_drawings(drawings: Iterable[Drawing], language: Language, extra: str = "") -> bytes:
    """Each on a page of its own size. `extra` is HTML for the head or the first page."""
    styles, pages = "body{margin:0}svg{display:block}div{overflow:hidden}", ""
    for index, drawing in enumerate(drawings):
        styles += f"@page p{index}{{size:{drawing.width}mm {drawing.height}mm;margin:0}}"
        svg = render_svg(drawing, language)
        pages += f'<div style="page:p{index}">{"" if index else extra}{svg}</div>'
    return print_html(f'<html lang="{language}"><style>{styles}</style>{pages}</html>')


def print_page(html: str, styles: str) -> bytes:
    """Any other document, with its own style sheet."""
    return print_html(html, [style_sheet(styles)])


@cache
def _styles(name: str) -> Any:
    return style_sheet((paths.STATIC / "css" / name).read_text("utf-8"))
