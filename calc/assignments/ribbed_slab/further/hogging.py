"""The flange over the ribs, where the same moment stretches its top."""

from calc.assignments.ribbed_slab.model import Design
from calc.rules.bending import Tee, resistance
from calc.text import _
from calc.units import MM
from calc.worksheet import Sheet


def check_over_ribs(sheet: Sheet, design: Design) -> None:
    flange, slab = design.flange, design.slab
    sheet.heading(_("The flange over the ribs"))
    if slab.flange_a >= flange.d:
        sheet.say(
            _(
                "Over the ribs the top of the flange is in tension. The effective depth there is "
                "no less than in the span, so the same mesh serves."
            )
        )
        return
    sheet.say(
        _(
            "Over the ribs the top of the flange is in tension, so the effective depth is "
            "measured from the underside."
        )
    )
    d = sheet.step("d", slab.flange_a, MM, _("Effective depth"), symbol="d_sup")
    strip = Tee(flange.strip_width, flange.strip_width, slab.h_f, d)
    f_cd = design.materials.concrete.f_cd
    found = resistance(sheet, flange.A_s, strip, f_cd, flange.steel.f_yd, flange.limit, "sup")
    sheet.check(
        "moment",
        flange.moment,
        found.M_Rd,
        _("Strength over the ribs"),
        remedy=_(
            "Add a top mesh over the ribs, or put the mesh at mid-depth and choose its spacing "
            "again."
        ),
        required=design.building.task.follows_code,
    )
