"""The sections of the stepped columns, and where the loads meet them."""

from calc.assignments.frame import fields
from calc.assignments.frame.column_fields import MIDDLE, OUTER, ColumnFields
from calc.assignments.frame.figures.building import cross_section
from calc.assignments.frame.figures.columns import elevations
from calc.assignments.frame.model import Branches, Column, Frame, Layout
from calc.assignments.frame.tables import LECTURES, clause
from calc.rules.rounding import round_nearest, round_up
from calc.text import Text, _
from calc.units import MM
from calc.worksheet import Sheet, Value

CRANE_REACH_MM = 360
"""The end of the crane past its rail, 300 mm, and a gap of 60 mm."""
_BEARING_EDGE_MM = 100
_LEAST_OPENING_MM = 200


def size_columns(sheet: Sheet, layout: Layout) -> Frame:
    sheet = sheet.scope("layout")
    sheet.heading(_("Sections of the columns"))
    is_solid = _choose_type(sheet, layout)
    kinds = (OUTER, MIDDLE) if layout.task.spans > 1 else (OUTER,)
    columns = tuple(
        _column(sheet.scope(f"layout.{each.key}"), layout, each, is_solid) for each in kinds
    )
    frame = Frame(layout, columns)
    sheet.figure(
        "section",
        _("Cross-section of the building"),
        lambda: cross_section(frame),
        intro=_("Figure {number} shows the frame that results."),
    )
    sheet.figure(
        "columns",
        _("Columns and their design sections"),
        lambda: elevations(frame),
        intro=_(
            "Forces are found in four sections of each column (figure {number}): 1–1 at the top, "
            "2–2 just above the corbel, 3–3 just below it, and 4–4 at the foundation. Section 5–5, "
            "at the head of the rail, is added to these because the cranes’ side force can give "
            "the upper part its greatest moment there."
        ),
    )
    return frame


def _choose_type(sheet: Sheet, layout: Layout) -> bool:
    task = layout.task
    may_be_solid = task.H_0 <= 10.8 and task.crane.capacity <= 200
    rule = _("Columns are solid up to a height of 10.8 m and cranes of 200 kN, else two-branch.")
    is_solid = (
        sheet.ask(fields.COLUMN_TYPE, "solid" if may_be_solid else "two-branch", rule) == "solid"
    )
    if is_solid and not may_be_solid:
        sheet.notice(_("The lectures call for two-branch columns in this building."))
    sheet.say(
        _(
            "The lectures recommend solid columns up to a height of 10.8 m and cranes of 200 kN, "
            "and two branches below the corbel beyond that {source}.",
            source=sheet.cite(LECTURES, clause("3.10, 3.11")),
        ),
        _("Solid rectangular columns are adopted.")
        if is_solid
        else _("Two-branch columns are adopted."),
    )
    return is_solid


def _column(sheet: Sheet, layout: Layout, inputs: ColumnFields, is_solid: bool) -> Column:
    task, is_outer = layout.task, inputs is OUTER
    standard = _("The standard size for this column step, height and crane.")
    if is_solid:
        width = 500 if task.B > 6 else 400
    else:
        width = 600 if task.crane.capacity > 300 or task.H_0 > 14.4 else 500
    b = sheet.choose("b", inputs.width, width, standard)
    upper = {0: 380, 250: 600, 500: 800}[int(layout.a_0.value)] if is_outer else 600
    reason = _("A standard size that carries the girder and lets the crane pass.")
    h_t = sheet.choose("h_t", inputs.upper_depth, upper, reason)
    lower, reason = _lower_depth(layout, is_outer, is_solid)
    h_b = sheet.choose("h_b", inputs.lower_depth, max(lower, h_t.value), reason)
    if h_b < h_t:
        raise inputs.lower_depth.refuse(
            _("it cannot be less than the upper part’s, {h_t}.", h_t=h_t)
        )
    branches = None if is_solid else _branches(sheet, layout, inputs, h_b)
    sheet.say(
        _(
            "{column}: the width is {b:eq}; the depth in the frame’s plane is {h_t:eq} above the "
            "corbel and {h_b:eq} below it.",
            column=inputs.title,
            b=b,
            h_t=h_t,
            h_b=h_b,
        ),
        _(
            "Each branch is {depth:eq} deep, and struts divide the lower part into {panels:eq} "
            "panels.",
            depth=branches.depth,
            panels=branches.panels,
        )
        if branches
        else "",
    )
    _check_fit(sheet.about(inputs.title), layout, inputs, h_t)
    return Column(
        inputs, b, h_t, h_b, branches, *_eccentricities(sheet, layout, is_outer, h_t, h_b)
    )


def _lower_depth(layout: Layout, is_outer: bool, is_solid: bool) -> tuple[float, Text]:
    if not is_solid:
        light, heavy = (1000, 1300) if is_outer else (1400, 1600)
        reason = _("{light} mm for cranes under 300 kN, else {heavy} mm.", light=light, heavy=heavy)
        return light if layout.task.crane.capacity < 300 else heavy, reason
    standard = 600 if is_outer and layout.a_0.value == 0 else 800
    reason = _(
        "The standard {size} mm, or a tenth of the lower part’s height if more.", size=standard
    )
    return max(standard, round_up(100 * layout.H_b.value, 100)), reason


def _branches(sheet: Sheet, layout: Layout, inputs: ColumnFields, h_b: Value) -> Branches:
    reason = _("250 mm in an outer column, and 300 mm in a middle one.")
    depth = sheet.choose("h_br", inputs.branch_depth, 250 if inputs is OUTER else 300, reason)
    if h_b < 2 * depth + _LEAST_OPENING_MM:
        cause = _(
            "two branches of {depth} and the opening between them need at least {least} mm.",
            depth=depth,
            least=2 * depth.value + _LEAST_OPENING_MM,
        )
        raise inputs.lower_depth.refuse(cause)
    count = round_nearest(1000 * layout.H_b.value / (9 * depth.value))
    reason = _("Struts stand 8 to 10 depths of a branch apart.")
    return Branches(depth, sheet.choose("n_p", inputs.panels, max(count, 2), reason))


def _check_fit(sheet: Sheet, layout: Layout, inputs: ColumnFields, h_t: Value) -> None:
    is_outer = inputs is OUTER
    face = sheet.step(
        "a_t",
        h_t - layout.a_0 if is_outer else h_t / 2,
        MM,
        _("Inner face of the upper part from the grid axis"),
    )
    if is_outer:
        sheet.say(
            _(
                "The crane with its side clearance is taken to reach {reach} mm past its rail, and "
                "the girder needs {edge} mm of column beyond its reaction, which acts {a_g:eq} "
                "from the grid axis.",
                reach=CRANE_REACH_MM,
                edge=_BEARING_EDGE_MM,
                a_g=layout.a_g,
            )
        )
    sheet.check(
        "crane_passage",
        face,
        sheet.step(
            "a_t_max",
            layout.a_r - CRANE_REACH_MM,
            MM,
            _("Room that the crane leaves"),
            shown=is_outer,
        ),
        _("Passage of the crane"),
        remedy=_("Make the upper part shallower, or increase the offset of the outer columns.")
        if is_outer
        else _("Make the upper part shallower."),
        kind="detailing",
    )
    sheet.check(
        "girder_bearing",
        sheet.step(
            "a_t_min",
            layout.a_g + _BEARING_EDGE_MM,
            MM,
            _("Room that the girder needs"),
            shown=is_outer,
        ),
        face,
        _("Bearing of the girder"),
        remedy=_("Make the upper part deeper."),
        kind="detailing",
    )


def _eccentricities(
    sheet: Sheet, layout: Layout, is_outer: bool, h_t: Value, h_b: Value
) -> tuple[Value, Value | None, Value]:
    girder = _("Eccentricity of the girder’s reaction")
    rail = _(
        "{column}. Eccentricity of the crane rail", column=(OUTER if is_outer else MIDDLE).title
    )
    if not is_outer:
        e_1 = sheet.given("e_1", layout.a_g.value, MM, girder)
        e_3 = sheet.given("e_3", layout.a_r.value, MM, rail)
        sheet.say(
            _(
                "Both parts of the middle column are centred on the grid axis, so the girders act "
                "at {e_1:eq} and the crane rails at {e_3:eq} on either side.",
                e_1=e_1,
                e_3=e_3,
            )
        )
        return e_1, None, e_3
    return (
        sheet.step("e_1", layout.a_0 + layout.a_g - h_t / 2, MM, girder),
        sheet.step("e_2", (h_b - h_t) / 2, MM, _("Shift between the axes of the two parts")),
        sheet.step("e_3", layout.a_0 + layout.a_r - h_b / 2, MM, rail),
    )
