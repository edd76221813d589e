"""The beam's capacity by the deformation method, as a check on the plastic one."""

from calc.assignments.composite_floor.beam import Beam
from calc.assignments.composite_floor.fields import beam as fields
from calc.assignments.composite_floor.model import Floor
from calc.assignments.composite_floor.sources import STANDARD, standard
from calc.drawing.plot import plot
from calc.norms import Norms
from calc.section import (
    ElasticPlastic,
    Plate,
    Polynomial,
    Section,
    capacity,
    moment_curvature,
    stack,
)
from calc.text import _
from calc.units import KN_M, MM, ONE, PER_M, PERMILLE
from calc.worksheet import Axis, Chart, Series, Sheet, Value

_CRITERIA = {
    "concrete": _("The capacity is reached when the top of the slab comes to its ultimate strain."),
    "steel": _("The capacity is reached when the bottom flange comes to its ultimate strain."),
    "peak": _(
        "The capacity is the peak of the curve: the concrete softens before any strain comes to "
        "its limit."
    ),
}


def check_by_deformation(sheet: Sheet, norms: Norms, floor: Floor, beam: Beam) -> None:
    sheet = sheet.chapter("deformation", _("The beam by the deformation method"))
    eps_au = sheet.take("eps_au", fields.EPS_AU)
    sheet.say(
        _(
            "The deformation method {source} checks the plastic one. Sections stay plane, and the "
            "slab does not slip on the beam. The concrete follows the polynomial diagram and "
            "takes no tension; the steel is elastic and then plastic up to {eps_au:eq}. The ribs, "
            "the deck, the mesh and the strains from erection are left out.",
            source=sheet.cite(STANDARD, "4.3"),
            eps_au=eps_au,
        )
    )
    section = _section(norms, floor, beam, eps_au)
    limit = capacity(section)
    sheet.say(
        _(
            "For each curvature, the neutral axis is found from the balance of forces, and then "
            "the moment."
        ),
        _CRITERIA[limit.governed_by],
    )
    sheet.solved(
        "eps_c",
        limit.top_strain * 1e3,
        PERMILLE,
        _("Strain at the top of the slab"),
        symbol="ε_c(1)",
    )
    sheet.solved(
        "eps_a",
        -limit.strain(section.height) * 1e3,
        PERMILLE,
        _("Tensile strain at the bottom of the beam"),
        symbol="ε_a(2)",
    )
    sheet.solved(
        "x", limit.top_strain / limit.curvature, MM, _("Depth of the neutral axis"), symbol="x_1"
    )
    M_Rd = sheet.solved(
        "M_Rd",
        limit.moment / 1e6,
        KN_M,
        _("Capacity by the deformation method"),
        symbol="M_Rd,def",
        clause=standard("4.3.8"),
    )

    def chart() -> Chart:
        curve = tuple(
            (each.curvature * 1e3, each.moment / 1e6) for each in moment_curvature(section)
        )
        plastic = tuple((kappa, beam.full.moment.value) for kappa in (0, curve[-1][0]))
        series = (
            Series(_("Deformation method"), curve),
            Series(_("Plastic moment"), plastic, "limit"),
            Series(M_Rd.title, ((limit.curvature * 1e3, M_Rd.value),), "marked"),
        )
        return Chart(
            _("Moment and curvature of the beam"),
            Axis(_("Curvature"), PER_M),
            Axis(_("Bending moment"), KN_M),
            series,
        )

    sheet.chart("curve", chart)
    sheet.figure(
        "diagram",
        _("Moment and curvature of the beam"),
        lambda: plot(chart(), (120, 55)),
        intro=_("Figure {number} shows the whole curve."),
    )
    sheet.step(
        "ratio",
        M_Rd / beam.full.moment,
        ONE,
        _("Ratio of the two methods’ results"),
        symbol="k_def",
    )
    sheet.say(
        _(
            "Both results are for a full connection. The standard bases the design on the plastic "
            "method {source}, so this check only informs.",
            source=sheet.cite(STANDARD, "4.2.1"),
        )
    )
    sheet.check(
        "bending",
        beam.forces.moment,
        M_Rd,
        _("Bending of the beam by the deformation method"),
        remedy=_("Take a deeper beam, a thicker slab or stronger concrete."),
        required=False,
    )


def _section(norms: Norms, floor: Floor, beam: Beam, eps_au: Value) -> Section:
    steel, materials, b_eff = beam.erection.steel, floor.materials, beam.section.b_eff.value
    diagram = ElasticPlastic(materials.f_yd.value, materials.E_a.value, eps_au.value / 1e3)
    top, b_f, t_f = floor.slab.h.value, steel.b_f.value, steel.t_f.value
    bottom = top + steel.h_a.value
    plates = (
        Plate(top, top + t_f, b_f, diagram),
        Plate(top + t_f, bottom - t_f, steel.t_w.value, diagram),
        Plate(bottom - t_f, bottom, b_f, diagram),
    )
    flange = stack([(b_eff, b_eff, floor.slab.h_c.value)])
    return Section(flange, Polynomial.of(materials.concrete.row, norms), plates=plates)
