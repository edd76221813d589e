"""Reads settings from environment variables, and refuses values that make no sense."""

import os
import secrets
import tempfile
from pathlib import Path
from typing import Any
from urllib.parse import SplitResult, urlsplit

import dj_database_url
import platformdirs
from django.core.exceptions import ImproperlyConfigured

_FLAGS = dict.fromkeys(("1", "true", "yes", "on"), True) | dict.fromkeys(
    ("0", "false", "no", "off"), False
)
_SHORTEST_SECRET = 50


def text(name: str, default: str = "") -> str:
    return os.environ.get(name, "").strip() or default


def flag(name: str, default: bool) -> bool:
    value = text(name).lower()
    if value and value not in _FLAGS:
        raise ImproperlyConfigured(f"{name} must be 1 or 0, not {value!r}.")
    return _FLAGS.get(value, default)


def integer(name: str, default: int, least: int, most: int) -> int:
    value = text(name, str(default))
    if not (value.isascii() and value.isdigit() and least <= int(value) <= most):
        raise ImproperlyConfigured(
            f"{name} must be a whole number from {least} to {most}, not {value!r}."
        )
    return int(value)


def choice(name: str, *options: str) -> str:
    """One of `options`; the first is the default."""
    value = text(name, options[0])
    if value not in options:
        raise ImproperlyConfigured(f"{name} must be one of {', '.join(options)}, not {value!r}.")
    return value


def public_url() -> SplitResult | None:
    value = text("RIBWEB_URL").rstrip("/")
    if not value:
        return None
    refusal = ImproperlyConfigured(
        f"RIBWEB_URL must look like https://slab.example.edu, with no path, not {value!r}."
    )
    try:
        url = urlsplit(value)
        _port = url.port
    except ValueError:
        raise refusal from None
    if url.scheme not in ("http", "https") or not url.hostname:
        raise refusal
    if url.path or url.query or url.fragment or url.username:
        raise refusal
    return url


def data_folder() -> Path:
    chosen = text("RIBWEB_DATA_DIR") or platformdirs.user_data_dir("ribweb", appauthor=False)
    folder = Path(chosen).expanduser().resolve()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise ImproperlyConfigured(
            f"The data folder {folder} cannot be made ({error.strerror}). Set RIBWEB_DATA_DIR."
        ) from None
    return folder


def secret_key(folder: Path) -> str:
    """RIBWEB_SECRET_KEY, or else the key kept in the data folder, made on first use."""
    path = folder / "secret-key"
    try:
        if not (key := text("RIBWEB_SECRET_KEY")):
            if not path.exists():
                _write_once(path, secrets.token_urlsafe(48))
            key = path.read_text().strip()
    except OSError as error:
        raise ImproperlyConfigured(
            f"The secret key {path} cannot be kept ({error.strerror}). Set RIBWEB_DATA_DIR."
        ) from None
    if len(key) < _SHORTEST_SECRET:
        raise ImproperlyConfigured(
            f"The secret key (RIBWEB_SECRET_KEY, or {path}) "
            f"must have at least {_SHORTEST_SECRET} characters."
        )
    return key


def _write_once(path: Path, content: str) -> None:
    """Of processes that start together one wins, and none reads a half-written file."""
    descriptor, name = tempfile.mkstemp(dir=path.parent)
    draft = Path(name)
    try:
        with os.fdopen(descriptor, "w") as file:
            file.write(content)
            file.flush()
            os.fsync(descriptor)
        os.link(draft, path)
    except FileExistsError:
        pass
    finally:
        draft.unlink()


def database(folder: Path) -> dict[str, Any]:
    url = text("DATABASE_URL")
    if not url:
        return {
            "ENGINE": "django.db.backends.sqlite3",
            "NAME": folder / "ribweb.sqlite3",
            "CONN_MAX_AGE": None,
            "OPTIONS": {
                # With SQLite's defaults, two writers at once fail instead of taking turns.
                "transaction_mode": "IMMEDIATE",
                "timeout": 20,
                "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
            },
        }
    # The value holds a password, so the message does not repeat it.
    refusal = ImproperlyConfigured(
        "DATABASE_URL must look like postgres://user:password@host/name, or be unset for SQLite."
    )
    if not url.startswith(("postgres://", "postgresql://")):
        raise refusal
    try:
        config = dict(dj_database_url.parse(url, conn_max_age=600, conn_health_checks=True))
    except ValueError:
        raise refusal from None
    if not config["NAME"]:
        raise refusal
    given: Any = config.get("OPTIONS", {})
    return config | {"OPTIONS": {"connect_timeout": 5, **given}}
