"""The results of the analysis, as tables and diagrams."""

from functools import partial

from calc.assignments.frame.analysis import FORCE_NAMES, FORCE_UNITS, System
from calc.assignments.frame.figures.diagrams import moment_diagrams
from calc.assignments.frame.model import AXES, SECTIONS, Response, section_name
from calc.text import Text, _
from calc.units import KN, MM
from calc.worksheet import Column, Row, Sheet

_WORKED_CASE = "crane_1_left"


def report_forces(sheet: Sheet, system: System, responses: list[Response]) -> None:
    if not sheet.writes_note:
        return
    _reactions_table(sheet, system, responses)
    sheet.heading(_("Forces in the columns"))
    sheet.say(
        _(
            "Each column is now a cantilever under its own loads and the reaction $R_e$. A "
            "positive moment stretches its left face, a positive axial force compresses it, and "
            "the shear force is the sum of the horizontal forces above the section. The columns "
            "on the right mirror those on the left."
        ),
        _(
            "A force’s first index is the section and its second the load. As an example, the base "
            "of the outer column is worked out for three loads."
        ),
    )
    worked = {each.case.key: each.forces[0][4] for each in responses}
    permanent, crane, wind = worked["permanent"], worked[_WORKED_CASE], worked["wind_left"]
    for value in (permanent.M, permanent.N, crane.M, wind.M, wind.V):
        sheet.show(value)
    for index in range(len(system.frame.columns)):
        _forces_table(sheet, system, responses, index)
        title = system.frame.columns[index].title
        sheet.figure(
            f"{system.frame.columns[index].key}_moments",
            _("{column}: bending moments under each load, kN·m", column=title),
            partial(moment_diagrams, system, responses, index),
            intro=_(
                "Figure {number} shows the moments on the stretched side, each to its own scale."
            ),
        )


def _reactions_table(sheet: Sheet, system: System, responses: list[Response]) -> None:
    reactions = [
        Column(_("$R_e$ on {axis}, {unit}", axis=AXES[index], unit=KN), 1.5)
        for index in range(len(system.frame.columns))
    ]
    sheet.table(
        "reactions",
        _("Loads, sway and elastic reactions"),
        (
            Column(_("No."), 0.7),
            Column(_("Load"), 5, "left"),
            Column(Text.of("$Δ$, {unit}", unit=MM), 1.5),
            *reactions,
        ),
        (
            Row((each.number, each.case.title, *(v or 0 for v in (each.sway, *each.reactions))))
            for each in responses
        ),
        intro=_(
            "The other loads are treated in the same way. Table {number} gives the results for all."
        ),
    )


def _forces_table(sheet: Sheet, system: System, responses: list[Response], index: int) -> None:
    column = system.frame.columns[index]
    rows = []
    for place, (force, unit) in enumerate(FORCE_UNITS.items()):
        heading = Text.of(f"{{name}} ${force}$, {{unit}}", name=FORCE_NAMES[force], unit=unit)
        rows.append(Row((heading,), "group"))
        for response in responses:
            values = [response.forces[index][section][place] for section in SECTIONS]
            if any(each.value for each in values):
                rows.append(Row((response.number, response.case.title, *values)))
    sheet.table(
        f"{column.key}_forces",
        _("{column} (axis {axis}): forces under each load", column=column.title, axis=AXES[index]),
        (
            Column(_("No."), 0.7),
            Column(_("Load"), 5.2, "left"),
            *(Column(section_name(each), 1.3) for each in SECTIONS),
        ),
        rows,
        intro=_(
            "Table {number} lists the forces in the sections of the column on axis {axis}. "
            "A load that causes no force of a kind is left out there.",
            axis=AXES[index],
        ),
    )
