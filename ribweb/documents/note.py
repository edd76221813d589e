"""The note as HTML: flowing, for a screen, or with its lines set for A4."""

from collections.abc import Iterable, Mapping
from html import escape

from django.utils.safestring import mark_safe
from django.utils.translation import gettext as _

from calc.text import Language
from calc.worksheet import Worksheet
from ribweb.documents.cover import cover_of
from ribweb.documents.formula import flowing_html, inline_html, row_html
from ribweb.documents.markup import runs_html
from ribweb.documents.measure import box_of, broken, text_width
from ribweb.documents.outline import (
    Cell,
    Equation,
    Grid,
    Heading,
    Listing,
    Part,
    Picture,
    Place,
    Prose,
    outline,
)
from ribweb.documents.svg import render_svg

_PAGE_WIDTH = 35.3
"""175 mm in ems of 14 pt, rounded down."""
_NUMBER_GAP = 0.8


def screen_html(worksheet: Worksheet, language: Language, annotations: Mapping[str, str]) -> str:
    parts = outline(worksheet, language)
    body = _ScreenWriter(language, annotations).write(parts)
    contents = (
        f'<details class="note-contents"><summary>{escape(_("Contents"))}</summary>'
        f"{_contents(parts)}</details>"
    )
    title = escape(_("Explanatory note"))
    return f'<article class="note on-screen"><h2>{title}</h2>{contents}{body}</article>'


def paper_context(worksheet: Worksheet, language: Language, code: str = "") -> dict[str, object]:
    """For templates/documents/paper.html."""
    parts = outline(worksheet, language)
    return {
        "language": language,
        "cover": cover_of(worksheet, language, code),
        "contents": mark_safe(_contents(parts)),
        "body": mark_safe(_PaperWriter(language).write(parts)),
    }


def _contents(parts: Iterable[Part]) -> str:
    return "".join(
        f'<p class="contents-entry level-{part.level}"><a href="#{escape(part.place.anchor)}">'
        f"{escape(part.label)}{runs_html(part.title)}</a></p>"
        for part in parts
        if isinstance(part, Heading)
    )


class _PaperWriter:
    top_level = 1

    def __init__(self, language: Language) -> None:
        self._language: Language = language

    def write(self, parts: Iterable[Part]) -> str:
        chapters: list[str] = []
        for part in parts:
            if isinstance(part, Heading) and part.level == 1:
                chapters.append("")
            chapters[-1] += self.part(part)
        return "\n".join(f"<section>{chapter}</section>" for chapter in chapters)

    def part(self, part: Part) -> str:
        match part:
            case Heading():
                tag = f"h{self.top_level + part.level - 1}"
                number = escape(part.number) + (" <br>" if part.is_annex else " ")
                text = (number + runs_html(part.title)).strip()
                kind = "chapter" if part.level == 1 else "section"
                return f'<{tag} class="{kind}" id="{escape(part.place.anchor)}">{text}</{tag}>'
            case Prose():
                text = runs_html(part.text)
                return f'<p class="lead-in">{text}</p>' if part.leads_on else f"<p>{text}</p>"
            case Listing():
                items = (f"<li>{mark}\u00a0{runs_html(text)}</li>" for mark, text in part.items)
                return f"<ul>{''.join(items)}</ul>"
            case Equation():
                return self.equation(part)
            case Grid():
                return self.table(part)
            case Picture():
                picture = render_svg(part.drawing.get(), self._language)
                width, height = part.size_mm()
                size = f'<svg style="width:{width:.1f}mm;height:{height:.1f}mm" '
                return (
                    f"<figure{self.identify(part.place)}>{picture.replace('<svg ', size, 1)}"
                    f"<figcaption>{runs_html(part.caption)}</figcaption></figure>"
                )

    def identify(self, place: Place) -> str:
        """Only the contents lead anywhere on paper, and each id slows WeasyPrint."""
        return ""

    def equation(self, equation: Equation) -> str:
        lead, identity = runs_html(equation.lead), self.identify(equation.place)
        if equation.is_inline:
            line = inline_html(equation.atoms).replace(" ", "\u00a0")
            return f"<p{identity}>{lead} {line}</p>"
        html = (lead and f'<p class="lead-in">{lead}</p>') + self.lines(equation)
        if equation.verdict:
            verdict, *remedy = equation.verdict
            html += f'<p class="unmet"><b>{runs_html([verdict])}</b>{runs_html(remedy)}</p>'
        return f'<div class="note-step"{identity}>{html}</div>'

    def lines(self, equation: Equation) -> str:
        number = text_width(equation.number)
        *lines, last = broken(equation.atoms, _PAGE_WIDTH, number + _NUMBER_GAP)
        html = "".join(f'<div class="line">{row_html(line)}</div>' for line in lines)
        if not number:
            return f'{html}<div class="line">{row_html(last)}</div>'
        # Set from the right, with a gap that centres the formula: no float or table to lay out.
        gap = max((_PAGE_WIDTH - box_of(last).width) / 2 - number, _NUMBER_GAP)
        return (
            f'{html}<div class="line numbered">{row_html(last)}'
            f'<span style="margin-left:{gap:.1f}em">{escape(equation.number)}</span></div>'
        )

    def table(self, grid: Grid) -> str:
        header = "".join(
            f'<th scope="col" style="width:{share:.1%}">{runs_html(title)}</th>'
            for share, title in zip(grid.shares, grid.header, strict=True)
        )
        rows = "".join(self._row(grid, style, cells) for style, cells in grid.rows)
        rows = rows.replace("<tr", f'<tr data-continued="{escape(grid.continued)}"', 1)
        kept = "short" if grid.is_short else "short-groups" if grid.has_short_groups else ""
        kind = kept and f' class="{kept}"'
        return (
            f"<table{kind}{self.identify(grid.place)}><caption>{runs_html(grid.caption)}</caption>"
            f"<thead><tr>{header}</tr></thead><tbody>{rows}</tbody></table>"
        )

    def _row(self, grid: Grid, style: str, cells: list[Cell]) -> str:
        if style == "group":
            html = f'<td colspan="{len(grid.columns)}">{_cell_html(cells[0])}</td>'
        else:
            html = "".join(
                f'<td class="left">{_cell_html(cell)}</td>'
                if column.align == "left"
                else f"<td>{_cell_html(cell)}</td>"
                for column, cell in zip(grid.columns, cells, strict=True)
            )
        return f"<tr>{html}</tr>" if style == "plain" else f'<tr class="{style}-row">{html}</tr>'


class _ScreenWriter(_PaperWriter):
    top_level = 3

    def __init__(self, language: Language, annotations: Mapping[str, str]) -> None:
        super().__init__(language)
        self._annotations = dict(annotations)
        self._anchors: set[str] = set()

    def write(self, parts: Iterable[Part]) -> str:
        """An annotation whose place the note lacks goes at the end, so that none is lost."""
        return super().write(parts) + self._annotate(list(self._annotations))

    def part(self, part: Part) -> str:
        keys = [] if isinstance(part, Prose | Listing) else [part.place.key]
        if isinstance(part, Grid):
            keys += [cell.key for _style, cells in part.rows for cell in cells]
        return super().part(part) + self._annotate(keys)

    def identify(self, place: Place) -> str:
        """A value may be shown twice, and an id only once."""
        if place.anchor in self._anchors:
            return ""
        self._anchors.add(place.anchor)
        return f' id="{escape(place.anchor)}" data-key="{escape(place.key)}"'

    def lines(self, equation: Equation) -> str:
        formula, number = flowing_html(equation.atoms), escape(equation.number)
        return f'<div class="equation">{formula}<span>{number}</span></div>'

    def table(self, grid: Grid) -> str:
        label = escape("".join(run.text for run in grid.caption))
        return (
            f'<div class="table-scroll" tabindex="0" role="group" aria-label="{label}">'
            f"{super().table(grid)}</div>"
        )

    def _annotate(self, keys: Iterable[str]) -> str:
        found = (self._annotations.pop(key, "") for key in keys)
        return "".join(f'<div class="annotation">{html}</div>' for html in found if html)


def _cell_html(cell: Cell) -> str:
    return runs_html(cell.text) + inline_html(cell.atoms)
