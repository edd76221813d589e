"""The section's resistance, and its strains under the given forces, by the deformation method."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calc.assignments.section.bars import Bars
from calc.assignments.section.member import Member
from calc.assignments.section.states import describe_state
from calc.assignments.section.words import listed
from calc.rules.rounding import round_down
from calc.rules.sources import DBN_CONCRETE
from calc.section import (
    Bilinear,
    Capacity,
    Curvilinear,
    Section,
    StressBlock,
    axial_range,
    capacity,
    state_at,
)
from calc.text import Text, _
from calc.units import KN, KN_M, ONE, PERMILLE
from calc.worksheet import Sheet, Value, absolute

_ENDINGS = {
    "concrete": _("The resistance is reached when the concrete comes to its ultimate strain."),
    "steel": _("The resistance is reached when the steel comes to its ultimate strain."),
    "peak": _(
        "The resistance is the peak of the moment–curvature curve, which comes before either "
        "material reaches its ultimate strain."
    ),
}


@dataclass(frozen=True, slots=True)
class Strength:
    ultimate: Capacity
    M_Rd: Value
    x: Value | None
    holds: bool


def find_strength(
    sheet: Sheet, member: Member, layers: Sequence[Bars], section: Section
) -> Strength | None:
    """None, after a failed check, where the axial force alone is too much."""
    _state_assumptions(sheet, member, section)
    if member.N_Ed.value and not _check_axial(sheet, member.N_Ed, section):
        sheet.say(
            _(
                "No strains within the materials' limits balance this axial force, so the section "
                "has no resistance to bending under it."
            )
        )
        return None
    ultimate = capacity(section, member.N_Ed.value * 1e3, hogging=member.hogging)
    sheet.say(
        _("The curvature is raised step by step, with the forces kept in balance at each."),
        _ENDINGS[ultimate.governed_by],
    )
    x = describe_state(sheet, member, layers, ultimate, _("Strains and stresses at failure"))
    M_Rd = sheet.solved("M_Rd", _in_kn_m(member, ultimate), KN_M, _("Resistance to bending"))
    sheet.outcome(
        "M_Rd", M_Rd.title, Text.of("{values:; }", values=listed(M_Rd, x) if x else listed(M_Rd))
    )
    return Strength(ultimate, M_Rd, x, _check_moment(sheet, member, section, M_Rd))


def describe_working_state(
    sheet: Sheet, member: Member, layers: Sequence[Bars], section: Section
) -> None:
    """Under forces that the section is known to carry."""
    axial = member.N_Ed.value * 1e3
    least, most = (capacity(section, axial, hogging=side).moment for side in (True, False))
    # A moment may pass the check by the rounding of the resistance alone.
    moment = min(max(member.sign * member.M_Ed.value * 1e6, least), most)
    sheet.say(
        _(
            "The same equations give the strains under the design forces. They hold at a crack, "
            "with the design strengths, so they are no check of the member in service."
        )
    )
    caption = _("Strains and stresses under the design forces")
    describe_state(sheet, member, layers, state_at(section, moment, axial), caption)


def _state_assumptions(sheet: Sheet, member: Member, section: Section) -> None:
    def strain(name: str, number: float, title: Text) -> Value:
        return sheet.given(name, round(number * 1e3, 6), PERMILLE, title, origin="table")

    law = section.concrete
    eps_cu = strain("eps_cu", law.eps_cu, _("Ultimate strain of concrete"))
    eps_ud = strain("eps_ud", member.steel.row.eps_ud, _("Ultimate strain of steel"))
    at_peak = _("Strain at which the concrete reaches its strength")
    if isinstance(law, StressBlock):
        diagram = _("The concrete carries $f_cd$ over 0.8 of the compression zone's depth.")
    elif isinstance(law, Bilinear):
        diagram = _(
            "The stress in the concrete rises linearly to $f_cd$ at {eps:eq}, and then stays "
            "level.",
            eps=strain("eps_c3", law.eps_c3, at_peak),
        )
    elif isinstance(law, Curvilinear):
        diagram = _(
            "The stress in the concrete is $f_cd$·($k$·$η$ − $η$²)/(1 + ($k$ − 2)·$η$), where "
            "$η$ = $ε_c$/$ε_c1$, {eps:eq} and {k:eq}.",
            eps=strain("eps_c1", law.eps_c1, at_peak),
            k=sheet.solved("k", law.k, ONE, _("Shape factor of the diagram"), shown=False),
        )
    else:
        diagram = _(
            "The stress in the concrete is $f_cd$ times a polynomial in $η$ = $ε_c$/$ε_c1$, where "
            "{eps:eq}. Its coefficients, from the first power to the fifth, are {a:; }.",
            eps=strain("eps_c1", law.eps_c1, at_peak),
            a=law.coefficients,
        )
    sheet.say(
        _(
            "By the deformation method {dbn}, sections stay plane, the bars strain with the "
            "concrete around them, and the concrete takes no tension.",
            dbn=sheet.cite(DBN_CONCRETE),
        ),
        diagram,
        _(
            "The steel is elastic up to $f_yd$ and then plastic. The strains are limited to "
            "{eps_cu:eq} in the concrete and {eps_ud:eq} in the steel.",
            eps_cu=eps_cu,
            eps_ud=eps_ud,
        ),
    )


def _check_axial(sheet: Sheet, N_Ed: Value, section: Section) -> bool:
    tension, compression = axial_range(section)
    if N_Ed > 0:
        limit, title = compression / 1e3, _("Resistance to uniform compression")
    else:
        limit, title = -tension / 1e3, _("Resistance to uniform tension")
        N_Ed = sheet.step("N_t", absolute(N_Ed), KN, _("Magnitude of the tension"))
    # Rounded down, so that a force that passes is one that the section can balance.
    limit = round_down(limit, 10 ** (math.floor(math.log10(limit)) - 3))
    return sheet.check(
        "axial",
        N_Ed,
        sheet.solved("N_Rd", limit, KN, title),
        _("Resistance to the axial force"),
        remedy=_("Enlarge the section, add steel or take stronger materials."),
    ).ok


def _check_moment(sheet: Sheet, member: Member, section: Section, M_Rd: Value) -> bool:
    M_Ed, axial = member.M_Ed, member.N_Ed.value * 1e3
    if not member.is_loaded:
        return True
    holds = sheet.check(
        "bending",
        M_Ed,
        M_Rd,
        _("Strength of the section in bending"),
        remedy=_("Add steel, deepen the section or take stronger materials."),
    ).ok
    least = _in_kn_m(member, capacity(section, axial, hogging=not member.hogging))
    if least <= 0:
        return holds
    sheet.say(
        _(
            "The bars are not symmetric about the centroid, and this axial force is balanced only "
            "together with a moment. The design moment therefore has a lower limit too."
        )
    )
    enough = sheet.check(
        "least_moment",
        sheet.solved("M_Rd_min", least, KN_M, _("Least moment that goes with this axial force")),
        M_Ed,
        _("Equilibrium under the axial force"),
        remedy=_("Place the bars more symmetrically."),
    )
    return holds and enough.ok


def _in_kn_m(member: Member, state: Capacity) -> float:
    return round(member.sign * state.moment / 1e6, 6)
