"""The slab on its loops or on bearers under them: the overhangs bend the other way."""

from calc.assignments.ribbed_slab.detailing import Products
from calc.assignments.ribbed_slab.loads import GRAVITY
from calc.assignments.ribbed_slab.model import Design
from calc.text import _
from calc.units import KN_M, KN_PER_M, MM, MM2, MPA, N_MM, N_PER_MM, M
from calc.worksheet import PI, NumberField, Sheet

DYNAMIC_FACTOR = NumberField(
    key="transport_factor",
    label=_("Dynamic factor in transport"),
    symbol="k_d",
    low=1.4,
    high=2,
    default=1.6,
    help=_("A common figure. Lifting, at 1.4, is milder."),
)
FIELDS = (DYNAMIC_FACTOR,)


def check_lifting(sheet: Sheet, design: Design, products: Products) -> None:
    slab, offset = design.slab, products.loop_offset
    k_d = sheet.take("k_d", DYNAMIC_FACTOR)
    title = _("Design strength of the top bars")
    f_yd = sheet.given("f_yd", products.top_steel.f_yd, MPA, title, origin="table")
    sheet.heading(_("Lifting and transport"))
    sheet.say(
        _(
            "The slab is lifted by its loops, {offset:eq} from the ends, and travels on bearers "
            "under them. The scheme is the same, so transport governs, with an assumed dynamic "
            "factor {k_d:eq}. Over a bearer the tension is carried by the cages' top bars, "
            "2Ø{bar:n} {steel} with {f_yd:eq}, at the depth {a_top:eq}.",
            a_top=products.top_bar_a,
            offset=offset,
            k_d=k_d,
            bar=products.top_bar,
            steel=products.top_steel.label,
            f_yd=f_yd,
        )
    )
    weight = k_d * design.loads.gamma_f_slab * products.mass * GRAVITY / slab.l_k
    q = sheet.step("q", weight, KN_PER_M, _("Load of the slab's own weight"), computed_in=N_PER_MM)
    M_Ed = sheet.step("M_Ed", q * offset.to(M) ** 2 / 2, KN_M, _("Moment over a bearer"))
    A_s = sheet.step("A_s_top", 2 * PI * products.top_bar**2 / 4, MM2, _("Area of the top bars"))
    z = sheet.step("z", 0.9 * (slab.h - products.top_bar_a), MM, _("Lever arm of the top bars"))
    M_Rd = sheet.step("M_Rd", f_yd * A_s * z, KN_M, _("Resistance to bending"), computed_in=N_MM)
    sheet.check(
        "moment",
        M_Ed,
        M_Rd,
        _("Strength in lifting and transport"),
        remedy=_("Take thicker top bars, or move the loops towards the ends."),
        required=design.building.task.follows_code,
    )
