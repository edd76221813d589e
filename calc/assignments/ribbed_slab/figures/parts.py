"""Outlines and dimensions that the note's figures and the drawing sheet share."""

from collections.abc import Sequence
from itertools import accumulate

from calc.assignments.ribbed_slab.products.formwork import Formwork
from calc.assignments.ribbed_slab.products.spacing import Run
from calc.drawing import Canvas, Fill, Point, Side, equation, marks
from calc.text import Text
from calc.worksheet import Value


def slab_mark(number: int) -> Text:
    return Text.bilingual(f"P-{number}", f"П-{number}")


def measure(
    view: Canvas, start: Point, end: Point, side: Side, offset: float, value: Value
) -> None:
    """A dimension that names its value, and that the wizard ties to the value's field."""
    view.dimension(start, end, side, offset, equation(value, with_unit=False), field=value.field)


def run_chain(
    view: Canvas,
    start: Point,
    runs: Sequence[Run],
    side: Side,
    offset: float,
    fields: Sequence[str] = (),
    *,
    may_shorten: bool = False,
) -> None:
    """A chain like 20, 10×150=1500, 20 from a point, upwards or to the right."""
    x, y = start
    steps = accumulate((run.length for run in runs), initial=0.0)
    points = [(x, y + step) if side in ("left", "right") else (x + step, y) for step in steps]
    texts = [
        run.short_label
        if may_shorten and view.width_of(run.label) + 1 > run.length / view.scale
        else run.label
        for run in runs
    ]
    view.chain(points, side, offset, texts, fields=fields)


def panel_runs(form: Formwork) -> list[Run]:
    last = form.length - (form.panels - 1) * form.pitch
    if form.panels == 1 or last == form.pitch:
        return [Run(form.panels, last)]
    return [Run(form.panels - 1, form.pitch), Run(1, last)]


def draw_plan(view: Canvas, form: Formwork) -> None:
    """From above, with the ribs hidden under the flange."""
    half, top = form.width / 2, form.top_width / 2
    view.rectangle((0, -half), (form.length, half))
    if half - top > 0.5 * view.scale:
        for y in (-top, top):
            view.line((0, y), (form.length, y), pen="thin")
    haunch = form.rib_faces(form.underside)[0]
    for left, right in form.bays:
        view.rectangle((left, -haunch), (right, haunch), "hidden")


def draw_cross_section(view: Canvas, form: Formwork, fill: Fill) -> None:
    """With the cross rib that is seen beyond the cut."""
    view.polygon(form.cross_section(), fill=fill)
    reach = form.rib_faces(form.cross_soffit)[0]
    view.line((-reach, form.cross_soffit), (reach, form.cross_soffit), pen="thin")


def draw_long_section(view: Canvas, form: Formwork, fill: Fill, until: float | None = None) -> None:
    """With the longitudinal rib that is seen beyond the cut."""
    outline = form.long_section(until)
    if until is None:
        view.polygon(outline, fill=fill)
        end, low = form.length, form.cross_soffit
        view.line((0, low), (0, 0), (end, 0), (end, low), pen="thin")
        return
    view.polygon(outline, "none", fill)
    view.line(outline[-1], *outline[:-1])
    view.line((0, form.cross_soffit), (0, 0), (until, 0), pen="thin")
    marks.break_line(view, (until, 0), (until, form.height))


def draw_rib(view: Canvas, form: Formwork, overhang: float, fill: Fill) -> None:
    """A longitudinal rib with a stub of the flange."""
    outline = form.rib_outline()
    cut = outline[0][0] - overhang
    outline = [(cut, form.underside), *outline, (cut, form.height)]
    view.polygon(outline, "none", fill)
    view.line(*outline)
    marks.break_line(view, outline[0], outline[-1])
