import os
import stat

import pytest
from django.core.exceptions import ImproperlyConfigured

from ribweb import environment as env


@pytest.fixture(autouse=True)
def _no_settings(monkeypatch):
    for name in ("DATABASE_URL", "RIBWEB_SECRET_KEY", "RIBWEB_URL"):
        monkeypatch.delenv(name, raising=False)


def test_the_secret_key_is_made_once_and_kept_private(tmp_path):
    key = env.secret_key(tmp_path)
    assert len(key) >= 50
    assert env.secret_key(tmp_path) == key
    assert [path.name for path in tmp_path.iterdir()] == ["secret-key"]
    assert stat.S_IMODE((tmp_path / "secret-key").stat().st_mode) == 0o600


def test_each_installation_has_its_own_key(tmp_path_factory):
    first, second = (env.secret_key(tmp_path_factory.mktemp("data")) for _ in range(2))
    assert first != second


def test_a_short_key_is_refused_and_not_repeated(tmp_path, monkeypatch):
    monkeypatch.setenv("RIBWEB_SECRET_KEY", "hunter2")
    with pytest.raises(ImproperlyConfigured, match="at least 50") as refusal:
        env.secret_key(tmp_path)
    assert "hunter2" not in str(refusal.value)


def test_sqlite_is_the_default_and_takes_writers_in_turn(tmp_path):
    database = env.database(tmp_path)
    assert database["NAME"] == tmp_path / "ribweb.sqlite3"
    assert database["OPTIONS"]["transaction_mode"] == "IMMEDIATE"
    assert "journal_mode=WAL" in database["OPTIONS"]["init_command"]


def test_a_database_url_selects_postgresql(tmp_path, monkeypatch):
    monkeypatch.setenv("DATABASE_URL", "postgres://ann:p%40ss@db.example:5433/slabs")
    database = env.database(tmp_path)
    assert database["ENGINE"] == "django.db.backends.postgresql"
    assert (database["PASSWORD"], database["PORT"], database["NAME"]) == ("p@ss", 5433, "slabs")


@pytest.mark.parametrize(
    "url", ["mysql://ann:hunter2@db/slabs", "postgres://ann:hunter2@db", "postgres://a:hunter2@[/x"]
)
def test_a_bad_database_url_is_refused_and_not_repeated(tmp_path, monkeypatch, url):
    monkeypatch.setenv("DATABASE_URL", url)
    with pytest.raises(ImproperlyConfigured, match="DATABASE_URL") as refusal:
        env.database(tmp_path)
    assert "hunter2" not in str(refusal.value)


@pytest.mark.parametrize(
    "url", ["slab.example.edu", "ftp://example.edu", "https://example.edu/slab", "https://a:port"]
)
def test_a_bad_public_address_is_refused(monkeypatch, url):
    monkeypatch.setenv("RIBWEB_URL", url)
    with pytest.raises(ImproperlyConfigured, match="RIBWEB_URL"):
        env.public_url()


@pytest.mark.parametrize(
    ("read", "value"),
    [
        (lambda name: env.flag(name, False), "maybe"),
        (lambda name: env.integer(name, 2, 1, 64), "0"),
        (lambda name: env.integer(name, 2, 1, 64), "²"),
        (lambda name: env.choice(name, "tls", "none"), "ssl"),
    ],
)
def test_a_senseless_value_is_refused_by_name(monkeypatch, read, value):
    monkeypatch.setenv("RIBWEB_SOMETHING", value)
    with pytest.raises(ImproperlyConfigured, match="RIBWEB_SOMETHING"):
        read("RIBWEB_SOMETHING")


def test_a_data_folder_that_cannot_be_made_is_named(monkeypatch):
    monkeypatch.setenv("RIBWEB_DATA_DIR", f"{os.devnull}/data")
    with pytest.raises(ImproperlyConfigured, match="Set RIBWEB_DATA_DIR"):
        env.data_folder()
