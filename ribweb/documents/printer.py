"""WeasyPrint, imported late, kept from the network, and spared work that our pages don't need."""

import contextlib
import gc
import io
import logging
import re
import shutil
import subprocess
from collections.abc import Iterator, Sequence
from functools import cache
from types import ModuleType
from typing import Any

from django.utils.translation import gettext as _

from ribweb.documents.kinds import RenderError
from ribweb.stack import with_room

_STYLED = re.compile(r'<(span|sup)(?: class="(\w+)")? style="([^"]*)">')

logger = logging.getLogger(__name__)


def print_html(html: str, styles: Sequence[Any] = (), *, defaults: Any = None) -> bytes:
    """`defaults` is a style sheet to stand in for WeasyPrint's own."""
    with _without_collection():
        document = _weasyprint().HTML(string=html, url_fetcher=_only_embedded())
        if defaults is not None:
            # A version without this hook goes back to its own sheet, and prints the same pages.
            document._ua_stylesheets = lambda forms=False: [defaults]
        return bytes(with_room(document.write_pdf, stylesheets=styles, font_config=_fonts()))


def style_sheet(css: str) -> Any:
    return _weasyprint().CSS(string=css, url_fetcher=_only_embedded())


def shared_styles(html: str) -> tuple[str, str]:
    """The HTML with its formulas' `style` attributes moved out, and the rules that replace them.

    Like elements share one computed style, unless they or an ancestor have a `style` or an `id`.
    """
    numbers: dict[str, int] = {}

    def classed(tag: re.Match[str]) -> str:
        name, kind, style = tag.groups("")
        return f'<{name} class="{kind} s{numbers.setdefault(style, len(numbers))}">'

    html = _STYLED.sub(classed, html)
    return html, "".join(f".s{n}{{{style}!important}}" for style, n in numbers.items())


@cache
def warn_without(families: tuple[str, ...]) -> None:
    if (fc_list := shutil.which("fc-list")) is None:
        return
    if not any(subprocess.run([fc_list, "-q", family]).returncode == 0 for family in families):
        logger.warning(
            "The font %s is not installed, so another takes its place and lines may not fit. "
            "Install fonts-liberation2 and fonts-osifont.",
            families[-1],
        )


def _only_embedded() -> Any:
    """A URL fetcher that reads `data:` addresses alone: no file and nothing from the network."""
    return _weasyprint().urls.URLFetcher(allowed_protocols=("data",))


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
