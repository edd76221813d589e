"""The checks that the guide leaves out: advice in an annex, or required under `code`."""

from calc.assignments.ribbed_slab.detailing import Products
from calc.assignments.ribbed_slab.further import anchorage, cover, lifting, service
from calc.assignments.ribbed_slab.further.deformation import check_by_deformation
from calc.assignments.ribbed_slab.further.envelope import trace_resisting_moments
from calc.assignments.ribbed_slab.further.hogging import check_over_ribs
from calc.assignments.ribbed_slab.model import Design
from calc.assignments.ribbed_slab.rib import NAME as RIB
from calc.norms import Norms
from calc.text import _
from calc.worksheet import FlagField, Sheet

PRINT_ANNEX = FlagField(
    key="further_checks_annex",
    label=_("Print the further checks as an annex"),
    default=True,
    help=_("The guide doesn't ask for them. They stay on this page as advice either way."),
)
FIELDS = (*cover.FIELDS, *service.FIELDS, *anchorage.FIELDS, *lifting.FIELDS)


def check_further(sheet: Sheet, design: Design, products: Products, norms: Norms) -> None:
    title = _("Further checks of the slab")
    if design.building.task.follows_code:
        sheet = sheet.chapter("further", title)
    else:
        sheet = sheet.annex("further", title, printed=sheet.ask(PRINT_ANNEX))
        sheet.say(
            _(
                "These checks go beyond the guide, and are given as advice: a real slab must meet "
                "them, but the assignment doesn't require them."
            )
        )
    check_sections(sheet, design, norms)
    check_details(sheet, design, products)


def check_sections(sheet: Sheet, design: Design, norms: Norms) -> None:
    """Those that decide the slab's sizes and class of concrete."""
    check_by_deformation(sheet.scope("deformation").about(RIB), design)
    check_over_ribs(sheet.scope("hogging").about(_("Flange")), design)
    exposure, c = cover.check_cover(sheet.scope("cover"), design, norms)
    service.check_service(sheet, design, exposure, c, norms)


def check_details(sheet: Sheet, design: Design, products: Products) -> None:
    """Those that need the welded products."""
    f_bd = anchorage.check_anchorage(sheet.scope("anchorage").about(RIB), design, products)
    anchorage.describe_cross_rib(sheet.scope("anchorage"), design)
    lifting.check_lifting(sheet.scope("lifting"), design, products)
    trace_resisting_moments(sheet.scope("envelope"), design, f_bd)
