"""Queries that every request makes. Django takes longer to write their SQL than to run it."""

from collections.abc import Callable
from copy import copy
from functools import cached_property
from typing import Any, Generic, TypeVar

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import Model, QuerySet
from django.db.models.query import ModelIterable

M = TypeVar("M", bound=Model)


class Lookup(Generic[M]):
    """`rows().filter(key=value, …)` for one row, compiled on first use. No value may be None."""

    def __init__(self, rows: Callable[[], QuerySet[M]], *keys: str) -> None:
        self._rows, self._keys = rows, keys
        self._compiled: tuple[Any, str] | None = None

    def __call__(self, *values: object) -> M | None:
        compiler, sql = self._compiled = self._compiled or self._compile(values)
        # Each thread has a connection of its own.
        compiler, connection = copy(compiler), connections[DEFAULT_DB_ALIAS]
        parameters = [
            field.get_db_prep_value(value, connection)
            for field, value in zip(self._fields, values, strict=True)
        ]
        compiler.connection, compiler.as_sql = connection, lambda: (sql, parameters)
        query = copy(compiler.query)
        query.get_compiler = lambda using: compiler
        found: list[M] = list(ModelIterable(QuerySet(query.model, query)))
        return found[0] if found else None

    def _compile(self, values: tuple[object, ...]) -> tuple[Any, str]:
        rows = self._rows().order_by()
        # One by one, so that the parameters come in this order.
        for key, value in zip(self._keys, values, strict=True):
            rows = rows.filter(**{key: value})
        compiler = rows.query.get_compiler(DEFAULT_DB_ALIAS)
        sql, parameters = compiler.as_sql()
        if len(parameters) != len(values):
            raise ValueError(f"{self._keys} are not the parameters of {sql}")
        return compiler, sql

    @cached_property
    def _fields(self) -> list[Any]:
        options = self._rows().model._meta
        return [options.get_field(key.partition("__")[0]) for key in self._keys]
