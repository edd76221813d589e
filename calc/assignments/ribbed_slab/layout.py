"""The building's layout: bays, girders, columns and the slabs of a floor."""

from calc.assignments.ribbed_slab import figures
from calc.assignments.ribbed_slab.model import LONGEST_BLOCK_M, Building, Task
from calc.rules.rounding import round_down, round_nearest, round_up
from calc.text import _
from calc.units import KN, MM, M
from calc.worksheet import NumberField, Sheet, Value

BAYS = NumberField(key="bays", label=_("Number of bays"), symbol="n_b", low=1, high=100, whole=True)
COLUMN = NumberField(
    key="column_mm",
    label=_("Side of a column"),
    symbol="b_c",
    unit=MM,
    low=300,
    high=400,
    among=(300, 400),
)
GIRDER_HEIGHT = NumberField(
    key="girder_height_mm",
    label=_("Height of a girder"),
    symbol="h_p",
    unit=MM,
    low=300,
    high=1500,
    help=_("From 1/15 to 1/8 of the span; 650 mm where that fits."),
)
GIRDER_WIDTH = NumberField(
    key="girder_width_mm",
    label=_("Width of a girder"),
    symbol="b_p",
    unit=MM,
    low=200,
    high=600,
    help=_("From 1/4 to 1/2 of its height; 300 mm where that fits."),
)
SLABS_PER_SPAN = NumberField(
    key="slabs_per_span",
    label=_("Slabs in a span"),
    symbol="n_s",
    low=2,
    high=12,
    whole=True,
    help=_("Five in a span under 6 m, and otherwise four."),
)
SLAB_WIDTH = NumberField(
    key="slab_width_mm",
    label=_("Nominal width of the slab"),
    symbol="b_n",
    unit=MM,
    low=700,
    high=3000,
    help=_("The span over the number of slabs, to the nearest 100 mm."),
)

_SMALL_COLUMN_KN = 1500


def lay_out(sheet: Sheet, task: Task, slab_height: Value) -> Building:
    sheet = sheet.chapter("layout", _("Layout of the building"))
    wall = sheet.given("wall", 510, MM, _("Thickness of the outer walls"), symbol="t")
    sheet.say(
        _(
            "The building has three spans and an incomplete frame: two rows of precast columns "
            "stand inside bearing brick walls {wall} thick, whose inner faces lie on the axes A "
            "and D. Girders run across the building, and the slabs span between them.",
            wall=wall,
        )
    )
    bays, length = _bays(sheet, task)
    girder_width, girder_height = _girder(sheet, task.span)
    column = _column(sheet, task)
    count, b_n, tie, wall_slab = _slabs(sheet, task.span, column)
    building = Building(
        task=task,
        bays=bays,
        length=length,
        wall=wall,
        column=column,
        girder_width=girder_width,
        girder_height=girder_height,
        slabs_per_span=count,
        slab_width=b_n,
        tie_slab_width=tie,
        wall_slab_width=wall_slab,
        slab_height=slab_height,
    )
    sheet.figure(
        "plan",
        _("Layout of the floor slabs"),
        lambda: figures.floor_plan(building),
        intro=_("The slabs are laid out as in figure {number}."),
    )
    sheet.figure(
        "section",
        _("Cross section of the building"),
        lambda: figures.building_section(building),
        intro=_("Figure {number} shows the building in cross section."),
    )
    return building


def _bays(sheet: Sheet, task: Task) -> tuple[Value, Value]:
    step, given = task.column_step, task.length
    nearest = round_nearest(given.value / step.value)
    reason = _(
        "The nearest whole number of steps: {built} m against the given {given}.",
        built=nearest * step.value,
        given=given,
    )
    bays = sheet.choose("bays", BAYS, nearest, reason)
    sheet.say(
        _(
            "The building is a whole number of column steps long. For the given {given:eq} and "
            "{step:eq} we take {bays:eq}.",
            given=given,
            step=step,
            bays=bays,
        )
    )
    title = _("Length of the building between its end axes")
    length = sheet.step("length", bays * step, M, title, symbol="L_b")
    if length > LONGEST_BLOCK_M:
        advice = _(
            "At {length} the building is longer than {limit} m, so it should be divided by a "
            "movement joint. The joint does not affect the slab.",
            length=length,
            limit=LONGEST_BLOCK_M,
        )
        sheet.say(advice)
        sheet.notice(advice)
    return bays, length


def _girder(sheet: Sheet, span: Value) -> tuple[Value, Value]:
    lowest, highest = span.value * 1000 / 15, span.value * 1000 / 8
    usual = min(max(650, round_up(lowest, 50)), round_down(highest, 50))
    height = sheet.choose("girder_height", GIRDER_HEIGHT, usual)
    usual = min(max(300, round_up(height.value / 4, 50)), round_down(height.value / 2, 50))
    width = sheet.choose("girder_width", GIRDER_WIDTH, max(usual, GIRDER_WIDTH.low))
    fits = lowest <= height.value <= highest and height / 4 <= width <= height / 2
    outside = _("These sizes lie outside the usual proportions of a girder.")
    sheet.say(
        _(
            "A girder is usually from 1/15 to 1/8 of the span high, here {lowest:.0f} to "
            "{highest:.0f} mm, and from 1/4 to 1/2 of its height wide. We take a rectangular "
            "section with {height:eq} and {width:eq}.",
            lowest=lowest,
            highest=highest,
            height=height,
            width=width,
        ),
        "" if fits else outside,
    )
    if not fits:
        sheet.notice(outside)
    return width, height


def _column(sheet: Sheet, task: Task) -> Value:
    force = sheet.step(
        "column_load",
        task.floors * task.live_load * task.column_step * task.span,
        KN,
        _("Live load on a column from all floors, to estimate its size"),
        symbol="N",
    )
    rule = _(
        "A side of 300 mm is usual up to {limit} kN of live load, and 400 mm above that.",
        limit=_SMALL_COLUMN_KN,
    )
    column = sheet.choose("column", COLUMN, 300 if force <= _SMALL_COLUMN_KN else 400, rule)
    sheet.say(rule, _("We take columns of {side:n} × {side}.", side=column))
    return column


def _slabs(sheet: Sheet, span: Value, column: Value) -> tuple[Value, Value, Value, Value]:
    l_1 = span.to(MM)
    own_width = sheet.inputs.number(SLAB_WIDTH.key)
    if own_width:
        fitting = min(max(round_nearest(l_1.value / own_width), 2), SLABS_PER_SPAN.high)
        reason = _("As many of your slabs as fit in the span.")
        count = sheet.choose("slabs_per_span", SLABS_PER_SPAN, fitting, reason)
    else:
        count = sheet.choose("slabs_per_span", SLABS_PER_SPAN, 5 if span < 6 else 4)
    sheet.say(
        _(
            "The floor has three kinds of slab: ordinary P-1, tie slabs P-2 on the rows of "
            "columns, and P-3 along the walls. Each span is divided into {count:eq} slabs.",
            count=count,
        )
    )
    share = sheet.step("slab_share", l_1 / count, MM, _("Width of one share"), symbol="b")
    b_n = sheet.scope("slab").choose("b_n", SLAB_WIDTH, round_nearest(share.value, 100))
    if not SLAB_WIDTH.low <= b_n.value <= SLAB_WIDTH.high:
        raise SLABS_PER_SPAN.refuse(
            _(
                "the slabs would be {width} wide, but must be from {low} to {high} mm.",
                width=b_n,
                low=SLAB_WIDTH.low,
                high=SLAB_WIDTH.high,
            )
        )
    sheet.say(
        _(
            "We take the nominal width of the slab P-1 as {b_n:eq}. The tie slab takes up the rest "
            "of the span.",
            b_n=b_n,
        )
    )
    tie = sheet.step(
        "tie_slab_width", l_1 - (count - 1) * b_n, MM, _("Width of the slab P-2"), symbol="b_2"
    )
    if not column + 100 <= tie <= 2 * b_n:
        raise (SLAB_WIDTH if own_width else SLABS_PER_SPAN).refuse(
            _(
                "{count:n} slabs of {b_n} leave {tie} for the tie slab, which must be from "
                "{least} to {most} mm wide.",
                count=count,
                b_n=b_n,
                tie=tie,
                least=column.value + 100,
                most=2 * b_n.value,
            )
        )
    wall = sheet.step("wall_slab_width", tie / 2, MM, _("Width of the slab P-3"), symbol="b_3")
    return count, b_n, tie, wall
