"""How much room text takes, without opening a font."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Literal, NamedTuple

from calc.drawing.shapes import Lettering
from calc.text import LANGUAGES, Language, Run, Words, runs

CAPITAL_HEIGHT: dict[Lettering, float] = {"plain": 0.7, "drafting": 0.74}
"""As a share of the font's size."""
SUBSCRIPT_SIZE = 0.72
SUBSCRIPT_DROP = 0.28
"""As a share of a capital's height."""

# Advances in hundredths of the font's size, of Liberation Sans (the same as Arial) and osifont.
_ADVANCES: dict[Lettering, dict[int, str]] = {
    "plain": {
        20: "'",
        24: "ijlі’",
        28: " !,./:;I[\\]ft|ІЇї\xa0",
        36: '"()-`r{}г·²³',
        40: "*°τ",
        44: "ґкεζ",
        48: "^зтξ",
        52: "JcksvxyzҐєсухчьγλνχ",
        56: "#$0123456789?L_abdeghnopquГавеийнопря«»–≤≥±δηθ",
        60: "+<=>~ЗКбдлц×−αβμρ",
        64: "FTZТУσΣ",
        68: "&ABEKPSVXYАБВДЕЛРХЧЬжφΔ",
        72: "CDHNRUwЄИЙНПСЯмπψ",
        76: "ФЦю",
        80: "GOQОшØω",
        84: "MmМфщ",
        92: "%ЖШ",
        96: "WЩ",
        100: "—‰",
        104: "@Ю",
        108: "№",
    },
    "drafting": {
        20: "'.",
        24: "!,:|·’",
        28: "();[]",
        32: "I`i{}ІЇії²",
        36: "jс³",
        40: '"^lєух°',
        44: " JУзо\xa0",
        48: "$+-1<=>?\\_tz~ЗСТбвгґекртчя×≤≥±εζ",
        52: "/crГҐЕЄКЧЬль–δρ",
        56: "*afБОРХЯаднпц«»γηθλμνξχΣ",
        60: "02346789CELbdehknoqsuvxyВИЙНПжмфшØβστ",
        64: "#&5AFTgpАДЛЦийщю—απφψΔ",
        68: "BDKOPQSZМФ",
        72: "GHNRUVXYω",
        76: "%mw",
        80: "MЖШЮ",
        84: "@Щ",
        88: "W",
        92: "№",
        120: "‰",
    },
}
_WIDTHS = {
    lettering: {letter: advance / 100 for advance, letters in table.items() for letter in letters}
    for lettering, table in _ADVANCES.items()
}
_UNKNOWN_WIDTH = 1.2
_DRAFTING_SUBSTITUTES = str.maketrans({"−": "–", "ʼ": "’", "…": "..."})


class Span(NamedTuple):
    text: str
    kind: Literal["words", "symbol", "subscript"]


def spans(words: Words, language: Language, lettering: Lettering) -> list[Span]:
    """The text in pieces of one style each, in letters that the font has."""
    if isinstance(words, str) and lettering == "plain":
        return [Span(words, "words")] if words else []
    merged: list[Span] = []
    for text, kind in _pieces(runs(words, language)):
        if lettering == "drafting":
            text = text.translate(_DRAFTING_SUBSTITUTES)
        if merged and merged[-1].kind == kind:
            merged[-1] = Span(merged[-1].text + text, kind)
        elif text:
            merged.append(Span(text, kind))
    return merged


def span_width(span: Span, size: float, lettering: Lettering) -> float:
    shrink = SUBSCRIPT_SIZE if span.kind == "subscript" else 1
    return _unit_width(span.text, lettering) * shrink * size


def text_width(
    words: Words, size: float, lettering: Lettering = "plain", language: Language | None = None
) -> float:
    """Millimetres on paper; with no language given, in the one that takes most room."""
    if isinstance(words, str):
        return _unit_width(words, lettering) * size
    return _message_width(_Same(words), lettering, language) * size


class _Same:
    """A message as a cache's key, by its identity: a label is measured at each place it tries."""

    __slots__ = ("words",)

    def __init__(self, words: Words) -> None:
        self.words = words

    def __hash__(self) -> int:
        return id(self.words)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Same) and other.words is self.words


@lru_cache(maxsize=512)
def _message_width(message: _Same, lettering: Lettering, language: Language | None) -> float:
    return max(
        sum([_run_width(run, lettering) for run in runs(message.words, each)])
        for each in ((language,) if language else LANGUAGES)
    )


@lru_cache(maxsize=4096)
def _run_width(run: Run, lettering: Lettering) -> float:
    return sum([span_width(piece, 1, lettering) for piece in _pieces([run])])


@lru_cache(maxsize=4096)
def _unit_width(text: str, lettering: Lettering) -> float:
    """With capitals 1 mm high."""
    if lettering == "drafting":
        text = text.translate(_DRAFTING_SUBSTITUTES)
    widths = _WIDTHS[lettering]
    return sum([widths.get(letter, _UNKNOWN_WIDTH) for letter in text]) / CAPITAL_HEIGHT[lettering]


def _pieces(written: Iterable[Run]) -> Iterator[Span]:
    for run in written:
        if run.is_symbol:
            base, _, subscript = run.text.partition("_")
            yield Span(base, "symbol")
            yield Span(subscript, "subscript")
        else:
            yield Span(run.text, "words")
