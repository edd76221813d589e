"""The flange: a panel fixed in the ribs, and its mesh."""

from dataclasses import dataclass
from functools import cache
from typing import Literal

from calc.assignments.ribbed_slab import figures
from calc.assignments.ribbed_slab.choices import (
    least_steel,
    refuse_unmade,
    sizes_made,
    strength_field,
)
from calc.assignments.ribbed_slab.model import Flange, Loads, Materials, Slab
from calc.norms import Norms
from calc.rules.bending import DepthLimit, Tee, depth_limit, resistance, steel_for_rectangle
from calc.rules.materials import SteelValues, steel_values
from calc.text import Text, _
from calc.units import KN_M, MM, MM2, N_MM, ONE, M
from calc.worksheet import PI, Alternative, Expr, NumberField, Sheet, Value

DIAMETER = NumberField(
    key="mesh_diameter_mm",
    label=_("Diameter of the mesh's wires"),
    symbol="Ø",
    unit=MM,
    low=3,
    high=8,
    among=(3, 4, 5, 6, 8),
    help=_("The thinnest from Ø4 that serves."),
)
SPACING = NumberField(
    key="mesh_spacing_mm",
    label=_("Spacing of the mesh's wires"),
    symbol="s",
    unit=MM,
    low=50,
    high=200,
    help=_("The widest of 200, 150, 125 and 100 mm that serves."),
)
F_YD = strength_field("mesh_f_yd_mpa", _("Design strength of the mesh"))

NEARLY_SQUARE = 1.35
"""Up to this ratio of its sides, a panel is taken as square."""
_SPACINGS = (200, 150, 125, 100)
_DISTRIBUTION_SPACING = 200

Action = Literal["square", "rectangle", "one-way"]


@dataclass(frozen=True, slots=True)
class _Strip:
    """A metre of the flange, with the steel that it needs."""

    section: Tee
    f_cd: Value
    steel: SteelValues
    limit: DepthLimit
    M_Ed: Value
    A_s_req: Value | None
    A_s_min: Value
    A_s_max: Value


def design_flange(
    sheet: Sheet, slab: Slab, loads: Loads, materials: Materials, norms: Norms, follows_code: bool
) -> Flange:
    sheet = sheet.chapter("flange", _("Design of the flange")).about(_("Flange"))
    sheet.say(
        _(
            "The ribs divide the flange into panels that are fixed along their edges. A panel's "
            "sides are measured between the axes of the ribs."
        )
    )
    across = sheet.step(
        "l0", slab.b_top - slab.rib_top, M, _("Side of a panel across the slab"), computed_in=MM
    )
    title = _("Side of a panel along the slab")
    along = sheet.given("l2", slab.cross_rib_pitch.to(M).value, M, title)
    action, M_Ed = _panel_moment(sheet, loads.total, across, along, slab.cross_ribs > 0)
    strip = _design_strip(sheet, M_Ed, slab, materials, norms, follows_code)

    made = sizes_made(DIAMETER, materials.mesh_steel, norms)

    @cache
    def widest(diameter: float) -> float | None:
        return next((each for each in _SPACINGS if _serves(sheet, strip, diameter, each)), None)

    thinnest = next((size for size in made if size >= 4 and widest(size)), made[-1])
    diameter = sheet.choose("bar_diameter", DIAMETER, thinnest)
    refuse_unmade(DIAMETER, diameter, made, strip.steel.label)
    spacing = sheet.choose("bar_spacing", SPACING, widest(diameter.value) or _SPACINGS[-1])
    wires = _wires(diameter.value, strip.steel, spacing.value)
    sheet.say(
        _(
            "We take working wires Ø{diameter:n} {steel} at a spacing of {spacing:eq}.",
            diameter=diameter,
            steel=strip.steel.label,
            spacing=spacing,
        )
    )
    A_s = _check_mesh(sheet, strip, diameter, spacing)

    lengthwise = crosswise = spacing.value
    if action == "one-way" and (across <= along or slab.cross_ribs.value == 0):
        lengthwise = _DISTRIBUTION_SPACING
    elif action == "one-way":
        crosswise = _DISTRIBUTION_SPACING
    width = sheet.step("mesh_width", slab.b_top - 20, MM, _("Width of the mesh"), symbol="B")
    sheet.say(
        _("The wires across the working ones only distribute the load.")
        if action == "one-way"
        else _("The panel bends both ways, so the mesh is the same in both directions."),
        _("The mark of the welded mesh, with its lengthwise wires above the line, is"),
    )
    above, below = (_wires(diameter.value, strip.steel, each) for each in (lengthwise, crosswise))
    sheet.mark(Text.bilingual("S-1", "С-1"), above, below, Text.of("{width:n}.", width=width))

    def alternatives() -> tuple[Alternative, ...]:
        return tuple(
            Alternative(
                _wires(size, strip.steel, step),
                {DIAMETER.key: size, SPACING.key: step},
                current=(size, step) == (diameter.value, spacing.value),
            )
            for size in made
            if (step := widest(size))
        )

    sheet.outcome("mesh", _("Mesh of the flange"), wires, alternatives)
    flange = Flange(
        action=action,
        across=across,
        along=along,
        moment=M_Ed,
        strip_width=strip.section.b_w,
        limit=strip.limit,
        A_s=A_s,
        d=strip.section.d,
        steel=strip.steel,
        diameter=diameter,
        spacing=spacing,
        lengthwise_spacing=lengthwise,
        crosswise_spacing=crosswise,
        mesh_width=width,
    )
    sheet.figure(
        "panel",
        _("A panel of the flange and its design strip"),
        lambda: figures.flange_panel(slab, flange),
        intro=_("The panel and the place of its mesh are shown in figure {number}.")
        if action == "one-way"
        else _(
            "The panel and the place of its mesh are shown in figure {number}. The lines inside "
            "the panel are those along which it would break."
        ),
    )
    return flange


def _panel_moment(
    sheet: Sheet, p: Value, across: Value, along: Value, has_cross_ribs: bool
) -> tuple[Action, Value]:
    a, b = (along, across) if along < across else (across, along)
    action: Action
    moment: Expr
    if not has_cross_ribs:
        sheet.say(_("With no cross ribs, the flange spans one way between the longitudinal ribs."))
        action, moment = "one-way", p * across**2 / 11
    else:
        sheet.say(_("Along the slab the side equals the pitch of the ribs, {l:eq}.", l=along))
        ratio = sheet.step("side_ratio", b / a, ONE, _("Ratio of the sides"), symbol="λ")
        if ratio <= NEARLY_SQUARE:
            why = _("The sides are nearly equal, so the panel is taken as a square of the longer.")
            action, moment = "square", p * b**2 / 48
        elif ratio < 2:
            why = _("The ratio is under 2, so the panel bends both ways as a fixed rectangle.")
            action, moment = "rectangle", p * a**2 * (3 * b - a) / (48 * (a + b))
        else:
            why = _("The ratio is 2 or more, so the panel spans one way, along its shorter side.")
            action, moment = "one-way", p * a**2 / 11
        sheet.say(why)
    title = _("Bending moment in a strip 1 m wide, at the supports and at midspan")
    return action, sheet.step("M_Ed", moment, KN_M, title)


def _design_strip(
    sheet: Sheet, M_Ed: Value, slab: Slab, materials: Materials, norms: Norms, follows_code: bool
) -> _Strip:
    concrete, f_cd = materials.concrete, materials.concrete.f_cd
    steel = steel_values(sheet, norms.steel(materials.mesh_steel), F_YD)
    b = sheet.given("b", 1000, MM, _("Width of the design strip"))
    sheet.say(
        _(
            "The strip is a rectangle {b:eq} wide. Its mesh is of class {steel}, with {f_yd:eq} "
            "and the yield strain {eps:eq}. The middle of the mesh lies {c:eq} above the "
            "underside, so the effective depth is the mean for its two layers of wires.",
            b=b,
            steel=steel.label,
            f_yd=steel.f_yd,
            eps=steel.eps_s0,
            c=slab.flange_a,
        )
    )
    d = sheet.step("d", slab.h_f - slab.flange_a, MM, _("Effective depth"))
    limit = depth_limit(sheet, concrete.eps_cu3, steel.eps_s0)
    remedy = _("Thicken the flange, add cross ribs or take stronger concrete.")
    A_s_req = steel_for_rectangle(
        sheet, M_Ed.to(N_MM), b, d, f_cd, steel.f_yd, limit, remedy=remedy
    )
    A_s_min = least_steel(sheet, b, d, concrete, steel, follows_code)
    A_s_max = sheet.step("A_s_max", 0.04 * b * d, MM2, _("Greatest area of tension steel"))
    return _Strip(Tee(b, b, slab.h_f, d), f_cd, steel, limit, M_Ed, A_s_req, A_s_min, A_s_max)


def _check_mesh(sheet: Sheet, strip: _Strip, diameter: Value, spacing: Value) -> Value:
    area = strip.section.b_w / spacing * (PI * diameter**2 / 4)
    A_s = sheet.step("A_s", area, MM2, _("Area of the wires in the strip"))
    more = _("Take a closer spacing, or thicker wires, which may need another class.")
    if strip.A_s_req is not None:
        sheet.check("steel_area", strip.A_s_req, A_s, _("Sufficiency of the steel"), remedy=more)
    title = _("Least reinforcement")
    sheet.check("least_steel", strip.A_s_min, A_s, title, remedy=more, kind="detailing")
    title, less = _("Greatest reinforcement"), _("Take thinner wires or a thicker flange.")
    sheet.check("most_steel", A_s, strip.A_s_max, title, remedy=less, kind="detailing")
    M_Rd = resistance(sheet, A_s, strip.section, strip.f_cd, strip.steel.f_yd, strip.limit).M_Rd
    remedy = _("Take a heavier mesh, a thicker flange or more cross ribs.")
    sheet.check("moment", strip.M_Ed, M_Rd, _("Strength in bending"), remedy=remedy)
    return A_s


def _serves(sheet: Sheet, strip: _Strip, diameter: float, spacing: float) -> bool:
    trial = sheet.trial()
    _check_mesh(
        trial, strip, trial.given("bar", diameter, MM, ""), trial.given("s", spacing, MM, "")
    )
    return trial.ok


def _wires(diameter: float, steel: SteelValues, spacing: float) -> Text:
    return Text.of("Ø{size}\u00a0{steel}-{step}", size=diameter, steel=steel.label, step=spacing)
