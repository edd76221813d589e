import io
import re
import sys
from html.parser import HTMLParser
from http.server import BaseHTTPRequestHandler, HTTPServer
from threading import Thread

import pypdfium2
import pytest
from pypdf import PdfReader

from calc.assignments import all_assignments, get_assignment
from calc.text import Text
from calc.worksheet import Sheet
from ribweb import paths
from ribweb.documents import pdf, printer
from ribweb.documents.kinds import KINDS, RenderError
from ribweb.documents.measure import box_of, broken
from ribweb.documents.outline import Equation, outline
from tests.ribweb.documents.samples import sample

MM = 72 / 25.4
LONG_NAME = "Ґудзь-<b>Об’єднана</b> 😀 " + "Ж" * 95


def texts(content):
    pages = pypdfium2.PdfDocument(content)
    return [" ".join(page.get_textpage().get_text_range().split()) for page in pages]


def assert_within_margins(content):
    for number, page in enumerate(pypdfium2.PdfDocument(content), 1):
        text = page.get_textpage()
        boxes = [text.get_rect(index) for index in range(text.count_rects())]
        assert min(box[0] for box in boxes) >= 24.3 * MM, number
        assert max(box[2] for box in boxes) <= 200.3 * MM, number


@pytest.fixture(scope="module")
def note():
    worksheet = sample(layers=30, span=5.6, university="Вигаданий університет", group="ПЦБ-21")
    return KINDS["pdf"].render(worksheet, "uk", "AB12-CD34")


def test_pages_are_a4_and_numbered_after_the_title_page(note):
    assert pypdfium2.PdfDocument(note)[0].get_size() == pytest.approx((210 * MM, 297 * MM))
    title, *rest = texts(note)
    for words in ("ПОЯСНЮВАЛЬНА ЗАПИСКА", "Вигаданий університет", "ПЦБ-21", "Варіант ГМІ"):
        assert words in title
    corner = (190 * MM, 278 * MM, 210 * MM, 297 * MM)
    numbers = [p.get_textpage().get_text_bounded(*corner) for p in pypdfium2.PdfDocument(note)]
    assert numbers == ["", *map(str, range(2, len(rest) + 2))]
    assert all("AB12-CD34" in page for page in (title, *rest))


def test_the_contents_name_the_pages_of_the_chapters(note):
    pages = texts(note)
    for entry, heading in [("2 Ребро", "2 РЕБРО"), ("Додаток А. Примітки", "ДОДАТОК А")]:
        assert heading in pages[int(re.search(rf"{entry}[ .]+(\d+)", pages[1])[1]) - 1]
    assert "ПЕРЕЛІК ДЖЕРЕЛ ПОСИЛАННЯ" in pages[-2]


def test_thirty_layers_are_each_printed_once_under_a_header(note):
    pages = [page for page in texts(note) if "layer-" in page]
    assert re.findall(r"layer-(\d+)", " ".join(pages)) == [f"{n:02}" for n in range(1, 31)]
    assert ["Назва шару" in page for page in pages] == [True, True]
    continued = [page for page in texts(note) if "Продовження таблиці 1.1" in page]
    assert continued == pages[1:]
    assert_within_margins(note)


def test_the_work_spared_to_weasyprint_changes_no_page_or_bookmark():
    html = pdf.note_html(sample(layers=30, span=5.6), "uk", "AB12-CD34")
    names = ("note.css", "note-paper.css")
    styles = [printer.style_sheet((paths.STATIC / "css" / name).read_text()) for name in names]

    def seen(content):
        document = pypdfium2.PdfDocument(content)
        pixels = [bytes(page.render(grayscale=True).buffer) for page in document]
        return pixels, [(mark.level, mark.get_title()) for mark in document.get_toc()]

    plain = seen(printer.print_html(html, styles))
    assert len(plain[1]) > 5
    assert seen(pdf.print_note(html)) == plain


def test_a_failed_check_says_so_with_its_remedy(note):
    text = " ".join(texts(note))
    assert "= 99,72 кН·м >" in text
    assert "Умова не виконується. Додайте стрижні." in text


def test_fonts_are_embedded(note):
    for page in PdfReader(io.BytesIO(note)).pages:
        for font in page["/Resources"]["/Font"].values():
            descriptor = font.get_object()["/DescendantFonts"][0].get_object()["/FontDescriptor"]
            assert {"/FontFile2", "/FontFile3"} & set(descriptor)


def test_the_longest_title_page_stays_on_its_page_as_text():
    longest = dict.fromkeys(("university", "department", "course", "teacher"), "Широко " * 28)
    worksheet = sample(student=LONG_NAME, **longest)
    content = KINDS["pdf"].render(worksheet, "en")
    title, contents, *rest = texts(content)
    assert "Ґудзь-<b>Об’єднана</b>" in title
    assert (title.count("Ж"), title.count("Широко") + title.count("ШИРОКО")) == (95, 112)
    assert contents.startswith("CONTENTS")
    assert "Ø25 A400C" in " ".join(rest)
    assert_within_margins(content)


def test_the_sheet_is_one_page_of_its_own_size():
    content = KINDS["sheet"].render(sample(student="<b>Ґудзь</b>"), "uk", "AB12-CD34")
    (page,) = pypdfium2.PdfDocument(content)
    assert page.get_size() == pytest.approx((420 * MM, 297 * MM))
    assert "<b>Ґудзь</b>" in texts(content)[0]
    assert "AB12-CD34" in texts(content)[0]


def test_nothing_of_a_heavy_slabs_note_crosses_the_margin(norms):
    layers = [{"name": f"Шар-{n:02}", "thickness_mm": 5, "density_kg_m3": 1250} for n in range(30)]
    typed = {"variant": "САЯ", "profile": "code", "rib_bar_rows": 2, "floor_layers": layers}
    content = KINDS["pdf"].render(get_assignment().run(typed, norms), "uk")
    assert_within_margins(content)
    assert len(re.findall(r"Шар-\d\d,", " ".join(texts(content)))) == 30
    (continued,) = (page for page in texts(content) if "Продовження таблиці 10.2" in page)
    assert "Використання Поперечне ребро" in continued


BRANCHES = [
    *((each.slug, each.example) for each in all_assignments()),
    ("ribbed-slab", {"variant": "АЕА"}),
    ("ribbed-slab", {"slab_height_mm": 200, "column_step_m": 9, "live_load_kpa": 30}),
    ("ribbed-slab", {"flange_thickness_mm": 40, "column_step_m": 9, "live_load_kpa": 25}),
    *(("ribbed-slab", {"cross_ribs": count, "profile": "code"}) for count in (1, 8)),
]


@pytest.mark.parametrize(("slug", "typed"), BRANCHES)
def test_every_formula_can_be_broken_to_fit_and_markup_is_whole(slug, typed, norms):
    worksheet = get_assignment(slug).run(typed, norms)
    for part in outline(worksheet, "uk"):
        if isinstance(part, Equation):
            assert max(box_of(line).width for line in broken(part.atoms, 28)) <= 28, part.place

    ids = []
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, attributes: ids.extend(
        value for name, value in attributes if name == "id"
    )
    parser.feed(pdf.note_html(worksheet, "uk"))
    assert len(ids) == len(set(ids))


def test_the_renderer_reads_no_file_and_no_server(tmp_path, http_server):
    stylesheet = tmp_path / "leak.css"
    stylesheet.write_text("p::after { content: 'leaked' }")
    address, requests = http_server
    links = "".join(f'<link rel="stylesheet" href="{u}">' for u in (stylesheet.as_uri(), address))
    assert "leaked" not in texts(pdf.print_note(f'{links}<p>own<img src="{address}"></p>'))[0]
    assert requests == []


@pytest.fixture
def http_server():
    requests = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append(self.path)
            self.send_error(404)

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        Thread(target=server.serve_forever, args=(0.05,)).start()
        yield f"http://127.0.0.1:{server.server_port}/", requests
        server.shutdown()


def test_without_pango_the_message_says_what_to_do(tmp_path, monkeypatch, capsys):
    (tmp_path / "weasyprint.py").write_text("print('advice'); raise OSError('no pango')")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "weasyprint", raising=False)
    with pytest.raises(RenderError, match=r"Pango.*apt install.*printable page"):
        KINDS["pdf"].render(sample(), "en")
    assert capsys.readouterr().out == ""


def test_a_missing_font_is_reported(caplog):
    printer.warn_without(("No Such Face",))
    assert "No Such Face is not installed" in caplog.text


def test_a_line_never_ends_after_its_first_word():
    sheet = Sheet.blank().chapter("a", "A")
    sheet.say(Text.of("Одна рама сприймає навантаження зі смуги будівлі, $B$ = 12 м. Далі текст."))
    paragraph = re.search("<p>Одна.*?</p>", pdf.note_html(sheet.finish("", ""), "uk"))[0]
    widths = "".join(f'<div style="width:{width}px">{paragraph}</div>' for width in range(400, 450))
    html = f'<style>p {{ text-indent: 0 !important }}</style><body class="note">{widths}'
    lines = [
        line
        for page in pypdfium2.PdfDocument(pdf.print_note(html))
        for line in page.get_textpage().get_text_range().splitlines()
    ]
    assert sum(line.startswith("Одна рама") for line in lines) == 50
