"""The steel for a moment by the stress block, with compression steel where it is needed."""

from dataclasses import dataclass

from calc.assignments.section import inputs
from calc.assignments.section.bars import pick_bars, row_area
from calc.assignments.section.limits import LECTURE, check_most_steel, least_steel
from calc.assignments.section.member import Member
from calc.assignments.section.words import listed
from calc.rules.bending import DepthLimit, Tee, steel_for_rectangle, steel_for_tee
from calc.rules.rounding import round_nearest
from calc.section import capacity
from calc.section.numerics import root
from calc.text import Text, _
from calc.units import KN_M, MM, MM2, MPA, N_MM, ONE
from calc.worksheet import Sheet, Value, maximum, minimum
from calc.worksheet.fields import RowData

_REMEDY = _("Deepen the section or take stronger concrete.")
_MOST_ADDITIONS = 20


@dataclass(frozen=True, slots=True)
class _Need:
    area: Value
    depth: float
    """From the compressed face."""


def usual_axis_distance(height: float) -> float:
    return min(max(round_nearest(height / 10, 5), 25), 100, round(height / 3))


def size_steel(sheet: Sheet, member: Member, limit: DepthLimit) -> tuple[RowData, ...] | None:
    """Layers of bars that carry the moment. None, after a failed check, where none can."""
    if member.N_Ed.value:
        cause = _("the steel is found for bending alone. Enter 0, or check given bars instead.")
        raise inputs.AXIAL.refuse(cause)
    height = member.outline.height
    reason = _("The least distance, from about a tenth of the height, at which the bars fit.")
    a = sheet.take("a", inputs.TENSION_AXIS, _roomy_axis_distance(sheet, member, limit), reason)
    if a >= height / 2:
        raise inputs.TENSION_AXIS.refuse(_("it must be less than half of the section's height."))
    return _size_at(sheet, member, limit, a)


def _roomy_axis_distance(sheet: Sheet, member: Member, limit: DepthLimit) -> float:
    height = member.outline.height
    usual = usual_axis_distance(height)
    for distance in range(int(usual), int(min(height / 4, 110)) + 1, 10):
        trial = sheet.trial()
        rows = _size_at(trial, member, limit, trial.given("a", distance, MM, ""))
        if rows is None:
            break
        if all("count" in row for row in rows):
            return distance
    return usual


def _size_at(
    sheet: Sheet, member: Member, limit: DepthLimit, a: Value
) -> tuple[RowData, ...] | None:
    height = member.outline.height
    sheet.say(
        _(
            "The steel is found with a uniform stress $f_cd$ over 0.8 of the compression zone's "
            "depth. The centroid of the tension steel lies {a:eq} from the tension face.",
            a=a,
        )
    )
    h = sheet.given("h", height, MM, inputs.HEIGHT.label)
    d = sheet.step("d", h - a, MM, _("Effective depth"))

    trial = sheet.trial()
    compression = None
    if _tension_steel(trial, member, d, limit) is not None and trial.ok:
        A_s_req = _tension_steel(sheet, member, d, limit)
    else:
        A_s_req, compression = _both_steels(sheet, member, d, limit)
    if A_s_req is None:
        return None
    least = least_steel(sheet, member, d)
    A_s = sheet.step("A_s", maximum(A_s_req, least), MM2, _("Tension steel to provide"))
    areas = [A_s, compression.area] if compression else [A_s]
    sheet.outcome("steel", _("Required steel"), Text.of("{areas:; }", areas=listed(*areas)))
    if not check_most_steel(sheet, member, areas, required=True):
        return None
    return _bars_for(member, _Need(A_s, height - a.value), compression)


def _tension_steel(sheet: Sheet, member: Member, d: Value, limit: DepthLimit) -> Value | None:
    sizes, M_Ed, f_cd, f_yd = member.outline.sizes, member.M_Ed, member.f_cd, member.steel.f_yd
    if member.outline.shape == "rectangle":
        b = sizes[inputs.WIDTH.key]
        return steel_for_rectangle(sheet, M_Ed.to(N_MM), b, d, f_cd, f_yd, limit, remedy=_REMEDY)
    if member.outline.shape == "tee" and not member.hogging:
        keys = (inputs.FLANGE_WIDTH.key, inputs.WIDTH.key, inputs.FLANGE_DEPTH.key)
        b_eff, b_w, h_f = (sizes[key] for key in keys)
        if h_f < d:
            return steel_for_tee(sheet, M_Ed, Tee(b_eff, b_w, h_f, d), f_cd, f_yd, limit, _REMEDY)
    return _steel_for_any_outline(sheet, member, d, limit)


def _steel_for_any_outline(
    sheet: Sheet, member: Member, d: Value, limit: DepthLimit
) -> Value | None:
    def excess(x: float) -> float:
        area, centroid = member.outline.zone(0.8 * x, from_bottom=member.hogging)
        return member.f_cd.value * area * (d.value - centroid) - member.M_Ed.to(N_MM).value

    if excess(d.value) < 0:
        return None
    sheet.say(
        _(
            "For a symmetric section of any shape {lecture}, the compression zone is as deep as "
            "makes the moment of the concrete's force about the tension steel equal the design "
            "moment.",
            lecture=sheet.cite(LECTURE),
        )
    )
    zone = _("Depth of the compression zone")
    x = sheet.solved("x", root(excess, 0, d.value, excess(0), excess(d.value)), MM, zone)
    xi = sheet.step("xi", x / d, ONE, _("Relative depth of the compression zone"))
    sheet.check("compression_zone", xi, limit.xi_R, zone, remedy=_REMEDY)
    _A_cc, z = _stress_block(sheet, member, x, d)
    steel = member.M_Ed.to(N_MM) / (member.steel.f_yd * z)
    return sheet.step("A_s_req", steel, MM2, _("Required area of tension steel"))


def _stress_block(sheet: Sheet, member: Member, x: Value, d: Value) -> tuple[Value, Value]:
    """Its area and its lever arm."""
    area, centroid = member.outline.zone(0.8 * x.value, from_bottom=member.hogging)
    A_cc = sheet.solved("A_cc", area, MM2, _("Area of the section within the stress block"))
    y_c = sheet.solved("y_c", centroid, MM, _("Depth of that area's centroid"))
    return A_cc, sheet.step("z", d - y_c, MM, _("Lever arm of the internal forces"))


def _both_steels(
    sheet: Sheet, member: Member, d: Value, limit: DepthLimit
) -> tuple[Value | None, _Need | None]:
    M_Ed, f_cd, steel = member.M_Ed, member.f_cd, member.steel
    a_c = sheet.take("a_c", inputs.COMPRESSION_AXIS, _usual_compression_axis(member))
    sheet.say(
        _(
            "With tension steel alone, the compression zone would pass its limit. It is kept at "
            "the limit, and compression steel at {a_c:eq} from the compressed face takes the rest "
            "of the moment.",
            a_c=a_c,
        )
    )
    x_R = sheet.step("x_R", limit.xi_R * d, MM, _("Limiting depth of the compression zone"))
    A_cc, z = _stress_block(sheet, member, x_R, d)
    title = _("Moment that the concrete carries at that depth")
    M_R = sheet.step("M_R", f_cd * A_cc * z, KN_M, title, computed_in=N_MM)
    within_block = sheet.check(
        "compression_steel",
        a_c,
        sheet.step("a_c_max", 0.8 * x_R, MM, _("Depth of the stress block")),
        _("The compression steel lies within the stress block"),
        remedy=_("Deepen the section, or move the compression steel nearer to its face."),
        kind="detailing",
    )
    if not within_block.ok:
        return None, None
    strain = member.eps_cu3.to(ONE) * (x_R - a_c) / x_R
    title = _("Stress in the compression steel")
    sigma_sc = sheet.step("sigma_sc", minimum(steel.E_s * strain, steel.f_yd), MPA, title)
    M_2 = sheet.step("M_2", maximum(M_Ed - M_R, 0), KN_M, _("Moment left to the compression steel"))
    A_sc = sheet.step(
        "A_sc_req",
        M_2.to(N_MM) / (sigma_sc * (d - a_c)),
        MM2,
        _("Required area of compression steel"),
        symbol="A′_s,req",
    )
    balance = (f_cd * A_cc + sigma_sc * A_sc) / steel.f_yd
    A_s_req = sheet.step("A_s_req", balance, MM2, _("Required area of tension steel"))
    return A_s_req, _Need(A_sc, a_c.value) if A_sc.value else None


def _bars_for(member: Member, tension: _Need, compression: _Need | None) -> tuple[RowData, ...]:
    """The stress block can promise more than the chosen diagram gives: then steel is added.

    It goes to the tension side while that yields, and else to the compressed side.
    """

    def pick(area: float, depth: float) -> tuple[RowData, ...]:
        from_top = member.from_compressed_face(depth)
        return pick_bars(area, from_top, member.outline, member.diameters) if area else ()

    A_s, A_sc = tension.area.value, compression.area.value if compression else 0
    a_c = compression.depth if compression else _usual_compression_axis(member)
    for _attempt in range(_MOST_ADDITIONS):
        stretched, compressed = pick(A_s, tension.depth), pick(A_sc, a_c)
        section = member.model((row_area(row), row["depth_mm"]) for row in stretched + compressed)
        state = capacity(section, hogging=member.hogging)
        # The note rounds areas and the resistance to four digits.
        if 0.999 * abs(state.moment) >= member.M_Ed.to(N_MM).value:
            break
        stress = max(-state.bar_stress(bar) for bar in section.bars)
        if stress >= 0.98 * member.steel.f_yd.value:
            A_s = 1.005 * sum(map(row_area, stretched))
        else:
            A_sc = sum(map(row_area, compressed)) + 0.04 * A_s
    return stretched + compressed


def _usual_compression_axis(member: Member) -> float:
    return min(usual_axis_distance(member.outline.height), 40)
