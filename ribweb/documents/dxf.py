"""A drawing as DXF, to be finished in CAD.

Each view stands at true size in model space. The sheet is a paper-space layout, with the frame and
tables on it and a viewport at each view's scale.
"""

import io
import re

from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.layouts.layout import Layout
from ezdxf.lldxf.const import VALID_DXF_LINEWEIGHTS
from ezdxf.render.arrows import ARROWS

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
    Shape,
    View,
    millimetres,
)
from calc.drawing.geometry import EXTENSION_GAP, OVERSHOOT, TICK, outline_of, shapes_box
from calc.drawing.lettering import spans
from calc.drawing.shapes import HATCH_ANGLES, HATCH_SPACING, PEN_DASHES, PEN_WIDTHS
from calc.text import Language, Words

_PEN_LAYERS: dict[Pen, tuple[str, int]] = {
    "outline": ("OUTLINE", 7),
    "thin": ("THIN", 7),
    "hidden": ("HIDDEN", 8),
    "axis": ("AXES", 8),
    "bar": ("MAIN_BARS", 1),
    "wire": ("OTHER_BARS", 5),
    "frame": ("FRAME", 7),
}
"""A layer's name and colour."""
_OTHER_LAYERS = {"DIMENSIONS": 7, "TEXT": 7, "HATCH": 8, "SOLID": 7, "VIEWPORTS": 8}
_TEXT_STYLE = "DRAFTING"
_ALIGNMENTS = {
    "left": TextEntityAlignment.LEFT,
    "centre": TextEntityAlignment.CENTER,
    "right": TextEntityAlignment.RIGHT,
}
_VIEWPORT_MARGIN = 0.5
# What CAD would read as a control code in a student's text: %%u, ^J, \U+0041.
_CONTROL_CODES = re.compile(r"%(?=%)|(?<=%)%|\^|\\(?=[UuMm]\+)")
_LITERALS = {"%": "%%%", "^": "^ ", "\\": "\\U+005C"}


def render_dxf(drawing: Drawing, language: Language) -> bytes:
    """An AutoCAD 2013 file, which is UTF-8."""
    writer = _Writer(drawing, language)
    for view in drawing.views:
        writer.add(view)
    return writer.finish()


class _Writer:
    def __init__(self, drawing: Drawing, language: Language) -> None:
        self._drawing = drawing
        self._language: Language = language
        self._document = document = new("R2013", units=4)
        document.header["$LWDISPLAY"] = 1
        document.styles.add(_TEXT_STYLE, font="osifont.ttf")
        self._add_layers()
        name = "Аркуш" if language == "uk" else "Sheet"
        document.layouts.rename("Layout1", name)
        self._paper = document.paperspace(name)
        self._paper.page_setup(size=(drawing.width, drawing.height), margins=(0, 0, 0, 0))
        # Each dashed line carries its view's scale, so no viewport may scale it again.
        document.header["$PSLTSCALE"] = 0
        self._paper.dxf_layout.dxf.layout_flags = 0
        # Spread by the smallest scale, views keep their order in model space and never overlap.
        self._spread = max((view.scale for view in drawing.views), default=1)

    def add(self, view: View) -> None:
        layout: Layout = self._paper
        origin = view.origin
        if not view.on_paper:
            layout, origin = self._document.modelspace(), self._add_viewport(view)
        for shape in view.shapes:
            self._add_shape(layout, shape, origin, view.scale)

    def finish(self) -> bytes:
        width, height = self._drawing.width * self._spread, self._drawing.height * self._spread
        self._document.set_modelspace_vport(height, center=(width / 3, height / 2))
        self._document.header["$TILEMODE"] = 0
        stream = io.StringIO()
        self._document.write(stream)
        return self._document.encode(stream.getvalue())

    def _add_layers(self) -> None:
        document = self._document
        for pen, (name, colour) in _PEN_LAYERS.items():
            layer = document.layers.add(name, color=colour, lineweight=_lineweight(pen))
            if dashes := PEN_DASHES.get(pen):
                signed = [-dash if index % 2 else dash for index, dash in enumerate(dashes)]
                document.linetypes.add(name, [sum(dashes), *signed])
                layer.dxf.linetype = name
        for name, colour in _OTHER_LAYERS.items():
            document.layers.add(name, color=colour, lineweight=_lineweight("thin"))
        document.layers.get("VIEWPORTS").dxf.plot = 0

    def _add_viewport(self, view: View) -> Point:
        """Returns where the view's origin lies in model space."""
        box = shapes_box(view.shapes, view.scale, self._drawing.lettering).grown(_VIEWPORT_MARGIN)
        u, v = (box.left + box.right) / 2, (box.bottom + box.top) / 2
        on_paper = view.origin[0] + u, view.origin[1] + v
        # The view shrinks towards the point nearest its origin, so projections stay in line.
        fixed = min(max(0, box.left), box.right), min(max(0, box.bottom), box.top)
        x, y = (
            round((origin + point) * self._spread - point * view.scale)
            for origin, point in zip(view.origin, fixed, strict=True)
        )
        viewport = self._paper.add_viewport(
            on_paper,
            (box.width, box.height),
            (x + u * view.scale, y + v * view.scale),
            box.height * view.scale,
        )
        viewport.dxf.layer = "VIEWPORTS"
        return x, y

    def _add_shape(self, layout: Layout, shape: Shape, origin: Point, scale: float) -> None:
        def at(point: Point) -> Point:
            return round(origin[0] + point[0], 4), round(origin[1] + point[1], 4)

        if isinstance(shape, Label):
            if text := self._text(shape.text):
                entity = layout.add_text(
                    _CONTROL_CODES.sub(lambda code: _LITERALS[code[0]], text),
                    height=shape.size * scale,
                    rotation=90 * shape.upright,
                    dxfattribs={"layer": "TEXT", "style": _TEXT_STYLE},
                )
                entity.set_placement(at(shape.at), align=_ALIGNMENTS[shape.align])
            return
        if isinstance(shape, Dimension):
            self._add_dimension(layout, shape, origin, scale)
            return
        if isinstance(shape, Polygon | Circle):
            outline = shape.points if isinstance(shape, Polygon) else outline_of(shape)
            _add_fill(layout, list(map(at, outline)), shape.fill, scale)
        if shape.pen == "none" and not isinstance(shape, Circle):
            return
        layer = _PEN_LAYERS.get(shape.pen, _PEN_LAYERS["thin"])[0]
        style = {"layer": layer, "ltscale": scale if shape.pen in PEN_DASHES else 1}
        match shape:
            case Circle():
                layout.add_circle(at(shape.centre), shape.radius, style)
            case Arc():
                centre = at(shape.centre)
                layout.add_arc(centre, shape.radius, shape.start, shape.end, dxfattribs=style)
            case Line(points=(start, end)):
                layout.add_line(at(start), at(end), style)
            case _:
                closed = isinstance(shape, Polygon)
                layout.add_lwpolyline(map(at, shape.points), close=closed, dxfattribs=style)

    def _add_dimension(self, layout: Layout, shape: Dimension, origin: Point, scale: float) -> None:
        def at(x: float, y: float) -> Point:
            return origin[0] + x, origin[1] + y

        label, along = shape.label, int(shape.vertical)
        measured = self._text(millimetres(abs(shape.end[along] - shape.start[along])))
        # `<>` is the measurement, which follows the geometry when a student stretches it.
        text = re.sub(rf"(^|=){measured}$", r"\1<>", self._text(label.text))
        (x, y), half = label.at, label.size * scale / 2
        dimension = layout.add_linear_dim(
            base=at(shape.level, 0) if shape.vertical else at(0, shape.level),
            p1=at(*shape.start),
            p2=at(*shape.end),
            text=text,
            angle=90 * along,
            dimstyle=self._dimension_style(scale, label.size),
            dxfattribs={"layer": "DIMENSIONS"},
        )
        dimension.set_location(at(x - half, y) if shape.vertical else at(x, y + half))
        dimension["dimtad"] = 0
        dimension.render()

    def _dimension_style(self, scale: float, size: float) -> str:
        name = f"SCALE_1_{scale:g}"
        if name not in self._document.dimstyles:
            settings = {
                "dimscale": scale,
                "dimtxt": size,
                "dimtxsty": _TEXT_STYLE,
                "dimblk": ARROWS.architectural_tick,
                "dimasz": 2 * TICK,
                "dimdle": OVERSHOOT,
                "dimexe": OVERSHOOT,
                "dimexo": EXTENSION_GAP,
                "dimlwd": _lineweight("thin"),
                "dimlwe": _lineweight("thin"),
                "dimgap": 0.3,
                "dimtad": 1,
                "dimtih": 0,
                "dimtoh": 0,
                "dimtofl": 1,
                "dimdec": 1,
                "dimzin": 8,
                "dimdsep": ord("," if self._language == "uk" else "."),
            }
            self._document.dimstyles.add(name, dxfattribs=settings)
        return name

    def _text(self, words: Words) -> str:
        pieces = spans(words, self._language, self._drawing.lettering)
        return "".join(c if c.isprintable() else " " for piece in pieces for c in piece.text)


def _add_fill(layout: Layout, outline: list[Point], fill: Fill, scale: float) -> None:
    if fill == "solid":
        hatch = layout.add_hatch(color=256, dxfattribs={"layer": "SOLID"})
    elif fill in HATCH_ANGLES:
        hatch = layout.add_hatch(color=256, dxfattribs={"layer": "HATCH"})
        # The lines of ANSI31 are 3.175 mm apart and lean by 45°.
        size, angle = HATCH_SPACING * scale / 3.175, HATCH_ANGLES[fill][0] - 45
        hatch.set_pattern_fill("ANSI31", color=256, angle=angle, scale=size)
    else:
        return
    hatch.paths.add_polyline_path(outline)


def _lineweight(pen: Pen) -> int:
    return min(VALID_DXF_LINEWEIGHTS, key=lambda weight: abs(weight - 100 * PEN_WIDTHS[pen]))
