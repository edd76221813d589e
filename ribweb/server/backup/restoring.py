"""Restores in two steps, so that a bad file never reaches the real database.

The file is first read into a scratch SQLite database, with the models of the version that
wrote it, and that database is migrated. Its rows then replace ours in one transaction.
"""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.apps import apps
from django.conf import settings
from django.core.management.color import no_style
from django.db import DEFAULT_DB_ALIAS, DataError, connections, transaction
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.backends.sqlite3.base import DatabaseWrapper as SQLite
from django.db.migrations.executor import MigrationExecutor
from django.utils.translation import gettext as _

from ribweb.server.backup.archive import BackupError, Manifest, Reader, opened, too_new
from ribweb.server.backup.tables import carried_apps, carried_models, insert, parsed, rows_of

_SCRATCH = "restoring"
# Sign-ins and queued tasks speak of rows that are about to go.
_ALSO_EMPTIED = ("sessions", "django_tasks_database")


@contextmanager
def checked_copy(path: Path) -> Iterator[tuple[Manifest, BaseDatabaseWrapper]]:
    """The backup as a database of this version. Raises BackupError."""
    with _scratch_database() as copy:
        with opened(path) as reader:
            _load(reader, copy)
        executor = MigrationExecutor(copy)
        leaves = executor.loader.graph.leaf_nodes()
        executor.migrate([leaf for leaf in leaves if leaf[0] in carried_apps()])
        yield reader.manifest, copy


def holds_data() -> bool:
    """An unused invitation, which the first start makes by itself, doesn't count."""
    models = [each for each in carried_models(apps) if each._meta.label != "accounts.Invitation"]
    return any(model._base_manager.exists() for model in models)


def replace_with(copy: BaseDatabaseWrapper) -> None:
    database, models = connections[DEFAULT_DB_ALIAS], carried_models(apps)
    emptied = [
        model._meta.db_table
        for label in (*carried_apps(), *_ALSO_EMPTIED)
        for model in apps.get_app_config(label).get_models(include_auto_created=True)
    ]
    try:
        with transaction.atomic(), database.cursor() as cursor:
            for statement in database.ops.sql_flush(no_style(), emptied):
                cursor.execute(statement)
            for model in models:
                insert(model, rows_of(model, copy), database)
            for statement in database.ops.sequence_reset_sql(no_style(), models):
                cursor.execute(statement)
    except DataError as error:
        raise BackupError(
            _("This database cannot hold a value of the backup: %(cause)s") % {"cause": error}
        ) from error


def _load(reader: Reader, copy: BaseDatabaseWrapper) -> None:
    executor = MigrationExecutor(copy)
    applied = [(app, name) for app, name in reader.manifest.migrations]
    if not set(applied) <= set(executor.loader.graph.nodes):
        raise too_new(reader.manifest.version)
    models = carried_models(executor.migrate(applied).apps)
    if not models or {model._meta.label_lower for model in models} != set(reader.manifest.rows):
        raise ValueError("its tables are not those of its version")
    with transaction.atomic(copy.alias):
        for model in models:
            rows = reader.rows(model._meta.label_lower)
            insert(model, (parsed(model, row) for row in rows), copy)


@contextmanager
def _scratch_database() -> Iterator[BaseDatabaseWrapper]:
    with tempfile.TemporaryDirectory(dir=settings.DATA_DIR, prefix="restoring-") as folder:
        scratch = {
            "ENGINE": "django.db.backends.sqlite3",
            "NAME": Path(folder, "copy.sqlite3"),
            "OPTIONS": {"init_command": "PRAGMA synchronous=OFF"},
        }
        copy = connections[_SCRATCH] = SQLite(
            connections[DEFAULT_DB_ALIAS].settings_dict | scratch, _SCRATCH
        )
        try:
            yield copy
        finally:
            copy.close()
            del connections[_SCRATCH]
