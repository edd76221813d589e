"""From rows of cells to students."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import islice

from django.utils.translation import gettext as _

from calc.variants import FullName, read_name
from ribweb.classroom.roster import names
from ribweb.classroom.roster.cells import Row, Table
from ribweb.classroom.roster.entries import Entry, NoStudents, Problem, Roster, RosterError
from ribweb.classroom.roster.headers import Layout, read_header

MOST_ROWS = 5000
_MOST_TITLE_ROWS = 50
_MOST_WORDS = 7
_EMAIL = re.compile(r"(?<![\w.+'-])\w[\w.+'-]{0,63}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,4}")
_ROW_NUMBER = re.compile(r"^(?:№ ?)?\d{1,5}(?:[.)] ?| )|^[-–—•*] ")
_REMARK = re.compile(r"\([^()]*\)$")
_TITLE = re.compile(
    r"\b(спис(ок|ки)|(під)?груп[аи]|курсу?|факультет\w*|кафедр\w+|університет\w*|інститут\w*"
    r"|спеціальн\w+|дисциплін\w+|семестр|відомість|журнал|викладач|декан|куратор|разом|[ву]сього"
    r"|бали|дата|середн\w+ (бал|оцінка)|list|roster|group|class|course|university|faculty"
    r"|department|teacher|report|total|points|date|average)\b|^#",
    re.IGNORECASE,
)
_ALL_LOST = re.compile(r"\?{4}")
_LOST_LETTERS = re.compile(r"[?\ufffd]|[ÐÑÃ][^\x00-\x7f]|(?:[РС][^\x00-\x7fА-я]).?[РС]")


def read_tables(tables: list[Table]) -> Roster:
    """The first sheet that lists students: a cover or notes may come before it."""
    refusals: list[NoStudents] = []
    for index, table in enumerate(tables):
        try:
            roster = read_rows(table.rows)
        except NoStudents as refusal:
            refusals.append(refusal)
            continue
        if refusals or any(next(later.rows, None) for later in tables[index + 1 :]):
            cause = _("Only the sheet “%(sheet)s” is read.") % {"sheet": table.title}
            return replace(roster, problems=(Problem(None, cause), *roster.problems))
        return roster
    raise refusals[0] if refusals else _nobody()


def read_rows(source: Iterable[Row]) -> Roster:
    problems: list[Problem] = []
    rows = list(islice(source, MOST_ROWS + _MOST_TITLE_ROWS + 1))
    if len(rows) > MOST_ROWS + _MOST_TITLE_ROWS:
        raise _too_long()
    entries = [
        replace(entry, name=names.respelt(entry.name))
        for layout, section in _sections(rows)
        for entry in _read_section(layout, section, problems)
    ]
    if len(entries) > MOST_ROWS:
        raise _too_long()
    if not entries:
        raise NoStudents(problems[0].cause, problems[0].row) if problems else _nobody()
    entries = list(_without_repeats(entries, problems))
    for entry in entries:
        if names.looks_odd(entry.name):
            cause = _("“%(text)s” may hold more than a name. Check it.")
            problems.append(Problem(entry.row, cause % {"text": entry.name}))
    return Roster(tuple(entries), tuple(sorted(problems, key=lambda problem: problem.row or 0)))


def _nobody() -> NoStudents:
    return NoStudents(_("No students were found. Give a surname and a given name in each row."))


def _too_long() -> RosterError:
    return RosterError(_("The list has more than 5,000 rows."))


def _sections(rows: list[Row]) -> list[tuple[Layout | None, list[Row]]]:
    """Rows under their header. Lists that were joined together have several."""
    sections: list[tuple[Layout | None, list[Row]]] = [(None, [])]
    for row in rows:
        if layout := read_header(row):
            sections.append((layout, []))
        else:
            sections[-1][1].append(row)
    if len(sections) > 1:
        # Above a header stand titles, unless a row there is plainly a student's.
        sections[0] = (None, [row for row in sections[0][1] if _is_plainly_a_student(row)])
    return sections


def _is_plainly_a_student(row: Row) -> bool:
    text = " ".join(row.cells)
    has_patronymic = names.is_patronymic(_loose_name(row.cells).patronymic)
    return not _TITLE.search(text) and ":" not in text and has_patronymic


def _read_section(layout: Layout | None, rows: list[Row], problems: list[Problem]) -> list[Entry]:
    entries: list[Entry] = []
    is_numbered = 2 * sum(map(_has_number, rows)) > len(rows)
    for row in rows:
        full, email = _name_in(row, layout), _email_in(row, layout, problems)
        is_marked = bool(email) or _has_number(row)
        if _TITLE.search(str(full)) and not (is_marked and full.name):
            continue
        lost = next(filter(_ALL_LOST.search, row.cells), "") if not full.name else ""
        if lost or _LOST_LETTERS.search(str(full)):
            cause = _(
                "letters of “%(text)s” were lost when the file was saved. "
                "Save the original as XLSX or “CSV UTF-8”."
            )
            raise RosterError(cause % {"text": (lost or str(full))[:80]}, row.number)
        may_be_title = layout is None and not entries and not is_marked
        if _is_a_name(full) and not (may_be_title and (is_numbered or _is_a_phrase(full))):
            entries.append(Entry(row.number, full, email))
        elif text := " ".join(cell for cell in row.cells if any(map(str.isalpha, cell))):
            cause = _("“%(text)s” is not a surname with a given name, so the row is left out.")
            problems.append(Problem(row.number, cause % {"text": text[:80]}))
    if layout is None or layout.given is None:
        return _in_order(entries, bool(layout and layout.is_given_first), problems)
    return entries


def _has_number(row: Row) -> bool:
    first = next(cell for cell in row.cells if cell)
    return bool(_ROW_NUMBER.match(first + " "))


def _is_a_name(full: FullName) -> bool:
    text = str(full)
    has_both = all(any(map(str.isalpha, part)) for part in (full.surname, full.name))
    return has_both and len(text) <= names.LONGEST_NAME and len(text.split()) <= _MOST_WORDS


def _is_a_phrase(full: FullName) -> bool:
    return (full.surname.istitle() and full.name.islower()) or any(map(str.isdigit, str(full)))


def _cell(row: Row, index: int | None) -> str:
    return row.cells[index] if index is not None and index < len(row.cells) else ""


def _bare(cell: str) -> str:
    """A cell without a row number before the name, or an address or a remark after it."""
    cell = _EMAIL.sub("", cell).replace("<>", "").replace("()", "").strip()
    return (
        _REMARK.sub("", _ROW_NUMBER.sub("", cell)).strip() if " " in cell or "." in cell else cell
    )


def _name_in(row: Row, layout: Layout | None) -> FullName:
    if layout is None:
        return _loose_name(row.cells)
    surname, given = _bare(_cell(row, layout.surname)), _cell(row, layout.given)
    patronymic = _cell(row, layout.patronymic)
    if given and "@" not in given:
        return names.from_columns(surname, given, patronymic)
    full = read_name(f"{surname} {patronymic}")
    if surname and not full.name and layout.given is None:
        # "Surname, Name" in one unquoted column falls into two cells.
        return _loose_name(row.cells[layout.surname :])
    return full


def _loose_name(cells: list[str]) -> FullName:
    """With no header, a name is the first cell with letters and as many more as it takes."""
    texts = [text for text in map(_bare, cells) if any(map(str.isalpha, text))]
    # A group's code or a student's number may stand before the name.
    words: list[str] = []
    for text in [text for text in texts if not any(map(str.isdigit, text))] or texts:
        lacks_third = len(words) == 2 and any(map(names.is_patronymic, (words[1], text)))
        if len(words) >= 2 and not lacks_third:
            break
        words += text.split()
    return read_name(" ".join(words))


def _email_in(row: Row, layout: Layout | None, problems: list[Problem]) -> str:
    headed = _cell(row, layout.email) if layout else ""
    if found := _EMAIL.search(headed) or _EMAIL.search(" ".join(row.cells)):
        return found[0].lower()[:254]
    if "@" in headed:
        cause = _("“%(text)s” is not an email address, so it is left out.")
        problems.append(Problem(row.number, cause % {"text": headed[:80]}))
    return ""


def _in_order(entries: list[Entry], is_given_first: bool, problems: list[Problem]) -> list[Entry]:
    """Puts surnames first. A list keeps to one order, so its clear rows settle the others."""
    suspects = [entry for entry in entries if names.looks_given_first(entry.name)]
    usual = sum(names.looks_surname_first(entry.name) for entry in entries)
    if is_given_first or len(suspects) > usual:
        if not is_given_first:
            cause = _("given names seem to stand first, as in “%(text)s”, and are read so.")
            problems.append(Problem(suspects[0].row, cause % {"text": suspects[0].name}))
        return [replace(entry, name=names.turned(entry.name)) for entry in entries]
    for entry in suspects:
        cause = _("“%(text)s” is read as the surname. Check the order of the words.")
        problems.append(Problem(entry.row, cause % {"text": entry.name.surname}))
    return entries


def _without_repeats(entries: list[Entry], problems: list[Problem]) -> Iterator[Entry]:
    """Namesakes are two students only if their addresses differ."""
    by_name: dict[tuple[str, str, str], Entry] = {}
    by_email: dict[str, Entry] = {}
    for entry in entries:
        key = names.name_key(entry.name)
        namesake, owner = by_name.setdefault(key, entry), by_email.get(entry.email)
        if owner and names.name_key(owner.name) == key:
            namesake = owner
        if namesake is not entry and (owner or not entry.email or not namesake.email):
            cause = _("“%(text)s” repeats row %(first)d and is counted once.")
            problems.append(Problem(entry.row, cause % {"text": entry.name, "first": namesake.row}))
        elif owner:
            cause = _("%(text)s is already the address in row %(first)d, so it is left out here.")
            problems.append(Problem(entry.row, cause % {"text": entry.email, "first": owner.row}))
            yield replace(entry, email="")
        else:
            if entry.email:
                by_email[entry.email] = entry
            yield entry
