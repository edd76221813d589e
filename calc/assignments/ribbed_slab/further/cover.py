"""The bars' cover, their fit in the ribs, and whether they can be welded together."""

from dataclasses import dataclass

from calc.assignments.ribbed_slab.model import Design, Rib
from calc.norms import Norms
from calc.rules.detailing import Exposure, nominal_cover, thinnest_weldable
from calc.text import Text, Words, _
from calc.units import MM
from calc.worksheet import ChoiceField, NumberField, Option, Sheet, Value, maximum, minimum

EXPOSURE = ChoiceField(
    key="exposure",
    label=_("Exposure class"),
    choices=lambda norms: [Option(row.name, row.name) for row in norms.rows(Exposure)],
    default="XC1",
    help=_("XC1 is a dry, heated building."),
)
DURABLE_COVER = NumberField(
    key="c_min_dur_mm",
    label=_("Least cover for durability"),
    symbol="c_min,dur",
    unit=MM,
    low=10,
    high=45,
    help=_("By the exposure class, for a slab made under factory control."),
)
ALLOWANCE = NumberField(
    key="cover_allowance_mm",
    label=_("Allowance on the cover"),
    symbol="Δc",
    unit=MM,
    low=0,
    high=15,
    default=5,
    help=_("5 mm for a factory-made member, and 10 mm on site."),
)
FIELDS = (EXPOSURE, DURABLE_COVER, ALLOWANCE)


@dataclass(frozen=True, slots=True)
class _Rules:
    c_min_dur: Value
    delta_c: Value
    required: bool

    def check(
        self, sheet: Sheet, name: str, need: Value, given: Value, title: Text, remedy: Words
    ) -> None:
        sheet.check(
            name, need, given, title, remedy=remedy, required=self.required, kind="detailing"
        )


def check_cover(sheet: Sheet, design: Design, norms: Norms) -> tuple[Exposure, Value]:
    """Gives the exposure class, and the cover under the longitudinal ribs' bars."""
    name, slab = sheet.ask(EXPOSURE), design.slab
    exposure = next(row for row in norms.rows(Exposure) if row.name == name)
    rules = _Rules(
        sheet.take("c_min_dur", DURABLE_COVER, exposure.cover),
        sheet.take("delta_c", ALLOWANCE),
        design.building.task.follows_code,
    )
    sheet.heading(_("Cover, fit and welding of the bars"))
    sheet.say(
        _(
            "A bar's cover is the greatest of its diameter, the cover for durability and 10 mm, "
            "plus an allowance for placing. For the exposure class {exposure} we take "
            "{c_min_dur:eq} and {delta_c:eq}.",
            exposure=name,
            c_min_dur=rules.c_min_dur,
            delta_c=rules.delta_c,
        )
    )
    member = _("Longitudinal rib")
    part = sheet.scope("cover_rib").about(member)
    c = _check_rib(part, member, design.rib, _clear_width(part, design), slab.rib_a, rules, norms)
    member, width = _("Cross rib"), slab.cross_rib_width
    part = sheet.scope("cover_cross_rib").about(member)
    _check_rib(part, member, design.cross_rib, width, slab.cross_rib_a, rules, norms)
    _check_mesh(sheet.scope("cover_mesh").about(_("Flange")), design, rules)
    return exposure, c


def _clear_width(sheet: Sheet, design: Design) -> Value:
    """An upright cage must clear the inner face at its lowest bar, and the outer at its highest."""
    slab, a = design.slab, design.slab.rib_a
    inner = (slab.rib_top - slab.rib_bottom + 15) * a
    outer = 15 * (a + design.rib.bars.row_pitch)
    width = slab.rib_bottom + (inner - outer) / (slab.h - slab.h_f)
    if width >= slab.rib_bottom:
        return slab.rib_bottom
    return sheet.step("b_av", width, MM, _("Width left for the cage by the rib's sloping faces"))


def _check_rib(
    sheet: Sheet, member: Text, rib: Rib, width: Value, a: Value, rules: _Rules, norms: Norms
) -> Value:
    bar, stirrup = rib.bars.diameter, rib.stirrups.diameter
    sheet.say(
        _(
            "{member}: the main bar is {bar:eq} and the stirrups are {stirrup:eq}.",
            member=member,
            bar=bar,
            stirrup=stirrup,
        )
    )
    c_nom = sheet.step(
        "c_nom",
        nominal_cover(bar, rules.c_min_dur, rules.delta_c),
        MM,
        _("Cover that the bar needs"),
    )
    c = sheet.step("c", a - bar / 2, MM, _("Cover under the bar"))
    a_req = sheet.step(
        "a_req", c_nom + bar / 2, MM, _("Least height of the bar's centre"), shown=False
    )
    remedy = _("The bar needs $a$ of {a} or more, and the steel must then be found again.", a=a_req)
    rules.check(sheet, "bottom", c_nom, c, _("Sufficiency of the cover"), remedy)

    beside_stirrup = stirrup + nominal_cover(stirrup, rules.c_min_dur, rules.delta_c)
    b_req = sheet.step(
        "b_req", bar + 2 * maximum(c_nom, beside_stirrup), MM, _("Width that the cage needs")
    )
    remedy = _("The rib needs a width of {width} or more, or thinner bars.", width=b_req)
    rules.check(sheet, "fit", b_req, width, _("Fit of the cage in the rib"), remedy)

    title = _("Thinnest bar that can be welded across the main one")
    thinnest = thinnest_weldable(bar.value, norms)
    weldable = sheet.given("weldable", thinnest, MM, title, symbol="Ø_w,min", origin="table")
    remedy = _("Stirrups of Ø{size:n} or thicker are needed.", size=weldable)
    title = _("Welding of the stirrups to the main bar")
    rules.check(sheet, "welding", weldable, stirrup, title, remedy)
    return c


def _check_mesh(sheet: Sheet, design: Design, rules: _Rules) -> None:
    wire, slab = design.flange.diameter, design.slab
    need = nominal_cover(wire, rules.c_min_dur, rules.delta_c)
    c_nom = sheet.step("c_nom", need, MM, _("Cover that the mesh's wires need"))
    nearer = minimum(slab.flange_a, slab.h_f - slab.flange_a) - wire
    c = sheet.step("c", nearer, MM, _("Cover of the mesh at the nearer face"), symbol="c_m")
    remedy = _("Thicken the flange, or put the mesh nearer mid-depth and choose its spacing again.")
    rules.check(sheet, "face", c_nom, c, _("Sufficiency of the cover"), remedy)
