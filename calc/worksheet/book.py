"""The pages that a sheet has filled so far."""

from collections.abc import Callable, Collection, Mapping
from copy import copy
from dataclasses import dataclass, field, fields

from calc.drawing import Drawing
from calc.text import Text, Words
from calc.worksheet import record
from calc.worksheet.charts import Chart
from calc.worksheet.expression import Source, Value
from calc.worksheet.inputs import Inputs
from calc.worksheet.record import Block, Check, Figure, Lazy, ResolvedInput


@dataclass(slots=True)
class OpenChapter:
    key: str = ""
    number: Words = ""
    title: Words = ""
    is_annex: bool = False
    printed: bool = True
    blocks: list[Block] = field(default_factory=list)
    counts: dict[str, int] = field(default_factory=dict)

    def next_number(self, kind: str) -> Words:
        self.counts[kind] = self.counts.get(kind, 0) + 1
        if isinstance(self.number, str):
            return f"{self.number}.{self.counts[kind]}".lstrip(".")
        return Text.of("{letter}.{count}", letter=self.number, count=self.counts[kind])


@dataclass(slots=True)
class Book:
    """What all scopes of one sheet write into."""

    inputs: Inputs
    writes_note: bool
    replaced: Mapping[str, float]
    wanted: Collection[str] | None = None
    variant: str = ""
    chapter: OpenChapter = field(default_factory=OpenChapter)
    chapters: list[OpenChapter] = field(default_factory=list)
    sources: dict[str, Source] = field(default_factory=dict)
    resolved: dict[str, ResolvedInput] = field(default_factory=dict)
    values: dict[str, Value] = field(default_factory=dict)
    checks: list[Check] = field(default_factory=list)
    notices: list[tuple[Words, str]] = field(default_factory=list)
    outcomes: list[record.Outcome] = field(default_factory=list)
    figures: dict[str, Figure] = field(default_factory=dict)
    charts: dict[str, Lazy[Chart]] = field(default_factory=dict)
    drawing_sheet: Lazy[Drawing] | None = None
    links: list[record.Link] = field(default_factory=list)

    def bookmark(self) -> Callable[[], None]:
        kept = {each.name: copy(getattr(self, each.name)) for each in fields(self)}

        def undo() -> None:
            for name, held in kept.items():
                setattr(self, name, held)

        return undo

    def close(
        self, assignment: str, title: Words, title_page: record.TitlePage
    ) -> record.Worksheet:
        worksheet = record.Worksheet(
            assignment=assignment,
            title=title,
            title_page=title_page,
            variant=self.variant,
            chapters=tuple(
                record.Chapter(each.key, each.number, each.title, tuple(each.blocks), each.is_annex)
                for each in sorted(self.chapters, key=lambda each: each.is_annex)
            ),
            sources=tuple(self.sources.values()),
            inputs=dict(self.resolved),
            values=dict(self.values),
            checks=tuple(self.checks),
            notices=tuple(text for text, _key in self.notices),
            notice_inputs=tuple(key for _text, key in self.notices),
            outcomes=tuple(self.outcomes),
            figures=dict(self.figures),
            charts=dict(self.charts),
            drawing_sheet=self.drawing_sheet,
            links=tuple(self.links),
        )
        # What is built late may refer to this book. With no way back from the book to it, a design
        # is freed when it is dropped; the cycle collector takes half as long as the design does.
        self.chapter, self.chapters, self.outcomes = OpenChapter(), [], []
        self.figures, self.charts, self.drawing_sheet = {}, {}, None
        return worksheet
