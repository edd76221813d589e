"""Merges the `uk.po` files of ribweb's packages into the one compiled file that Django reads."""

import hashlib
import os
from pathlib import Path

import polib

_PACKAGE = Path(__file__).resolve().parent
METADATA = {
    "Content-Type": "text/plain; charset=UTF-8",
    "Language": "uk",
    "Plural-Forms": (
        "nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : "
        "n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2);"
    ),
}


def compiled_locale(cache: Path, package: Path = _PACKAGE) -> Path:
    """A folder for `LOCALE_PATHS`, named after the catalogues' content and built once."""
    sources = sorted(package.rglob("uk.po"))
    digest = hashlib.sha256(b"".join(path.read_bytes() for path in sources)).hexdigest()
    folder = cache / digest[:16]
    target = folder / "uk" / "LC_MESSAGES" / "django.mo"
    if not target.exists():
        merged = polib.POFile()
        merged.metadata = METADATA
        merged.extend(
            {
                (entry.msgctxt, entry.msgid): entry
                for path in sources
                for entry in polib.pofile(str(path)).translated_entries()
            }.values()
        )
        target.parent.mkdir(parents=True, exist_ok=True)
        draft = target.with_suffix(f".{os.getpid()}")
        merged.save_as_mofile(str(draft))
        draft.replace(target)
    return folder
