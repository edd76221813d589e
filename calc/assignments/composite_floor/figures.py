"""Dimensioned figures of the floor, the deck, the slab and the beam."""

from calc.assignments.composite_floor.fields.beam import SIZES
from calc.assignments.composite_floor.model import (
    Bars,
    Connection,
    Deck,
    Floor,
    Slab,
    SteelBeam,
    Task,
)
from calc.assignments.composite_floor.outlines import deck_line, i_section
from calc.drawing import Canvas, Drawing, Point, Side, equation, figure, marks
from calc.text import Text, _
from calc.units import MM
from calc.worksheet import Value


def measure(
    view: Canvas, start: Point, end: Point, side: Side, offset: float, value: Value
) -> None:
    """A dimension that shows a value's symbol, and lights up with its field."""
    view.dimension(
        start, end, side, offset, equation(value, with_unit=value.unit != MM), field=value.field
    )


def floor_plan(task: Task) -> Drawing:
    span, length = task.L.to(MM).value, task.L_b.to(MM).value
    view = Canvas.fitted(3 * span, length, box=(105, 52))
    view.rectangle((0, 0), (3 * span, length), "thin", "tint")
    for index in range(1, 12):
        view.line((0, length * index / 12), (3 * span, length * index / 12), pen="grid")
    for index in range(4):
        view.line((index * span, 0), (index * span, length), pen="frame")
    middle = (1.5 * span, length / 2)
    for end in (1.1, 1.9):
        marks.arrow(view, middle, (end * span, length / 2))
    view.chain([(index * span, 0) for index in range(4)], "below", 8, fields=[task.L.field] * 3)
    view.dimension((0, 0), (0, length), "left", 8, field=task.L_b.field)
    marks.leader(view, (2 * span, 0.8 * length), span / view.scale + 5, 4, _("Welded beam"))
    marks.leader(
        view, (1.7 * span, length / 2), 1.3 * span / view.scale + 5, -6, _("Span of the deck")
    )
    return figure(view, _("Plan of the floor"))


def deck_profile(deck: Deck) -> Drawing:
    pitch, h_p = deck.b_s.value, deck.h_p.value
    view = Canvas.fitted(2 * pitch, h_p, box=(115, 35))
    view.line(*deck_line(deck, 2), pen="bar")
    view.line(view.shifted((0, deck.e.value), -2), (2 * pitch, deck.e.value), pen="axis")
    top, bottom = deck.b_t.value / 2, deck.b_b.value / 2
    measure(view, (pitch / 2 - top, h_p), (pitch / 2 + top, h_p), "above", 6, deck.b_t)
    measure(view, (pitch / 2 - bottom, 0), (pitch / 2 + bottom, 0), "below", 8, deck.b_b)
    measure(view, (pitch, h_p), (2 * pitch, h_p), "above", 6, deck.b_s)
    measure(view, (0, 0), (0, h_p), "left", 7, deck.h_p)
    measure(view, (2 * pitch, 0), (2 * pitch, deck.e.value), "right", 8, deck.e)
    marks.leader(view, (1.5 * pitch, 0), 4, -8, equation(deck.t), field=deck.t.field)
    return figure(view, _("Profile of the deck"))


def formwork_scheme(task: Task, props: Value) -> Drawing:
    span, bays = task.L.to(MM).value, int(props.value) + 1
    view = Canvas(span / 115)
    marks.distributed_load(view, view.shifted((0, 0), 0, 0.4), view.shifted((span, 0), 0, 0.4))
    view.text((span / 2, 0), _("Wet concrete and construction load"), dy=11)
    view.line((0, 0), (span, 0), pen="bar")
    marks.support(view, (0, 0), "pin")
    marks.support(view, (span, 0), "roller")
    feet = [view.shifted((span * index / bays, 0), 0, -9) for index in range(bays + 1)]
    for foot in feet[1:-1]:
        marks.arrow(view, foot, view.shifted(foot, 0, 8.6), "outline")
        view.text(foot, _("prop"), dx=2, dy=3, align="left", field=props.field)
    if bays > 1:
        view.chain(feet, "below", 6, [str(round(span / bays))] * bays)
    view.dimension(feet[0], feet[-1], "below", 14 if bays > 1 else 6, field=task.L.field)
    return figure(view, _("The deck during casting"))


def slab_body(view: Canvas, deck: Deck, slab: Slab, ribs: int) -> float:
    """Draws whole ribs of the slab from the origin, and returns their width."""
    line, width, h = deck_line(deck, ribs), ribs * deck.b_s.value, slab.h.value
    view.polygon([*line, (width, h), (0, h)], "thin", "tint")
    view.line((0, h), (width, h))
    view.line(*line, pen="bar")
    return width


def slab_section(floor: Floor, mesh: Bars) -> Drawing:
    deck, slab, cover = floor.materials.deck, floor.slab, floor.materials.cover
    h, h_p, size = slab.h.value, deck.h_p.value, mesh.diameter.value
    view = Canvas.fitted(2 * deck.b_s.value, h, box=(105, 50))
    width = slab_body(view, deck, slab, 2)
    level = h - cover.value - size / 2
    view.rectangle((0, level - 1.5 * size), (width, level - 0.5 * size), "thin", "shade")
    count = int(width // mesh.spacing.value) or 1
    first = (width - (count - 1) * mesh.spacing.value) / 2
    for index in range(count):
        view.dot((first + index * mesh.spacing.value, level), size)
    view.chain([(0, 0), (0, h_p), (0, h)], "left", 7, fields=[deck.h_p.field])
    measure(view, (0, 0), (0, h), "left", 15, slab.h)
    measure(view, (width, h - cover.value), (width, h), "right", 8, cover)
    measure(view, (width / 4, 0), (3 * width / 4, 0), "below", 8, deck.b_s)
    label = _("Mesh Ø{size}, {spacing} × {spacing}", size=size, spacing=mesh.spacing.value)
    marks.leader(
        view, (first, level), 6, (h - level) / view.scale + 4, label, field=mesh.diameter.field
    )
    return figure(view, _("Section of the slab across its ribs"))


def load_spread(task: Task, deck: Deck, slab: Slab, b_m: Value) -> Drawing:
    h, h_p, top = slab.h.value, deck.h_p.value, slab.h.value + task.h_f.value
    ribs = max(3, int(b_m.value // deck.b_s.value) + 1)
    view = Canvas.fitted(ribs * deck.b_s.value, top, box=(115, 45))
    width = slab_body(view, deck, slab, ribs)
    if task.h_f.value:
        view.rectangle((0, h), (width, top), "thin", "dots")
    patch = [((width + side * task.b_p.value) / 2, top) for side in (-1, 1)]
    spread = [((width + side * b_m.value) / 2, h_p) for side in (-1, 1)]
    view.line(patch[0], *spread, patch[1], pen="accent")
    view.rectangle(patch[0], view.shifted(patch[1], 0, 1.5), "none", "solid")
    tail = view.shifted((width / 2, top), 0, 10)
    marks.arrow(view, tail, view.shifted(tail, 0, -8.5), "outline")
    view.text(tail, Text.of("$Q$"), dx=3, dy=-2)
    measure(view, patch[0], patch[1], "above", 13, task.b_p)
    measure(view, spread[0], spread[1], "below", h_p / view.scale + 8, b_m)
    view.chain([(0, 0), (0, h_p), (0, h), (0, top)], "left", 7)
    return figure(view, _("Spread of the point load"))


def beam_section(floor: Floor, steel: SteelBeam, b_eff: Value, n_r: Value) -> Drawing:
    stud, h, h_p = floor.materials.stud, floor.slab.h.value, floor.materials.deck.h_p.value
    h_a, b_f, t_f = steel.h_a.value, steel.b_f.value, steel.t_f.value
    view = Canvas.fitted(2 * b_f, h_a + h, box=(90, 75))
    half = 48 * view.scale
    view.rectangle((-half, 0), (half, h), "none", "tint")
    view.line((-half, h), (half, h))
    view.line((-half, h_p), (half, h_p), pen="hidden")
    view.line((-half, 0), (half, 0), pen="wire")
    for x in (-half, half):
        marks.break_line(view, (x, 0), (x, h))
    view.polygon(i_section(steel), "outline", "shade")
    gap = max(4 * stud.d.value, 2 * stud.a.value if stud.a else 0)
    places = (-gap / 2, gap / 2) if n_r > 1 else (0,)
    for x in places:
        _stud(view, x, stud.d.value, stud.h_sc.value)
    measure(view, (-half, h), (half, h), "above", 12, b_eff)
    view.chain(
        [(-half, -h_a), (-half, 0), (-half, h)], "left", 8, fields=[SIZES.key, floor.slab.h.field]
    )
    view.chain([(half, 0), (half, h_p), (half, h)], "right", 9)
    view.dimension((-b_f / 2, -h_a), (b_f / 2, -h_a), "below", 8, field=SIZES.key)
    marks.leader(view, (steel.t_w.value / 2, -h_a / 2), 10, 3, equation(steel.t_w), field=SIZES.key)
    marks.leader(view, (b_f / 2, t_f - h_a), 5, 4, equation(steel.t_f), field=SIZES.key)
    label = Text.of("Ø{d} × {h_sc}", d=stud.d.value, h_sc=stud.h_sc.value)
    lift = max(h - stud.h_sc.value, 0) / view.scale + 2.5
    marks.leader(view, (places[-1], stud.h_sc.value), 6, lift, label, field=stud.h_sc.field)
    return figure(view, _("Section of the composite beam"))


def stud_layout(floor: Floor, steel: SteelBeam, connection: Connection) -> Drawing:
    deck, stud, h = floor.materials.deck, floor.materials.stud, floor.slab.h.value
    half, h_a, s = floor.task.L_b.to(MM).value / 2, steel.h_a.value, connection.s.value
    view = Canvas.fitted(half, h_a + h, box=(130, 45))
    line = deck_line(deck, int(half // deck.b_s.value))
    view.polygon([*line, (half, deck.h_p.value), (half, h), (0, h)], "thin", "tint")
    view.line((half, 0), (0, 0), (0, -h_a), (half, -h_a))
    for y in (-steel.t_f.value, steel.t_f.value - h_a):
        view.line((0, y), (half, y), pen="thin")
    rows = int(connection.n.value / connection.n_r.value)
    places = [deck.b_s.value / 2 + index * s for index in range(rows)]
    for x in places:
        _stud(view, x, stud.d.value, stud.h_sc.value)
    marks.support(view, (0, -h_a), "pin")
    view.line(view.shifted((half, -h_a), 0, -4), view.shifted((half, h), 0, 4), pen="axis")
    text = Text.of("{count} × {s} = {length}", count=rows - 1, s=s, length=round((rows - 1) * s))
    view.dimension((places[0], h), (places[-1], h), "above", 6, text)
    view.dimension(
        view.shifted((0, -h_a), 0, -6),
        (half, -h_a),
        "below",
        7,
        Text.of("$L_b$/2 = {half}", half=round(half)),
        field=floor.task.L_b.field,
    )
    return figure(view, _("Studs on half of the beam"))


def _stud(view: Canvas, x: float, d: float, height: float) -> None:
    view.rectangle((x - d / 2, 0), (x + d / 2, height), "thin", "solid")
    view.rectangle((x - 0.85 * d, height - d / 2), (x + 0.85 * d, height), "thin", "solid")
