"""Writes one moment of a database that goes on being used."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from django.db import DEFAULT_DB_ALIAS, connections, transaction
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.migrations.loader import MigrationLoader
from django.utils import timezone
from django.utils.translation import gettext as _

from ribweb import __version__
from ribweb.server.backup.archive import BackupError, Manifest, Writer
from ribweb.server.backup.tables import carried_apps, carried_models, columns_of, rows_of


def back_up(path: Path) -> Manifest:
    """The file appears only when it is whole, and only its owner can read it."""
    try:
        if path.exists():
            raise BackupError(_("%(file)s exists already. Choose another name.") % {"file": path})
        with tempfile.TemporaryDirectory(dir=path.parent, prefix=".ribweb-") as folder:
            draft = Path(folder, "backup")
            draft.touch(0o600)
            with draft.open("wb") as file:
                with closing(Writer(file)) as writer:
                    manifest = _write(writer, connections[DEFAULT_DB_ALIAS])
                file.flush()
                os.fsync(file.fileno())
            draft.rename(path)
    except OSError as error:
        raise BackupError(
            _("Cannot write %(file)s: %(cause)s.") % {"file": path, "cause": error.strerror}
        ) from error
    return manifest


def _write(writer: Writer, database: BaseDatabaseWrapper) -> Manifest:
    with _snapshot(database):
        # The models are those of the database as it stands, which may not be upgraded yet.
        loader = MigrationLoader(database)
        applied = sorted(key for key in loader.applied_migrations if key[0] in carried_apps())
        if not applied:
            raise BackupError(
                _("There is nothing to back up here. Check DATABASE_URL and RIBWEB_DATA_DIR.")
            )
        if not set(applied) <= set(loader.graph.nodes):
            raise BackupError(_("A later version of ribweb has upgraded this database. Use it."))
        counts = {
            model._meta.label_lower: writer.add(
                model._meta.label_lower, columns_of(model), rows_of(model, database)
            )
            for model in carried_models(loader.project_state(applied).apps)
        }
    manifest = Manifest(__version__, timezone.now().isoformat(timespec="seconds"), applied, counts)
    writer.finish(manifest)
    return manifest


@contextmanager
def _snapshot(database: BaseDatabaseWrapper) -> Iterator[None]:
    """Every read sees the same moment, and no writer has to wait."""
    with database.cursor() as cursor:
        if database.vendor == "postgresql":
            with transaction.atomic():
                cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
                yield
        else:
            # `atomic` would take SQLite's one write lock.
            cursor.execute("BEGIN DEFERRED")
            try:
                yield
            finally:
                cursor.execute("ROLLBACK")
