"""Loads the fixtures into the database, and hands the stored tables to `calc` as plain data."""

import json
from collections.abc import Iterable, Sequence
from functools import cache
from hashlib import sha256
from typing import Any

from django.db import transaction

from calc.norms import Norms
from ribweb.norms.fixtures import read_fixtures
from ribweb.norms.models import Row, Table
from ribweb.site.locks import exclusive


@cache
def current_norms() -> Norms:
    """The tables that pages design with. Only a process's first call asks the database."""
    return Norms({table["name"]: table["rows"] for table in stored_tables()})


@cache
def stored_tables() -> Sequence[dict[str, Any]]:
    """In the shape of the fixtures."""
    # Loading and reading as one turn gives a server its own version's tables during an upgrade.
    with exclusive("tables"), transaction.atomic():
        load_tables(read_fixtures())
        return read_tables()


def load_tables(fixtures: Iterable[dict[str, Any]]) -> None:
    """Makes the database hold just these tables, and writes only those that differ."""
    outdated = dict(Table.objects.values_list("name", "digest"))
    for fixture in fixtures:
        digest = sha256(json.dumps(fixture, sort_keys=True).encode()).hexdigest()
        if outdated.pop(fixture["name"], None) == digest:
            continue
        Table.objects.filter(name=fixture["name"]).delete()
        heading = {key: value for key, value in fixture.items() if key not in ("name", "rows")}
        table = Table.objects.create(name=fixture["name"], heading=heading, digest=digest)
        Row.objects.bulk_create(
            Row(table=table, position=position, cells=cells)
            for position, cells in enumerate(fixture["rows"])
        )
    Table.objects.filter(name__in=outdated).delete()


def read_tables() -> list[dict[str, Any]]:
    return [
        {"name": table.name, **table.heading, "rows": [row.cells for row in table.rows.all()]}
        for table in Table.objects.order_by("name").prefetch_related("rows")
    ]
