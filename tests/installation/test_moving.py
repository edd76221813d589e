import json
from zipfile import ZipFile

from ribweb import __version__
from tests.rig.server import CHECKOUT, Installation
from tests.rig.visitor import Visitor


def tables(path):
    """PostgreSQL sorts the keys of JSON, so rows are compared as values."""
    with ZipFile(path) as archive:
        names = [name for name in archive.namelist() if name.endswith(".jsonl")]
        return {name: list(map(json.loads, archive.read(name).splitlines())) for name in names}


def test_an_installation_moves_from_sqlite_to_postgresql_and_back(tmp_path, postgres):
    original = CHECKOUT / "tests" / "kept" / __version__ / "backup.zip"
    on_postgresql = Installation(
        tmp_path / "postgresql",
        postgres.new_database(),
        RIBWEB_WEB_WORKERS=1,
        RIBWEB_TASK_WORKERS=0,
    )
    with on_postgresql as server:
        server.run("restore", original)
        server.run("backup", tmp_path / "there.zip")
        assert Visitor(server.port).get("/").status == 200
    on_sqlite = Installation(tmp_path / "sqlite")
    on_sqlite.run("restore", tmp_path / "there.zip")
    on_sqlite.run("backup", tmp_path / "back.zip")
    back, documents = tables(tmp_path / "back.zip"), "documents.document.jsonl"
    assert back == tables(tmp_path / "there.zip")
    assert back[documents][1:] == tables(original)[documents][1:] != []
