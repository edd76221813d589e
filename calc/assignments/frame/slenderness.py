"""The design moment of a slender column, by the nominal curvature method of Eurocode 2."""

from dataclasses import dataclass
from typing import NamedTuple

from calc.rules.materials import ConcreteValues, SteelValues
from calc.text import _
from calc.units import KN_M, MM, ONE, M
from calc.units import N as NEWTON
from calc.worksheet import Expr, Number, Sheet, Value, absolute, maximum, minimum, sqrt


@dataclass(frozen=True, slots=True)
class Materials:
    concrete: ConcreteValues
    steel: SteelValues
    a: Value
    creep: Value


class Buckling(NamedTuple):
    """What an effective length makes of a section, in one plane."""

    l_0: Value
    slenderness: Value
    e_i: Value


class Loading(NamedTuple):
    """The forces of a combination, and their permanent parts. No moment stands for none."""

    N: Value
    N_g: Value
    M: Value | None = None
    M_g: Value | None = None


class DesignMoment(NamedTuple):
    e_2: Value | None
    M_Ed: Value


def buckling(sheet: Sheet, factor: Value, length: Value, depth: Value) -> Buckling:
    """Nothing is printed: only the length that governs belongs in the note."""
    l_0 = sheet.step("l_0", factor * length, M, _("Effective length"), shown=False)
    return Buckling(
        l_0,
        sheet.step("lambda", l_0.to(MM) * sqrt(12) / depth, ONE, _("Slenderness"), shown=False),
        sheet.step(
            "e_i",
            maximum(l_0.to(MM) / 400, depth / 30, 20),
            MM,
            _("Accidental eccentricity"),
            shown=False,
        ),
    )


def design_moment(
    sheet: Sheet, loading: Loading, length: Buckling, area: Expr, d: Value, materials: Materials
) -> DesignMoment:
    """`area` is the concrete's, in mm²; `d` is the depth that sets the curvature at yield."""
    N, (l_0, slenderness, e_i) = loading.N, length
    concrete, steel = materials.concrete, materials.steel

    def first_order(moment: Value | None, force: Value) -> Expr:
        accidental = force * e_i.to(M)
        return absolute(moment) + accidental if moment and moment.value else accidental

    title = _("First-order moment with the accidental eccentricity")
    M_0 = sheet.step("M_0", first_order(loading.M, N), KN_M, title)
    n = sheet.step(
        "n", N.to(NEWTON) / (area * concrete.f_cd), ONE, _("Relative axial force"), symbol="ν"
    )
    limit = sheet.step(
        "lambda_lim",
        Number(20) * 0.7 * 1.1 * 0.7 / sqrt(n),
        ONE,
        _("Slenderness up to which deflection may be neglected"),
    )
    if slenderness <= limit:
        sheet.say(_("Since $λ$ does not exceed $λ_lim$, the deflection adds no moment."))
        return DesignMoment(None, sheet.step("M_Ed", M_0, KN_M, _("Design moment")))

    sheet.say(_("Since $λ$ exceeds $λ_lim$, the deflection of the column is allowed for."))
    lasting = first_order(loading.M_g, loading.N_g) / M_0
    phi_ef = sheet.step(
        "phi_ef",
        materials.creep * (lasting if lasting <= 1 else minimum(lasting, 1)),
        ONE,
        _("Effective creep ratio, by the share of the permanent load"),
    )
    K_phi = sheet.step(
        "K_phi",
        maximum(1 + (0.35 + concrete.f_ck / 200 - slenderness / 150) * phi_ef, 1),
        ONE,
        _("Factor for creep"),
        symbol="K_φ",
    )
    e_2 = sheet.step(
        "e_2",
        K_phi * steel.f_yd * l_0.to(MM) ** 2 / (10 * steel.E_s * 0.45 * d),
        MM,
        _("Deflection at the nominal curvature"),
        symbol="e_II",
    )
    return DesignMoment(e_2, sheet.step("M_Ed", M_0 + N * e_2.to(M), KN_M, _("Design moment")))
