"""What the sheet's views are drawn with."""

from collections.abc import Sequence
from dataclasses import dataclass

from calc.assignments.ribbed_slab.products.assembly import Assembly
from calc.assignments.ribbed_slab.products.embedded import NECK, Bearing, Loop
from calc.assignments.ribbed_slab.products.parts import Part
from calc.drawing import Canvas, Pen, Point, marks
from calc.text import Text, Words


@dataclass(frozen=True, slots=True)
class Style:
    """Heights of lettering on one size of paper, and the offsets that go with them."""

    text: float
    title: float
    row: float
    """Of a table."""

    @property
    def gap(self) -> float:
        """The least between two views."""
        return 1.6 * self.text

    @property
    def first(self) -> float:
        """From an outline to the first dimension line."""
        return 2.4 * self.text + 2

    @property
    def second(self) -> float:
        return self.first + 2 * self.text + 2

    @property
    def roomy(self) -> float:
        """A second line that leaves room for text under the first."""
        return self.second + self.text

    def canvas(self, scale: float) -> Canvas:
        return Canvas(scale, text_size=self.text, lettering="drafting")

    def titled(self, view: Canvas, title: Words) -> Canvas:
        text = Text.of("{title} (1:{scale})", title=title, scale=view.scale)
        marks.heading(view, text, size=self.title, gap=self.text)
        return view


def point_out(
    view: Canvas, target: Point, dx: float, level: float, text: Words, under: Words = ""
) -> None:
    """A leader whose text just clears a level, above or below the target."""
    rise, size = (level - target[1]) / view.scale, view.text_size
    if rise >= 0:
        rise += 2 + (1.3 * size + 1 if under else 0.4 * size)
    else:
        rise -= size + 3
    marks.leader(view, target, dx, rise, text, under=under)


def name_part(view: Canvas, target: Point, dx: float, level: float, part: Part) -> None:
    """Its position over the shelf, and its size under it."""
    point_out(view, target, dx, level, str(part.position), part.label)


def name_part_aside(
    view: Canvas, target: Point, knee: Point, part: Part, also: Sequence[Point] = ()
) -> None:
    dx, dy = ((knee[axis] - target[axis]) / view.scale for axis in (0, 1))
    marks.leader(view, target, dx, dy, str(part.position), under=part.label, also=also)


def cut_place(assembly: Assembly) -> float:
    """The x of a cross-section: near a third of the length, between the ribs and the loops."""
    form = assembly.form
    places = [left + (right - left) * share for left, right in form.bays for share in (0.3, 0.5)]
    free = [x for x in places if abs(x - assembly.loop.offset) > assembly.loop.reach]
    return min(free or places, key=lambda x: abs(x - 0.3 * form.length))


def cut_across(view: Canvas, x: float, low: float, high: float, name: str) -> None:
    marks.section_mark(view, view.shifted((x, high), 0, 1), "above", "right", name)
    marks.section_mark(view, view.shifted((x, low), 0, -1), "below", "right", name)


def ring_detail(view: Canvas, centre: Point, radius: float, way: Point, name: str) -> None:
    """Rings a place, and leads in the direction `way` to the number of its enlarged detail."""
    view.circle(centre, radius, "thin")
    rim = centre[0] + radius * way[0], centre[1] + radius * way[1]
    marks.leader(view, rim, 3 * way[0], 3 * way[1], name)


def draw_bar(view: Canvas, start: Point, end: Point, diameter: float) -> None:
    """A level or upright bar, in outline where that can be seen."""
    if diameter < 0.9 * view.scale:
        view.line(start, end, pen="wire")
        return
    dx, dy = (0, diameter / 2) if start[1] == end[1] else (diameter / 2, 0)
    view.rectangle((start[0] - dx, start[1] - dy), (end[0] + dx, end[1] + dy), "wire")


def draw_eye(view: Canvas, loop: Loop, at: Point, pen: Pen = "wire") -> None:
    """The part of a loop that stands above the point."""
    x, y = at
    view.arc((x, y + NECK), loop.radius, 0, 180, pen)
    for side in (x - loop.radius, x + loop.radius):
        view.line((side, y), (side, y + NECK), pen=pen)


def draw_loop(view: Canvas, loop: Loop, at: Point, pen: Pen = "wire") -> None:
    draw_eye(view, loop, at, pen)
    low, radius = at[1] - loop.drop, loop.hook_radius
    for way in (-1, 1):
        leg = at[0] + way * loop.radius
        toe = leg + way * loop.foot
        view.line((leg, at[1]), (leg, low), (toe, low), pen=pen)
        view.arc((toe, low + radius), radius, -90 * way, 90 * way, pen)
        view.line((toe, low + 2 * radius), (toe - way * loop.tail, low + 2 * radius), pen=pen)


def draw_bearing(view: Canvas, bearing: Bearing, xs: Sequence[float], pen: Pen = "wire") -> None:
    """From the side, with each plate starting at one of `xs`."""
    for x in xs:
        thickness, start = bearing.plate.thickness, x + bearing.end_step
        view.rectangle((x, 0), (x + bearing.plate.length, thickness), pen, "solid")
        view.rectangle((start, thickness), (start + bearing.upright.length, bearing.top), pen)
