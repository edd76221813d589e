import subprocess

import pytest
from fontTools.ttLib import TTFont

from calc.drawing import Box, Canvas, figure, labels, marks, text_faults
from calc.drawing.lettering import CAPITAL_HEIGHT, text_width
from calc.drawing.wrapping import line_pitch, squeezed, wrapped
from calc.text import Text, plain

SAMPLES = ("10×150=1500", "Ø25 А400С", "Ґудзь Щербина-Їжакевич", "Specification of the slab")


@pytest.mark.parametrize(
    ("lettering", "family"), [("plain", "Liberation Sans"), ("drafting", "osifont")]
)
def test_widths_are_the_fonts_own_or_a_little_more(lettering, family):
    path = subprocess.check_output(["fc-match", "--format=%{file}", family], text=True)
    with TTFont(path) as font:
        assert font["name"].getDebugName(1) == family
        for text in SAMPLES:
            advances = sum(font["hmtx"][font.getBestCmap()[ord(letter)]][0] for letter in text)
            true = advances / font["head"].unitsPerEm / CAPITAL_HEIGHT[lettering]
            assert true <= text_width(text, 1, lettering) <= 1.07 * true, text


def test_overlaps_and_strays_are_found_in_the_language_that_has_them():
    canvas = Canvas()
    canvas.text((0, 0), Text.bilingual("I", "Дуже довгий напис"), align="left")
    canvas.text((15, 0), "X")
    drawing = figure(canvas, "")
    (overlap,) = text_faults(drawing)
    assert overlap.startswith("uk: 'Дуже довгий напис' overlaps 'X'")
    assert "uk: 'Дуже довгий напис' leaves the frame" in text_faults(drawing, Box(0, 0, 25, 20))


def test_crowded_dimensions_and_leaders_make_way_for_each_other():
    canvas = Canvas(50)
    canvas.chain([(x, 0) for x in (0, 20, 1520, 1620, 1640)], "below")
    for name in ("first", "second"):
        marks.leader(canvas, (500, 0), 5, 5, name)
    drawing = figure(canvas, "")
    assert text_faults(drawing) == []
    found = sorted(text for text, _box in labels(drawing, "en"))
    assert found == ["100", "1500", "20", "20", "first", "second"]


def test_each_language_is_wrapped_by_itself_and_loses_no_word():
    words = Text.bilingual("one two three", "один два три чотири п’ять шість сім")
    lines = wrapped(words, 25, 2.5, "drafting")
    assert all(text_width(line, 2.5, "drafting") <= 25 for line in lines)
    for language in ("uk", "en"):
        assert " ".join(plain(line, language) for line in lines).strip() == plain(words, language)


def test_a_users_braces_and_dollars_stay_text():
    assert " ".join(wrapped("{a} $b$ {c} $d$", 10, 2.5, "plain")) == "{a} $b$ {c} $d$"


def test_a_number_shrinks_before_it_is_split():
    (line,), size = squeezed("1234,56", (10, 10), 2.5, 1.2, "drafting")
    assert line == "1234,56"
    assert text_width(line, size, "drafting") <= 10


def test_what_cannot_fit_is_cut_and_says_so():
    lines, size = squeezed("Ш" * 200, (20, 4), 2.5, 1.2, "drafting")
    assert lines[-1].endswith("…")
    assert (len(lines) - 1) * line_pitch(size) + size <= 4
