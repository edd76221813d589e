"""A plane of strain, written out so that its equilibrium can be checked by hand."""

from collections.abc import Sequence

from calc.assignments.section.bars import Bars
from calc.assignments.section.figures import strains_and_stresses
from calc.assignments.section.member import Member
from calc.assignments.section.words import listed
from calc.section import State
from calc.text import Text, _
from calc.units import KN, KN_M, MM, MPA, ONE, PER_M, PERMILLE, M, N, Unit
from calc.worksheet import Column, Row, Sheet, Value, maximum, minimum, total
from calc.worksheet.expression import Scaled

_FLAT = 1e-11
"""A curvature, in 1/mm, below which the strain is uniform for any reader."""


def describe_state(
    sheet: Sheet, member: Member, layers: Sequence[Bars], state: State, caption: Text
) -> Value | None:
    """Returns the depth of the neutral axis, if there is one."""

    def solved(name: str, number: float, unit: Unit, title: Text) -> Value:
        return sheet.solved(name, round(number, 8), unit, title, shown=False)

    depth_of = member.from_compressed_face
    face_strain = state.strain(depth_of(0)) * 1e3
    eps_c = solved("eps_c", face_strain, PERMILLE, _("Strain at the compressed face"))
    chi = solved("chi", member.sign * state.curvature * 1e3, PER_M, _("Curvature"))
    force, force_depth = state.concrete_resultant()
    F_c = solved("F_c", force / 1e3, KN, _("Force in the concrete"))
    y_c = solved("y_c", depth_of(force_depth), MM, _("Depth of the concrete's force"))
    x = None
    if state.neutral_axis is not None and abs(state.curvature) > _FLAT:
        x = solved("x", depth_of(state.neutral_axis), MM, _("Depth of the neutral axis"))
    sheet.say(
        _("The strain at the compressed face is {eps_c:eq} and the curvature is {chi:eq}.").given(
            eps_c=eps_c, chi=chi
        ),
        _("The neutral axis lies at the depth {x:eq}.", x=x) if x else "",
        _("The concrete carries {F_c:eq} at the depth {y_c:eq}.", F_c=F_c, y_c=y_c)
        if F_c.value
        else _("None of the concrete is compressed."),
    )
    sheet.figure(
        "diagrams",
        caption,
        lambda: strains_and_stresses(member.outline, layers, state),
        intro=_("Figure {number} shows the strains and stresses; compression is positive."),
    )

    rows, forces = [], [(F_c, y_c)] if F_c.value else []
    f_yd, E_s = member.steel.f_yd, member.steel.E_s
    for i, layer in enumerate(layers, 1):
        y = solved(f"y_s{i}", depth_of(layer.depth), MM, _("Depth of layer {i}", i=i))
        strain = state.strain(layer.depth) * 1e3
        eps = solved(f"eps_s{i}", strain, PERMILLE, _("Strain of layer {i}", i=i))
        elastic = E_s * eps.to(ONE)
        stress = minimum(elastic, f_yd) if eps > 0 else maximum(elastic, -f_yd)
        sigma = sheet.step(f"sigma_s{i}", stress, MPA, _("Stress in layer {i}", i=i), shown=False)
        title = _("Force in layer {i}", i=i)
        F_s = sheet.step(f"F_s{i}", sigma * layer.area, KN, title, computed_in=N, shown=False)
        rows.append(Row((i, layer.area, y, eps, sigma, F_s)))
        forces.append((F_s, y))
    sheet.table(
        "layers",
        _("Strains, stresses and forces of the bars"),
        (
            Column(_("Layer"), 0.7),
            *(
                Column(Text.of(f"${symbol}$, {{unit}}", unit=cell.unit))
                for symbol, cell in zip(
                    ("A_s", "y_s", "ε_s", "σ_s", "F_s"),
                    (layer.area, y, eps, sigma, F_s),
                    strict=True,
                )
            ),
        ),
        rows,
        intro=_(
            "In table {number}, a layer's stress is $E_s$·$ε_s$, up to $f_yd$ in magnitude, and "
            "its force is $σ_s$·$A_s$."
        ),
    )
    _show_equilibrium(sheet, member, forces)
    return x


def _show_equilibrium(sheet: Sheet, member: Member, forces: Sequence[tuple[Value, Value]]) -> None:
    y_0 = member.outline.y_0
    if member.hogging:
        centroid = member.from_compressed_face(y_0.value)
        y_0 = sheet.solved("y_0", centroid, MM, y_0.title, symbol="y′_0", shown=False)
    pushed = sum(force.value for force, _y in forces if force > 0)
    pulled = -sum(force.value for force, _y in forces if force < 0)
    sums = (
        sheet.solved("C", pushed, KN, _("Sum of the compressive forces"), shown=False),
        sheet.solved("T", pulled, KN, _("Sum of the tensile forces"), shown=False),
    )
    C, T = listed(*sums)
    sheet.say(
        _(
            "The compressive forces add up to {C} and the tensile ones to {T}. Within rounding, "
            "their difference is the axial force {N_Ed:eq}. Their moment is taken about the "
            "centroid of the concrete, at the depth {y_0:eq}.",
            C=C,
            T=T,
            N_Ed=member.N_Ed,
            y_0=y_0,
        )
    )
    moment = Scaled(total(force * (y_0 - y) for force, y in forces), MM.shift_to(M))
    sheet.step("M_int", moment, KN_M, _("Moment of the internal forces, from the rounded figures"))
