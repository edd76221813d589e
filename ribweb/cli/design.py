"""`ribweb design`: works out a design and writes its documents, with no database or server."""

import argparse
import io
import json
import sys
from collections.abc import Iterator
from pathlib import Path

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from calc.assignments import DEFAULT, get_assignment
from calc.text import Language, plain
from calc.variants import STUDENT
from calc.worksheet import InputError, Inputs, Worksheet
from ribweb.cli import REFUSED
from ribweb.documents.design_file import LARGEST_BYTES, read_design, refusal
from ribweb.documents.kinds import KINDS, RenderError, kinds_for
from ribweb.documents.markup import current_language
from ribweb.documents.result import refusal_json, result_json, summary
from ribweb.norms.fixtures import fixture_norms

HELP = gettext_lazy("Work out a design and write its documents.")
FAILED = 1


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file",
        nargs="?",
        type=Path,
        metavar="FILE",
        help=_("the inputs as JSON, or one design a line in a .jsonl file; - reads standard input"),
    )
    parser.add_argument("--name", help=_("the student’s full name, which gives the variant"))
    parser.add_argument("--json", action="store_true", help=_("print the result as JSON"))
    for kind in KINDS.values():
        parser.add_argument(f"--{kind.key}", type=Path, metavar="OUT", help=str(kind.label))


def run(arguments: argparse.Namespace) -> int:
    outputs = {key: path for key in KINDS if (path := getattr(arguments, key))}
    try:
        if arguments.file is None and not (arguments.name or "").strip():
            raise refusal(_("Give a file of inputs, or a name with --name."))
        _check_outputs(outputs, arguments.file)
        if not _is_batch(arguments.file):
            return _design(read_file(arguments.file), arguments, outputs)
        statuses = [_design_line(line, place, arguments) for place, line in _lines(arguments.file)]
        if not statuses:
            raise refusal(_("The file holds no design."))
        return max(statuses)
    except InputError as error:
        return refuse(error, arguments)


def _design(content: bytes, arguments: argparse.Namespace, outputs: dict[str, Path]) -> int:
    typed, norms = read_design(content), fixture_norms()
    if arguments.name is not None:
        typed[STUDENT.key] = arguments.name
    assignment = get_assignment(typed.get("assignment", DEFAULT))
    inputs = Inputs(assignment.parse(typed, norms))
    worksheet = assignment.design(inputs, norms)
    _write(worksheet, outputs, arguments.lang or "uk")
    if arguments.json:
        _print_json(result_json(worksheet, current_language()), arguments)
    else:
        print(summary(worksheet, current_language()))
        for key, path in outputs.items():
            print(f"{KINDS[key].label}: {path}")
    return 0 if worksheet.ok else FAILED


def _design_line(line: bytes, number: int, arguments: argparse.Namespace) -> int:
    place = _("Line %(number)d") % {"number": number}
    if not arguments.json:
        print(f"— {place} —", flush=True)
    try:
        return _design(line, arguments, {})
    except InputError as error:
        return refuse(error, arguments, f"{place}: ")


def _write(worksheet: Worksheet, outputs: dict[str, Path], language: Language) -> None:
    """All are made before any is written, so that a refusal leaves no file behind."""
    files = {}
    for key, path in outputs.items():
        if KINDS[key] not in kinds_for(worksheet):
            raise refusal(_("This design has no drawing sheet."), f"--{key}")
        try:
            files[key] = path, KINDS[key].render(worksheet, language)
        except RenderError as error:
            raise refusal(str(error), f"--{key}") from None
    for key, (path, content) in files.items():
        try:
            path.write_bytes(content)
        except OSError as error:
            raise _unwritable(key, path, error.strerror) from None


def _check_outputs(outputs: dict[str, Path], source: Path | None) -> None:
    taken = {source.resolve()} if source else set()
    for key, path in outputs.items():
        if _is_batch(source):
            raise refusal(_("Documents are written for one design, not for a batch."), f"--{key}")
        if path.resolve() in taken:
            raise _unwritable(key, path, _("it is named twice"))
        if not path.resolve().parent.is_dir():
            raise _unwritable(key, path, _("there is no such folder"))
        taken.add(path.resolve())


def _is_batch(path: Path | None) -> bool:
    return path is not None and path.suffix.lower() == ".jsonl"


def read_file(path: Path | None) -> bytes:
    if path is None:
        return b"{}"
    if str(path) == "-":
        return sys.stdin.buffer.read(LARGEST_BYTES + 1)
    with _open(path) as file:
        return file.read(LARGEST_BYTES + 1)


def _lines(path: Path) -> Iterator[tuple[int, bytes]]:
    """The lines that aren't blank, by number. Bytes that aren't text spoil only their own line."""
    with _open(path) as file:
        encoding = json.detect_encoding(file.peek(4)[:4])
        errors = "surrogateescape" if encoding.startswith("utf-8") else "replace"
        text = io.TextIOWrapper(file, encoding, errors)
        for number, line in enumerate(iter(lambda: text.readline(LARGEST_BYTES + 1), ""), 1):
            rest = line
            while rest and not rest.endswith("\n"):
                rest = text.readline(LARGEST_BYTES)
            if line.strip() or len(line) > LARGEST_BYTES:
                yield number, line.rstrip("\n").encode(errors="surrogateescape")


def _open(path: Path) -> io.BufferedReader:
    try:
        return path.open("rb")
    except OSError as error:
        message = _("Cannot read %(path)s: %(cause)s.") % {"path": path, "cause": error.strerror}
        raise refusal(message) from None


def _unwritable(key: str, path: Path, cause: str | None) -> InputError:
    message = _("Cannot write %(path)s: %(cause)s.") % {"path": path, "cause": cause}
    return refusal(message, f"--{key}")


def refuse(error: InputError, arguments: argparse.Namespace, place: str = "") -> int:
    if arguments.json:
        _print_json(refusal_json(error, current_language()), arguments)
    else:
        field = f"{error.field}: " if error.field else ""
        print(f"ribweb: {place}{field}{plain(error.message, current_language())}", file=sys.stderr)
    return REFUSED


def _print_json(data: dict[str, object], arguments: argparse.Namespace) -> None:
    print(json.dumps(data, ensure_ascii=False, indent=None if _is_batch(arguments.file) else 2))
