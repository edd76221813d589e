"""Sections beside their plastic stresses. Compression is drawn to the right."""

from calc.assignments.composite_floor.figures import measure, slab_body
from calc.assignments.composite_floor.model import Deck, Plastic, Sagging, Slab, SteelBeam
from calc.assignments.composite_floor.outlines import i_section
from calc.drawing import Canvas, Drawing, equation, figure, marks
from calc.text import Text, _
from calc.worksheet import Value

_BLOCK = 14
_GAP = 42
_CONCRETE = Text.bilingual("0.85$f_cd$", "0,85$f_cd$")


def slab_stresses(deck: Deck, slab: Slab, sagging: Sagging) -> Drawing:
    h, e, x_pl = slab.h.value, deck.e.value, sagging.x_pl.value
    view = Canvas.fitted(deck.b_s.value, h, box=(55, 45))
    width = slab_body(view, deck, slab, 1)
    view.line((0, e), (width, e), pen="axis")
    measure(view, (0, e), (0, h), "left", 7, slab.d_p)
    measure(view, (0, 0), (0, h), "left", 15, slab.h)
    zero = width + _GAP * view.scale
    view.line((zero, 0), (zero, h))
    _block(view, zero, h - x_pl, h, 0.7)
    view.text((zero, h), _CONCRETE, dx=5, dy=3.5)
    _force(view, zero, h - x_pl / 2, equation(sagging.N_cf), pushes=True)
    _block_depth(view, zero, h, sagging.x_pl)
    if sagging.N_cf < sagging.N_p:
        # The deck's own stresses depend on its shape, so only their resultants are shown.
        arm = deck.e_p.value - (deck.e_p.value - e) * sagging.N_cf.value / sagging.N_p.value
        _force(view, zero, arm, Text.of("$N_cf$; $M_pr$"), pushes=False)
    else:
        _block(view, zero, 0, deck.h_p.value, -1)
        view.text((zero, 0), Text.of("$f_yp,d$"), dx=-_BLOCK / 2, dy=-3.5)
        _force(view, zero, e, equation(sagging.N_p), pushes=False)
    return figure(view, _("Plastic stresses in the slab"))


def beam_stresses(slab: Slab, steel: SteelBeam, state: Plastic) -> Drawing:
    h, h_a, x_c = slab.h.value, steel.h_a.value, state.x_c.value
    x_a = state.x_a.value if state.x_a else 0
    view = Canvas.fitted(steel.b_f.value, h + h_a, box=(40, 65))
    half = 24 * view.scale
    view.rectangle((-half, 0), (half, h), "thin")
    view.rectangle((-half, h - slab.h_c.value), (half, h), "thin", "tint")
    view.polygon(i_section(steel), "outline", "shade")
    view.chain([(-half, -h_a), (-half, 0), (-half, h)], "left", 7)
    zero = half + _GAP * view.scale
    view.line((zero, -h_a), (zero, h))
    _block(view, zero, h - x_c, h, 0.7)
    view.text((zero, h), _CONCRETE, dx=7, dy=3.5)
    _force(view, zero, h - x_c / 2, equation(state.N_c), pushes=True)
    _block_depth(view, zero, h, state.x_c)
    _block(view, zero, -h_a, -x_a, -1)
    view.text((zero, -h_a), Text.of("$f_yd$"), dx=-_BLOCK / 2, dy=-3.5)
    if state.x_a:
        _block(view, zero, -x_a, 0, 1)
        view.text_near(view.shifted((zero, -x_a), _BLOCK), equation(state.x_a), "right")
    else:
        _force(view, zero, -h_a / 2, Text.of("$N_a$"), pushes=False)
    axis = -x_a if state.x_a else h - x_c
    view.line((-half, axis), view.shifted((half, axis), 4), pen="axis")
    return figure(view, _("Plastic stresses in the beam with a full connection"))


def _block(view: Canvas, zero: float, bottom: float, top: float, stress: float) -> None:
    corner = view.shifted((zero, top), stress * _BLOCK)
    view.rectangle((zero, bottom), corner, "accent", "accent")


def _block_depth(view: Canvas, zero: float, top: float, depth: Value) -> None:
    """The block is too shallow for text along its dimension line, so the text stands beside it."""
    view.dimension((zero, top - depth.value), (zero, top), "left", 4, "")
    view.text((zero, top - depth.value / 2), equation(depth), dx=-6.5, align="right")


def _force(view: Canvas, zero: float, level: float, label: Text, *, pushes: bool) -> None:
    near, far = (view.shifted((zero, level), dx) for dx in (_BLOCK * 0.7 if pushes else 0, 24))
    marks.arrow(view, *((far, near) if pushes else (near, far)), "outline")
    view.text(far, label, dx=2, align="left")
