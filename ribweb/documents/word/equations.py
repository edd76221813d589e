"""A typeset formula as Office Math (OMML), which Word edits like any equation of its own."""

import re
from html import escape

from calc.worksheet.typeset import Atom, Atoms, Fraction, Power, Root, Sign, Symbol, Upright
from ribweb.documents.markup import symbol_parts

_NAMESPACES = (
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
)
_MATH_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
_TEXT_FONT = '<w:rPr><w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman"/></w:rPr>'
_UPRIGHT = '<m:rPr><m:sty m:val="p"/></m:rPr>'
_NUMBER = re.compile(r"\d+([.,]\d+)?")
_OPERATORS = ("=", "+", "−", "·", "×", "≤", ">", "/")


def display_xml(atoms: Atoms) -> str:
    """An equation that stands on a line of its own."""
    return f"<m:oMathPara {_NAMESPACES}><m:oMath>{_row(atoms)}</m:oMath></m:oMathPara>"


def _row(atoms: Atoms) -> str:
    xml = "".join(map(_atom, atoms))
    # LibreOffice takes a sign that is carried over to the next line for a missing operand.
    before, after = (_text("\u200b") if isinstance(atoms[end], Sign) else "" for end in (0, -1))
    return before + xml + after


def _atom(atom: Atom) -> str:
    if isinstance(atom, Upright):
        return _math(atom.text) if _NUMBER.fullmatch(atom.text) else _text(atom.text)
    if isinstance(atom, Sign):
        if atom.text in _OPERATORS:
            return _math(atom.text)
        return _text("; " if atom.text == ";" else f" {atom.text} ")
    if isinstance(atom, Symbol):
        base, subscript = _symbol(atom)
        return f"<m:sSub>{base}{subscript}</m:sSub>" if subscript else _base(atom)
    if isinstance(atom, Fraction):
        return f"<m:f><m:num>{_row(atom.top)}</m:num><m:den>{_row(atom.bottom)}</m:den></m:f>"
    if isinstance(atom, Root):
        square = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
        return f"<m:rad>{square}<m:e>{_row(atom.body)}</m:e></m:rad>"
    if isinstance(atom, Power):
        exponent = f"<m:sup>{_row(atom.exponent)}</m:sup>"
        if isinstance(atom.base, Symbol) and "_" in atom.base.name:
            return f"<m:sSubSup>{''.join(_symbol(atom.base))}{exponent}</m:sSubSup>"
        return f"<m:sSup><m:e>{_atom(atom.base)}</m:e>{exponent}</m:sSup>"
    brackets = f'<m:begChr m:val="{atom.brackets[0]}"/><m:endChr m:val="{atom.brackets[1]}"/>'
    return f"<m:d><m:dPr>{brackets}</m:dPr><m:e>{_row(atom.body)}</m:e></m:d>"


def _symbol(symbol: Symbol) -> tuple[str, str]:
    subscript = symbol_parts(symbol.name)[1]
    return f"<m:e>{_base(symbol)}</m:e>", subscript and f"<m:sub>{_text(subscript)}</m:sub>"


def _base(symbol: Symbol) -> str:
    pieces = symbol_parts(symbol.name)[0]
    return "".join(
        _math(text, _UPRIGHT * (not slopes)) if len(text) == 1 else _text(text)
        for text, slopes in pieces
    )


def _math(text: str, style: str = "") -> str:
    return f"<m:r>{style}{_MATH_FONT}<m:t>{escape(text)}</m:t></m:r>"


def _text(text: str) -> str:
    """Upright, in the face of the note."""
    content = f'<m:t xml:space="preserve">{escape(text)}</m:t>'
    return f"<m:r><m:rPr><m:nor/></m:rPr>{_TEXT_FONT}{content}</m:r>"
