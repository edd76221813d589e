"""The slab's plan and sections."""

from calc.assignments.ribbed_slab.figures import parts
from calc.assignments.ribbed_slab.figures.parts import measure
from calc.assignments.ribbed_slab.model import Slab
from calc.assignments.ribbed_slab.products.formwork import Formwork
from calc.drawing import Canvas, Drawing, beside, equation, figure, marks, stacked
from calc.text import Text, _


def slab_plan(slab: Slab) -> Drawing:
    """The shaded area is what loads one cross rib."""
    form = Formwork.of(slab)
    view = Canvas.fitted(form.length, form.width, box=(100, 60))
    half = form.width / 2
    if form.panels > 1:
        x, reach = form.grid[form.panels // 2], (form.top_width - form.rib_top) / 2
        ramp = min(form.pitch / 2, reach)
        side = [(0, -reach), (ramp, ramp - reach), (ramp, reach - ramp), (0, reach)]
        area = [(x + u, y) for u, y in side] + [(x - u, y) for u, y in reversed(side)]
        view.polygon(area, "thin", "accent")
        marks.leader(view, (x + ramp / 3, 0), -5, half / view.scale + 4, _("Load on a cross rib"))
    parts.draw_plan(view, form)
    cut = sum(form.bays[-1]) / 2
    marks.section_mark(view, view.shifted((cut, half), 0, 1), "above", "right", "2")
    marks.section_mark(view, view.shifted((cut, -half), 0, -1), "below", "right", "2")
    marks.section_mark(view, view.shifted((0, 0), -1), "left", "above", "1")
    marks.section_mark(view, view.shifted((form.length, 0), 1), "right", "above", "1")
    if form.panels > 1:
        runs = parts.panel_runs(form)
        parts.run_chain(view, (0, -half), runs, "below", 15, [slab.cross_ribs.field])
    below = 23 if form.panels > 1 else 15
    measure(view, (0, -half), (form.length, -half), "below", below, slab.l_k)
    measure(view, (form.length, -half), (form.length, half), "right", 17, slab.b_k)
    return figure(view, _("Plan of the slab"))


def slab_sections(slab: Slab) -> Drawing:
    form = Formwork.of(slab)
    lower = beside(_end_of_slab(slab, form), _rib(slab, form), gap=5, align="start")
    return figure(stacked(_across(slab, form), lower), _("Sections of the slab"))


def _across(slab: Slab, form: Formwork) -> Canvas:
    view = Canvas.fitted(form.width, form.height, box=(105, 40))
    parts.draw_cross_section(view, form, "hatch")
    half, top = form.width / 2, form.top_width / 2
    view.dimension((-top, form.height), (top, form.height), "above", 5, field=slab.b_top.field)
    b_k, b_n = (equation(value, with_unit=False) for value in (slab.b_k, slab.b_n))
    width = Text.of("{b_k} ({b_n})", b_k=b_k, b_n=b_n)
    view.dimension((-half, 0), (half, 0), "below", 8, width, field=slab.b_n.field)
    measure(view, (half, 0), (top, form.height), "right", 8, slab.h)
    marks.heading(view, "2–2")
    return view


def _end_of_slab(slab: Slab, form: Formwork) -> Canvas:
    """The end rib, which is as the cross ribs are."""
    left, right = form.bays[0]
    until = min(left + form.height * 0.6, (left + right) / 2)
    view = Canvas.fitted(until, form.height, box=(34, 36))
    parts.draw_long_section(view, form, "hatch", until)
    low, high = form.cross_soffit, form.height
    view.dimension((0, low), (0, high), "left", 6, field=slab.cross_rib_height.field)
    view.dimension(
        (0, low), (left, low), "below", low / view.scale + 8, field=slab.cross_rib_width.field
    )
    bar = (left / 2, low + slab.cross_rib_a.value)
    view.dot(bar, 12)
    view.dimension((left, low), bar, "right", 8, field=slab.cross_rib_a.field)
    marks.heading(view, _("1–1, at the end"))
    return view


def _rib(slab: Slab, form: Formwork) -> Canvas:
    overhang = 0.3 * form.height
    view = Canvas.fitted(form.rib_top + overhang, form.height, box=(30, 36))
    parts.draw_rib(view, form, overhang, "hatch")
    (inner, outer), (haunch, edge) = form.rib_faces(0), form.rib_faces(form.underside)
    view.dimension((inner, 0), (outer, 0), "below", 8, field=slab.rib_bottom.field)
    corners = (haunch, form.underside), (edge, form.height)
    view.dimension(*corners, "above", 5, field=slab.rib_top.field)
    gap = 8 + (outer - edge) / view.scale
    measure(view, (edge, form.underside), (edge, form.height), "right", gap + 6, slab.h_f)
    bar = ((inner + outer) / 2, slab.rib_a.value)
    view.dot(bar, 20)
    measure(view, (outer, 0), bar, "right", 8, slab.rib_a)
    marks.heading(view, _("Longitudinal rib"))
    return view
