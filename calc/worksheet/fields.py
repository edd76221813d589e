"""Input declarations. Forms and the command line both derive from them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any, Generic, TypeAlias, TypeVar

from calc.norms import Norms
from calc.text import Text, Words, _, parse_number, plain, round_significant
from calc.text.spelling import fold, tidy
from calc.units import ONE, Unit

T = TypeVar("T")
RowData: TypeAlias = Mapping[str, Any]


class InputError(ValueError):
    """A refused input: which one, and why."""

    def __init__(self, field: str, message: Text, cell: tuple[int, str] | None = None) -> None:
        super().__init__(field, message, cell)
        self.field = field
        self.message = message
        self.cell = cell
        """The row's index and the column's key, in a table of rows."""

    def __str__(self) -> str:
        return plain(self.message, "en")


@dataclass(frozen=True, kw_only=True, eq=False)
class Field(Generic[T]):
    key: str
    label: Text
    symbol: str = ""
    default: T | None = None
    """The suggestion, where it doesn't depend on other inputs."""
    help: Words = ""
    """The rule behind the suggestion, unless the design gives a more exact reason."""

    def parse(self, typed: object, norms: Norms) -> T:
        """The value of what a person typed or a JSON file holds. Raises InputError."""
        raise NotImplementedError

    def to_json(self, value: T) -> object:
        """The value as JSON data that `parse` reads back."""
        return value

    def refuse(self, cause: Text) -> InputError:
        return InputError(self.key, Text.of("{label}: {cause}", label=self.label, cause=cause))


@dataclass(frozen=True, kw_only=True, eq=False)
class NumberField(Field[float]):
    unit: Unit = ONE
    low: float
    high: float
    whole: bool = False
    among: tuple[float, ...] = ()
    """The only values allowed, such as bar diameters; shown as a list."""

    def parse(self, typed: object, norms: Norms) -> float:
        number = parse_number(typed)
        if number is None:
            raise self.refuse(_("“{typed}” is not a number.", typed=_excerpt(typed)))
        number = round_significant(number, 8)
        if self.among and number not in self.among:
            raise self.refuse(_("choose one of {options:; }.", options=self.among))
        if not self.low <= number <= self.high:
            raise self.refuse(self._out_of_range(number))
        if self.whole and not number.is_integer():
            raise self.refuse(_("enter a whole number."))
        return number

    def to_json(self, value: float) -> object:
        return int(value) if float(value).is_integer() else value

    def _out_of_range(self, number: float) -> Text:
        cause = _("enter from {low} to {high}.", low=self.low, high=self._with_unit(self.high))
        # A number a thousand times off was most likely typed in the neighbouring unit.
        for meant in (number / 1000, number * 1000):
            if self.unit != ONE and self.low <= meant <= self.high and (number > 0 or self.low < 0):
                guess = _("Did you mean {meant}?", meant=self._with_unit(meant))
                return Text.of("{cause} {guess}", cause=cause, guess=guess)
        return cause

    def _with_unit(self, number: float) -> Text:
        template = "{number} {unit}" if self.unit.en else "{number}"
        return Text.of(template, number=number, unit=self.unit)


@dataclass(frozen=True, slots=True)
class Option:
    value: str
    label: Words
    aliases: tuple[str, ...] = ()
    group: Words = ""


@dataclass(frozen=True, kw_only=True, eq=False)
class ChoiceField(Field[str]):
    choices: Sequence[Option] | Callable[[Norms], Sequence[Option]]

    def options(self, norms: Norms) -> Sequence[Option]:
        return self.choices(norms) if callable(self.choices) else self.choices

    def described(self, value: str, norms: Norms) -> Text:
        """For example “Class of concrete: C16/20”."""
        label = next(each.label for each in self.options(norms) if each.value == value)
        return Text.of("{name}: {label}", name=self.label, label=label)

    def parse(self, typed: object, norms: Norms) -> str:
        options = self.options(norms)
        if any(option.value == typed for option in options):
            return str(typed)
        known = {fold(name): each.value for each in options for name in (each.value, *each.aliases)}
        wanted = fold(_excerpt(typed))
        if wanted in known:
            return known[wanted]
        if len(options) <= 12:
            hint = _("Choose one of {options}.", options=[option.value for option in options])
        elif near := get_close_matches(wanted, known, n=1):
            hint = _("Did you mean {meant}?", meant=known[near[0]])
        else:
            hint = _("Choose from the list.")
        raise self.refuse(_("“{typed}” is not known. {hint}", typed=_excerpt(typed), hint=hint))


@dataclass(frozen=True, kw_only=True, eq=False)
class TextField(Field[str]):
    longest: int = 200

    def parse(self, typed: object, norms: Norms) -> str:
        if isinstance(typed, bool) or not isinstance(typed, str | int):
            raise self.refuse(_("enter text."))
        text = tidy(str(typed))
        if len(text) > self.longest:
            raise self.refuse(_("use at most {longest} characters.", longest=self.longest))
        return text


@dataclass(frozen=True, kw_only=True, eq=False)
class FlagField(Field[bool]):
    def parse(self, typed: object, norms: Norms) -> bool:
        word = str(typed).strip().lower()
        if word not in ("true", "yes", "так", "1", "false", "no", "ні", "0"):
            raise self.refuse(_("answer yes or no."))
        return word in ("true", "yes", "так", "1")


@dataclass(frozen=True, kw_only=True, eq=False)
class RowsField(Field[tuple[RowData, ...]]):
    """A short table, such as floor layers. An empty cell takes its column's default."""

    columns: tuple[Field[Any], ...]
    least: int = 1
    most: int
    optional: tuple[str, ...] = ()
    """Columns that may stay empty; the row then lacks their keys."""
    as_lists: bool = False
    """JSON has each row as a list in column order, not as an object."""

    def parse(self, typed: object, norms: Norms) -> tuple[RowData, ...]:
        if not isinstance(typed, list | tuple) or not self.least <= len(typed) <= self.most:
            raise self.refuse(_("give {least} to {most} rows.", least=self.least, most=self.most))
        return tuple(self._parse_row(index, row, norms) for index, row in enumerate(typed))

    def to_json(self, value: tuple[RowData, ...]) -> object:
        rows = [
            {each.key: each.to_json(row[each.key]) for each in self.columns if each.key in row}
            for row in value
        ]
        return [list(row.values()) for row in rows] if self.as_lists else rows

    def refuse_cell(self, index: int, column: str, cause: Text) -> InputError:
        message = _("{label}, row {row}. {cause}", label=self.label, row=index + 1, cause=cause)
        return InputError(self.key, message, (index, column))

    def _parse_row(self, index: int, row: object, norms: Norms) -> RowData:
        keys = [column.key for column in self.columns]
        if isinstance(row, list | tuple) and len(row) == len(keys):
            row = dict(zip(keys, row, strict=True))
        if not isinstance(row, Mapping) or not set(row) <= set(keys):
            raise self.refuse_cell(index, "", _("Its columns are {keys}.", keys=keys))
        parsed = {}
        for column in self.columns:
            try:
                if not is_blank(row.get(column.key)):
                    parsed[column.key] = column.parse(row[column.key], norms)
                elif column.default is not None:
                    parsed[column.key] = column.default
                elif column.key not in self.optional:
                    raise column.refuse(_("fill this in."))
            except InputError as error:
                raise self.refuse_cell(index, column.key, error.message) from None
        return parsed


@dataclass(frozen=True, kw_only=True, eq=False)
class SingleRowField(RowsField):
    """A fixed set of numbers that JSON has as one list, such as a beam's four sizes."""

    most: int = 1
    as_lists: bool = True

    def parse(self, typed: object, norms: Norms) -> tuple[RowData, ...]:
        is_wrapped = isinstance(typed, list | tuple) and len(typed) == 1
        return super().parse(typed if is_wrapped else [typed], norms)

    def to_json(self, value: tuple[RowData, ...]) -> object:
        return [column.to_json(value[0][column.key]) for column in self.columns]


def is_blank(typed: object) -> bool:
    return typed is None or (isinstance(typed, str) and not typed.strip())


def _excerpt(typed: object) -> str:
    return tidy(str(typed)[:60]) if isinstance(typed, str | int | float) else "…"
