"""Writes the note's outline into a Word document."""

import io
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from datetime import UTC, datetime

import pypdfium2
from docx.enum.table import WD_CELL_VERTICAL_ALIGNMENT
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.shared import Mm, Pt
from docx.table import _Cell, _Row
from docx.text.paragraph import Paragraph

from calc.text import Language, Run
from calc.worksheet import Worksheet
from ribweb.documents.cover import Cover, cover_of
from ribweb.documents.measure import broken
from ribweb.documents.outline import (
    Equation,
    Grid,
    Heading,
    Listing,
    Part,
    Picture,
    Prose,
    outline,
)
from ribweb.documents.pdf import print_drawings
from ribweb.documents.word.equations import display_xml
from ribweb.documents.word.styles import TEXT_WIDTH_MM, blank_note, word_xml
from ribweb.documents.word.text import add_atoms, add_field, add_runs, close_contents, open_contents

_NUMBER_COLUMN_MM = 18
_LINE_WIDTH = 28
"""In ems of Times: Word sets its equations wider."""
_PICTURE_DPI = 250


def write_note(worksheet: Worksheet, language: Language, code: str = "") -> bytes:
    parts = outline(worksheet, language)
    cover = cover_of(worksheet, language, code)
    writer = _Writer(language, _images([p for p in parts if isinstance(p, Picture)], language))
    writer.cover(cover)
    writer.contents(cover.contents, [part for part in parts if isinstance(part, Heading)])
    for part in parts:
        writer.part(part)
    file = io.BytesIO()
    writer.document.save(file)
    return file.getvalue()


def _images(pictures: Sequence[Picture], language: Language) -> Iterator[io.BytesIO]:
    drawings = [picture.drawing.get() for picture in pictures]
    images = [io.BytesIO() for _ in drawings]
    if drawings:
        with closing(pypdfium2.PdfDocument(print_drawings(drawings, language))) as pages:
            for page, image in zip(pages, images, strict=True):
                page.render(_PICTURE_DPI / 72).to_pil().save(image, "PNG", compress_level=4)
    return iter(images)


class _Writer:
    def __init__(self, language: Language, images: Iterator[io.BytesIO]) -> None:
        self.document = blank_note(language)
        self._images = images
        self._style_ids = {style.name: style.style_id for style in self.document.styles}
        self._headings = 0
        self._follows_grid = False

    def cover(self, cover: Cover) -> None:
        about = self.document.core_properties
        about.title, about.author = f"{cover.kind}. {cover.topic}"[:255], cover.author
        about.created = about.modified = datetime.now(UTC)
        about.comments = about.last_modified_by = ""

        lines = [self._words("Cover", line) for line in cover.institution]
        for line in lines[:1]:
            line.runs[0].font.all_caps = True
        gap = Mm(15 if cover.is_crowded else 52)
        self._words("Title", cover.kind).paragraph_format.space_before = gap
        lines += [self._words("Cover", line) for line in cover.about]
        self._words("Subtitle", cover.topic)
        self._words("Cover", cover.variant).paragraph_format.space_after = gap
        lines += [self._words("Signatory", f"{role}\n{name}") for role, name in cover.people]
        for line in lines if cover.is_crowded else ():
            line.runs[0].font.size = Pt(11)

        page = self.document.sections[0]
        add_field(page.header.paragraphs[0], "PAGE")
        imprint = page.first_page_footer.paragraphs[0].insert_paragraph_before(cover.imprint)
        imprint.style, imprint.paragraph_format.space_after = "Cover", Mm(8)
        for footer in (page.footer, page.first_page_footer):
            footer.paragraphs[-1].add_run(cover.stamp)

    def contents(self, title: str, headings: Sequence[Heading]) -> None:
        self._words("TOC Heading", title)
        for index, heading in enumerate(headings):
            entry = self._paragraph(f"toc {heading.level}")
            if index == 0:
                open_contents(entry)
            add_runs(entry, [Run(heading.label), *heading.title, Run("\t")])
            add_field(entry, rf"PAGEREF {_bookmark(index)} \h")
            if index == len(headings) - 1:
                close_contents(entry)

    def part(self, part: Part) -> None:
        match part:
            case Heading():
                self._heading(part)
            case Prose():
                self._paragraph("Lead-in" if part.leads_on else "Body Text", part.text)
            case Listing():
                for mark, text in part.items:
                    self._paragraph("Body Text", [Run(f"{mark}\u00a0"), *text])
            case Equation():
                self._equation(part)
            case Grid():
                self._grid(part)
            case Picture():
                self._picture(part)

    def _heading(self, heading: Heading) -> None:
        number = heading.number and heading.number + (" \n" if heading.is_annex else " ")
        paragraph = self._paragraph(f"Heading {heading.level}", [Run(number), *heading.title])
        index, self._headings = self._headings, self._headings + 1
        start = word_xml(f'bookmarkStart w:id="{index}" w:name="{_bookmark(index)}"')
        paragraph.runs[0].element.addprevious(start)
        paragraph.runs[-1].element.addnext(word_xml(f'bookmarkEnd w:id="{index}"'))

    def _equation(self, equation: Equation) -> None:
        if equation.is_inline:
            add_atoms(self._paragraph("Body Text", [*equation.lead, Run(" ")]), equation.atoms)
            return
        if equation.lead:
            self._paragraph("Lead-in", equation.lead)
        # A displayed equation must be alone in its paragraph, so its number takes a cell beside it.
        lines = broken(equation.atoms, _LINE_WIDTH)
        widths = (TEXT_WIDTH_MM - _NUMBER_COLUMN_MM, _NUMBER_COLUMN_MM)
        for index, (line, row) in enumerate(
            zip(lines, self._rows(len(lines), widths), strict=True)
        ):
            formula, number = (self._in_cell(cell, "Equation") for cell in row.cells)
            formula._p.append(parse_xml(display_xml(line)))
            if index < len(lines) - 1:
                formula.paragraph_format.keep_with_next = True
            else:
                number.add_run(equation.number)
                number.alignment = WD_ALIGN_PARAGRAPH.RIGHT
        if equation.verdict:
            paragraph = self._paragraph("Body Text", equation.verdict[:1])
            paragraph.runs[0].bold = True
            add_runs(paragraph, equation.verdict[1:])

    def _grid(self, grid: Grid) -> None:
        self._paragraph("Table Caption", grid.caption)
        widths = [TEXT_WIDTH_MM * share for share in grid.shares]
        header, *rows = self._rows(1 + len(grid.rows), widths, ruled=True)
        header._tr.get_or_add_trPr().append(word_xml("tblHeader"))
        for cell, title in zip(header.cells, grid.header, strict=True):
            paragraph = self._in_cell(cell, "Table Text")
            paragraph.paragraph_format.keep_with_next = True
            add_runs(paragraph, title)
        for row, (style, contents) in zip(rows, grid.rows, strict=True):
            cells = (row.cells[0].merge(row.cells[-1]),) if style == "group" else row.cells
            for cell, content, column in zip(cells, contents, grid.columns, strict=False):
                paragraph = self._in_cell(cell, "Table Text")
                add_runs(paragraph, content.text)
                add_atoms(paragraph, content.atoms)
                if style == "group" or (grid.is_short and row is not rows[-1]):
                    paragraph.paragraph_format.keep_with_next = True
                if style != "group" and column.align == "left":
                    paragraph.alignment = WD_ALIGN_PARAGRAPH.LEFT
                for run in paragraph.runs if style != "plain" else ():
                    setattr(run, "italic" if style == "group" else "bold", True)
        self._follows_grid = True

    def _picture(self, picture: Picture) -> None:
        run = self._paragraph("Picture").add_run()
        shape = run.add_picture(next(self._images), width=Mm(picture.size_mm()[0]))
        shape._inline.docPr.set("descr", "".join(each.text for each in picture.caption))
        self._paragraph("Caption", picture.caption)

    def _rows(self, count: int, widths_mm: Sequence[float], ruled: bool = False) -> list[_Row]:
        """Of a new table, none of which splits between pages."""
        table = self.document.add_table(0, len(widths_mm))
        table.autofit = False
        if ruled:
            table._tbl.tblPr.style = self._style_ids["Table Grid"]
        for column, width in zip(table.columns, widths_mm, strict=True):
            column.width = Mm(width)
        rows = [table.add_row() for _ in range(count)]
        for row in rows:
            row._tr.get_or_add_trPr().append(word_xml("cantSplit"))
        return rows

    def _in_cell(self, cell: _Cell, style: str) -> Paragraph:
        cell.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER
        return self._styled(cell.paragraphs[0], style)

    def _words(self, style: str, text: str) -> Paragraph:
        return self._paragraph(style, [Run(text)])

    def _paragraph(self, style: str, runs: Iterable[Run] = ()) -> Paragraph:
        paragraph = self._styled(self.document.add_paragraph(), style)
        if self._follows_grid and style != "Heading 1":
            paragraph.paragraph_format.space_before = Pt(14)
        self._follows_grid = False
        add_runs(paragraph, runs)
        return paragraph

    def _styled(self, paragraph: Paragraph, style: str) -> Paragraph:
        # Setting a style by its name searches all styles each time, for half of the file's time.
        paragraph._p.style = self._style_ids[style]
        return paragraph


def _bookmark(index: int) -> str:
    return f"_Toc{900_000_000 + index}"
