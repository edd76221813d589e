"""Which models a backup carries, and moving their rows with no `save` to alter them."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from django.apps.registry import Apps
from django.conf import settings
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models import Model

# A row may hold a whole PDF.
ROWS_AT_ONCE = 50


def carried_apps() -> set[str]:
    """Ours, but for the normative tables, which every start loads from the fixtures."""
    return {name.removeprefix("ribweb.") for name in settings.RIBWEB_APPS} - {"norms"}


def carried_models(registry: Apps) -> list[type[Model]]:
    """Leaves out the links to Django's groups and permissions, which nothing uses."""
    labels = carried_apps()
    return [
        model
        for model in registry.get_models(include_auto_created=True)
        if not model._meta.proxy and _apps_touched_by(model) <= labels
    ]


def columns_of(model: type[Model]) -> list[str]:
    return [field.attname for field in model._meta.local_fields]


def rows_of(model: type[Model], database: BaseDatabaseWrapper) -> Iterator[Sequence[Any]]:
    rows = model._base_manager.using(database.alias).order_by("pk")
    return rows.values_list(*columns_of(model)).iterator(ROWS_AT_ONCE)


def parsed(model: type[Model], row: Mapping[str, Any]) -> list[Any]:
    return [field.to_python(row[field.attname]) for field in model._meta.local_fields]


def insert(
    model: type[Model], rows: Iterable[Sequence[Any]], database: BaseDatabaseWrapper
) -> None:
    fields, quote = model._meta.local_fields, database.ops.quote_name
    statement = "INSERT INTO {} ({}) VALUES ({})".format(
        quote(model._meta.db_table),
        ", ".join(quote(str(field.column)) for field in fields),
        ", ".join(["%s"] * len(fields)),
    )
    with database.cursor() as cursor:
        for row in rows:
            cells = zip(fields, row, strict=True)
            cursor.execute(
                statement, [field.get_db_prep_save(cell, database) for field, cell in cells]
            )


def _apps_touched_by(model: type[Model]) -> set[str]:
    related = [field.related_model for field in model._meta.local_fields]
    return {each._meta.app_label for each in (model, *related) if isinstance(each, type)}
