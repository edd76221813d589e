"""Limits on the compression zone and on the amount of steel."""

from collections.abc import Sequence

from calc.assignments.section import inputs
from calc.assignments.section.bars import LEAST_COVER, LEAST_GAP, Bars
from calc.assignments.section.member import Member
from calc.rules.bending import DepthLimit, depth_limit
from calc.text import Text, _
from calc.units import MM, MM2, ONE, PERMILLE
from calc.worksheet import Clause, Expr, Sheet, Source, Value, maximum, total

LECTURE = Source(
    "bending-lecture",
    _("Design of members in bending by normal sections : lecture 5. In Ukrainian."),
)


def zone_limit(sheet: Sheet, member: Member) -> DepthLimit:
    """The DBN's ξ_R, with the older norms' ξ_y beside it."""
    steel = member.steel
    eps_s0 = steel.eps_s0
    if steel.f_yd.value != steel.row.f_yd:
        yield_strain = steel.f_yd / steel.E_s
        eps_s0 = sheet.step("eps_s0", yield_strain, PERMILLE, eps_s0.title, computed_in=ONE)
    sheet.say(
        _(
            "The tension steel yields before the concrete crushes while the compression zone is "
            "shallow enough. The DBN finds the limit from the concrete's ultimate strain and the "
            "steel's yield strain {eps_s0:eq}.",
            eps_s0=eps_s0,
        )
    )
    limit = depth_limit(sheet, member.eps_cu3, eps_s0)
    sigma_s2 = sheet.take("sigma_s2", inputs.OLDER_STRESS_LIMIT)
    sheet.say(
        _(
            "The older norms {lecture} use an empirical formula instead. It is given here for "
            "normal-weight concrete and steel with a yield plateau, with $f_cd$ for $R_b$, $f_yd$ "
            "for $σ_s1$, and {sigma_s2:eq}.",
            lecture=sheet.cite(LECTURE),
            sigma_s2=sigma_s2,
        )
    )
    omega = sheet.step(
        "omega",
        0.85 - 0.008 * member.f_cd,
        ONE,
        _("Characteristic of the compression zone"),
        clause=Clause(LECTURE, "(5.16)"),
    )
    xi_y = sheet.step(
        "xi_y",
        omega / (1 + steel.f_yd / sigma_s2 * (1 - omega / 1.1)),
        ONE,
        _("Limiting relative depth by the older norms"),
        clause=Clause(LECTURE, "(5.15)"),
    )
    title = _("The DBN's limit as a depth of the stress block")
    block = sheet.step("xi_R_b", 0.8 * limit.xi_R, ONE, title)
    sheet.say(
        _(
            "The older {xi_y:eq} limits the depth of the stress block, while {xi_R:eq} limits the "
            "depth of the neutral axis, so $ξ_y$ compares with {block:eq}. The calculation goes "
            "on with $ξ_R$.",
            xi_y=xi_y,
            xi_R=limit.xi_R,
            block=block,
        )
    )
    sheet.outcome(
        "xi",
        _("Limit of the compression zone"),
        _("{xi_R:eq}; by the older norms {xi_y:eq}", xi_R=limit.xi_R, xi_y=xi_y),
    )
    return limit


def least_steel(sheet: Sheet, member: Member, d: Value) -> Value:
    outline = member.outline
    reach = outline.height - member.from_compressed_face(outline.zone(outline.height)[1])
    width = outline.zone(reach, from_bottom=not member.hogging)[0] / reach
    b_t = sheet.solved("b_t", width, MM, _("Mean width on the tension side of the centroid"))
    ratio = maximum(0.26 * member.f_ctm / member.steel.f_yk, 0.0013)
    return sheet.step("A_s_min", ratio * b_t * d, MM2, _("Least area of tension steel"))


def check_most_steel(sheet: Sheet, member: Member, areas: Sequence[Value], required: bool) -> bool:
    return sheet.check(
        "most_steel",
        _sum(sheet, "A_s_tot", areas, _("Area of all the steel")),
        sheet.step("A_s_max", 0.04 * member.outline.A_c, MM2, _("Greatest area of steel")),
        _("Greatest amount of steel"),
        remedy=_("Enlarge the section or take stronger materials."),
        required=required,
        kind="detailing",
    ).ok


def advise(
    sheet: Sheet, member: Member, layers: Sequence[Bars], limit: DepthLimit, x: Value | None
) -> None:
    """Rules of good practice, which don't change the verdict."""
    sheet.say(_("The following rules are advice: they do not change the resistance found above."))
    placed = [(member.from_compressed_face(each.depth), each.area) for each in layers]
    deepest = max(depth for depth, _area in placed)
    stretched = [pair for pair in placed if pair[0] >= min(member.outline.height / 2, deepest)]
    areas = [area for _depth, area in stretched]
    A_s = _sum(sheet, "A_s", areas, _("Area of the steel on the tension side"))
    centroid = sum(y * area.value for y, area in stretched) / sum(area.value for area in areas)
    d = sheet.solved("d", centroid, MM, _("Effective depth, to the centroid of that steel"))
    if x is not None and not member.N_Ed.value:
        sheet.check(
            "yielding",
            sheet.step("xi", x / d, ONE, _("Relative depth of the compression zone")),
            limit.xi_R,
            _("The steel yields before the concrete crushes"),
            remedy=_("Add compression steel, deepen the section or take stronger concrete."),
            required=False,
            kind="detailing",
        )
    sheet.check(
        "least_steel",
        least_steel(sheet, member, d),
        A_s,
        _("Least amount of tension steel"),
        remedy=_("Add tension steel, or the section may fail as soon as it cracks."),
        required=False,
        kind="detailing",
    )
    _check_fit(sheet, member, layers)


def _check_fit(sheet: Sheet, member: Member, layers: Sequence[Bars]) -> None:
    """Of the layer that is the tightest."""
    rows: list[tuple[Expr, float, int]] = []
    for number, layer in enumerate(layers, 1):
        if (n := layer.count) is not None and (size := layer.diameter) is not None:
            gaps = (n - 1) * maximum(size, LEAST_GAP)
            needed = n * size + gaps + 2 * maximum(size, LEAST_COVER)
            rows.append((needed, member.outline.width_at(layer.depth), number))
    if rows:
        needed, width, number = max(rows, key=lambda row: row[0].value / row[1])
        title = _("Width that layer {number} needs, with gaps and cover", number=number)
        sheet.check(
            "fit",
            sheet.step("b_req", needed, MM, title),
            sheet.solved("b_s", width, MM, _("Width of the section at that layer")),
            _("The bars fit in the width"),
            remedy=_("Widen the section or set the bars in two rows."),
            required=False,
            kind="detailing",
        )


def _sum(sheet: Sheet, name: str, areas: Sequence[Value], title: Text) -> Value:
    if len(areas) == 1:
        return sheet.show(sheet.given(name, areas[0].value, MM2, title))
    return sheet.step(name, total(areas), MM2, title)
