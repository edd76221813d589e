"""Two cranes side by side: their pressure on a column, and their side force."""

from dataclasses import dataclass

from calc.assignments.frame import fields
from calc.assignments.frame.figures.loads import influence_line
from calc.assignments.frame.model import AXES, ColumnLoads, Frame, LoadCase, PointLoad
from calc.assignments.frame.tables import LECTURES, clause
from calc.assignments.frame.task import QUANTITY_COLUMNS, stated
from calc.text import Text, _
from calc.units import KN, KN_M, ONE, M, Unit
from calc.worksheet import Clause, Expr, Sheet, Value, absolute, maximum, total

_SKEW = {"central": 0.03, "separate": 0.01}
_FOUR_CRANES_PSI = 0.7


@dataclass(frozen=True, slots=True)
class Wheels:
    """The four wheels on one rail. The second stands over the column."""

    F_max: Value
    F_min: Value
    L_cr: Value
    K_cr: Value
    y: tuple[Value, Value, Value, Value]


def crane_cases(sheet: Sheet, frame: Frame) -> list[LoadCase]:
    sheet = sheet.scope("crane")
    sheet.heading(_("Crane loads"))
    wheels = _wheels(sheet, frame)
    gamma_fm, psi = sheet.take("gamma_fm", fields.CRANE_GAMMA), sheet.take("psi", fields.CRANE_PSI)
    sheet.say(
        _(
            "Crane loads take the load factor {gamma_fm:eq}, and two cranes together the "
            "combination factor {psi:eq}.",
            gamma_fm=gamma_fm,
            psi=psi,
        )
    )
    sum_y = sheet.step(
        "sum_y", total(wheels.y), ONE, _("Sum of the ordinates of the influence line"), symbol="Σy"
    )
    D_max = sheet.step(
        "D_max",
        gamma_fm * psi * wheels.F_max * sum_y,
        KN,
        _("Largest pressure of two cranes on a column"),
    )
    D_min = sheet.step(
        "D_min",
        gamma_fm * psi * wheels.F_min * sum_y,
        KN,
        _("Pressure of two cranes on the column across the span"),
    )
    cases = _vertical_cases(sheet, frame, D_max, D_min)
    if frame.spans > 1 and sheet.ask(fields.FOUR_CRANES):
        cases.append(_four_cranes(sheet, frame, D_max, D_min, psi))
    H_m = _side_force(sheet, wheels, gamma_fm, psi)
    # With three spans the frame doesn't sway, so a force on a far column reaches no other.
    for index in range(3 if frame.spans == 2 else 2):
        title = _("Side force on column {axis}", axis=AXES[index])
        loads = {index: ColumnLoads(side=H_m)}
        key, mirrors = f"side_{index + 1}", index == frame.spans
        cases.append(LoadCase(key, title, "side", loads, rails=(index,), mirrors=mirrors))
    return cases


def _wheels(sheet: Sheet, frame: Frame) -> Wheels:
    crane, B = frame.layout.task.crane, frame.layout.task.B

    def look_up(name: str, number: float, unit: Unit, title: Text) -> Value:
        return sheet.given(name, number, unit, title, origin="table")

    Q = look_up("Q", crane.capacity, KN, _("Lifting capacity"))
    G_cr = look_up("G_cr", crane.weight, KN, _("Weight of the crane with its trolley"))
    L_cr = look_up("L_cr", crane.span, M, _("Span of the crane"))
    B_cr = look_up("B_cr", crane.width / 1000, M, _("Width of the crane"))
    K_cr = look_up("K_cr", crane.base / 1000, M, _("Wheelbase of the crane"))
    reason = _("From the table of cranes.")
    F_max = sheet.take("F_max", fields.WHEEL_LOAD, crane.wheel_load, reason, origin="table")
    if not (Q + G_cr) / 4 <= F_max <= (Q + G_cr) / 2:
        raise fields.WHEEL_LOAD.refuse(
            _(
                "for the weight of this crane and its load it lies between {low} and {high} kN.",
                low=(Q + G_cr).value / 4,
                high=(Q + G_cr).value / 2,
            )
        )
    sheet.table(
        "data",
        _("Data of the crane"),
        QUANTITY_COLUMNS,
        map(stated, (Q, G_cr, F_max, L_cr, B_cr, K_cr)),
        intro=_(
            "Each crane has two wheels on a rail. Its data {source} are given in table {number}.",
            source=sheet.cite(LECTURES, _("annex B")),
        ),
    )
    F_min = sheet.step("F_min", (Q + G_cr) / 2 - F_max, KN, _("Wheel load on the far rail"))
    sheet.figure(
        "influence",
        _("Influence line of the pressure on a column"),
        lambda: influence_line(B, B_cr, K_cr, y),
        intro=_(
            "A column is loaded most when the two cranes touch and one of their inner wheels "
            "stands over it (figure {number}). The ordinate under that wheel is $y_2$ = 1; a "
            "wheel beyond the next column adds nothing."
        ),
    )

    def ordinate(wheel: int, distance: Expr) -> Value:
        height = 1 - distance / B
        title = _("Ordinate under wheel {wheel}", wheel=wheel)
        return sheet.step(f"y_{wheel}", height if height >= 0 else maximum(height, 0), ONE, title)

    y_2 = sheet.given("y_2", 1, ONE, _("Ordinate under wheel {wheel}", wheel=2))
    y = (ordinate(1, K_cr), y_2, ordinate(3, B_cr - K_cr), ordinate(4, B_cr))
    return Wheels(F_max, F_min, L_cr, K_cr, y)


def _vertical_cases(sheet: Sheet, frame: Frame, D_max: Value, D_min: Value) -> list[LoadCase]:
    moments = {
        (column.key, D.key): sheet.step(
            f"{column.key}.M_{name}",
            D * column.e_3.to(M),
            KN_M,
            _("{column}. Moment of {D:sym} at the corbel", column=column.title, D=D),
            symbol=f"M_D,{name}",
        )
        for column in frame.columns
        for name, D in (("max", D_max), ("min", D_min))
    }

    def on_corbel(index: int, D: Value, span: int) -> ColumnLoads:
        moment = moments[frame.column_at(index).key, D.key]
        return ColumnLoads(step=PointLoad(D, moment if index == span else -moment))

    cases = []
    for span in range(min(frame.spans, 2)):
        rails = (span, span + 1)
        for side, (near, far) in (("left", rails), ("right", rails[::-1])):
            title = _(
                "Cranes in span {left}–{right}, $D_max$ on {axis}",
                left=AXES[span],
                right=AXES[span + 1],
                axis=AXES[near],
            )
            loads = {near: on_corbel(near, D_max, span), far: on_corbel(far, D_min, span)}
            key, mirrors = f"crane_{span + 1}_{side}", span > 0 or near == frame.spans
            cases.append(LoadCase(key, title, "crane", loads, rails=rails, mirrors=mirrors))
    return cases


def _four_cranes(sheet: Sheet, frame: Frame, D_max: Value, D_min: Value, psi: Value) -> LoadCase:
    psi_4 = sheet.given("psi_4", _FOUR_CRANES_PSI, ONE, _("Combination factor for four cranes"))
    sheet.say(
        _(
            "A middle column may also carry two cranes in each adjoining span. Their moments on "
            "it cancel, and the combination factor is taken as {psi_4:eq}.",
            psi_4=psi_4,
        )
    )
    on_middle = sheet.step(
        "D_4", 2 * D_max * psi_4 / psi, KN, _("Pressure of four cranes on the middle column")
    )
    on_outer = sheet.step(
        "D_4_min", D_min * psi_4 / psi, KN, _("Their pressure on the outer column")
    )
    moment = sheet.step(
        "M_D_4", on_outer * frame.columns[0].e_3.to(M), KN_M, _("Its moment at the corbel")
    )
    loads = {
        0: ColumnLoads(step=PointLoad(on_outer, moment)),
        1: ColumnLoads(step=PointLoad(on_middle)),
    }
    title = _("Four cranes at column {axis}", axis=AXES[1])
    return LoadCase("four_cranes", title, "crane", loads, symmetric=True, rails=(1,))


def _side_force(sheet: Sheet, wheels: Wheels, gamma_fm: Value, psi: Value) -> Value:
    F_max, F_min, (y_1, y_2, y_3, y_4) = wheels.F_max, wheels.F_min, wheels.y
    alpha = sheet.given(
        "alpha", _SKEW[sheet.ask(fields.DRIVE)], ONE, _("Skew factor"), symbol="α_k"
    )
    sheet.say(
        _(
            "A moving crane skews on its track and pushes the rails sideways. For the drive of "
            "this bridge the skew factor is {alpha:eq}.",
            alpha=alpha,
        )
    )
    H_k = sheet.step(
        "H_k",
        0.1 * F_max + alpha * (F_max - F_min) * wheels.L_cr / wheels.K_cr,
        KN,
        _("Side force of a skewed wheel"),
        clause=Clause(LECTURES, clause("2.1")),
    )
    H_c = sheet.step("H_c", 0.1 * F_max, KN, _("Side force of each other wheel"))
    sheet.say(
        _(
            "The forces $H_k$ act in opposite directions, on the two wheels of one side of a "
            "crane or on two wheels across its diagonal. The same influence line gives their "
            "effect on the column: for two cranes in the arrangements of the lectures, and for "
            "one crane whose wheels both push the same way."
        )
    )
    both = gamma_fm * psi
    arrangements = (
        (both * H_k * (y_2 + y_3 - y_1 - y_4), _("Two cranes, skew forces on one rail")),
        (
            both * absolute(H_k * (y_3 - y_1) + H_c * (y_2 - y_4)),
            _("Two cranes, skew forces on the diagonals, first rail"),
        ),
        (
            both * absolute(H_k * (y_2 - y_4) + H_c * (y_1 - y_3)),
            _("Two cranes, skew forces on the diagonals, second rail"),
        ),
        (gamma_fm * (H_k * y_2 + H_c * y_1), _("One crane, skew forces on the diagonal")),
    )
    forces = [
        sheet.step(f"H_m_{index}", formula, KN, title)
        for index, (formula, title) in enumerate(arrangements, 1)
    ]
    title = _("Design side force on a column, in either direction at the head of the rail")
    return sheet.step("H_m", maximum(*forces), KN, title)
