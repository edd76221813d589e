"""The order of the section's calculation."""

from collections.abc import Sequence

from calc.assignments.section import charts, inputs, limits
from calc.assignments.section.bars import Bars, pick_bars, read_bars
from calc.assignments.section.figures import layout
from calc.assignments.section.member import Member, describe
from calc.assignments.section.sizing import size_steel, usual_axis_distance
from calc.assignments.section.strength import Strength, describe_working_state, find_strength
from calc.norms import Norms
from calc.rules.summary import conclude
from calc.section import NoEquilibriumError, Section, axial_range
from calc.text import Text, _
from calc.worksheet import Sheet
from calc.worksheet.fields import RowData

_STARTING_RATIO = 0.007


def calculate(sheet: Sheet, norms: Norms) -> None:
    data = sheet.chapter("data", _("Initial data"))
    data.heading(_("Section, materials and forces"))
    member = describe(data, norms)
    is_design = sheet.ask(inputs.TASK) == "design"
    layers = () if is_design else _place_bars(sheet, member, _starting_bars(member))
    sheet.heading(_("Limit of the compression zone"))
    limit = limits.zone_limit(sheet.scope("limit"), member)
    if is_design:
        rows = size_steel(sheet.chapter("design", _("Required steel")), member, limit)
        if rows is None:
            _show_layout(sheet, member, ())
            verdict = _(
                "No bars are chosen, since this section cannot be reinforced for the moment."
            )
            _close(sheet, verdict)
            return
        layers = _place_bars(sheet, member, rows, designed=True)
    strength = _analyse(sheet, member, layers)
    detailing = sheet.chapter("detailing", _("Detailing rules"))
    areas = [layer.area for layer in layers]
    limits.check_most_steel(detailing, member, areas, required=is_design)
    limits.advise(detailing, member, layers, limit, strength.x if strength else None)
    _close(sheet, _verdict(member, strength))


def _analyse(sheet: Sheet, member: Member, layers: Sequence[Bars]) -> Strength | None:
    steel = [(layer.area.value, layer.depth) for layer in layers]
    section = member.model(steel)
    # The stress block says nothing of the states before failure.
    gradual = member.model(steel, "bilinear") if member.diagram == "block" else section
    chapter = sheet.chapter("section", _("Calculation by the deformation method"))
    chapter.heading(_("Resistance"))
    try:
        strength = find_strength(chapter, member, layers, section)
        if strength and strength.holds and member.is_loaded and gradual is section:
            sheet.heading(_("The section under the design forces"))
            describe_working_state(sheet.scope("state"), member, layers, section)
    except NoEquilibriumError:
        cause = _("no equilibrium is found this near to the section's limit. Change the force.")
        raise inputs.AXIAL.refuse(cause) from None
    sheet.heading(_("Diagrams of the section"))
    _draw_curves(sheet.scope("curves"), member, section, gradual)
    return strength


def _close(sheet: Sheet, verdict: Text) -> None:
    sheet = sheet.chapter("conclusion", _("Conclusion"), numbered=False)
    sheet.say(verdict)
    if not sheet.ok:
        conclude(sheet)


def _starting_bars(member: Member) -> tuple[RowData, ...]:
    """A usual amount of steel to begin with, on the tension side."""
    outline = member.outline
    d = outline.height - usual_axis_distance(outline.height)
    depth = member.from_compressed_face(d)
    area = _STARTING_RATIO * min(outline.width_at(depth) * d, outline.A_c.value)
    return pick_bars(area, depth, outline, member.diameters)


def _place_bars(
    sheet: Sheet, member: Member, suggested: tuple[RowData, ...], *, designed: bool = False
) -> tuple[Bars, ...]:
    reason = _("The lightest bars that fit and carry the moment.") if designed else ""
    rows = sheet.ask(inputs.BARS, suggested, reason)
    are_picked = designed and rows == suggested
    if are_picked:
        sheet.say(
            _(
                "The bars are chosen so that the section carries the moment by the deformation "
                "method too, which can take more steel than found above."
            )
        )
    if are_picked and any("count" not in row for row in rows):
        by_area = _(
            "A layer is given by its area, since its bars fit in neither one row nor two. Enlarge "
            "the section, or lay the bars out yourself and check them."
        )
        sheet.notice(by_area)
        sheet.say(by_area)
    named = [
        _("{bars} at {depth} mm", bars=each.label, depth=each.depth)
        for each in read_bars(sheet.trial(), rows, member.outline)
    ]
    sheet.say(
        _("The layers of bars, with their depths from the top, are {layers:; }.", layers=named)
    )
    layers = read_bars(sheet.scope("bars"), rows, member.outline)
    sheet.scope("bars").outcome(
        "layers",
        _("Bars {steel}, from the top", steel=member.steel.label),
        Text.of("{layers:; }", layers=named),
    )
    _show_layout(sheet, member, layers)
    return layers


def _show_layout(sheet: Sheet, member: Member, layers: Sequence[Bars]) -> None:
    sheet.scope("section").figure(
        "layout",
        _("The section and its bars") if layers else _("Outline of the section, mm"),
        lambda: layout(member.outline, layers),
        intro=_("The section is shown in figure {number}."),
    )


def _draw_curves(sheet: Sheet, member: Member, section: Section, gradual: Section) -> None:
    tension, compression = axial_range(gradual)
    if tension < member.N_Ed.value * 1e3 < compression:
        if gradual is not section:
            sheet.say(
                _(
                    "The stress block describes failure alone, so the strains under the design "
                    "forces are not found, and the curve of moments uses the bilinear diagram."
                )
            )
        charts.add_curve(sheet, member, gradual)
    charts.add_interaction(sheet, member, section)


def _verdict(member: Member, strength: Strength | None) -> Text:
    if strength is None:
        return _("The section cannot carry the axial force {N_Ed:eq}.", N_Ed=member.N_Ed)
    if not member.is_loaded:
        verdict = _("The section's resistance to bending is {M_Rd:eq}.")
    elif strength.holds:
        verdict = _("The section carries the design forces: its resistance is {M_Rd:eq}.")
    else:
        verdict = _("The section does not carry the design forces.")
    return verdict.given(M_Rd=strength.M_Rd)
