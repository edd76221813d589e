"""The guide's calculation, from the task to the cross rib."""

from calc.assignments.ribbed_slab.cross_rib import design_cross_rib
from calc.assignments.ribbed_slab.flange import design_flange
from calc.assignments.ribbed_slab.geometry import shape_slab, slab_profile
from calc.assignments.ribbed_slab.layout import lay_out
from calc.assignments.ribbed_slab.loads import collect_loads
from calc.assignments.ribbed_slab.materials import choose_materials
from calc.assignments.ribbed_slab.model import Design, Task
from calc.assignments.ribbed_slab.proposal import Proposal
from calc.assignments.ribbed_slab.rib import design_rib
from calc.norms import Norms
from calc.text import _
from calc.worksheet import Sheet


def design_for_strength(sheet: Sheet, task: Task, proposal: Proposal, norms: Norms) -> Design:
    profile = slab_profile(sheet, task, proposal)
    building = lay_out(sheet, task, profile.h)
    slab = shape_slab(sheet, building, profile, proposal)
    materials = choose_materials(sheet, norms, proposal)
    sizes = _(
        "{slab_length:n} × {width:n} × {h}, concrete {concrete}",
        slab_length=slab.l_k,
        width=slab.b_k,
        h=slab.h,
        concrete=materials.concrete.label,
    )
    sheet.outcome("slab", _("Slab P-1"), sizes)
    loads = collect_loads(sheet, task, slab)
    flange = design_flange(sheet, slab, loads, materials, norms, task.follows_code)
    rib = design_rib(sheet, building, slab, loads, materials, norms)
    cross_rib = design_cross_rib(sheet, slab, loads, materials, norms, task.follows_code)
    return Design(building, slab, loads, materials, flange, rib, cross_rib)
