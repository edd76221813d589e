"""The wizard's four steps."""

from typing import Any

from calc.assignments.assignment import Group, Page
from calc.assignments.ribbed_slab import (
    cross_rib,
    detailing,
    flange,
    further,
    geometry,
    layout,
    loads,
    materials,
    rib,
    task,
)
from calc.assignments.ribbed_slab.rib_fields import (
    CROSS_BARS,
    CROSS_STIRRUPS,
    RIB_BARS,
    RIB_STIRRUPS,
)
from calc.text import Text, _
from calc.worksheet import Field


def _group(title: Text, *fields: Field[Any] | None, folded: bool = False) -> Group:
    return Group(title, tuple(field for field in fields if field), folded)


_LAYOUT = (
    _group(_("The task"), *task.VARIANT_FIELDS, task.PROFILE),
    _group(_("Slabs"), layout.SLABS_PER_SPAN, layout.SLAB_WIDTH),
    _group(_("Frame"), layout.BAYS, layout.GIRDER_HEIGHT, layout.GIRDER_WIDTH, layout.COLUMN),
)
_GEOMETRY = (
    _group(
        _("Flange and longitudinal ribs"),
        geometry.HEIGHT,
        geometry.FLANGE,
        geometry.RIB_BOTTOM,
        geometry.RIB_TOP,
    ),
    _group(_("Cross ribs"), geometry.CROSS_RIBS, geometry.CROSS_HEIGHT, geometry.CROSS_WIDTH),
    _group(_("Place of the bars"), geometry.RIB_A, geometry.CROSS_A, geometry.FLANGE_A),
    _group(_("Design spans"), rib.SPAN, cross_rib.SPAN, folded=True),
)
_MATERIALS = (
    _group(
        _("Concrete and steel"),
        materials.CONCRETE,
        materials.MAIN_STEEL,
        materials.STIRRUP_STEEL,
        materials.MESH_STEEL,
    ),
    _group(_("Floor finishes"), loads.LAYERS),
    _group(
        _("Load factors and the slab's weight"),
        loads.GAMMA_N,
        loads.LIVE_FACTOR,
        loads.OWN_FACTOR,
        loads.OWN_THICKNESS,
        loads.OWN_DENSITY,
        folded=True,
    ),
    _group(
        _("Design strengths"),
        RIB_BARS.f_yd,
        RIB_STIRRUPS.f_ywd,
        CROSS_BARS.f_yd,
        CROSS_STIRRUPS.f_ywd,
        flange.F_YD,
        materials.F_CTD,
        folded=True,
    ),
    _group(_("Conditions for the further checks"), *further.FIELDS, folded=True),
)
_RESULTS = (
    _group(
        _("Your own bars: longitudinal ribs"),
        RIB_BARS.diameter,
        RIB_BARS.rows,
        RIB_STIRRUPS.diameter,
        RIB_STIRRUPS.spacing,
        RIB_STIRRUPS.middle_spacing,
        RIB_STIRRUPS.cot_theta,
        folded=True,
    ),
    _group(
        _("Your own bars: flange and cross ribs"),
        flange.DIAMETER,
        flange.SPACING,
        CROSS_BARS.diameter,
        CROSS_STIRRUPS.diameter,
        CROSS_STIRRUPS.spacing,
        CROSS_STIRRUPS.cot_theta,
        folded=True,
    ),
    _group(_("The note and the drawing"), further.PRINT_ANNEX, *detailing.FIELDS, folded=True),
)

PAGES = (
    Page("layout", _("Building layout"), _LAYOUT, ("layout.plan", "layout.section")),
    Page("geometry", _("Slab geometry"), _GEOMETRY, ("slab.sections", "slab.plan")),
    Page("materials", _("Materials"), _MATERIALS, ("load.layers",)),
    Page("results", _("Results"), _RESULTS, ("rib.section", "cross_rib.section")),
)
