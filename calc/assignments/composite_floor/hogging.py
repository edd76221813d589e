"""A continuous slab over a beam: its top bars, and the cracks between them."""

from calc.assignments.composite_floor.bars import (
    bar_moment,
    check_spacing,
    place_bars,
    suggest_bars,
)
from calc.assignments.composite_floor.fields import slab as fields
from calc.assignments.composite_floor.model import Bars, Hogging, Materials, Slab
from calc.assignments.composite_floor.search import Pair
from calc.assignments.composite_floor.sources import STANDARD, standard
from calc.assignments.composite_floor.tables import CrackLimit
from calc.norms import Norms
from calc.text import _
from calc.units import MM, MM2, MPA, N_MM
from calc.worksheet import Sheet, Value, maximum, minimum

_FIELDS = (fields.TOP_DIAMETER, fields.TOP_SPACING)


def design_hogging(
    sheet: Sheet, norms: Norms, materials: Materials, slab: Slab, M_Ed: Value, M_k: Value
) -> Hogging:
    deck, concrete, steel = materials.deck, materials.concrete, materials.bars
    sheet.say(
        _(
            "Over a beam the top bars are in tension and the ribs in compression. The deck and "
            "the mesh are left out, and the ribs count at their narrowest {source}.",
            source=sheet.cite(STANDARD, "7.4.8"),
        )
    )
    sheet.say(
        _(
            "The bars yield only if the compressed zone is shallow enough: they need {eps_s0:eq} "
            "before the concrete reaches {eps_cu3:eq}.",
            eps_s0=steel.eps_s0,
            eps_cu3=concrete.eps_cu3,
        )
    )
    b_c = sheet.step(
        "b_c",
        deck.b * minimum(deck.b_b, deck.b_t) / deck.b_s,
        MM,
        _("Compressed width of the strip"),
    )

    def reinforce(on: Sheet, layout: Pair) -> Hogging:
        bars = place_bars(
            on, materials, _FIELDS, layout, _("The top bars are {bars}, under a cover {c:eq}.")
        )
        d_s = on.step(
            "d_s",
            slab.h - materials.cover - bars.diameter / 2,
            MM,
            _("Effective depth of the top bars"),
        )
        M_Rd = bar_moment(
            on, materials, bars, b_c, d_s, _("Resistance of the slab to hogging"), "M_Rd,sup"
        )
        on.check(
            "bending",
            M_Ed,
            M_Rd,
            _("Bending of the slab over a beam"),
            remedy=_("Take more top bars or a thicker slab."),
        )
        ratio = maximum(0.26 * concrete.f_ctm / steel.f_yk, 0.0013)
        least = on.step("A_s_min", ratio * deck.b * d_s, MM2, _("Least area of the top bars"))
        on.check(
            "least_steel",
            least,
            bars.area,
            least.title,
            remedy=_("Take more top bars."),
            kind="detailing",
        )
        check_spacing(on, bars, slab)
        _check_cracks(on, norms, materials, bars, d_s, M_k)
        return Hogging(bars, b_c, d_s, M_Rd)

    # No lever arm exceeds the depth below the cover.
    least_area = M_Ed.to(N_MM) / (steel.f_yd * (slab.h - materials.cover))
    return reinforce(sheet, suggest_bars(sheet, materials, _FIELDS, least_area.value, reinforce))


def _check_cracks(
    sheet: Sheet, norms: Norms, materials: Materials, bars: Bars, d_s: Value, M_k: Value
) -> None:
    w_k = sheet.take("w_k", fields.CRACK_WIDTH)
    sheet.say(
        _(
            "Cracks stay within {w_k:eq} if the stress in the bars is low enough for either their "
            "diameter or their spacing {source}. The lever arm is taken as 0.8$d_s$, since the "
            "compressed ribs are narrow.",
            w_k=w_k,
            source=sheet.cite(STANDARD, "6.4.3.1"),
        )
    )
    sigma_s = sheet.step(
        "sigma_s",
        M_k.to(N_MM) / (0.8 * d_s * bars.area),
        MPA,
        _("Stress in the top bars in service"),
    )
    size = sheet.step(
        "diameter_ref",
        2.9 * bars.diameter / materials.concrete.f_ctm,
        MM,
        _("Diameter to enter the table with"),
        symbol="Ø*",
        clause=standard("(6.6)"),
    )
    stresses = [
        row.stress
        for row in norms.rows(CrackLimit)
        if row.crack_width == w_k.value
        and (size <= row.diameter or bars.spacing <= (row.spacing or 0))
    ]
    allowed = sheet.given(
        "sigma_s_max",
        min(max(stresses, default=0), materials.bars.f_yk.value),
        MPA,
        _("Allowed stress in the top bars"),
        origin="table",
    )
    sheet.say(
        _(
            "Tables 6.2 and 6.3 of the standard allow these bars {allowed:eq}, which is taken no "
            "higher than $f_sk$.",
            allowed=allowed,
        )
    )
    sheet.check(
        "cracks",
        sigma_s,
        allowed,
        _("Cracks over a beam"),
        remedy=_("Take more top bars, thinner and closer together."),
        kind="service",
    )
