"""The answer key as a workbook and as a compact PDF."""

import io
from collections.abc import Iterator, Sequence
from itertools import accumulate, cycle, groupby, pairwise
from typing import Any

from django.template.loader import render_to_string
from django.utils.translation import gettext as _
from openpyxl import Workbook
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter

from calc.marking.outline import Heading
from calc.text import Language, format_number, plain
from calc.worksheet import Field, NumberField
from ribweb import paths
from ribweb.documents.markup import current_language
from ribweb.documents.pdf import print_page
from ribweb.practice.answer_key import AnswerKey, Entry

_LINE_MM = 280
_CHARACTER_EM = 0.602
_LARGEST_TYPE_MM = 3.2


def workbook(key: AnswerKey) -> bytes:
    language, assignment = current_language(), key.course.assignment
    task = [assignment.fields[name] for name in assignment.variant_keys]
    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = _("Answer key")
    for row in zip(*_heads(key.headings, task, language), strict=True):
        sheet.append(row)
    for entry in key.entries:
        values = entry.solution.values or [None] * len(key.headings)
        given = [
            each if isinstance(each, str | int | float) else None for each in entry.solution.task
        ]
        remark = plain(entry.remark, language) or None
        sheet.append([entry.number, entry.name, entry.variant, *values, remark, *given])
    for place, row in enumerate(sheet.iter_rows()):
        for cell in row:
            if isinstance(cell.value, str):
                # What people typed is never a formula.
                cell.data_type = "s"
            if place < 3:
                cell.font = Font(bold=place == 2, size=9)
                cell.alignment = Alignment(wrap_text=True, vertical="top")
    widths = (5, 36, 9, *[13] * len(key.headings), 30, *[14] * len(task))
    for column, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(column)].width = width
    sheet.freeze_panes = "D4"
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _heads(
    headings: Sequence[Heading], task: Sequence[Field[Any]], language: Language
) -> Iterator[tuple[str | None, str | None, str]]:
    """For each column: its chapter, its name, and its symbol with the unit."""
    yield from ((None, None, name) for name in ("№", _("Full name"), _("Variant")))
    for each in headings:
        symbol = ", ".join(filter(None, (each.symbol, each.unit.label(language))))
        yield plain(each.chapter, language), plain(each.title, language), symbol
    yield None, None, _("Remark")
    for field in task:
        unit = field.unit.label(language) if isinstance(field, NumberField) else ""
        yield (
            _("Variant"),
            plain(field.label, language),
            ", ".join(filter(None, (field.symbol, unit))),
        )


def pdf(key: AnswerKey) -> bytes:
    """A student's values are one line of fixed-width type, since table cells are slow to lay out.

    Raises RenderError.
    """
    language = current_language()
    rows = [_printed(entry, language) for entry in key.entries]
    widths = [
        1 + max(_head_width(heading, language), *(len(row[place]) for row in rows if row), 1)
        for place, heading in enumerate(key.headings)
    ]
    size = min(_LINE_MM / (_CHARACTER_EM * sum(widths)), _LARGEST_TYPE_MM)
    columns = [
        (number, heading, f"{width * size * _CHARACTER_EM:.2f}")
        for number, (heading, width) in enumerate(zip(key.headings, widths, strict=True), 1)
    ]
    context = {
        "course": key.course,
        "size": f"{size:.3f}",
        "columns": columns,
        "bands": _bands(widths, size * _CHARACTER_EM),
        "chapters": [
            (title, [*steps]) for title, steps in groupby(columns, lambda c: c[1].chapter)
        ],
        "lines": [
            (entry, "".join(map(str.rjust, row, widths)))
            for entry, row in zip(key.entries, rows, strict=True)
        ],
    }
    styles = (paths.STATIC / "css" / "answer-key.css").read_text("utf-8")
    return print_page(render_to_string("practice/key.html", context), styles)


def _bands(widths: Sequence[int], character_mm: float) -> str:
    """The stops of a gradient that shades every other column."""
    edges = [(end + 0.5) * character_mm for end in accumulate(widths, initial=0)]
    return ",".join(
        f"{shade} {left:.2f}mm,{shade} {right:.2f}mm"
        for shade, (left, right) in zip(cycle(("#fff", "#e8e8e8")), pairwise(edges))
    )


def _printed(entry: Entry, language: Language) -> list[str]:
    return [
        "—" if each is None else format_number(each, language) for each in entry.solution.values
    ]


def _head_width(heading: Heading, language: Language) -> int:
    """In characters of the values' type, which are wider than the head's."""
    base, _mark, subscript = heading.symbol.partition("_")
    return round(max(len(base) + 0.6 * len(subscript), 0.8 * len(heading.unit.label(language))))
