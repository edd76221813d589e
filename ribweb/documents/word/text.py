"""Words, symbols and fields in a Word paragraph."""

import re
from collections.abc import Iterable

from docx.text.paragraph import Paragraph

from calc.text import Run
from calc.worksheet.typeset import Atoms, Fenced, Power, Root, Sign, Symbol, Upright, slashed
from ribweb.documents.markup import symbol_parts
from ribweb.documents.measure import spaced
from ribweb.documents.word.styles import word_xml

_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


def add_runs(paragraph: Paragraph, runs: Iterable[Run]) -> None:
    words = ""
    for run in (*runs, Run("", is_symbol=True)):
        if not run.is_symbol:
            words += run.text
            continue
        if words:
            paragraph.add_run(_NOT_IN_XML.sub(" ", words))
            words = ""
        base, subscript = symbol_parts(run.text)
        for text, slopes in base:
            paragraph.add_run(text).italic = slopes or None
        if subscript:
            paragraph.add_run(subscript).font.subscript = True


def add_atoms(paragraph: Paragraph, atoms: Atoms) -> None:
    """A short formula as text, which wraps in a sentence or a narrow cell."""
    for atom in atoms:
        match atom:
            case Upright():
                paragraph.add_run(atom.text)
            case Sign():
                paragraph.add_run(spaced(atom))
            case Symbol():
                add_runs(paragraph, [Run(atom.name, is_symbol=True)])
            case Fenced(body, brackets):
                add_atoms(paragraph, (Upright(brackets[0]), *body, Upright(brackets[1])))
            case Root(body):
                add_atoms(paragraph, (Upright("√"), Fenced(body)))
            case Power(base, exponent):
                add_atoms(paragraph, (base,))
                before = len(paragraph.runs)
                add_atoms(paragraph, exponent)
                for run in paragraph.runs[before:]:
                    run.font.superscript = True
            case _:
                add_atoms(paragraph, slashed(atom.top, atom.bottom))


def add_field(paragraph: Paragraph, instruction: str) -> None:
    open_field(paragraph, instruction)
    close_field(paragraph)


def open_field(paragraph: Paragraph, instruction: str) -> None:
    """What follows is the field's result, until `close_field`."""
    code = word_xml('instrText xml:space="preserve"')
    code.text = f" {instruction} "
    begin, separate = (word_xml(f'fldChar w:fldCharType="{at}"') for at in ("begin", "separate"))
    for element in (begin, code, separate):
        paragraph.add_run().element.append(element)


def close_field(paragraph: Paragraph) -> None:
    paragraph.add_run().element.append(word_xml('fldChar w:fldCharType="end"'))
