#!/usr/bin/env python
"""Keeps the Ukrainian catalogues in step with the messages in the code and the templates.

    python scripts/translations.py [FOLDER ...]                  update; print what is untranslated
    python scripts/translations.py [FOLDER ...] --fill FILE.json  the same, taking translations
    python scripts/translations.py [FOLDER ...] --check           change nothing; fail on a fault

What is untranslated is printed as JSON, `{"message": ""}`, which is also what `--fill` reads.
A message with a context is written `context||message`; one with a plural takes three forms.

A source file is served by the nearest uk.po up the tree, and at the furthest by that of its own
app, calc package or assignment. `templates/<app>/` counts as `ribweb/<app>/`.
"""

import argparse
import ast
import json
import re
import sys
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import polib
from django.utils.translation.template import templatize

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT))

from ribweb.catalogue import METADATA  # noqa: E402

SIGNATURES = {
    "_": ("source",),
    "gettext": ("source",),
    "gettext_noop": ("source",),
    "pgettext": ("context", "source"),
    "ngettext": ("source", "plural"),
    "npgettext": ("context", "source", "plural"),
}
STRING = r"""u?(?:'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*")"""
TEMPLATE_CALL = re.compile(rf"\b(?:_|n?p?gettext)\({STRING}(?:, {STRING})*")
PLACEHOLDER = re.compile(r"\{[^{}]*\}|%\(\w+\)[sdr]|%[sd]")
PLURAL_FORMS = 3


@dataclass(frozen=True, order=True)
class Message:
    source: str
    context: str = ""
    plural: str = ""

    @property
    def key(self) -> str:
        return f"{self.context}||{self.source}" if self.context else self.source

    @property
    def blank(self) -> tuple[str, ...]:
        return ("",) * (PLURAL_FORMS if self.plural else 1)


Catalogue = dict[Message, tuple[str, ...]]


def messages_in(code: str) -> Iterator[Message]:
    for node in ast.walk(ast.parse(code)):
        if isinstance(node, ast.Call):
            name = getattr(node.func, "id", None) or getattr(node.func, "attr", "")
            roles = SIGNATURES.get(name.removesuffix("_lazy"), ())
            strings = [
                argument.value
                for argument in node.args[: len(roles)]
                if isinstance(argument, ast.Constant) and isinstance(argument.value, str)
            ]
            if roles and len(strings) == len(roles):
                yield Message(**dict(zip(roles, strings, strict=True)))


def messages_in_template(template: str) -> Iterator[Message]:
    for call in TEMPLATE_CALL.findall(templatize(template)):
        yield from messages_in(f"{call})")


def catalogue_of(root: Path, folder: Path) -> Path:
    parts = folder.relative_to(root).parts
    if parts[0] == "templates":
        is_app = len(parts) > 1 and (root / "ribweb" / parts[1] / "__init__.py").exists()
        parts = ("ribweb", parts[1]) if is_app else ("ribweb",)
    furthest = 3 if parts[:2] == ("calc", "assignments") else 2
    while len(parts) > furthest and not root.joinpath(*parts, "uk.po").exists():
        parts = parts[:-1]
    return root.joinpath(*parts, "uk.po")


def extract(root: Path) -> dict[Path, set[Message]]:
    """The messages that each catalogue should hold."""
    wanted: dict[Path, set[Message]] = defaultdict(set)
    for package in ("calc", "ribweb"):
        for path in (root / package).rglob("uk.po"):
            wanted.setdefault(path, set())
        for path in (root / package).rglob("*.py"):
            for message in messages_in(path.read_text("utf-8")):
                wanted[catalogue_of(root, path.parent)].add(message)
    for path in (root / "templates").rglob("*.*"):
        for message in messages_in_template(path.read_text("utf-8")):
            wanted[catalogue_of(root, path.parent)].add(message)
    return dict(sorted(wanted.items()))


def read(path: Path) -> Catalogue:
    entries = polib.pofile(path.read_text("utf-8")) if path.exists() else polib.POFile()
    return {
        Message(entry.msgid, entry.msgctxt or "", entry.msgid_plural): (
            tuple(entry.msgstr_plural.values()) or (entry.msgstr,)
        )
        for entry in entries
        if entry.translated()
    }


def write(path: Path, catalogue: Catalogue) -> None:
    file = polib.POFile(wrapwidth=0)
    file.metadata = METADATA
    for message, forms in sorted(catalogue.items()):
        entry = polib.POEntry(msgid=message.source, msgctxt=message.context or None)
        if message.plural:
            entry.msgid_plural, entry.msgstr_plural = message.plural, dict(enumerate(forms))
        else:
            entry.msgstr = forms[0]
        file.append(entry)
    path.write_text(str(file), "utf-8", newline="\n")


def fits(message: Message, forms: Sequence[str]) -> bool:
    """Whether every form has the message's placeholders and closes each `$symbol$`."""
    expected = set(PLACEHOLDER.findall(message.plural or message.source))
    return len(forms) == len(message.blank) and all(
        set(PLACEHOLDER.findall(form)) == expected
        and form.count("$") % 2 == message.source.count("$") % 2
        for form in forms
    )


class Project:
    def __init__(self, root: Path, folders: Sequence[Path] = ()) -> None:
        self.root = root
        self.wanted = extract(root)
        self.held = {path: read(path) for path in self.wanted}
        self.chosen = [
            path
            for path in self.wanted
            if not folders
            or any(path.is_relative_to(f) or path == catalogue_of(root, f) for f in folders)
        ]

    def elsewhere(self, path: Path, message: Message) -> dict[Path, tuple[str, ...]]:
        """Its translations in the other catalogues that are merged with this one."""
        package = self.root / path.relative_to(self.root).parts[0]
        return {
            other: catalogue[message]
            for other, catalogue in self.held.items()
            if other != path and other.is_relative_to(package) and message in catalogue
        }

    def update(self, given: Mapping[str, str | list[str]]) -> dict[str, str | list[str]]:
        """Rewrites the chosen catalogues, and returns what is still untranslated."""
        untranslated: dict[str, str | list[str]] = {}
        updated: dict[Path, Catalogue] = {path: {} for path in self.chosen}
        for path, catalogue in updated.items():
            for message in sorted(self.wanted[path]):
                new = given.get(message.key, "")
                candidates = (
                    (new,) if isinstance(new, str) else tuple(new),
                    self.held[path].get(message, ("",)),
                    *self.elsewhere(path, message).values(),
                )
                catalogue[message] = next(filter(all, candidates), message.blank)
                if catalogue[message] == message.blank:
                    untranslated[message.key] = list(message.blank) if message.plural else ""
            write(path, catalogue)
        self.held |= {path: read(path) for path in updated}
        return untranslated

    def missing(self) -> Iterator[str]:
        for path in self.chosen:
            for message in sorted(self.wanted[path] - self.held[path].keys()):
                yield self._fault(path, message, "missing")

    def faults(self) -> Iterator[str]:
        for path in self.chosen:
            for message, forms in self.held[path].items():
                if message not in self.wanted[path]:
                    yield self._fault(path, message, "unused")
                if not fits(message, forms):
                    yield self._fault(path, message, "placeholders or plural forms differ")
                for other, theirs in self.elsewhere(path, message).items():
                    if theirs != forms:
                        conflict = f"{other.relative_to(self.root)} has {theirs[0]!r}"
                        yield self._fault(path, message, f"conflict ({forms[0]!r}, but {conflict})")

    def _fault(self, path: Path, message: Message, kind: str) -> str:
        return f"{path.relative_to(self.root)}: {kind}: {message.key!r}"


def main(argv: Sequence[str] | None = None, root: Path = ROOT) -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("folders", nargs="*", type=lambda name: Path(name).resolve())
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--check", action="store_true")
    mode.add_argument("--fill", type=Path, metavar="FILE.json")
    arguments = parser.parse_args(argv)
    project = Project(root, arguments.folders)
    if arguments.check:
        faults = [*project.missing(), *project.faults()]
    else:
        given = json.loads(arguments.fill.read_bytes()) if arguments.fill else {}
        print(json.dumps(project.update(given), ensure_ascii=False, indent=0))
        faults = list(project.faults())
    for fault in faults:
        print(fault, file=sys.stderr)
    return int(bool(faults))


if __name__ == "__main__":
    raise SystemExit(main())
