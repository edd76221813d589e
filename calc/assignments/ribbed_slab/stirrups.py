"""A rib's stirrups: one leg in each cage."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from calc.assignments.ribbed_slab.choices import refuse_unmade
from calc.assignments.ribbed_slab.model import Stirrups
from calc.assignments.ribbed_slab.truss import Truss, Web, concrete_alone, form_truss
from calc.norms import Norms, Steel
from calc.rules import shear
from calc.rules.detailing import thinnest_weldable
from calc.rules.materials import bars_area, bars_label
from calc.rules.rounding import round_down, round_up
from calc.text import Text, Words, _
from calc.units import MM, MPA, ONE, M
from calc.worksheet import Alternative, NumberField, Sheet, Value, maximum, minimum

_CLOSEST_USUAL = 100
_CLOSEST = 50
_NEAR_LIMIT = 0.995


@dataclass(frozen=True, slots=True)
class StirrupRules:
    """How one kind of rib is given its stirrups."""

    legs: int
    module: float
    """Spacings are multiples of it."""
    diameter: NumberField
    spacing: NumberField
    cot_theta: NumberField
    f_ywd: NumberField
    middle_spacing: NumberField | None = None
    """None where one spacing runs from end to end."""


@dataclass(frozen=True, slots=True)
class _Limits:
    """The widest spacings that stirrups of one size allow."""

    A_sw: Value
    f_ywd: Value
    support: Value
    middle: Value


def design_stirrups(
    sheet: Sheet, web: Web, rules: StirrupRules, steels: Mapping[float, Steel], norms: Norms
) -> Stirrups:
    """`steels` gives the class of each diameter that may be used, from the thinnest."""
    V_Rd_c = concrete_alone(sheet, web)
    truss, a_w = _decide_need(sheet, web, V_Rd_c, rules)

    @cache
    def spacings(size: float) -> tuple[float, float]:
        trial = sheet.trial()
        limits = _limit_spacing(trial, web, truss, rules, trial.given("bar", size, MM, ""), steels)
        near = _rounded(limits.support, rules)
        if near > _NEAR_LIMIT * limits.support.value:
            # So near its rounded limit, a spacing may leave the strength a hair short.
            spacing = trial.given("s", near, MM, "")
            _check_spacing(trial, truss, limits, spacing, spacing)
            near -= 0 if trial.ok else rules.module
        return near, _rounded(limits.middle, rules)

    weldable = thinnest_weldable(web.bars.diameter.value, norms)
    sizes = [size for size in steels if size >= weldable] or [max(steels)]
    wanted = min(_CLOSEST_USUAL, spacings(sizes[-1])[1])
    thinnest = next((size for size in sizes if spacings(size)[0] >= wanted), sizes[-1])
    diameter = sheet.choose("bar_diameter", rules.diameter, thinnest)
    refuse_unmade(rules.diameter, diameter, list(steels), steels[max(steels)].label)
    steel = steels[diameter.value]

    limits = _limit_spacing(sheet, web, truss, rules, diameter, steels)
    support = middle = sheet.choose(
        "spacing_support", rules.spacing, max(spacings(diameter.value)[0], _CLOSEST)
    )
    zone = 0.0
    if rules.middle_spacing and a_w is not None:
        widest = max(_rounded(limits.middle, rules), _CLOSEST)
        middle = sheet.choose("spacing_middle", rules.middle_spacing, widest)
        half_span = round_down(web.forces.l0.to(MM).value / 2, support.value)
        zone = min(round_up(a_w.to(MM).value, support.value), half_span)
    chosen = _describe(rules.legs, diameter.value, steel, support.value, middle.value)
    _say_choice(sheet, support, middle, zone)
    V_Rd_s = _check_spacing(sheet, truss, limits, support, middle)

    def alternatives() -> tuple[Alternative, ...]:
        offered = []
        for size in sizes:
            near, far = spacings(size)
            far = near if middle is support else far
            inputs: dict[str, object] = {rules.diameter.key: size, rules.spacing.key: None}
            if rules.middle_spacing:
                inputs[rules.middle_spacing.key] = None
            is_current = (size, near, far) == (diameter.value, support.value, middle.value)
            if near >= _CLOSEST:
                label = _describe(rules.legs, size, steels[size], near, far)
                offered.append(Alternative(label, inputs, current=is_current))
        return tuple(offered[:4])

    sheet.outcome("stirrups", _("{member}. Stirrups", member=web.name), chosen, alternatives)
    return Stirrups(
        steel=steel,
        diameter=diameter,
        spacing_support=support,
        spacing_middle=middle,
        zone=zone,
        A_sw=limits.A_sw,
        f_ywd=limits.f_ywd,
        V_Ed_max=web.forces.shear,
        V_Rd_c=V_Rd_c,
        cot_theta=truss.cot_theta if truss else None,
        V_Rd_s=V_Rd_s,
        V_Rd_max=truss.V_Rd_max if truss else None,
        V_Ed=truss.V_Ed if truss else None,
    )


def _decide_need(
    sheet: Sheet, web: Web, V_Rd_c: Value, rules: StirrupRules
) -> tuple[Truss | None, Value | None]:
    """The truss and the length that needs it, where the concrete alone is not enough."""
    V_max = web.forces.shear
    if V_max <= V_Rd_c:
        title = _("Strength without stirrups")
        sheet.check("concrete", V_max, V_Rd_c, title, remedy="")
        sheet.say(_("The concrete alone is enough, so the stirrups are the least allowed."))
        return None, None
    sheet.say(
        _(
            "Since {V_max:eq} exceeds {V_Rd_c:eq}, the stirrups must be designed.",
            V_max=V_max,
            V_Rd_c=V_Rd_c,
        )
    )
    a_w = None
    if rules.middle_spacing:
        title = _("Length from the support that needs designed stirrups")
        a_w = sheet.step("a_w", (V_max - V_Rd_c) / web.forces.q, M, title)
    return form_truss(sheet, web, rules.cot_theta), a_w


def _limit_spacing(
    sheet: Sheet,
    web: Web,
    truss: Truss | None,
    rules: StirrupRules,
    diameter: Value,
    steels: Mapping[float, Steel],
) -> _Limits:
    steel, tee = steels[diameter.value], web.bars.tee
    f_ywd = sheet.take("f_ywd", rules.f_ywd, steel.f_ywd, origin="table")
    title = _("Characteristic strength of the stirrups")
    f_yk = sheet.given("f_ywk", steel.f_yk, MPA, title, origin="table")
    sheet.say(
        _(
            "The stirrups are of class {steel}, with {f_ywd:eq} and {f_yk:eq}.",
            steel=steel.label,
            f_ywd=f_ywd,
            f_yk=f_yk,
        )
    )
    needed = None
    if truss:
        needed = shear.required_intensity(sheet, truss.V_Ed, truss.z, 0.8 * f_ywd, truss.cot_theta)
    least = shear.least_intensity(sheet, tee.b_w, web.concrete.f_ck, f_yk)
    s_max = shear.widest_spacing(sheet, tee.d)

    legs = sheet.given("legs", rules.legs, ONE, _("Stirrups in a section"), symbol="n_w")
    sheet.say(
        _(
            "Each cage has one leg, so a section has {legs:eq} of them. We take {bars}.",
            legs=legs,
            bars=bars_label(rules.legs, diameter.value, steel),
        )
    )
    A_sw = bars_area(sheet, "A_sw", legs, diameter, _("Area of the stirrups in a section"))
    if needed is None:
        title = _("Spacing that these stirrups allow")
        widest = sheet.step("s_lim", minimum(A_sw / least, s_max), MM, title)
        return _Limits(A_sw, f_ywd, widest, widest)
    intensity = needed if needed >= least else maximum(needed, least)
    title = _("Spacing that these stirrups allow near the supports")
    support = sheet.step("s_lim", minimum(A_sw / intensity, s_max), MM, title, symbol="s_1,lim")
    if not rules.middle_spacing:
        return _Limits(A_sw, f_ywd, support, support)
    title = _("Spacing that they allow in the middle of the span")
    middle = sheet.step("s_2_lim", minimum(A_sw / least, s_max), MM, title)
    return _Limits(A_sw, f_ywd, support, middle)


def _rounded(limit: Value, rules: StirrupRules) -> float:
    return min(round_down(limit.value, rules.module), rules.spacing.high)


def _say_choice(sheet: Sheet, support: Value, middle: Value, zone: float) -> None:
    if middle is support:
        sheet.say(_("We take the spacing {s:eq} along the whole rib.", s=support))
    else:
        sheet.say(
            _(
                "We take the spacing {support:eq} over {zone} mm from each support, and "
                "{middle:eq} in the middle, where the concrete alone carries the shear.",
                support=support,
                zone=zone,
                middle=middle,
            )
        )


def _check_spacing(
    sheet: Sheet, truss: Truss | None, limits: _Limits, support: Value, middle: Value
) -> Value | None:
    closer = _("Take a closer spacing or thicker stirrups.")
    title = _("Limit on the stirrups' spacing")
    sheet.check("spacing", support, limits.support, title, remedy=closer, kind="detailing")
    if middle is not support:
        title = _("Limit on the spacing in the middle")
        sheet.check("middle_spacing", middle, limits.middle, title, remedy=closer, kind="detailing")
    if truss is None:
        return None
    V_Rd_s = shear.stirrup_resistance(
        sheet, limits.A_sw, support, truss.z, 0.8 * limits.f_ywd, truss.cot_theta
    )
    title = _("Strength of the stirrups")
    sheet.check("stirrups", truss.V_Ed, V_Rd_s, title, remedy=closer)
    return V_Rd_s


def _describe(legs: int, diameter: float, steel: Steel, support: float, middle: float) -> Words:
    bars: Text = bars_label(legs, diameter, steel)
    if support == middle:
        return _("{bars} at {spacing} mm", bars=bars, spacing=support)
    return _(
        "{bars} at {support} mm near the supports and {middle} mm in the middle",
        bars=bars,
        support=support,
        middle=middle,
    )
