"""The real settings, with a data folder that lasts for one run and quick password hashing."""

import atexit
import os
import shutil
import tempfile

_folder = os.environ["RIBWEB_DATA_DIR"] = tempfile.mkdtemp(prefix="ribweb-test-")
atexit.register(shutil.rmtree, _folder, ignore_errors=True)

from ribweb.settings import *  # noqa: E402, F403
from ribweb.settings import DATA_DIR, DATABASES  # noqa: E402

REQUESTS_PER_SECOND = 1_000_000
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
DATABASES["default"]["CONN_MAX_AGE"] = 0
if "sqlite" in DATABASES["default"]["ENGINE"]:
    # In a file, as in real use: a database in memory has no WAL and other locks.
    DATABASES["default"]["TEST"] = {"NAME": str(DATA_DIR / "test.sqlite3")}
    DATABASES["default"]["OPTIONS"]["init_command"] += "; PRAGMA synchronous=OFF"
