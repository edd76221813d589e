"""The reader of class lists. Every name here is made up."""

import io
import json
import zipfile
from dataclasses import astuple

import pytest
from openpyxl import Workbook

from ribweb.classroom.roster import MOST_BYTES, RosterError, read_file, read_text
from ribweb.cli import main

PEOPLE = [
    ("Ґалаґан", "Дар'я", "Іванівна"),
    ("Єрмоленко", "Ілля", "Олегович"),
    ("Їжак-Білик", "Яна", "Юріївна"),
]
EMAILS = ["daria@example.org", "illia@example.org", "yana@example.org"]


def lines(pattern, *above, below=()):
    rows = [
        pattern.format(n=number, s=surname, g=given, p=patronymic, e=email)
        for number, ((surname, given, patronymic), email) in enumerate(
            zip(PEOPLE, EMAILS, strict=True), 1
        )
    ]
    return "\r\n".join([*above, *rows, *below]) + "\r\n"


def names(roster):
    return [astuple(entry.name) for entry in roster.entries]


def xlsx(*sheets):
    book = Workbook()
    for index, rows in enumerate(sheets):
        sheet = book.create_sheet() if index else book.active
        for row in rows:
            sheet.append(row)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"]
)
def test_any_encoding_and_delimiter(encoding, delimiter):
    text = lines("{s},{g},{p},{e}", "Прізвище,Ім'я,По батькові,Пошта").replace(",", delimiter)
    roster = read_file(text.encode(encoding))
    assert names(roster) == PEOPLE
    assert [entry.email for entry in roster.entries] == EMAILS
    assert not roster.problems


LAYOUTS = {
    "bare": lines("{s} {g} {p}"),
    "numbered": lines("{n}) {s}  {g}\u00a0{p} "),
    "three columns, no header": lines("{n};{s};{g};{p}"),
    "dean's office": lines(
        "{n};{s} {g} {p};бюджет", "Список групи БЦІ-31;;", ";;", "№ з/п;П.І.Б.;Форма", below=[";;"]
    ),
    "titled, no header": lines("{n}. {s} {g} {p}", "Група БЦІ-31", "", below=["Разом: 3"]),
    "English": lines("{e},{p},{g},{s}", "E-mail,Middle name,First name,Last name"),
    "Moodle": lines(
        '"{g} {p}",{s},,{e},-', 'First name,Last name,"ID number","Email address","Course total"'
    ),
    "Excel's hint": lines("{s};{g};{p}", "sep=;"),
    "address in the cell": lines("{s} {g} {p} <{e}>"),
    "capitals": lines("{s} {g} {p}").upper(),
    "curly apostrophe": lines("{s} {g} {p}").replace("'", "’"),
    "given name first": lines("{g} {p} {s}", "Ім’я, по батькові та прізвище".replace(",", "")),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts(layout):
    assert names(read_text(LAYOUTS[layout])) == PEOPLE


def test_google_classroom_has_no_patronymics():
    text = lines(
        "{s},{g},{e},", "Last Name,First Name,Email Address,Slab", "Date,,,", "Points,,,100"
    )
    roster = read_text(text)
    assert names(roster) == [(surname, given, "") for surname, given, _ in PEOPLE]
    assert not roster.problems


def test_workbook_gives_its_first_list_and_says_so():
    rows = [("Відомість",), (), ("№", "ПІБ"), *((n, " ".join(p)) for n, p in enumerate(PEOPLE, 1))]
    roster = read_file(xlsx([("Відомість за 2026 рік",)], rows, [("Жук Яна",)]))
    assert names(roster) == PEOPLE
    assert [entry.row for entry in roster.entries] == [4, 5, 6]
    assert len(roster.problems) == 1


@pytest.mark.usefixtures("english")
class TestMessages:
    def test_repeat_is_reported_and_counted_once(self):
        roster = read_text(lines("{s} {g} {p}", below=["ҐАЛАҐАН Дар’я Іванівна"]))
        assert names(roster) == PEOPLE
        assert [str(problem) for problem in roster.problems] == [
            "Row 4: “Ґалаґан Дар'я Іванівна” repeats row 1 and is counted once."
        ]

    @pytest.mark.parametrize("row", ["Жук Яна Іллівна староста", "<b>Жук</b> Яна"])
    def test_more_than_a_name_is_pointed_out(self, row):
        (problem,) = read_text(lines("{s} {g} {p}", below=[row])).problems
        assert (problem.row, "may hold more than a name" in problem.cause) == (4, True)

    def test_namesakes_with_their_own_addresses_are_two(self):
        roster = read_text("Шевчук Іван,one@example.org\nШевчук Іван,two@example.org")
        assert len(roster.entries) == 2

    def test_row_that_is_no_name_is_reported(self):
        roster = read_text(lines("{s} {g} {p}", below=["Шевчук"]))
        assert names(roster) == PEOPLE
        assert str(roster.problems[0]).startswith("Row 4: “Шевчук” is not a surname")

    @pytest.mark.parametrize(
        ("data", "message"),
        [
            ("ПІБ\nШевчук Іван\nКоваль Олег".encode("koi8-u"), "Row 2: the letters are in an"),
            (b"Name\n?????? ????", "Row 2: letters of “?????? ????” were lost"),
            ('Шевчук Іван\n"Коваль Олег\nГнатюк Яна'.encode(), "Row 2: a quotation mark"),
            ("ПІБ;ПІБ\nШевчук Іван;Коваль Олег".encode(), "Row 1: two columns are headed"),
            ("Ім'я;По батькові\nІван;Ілліч".encode(), "Row 1: no column is headed “Surname”"),
            (b"", "No students were found"),
            (b"%PDF-1.7", "This file cannot be read"),
            (b"PK\x03\x04 cut short", "This file cannot be read"),
        ],
    )
    def test_ambiguous_file_is_refused_with_row_and_cause(self, data, message):
        with pytest.raises(RosterError) as refusal:
            read_file(data)
        assert str(refusal.value).startswith(message)

    def test_limits(self):
        with pytest.raises(RosterError, match="larger than 5 MB"):
            read_file(b"a" * (MOST_BYTES + 1))
        rows = [f"Шевчук Іван,s{number}@example.org" for number in range(5001)]
        assert len(read_text("\n".join(rows[:5000])).entries) == 5000
        with pytest.raises(RosterError, match="more than 5,000 rows"):
            read_text("\n".join(rows))

    def test_workbook_that_unpacks_large_is_refused(self):
        file = io.BytesIO(xlsx([("Шевчук Іван",)]))
        with zipfile.ZipFile(file, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            archive.writestr("padding.xml", bytes(51 * 2**20))
        with pytest.raises(RosterError, match="50 MB when unpacked"):
            read_file(file.getvalue())


def test_command_prints_the_same_reading(tmp_path, capsys, monkeypatch):
    monkeypatch.setenv("DJANGO_SETTINGS_MODULE", "tests.settings")
    path = tmp_path / "list.csv"
    path.write_bytes(lines("{s};{g};;{e}", "Прізвище;Ім'я;По батькові;Email").encode("cp1251"))
    assert main(["roster", str(path), "--json"]) == 0
    printed = json.loads(capsys.readouterr().out)
    first = {"surname": "Ґалаґан", "name": "Дар'я", "patronymic": "", "email": EMAILS[0]}
    assert (printed["students"][0], len(printed["students"]), printed["problems"]) == (first, 3, [])

    assert main(["roster", str(tmp_path / "absent.csv"), "--json"]) == 2
    assert json.loads(capsys.readouterr().out)["error"]["field"] == "file"
