"""The note and the drawing sheet as PDF, by WeasyPrint."""

import contextlib
import gc
import io
import logging
import shutil
import subprocess
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from html import escape
from types import ModuleType
from typing import Any

from django.template.loader import render_to_string
from django.utils.translation import gettext as _

from calc.drawing import Drawing
from calc.text import Language, plain
from calc.worksheet import Worksheet
from ribweb import paths
from ribweb.documents.cover import cover_of
from ribweb.documents.kinds import RenderError
from ribweb.documents.note import paper_context
from ribweb.documents.svg import render_svg

_NOTE_STYLES = ("note.css", "note-paper.css")
_NOTE_FONTS = ("Times New Roman", "Liberation Serif")
_SHEET_FONTS = ("osifont",)

logger = logging.getLogger(__name__)


def write_note(worksheet: Worksheet, language: Language, code: str = "") -> bytes:
    return print_note(note_html(worksheet, language, code))


def note_html(worksheet: Worksheet, language: Language, code: str = "") -> str:
    html = render_to_string("documents/paper.html", paper_context(worksheet, language, code))
    # Where a run of text ends in a space that just overflows, WeasyPrint 70 breaks the line after
    # the run's first word. So the space moves into the symbol that follows.
    return html.replace(" <var>", "<var> ")


def print_note(html: str) -> bytes:
    """WeasyPrint's share of the work."""
    _warn_without(_NOTE_FONTS)
    return _print(html, _note_styles())


def write_sheet(worksheet: Worksheet, language: Language, code: str = "") -> bytes:
    assert worksheet.drawing_sheet is not None
    _warn_without(_SHEET_FONTS)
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
    return _print(f'<html lang="{language}"><style>{styles}</style>{pages}</html>', ())


def print_page(html: str, styles: str) -> bytes:
    """Any other document, with its own style sheet."""
    return _print(html, [_weasyprint().CSS(string=styles, url_fetcher=only_embedded())])


def only_embedded() -> Any:
    """A URL fetcher that reads `data:` addresses alone: no file and nothing from the network."""
    return _weasyprint().urls.URLFetcher(allowed_protocols=("data",))


def _print(html: str, styles: Sequence[Any]) -> bytes:
    document = _weasyprint().HTML(string=html, url_fetcher=only_embedded())
    with _without_collection():
        return bytes(document.write_pdf(stylesheets=styles, font_config=_fonts()))


@contextlib.contextmanager
def _without_collection() -> Iterator[None]:
    """Layout makes millions of objects that live to its end; looking them over only costs time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@cache
def _note_styles() -> list[Any]:
    texts = ((paths.STATIC / "css" / name).read_text("utf-8") for name in _NOTE_STYLES)
    return [_weasyprint().CSS(string=text, url_fetcher=only_embedded()) for text in texts]


@cache
def _fonts() -> Any:
    return _weasyprint().text.fonts.FontConfiguration()


def _weasyprint() -> ModuleType:
    try:
        # Without Pango it prints advice of its own, which would spoil JSON on standard output.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError as error:
        message = _(
            "This file needs the Pango library, which is not installed on this computer (on Debian "
            "and Ubuntu: apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0). "
            "Meanwhile the note’s printable page can be saved as PDF from a browser."
        )
        raise RenderError(message) from error
    module: ModuleType = weasyprint
    return module


@cache
def _warn_without(families: tuple[str, ...]) -> None:
    if (fc_list := shutil.which("fc-list")) is None:
        return
    if not any(subprocess.run([fc_list, "-q", family]).returncode == 0 for family in families):
        logger.warning(
            "The font %s is not installed, so another takes its place and lines may not fit. "
            "Install fonts-liberation2 and fonts-osifont.",
            families[-1],
        )
