"""The two longitudinal ribs, as one simply supported T-beam."""

from calc.assignments.ribbed_slab import figures
from calc.assignments.ribbed_slab.bars import Beam, reinforce
from calc.assignments.ribbed_slab.charts import chart_rib
from calc.assignments.ribbed_slab.choices import sizes_made
from calc.assignments.ribbed_slab.model import Building, Loads, Materials, Rib, Slab
from calc.assignments.ribbed_slab.rib_fields import RIB_BARS, RIB_STIRRUPS
from calc.assignments.ribbed_slab.spans import take_span
from calc.assignments.ribbed_slab.stirrups import design_stirrups
from calc.assignments.ribbed_slab.truss import Web
from calc.norms import Norms
from calc.rules.bending import effective_width
from calc.rules.statics import SpanForces, uniform_span
from calc.text import _
from calc.units import KN_PER_M, MM, M
from calc.worksheet import NumberField, Sheet

SPAN = NumberField(
    key="rib_span_m",
    label=_("Design span of the longitudinal rib"),
    symbol="l_0",
    unit=M,
    low=2.5,
    high=12,
    help=_("The column step less half the girder's width. You may round it up."),
)
NAME = _("Longitudinal rib")


def design_rib(
    sheet: Sheet, building: Building, slab: Slab, loads: Loads, materials: Materials, norms: Norms
) -> Rib:
    sheet = sheet.chapter("rib", _("Design of the longitudinal ribs")).about(NAME)
    follows_code = building.task.follows_code
    sheet.heading(_("Loads and forces"))
    forces = _forces(sheet, building, slab, loads)

    sheet.heading(_("Strength of the normal section"))
    sheet.say(
        _(
            "The two ribs and the flange work together as a T-section, whose web is as wide as "
            "both ribs at the bottom."
        )
    )
    b_w = sheet.step("b_w", 2 * slab.rib_bottom, MM, _("Width of the web"))
    b_eff = effective_width(sheet, slab.b_n, b_w, forces.l0, slab.b_top if follows_code else None)
    beam = Beam(
        NAME, 2, b_eff, b_w, slab.h, slab.h_f, slab.rib_a, forces.moment, materials, follows_code
    )
    bars = reinforce(sheet, beam, RIB_BARS, norms)
    sheet.figure(
        "section",
        _("Design section of the longitudinal ribs"),
        lambda: figures.rib_section(slab, bars),
        intro=_("The section with its bars is shown in figure {number}."),
    )

    sheet.heading(_("Strength of the inclined sections"))
    steel = materials.stirrup_steel
    steels = {
        size: norms.steel(steel, size) for size in sizes_made(RIB_STIRRUPS.diameter, steel, norms)
    }
    web = Web(NAME, forces, bars, materials.concrete)
    stirrups = design_stirrups(sheet.scope("shear"), web, RIB_STIRRUPS, steels, norms)
    rib = Rib(forces, bars, stirrups)
    sheet.figure(
        "stirrups",
        _("Stirrups of a longitudinal rib"),
        lambda: figures.stirrup_zones(slab, rib),
        intro=_("The stirrups are placed as in figure {number}."),
    )
    chart_rib(sheet, NAME, rib, forces)
    return rib


def _forces(sheet: Sheet, building: Building, slab: Slab, loads: Loads) -> SpanForces:
    sheet.say(
        _(
            "The slab rests freely on top of the girders, so its ribs form a simply supported "
            "beam. It spans between the middles of its bearings, and carries a strip of floor as "
            "wide as the slab."
        )
    )
    span = building.task.column_step - building.girder_width.to(M) / 2
    l0 = take_span(sheet, span, SPAN)
    q = sheet.step("q", loads.total * slab.b_n.to(M), KN_PER_M, _("Design load on the ribs"))
    forces = uniform_span(sheet, q, l0)
    sheet.figure(
        "scheme",
        _("Scheme of the longitudinal ribs, with the diagrams of $M$ and $V$"),
        lambda: figures.span_scheme(forces),
        intro=_("The scheme and its diagrams are shown in figure {number}."),
    )
    return forces
