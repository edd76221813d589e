"""The note as a flat run of headings, prose, equations, tables and pictures, to DSTU 3008.

All of the note's own wording is here; the HTML and Word writers only give it a form.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby, pairwise
from operator import attrgetter
from typing import Literal, TypeAlias

from django.utils import translation
from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from calc.drawing import Dimension, Drawing, Label
from calc.text import Language, Run, Text, Words, format_number, plain, runs
from calc.worksheet import Clause, Value, Worked, Worksheet, record, typeset
from calc.worksheet.typeset import Atoms, Upright

Runs: TypeAlias = list[Run]
LARGEST_PICTURE_MM = (175, 215)
_LEAST_LETTER_MM = 2.5
_MOST_SHRUNK = 0.85
_SHORT_TABLE_ROWS = 12
# No line starts with a dash or a unit, or breaks an equality, a reference or a name's initials.
_TIED_SPACE = re.compile(
    r" (?=[—=%‰]|\[\d)|(?<=[=№]) |(?<=\d) (?=(?:мм|см|м|кг|т|кН|кПа|МПа|с|mm|cm|m|kg|kN|kPa|MPa)\b)"
    r"|(?<=\b[A-ZА-ЯҐЄІЇ]\.) | (?=[\dA-FА-Е]{1,2}\.\d)"
)


@dataclass(frozen=True, slots=True)
class Place:
    """What a link or a comment can point at."""

    kind: Literal["chapter", "section", "step", "check", "table", "figure", "part"]
    key: str

    @property
    def anchor(self) -> str:
        return f"{self.kind}-{self.key}"


@dataclass(frozen=True, slots=True)
class Heading:
    place: Place
    level: Literal[1, 2]
    number: str
    title: Runs
    is_annex: bool = False
    """Its number is "Annex A", on a line of its own."""

    @property
    def label(self) -> str:
        """What stands before its title in the contents."""
        return self.number and self.number + (". " if self.is_annex else " ")


@dataclass(frozen=True, slots=True)
class Prose:
    text: Runs

    @property
    def leads_on(self) -> bool:
        """It must not be the last thing on a page."""
        return bool(self.text) and not self.text[-1].text.endswith(".")


@dataclass(frozen=True, slots=True)
class Listing:
    items: list[tuple[str, Runs]]
    """Each with its dash or number."""


@dataclass(frozen=True, slots=True)
class Equation:
    place: Place
    lead: Runs
    atoms: Atoms
    number: str = ""
    is_inline: bool = False
    """It ends the lead's own line."""
    verdict: Runs | None = None
    """Of a check that is not met."""


@dataclass(frozen=True, slots=True)
class Cell:
    text: Runs
    atoms: Atoms = ()
    key: str = ""
    """Of the value that it shows."""


@dataclass(frozen=True, slots=True)
class Grid:
    place: Place
    caption: Runs
    continued: str
    """What stands over its later pages."""
    columns: tuple[record.Column, ...]
    header: list[Runs]
    rows: list[tuple[str, list[Cell]]]
    """Each with its style."""

    @property
    def shares(self) -> list[float]:
        """Of the page's width, for each column."""
        whole = sum(column.share for column in self.columns)
        return [column.share / whole for column in self.columns]

    @property
    def is_short(self) -> bool:
        """It is kept on one page."""
        return len(self.rows) <= _SHORT_TABLE_ROWS

    @property
    def has_short_groups(self) -> bool:
        """Each of its groups of rows is kept on one page."""
        starts = [index for index, (style, _cells) in enumerate(self.rows) if style == "group"]
        sizes = [end - start for start, end in pairwise([*starts, len(self.rows)])]
        return bool(sizes) and max(sizes) <= _SHORT_TABLE_ROWS


@dataclass(frozen=True, slots=True)
class Picture:
    place: Place
    caption: Runs
    drawing: record.Lazy[Drawing]

    def size_mm(self) -> tuple[float, float]:
        """Drawn for a screen, it shrinks as far as its lettering allows, and to fit the page."""
        drawing, (widest, tallest) = self.drawing.get(), LARGEST_PICTURE_MM
        shapes = (shape for view in drawing.views for shape in view.shapes)
        labels = (shape.label if isinstance(shape, Dimension) else shape for shape in shapes)
        smallest = min((each.size for each in labels if isinstance(each, Label)), default=1)
        legible = min(max(_LEAST_LETTER_MM / smallest, _MOST_SHRUNK), 1)
        shrink = min(legible, widest / drawing.width, tallest / drawing.height)
        return drawing.width * shrink, drawing.height * shrink


Part: TypeAlias = Heading | Prose | Listing | Equation | Grid | Picture


def outline(worksheet: Worksheet, language: Language) -> list[Part]:
    with translation.override(language):
        return list(_Composer(worksheet, language).parts())


@lru_cache(maxsize=4096)
def tied(text: str) -> str:
    return _TIED_SPACE.sub("\u00a0", text)


def places(worksheet: Worksheet, language: Language) -> list[tuple[str, str]]:
    """The keys that annotations can be given for, in the note's order, each with a label."""
    labelled: dict[str, str] = {}
    for part in outline(worksheet, language):
        match part:
            case Heading(place=Place("chapter")):
                label = [Run(part.label), *part.title]
            case Equation(place=Place("step" | "check")):
                label = [Run(f"{part.number} "), *part.lead]
            case Grid() | Picture():
                label = part.caption
            case _:
                continue
        labelled.setdefault(part.place.key, "".join(run.text for run in label).strip(": "))
    return list(labelled.items())


def _merged(written: Runs) -> Runs:
    merged: Runs = []
    for is_symbol, group in groupby(written, attrgetter("is_symbol")):
        alike = list(group)
        merged += alike if is_symbol else [Run(tied("".join([run.text for run in alike])))]
    return merged


@lru_cache(maxsize=2048)
def _fixed_runs(template: str) -> tuple[Run, ...]:
    return tuple(_merged(runs(Text.of(template), "en")))


class _Composer:
    def __init__(self, worksheet: Worksheet, language: Language) -> None:
        self._worksheet = worksheet
        self._language: Language = language
        self._holds = _("the condition is met.")

    def parts(self) -> Iterator[Part]:
        chapters = self._worksheet.chapters
        for chapter in chapters:
            if not chapter.is_annex:
                yield from self._chapter(chapter)
        if sources := self._worksheet.sources:
            yield Heading(Place("part", "references"), 1, "", [Run(_("References"))])
            yield Listing([(f"{n}.", self._runs(each.entry)) for n, each in enumerate(sources, 1)])
        for chapter in chapters:
            if chapter.is_annex:
                yield from self._chapter(chapter)

    def _chapter(self, chapter: record.Chapter) -> Iterator[Part]:
        number = self._plain(chapter.number)
        if chapter.is_annex:
            number = _("Annex %(letter)s") % {"letter": number}
        title = self._runs(chapter.title)
        yield Heading(Place("chapter", chapter.key), 1, number, title, chapter.is_annex)
        for block in chapter.blocks:
            yield self._block(block, chapter.key)

    def _block(self, block: record.Block, chapter: str) -> Part:
        match block:
            case record.Heading():
                number = self._plain(block.number)
                place = Place("section", f"{chapter}-{number.rpartition('.')[2]}")
                return Heading(place, 2, number, self._runs(block.title))
            case record.Paragraph():
                return Prose(self._runs(block.text))
            case record.Bullets():
                return Listing([("–", self._runs(item)) for item in block.items])
            case record.Mark():
                before, above, below, after = (
                    Upright(self._plain(words))
                    for words in (block.before, block.above, block.below, block.after)
                )
                gap, fraction = Upright("\u00a0"), typeset.Fraction((above,), (below,))
                atoms = (before, gap, fraction, gap, after)
                return Equation(Place("part", f"{chapter}-mark"), [], atoms)
            case record.Step():
                return self._step(block)
            case record.Check():
                return self._check(block)
            case record.Table():
                return self._table(block)
            case record.Figure():
                name = _("Figure %(number)s") % {"number": self._plain(block.number)}
                caption = [Run(f"{name} — "), *self._runs(block.caption)]
                return Picture(Place("figure", block.key), caption, block.drawing)

    def _step(self, step: record.Step) -> Equation:
        value, number = step.value, self._plain(step.number)
        return Equation(
            Place("step", value.key),
            self._lead(value.title, value.clause),
            (*typeset.line(value, self._language), Upright(".")),
            f"({number})" if number else "",
            is_inline=value.formula is None,
        )

    def _check(self, check: record.Check) -> Equation:
        place, lead = (
            Place("check", check.key),
            self._lead(check.subject or check.title, check.clause),
        )
        atoms = typeset.condition(check, self._language)
        if check.ok:
            return Equation(place, lead, (*atoms, typeset.Sign("—"), Upright(self._holds)))
        words = _("The condition is not met.") if check.required else _("This advice is not met.")
        verdict = [Run(words), Run(" "), *self._runs(check.remedy)]
        return Equation(place, lead, (*atoms, Upright(".")), verdict=verdict)

    def _lead(self, title: Words, clause: Clause | None) -> Runs:
        cited = ""
        if clause is not None:
            cited = f" {self._plain(self._worksheet.citation(clause))}".replace(" ", "\u00a0")
        return [*self._runs(title), Run(f"{cited}:")]

    def _table(self, table: record.Table) -> Grid:
        number = {"number": self._plain(table.number)}
        name = pgettext("caption", "Table %(number)s") % number
        return Grid(
            Place("table", table.key),
            [Run(f"{name} — "), *self._runs(table.caption)],
            _("Table %(number)s, continued") % number,
            table.columns,
            [self._runs(column.title) for column in table.columns],
            [(row.style, [self._cell(cell) for cell in row.cells]) for row in table.rows],
        )

    def _cell(self, cell: record.Cell) -> Cell:
        match cell:
            case None:
                return Cell([])
            case Worked():
                return Cell([], typeset.worked(cell.value, self._language), cell.value.key)
            case Value():
                return Cell([], typeset.number(cell.value, self._language), cell.key)
            case int() | float():
                return Cell([Run(format_number(cell, self._language))])
        return Cell(self._runs(cell))

    def _runs(self, words: Words) -> Runs:
        if isinstance(words, Text) and not words.arguments:
            return list(_fixed_runs(words.template(self._language)))
        return _merged(runs(words, self._language))

    def _plain(self, words: Words) -> str:
        return plain(words, self._language)
