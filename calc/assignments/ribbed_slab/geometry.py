"""The sizes of the ordinary slab P-1."""

from dataclasses import dataclass

from calc.assignments.ribbed_slab import figures
from calc.assignments.ribbed_slab.model import Building, Slab, Task
from calc.assignments.ribbed_slab.proposal import GUIDE_SIZES, Proposal
from calc.rules.rounding import round_up
from calc.text import Text, Words, _
from calc.units import M3, MM, M
from calc.worksheet import NumberField, Sheet, Value


def _size(key: str, label: Text, symbol: str, low: float, high: float, rule: Words) -> NumberField:
    return NumberField(key=key, label=label, symbol=symbol, unit=MM, low=low, high=high, help=rule)


_AS_GUIDE = _("As in the guide.")
_FOR_COVER = _("Raised in steps of 5 mm to give the bar its cover.")
HEIGHT = _size(
    "slab_height_mm",
    _("Height of the slab"),
    "h",
    150,
    800,
    _("A twentieth of the slab's length, rounded up to 50 mm."),
)
FLANGE = _size("flange_thickness_mm", _("Thickness of the flange"), "h_f", 30, 120, _AS_GUIDE)
RIB_BOTTOM = _size(
    "rib_width_mm", _("Width of a longitudinal rib at the bottom"), "b_r", 60, 200, _AS_GUIDE
)
RIB_TOP = _size(
    "rib_top_width_mm",
    _("Width of a longitudinal rib at the top"),
    "b_r,top",
    60,
    250,
    _("30 mm more than at the bottom, so that the slab leaves its mould."),
)
RIB_A = _size("rib_a_mm", _("From the soffit to the centre of the bar"), "a", 25, 90, _AS_GUIDE)
CROSS_RIBS = NumberField(
    key="cross_ribs",
    label=_("Number of cross ribs, without the end ones"),
    symbol="n_c",
    low=0,
    high=24,
    whole=True,
    help=_("So that the flange's panels are nearly square, and no longer than they are wide."),
)
CROSS_WIDTH = _size("cross_rib_width_mm", _("Width of a cross rib"), "b_cr", 60, 200, _AS_GUIDE)
CROSS_HEIGHT = _size(
    "cross_rib_height_mm",
    _("Height of a cross rib"),
    "h_cr",
    120,
    800,
    _("200 mm, and no more than the slab's height."),
)
CROSS_A = _size(
    "cross_rib_a_mm",
    _("From a cross rib's soffit to the centre of its bar"),
    "a",
    20,
    70,
    _AS_GUIDE,
)
FLANGE_A = _size(
    "flange_a_mm",
    _("From the flange's underside to the mesh"),
    "a_f",
    10,
    60,
    _("As in the guide's example."),
)

_CROSS_RIB_HEIGHT = 200
_SHORTEST_WEB = 40
_NARROWEST_PANEL = 200


@dataclass(frozen=True, slots=True)
class Profile:
    """The slab's length and height, which the building's section needs before they are printed."""

    l_k: Value
    h_rule: Value
    h: Value


def slab_profile(sheet: Sheet, task: Task, proposal: Proposal) -> Profile:
    sheet = sheet.scope("slab")
    title = _("Length of the slab as made")
    l_k = sheet.step("l_k", task.column_step.to(MM) - 40, MM, title, shown=False)
    title = _("Height by the usual proportion")
    h_rule = sheet.step("h_rule", l_k / 20, MM, title, symbol="h_0", shown=False)
    reason: Words = ""
    if proposal.extra_height:
        reason = _(
            "{extra} mm more than the guide's rule gives, or this check fails: “{check}”.",
            extra=proposal.extra_height,
            check=proposal.failed,
        )
    usual = max(round_up(h_rule.value, 50), _CROSS_RIB_HEIGHT)
    h = sheet.choose("h", HEIGHT, usual + proposal.extra_height, reason)
    return Profile(l_k, h_rule, h)


def shape_slab(sheet: Sheet, building: Building, profile: Profile, proposal: Proposal) -> Slab:
    sheet = sheet.chapter("slab", _("Dimensions of the slab"))
    b_n, l_k, h = building.slab_width, profile.l_k, profile.h
    sheet.say(
        _(
            "The slab is made smaller than its nominal size by the joints: 10 mm between slabs "
            "side by side, and 40 mm between their ends. Its sides slope in by 15 mm, so that the "
            "joints can be grouted."
        )
    )
    b_k = sheet.step("b_k", b_n - 10, MM, _("Width of the slab as made"))
    b_top = sheet.step("b_top", b_k - 30, MM, _("Width of the slab at the top"), symbol="b_f")
    sheet.show(l_k)
    sheet.show(profile.h_rule)

    h_f = sheet.choose("h_f", FLANGE, 50)
    bottom = _covering(sheet, "rib_bottom", RIB_BOTTOM, proposal.rib_width, GUIDE_SIZES.rib_width)
    top = sheet.choose("rib_top", RIB_TOP, bottom.value + 30)
    rib_a = _covering(sheet, "rib_a", RIB_A, proposal.rib_a, GUIDE_SIZES.rib_a)
    _refuse_shallow(HEIGHT, h, h_f, rib_a)
    if top < bottom:
        raise RIB_TOP.refuse(_("it must be no less than at the bottom, {bottom}.", bottom=bottom))
    if b_top - 2 * top < _NARROWEST_PANEL:
        culprit = RIB_TOP if RIB_TOP.key in sheet.inputs else RIB_BOTTOM
        raise culprit.refuse(_("the ribs leave no room for the flange between them."))
    is_raised = proposal.extra_height and HEIGHT.key not in sheet.inputs
    sheet.say(
        _(
            "With the height rounded up to 50 mm the slab would fail the check “{check}”, so it "
            "is made deeper.",
            check=proposal.failed,
        )
        if is_raised
        else "",
        _(
            "We take the height {h:eq} and the flange {h_f:eq} thick. A longitudinal rib is "
            "{bottom:eq} wide at the bottom and {top:eq} at the top.",
            h=h,
            h_f=h_f,
            bottom=bottom,
            top=top,
        ),
        _("The ribs are widened, and their bars raised, to give the bars their cover.")
        if bottom.value == proposal.rib_width > GUIDE_SIZES.rib_width
        else "",
    )

    panels = round_up(l_k.value / (b_top.value - top.value))
    cross_ribs = sheet.choose("cross_ribs", CROSS_RIBS, min(panels - 1, CROSS_RIBS.high))
    width = sheet.choose("cross_rib_width", CROSS_WIDTH, 100)
    height = sheet.choose("cross_rib_height", CROSS_HEIGHT, min(_CROSS_RIB_HEIGHT, h.value))
    cross_a = _covering(
        sheet, "cross_rib_a", CROSS_A, proposal.cross_rib_a, GUIDE_SIZES.cross_rib_a
    )
    if height > h:
        raise CROSS_HEIGHT.refuse(_("it must be no more than the slab's height, {h}.", h=h))
    _refuse_shallow(CROSS_HEIGHT, height, h_f, cross_a)
    sheet.say(
        _(
            "The flange is stiffened by two end ribs and {count:eq} cross ribs between them, all "
            "{width:eq} wide and {height:eq} high with the flange.",
            count=cross_ribs,
            width=width,
            height=height,
        )
        if cross_ribs > 0
        else _(
            "There are no cross ribs but the two at the ends, {width:eq} wide and {height:eq} "
            "high with the flange.",
            width=width,
            height=height,
        )
    )
    pitch = sheet.step(
        "cross_rib_pitch", l_k / (cross_ribs + 1), MM, _("Pitch of the cross ribs"), symbol="s_cr"
    )
    if pitch - 1.5 * width < _NARROWEST_PANEL / 2:
        culprit = CROSS_RIBS if CROSS_RIBS.key in sheet.inputs else CROSS_WIDTH
        raise culprit.refuse(_("the ribs leave no room for the flange between them."))

    section = b_top.to(M) * h_f.to(M) + (bottom.to(M) + top.to(M)) * (h.to(M) - h_f.to(M))
    across = width.to(M) * (height.to(M) - h_f.to(M)) * (b_top.to(M) - 2 * top.to(M))
    volume = sheet.step(
        "volume",
        l_k.to(M) * section + (cross_ribs + 2) * across,
        M3,
        _("Volume of concrete"),
        symbol="V_c",
    )
    slab = Slab(
        b_n=b_n,
        b_k=b_k,
        b_top=b_top,
        l_k=l_k,
        h=h,
        h_f=h_f,
        rib_bottom=bottom,
        rib_top=top,
        rib_a=rib_a,
        cross_ribs=cross_ribs,
        cross_rib_pitch=pitch,
        cross_rib_width=width,
        cross_rib_height=height,
        cross_rib_a=cross_a,
        flange_a=_place_mesh(sheet, h_f, building.task.follows_code),
        volume=volume,
    )
    _illustrate(sheet, slab)
    return slab


def _covering(sheet: Sheet, name: str, field: NumberField, size: float, usual: float) -> Value:
    return sheet.choose(name, field, size, _FOR_COVER if size > usual else "")


def _refuse_shallow(field: NumberField, h: Value, h_f: Value, a: Value) -> None:
    least = h_f.value + a.value + _SHORTEST_WEB
    if h < least:
        cause = _(
            "with a flange of {h_f} and the bar {a} above the soffit, it must be at least "
            "{least} mm.",
            h_f=h_f,
            a=a,
            least=least,
        )
        raise field.refuse(cause)


def _place_mesh(sheet: Sheet, h_f: Value, follows_code: bool) -> Value:
    if follows_code:
        reason = _("At mid-depth, where the mesh serves over the ribs too.")
        c = sheet.choose("flange_a", FLANGE_A, h_f.value / 2, reason)
    else:
        c = sheet.choose("flange_a", FLANGE_A, 15)
    if h_f - c < FLANGE_A.low:
        raise FLANGE_A.refuse(_("the mesh must lie at least 10 mm below the flange's top."))
    return c


def _illustrate(sheet: Sheet, slab: Slab) -> None:
    sheet.figure(
        "plan",
        _("Plan of the slab P-1"),
        lambda: figures.slab_plan(slab),
        intro=_("The slab is shown in plan in figure {number}."),
    )
    sheet.figure(
        "sections",
        _("Sections of the slab P-1"),
        lambda: figures.slab_sections(slab),
        intro=_("Its sections are shown in figure {number}."),
    )
