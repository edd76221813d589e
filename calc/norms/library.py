"""All the tables that a design may read."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import fields
from functools import cached_property
from typing import Any, ClassVar, Protocol, TypeVar

from calc.norms.tables import Bar, Concrete, Steel, Town


class TableRow(Protocol):
    """A dataclass whose fields are columns of the table `TABLE`."""

    TABLE: ClassVar[str]
    __dataclass_fields__: ClassVar[dict[str, Any]]


R = TypeVar("R", bound=TableRow)


class Norms:
    def __init__(self, tables: Mapping[str, Iterable[Mapping[str, Any]]]) -> None:
        """`tables` holds each table's rows by its name, as the fixtures have them."""
        self._raw = {name: tuple(rows) for name, rows in tables.items()}
        self._typed: dict[type, tuple[Any, ...]] = {}
        self._diameters: dict[str, tuple[float, ...]] = {}

    def rows(self, row_type: type[R]) -> Sequence[R]:
        if row_type not in self._typed:
            columns = {column.name for column in fields(row_type)}
            self._typed[row_type] = tuple(
                row_type(**{key: _frozen(cell) for key, cell in row.items() if key in columns})
                for row in self._raw[row_type.TABLE]
            )
        return self._typed[row_type]

    @cached_property
    def concretes(self) -> Mapping[str, Concrete]:
        """From the weakest class to the strongest."""
        return {row.name: row for row in self.rows(Concrete)}

    @cached_property
    def bars(self) -> Mapping[float, Bar]:
        return {row.diameter: row for row in self.rows(Bar)}

    @cached_property
    def towns(self) -> Mapping[str, Town]:
        """By present and by former name."""
        return {name: row for row in self.rows(Town) for name in (row.name, *row.other_names)}

    def diameters(self, steel: str) -> tuple[float, ...]:
        """The diameters that a class is made in, from the smallest."""
        if steel not in self._diameters:
            rows = [row for row in self.rows(Steel) if row.name == steel]
            made = (size for size in self.bars if any(row.is_made_in(size) for row in rows))
            self._diameters[steel] = tuple(made)
        return self._diameters[steel]

    def steel(self, name: str, diameter: float | None = None) -> Steel:
        """A class's row for this diameter, or its first. A500C is weaker from Ø25."""
        for row in self.rows(Steel):
            if row.name == name and (diameter is None or row.is_made_in(diameter)):
                return row
        raise LookupError(f"no steel {name} in Ø{diameter}")


def _frozen(cell: object) -> object:
    return tuple(map(_frozen, cell)) if isinstance(cell, list) else cell
