"""Words, symbols and fields in a Word paragraph."""

import re
from collections.abc import Iterable

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.text.paragraph import Paragraph

from calc.text import Run
from calc.worksheet.typeset import Atoms, Fenced, Power, Root, Sign, Symbol, Upright, slashed
from ribweb.documents.markup import symbol_parts
from ribweb.documents.measure import spaced
from ribweb.documents.word.styles import word_xml

_NAMESPACES = (
    f'{nsdecls("w")} xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" '
    'xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml"'
)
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
    field = word_xml(f'fldSimple w:instr=" {instruction} "')
    field.append(paragraph.add_run().element)
    paragraph._p.append(field)


def open_contents(paragraph: Paragraph) -> None:
    """Word rebuilds what follows, up to `close_contents`, from the headings."""
    _for_word_alone(paragraph, '<w:fldChar w:fldCharType="begin"/>')
    _for_word_alone(paragraph, r'<w:instrText>TOC \o "1-2" \h \z</w:instrText>')
    _for_word_alone(paragraph, '<w:fldChar w:fldCharType="separate"/>')


def close_contents(paragraph: Paragraph) -> None:
    _for_word_alone(paragraph, '<w:fldChar w:fldCharType="end"/>')


def _for_word_alone(paragraph: Paragraph, xml: str) -> None:
    """LibreOffice fills in page references by itself, but not those inside a contents field."""
    choice = f'<mc:Choice Requires="w15">{xml}</mc:Choice><mc:Fallback/>'
    alternatives = f"<mc:AlternateContent {_NAMESPACES}>{choice}</mc:AlternateContent>"
    paragraph.add_run().element.append(parse_xml(alternatives))
