import errno
import json
import random
import stat
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime
from unittest import mock
from zipfile import ZipFile

import pytest
from django.apps import apps
from django.db import DataError, connection, migrations, models
from django.db.migrations.loader import MigrationLoader

from ribweb.accounts.models import User
from ribweb.classroom.models import Course
from ribweb.cli import main
from ribweb.documents.models import Document
from ribweb.server.backup import BackupError, back_up, checked_copy, restoring
from ribweb.server.backup.archive import Writer, opened
from ribweb.server.backup.tables import carried_models
from ribweb.wizard.models import Draft

pytestmark = pytest.mark.django_db(transaction=True)


@pytest.fixture
def backup(tmp_path):
    teacher = User.objects.create(username="ґанна", full_name='Д’Ґа "<b>" 😀\n', is_teacher=True)
    Course.objects.create(name="ПЦБ-31", slug="ribbed-slab").teachers.add(teacher)
    Draft.objects.create(user=teacher, typed={"span_m": "5,87", "layers": [{"load": None}]})
    Draft.objects.update(created=datetime(2025, 1, 2, 3, 4, 5, 678901, UTC))
    Document.objects.create(digest="a", content=bytes(range(256)) * 9, state="ready")
    back_up(tmp_path / "backup.zip")
    return tmp_path / "backup.zip"


@pytest.fixture
def ribweb(capsys, monkeypatch):
    monkeypatch.setenv("DJANGO_SETTINGS_MODULE", "tests.settings")

    def run(*words):
        status = main([*map(str, words), "--lang", "en"])
        return status, "".join(capsys.readouterr())

    return run


def everything():
    return {
        model: list(model._base_manager.order_by("pk").values()) for model in carried_models(apps)
    }


def rewritten(path, name, change):
    """A well-formed ZIP in which one member differs, or is gone."""
    with ZipFile(path) as source, ZipFile(path.with_name("changed.zip"), "w") as target:
        for member in source.namelist():
            content = source.read(member)
            if (content := change(content) if member == name else content) is not None:
                target.writestr(member, content)
    return path.with_name("changed.zip")


def in_manifest(**changes):
    return lambda content: json.dumps(json.loads(content) | changes)


def test_a_restore_brings_back_every_value_and_new_rows_follow_on(backup, ribweb):
    before = everything()
    User.objects.all().delete()
    Document.objects.update(content=b"changed")
    User.objects.create(username="later")
    assert ribweb("restore", backup, "--replace")[0] == 0
    assert everything() == before
    assert User.objects.create(username="next").pk > before[User][0]["id"]


def test_every_model_of_ours_is_carried_but_the_normative_tables():
    ours = {each for each in apps.get_models() if each.__module__.startswith("ribweb.")}
    assert {each._meta.app_label for each in ours - set(carried_models(apps))} == {"norms"}


def test_data_is_not_replaced_unasked(backup, ribweb):
    User.objects.create(username="later")
    status, said = ribweb("restore", backup)
    assert (status, "add --replace" in said) == (2, True)
    assert ribweb("restore", backup, "--check")[0] == 0
    assert User.objects.count() == 2


@pytest.mark.parametrize(
    ("name", "change", "words"),
    [
        ("wizard.draft.jsonl", lambda content: None, "is damaged"),
        ("wizard.draft.jsonl", lambda content: content.splitlines(True)[0], "0 rows of 1"),
        ("accounts.user.jsonl", lambda content: content.replace(b"\n[", b"\n[7"), "FOREIGN KEY"),
        ("manifest.json", lambda content: b"[1]", "is damaged"),
        ("manifest.json", in_manifest(migrations=[], rows={}), "is damaged"),
        ("manifest.json", in_manifest(format=2, version="9.0"), "later version of ribweb (9.0)"),
        ("manifest.json", in_manifest(migrations=[["wizard", "0099"]]), "later version"),
    ],
)
def test_a_bad_archive_is_refused_before_anything_changes(backup, ribweb, name, change, words):
    User.objects.create(username="later")
    before = everything()
    status, said = ribweb("restore", rewritten(backup, name, change), "--replace")
    assert status == 2
    assert words in said
    assert "Nothing was changed" in said
    assert everything() == before


def test_a_flipped_bit_or_a_cut_is_noticed_unless_it_changes_nothing(backup):
    def content(data):
        backup.write_bytes(data)
        try:
            with opened(backup) as reader:
                return reader.manifest, [list(reader.rows(label)) for label in reader.manifest.rows]
        except BackupError:
            return None

    whole, chance = backup.read_bytes(), random.Random(1)
    original = content(whole)
    assert original
    for place in chance.sample(range(len(whole)), 500):
        flipped = bytearray(whole)
        flipped[place] ^= 1 << chance.randrange(8)
        assert content(flipped) in (None, original)
        assert content(whole[:place]) is None


def test_a_restore_that_fails_halfway_leaves_what_was_there(backup):
    User.objects.create(username="later")
    before = everything()
    with (
        checked_copy(backup) as (_manifest, copy),
        mock.patch.object(restoring, "insert", side_effect=[None, DataError("too long")]),
        pytest.raises(BackupError, match="too long"),
    ):
        restoring.replace_with(copy)
    assert everything() == before


def test_a_later_version_migrates_an_older_backup(backup, monkeypatch):
    later = migrations.Migration("9999_later", "accounts")
    later.operations = [migrations.AddField("user", "phone", models.TextField(default="none"))]
    later.dependencies = MigrationLoader(None).graph.leaf_nodes("accounts")
    load_disk = MigrationLoader.load_disk

    def with_later(loader):
        load_disk(loader)
        loader.disk_migrations["accounts", later.name] = later

    monkeypatch.setattr(MigrationLoader, "load_disk", with_later)
    with checked_copy(backup) as (_manifest, copy), copy.cursor() as cursor:
        cursor.execute("SELECT username, phone FROM accounts_user")
        assert cursor.fetchall() == [("ґанна", "none")]


def test_a_backup_is_one_moment_and_holds_no_writer_up(tmp_path):
    def write():
        Draft.objects.create(user=User.objects.create(username=f"user {User.objects.count()}"))
        connection.close()

    def add_then_write(*arguments):
        count = add(*arguments)
        elsewhere.submit(write).result(timeout=10)
        return count

    add = Writer.add
    with ThreadPoolExecutor(1) as elsewhere, mock.patch.object(Writer, "add", add_then_write):
        manifest = back_up(tmp_path / "backup.zip")
    assert Draft.objects.count() == len(manifest.rows)
    assert sum(manifest.rows.values()) == 0


def test_a_backup_is_private_and_overwrites_nothing(backup, ribweb):
    assert stat.S_IMODE(backup.stat().st_mode) == 0o600
    status, said = ribweb("backup", backup)
    assert (status, "exists already" in said) == (2, True)


def test_a_full_disk_leaves_no_half_backup(tmp_path, ribweb):
    with mock.patch("os.fsync", side_effect=OSError(errno.ENOSPC, "No space left on device")):
        status, said = ribweb("backup", tmp_path / "backup.zip")
    assert (status, "No space left" in said) == (2, True)
    assert list(tmp_path.iterdir()) == []
