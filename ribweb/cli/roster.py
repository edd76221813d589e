"""`ribweb roster`: shows how a class list is read."""

import json
from argparse import ArgumentParser, Namespace
from dataclasses import asdict
from pathlib import Path

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from ribweb.classroom.roster import MOST_BYTES, Roster, RosterError, read_file
from ribweb.cli import REFUSED, CommandError

HELP = gettext_lazy("Show how a class list is read.")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, help=_("a class list: CSV, XLSX or plain text"))
    parser.add_argument("--json", action="store_true", help=_("print the list as JSON"))


def run(arguments: Namespace) -> int:
    try:
        roster = _read(arguments.file)
    except RosterError as error:
        if not arguments.json:
            raise CommandError(error) from None
        _print_json(ok=False, error={"field": "file", "row": error.row, "message": str(error)})
        return REFUSED
    if arguments.json:
        _print_json(
            students=[{**asdict(entry.name), "email": entry.email} for entry in roster.entries],
            problems=[{"row": problem.row, "message": str(problem)} for problem in roster.problems],
        )
    else:
        _print_summary(roster)
    return 0


def _read(path: Path) -> Roster:
    try:
        with path.open("rb") as file:
            return read_file(file.read(MOST_BYTES + 1))
    except OSError as error:
        raise RosterError(f"{path}: {error.strerror}") from None


def _print_json(**result: object) -> None:
    print(json.dumps(result, ensure_ascii=False, indent=2))


def _print_summary(roster: Roster) -> None:
    width = max(len(str(entry.name)) for entry in roster.entries)
    for number, entry in enumerate(roster.entries, 1):
        flag = "" if entry.name.patronymic else f"({_('no patronymic')})"
        print(f"{number:4}  {entry.name!s:{width}}  {entry.email} {flag}".rstrip())
    for problem in roster.problems:
        print(problem)
