"""The displacement method. Its one unknown is the sway of the girders."""

from dataclasses import dataclass

from calc.assignments.frame import fields, statics
from calc.assignments.frame.model import (
    AXES,
    ColumnLoads,
    Forces,
    Frame,
    LoadCase,
    Response,
    section_name,
)
from calc.assignments.frame.statics import Levels, Stiffness
from calc.assignments.frame.tables import LECTURES, clause
from calc.rules.materials import ConcreteValues
from calc.text import Text, _, pgettext
from calc.units import KN, KN_M, KN_PER_M, M2, MM, ONE, M
from calc.worksheet import Clause, Expr, Sheet, Value, total

FORCE_UNITS = {"M": KN_M, "N": KN, "V": KN}
FORCE_NAMES = {"M": _("Bending moment"), "N": _("Axial force"), "V": _("Shear force")}
_CAUSES = {
    "permanent": pgettext("under", "the permanent load"),
    "snow": pgettext("under", "snow"),
    "crane": pgettext("under", "the cranes’ pressure"),
    "side": pgettext("under", "the side force"),
}


@dataclass(frozen=True, slots=True)
class System:
    frame: Frame
    levels: Levels
    stiffness: dict[str, Stiffness]
    """By the column's key."""
    r_11: Value
    c: Value | None
    """None where crane loads are taken not to sway the frame."""


def basic_system(sheet: Sheet, frame: Frame, concrete: ConcreteValues) -> System:
    sheet.heading(_("Stiffness of the frame"))
    sheet.say(
        _(
            "The girders are taken not to stretch, so the tops of all columns move together, and "
            "the displacement method has one unknown, the sway $Δ$ {source}. In the basic system "
            "an added support holds the girders. The columns are elastic, with their gross "
            "sections and the modulus {E:eq} of concrete {concrete}.",
            source=sheet.cite(LECTURES, clause("2.2")),
            E=concrete.E_cm,
            concrete=concrete.label,
        ),
        _("In the indices of reactions, the columns are numbered from the left."),
    )
    levels = statics.levels_of(sheet, frame.layout)
    stiffness = {
        each.key: statics.stiffness_of(
            sheet.scope(f"analysis.{each.key}"), each, number, levels, concrete.E_cm
        )
        for number, each in enumerate(frame.columns, 1)
    }
    reactions = 2 * stiffness["outer"].R_Delta
    if frame.spans > 1:
        middle = stiffness["middle"].R_Delta
        reactions += middle if frame.spans == 2 else 2 * middle
    r_11 = sheet.step("r_11", reactions, KN_PER_M, _("Reaction of the whole frame to a unit sway"))
    return System(frame, levels, stiffness, r_11, _spatial_factor(sheet, frame))


def _spatial_factor(sheet: Sheet, frame: Frame) -> Value | None:
    shared = _(
        "Cranes load only a few frames, and the rigid roof makes the whole block resist them."
    )
    if frame.spans > 2:
        sheet.say(shared, _("With three spans the sway that remains is neglected: $Δ$ = 0."))
        return None
    B = frame.layout.task.B
    m = sheet.given("m", min(frame.layout.blocks) + 1, ONE, _("Number of frames in the block"))
    sheet.say(
        shared,
        _(
            "The shortest block has {m:eq} frames. The second from its end is considered: of "
            "those that take the full crane load, it gets the least help.",
            m=m,
        ),
    )
    x_0 = sheet.step("x_0", (m - 3) * B / 2, M, _("Its distance from the middle of the block"))
    squares = sheet.step(
        "sum_x2",
        B**2 * m * (m**2 - 1) / 12,
        M2,
        _("Sum of the squares of that distance over all frames"),
        symbol="S_x",
    )
    return sheet.step(
        "c",
        1 / (1 / m + x_0**2 / squares),
        ONE,
        _("Factor of spatial work"),
        clause=Clause(LECTURES, clause("2.2")),
        field=fields.SPATIAL_FACTOR,
    )


def solve(sheet: Sheet, system: System, cases: list[LoadCase]) -> list[Response]:
    sheet.heading(_("Reactions and sway under each load"))
    sheet.say(
        _(
            "Forces and sway are positive to the right. For each load, the reactions $R_p$ of the "
            "held tops are found first, by Mohr’s integral for a stepped column. The added support "
            "must carry nothing, so $c$·$r_11$·$Δ$ + $R_1p$ = 0, where $R_1p$ is its reaction to "
            "the load, and $c$ = 1 for all but crane loads. The girders then act on the top of "
            "each column with the elastic reaction $R_e$."
        ),
        _("A load that mirrors another is not worked out again, but only listed in the table."),
    )
    return [
        _respond(sheet.scope(f"analysis.{case.key}"), system, number, case)
        for number, case in enumerate(cases, 1)
    ]


def _under(quantity: Text, case: LoadCase) -> Text:
    """A title that is clear away from the note, as in the self-check."""
    winds = (
        pgettext("under", "wind from the right")
        if case.mirrors
        else pgettext("under", "wind from the left")
    )
    return _("{quantity} under {cause}", quantity=quantity, cause=_CAUSES.get(case.kind, winds))


def _respond(sheet: Sheet, system: System, number: int, case: LoadCase) -> Response:
    frame, shown = system.frame, not case.mirrors
    by_cranes = case.kind in ("crane", "side")
    is_held = by_cranes and system.c is None
    sways = not (case.symmetric or is_held)
    if shown:
        # With no full stop, the line stays on the page of what follows it.
        sheet.say(_("Load {number}. {title}", number=number, title=case.title))
    if shown and not sways:
        sheet.say(
            "" if is_held else _("The load is symmetric."),
            _("The frame does not sway, so $R_e$ = $R_p$."),
        )
    held: dict[int, Value] = {}
    for index, loads in sorted(case.loads.items()):
        stiffness = system.stiffness[frame.column_at(index).key]
        formula = statics.held_reaction(loads, stiffness, system.levels)
        if formula and (sways or index < len(frame.columns)):
            title = _under(_("Reaction of the held top of column {axis}", axis=AXES[index]), case)
            held[index] = sheet.step(f"R_p_{index + 1}", formula, KN, title, shown=shown)

    sway = (
        _sway(sheet, system, case, list(held.values()), system.c if by_cranes else None)
        if sways
        else None
    )
    reactions, forces = [], []
    for index, column in enumerate(frame.columns):
        reaction = held.get(index)
        if sway:
            elastic = system.stiffness[column.key].R_Delta * sway.to(M)
            title = _under(
                _("Elastic reaction at the top of column {axis}", axis=AXES[index]), case
            )
            formula = reaction + elastic if reaction else elastic
            reaction = sheet.step(f"R_e_{index + 1}", formula, KN, title, shown=shown)
        reactions.append(reaction)
        scope = sheet.scope(f"analysis.{case.key}.{column.key}")
        loads = case.loads.get(index, ColumnLoads())
        names = Text.of("{column}. {load}", column=column.title, load=case.title)
        forces.append(_section_forces(scope, system.levels, loads, reaction, names, number))
    return Response(number, case, sway, tuple(reactions), tuple(forces))


def _sway(
    sheet: Sheet, system: System, case: LoadCase, held: list[Value], c: Value | None
) -> Value:
    shown = not case.mirrors
    R_1p = held[0]
    if len(held) > 1:
        formula = total(held) - case.roof_force if case.roof_force else total(held)
        title = _("Reaction of the added support")
        R_1p = sheet.step("R_1p", formula, KN, title, symbol="R_1p", shown=shown)
    stiffness = c * system.r_11 if c else system.r_11
    return sheet.step(
        "Delta",
        -R_1p / stiffness,
        MM,
        _under(_("Sway of the frame"), case),
        computed_in=M,
        shown=shown,
    )


def _section_forces(
    sheet: Sheet,
    levels: Levels,
    loads: ColumnLoads,
    reaction: Value | None,
    names: Text,
    number: int,
) -> dict[int, Forces]:
    def record(force: str, section: int, formula: Expr | None) -> Value:
        title = _(
            "{names}. {force} in section {section}",
            names=names,
            force=FORCE_NAMES[force],
            section=section_name(section),
        )
        name, symbol, unit = f"{force}_{section}", f"{force}_{section},{number}", FORCE_UNITS[force]
        if formula is None:
            return sheet.solved(name, 0, unit, title, symbol=symbol, shown=False)
        return sheet.step(name, formula, unit, title, symbol=symbol, shown=False)

    forces = {}
    for section, station in statics.sections(levels).items():
        formulas = zip(
            FORCE_UNITS, statics.forces_at(station, loads, reaction, levels), strict=True
        )
        forces[section] = Forces(*(record(force, section, each) for force, each in formulas))
    return forces
