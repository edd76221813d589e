"""`ribweb check`: marks a hand calculation, with no database or server."""

import argparse
import json
from collections import Counter
from collections.abc import Mapping
from pathlib import Path

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from calc.assignments import DEFAULT, get_assignment
from calc.marking import TOLERANCE, VERDICTS, Calculation, Mark
from calc.text import format_number, parse_number, plain, round_significant
from calc.worksheet import InputError, Inputs
from ribweb.cli.design import FAILED, read_file, refuse
from ribweb.documents.design_file import read_design, refusal
from ribweb.documents.markup import current_language
from ribweb.norms.fixtures import fixture_norms

HELP = gettext_lazy("Mark a hand calculation.")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help=_("the inputs as JSON"))
    parser.add_argument(
        "answers", type=Path, metavar="ANSWERS", help=_("the answers as JSON, by the steps’ keys")
    )
    parser.add_argument("--json", action="store_true", help=_("print the result as JSON"))
    parser.add_argument(
        "--tolerance",
        default=100 * TOLERANCE,
        metavar="PERCENT",
        help=_("how far off a right answer may be (1)"),
    )


def run(arguments: argparse.Namespace) -> int:
    try:
        marks = _mark(arguments)
    except InputError as error:
        return refuse(error, arguments)
    if arguments.json:
        answers = {key: _as_json(mark) for key, mark in marks.items()}
        print(json.dumps({"answers": answers}, ensure_ascii=False, indent=2))
    else:
        _print_summary(marks)
    return FAILED if any(mark.verdict == "wrong" for mark in marks.values()) else 0


def _mark(arguments: argparse.Namespace) -> dict[str, Mark]:
    percent = parse_number(arguments.tolerance)
    if percent is None or not 0.1 <= percent <= 10:
        raise refusal(_("The tolerance is a percentage from 0.1 to 10."), "--tolerance")
    typed, norms = read_design(read_file(arguments.file)), fixture_norms()
    assignment = get_assignment(typed.get("assignment", DEFAULT))
    inputs = Inputs(assignment.parse(typed, norms))
    calculation = Calculation(assignment, inputs, norms, percent / 100)
    return calculation.answer(calculation.read(_answers(arguments.answers)))


def _answers(path: Path) -> dict[str, object]:
    content = read_file(path)
    try:
        return read_design(content)
    except InputError as error:
        message = _('The answers must be one JSON object, such as {"rib.M_Ed": "82,7"}.')
        cause = plain(error.message, current_language())
        is_object = content.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")[:1] == b"{"
        raise refusal(f"{path}: {cause if is_object else message}", error.field) from None


def _as_json(mark: Mark) -> dict[str, str | None]:
    hint = plain(mark.hint, current_language())
    return {"verdict": mark.verdict, "hint": hint or None, "cause": mark.cause or None}


def _print_summary(marks: Mapping[str, Mark]) -> None:
    language, width = current_language(), max(map(len, marks), default=0)
    names = {verdict: plain(name, language) for verdict, name in VERDICTS.items()}
    for key, mark in marks.items():
        number = format_number(round_significant(mark.number, 6), language)
        verdict = ". ".join(filter(None, (names[mark.verdict], plain(mark.hint, language))))
        print(f"{key:{width}}  {number:>9}  {verdict}")
    counts = Counter(mark.verdict for mark in marks.values())
    print("; ".join(f"{name}: {counts[verdict]}" for verdict, name in names.items()))
