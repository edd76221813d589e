"""The file: a ZIP of a manifest and, for each model, its column names and rows as JSON lines."""

import base64
import json
import zlib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from datetime import date, time, timedelta
from pathlib import Path
from typing import IO, Any
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

from django.core.exceptions import ValidationError
from django.db import IntegrityError
from django.utils.duration import duration_iso_string
from django.utils.translation import gettext as _

FORMAT = 1
_MANIFEST = "manifest.json"
# What zipfile, json and the fields raise, between them, on bytes that were changed or cut off.
_DAMAGE = (
    BadZipFile,
    EOFError,
    IntegrityError,
    LookupError,
    RuntimeError,
    TypeError,
    ValidationError,
    ValueError,
    zlib.error,
)


class BackupError(Exception):
    """Says, to the administrator, why nothing was done."""


@dataclass(frozen=True)
class Manifest:
    version: str
    created: str
    migrations: Sequence[Sequence[str]]
    """The app and name of each migration that the database had."""
    rows: dict[str, int]
    """How many each model has."""


class Writer:
    def __init__(self, file: IO[bytes]) -> None:
        self._zip = ZipFile(file, "w", ZIP_DEFLATED, compresslevel=1)

    def add(self, label: str, columns: Sequence[str], rows: Iterable[Sequence[object]]) -> int:
        """Returns the number of rows."""
        count = 0
        with self._zip.open(f"{label}.jsonl", "w", force_zip64=True) as member:
            member.write(_line(columns))
            for row in rows:
                member.write(_line(row))
                count += 1
        return count

    def finish(self, manifest: Manifest) -> None:
        self._zip.writestr(_MANIFEST, json.dumps({"format": FORMAT} | asdict(manifest), indent=1))

    def close(self) -> None:
        self._zip.close()


class Reader:
    def __init__(self, archive: ZipFile) -> None:
        self._zip = archive
        entries = dict(json.loads(archive.read(_MANIFEST)))
        if entries.pop("format") > FORMAT:
            raise too_new(entries["version"])
        self.manifest = Manifest(**entries)

    def rows(self, label: str) -> Iterator[dict[str, Any]]:
        """Reading to the end checks the member's checksum and its number of rows."""
        count = 0
        with self._zip.open(f"{label}.jsonl") as member:
            columns = json.loads(member.readline())
            for line in member:
                yield dict(zip(columns, json.loads(line), strict=True))
                count += 1
        if count != self.manifest.rows[label]:
            raise ValueError(f"{label} has {count} rows of {self.manifest.rows[label]}")


@contextmanager
def opened(path: Path) -> Iterator[Reader]:
    """Turns whatever goes wrong in reading the file into a BackupError."""
    try:
        with ZipFile(path) as archive:
            yield Reader(archive)
    except OSError as error:
        raise BackupError(
            _("Cannot read %(file)s: %(cause)s.") % {"file": path, "cause": error.strerror or error}
        ) from error
    except _DAMAGE as error:
        raise BackupError(
            _("%(file)s is damaged, or is not a backup of ribweb (%(cause)s).")
            % {"file": path, "cause": str(error)[:200]}
        ) from error


def too_new(version: str) -> BackupError:
    return BackupError(
        _("This backup is from a later version of ribweb (%(version)s). Upgrade first.")
        % {"version": version}
    )


def _line(cells: Sequence[object]) -> bytes:
    return json.dumps(cells, default=_as_text, separators=(",", ":")).encode() + b"\n"


def _as_text(cell: object) -> str:
    """In the form that the field's `to_python` reads. Django's own encoder cuts microseconds."""
    match cell:
        case bytes() | memoryview():
            return base64.b64encode(cell).decode()
        case date() | time():
            return cell.isoformat()
        case timedelta():
            return duration_iso_string(cell)
    return str(cell)
