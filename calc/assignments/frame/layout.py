"""The building in plan and in section."""

import math

from calc.assignments.frame import fields
from calc.assignments.frame.figures.building import plan
from calc.assignments.frame.model import Layout, Task
from calc.assignments.frame.tables import LECTURES, Member, clause, members
from calc.assignments.frame.task import RAIL_FROM_AXIS_MM
from calc.norms import Norms
from calc.rules.rounding import round_down, round_up
from calc.text import _
from calc.units import MM, M
from calc.worksheet import Sheet, Value

SHORTEST_LOWER_PART_M = 2
_HEIGHT_MODULE_M = 0.6


def lay_out(sheet: Sheet, task: Task, norms: Norms) -> Layout:
    sheet = sheet.chapter("layout", _("Layout of the frame"))
    sheet.heading(_("Plan and temperature blocks"))
    girder, h_g = _girder(sheet, task, norms)
    a_0 = _offset(sheet, task)
    a_r = sheet.given("a_r", RAIL_FROM_AXIS_MM, MM, _("Crane rail from the grid axis"))
    a_g = sheet.take("a_g", fields.BEARING)
    sheet.say(
        _(
            "The columns are fixed in their foundations and carry pinned girders. The girder is "
            "of the type “{girder}”, {h_g:eq} deep at midspan. Ribbed slabs welded to the girders "
            "join all the frames of a block by one rigid roof.",
            girder=girder.label,
            h_g=h_g,
        ),
        _(
            "The outer faces of the outer columns are offset from the grid axes by {a_0:eq}, and "
            "the crane rails lie {a_r:eq} from those axes {source}.",
            a_0=a_0,
            a_r=a_r,
            source=sheet.cite(LECTURES, clause("1.2")),
        ),
    )
    blocks = _temperature_blocks(sheet, task)
    intro = _("The grid of columns is shown in figure {number}.")
    sheet.figure("plan", _("Plan of the building"), lambda: plan(task, blocks), intro=intro)

    sheet.heading(_("Heights"))
    h_f = sheet.take("h_f", fields.BASE_DEPTH)
    h_cb, h_r, H_t = _upper_part(sheet, task)
    sheet.say(
        _(
            "The column is fixed at the top of its foundation, {h_f:eq} below the floor.",
            h_f=h_f,
        )
    )
    H = sheet.step("H", task.H_0 + h_f, M, _("Design height of the column"))
    H_b = sheet.step("H_b", H - H_t, M, _("Height of the column’s lower part"))
    if task.H_0 - H_t < SHORTEST_LOWER_PART_M:
        cause = _(
            "an upper part of {H_t} in a building {H_0} high leaves less than {least} m under "
            "the crane beams.",
            H_t=H_t,
            H_0=task.H_0,
            least=SHORTEST_LOWER_PART_M,
        )
        is_set = fields.UPPER_HEIGHT.key in sheet.inputs
        raise (fields.UPPER_HEIGHT if is_set else fields.HEIGHT).refuse(cause)
    if not math.isclose(round_up(task.H_0.value, _HEIGHT_MODULE_M), task.H_0.value):
        sheet.notice(_("Standard columns come in heights that are multiples of 0.6 m."))
    z_w = _lintel_level(sheet, round((task.H_0 - H_t).value, 6))
    return Layout(task, girder, blocks, a_0, a_r, a_g, h_g, h_cb, h_r, h_f, H, H_t, H_b, z_w)


def _lintel_level(sheet: Sheet, corbel: float) -> Value:
    reason = _("The last joint of 1.2 m panels below the corbel.")
    z_w = sheet.take("z_w", fields.WALL_LEVEL, round(round_down(corbel - 0.3, 1.2), 1), reason)
    if z_w >= corbel:
        raise fields.WALL_LEVEL.refuse(
            _("it must lie below the corbel, at {level} m.", level=corbel)
        )
    return z_w


def _girder(sheet: Sheet, task: Task, norms: Norms) -> tuple[Member, Value]:
    span = task.L.value
    made = members(norms, span, task.B.value)
    kinds = [kind for kind in fields.GIRDER_KINDS if kind in made]
    kind = sheet.ask(fields.GIRDER, kinds[0], _("A usual girder for a span of {L}.", L=task.L))
    if kind not in kinds:
        raise fields.GIRDER.refuse(
            _(
                "this one is not made for a span of {L} at a step of {B}. Choose one of: {made}.",
                L=task.L,
                B=task.B,
                made=[made[each].label for each in kinds],
            )
        )
    beams = {"pitched-beam": 0.79 + span / 24, "lattice-beam": 0.89 + span / 24}
    if kind in beams:
        depth, reason = round(beams[kind], 2), _("The depth at the support, and a slope of 1:12.")
    else:
        ratio = {"parallel-beam": 13.5, "arch": 6}.get(kind, 7.5)
        depth, reason = round(span / ratio, 2), _("1/{ratio} of the span.", ratio=ratio)
    return made[kind], sheet.take("h_g", fields.GIRDER_DEPTH, depth, reason)


def _offset(sheet: Sheet, task: Task) -> Value:
    if task.B > 6:
        size, reason = 250, _("Always 250 mm at a column step of 12 m.")
    elif task.H_0 > 16.2 or task.crane.capacity > 320:
        size, reason = 250, _("250 mm for a height over 16.2 m or a crane over 320 kN.")
    else:
        size, reason = 0, _("None at a step of 6 m, up to a height of 16.2 m and a 320 kN crane.")
    return sheet.choose("a_0", fields.OFFSET, size, reason)


def _temperature_blocks(sheet: Sheet, task: Task) -> tuple[int, ...]:
    title = _("Largest size of a temperature block")
    limit = sheet.given("L_max", 72 if task.heated else 48, M, title, origin="table")
    steps = round(task.length.value / task.B.value)
    count = math.ceil(task.length.value / limit.value)
    blocks = tuple(steps // count + (index < steps % count) for index in range(count))
    if count == 1:
        division = _("The building is no longer than that, so it needs no cross joint.")
    else:
        division = _(
            "Cross joints on paired columns divide the building into blocks of {lengths: + } m.",
            lengths=[each * task.B.value for each in blocks],
        )
    sheet.say(
        _(
            "Temperature and shrinkage need no analysis in a block of up to {limit:eq}.",
            limit=limit,
        ),
        division,
        _("The columns at the ends of a block are moved 500 mm inwards."),
    )
    width = sheet.step("L_w", task.n * task.L, M, _("Width of the building"))
    sheet.check(
        "block_width",
        width,
        limit,
        _("Width of the temperature block"),
        remedy=_(
            "Divide the building by a longitudinal joint, or add the forces from temperature, "
            "which this work leaves out."
        ),
        required=False,
        kind="detailing",
    )
    return blocks


def _upper_part(sheet: Sheet, task: Task) -> tuple[Value, Value, Value]:
    usual = _("1.0 m at a column step of 6 m, and 1.4 m at 12 m.")
    h_cb = sheet.take("h_cb", fields.CRANE_BEAM_DEPTH, 1.4 if task.B > 6 else 1, usual)
    H_cr = sheet.given(
        "H_cr", task.crane.height / 1000, M, _("Height of the crane"), origin="table"
    )
    h_r = sheet.given("h_r", 0.15, M, _("Height of the rail with its pad"))
    gap = sheet.given("a_cr", 0.1, M, _("Clearance over the crane"))
    sheet.say(
        _(
            "Above its corbel the column must make room for the crane beam, {h_cb:eq}, the rail, "
            "{h_r:eq}, the crane itself, {H_cr:eq} {source}, and a clearance of {gap:eq}.",
            h_cb=h_cb,
            h_r=h_r,
            H_cr=H_cr,
            gap=gap,
            source=sheet.cite(LECTURES, _("annex B")),
        )
    )
    least = sheet.step("H_t_min", h_cb + h_r + H_cr + gap, M, _("Least height of the upper part"))
    reason = _("The crane beam, the rail, the crane and its clearance.")
    H_t = sheet.choose("H_t", fields.UPPER_HEIGHT, least.value, reason)
    sheet.say(_("The upper part is made {H_t:eq} high.", H_t=H_t))
    remedy = _("Make the upper part at least {least} high.", least=least)
    sheet.check(
        "headroom", least, H_t, _("Headroom for the crane"), remedy=remedy, kind="detailing"
    )
    return h_cb, h_r, H_t
