"""The worksheet while it is being written."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar, cast

from calc.drawing import Drawing
from calc.text import Text, Words, _, round_significant
from calc.units import Unit
from calc.worksheet import record
from calc.worksheet.book import Book, OpenChapter
from calc.worksheet.charts import Chart
from calc.worksheet.expression import Clause, Expr, Origin, Scaled, Source, Value
from calc.worksheet.fields import Field, NumberField
from calc.worksheet.inputs import Inputs
from calc.worksheet.record import Block, Check, CheckKind, Figure, Lazy, ResolvedInput
from calc.worksheet.symbols import symbol_for

T = TypeVar("T")
_ANNEX_LETTERS = [Text.bilingual(*pair) for pair in zip("ABCDEF", "АБВГДЕ", strict=True)]


class Sheet:
    """Records a calculation as it runs. Names are keyed under its scope: `rib.M_Ed`."""

    __slots__ = ("_book", "_member", "_prefix")

    def __init__(self, book: Book, prefix: str = "", member: Words = "") -> None:
        self._book = book
        self._member = member
        self._prefix = prefix

    @classmethod
    def blank(
        cls,
        inputs: Inputs | None = None,
        *,
        writes_note: bool = True,
        replaced: Mapping[str, float] | None = None,
        wanted: Collection[str] | None = None,
    ) -> Sheet:
        """Without `writes_note`, all is kept but the chapters.

        `replaced` puts other numbers in place of steps' results, to follow a hand calculation.
        `wanted` are the keys of the inputs and figures on one step of a form; see `has_all_wanted`.
        """
        return cls(Book(inputs or Inputs(), writes_note, replaced or {}, wanted))

    def scope(self, name: str) -> Sheet:
        """The same sheet, keying its names under `name`."""
        return Sheet(self._book, f"{name}.", self._member)

    def about(self, member: Words) -> Sheet:
        """The same sheet, whose checks name this member wherever they are listed."""
        return Sheet(self._book, self._prefix, member)

    def trial(self, **presets: object) -> Sheet:
        """A scratch sheet with the same inputs and these suggestions, to try a choice on."""
        inputs = self._book.inputs
        tried = Inputs(inputs.overrides, {**inputs.presets, **presets})
        return Sheet(Book(tried, False, {}), self._prefix)

    def bookmark(self) -> Callable[[], None]:
        """Gives a function that takes back the chapters and values written after this point."""
        return self._book.bookmark()

    @property
    def follows_a_hand_calculation(self) -> bool:
        return bool(self._book.replaced)

    @property
    def has_all_wanted(self) -> bool:
        """A design may stop here, if what follows can add no refusal, notice or failure."""
        book = self._book
        return book.wanted is not None and all(
            key in book.resolved or key in book.figures for key in book.wanted
        )

    @property
    def inputs(self) -> Inputs:
        return self._book.inputs

    @property
    def writes_note(self) -> bool:
        return self._book.writes_note

    @property
    def variant(self) -> str:
        return self._book.variant

    @property
    def checks(self) -> Sequence[Check]:
        return self._book.checks

    @property
    def outcomes(self) -> Sequence[record.Outcome]:
        return self._book.outcomes

    @property
    def ok(self) -> bool:
        return all(check.ok or not check.required for check in self._book.checks)

    # Inputs and values

    def ask(self, field: Field[T], suggested: T | None = None, reason: Words = "") -> T:
        """The student's value of an input, or else the suggestion."""
        inputs = self._book.inputs
        offered: object = field.default if suggested is None else suggested
        if field.key in inputs.presets:
            offered, reason = inputs.presets[field.key], _("Set for the course.")
        if offered is None:
            raise TypeError(f"{field.key} has no suggestion")
        value = inputs.overrides.get(field.key, offered)
        self._book.resolved[field.key] = ResolvedInput(
            value, offered, reason or field.help, field.key in inputs.overrides
        )
        return cast(T, value)

    def value(self, key: str) -> Value:
        """A value already on the sheet, by its whole key."""
        return self._book.values[key]

    def resolved(self, field: Field[Any]) -> ResolvedInput:
        """How an input that was asked for came out."""
        return self._book.resolved[field.key]

    def take(
        self,
        name: str,
        field: NumberField,
        suggested: float | None = None,
        reason: Words = "",
        *,
        origin: Origin = "given",
    ) -> Value:
        """A numeric input as a value. It prints nothing: mention it in prose or in a table."""
        number = self.ask(field, suggested, reason)
        symbol = field.symbol or symbol_for(name)
        key = self._prefix + name
        return self._keep(
            Value(key, symbol, number, field.unit, field.label, origin, field=field.key)
        )

    def choose(
        self, name: str, field: NumberField, suggested: float | None = None, reason: Words = ""
    ) -> Value:
        """Like `take`, for the designer's own choice: any value is right that passes its checks."""
        return self.take(name, field, suggested, reason, origin="chosen")

    def given(
        self,
        name: str,
        number: float,
        unit: Unit,
        title: Words,
        *,
        symbol: str = "",
        origin: Origin = "given",
    ) -> Value:
        """A constant, a table's value or a count. It prints nothing by itself."""
        symbol = symbol or symbol_for(name)
        return self._keep(Value(self._prefix + name, symbol, number, unit, title, origin))

    def step(
        self,
        name: str,
        formula: Expr,
        unit: Unit,
        title: Words,
        *,
        computed_in: Unit | None = None,
        symbol: str = "",
        clause: Clause | None = None,
        field: NumberField | None = None,
        shown: bool = True,
    ) -> Value:
        """Compute, round to four digits and print a line. Later steps use the rounded value.

        `computed_in` is the unit that the formula gives, where that isn't `unit`. With `field`,
        the student may put a number of their own in place of the result.
        """
        if computed_in is not None and (power := computed_in.shift_to(unit)):
            formula = Scaled(formula, power)
        key, symbol = self._prefix + name, symbol or symbol_for(name)
        result = round_significant(formula.value)
        number = self._book.replaced.get(key, self.ask(field, result) if field else result)
        field_key = field.key if field else ""
        if field and number != result:
            value = Value(key, symbol, number, unit, title, "given", field=field_key)
        else:
            value = Value(key, symbol, number, unit, title, "computed", formula, clause, field_key)
        self._keep(value)
        return self.show(value) if shown and self._book.writes_note else value

    def solved(
        self,
        name: str,
        number: float,
        unit: Unit,
        title: Words,
        *,
        symbol: str = "",
        clause: Clause | None = None,
        shown: bool = True,
    ) -> Value:
        """A solver's result, rounded like a step's and printed with no formula."""
        key, symbol = self._prefix + name, symbol or symbol_for(name)
        number = self._book.replaced.get(key, round_significant(number))
        value = self._keep(Value(key, symbol, number, unit, title, "solved", None, clause))
        return self.show(value) if shown else value

    def show(self, value: Value) -> Value:
        """Print a value's line here."""
        if self._book.writes_note:
            self._note_source(value.clause)
            chapter = self._book.chapter
            number = chapter.next_number("step") if value.formula is not None else ""
            chapter.blocks.append(record.Step(number, value))
        return value

    def check(
        self,
        name: str,
        demand: Value,
        capacity: Value,
        title: Words,
        *,
        remedy: Words,
        required: bool = True,
        kind: CheckKind = "strength",
        clause: Clause | None = None,
    ) -> Check:
        """Record and print that demand ≤ capacity holds, or that it doesn't."""
        if demand.unit != capacity.unit:
            raise TypeError(f"{demand!r} and {capacity!r} are in different units")
        key, subject = self._prefix + name, title
        if self._member:
            title = Text.of("{member}. {subject}", member=self._member, subject=subject)
        check = Check(
            key, title, demand, capacity, remedy, required, kind, clause, subject, self._member
        )
        self._book.checks.append(check)
        self._note_source(clause)
        self._write(check)
        return check

    # The note

    def chapter(self, key: str, title: Words, *, numbered: bool = True) -> Sheet:
        """Open a chapter, and return the sheet in the scope `key`."""
        count = sum(bool(each.number) and not each.is_annex for each in self._book.chapters)
        return self._open(OpenChapter(key, str(count + 1) if numbered else "", title))

    def annex(self, key: str, title: Words, *, printed: bool = True) -> Sheet:
        """Open an annex. One that isn't `printed` still counts its values and checks."""
        count = sum(each.is_annex for each in self._book.chapters)
        return self._open(OpenChapter(key, _ANNEX_LETTERS[count], title, True, printed))

    def heading(self, title: Words) -> None:
        self._write(record.Heading(self._book.chapter.next_number("heading"), title))

    def say(self, *sentences: Words) -> None:
        """A paragraph of these sentences; empty ones are left out."""
        if self._book.writes_note:
            text = Text.of("{sentences: }", sentences=[each for each in sentences if each])
            self._write(record.Paragraph(text))

    def bullets(self, items: Iterable[Words]) -> None:
        self._write(record.Bullets(tuple(items)))

    def mark(self, before: Words, above: Words, below: Words, after: Words) -> None:
        self._write(record.Mark(before, above, below, after))

    def cite(self, source: Source, place: Words = "") -> Text:
        """`[2]`, to put into a sentence. The source joins the list of references."""
        if not self._book.chapter.printed:
            return Text.of("")
        self._book.sources.setdefault(source.key, source)
        return record.citation(list(self._book.sources), Clause(source, place))

    def table(
        self,
        name: str,
        caption: Words,
        columns: Iterable[record.Column],
        rows: Iterable[record.Row],
        *,
        intro: Text,
    ) -> None:
        """A numbered table, after an `intro` that refers to it as `{number}`."""
        if self._book.writes_note:
            number = self._book.chapter.next_number("table")
            self.say(intro.given(number=number))
            key = self._prefix + name
            self._write(record.Table(key, number, caption, tuple(columns), tuple(rows)))

    def figure(
        self, name: str, caption: Words, draw: Callable[[], Drawing], *, intro: Text | None
    ) -> None:
        """A numbered figure, after an `intro` that refers to it as `{number}`.

        With no intro it stays out of the note, for the wizard alone.
        """
        intro = intro if self._book.writes_note else None
        number = self._book.chapter.next_number("figure") if intro else ""
        figure = Figure(self._prefix + name, number, caption, Lazy(draw))
        self._book.figures[figure.key] = figure
        if intro:
            self.say(intro.given(number=number))
            self._write(figure)

    # Beside the note

    def notice(self, text: Words) -> None:
        """The wizard shows it on the step of the input that was asked for last."""
        self._book.notices.append((text, next(reversed(self._book.resolved), "")))

    def outcome(
        self,
        name: str,
        label: Words,
        text: Words,
        alternatives: Callable[[], tuple[record.Alternative, ...]] | None = None,
    ) -> None:
        offered = Lazy(alternatives) if alternatives else None
        self._book.outcomes.append(record.Outcome(self._prefix + name, label, text, offered))

    def judge_alternatives(self, key: str, passes: Callable[[record.Alternative], bool]) -> None:
        """Marks an outcome's alternatives by what they do to the rest of the design."""
        outcomes = self._book.outcomes
        place = [outcome.key for outcome in outcomes].index(key)
        if offered := outcomes[place].alternatives:
            judged = Lazy(lambda: tuple(replace(each, ok=passes(each)) for each in offered.get()))
            outcomes[place] = replace(outcomes[place], alternatives=judged)

    def chart(self, name: str, build: Callable[[], Chart]) -> None:
        self._book.charts[self._prefix + name] = Lazy(build)

    def drawing_sheet(self, draw: Callable[[], Drawing]) -> None:
        self._book.drawing_sheet = Lazy(draw)

    def link(self, label: Words, assignment: str, inputs: Mapping[str, object]) -> None:
        self._book.links.append(record.Link(label, assignment, inputs))

    def name_variant(self, letters: str) -> None:
        self._book.variant = letters

    def finish(
        self, assignment: str, title: Words, title_page: record.TitlePage | None = None
    ) -> record.Worksheet:
        return self._book.close(assignment, title, title_page or record.TitlePage())

    def _keep(self, value: Value) -> Value:
        if self._book.values.setdefault(value.key, value) is not value:
            raise KeyError(f"{value.key} is already on the worksheet")
        return value

    def _open(self, chapter: OpenChapter) -> Sheet:
        self._book.chapter = chapter
        if chapter.printed and self._book.writes_note:
            self._book.chapters.append(chapter)
        return Sheet(self._book, f"{chapter.key}.")

    def _write(self, block: Block) -> None:
        if self._book.writes_note:
            self._book.chapter.blocks.append(block)

    def _note_source(self, clause: Clause | None) -> None:
        if clause is not None:
            self._book.sources.setdefault(clause.source.key, clause.source)
