"""The title page's inputs, which every assignment has."""

from calc.text import _
from calc.variants import STUDENT
from calc.worksheet import Sheet, TextField
from calc.worksheet.record import TitlePage

UNIVERSITY = TextField(key="university", label=_("University"), default="")
DEPARTMENT = TextField(key="department", label=_("Department"), default="")
COURSE = TextField(
    key="course",
    label=_("Course"),
    default="",
    help=_("If left empty: Reinforced concrete and masonry structures."),
)
GROUP = TextField(key="group", label=_("Group"), default="", longest=40)
TEACHER = TextField(key="teacher", label=_("Teacher"), default="")
CITY = TextField(key="title_city", label=_("City of the university"), default="", longest=60)
YEAR = TextField(key="year", label=_("Year"), default="", longest=12)

FIELDS = (UNIVERSITY, DEPARTMENT, COURSE, GROUP, TEACHER, CITY, YEAR)


def fill(sheet: Sheet) -> TitlePage:
    return TitlePage(
        ministry=_("Ministry of Education and Science of Ukraine"),
        university=sheet.ask(UNIVERSITY),
        department=sheet.ask(DEPARTMENT),
        course=sheet.ask(COURSE) or _("Reinforced concrete and masonry structures"),
        group=sheet.ask(GROUP),
        student=sheet.ask(STUDENT),
        teacher=sheet.ask(TEACHER),
        city=sheet.ask(CITY),
        year=sheet.ask(YEAR),
    )
