"""Lets the servers that share one PostgreSQL database take turns."""

from collections.abc import Iterator
from contextlib import contextmanager
from zlib import crc32

from django.db import connection


@contextmanager
def exclusive(job: str) -> Iterator[None]:
    """Waits until nobody else is doing `job`. SQLite has one server and one writer anyway."""
    if connection.vendor != "postgresql":
        yield
        return
    key = crc32(f"ribweb {job}".encode())
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [key])
        try:
            yield
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [key])
