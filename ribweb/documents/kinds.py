"""The files that a worksheet gives."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from django.utils import translation
from django.utils.module_loading import import_string
from django.utils.translation import gettext_lazy, pgettext_lazy

from calc.text import Language
from calc.text.spelling import tidy
from calc.worksheet import Worksheet

if TYPE_CHECKING:
    from django.utils.functional import _StrPromise

_UNSAFE_IN_NAMES = re.compile(r"[^\w’ʼ'.-]+")
_LONGEST_NAME = 80


class RenderError(Exception):
    """A document cannot be made. The message is for the user."""


@dataclass(frozen=True)
class Kind:
    key: str
    label: "_StrPromise"
    stem: "_StrPromise"
    extension: str
    media_type: str
    writer: str
    """The path of `write(worksheet, language, code) -> bytes`, imported late as it is slow to."""
    is_sheet: bool = False

    def render(self, worksheet: Worksheet, language: Language, code: str = "") -> bytes:
        """`code` is a submission's, to print on the document. Raises RenderError."""
        write: Callable[[Worksheet, Language, str], bytes] = import_string(self.writer)
        with translation.override(language):
            return write(worksheet, language, code)

    def content_of(self, worksheet: Worksheet) -> Worksheet:
        """The part of a worksheet that this kind of file shows."""
        if self.is_sheet:
            return Worksheet(
                worksheet.assignment,
                worksheet.title,
                worksheet.title_page,
                drawing_sheet=worksheet.drawing_sheet,
            )
        return replace(worksheet, inputs={}, figures={}, charts={}, drawing_sheet=None)

    def filename(self, worksheet: Worksheet, language: Language, code: str = "") -> str:
        whose = safe_name(worksheet.title_page.student or worksheet.assignment)
        with translation.override(language):
            return "_".join(filter(None, (whose, str(self.stem), code))) + f".{self.extension}"


_NOTE, _SHEET = pgettext_lazy("file name", "note"), pgettext_lazy("file name", "drawing")
KINDS = {
    kind.key: kind
    for kind in (
        Kind(
            "pdf",
            gettext_lazy("Note (PDF)"),
            _NOTE,
            "pdf",
            "application/pdf",
            "ribweb.documents.pdf.write_note",
        ),
        Kind(
            "docx",
            gettext_lazy("Note (Word)"),
            _NOTE,
            "docx",
            "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
            "ribweb.documents.word.write_note",
        ),
        Kind(
            "sheet",
            gettext_lazy("Drawing (PDF)"),
            _SHEET,
            "pdf",
            "application/pdf",
            "ribweb.documents.pdf.write_sheet",
            is_sheet=True,
        ),
        Kind(
            "dxf",
            gettext_lazy("Drawing (DXF)"),
            _SHEET,
            "dxf",
            "image/vnd.dxf",
            "ribweb.documents.kinds.write_dxf",
            is_sheet=True,
        ),
    )
}


def kinds_for(worksheet: Worksheet) -> list[Kind]:
    return [kind for kind in KINDS.values() if worksheet.drawing_sheet or not kind.is_sheet]


def safe_name(text: str) -> str:
    """A file's name, less its extension, that any system and any header takes."""
    return _UNSAFE_IN_NAMES.sub("_", tidy(text))[:_LONGEST_NAME].strip("._-") or "design"


def write_dxf(worksheet: Worksheet, language: Language, code: str) -> bytes:
    from ribweb.documents.dxf import render_dxf

    assert worksheet.drawing_sheet is not None
    return render_dxf(worksheet.drawing_sheet.get(), language)
