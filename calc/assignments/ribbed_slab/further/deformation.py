"""The ribs' resistance by the deformation method, beside the simplified one."""

import math

from calc.assignments.ribbed_slab.model import Design
from calc.section import Bilinear, ElasticPlastic, Layer, Section, capacity, stack
from calc.text import _, round_significant
from calc.units import KN_M, MM, ONE, PERCENT, PERMILLE
from calc.worksheet import Sheet


def rib_outline(design: Design) -> list[list[float]]:
    """The design T-section, as trapezoids from the top: top width, bottom width and height."""
    tee, h = design.rib.bars.tee, design.slab.h.value
    b_eff, b_w, h_f = tee.b_eff.value, tee.b_w.value, tee.h_f.value
    return [[b_eff, b_eff, h_f], [b_w, b_w, h - h_f]]


def row_depths(design: Design) -> list[float]:
    """Of each row of main bars below the top, from the lowest row."""
    bars, lowest = design.rib.bars, design.slab.h.value - design.slab.rib_a.value
    return [lowest - row * bars.row_pitch for row in range(bars.rows)]


def check_by_deformation(sheet: Sheet, design: Design) -> None:
    bars, concrete = design.rib.bars, design.materials.concrete
    steel = ElasticPlastic.of(bars.steel.row, bars.steel.f_yd.value)
    # A row's own rounded area, as the section calculator takes it, so that both show one figure.
    row_area = round_significant(2 * math.pi * bars.diameter.value**2 / 4)
    layers = tuple(Layer(row_area, depth, steel) for depth in row_depths(design))
    state = capacity(Section(stack(rib_outline(design)), Bilinear.of(concrete.row), layers))

    sheet.heading(_("Strength of the ribs by the deformation method"))
    sheet.say(
        _(
            "Plane sections stay plane, the concrete follows its bilinear diagram and carries no "
            "tension, and the steel is elastic and then plastic. The curvature is raised, with "
            "the forces kept in equilibrium, until a material reaches its ultimate strain."
        ),
        _("Here the steel reaches it first.")
        if state.governed_by == "steel"
        else _("Here the concrete reaches it first."),
    )
    sheet.solved("x", state.top_strain / state.curvature, MM, _("Depth of the neutral axis"))
    sheet.solved("eps_c", 1000 * state.top_strain, PERMILLE, _("Strain at the top of the concrete"))
    strain = -1000 * state.bar_strain(layers[0])
    sheet.solved("eps_s", strain, PERMILLE, _("Strain of the lowest bars"))
    title = _("Resistance by the deformation method")
    M_Rd = sheet.solved("M_Rd", state.moment / 1e6, KN_M, title, symbol="M_Rd,def")
    title = _("Its difference from the simplified method")
    difference = (M_Rd - bars.M_Rd) / bars.M_Rd
    sheet.step("difference", difference, PERCENT, title, computed_in=ONE, symbol="Δ_M")
    sheet.check(
        "moment",
        design.rib.forces.moment,
        M_Rd,
        _("Strength by the deformation method"),
        remedy=_("Take thicker bars, or make the rib deeper."),
        required=design.building.task.follows_code,
    )
