"""A cross rib: simply supported between the longitudinal ribs."""

from calc.assignments.ribbed_slab import figures
from calc.assignments.ribbed_slab.bars import Beam, reinforce
from calc.assignments.ribbed_slab.charts import chart_rib
from calc.assignments.ribbed_slab.choices import sizes_made
from calc.assignments.ribbed_slab.flange import NEARLY_SQUARE
from calc.assignments.ribbed_slab.model import Loads, Materials, Rib, Slab
from calc.assignments.ribbed_slab.rib_fields import CROSS_BARS, CROSS_STIRRUPS
from calc.assignments.ribbed_slab.spans import take_span
from calc.assignments.ribbed_slab.stirrups import design_stirrups
from calc.assignments.ribbed_slab.truss import Web
from calc.norms import Norms, Steel
from calc.rules.bending import effective_width
from calc.rules.statics import SpanForces, trapezoidal_span, triangular_span
from calc.text import _
from calc.units import KN_PER_M, MM, M
from calc.worksheet import NumberField, Sheet, Value

SPAN = NumberField(
    key="cross_rib_span_m",
    label=_("Design span of the cross rib"),
    symbol="l_0",
    unit=M,
    low=0.3,
    high=3.2,
    help=_("Between the axes of the longitudinal ribs. You may round it up."),
)
_THICKEST_WIRE = 5


def design_cross_rib(
    sheet: Sheet, slab: Slab, loads: Loads, materials: Materials, norms: Norms, follows_code: bool
) -> Rib:
    is_end = slab.cross_ribs.value == 0
    name = _("End rib") if is_end else _("Cross rib")
    title = _("Design of the end rib") if is_end else _("Design of the cross rib")
    sheet = sheet.chapter("cross_rib", title).about(name)
    sheet.heading(_("Loads and forces"))
    sheet.say(
        _(
            "The rib's slight fixity in the longitudinal ribs is neglected, so it is a simply "
            "supported beam between their axes. Its own weight is already in the slab's."
        )
    )
    l0 = take_span(sheet, slab.b_top.to(M) - slab.rib_top.to(M), SPAN)
    forces, true_forces = _forces(sheet, slab, loads.total, l0)

    sheet.heading(_("Strength of the normal section"))
    b_w = sheet.step("b_w", slab.cross_rib_width, MM, _("Width of the web"), shown=False)
    if is_end:
        sheet.say(_("The rib has the flange on one side only, and is taken as a rectangle."))
        b_eff = sheet.step("b_eff", b_w, MM, _("Effective width of the flange"))
    else:
        sheet.say(_("With the flange, the rib is a T-section whose web is {b_w:eq}.", b_w=b_w))
        b_eff = effective_width(sheet, slab.cross_rib_pitch, b_w, l0)
    beam = Beam(
        name=name,
        ribs=1,
        b_eff=b_eff,
        b_w=b_w,
        h=slab.cross_rib_height,
        h_f=slab.h_f,
        a=slab.cross_rib_a,
        M_Ed=forces.moment,
        materials=materials,
        follows_code=follows_code,
        M_also=None if true_forces is forces else true_forces.moment,
    )
    bars = reinforce(sheet, beam, CROSS_BARS, norms)
    sheet.figure(
        "section",
        _("Design section of the end rib") if is_end else _("Design section of the cross rib"),
        lambda: figures.cross_rib_section(slab, bars),
        intro=_("The section with its bars is shown in figure {number}."),
    )

    sheet.heading(_("Strength of the inclined sections"))
    web = Web(name, true_forces, bars, materials.concrete)
    steels = _stirrup_steels(materials, norms)
    stirrups = design_stirrups(sheet.scope("cross_shear"), web, CROSS_STIRRUPS, steels, norms)
    if not is_end:
        sheet.say(_("The end ribs carry half of this load, and are reinforced in the same way."))
    rib = Rib(forces, bars, stirrups)
    chart_rib(sheet, name, rib, true_forces)
    return rib


def _forces(sheet: Sheet, slab: Slab, p: Value, l0: Value) -> tuple[SpanForces, SpanForces]:
    """The forces that the steel is found for, and those of the true load where it is heavier."""
    s, peak = slab.cross_rib_pitch.to(M), _("Peak of the load")
    is_square = max(s.value, l0.value) <= NEARLY_SQUARE * min(s.value, l0.value)
    if slab.cross_ribs.value == 0:
        sheet.say(_("The flange beside the rib brings it a triangular load."))
        forces = triangular_span(sheet, sheet.step("q", p * l0 / 2, KN_PER_M, peak), l0)
    elif is_square:
        sheet.say(
            _("The panels on its two sides are nearly square, and bring it a triangular load.")
        )
        forces = triangular_span(sheet, sheet.step("q", p * s, KN_PER_M, peak), l0)
    elif s < l0:
        sheet.say(_("The panels on its two sides are narrow, and bring it a trapezoidal load."))
        forces = trapezoidal_span(sheet, sheet.step("q", p * s, KN_PER_M, peak), l0, s)
    else:
        sheet.say(_("The panels on its two sides are long, and bring it a triangular load."))
        forces = triangular_span(sheet, sheet.step("q", p * l0, KN_PER_M, peak), l0)
    sheet.figure(
        "scheme",
        _("Scheme of the rib, with the diagrams of $M$ and $V$"),
        lambda: figures.span_scheme(forces),
        intro=_("The scheme and its diagrams are shown in figure {number}."),
    )
    if forces.shape == "trapezoid" or s >= l0:
        return forces, forces
    sheet.say(
        _(
            "The pitch of the ribs is less than their span, so the exact load is a trapezoid with "
            "the same peak. The chosen bar and the stirrups are checked for it."
        )
    )
    return forces, trapezoidal_span(sheet, forces.q, l0, s, "_tr")


def _stirrup_steels(materials: Materials, norms: Norms) -> dict[float, Steel]:
    """The mesh's wire, then the thicker bars of the longitudinal ribs' stirrups."""
    field = CROSS_STIRRUPS.diameter
    return {
        size: norms.steel(steel, size)
        for steel, is_wire in ((materials.mesh_steel, True), (materials.stirrup_steel, False))
        for size in sizes_made(field, steel, norms)
        if (size <= _THICKEST_WIRE) == is_wire
    }
