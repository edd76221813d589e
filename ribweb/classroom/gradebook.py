"""A class's grades as files. What people typed is never a formula in them."""

import csv
import io
from collections.abc import Iterator
from datetime import datetime

from django.utils.translation import gettext as _
from openpyxl import Workbook
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter

from ribweb.classroom.models import Course, Student

_FORMULA_SIGNS = ("=", "+", "-", "@", "\t", "\r")


def workbook(course: Course) -> bytes:
    columns = {
        "№": 5,
        _("Full name"): 38,
        _("Email"): 30,
        _("Variant"): 10,
        _("Status"): 20,
        _("Version"): 9,
        _("Version’s code"): 13,
        _("Handed in on"): 17,
        _("Late"): 13,
        _("Grade"): 9,
        "ECTS": 7,
        _("Remark"): 50,
    }
    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = _("Gradebook")
    sheet.append(list(columns))
    for column, width in enumerate(columns.values(), 1):
        cell = sheet.cell(1, column)
        cell.font, cell.alignment = Font(bold=True), Alignment(wrap_text=True, vertical="center")
        sheet.column_dimensions[get_column_letter(column)].width = width
    for number, student in enumerate(course.roll(), 1):
        for column, value in enumerate((number, *_cells(student)), 1):
            cell = sheet.cell(number + 1, column)
            cell.value = None if value == "" else value  # type: ignore[assignment]
            if isinstance(value, str) and value:
                cell.data_type, cell.quotePrefix = "s", value.startswith(_FORMULA_SIGNS)
            elif isinstance(value, datetime):
                cell.number_format = "dd.mm.yyyy hh:mm"
    sheet.freeze_panes, sheet.auto_filter.ref = "C2", sheet.dimensions
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.page_setup.fitToPage = True
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _cells(student: Student) -> Iterator[object]:
    yield from (str(student), student.address, student.variant, str(student.status.label))
    if latest := student.latest:
        handed_in = latest.created_at.astimezone(student.course.zone)
        yield from (latest.number, latest.shown_code, handed_in.replace(tzinfo=None, microsecond=0))
        yield _("Yes") if student.is_late_at(latest.created_at) else ""
        yield from (student.grade, student.ects, student.remark)


def moodle_csv(course: Course) -> bytes:
    """Moodle finds a student by their address, and refuses a file with a row that has none."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(("Email address", "Full name", "Grade", "Feedback"))
    for student in course.roll():
        if student.address:
            address, name, remark = map(_as_text, (student.address, str(student), student.remark))
            writer.writerow((address, name, student.grade, remark))
    return text.getvalue().encode("utf-8-sig")


def _as_text(cell: str) -> str:
    return f"'{cell}" if cell.startswith(_FORMULA_SIGNS) else cell
