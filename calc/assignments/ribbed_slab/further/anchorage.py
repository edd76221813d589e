"""The anchorage of the main bars at the support."""

from calc.assignments.ribbed_slab.detailing import Products
from calc.assignments.ribbed_slab.model import Design
from calc.rules.detailing import bond_length, bond_strength, fillet_welds
from calc.rules.shear import COT_THETA_RANGE
from calc.text import _
from calc.units import KN, MM, MPA, N
from calc.worksheet import PI, Expr, Number, NumberField, Sheet, Value

WELD_STRENGTH = NumberField(
    key="weld_strength_mpa",
    label=_("Design strength of a fillet weld"),
    symbol="f_wd",
    unit=MPA,
    low=100,
    high=300,
    default=180,
    help=_("A common figure for manual welding; check it for your electrode."),
)
FIELDS = (WELD_STRENGTH,)


def strut_slope(design: Design) -> Expr:
    """With no designed stirrups, the flattest slope: it pulls hardest on the bars."""
    return design.rib.stirrups.cot_theta or Number(COT_THETA_RANGE[1])


def describe_cross_rib(sheet: Sheet, design: Design) -> None:
    rib = design.cross_rib
    shear = rib.stirrups.V_Ed_max
    slope = rib.stirrups.cot_theta or Number(COT_THETA_RANGE[1])
    title = _("Force to be anchored at the end of a cross rib's bar")
    sheet.step("F_cr", 0.5 * shear * slope, KN, title, symbol="F_Ed,cr")
    sheet.say(
        _(
            "That bar enters the longitudinal rib too little for bond, so its cage is welded to "
            "the longitudinal one. The joint must carry this force; it is not designed here."
        )
    )


def check_anchorage(sheet: Sheet, design: Design, products: Products) -> Value:
    """Gives the bond strength."""
    diameter = design.rib.bars.diameter
    sheet.heading(_("Anchorage at the support"))
    sheet.say(
        _(
            "The inclined struts pull on the main bar right up to the support. Each rib takes "
            "half of the slab's reaction."
        )
    )
    pull = 0.5 * (design.rib.forces.shear / 2) * strut_slope(design)
    F_Ed = sheet.step("F_Ed", pull, KN, _("Force to be anchored in one rib"))
    sigma_sd = sheet.step(
        "sigma_sd", 4 * F_Ed.to(N) / (PI * diameter**2), MPA, _("Stress in the bar")
    )
    f_bd = bond_strength(sheet, design.materials.f_ctd)
    l_bd = bond_length(sheet, "l_bd", diameter, sigma_sd, f_bd, _("Length that bond would need"))
    bearing = (design.building.girder_width - 40) / 2
    l_sup = sheet.step("l_sup", bearing, MM, _("Length of the slab's bearing"))
    f_wd = sheet.take("f_wd", WELD_STRENGTH)
    k_f = sheet.given("k_f", products.assembly.bearing.weld_leg, MM, _("Leg of a weld"))
    sheet.say(
        _("The bearing is too short to anchor the bar by bond.") if l_bd > l_sup else "",
        _(
            "The bar is welded to the upright of the support plate by two fillet welds, each "
            "{length:eq} long, with the leg {k_f:eq}. We assume the weld's strength {f_wd:eq}.",
            k_f=k_f,
            length=products.upright_length,
            f_wd=f_wd,
        ),
    )
    sheet.check(
        "weld",
        F_Ed,
        fillet_welds(sheet, k_f, products.upright_length, f_wd),
        _("Strength of the anchoring welds"),
        remedy=_("Lower cot θ, or take thicker bars, which have larger welds."),
        required=design.building.task.follows_code,
    )
    return f_bd
