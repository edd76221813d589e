"""The names of an assignment's key steps, whatever the variant."""

from dataclasses import dataclass

from calc.assignments import Assignment
from calc.norms import Norms
from calc.text import Words
from calc.units import Unit
from calc.worksheet import Worksheet
from calc.worksheet.record import Step


@dataclass(frozen=True, slots=True)
class Heading:
    key: str
    symbol: str
    title: Words
    unit: Unit
    chapter: Words


def outline(assignment: Assignment, norms: Norms) -> list[Heading]:
    """As the default design names them, or else the example."""
    found: dict[str, Heading] = {}
    for typed in (assignment.example, {}):
        worksheet = assignment.run(typed, norms)
        chapters = _chapters_by_scope(worksheet)
        for key in assignment.key_steps:
            if (value := worksheet.values.get(key)) is not None:
                chapter = chapters.get(key.partition(".")[0], "")
                found[key] = Heading(key, value.symbol, value.title, value.unit, chapter)
    return [found[key] for key in assignment.key_steps]


def _chapters_by_scope(worksheet: Worksheet) -> dict[str, Words]:
    titles: dict[str, Words] = {chapter.key: chapter.title for chapter in worksheet.chapters}
    for chapter in worksheet.chapters:
        for block in chapter.blocks:
            if isinstance(block, Step):
                titles.setdefault(block.value.key.partition(".")[0], chapter.title)
    return titles
