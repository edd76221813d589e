"""The figures of the note and the wizard. None is over 155 mm wide, so a phone can show it."""

from calc.assignments.ribbed_slab.figures.building import building_section, floor_plan
from calc.assignments.ribbed_slab.figures.flange import flange_panel, floor_layers
from calc.assignments.ribbed_slab.figures.ribs import (
    cross_rib_section,
    resisting_moments,
    rib_section,
    span_scheme,
    stirrup_zones,
)
from calc.assignments.ribbed_slab.figures.slab import slab_plan, slab_sections

__all__ = [
    "building_section",
    "cross_rib_section",
    "flange_panel",
    "floor_layers",
    "floor_plan",
    "resisting_moments",
    "rib_section",
    "slab_plan",
    "slab_sections",
    "span_scheme",
    "stirrup_zones",
]
