"""A drawing as SVG, to stand inline in a page or in the note."""

from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from html import escape

from calc.drawing import (
    Arc,
    Circle,
    Dimension,
    Drawing,
    Fill,
    Label,
    Line,
    Pen,
    Point,
    Polygon,
    View,
)
from calc.drawing.geometry import ALIGN_SHARE, Segment, dimension_strokes, hatch_strokes, outline_of
from calc.drawing.lettering import CAPITAL_HEIGHT, SUBSCRIPT_DROP, SUBSCRIPT_SIZE, span_width, spans
from calc.drawing.shapes import HATCH_ANGLES, HATCH_SPACING, PEN_DASHES, PEN_WIDTHS
from calc.text import Language, plain
from calc.text.spelling import tidy

_FONTS = {
    "plain": "'Liberation Sans', Arial, Helvetica, Roboto, sans-serif",
    "drafting": "osifont, 'Liberation Sans Narrow', 'Arial Narrow', sans-serif",
}
_INK = "currentColor"
_PEN_COLOURS: dict[Pen, str] = {"accent": "#1d5fa8", "limit": "#b3261e", "grid": "#b9bfc7"}
_FILL_COLOURS: dict[Fill, str] = {
    "solid": _INK,
    "tint": "#eceef1",
    "shade": "#b9bfc7",
    "accent": "#d5e5f7",
    "paper": "#fff",
}
_HATCH_STYLE = 'stroke-width=".13"'
_DOTS_STYLE = 'stroke-width=".3" stroke-dasharray=".3 1.7"'
_ANCHORS = {"left": "", "centre": ' text-anchor="middle"', "right": ' text-anchor="end"'}
# WeasyPrint spaces the letters of very small fonts badly, so text is set large and scaled down.
_TEXT_ZOOM = 10


def render_svg(drawing: Drawing, language: Language) -> str:
    """Markup with no ids, styles or references, so any number of drawings can share a page.

    A dimension or label of an input is in a group with `data-field`; CSS `color` highlights it.
    """
    writer = _Writer(drawing, language)
    for view in drawing.views:
        writer.add(view)
    width, height = _number(drawing.width), _number(drawing.height)
    title = escape(tidy(plain(drawing.title, language)))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="drawing" role="img" aria-label="{title}" '
        f'width="{width}mm" height="{height}mm" viewBox="0 0 {width} {height}" color="#000" '
        f'fill="none" stroke-linejoin="round" font-family="{_FONTS[drawing.lettering]}" '
        f'font-weight="400" font-style="normal">{writer.markup()}</svg>'
    )


class _Writer:
    """Joins the strokes of one pen into one path, as far as fills that cover them allow."""

    def __init__(self, drawing: Drawing, language: Language) -> None:
        self._drawing = drawing
        self._language: Language = language
        self._elements: list[str] = []
        self._paths: dict[str, list[str]] = {}
        self._texts: list[str] = []
        self._fields: list[str] = []

    def markup(self) -> str:
        self._flush()
        return "".join([*self._elements, _text_group(self._texts), *self._fields])

    def add(self, view: View) -> None:
        for shape in view.shapes:
            match shape:
                case Line():
                    self._stroke(shape.pen, self._path(view.all_to_paper(shape.points)))
                case Arc():
                    self._stroke(shape.pen, self._path(view.all_to_paper(outline_of(shape))))
                case Polygon():
                    outline = view.all_to_paper(shape.points)
                    self._area(self._path(outline) + "Z", outline, shape.pen, shape.fill)
                case Circle():
                    outline = view.all_to_paper(outline_of(shape))
                    self._area(self._circle(view, shape), outline, shape.pen, shape.fill)
                case Label():
                    self._annotate(view, shape, {})
                case Dimension():
                    self._dimension(view, shape)

    def _dimension(self, view: View, dimension: Dimension) -> None:
        lines, ticks = dimension_strokes(dimension, view.scale)
        thin, outline = self._segments(lines, view.origin), self._segments(ticks, view.origin)
        self._annotate(view, dimension.label, {"thin": thin, "outline": outline})

    def _annotate(self, view: View, label: Label, strokes: dict[Pen, str]) -> None:
        text = self._text(view, label)
        if label.field:
            paths = "".join(f'<path {_pen_style(pen)} d="{d}"/>' for pen, d in strokes.items())
            field = escape(label.field)
            self._fields.append(f'<g data-field="{field}">{paths}{_text_group([text])}</g>')
        else:
            self._texts.append(text)
            for pen, path in strokes.items():
                self._stroke(pen, path)

    def _area(self, path: str, outline: Sequence[Point], pen: Pen, fill: Fill) -> None:
        if fill == "solid":
            self._paths.setdefault(f'fill="{_INK}"', []).append(self._anticlockwise(path, outline))
        elif fill in _FILL_COLOURS:
            self._flush()
            self._elements.append(f'<path fill="{_FILL_COLOURS[fill]}" d="{path}"/>')
        for angle in HATCH_ANGLES.get(fill, ()):
            style = f'stroke="{_INK}" {_DOTS_STYLE if fill == "dots" else _HATCH_STYLE}'
            strokes = self._segments(hatch_strokes(outline, angle, HATCH_SPACING))
            self._paths.setdefault(style, []).extend([strokes] if strokes else ())
        self._stroke(pen, path)

    def _anticlockwise(self, path: str, outline: Sequence[Point]) -> str:
        """Areas that share a path must wind one way, or their overlaps come out as holes."""
        following = [*outline[1:], outline[0]]
        area = sum(a[0] * b[1] - b[0] * a[1] for a, b in zip(outline, following, strict=True))
        return path if area >= 0 else self._path(reversed(outline)) + "Z"

    def _stroke(self, pen: Pen, path: str) -> None:
        if pen != "none":
            self._paths.setdefault(_pen_style(pen), []).append(path)

    def _flush(self) -> None:
        for style, paths in self._paths.items():
            if paths:
                self._elements.append(f'<path {style} d="{"".join(paths)}"/>')
        self._paths.clear()

    def _path(self, points: Iterable[Point]) -> str:
        height = self._drawing.height
        return "M" + "L".join([f"{_number(x)} {_number(height - y)}" for x, y in points])

    def _segments(self, segments: Iterable[Segment], origin: Point = (0, 0)) -> str:
        (x, y), height, n = origin, self._drawing.height, _number
        return "".join(
            [
                f"M{n(x + x1)} {n(height - (y + y1))}L{n(x + x2)} {n(height - (y + y2))}"
                for (x1, y1), (x2, y2) in segments
            ]
        )

    def _circle(self, view: View, circle: Circle) -> str:
        (x, y), radius = view.to_paper(circle.centre), round(circle.radius / view.scale, 2)
        half = f"a{_number(radius)} {_number(radius)} 0 0 0 "
        across = _number(2 * radius)
        return f"{self._path([(x - radius, y)])}{half}{across} 0{half}-{across} 0Z"

    def _text(self, view: View, label: Label) -> str:
        lettering = self._drawing.lettering
        pieces = spans(label.text, self._language, lettering)
        x, y = view.to_paper(label.at)
        x, y = x * _TEXT_ZOOM, (self._drawing.height - y) * _TEXT_ZOOM
        size = label.size * _TEXT_ZOOM
        font_size = size / CAPITAL_HEIGHT[lettering]
        turn = f' transform="rotate(-90 {x:.0f} {y:.0f})"' if label.upright else ""
        if all(piece.kind == "words" for piece in pieces):
            anchor, content = _ANCHORS[label.align], "".join(_escaped(p.text) for p in pieces)
        else:
            # WeasyPrint anchors each tspan by itself, so mixed text is set from its left end.
            x -= ALIGN_SHARE[label.align] * sum(span_width(p, size, lettering) for p in pieces)
            anchor, content, dropped = "", "", 0
            for piece in pieces:
                drop = round(size * SUBSCRIPT_DROP) if piece.kind == "subscript" else 0
                style = f' dy="{drop - dropped}"' if drop != dropped else ""
                if piece.kind == "subscript":
                    style += f' font-size="{font_size * SUBSCRIPT_SIZE:.1f}"'
                elif piece.kind == "symbol" and lettering == "plain":
                    style += ' font-style="italic"'
                text = _escaped(piece.text.replace(" ", "\u00a0"))
                content, dropped = f"{content}<tspan{style}>{text}</tspan>", drop
        place = f'x="{x:.0f}" y="{y:.0f}" font-size="{font_size:.1f}"{anchor}{turn}'
        return f"<text {place}>{content}</text>" if content else ""


def _text_group(texts: Sequence[str]) -> str:
    return f'<g fill="{_INK}" transform="scale({1 / _TEXT_ZOOM})">{"".join(texts)}</g>'


def _escaped(text: str) -> str:
    """XML has no way to hold control codes."""
    if not text.isprintable():
        text = "".join(c if c.isprintable() or c == "\u00a0" else " " for c in text)
    return escape(text, quote=False)


@cache
def _pen_style(pen: Pen) -> str:
    style = f'stroke="{_PEN_COLOURS.get(pen, _INK)}" stroke-width="{PEN_WIDTHS[pen]}"'
    if pen in PEN_DASHES:
        style += f' stroke-dasharray="{" ".join(map(str, PEN_DASHES[pen]))}"'
    return style


@lru_cache(maxsize=2**14)
def _number(number: float) -> str:
    return f"{number:z.2f}".rstrip("0").rstrip(".")
