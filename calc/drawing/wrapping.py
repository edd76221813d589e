"""Breaks text into lines that keep within a width in every language."""

from itertools import zip_longest

from calc.drawing.lettering import text_width
from calc.drawing.shapes import Lettering
from calc.text import LANGUAGES, Text, Words, plain

_ELLIPSIS = "…"
_SHRINK = 0.93


def wrapped(
    words: Words, width: float, size: float, lettering: Lettering, most: int | None = None
) -> list[Words]:
    """The lines, of which one language may leave the last ones empty. Past `most` it is cut."""
    english = _lines(plain(words, "en"), width, size, lettering, most)
    ukrainian = _lines(plain(words, "uk"), width, size, lettering, most)
    return [
        en if en == uk else Text("{en}", {"en": en, "uk": uk}, ukrainian="{uk}")
        for en, uk in zip_longest(english, ukrainian, fillvalue="")
    ]


def squeezed(
    words: Words, room: tuple[float, float], size: float, smallest: float, lettering: Lettering
) -> tuple[list[Words], float]:
    """The lines and their size, as near to `size` as the room's width and height allow."""
    width, height = room
    if size <= height and text_width(words, size, lettering) <= width:
        return [words], size
    every_word = {word for language in LANGUAGES for word in plain(words, language).split(" ")}
    while True:
        most = max(1, int((height + 0.15 * size) / line_pitch(size)))
        lines = wrapped(words, width, size, lettering)
        splits_a_word = any(text_width(word, size, lettering) > width for word in every_word)
        if len(lines) <= most and not splits_a_word:
            return lines, size
        if size <= smallest:
            return wrapped(words, width, size, lettering, most), size
        size = max(smallest, round(size * _SHRINK, 2))


def line_pitch(size: float) -> float:
    return 1.5 * size


def _lines(
    text: str, width: float, size: float, lettering: Lettering, most: int | None
) -> list[str]:
    def fits(line: str) -> bool:
        return text_width(line, size, lettering) <= width

    if fits(text):
        return [text] if text else []
    lines: list[str] = []
    for word in text.split(" "):
        if lines and fits(f"{lines[-1]} {word}"):
            lines[-1] += f" {word}"
        elif fits(word):
            lines.append(word)
        else:
            lines.append("")
            for letter in word:
                if lines[-1] and not fits(lines[-1] + letter):
                    lines.append("")
                lines[-1] += letter
    if most is None or len(lines) <= most:
        return lines
    last = lines[most - 1]
    while last and not fits(last + _ELLIPSIS):
        last = last[:-1]
    return [*lines[: most - 1], last + _ELLIPSIS]
