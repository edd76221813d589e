"""An empty Word document with the page and the styles of DSTU 3008:2015."""

from typing import Any

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH as Align
from docx.enum.text import WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt

from calc.text import Language

TEXT_WIDTH_MM = 175
_INDENT = Mm(12.5)
_LOCALES = {"uk": "uk-UA", "en": "en-GB"}
_CENTRED = {"alignment": Align.CENTER}
_KEPT = {"keep_with_next": True, "keep_together": True}
_BODY = {"alignment": Align.JUSTIFY, "first_line_indent": _INDENT, "line_spacing": 1.5}

# By name: the font's settings, and the paragraph's.
_STYLES: dict[str, tuple[dict[str, Any], dict[str, Any]]] = {
    "Normal": ({"size": Pt(14)}, {"space_after": 0, "line_spacing": 1, "widow_control": True}),
    "Body Text": ({}, _BODY),
    "Lead-in": ({}, _BODY | _KEPT),
    "Heading 1": (
        {"bold": True, "all_caps": True},
        _CENTRED | _KEPT | {"page_break_before": True, "space_after": Pt(14), "line_spacing": 1.5},
    ),
    "Heading 2": (
        {"bold": True},
        _BODY | _KEPT | {"alignment": Align.LEFT, "space_before": Pt(14), "space_after": Pt(7)},
    ),
    "TOC Heading": (
        {"bold": True, "all_caps": True},
        _CENTRED | {"page_break_before": True, "space_after": Pt(14)},
    ),
    "toc 1": ({}, {"space_before": Pt(5), "line_spacing": 1.15}),
    "toc 2": ({}, {"left_indent": Mm(7), "line_spacing": 1.15}),
    "Equation": ({}, _CENTRED | {"space_before": Pt(3), "space_after": Pt(6)}),
    "Caption": ({}, _CENTRED | {"space_before": Pt(6), "space_after": Pt(14)}),
    "Table Caption": (
        {},
        _KEPT | {"first_line_indent": _INDENT, "space_before": Pt(7), "space_after": Pt(5)},
    ),
    "Table Text": ({"size": Pt(12)}, _CENTRED | {"space_before": Pt(2), "space_after": Pt(2)}),
    "Picture": ({}, _CENTRED | _KEPT | {"space_before": Pt(10)}),
    "Cover": ({}, _CENTRED | {"space_after": Pt(7)}),
    "Title": ({"size": Pt(20), "bold": True, "all_caps": True}, _CENTRED | {"space_after": Pt(7)}),
    "Subtitle": (
        {"size": Pt(16), "bold": True},
        _CENTRED | {"space_before": Pt(10), "space_after": Pt(10)},
    ),
    "Signatory": ({}, {"left_indent": Mm(90), "space_after": Pt(12)}),
    "Header": ({}, {"alignment": Align.RIGHT}),
    "Footer": ({"size": Pt(9)}, {}),
}


def blank_note(language: Language) -> Document:
    document = docx.Document()
    page = document.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin, page.right_margin = Mm(25), Mm(10)
    page.top_margin = page.bottom_margin = Mm(20)
    page.header_distance = page.footer_distance = Mm(8)
    page.different_first_page_header_footer = True
    _set_defaults(document, language)
    for name, (font, paragraph) in _STYLES.items():
        _define(document, name, font, paragraph)
    for level in (1, 2):
        heading = document.styles[f"Heading {level}"]
        heading.element.pPr.append(word_xml(f'outlineLvl w:val="{level - 1}"'))
        heading.next_paragraph_style = document.styles["Body Text"]
        document.styles[f"toc {level}"].paragraph_format.tab_stops.add_tab_stop(
            Mm(TEXT_WIDTH_MM), WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS
        )
    return document


def word_xml(tag: str) -> Any:
    """An empty element of WordprocessingML, from its name and attributes."""
    return parse_xml(f"<w:{tag} {nsdecls('w')}/>")


def _set_defaults(document: Document, language: Language) -> None:
    defaults = document.styles.element.find(f".//{qn('w:rPrDefault')}/{qn('w:rPr')}")
    faces = " ".join(f'w:{script}="Times New Roman"' for script in ("ascii", "hAnsi", "cs"))
    defaults.replace(defaults.find(qn("w:rFonts")), word_xml(f"rFonts {faces}"))
    defaults.find(qn("w:lang")).set(qn("w:val"), _LOCALES[language])
    compatibility = document.settings.element.find(qn("w:compat"))
    # Only the program that lays the pages out can number the contents.
    compatibility.addprevious(word_xml('updateFields w:val="true"'))
    for setting in compatibility.iter(qn("w:compatSetting")):
        if setting.get(qn("w:name")) == "compatibilityMode":
            setting.set(qn("w:val"), "15")


def _define(document: Document, name: str, font: dict[str, Any], paragraph: dict[str, Any]) -> None:
    styles = document.styles
    if name not in styles:
        styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, builtin=name.startswith("toc"))
    style = styles[name]
    for inherited in style.element.xpath("w:rPr | w:pPr | w:link"):
        style.element.remove(inherited)
    if name != "Normal":
        style.base_style = styles["Normal"]
    for target, settings in ((style.font, font), (style.paragraph_format, paragraph)):
        for setting, value in settings.items():
            setattr(target, setting, value)
