"""The closing chapter, and what the results page shows beside the note."""

from calc.assignments.ribbed_slab.further import PRINT_ANNEX
from calc.assignments.ribbed_slab.further.deformation import rib_outline, row_depths
from calc.assignments.ribbed_slab.model import Design
from calc.rules.materials import bars_label
from calc.rules.summary import conclude, tabulate_checks, tabulate_outcomes
from calc.text import Text, _
from calc.worksheet import Sheet


def summarise(sheet: Sheet, design: Design) -> None:
    sheet = sheet.chapter("summary", _("Summary of the design"))
    tabulate_outcomes(sheet, _("The slab and its reinforcement"))
    tabulate_checks(sheet)
    _draw_conclusions(sheet.chapter("conclusions", _("Conclusions"), numbered=False), design)
    _link_calculators(sheet, design)


def _draw_conclusions(sheet: Sheet, design: Design) -> None:
    slab, bars = design.slab, design.rib.bars
    sheet.say(
        _(
            "A ribbed slab of {length:n} × {width:n} × {h} in concrete {concrete} has been "
            "designed for the load {p:eq}. Its longitudinal ribs, with the bars {bars}, carry "
            "{M_Rd:eq} against {M_Ed:eq}.",
            length=slab.l_k,
            width=slab.b_k,
            h=slab.h,
            concrete=design.materials.concrete.label,
            p=design.loads.total,
            bars=bars_label(bars.count.value, bars.diameter.value, bars.steel.row),
            M_Rd=bars.M_Rd,
            M_Ed=design.rib.forces.moment,
        )
    )
    conclude(sheet)
    unmet = [check for check in sheet.checks if not check.required and not check.ok]
    has_annex = not design.building.task.follows_code and sheet.resolved(PRINT_ANNEX).value
    if unmet and has_annex:
        sheet.say(
            _(
                "Annex A checks further conditions, which the assignment doesn't require. These "
                "are not met:"
            )
        )
        sheet.bullets(
            Text.of(
                "{title}: {demand:eq} > {capacity:eq}. {remedy}",
                title=check.title,
                demand=check.demand,
                capacity=check.capacity,
                remedy=check.remedy,
            )
            for check in unmet
        )
    elif has_annex:
        sheet.say(_("The further conditions of annex A, beyond the assignment, are met too."))


def _link_calculators(sheet: Sheet, design: Design) -> None:
    forces, bars, stirrups = design.rib.forces, design.rib.bars, design.rib.stirrups
    concrete = design.materials.concrete.row.name
    section = {
        "outline_mm": rib_outline(design),
        "bars": [
            {"count": 2, "diameter_mm": bars.diameter.value, "depth_mm": depth}
            for depth in row_depths(design)
        ],
        "concrete": concrete,
        "steel": bars.steel.row.name,
        "f_yd_mpa": bars.steel.f_yd.value,
        "diagram": "bilinear",
        "moment_knm": forces.moment.value,
    }
    sheet.link(_("Open the rib in the section calculator"), "section", section)
    shear = {
        "concrete": concrete,
        "b_w_mm": bars.tee.b_w.value,
        "d_mm": bars.tee.d.value,
        "h_mm": design.slab.h.value,
        "A_s_mm2": bars.A_s.value / bars.rows,
        "A_sw_mm2": stirrups.A_sw.value,
        "spacing_mm": stirrups.spacing_support.value,
        "stirrup_steel": stirrups.steel.name,
        "f_ywd_mpa": stirrups.f_ywd.value,
        "stirrup_stress": "reduced",
        "shear_kn": (stirrups.V_Ed or forces.shear).value,
    }
    if stirrups.cot_theta:
        shear["cot_theta"] = stirrups.cot_theta.value
    sheet.link(_("Open the rib in the shear calculator"), "shear", shear)
