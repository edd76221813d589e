"""Static files under names made from their content, compressed once and cached for good."""

import hashlib
import os
import shutil
import subprocess
import sys
import tempfile
from functools import cache
from pathlib import Path
from typing import Any

from django.conf import settings
from django.contrib.staticfiles.finders import get_finders
from whitenoise.compress import Compressor
from whitenoise.storage import CompressedManifestStaticFilesStorage

# What the plotly package keeps beside its script.
UNUSED = ["datasets", "templates", "widgetbundle.js"]
VERSIONS_KEPT = 3


class Storage(CompressedManifestStaticFilesStorage):  # type: ignore[misc]
    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        # A page names a dozen files, whose addresses don't change while the server runs.
        self.url = cache(super().url)

    def create_compressor(self, **options: Any) -> Compressor:
        # Brotli would hold the first start up for a quarter of a minute on Plotly alone.
        return Compressor(use_brotli=False, **options)


def collect_assets() -> Path:
    """The folder for RIBWEB_STATIC_ROOT, filled only when a file has changed."""
    versions: Path = settings.DATA_DIR / "cache" / "static"
    folder = versions / _digest()
    if not folder.exists():
        versions.mkdir(parents=True, exist_ok=True)
        oldest_first = sorted(versions.iterdir(), key=lambda path: path.stat().st_mtime)
        for outdated in oldest_first[:-VERSIONS_KEPT]:
            shutil.rmtree(outdated, ignore_errors=True)
        draft = Path(tempfile.mkdtemp(dir=versions))
        subprocess.run(
            [sys.executable, "-m", "django", "collectstatic", "--no-input", "--verbosity=0"]
            + [f"--ignore={name}" for name in UNUSED],
            env=os.environ | {"RIBWEB_STATIC_ROOT": str(draft)},
            cwd=Path(__file__).parents[2],
            check=True,
        )
        try:
            draft.rename(folder)
        except OSError:
            # Another server on the same data folder was quicker.
            shutil.rmtree(draft)
    return folder


def _digest() -> str:
    found = {
        storage.path(name): name
        for finder in get_finders()
        for name, storage in finder.list(UNUSED)
    }
    digest = hashlib.sha256()
    for path, name in sorted(found.items()):
        digest.update(name.encode() + Path(path).read_bytes())
    return digest.hexdigest()[:16]
