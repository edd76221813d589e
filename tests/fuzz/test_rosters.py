"""The roster reader gives students or a refusal, whatever it is fed."""

import io
import random
import zipfile

from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook

from calc.text.spelling import tidy
from ribweb.classroom.roster import RosterError, read_file

PIECES = [
    *("Шевчук", "Іван", "Петрович", "О.", "ПІБ", "Прізвище", "Ім'я", "Name", "Email", "Група"),
    *("a@example.org", "@", "1", "12.", "№", "sep=", "(", ")", "<", ">", "-", "'", "ʼ", "?", "😀"),
    *(" ", " ", " ", ",", ";", "\t", "|", '"', "\n", "\n", "\r", "\0", "\x03", "\ufeff", "\u202e"),
]


def check(data):
    try:
        roster = read_file(data)
    except RosterError as error:
        assert str(error)  # noqa: PT017
        return
    assert roster.entries
    for entry in roster.entries:
        assert entry.name.surname
        assert entry.name.name
        assert tidy(str(entry.name)) == str(entry.name)
        assert len(str(entry.name)) <= 200
    addresses = [entry.email for entry in roster.entries if entry.email]
    assert len(addresses) == len(set(addresses))


@settings(max_examples=200)
@given(st.binary(max_size=300))
def test_any_bytes(data):
    check(data)


def test_jumbled_lists():
    chance = random.Random(1)
    for _ in range(3000):
        text = "".join(chance.choices(PIECES, k=chance.randrange(1, 40)))
        check(text.encode(chance.choice(["utf-8", "utf-8", "utf-16", "cp1251"]), "replace"))


def test_long_runs_of_one_piece():
    for piece in sorted(set(PIECES)):
        check(f"ПІБ\n{piece * 20_000}\nШевчук Іван {piece * 2000}".encode())


def test_damaged_workbooks():
    book, whole = Workbook(), io.BytesIO()
    book.active.append(["ПІБ", 1.5, True])
    book.active.append(["Шевчук Іван Петрович", "=1+1", None])
    book.save(whole)
    with zipfile.ZipFile(whole) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    chance = random.Random(2)
    for _ in range(100):
        damaged, victim = io.BytesIO(), chance.choice(sorted(members))
        at = chance.randrange(len(members[victim]))
        spoilt = members[victim][:at] + chance.choice([b"9", b"<", b""]) + members[victim][at + 1 :]
        with zipfile.ZipFile(damaged, "w") as archive:
            for name, content in (members | {victim: spoilt}).items():
                archive.writestr(name, content)
        check(damaged.getvalue())
