"""The chapter that reinforces both parts of each solid column."""

import math
from functools import partial

from calc.assignments.frame import charts, fields
from calc.assignments.frame.bars import LARGEST_PITCH_MM
from calc.assignments.frame.combinations import Combined
from calc.assignments.frame.figures.sections import bar_sections
from calc.assignments.frame.model import Frame, section_name
from calc.assignments.frame.part import Part, resisted_moment
from calc.assignments.frame.reinforcement import Reinforced, reinforce
from calc.assignments.frame.slenderness import Materials, buckling
from calc.assignments.frame.tables import LECTURES, clause
from calc.drawing import Drawing
from calc.drawing.plot import plot
from calc.norms import Norms, Steel
from calc.rules.deflection import Creep
from calc.rules.materials import ConcreteValues, bars_label, steel_values
from calc.rules.rounding import round_down
from calc.rules.sources import EUROCODE_2
from calc.text import Text, _, round_significant
from calc.units import KN, KN_M, MM, ONE, M
from calc.worksheet import Column, Row, Sheet, Value

_LINK_SIZES = (6, 8, 10)


def reinforce_columns(
    sheet: Sheet, frame: Frame, combined: list[Combined], concrete: ConcreteValues, norms: Norms
) -> list[Reinforced]:
    sheet = sheet.chapter("reinforcement", _("Reinforcement of the columns"))
    materials = _materials(sheet, concrete, norms)
    sheet.say(
        _(
            "The concrete crushes at the strain {eps_cu3:eq}, and the bars yield at {eps_s0:eq}.",
            eps_cu3=concrete.eps_cu3,
            eps_s0=materials.steel.eps_s0,
        )
    )
    xi_R = sheet.step(
        "xi_R",
        concrete.eps_cu3 / (concrete.eps_cu3 + materials.steel.eps_s0),
        ONE,
        _("Limiting relative depth of the compression zone"),
    )
    factors = _length_factors(sheet, frame)
    results = []
    for each in combined:
        for name in ("upper", "lower"):
            scope = sheet.scope(f"reinforcement.{frame.columns[each.index].key}.{name}")
            part = _part(scope, frame, each, name, materials, factors[name])
            results.append(reinforce(scope.about(part.title), part, xi_R))
            _illustrate(scope, results[-1])
    _links(sheet, results, norms)
    return results


def _materials(sheet: Sheet, concrete: ConcreteValues, norms: Norms) -> Materials:
    sheet.heading(_("Materials and method"))
    name = sheet.ask(fields.STEEL)
    # One strength serves every diameter, so that the required area doesn't depend on the bars.
    weakest = min((row for row in norms.rows(Steel) if row.name == name), key=lambda row: row.f_yd)
    steel = steel_values(sheet, weakest)
    a = sheet.take("a", fields.BAR_AXIS)
    usual = next(row.normal for row in norms.rows(Creep) if row.name == concrete.row.name)
    reason = _("For this concrete at a humidity of 40 to 75%.")
    creep = sheet.take("phi", fields.CREEP, usual, reason, origin="table")
    sheet.say(
        _(
            "The concrete is {concrete}, with {f_cd:eq}, {f_ck:eq} and the creep coefficient "
            "{creep:eq}. The main bars are {steel}, with {f_yd:eq} and {E_s:eq}; their axes lie "
            "{a:eq} from the faces. Wind and cranes reverse the moments, so both faces get the "
            "same bars.",
            concrete=concrete.label,
            f_cd=concrete.f_cd,
            f_ck=concrete.f_ck,
            creep=creep,
            steel=steel.label,
            f_yd=steel.f_yd,
            E_s=steel.E_s,
            a=a,
        )
    )
    sheet.say(
        _(
            "Slenderness is allowed for by the nominal curvature method {eurocode}, for a member "
            "that sways and with no reduction of the curvature for the axial force. The area of "
            "steel is found with a rectangular stress block. The bars are then checked by the "
            "deformation method, with bilinear diagrams, for every possible combination and not "
            "only those in the tables: a smaller axial force may need more steel.",
            eurocode=sheet.cite(EUROCODE_2),
        ),
        _(
            "In the limit of slenderness, the factors for creep, for the steel and for the end "
            "moments take their recommended values of 0.7, 1.1 and 0.7."
        ),
    )
    return Materials(concrete, steel, a, creep)


def _length_factors(sheet: Sheet, frame: Frame) -> dict[str, tuple[Value, Value, Value]]:
    """For each part: with crane loads, without them, and out of the frame's plane."""
    reason = _("Of the whole column’s height: 1.5 for one span, and 1.2 for more.")
    factors = {
        "upper": (
            sheet.take("mu_t_crane", fields.MU_UPPER_CRANE),
            sheet.take("mu_t", fields.MU_UPPER),
            sheet.take("mu_t_out", fields.MU_UPPER_OUT),
        ),
        "lower": (
            sheet.take("mu_b_crane", fields.MU_LOWER_CRANE),
            sheet.take("mu_b", fields.MU_LOWER, 1.5 if frame.spans == 1 else 1.2, reason),
            sheet.take("mu_b_out", fields.MU_LOWER_OUT),
        ),
    }
    bases = {"upper": ("H_t", "H_t", "H_t"), "lower": ("H_b", "H", "H_b")}
    titles = {"upper": _("Upper"), "lower": _("Lower")}
    sheet.table(
        "lengths",
        _("Effective lengths"),
        (
            Column(_("Part of the column"), 1, "left"),
            Column(_("In the frame’s plane, with crane loads")),
            Column(_("In the frame’s plane, without them")),
            Column(_("Out of the frame’s plane")),
        ),
        (
            Row(
                (
                    titles[name],
                    *(
                        Text.of(f"{{mu:n}}·${base}$", mu=mu)
                        for mu, base in zip(factors[name], bases[name], strict=True)
                    ),
                )
            )
            for name in factors
        ),
        intro=_(
            "An effective length is a height times the factor $μ_0$. The lectures give no such "
            "factors, so those of table {number} are taken."
        ),
    )
    return factors


def _part(
    sheet: Sheet,
    frame: Frame,
    combined: Combined,
    name: str,
    materials: Materials,
    factors: tuple[Value, Value, Value],
) -> Part:
    column, layout = frame.columns[combined.index], frame.layout
    if name == "upper":
        title, inputs = _("{column}, upper part", column=column.title), column.fields.upper_bars
        sections: tuple[int, ...]
        sections, h, height, free_height = (1, 5, 2), column.h_t, layout.H_t, layout.H_t
    else:
        title, inputs = _("{column}, lower part", column=column.title), column.fields.lower_bars
        sections, h, height, free_height = (3, 4), column.h_b, layout.H_b, layout.H
    key, b = f"{column.key}.{name}", column.b
    sheet.heading(title)
    sheet.say(_("The section has {b:eq} and {h:eq}.", b=b, h=h))
    d = sheet.step("d", h - materials.a, MM, _("Effective depth"))
    lengths = {
        True: buckling(sheet.scope(f"reinforcement.{key}.with_cranes"), factors[0], height, h),
        False: buckling(sheet.scope(f"reinforcement.{key}.no_cranes"), factors[1], free_height, h),
    }
    across = buckling(sheet.scope(f"reinforcement.{key}.out_of_plane"), factors[2], height, b)
    return Part(key, title, inputs, materials, combined, sections, height, b, h, d, lengths, across)


def _illustrate(sheet: Sheet, result: Reinforced) -> None:
    part = result.part
    sheet.chart("diagram", partial(charts.interaction_chart, result))
    if not sheet.writes_note:
        return
    section = part.section(result.bars.A_s.value)
    rows = [
        Row(
            (
                section_name(each.effect.section),
                each.effect.combination.label,
                each.N,
                round_significant(each.effect.M),
                part.lengths[each.effect.combination.has_cranes].l_0,
                each.e_2,
                each.M_Ed,
                round_significant(resisted_moment(section, each.N)),
            ),
            "total" if each is result.governing else "plain",
        )
        for each in sorted(result.demands, key=lambda each: each is result.governing)
    ]
    quantities = (("N", KN), ("M", KN_M), ("l_0", M), ("e_II", MM), ("M_Ed", KN_M), ("M_Rd", KN_M))
    sheet.table(
        "combinations",
        _("{part}: design moments and resistance", part=part.title),
        (
            Column(_("Section"), 1.3),
            Column(_("Loads and factors"), 3.6),
            *(
                Column(Text.of(f"${symbol}$, {{unit}}", unit=unit), 1.15)
                for symbol, unit in quantities
            ),
        ),
        rows,
        intro=_(
            "Table {number} repeats the check in the frame’s plane for the combinations that were "
            "picked. The governing one comes last."
        ),
    )

    def draw() -> Drawing:
        return plot(charts.interaction_chart(result), (115, 60))

    sheet.figure(
        "diagram",
        _("{part}: N–M diagram", part=part.title),
        draw,
        intro=_("A combination is safe if it lies inside the section’s diagram (figure {number})."),
    )


def _links(sheet: Sheet, results: list[Reinforced], norms: Norms) -> None:
    sheet.heading(_("Links and side bars"))
    steel, rows, sections = norms.steel("A240C"), [], []
    for each in results:
        part, size = each.part, each.bars.diameter.value
        link = next(link for link in _LINK_SIZES if 4 * link >= size)
        pitch = round_down(min(15 * size, part.b.value, part.h.value, LARGEST_PITCH_MM), 50)
        side = math.ceil((part.h - 2 * part.materials.a).value / LARGEST_PITCH_MM) - 1
        links = _("Ø{size} {steel} at {pitch} mm", size=link, steel=steel.label, pitch=pitch)
        side_bars = bars_label(side, 12, part.materials.steel.row) if side else "—"
        rows.append(Row((part.title, each.label, side_bars, links)))
        sections.append((each, side))
    sheet.table(
        "bars",
        _("Bars of the columns"),
        (
            Column(_("Part of the column"), 1.3, "left"),
            Column(_("Main bars at each face")),
            Column(_("Side bars at each side")),
            Column(_("Links"), 1.2),
        ),
        rows,
        intro=_(
            "Links of class A240C {source} are at least a quarter as thick as the main bars, and "
            "no further apart than 15 of their diameters, the section’s smaller side or 400 mm. "
            "Side bars keep all bars within 400 mm of each other, and are not counted in the "
            "strength. A bar more than 150 mm from a corner is held by a cross tie. The bars are "
            "listed in table {number}.",
            source=sheet.cite(LECTURES, clause("3.10")),
        ),
    )
    sheet.figure(
        "sections",
        _("Reinforced sections of the columns"),
        partial(bar_sections, sections),
        intro=_("The sections are shown in figure {number}."),
    )
