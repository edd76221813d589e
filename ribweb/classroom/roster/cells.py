"""From a file's bytes to numbered rows of tidy cells."""

import codecs
import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import islice
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from calc.text.spelling import tidy
from ribweb.classroom.roster.entries import RosterError

MOST_BYTES = 5 * 2**20
MOST_UNPACKED_BYTES = 50 * 2**20
MOST_COLUMNS = 64
LONGEST_CELL = 500
_MOST_SHEETS = 10
_ROWS_OF_A_SHEET = 100_000
_SAMPLE = 20_000
_END = "\x03"
# UTF-32 comes first, since its mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_OTHER_FORMATS = (b"\xd0\xcf\x11\xe0", b"%PDF", b"{\\rtf", b"\x89PNG", b"\xff\xd8\xff", b"\x1f\x8b")
_CYRILLIC_WORD = re.compile("[А-яІіЇїЄєҐґ]{3}")
# What KOI8, DOS and Western code pages turn into when they are read as Windows-1251.
_MISREAD = re.compile(r"\b[а-яіїєґ][А-ЯІЇЄҐ]{3}|[ЂЃѓЉЊЌЋЏђљњќћџЎўЈјЅѕ¤¦¬‡‰]")


class Row(NamedTuple):
    number: int
    cells: list[str]


class Table(NamedTuple):
    """A text file, or one sheet of a workbook."""

    title: str
    rows: Iterator[Row]


def file_tables(data: bytes) -> list[Table]:
    _check_size(len(data))
    if data.startswith(b"PK\x03\x04"):
        return list(_workbook_tables(data))
    if data.startswith(_OTHER_FORMATS):
        raise _unknown_format()
    return [Table("", _split(_decode(data)))]


def text_rows(text: str) -> Iterator[Row]:
    _check_size(len(text.encode(errors="replace")))
    return _split(text)


def _check_size(size: int) -> None:
    if size > MOST_BYTES:
        raise RosterError(_("The list is larger than 5 MB."))


def _unknown_format() -> RosterError:
    return RosterError(
        _("This file cannot be read. Save the list as XLSX or CSV, or paste it as text.")
    )


def _decode(data: bytes) -> str:
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    try:
        text = data.decode(encoding or _unmarked_utf16(data) or "utf-8")
    except UnicodeDecodeError as error:
        row = data.count(b"\n", 0, error.start) + 1
        if encoding or _CYRILLIC_WORD.search(data[:_SAMPLE].decode(errors="replace")):
            raise _unknown_encoding(row) from None
        text = data.decode("cp1251", errors="replace")
        if misread := _MISREAD.search(text):
            raise _unknown_encoding(text.count("\n", 0, misread.start()) + 1) from None
        if not _CYRILLIC_WORD.search(text) and re.search("[A-Za-z][А-я]", text):
            raise _unknown_encoding(row) from None
    text = text.rstrip("\0\x1a")
    if "\0" in text:
        raise _unknown_format()
    return text


def _unmarked_utf16(data: bytes) -> str | None:
    """In UTF-16, every other byte of Latin or Cyrillic text is 0 or 4."""
    for start, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        high = data[start:_SAMPLE:2]
        if high.count(0) + high.count(4) > 0.8 * len(high):
            return encoding
    return None


def _unknown_encoding(row: int) -> RosterError:
    return RosterError(
        _("the letters are in an unknown encoding. Save the list as XLSX or “CSV UTF-8”."), row
    )


def _split(text: str) -> Iterator[Row]:
    text = text.lstrip("\ufeff")
    declared = re.match(r'"?sep=([,;|\t])"?(?=[\r\n])', text)
    if declared:
        text = text[declared.end() :]
    delimiter = declared[1] if declared else _delimiter(text[:_SAMPLE])
    # The reader takes this last line into a cell only if a quotation mark was left open.
    lines = io.StringIO(f"{text}\n{_END}", newline=None)
    number = 1
    try:
        for cells in csv.reader(lines, delimiter=delimiter, skipinitialspace=True):
            if cells and cells[-1].endswith(f"\n{_END}"):
                raise _open_quote(number)
            if any(cells):
                yield from _row(number, cells)
            number += 1
    except csv.Error:
        raise _open_quote(number) from None


def _open_quote(row: int) -> RosterError:
    return RosterError(_("a quotation mark is left open, or a cell is far too long."), row)


def _delimiter(sample: str) -> str:
    """The sign that the most lines hold. Commas come last, since they also stand inside cells."""
    lines = re.sub(r'"[^"]*"', "", sample).splitlines()
    spread = {sign: sum(sign in line.strip() for line in lines) for sign in "\t;|,"}
    return next(sign for sign, count in spread.items() if 2 * count >= max(spread.values()))


def _row(number: int, cells: Iterable[object]) -> Iterator[Row]:
    texts = [
        "" if cell is None else tidy(str(cell)[:LONGEST_CELL])
        for cell in islice(cells, MOST_COLUMNS)
    ]
    if any(texts):
        yield Row(number, texts)


def _workbook_tables(data: bytes) -> Iterator[Table]:
    from openpyxl import load_workbook

    with _as_unknown_format():
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_BYTES:
                raise RosterError(_("The workbook is larger than 50 MB when unpacked."))
        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
        sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    for sheet in sheets[:_MOST_SHEETS]:
        yield Table(tidy(sheet.title), _sheet_rows(sheet))


def _sheet_rows(sheet: Any) -> Iterator[Row]:
    with _as_unknown_format():
        # Some programs declare a size that leaves rows out.
        sheet.reset_dimensions()
        lines = islice(sheet.iter_rows(max_col=MOST_COLUMNS, values_only=True), _ROWS_OF_A_SHEET)
        for number, cells in enumerate(lines, 1):
            if any(cells):
                yield from _row(number, cells)


@contextmanager
def _as_unknown_format() -> Iterator[None]:
    try:
        yield
    except RosterError:
        raise
    except Exception:  # openpyxl lets a dozen kinds of error out of a damaged file.
        raise _unknown_format() from None
