from xml.etree import ElementTree

from calc.drawing import Canvas, figure
from calc.text import Text
from ribweb.documents.svg import render_svg

SVG = "{http://www.w3.org/2000/svg}"


def parsed(canvas, title="", language="uk"):
    return ElementTree.fromstring(render_svg(figure(canvas, title, margin=0), language))


def test_geometry_is_at_its_scale_with_y_downwards():
    canvas = Canvas(20)
    canvas.line((0, 0), (1010, 300))
    root = parsed(canvas)
    assert (root.get("width"), root.get("viewBox")) == ("50.5mm", "0 0 50.5 15")
    assert root.find(f"{SVG}path").get("d") == "M0 15L50.5 0"


def test_a_dimension_is_grouped_under_its_field_and_has_a_decimal_comma():
    canvas = Canvas()
    canvas.dimension((0, 0), (17.5, 0), "below", field="cover_mm")
    group = parsed(canvas).find(f"{SVG}g[@data-field='cover_mm']")
    assert "".join(group.itertext()) == "17,5"
    assert len(group.findall(f"{SVG}path")) == 2


def test_users_text_stays_text():
    name = '<b>"Ґ’" & 😀</b>'
    canvas = Canvas()
    canvas.text((0, 0), name + "\x07")
    root = parsed(canvas, name)
    assert root.get("aria-label") == name
    assert [each.text for each in root.iter(f"{SVG}text")] == [name + " "]


def test_a_symbol_has_its_subscript_lowered():
    canvas = Canvas()
    canvas.text((0, 0), Text.of("$b_w$"))
    base, subscript = parsed(canvas).iter(f"{SVG}tspan")
    assert (base.text, subscript.text) == ("b", "w")
    assert float(subscript.get("dy")) > 0
