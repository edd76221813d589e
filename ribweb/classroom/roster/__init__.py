"""Reads a class list as teachers get it. It needs no database."""

from ribweb.classroom.roster.cells import MOST_BYTES, file_tables, text_rows
from ribweb.classroom.roster.entries import Entry, Problem, Roster, RosterError
from ribweb.classroom.roster.reading import MOST_ROWS, read_rows, read_tables

__all__ = [
    "MOST_BYTES",
    "MOST_ROWS",
    "Entry",
    "Problem",
    "Roster",
    "RosterError",
    "read_file",
    "read_text",
]


def read_file(data: bytes) -> Roster:
    """Reads CSV, plain text or XLSX. Raises RosterError."""
    return read_tables(file_tables(data))


def read_text(text: str) -> Roster:
    """Reads what was pasted. Raises RosterError."""
    return read_rows(text_rows(text))
