"""The calculation, chapter by chapter."""

from calc.assignments.frame import analysis, charts, climate, fields
from calc.assignments.frame.columns import size_columns
from calc.assignments.frame.combinations import combine
from calc.assignments.frame.cranes import crane_cases
from calc.assignments.frame.forces import report_forces
from calc.assignments.frame.layout import lay_out
from calc.assignments.frame.model import Frame, LoadCase
from calc.assignments.frame.permanent import permanent_case
from calc.assignments.frame.solid_columns import reinforce_columns
from calc.assignments.frame.summary import summarise
from calc.assignments.frame.task import state_task
from calc.norms import Norms
from calc.rules.materials import concrete_values
from calc.text import _
from calc.worksheet import Sheet


def calculate(sheet: Sheet, norms: Norms) -> None:
    task = state_task(sheet, norms)
    frame = size_columns(sheet, lay_out(sheet, task, norms))
    cases = _load_cases(sheet, frame, norms)

    concrete = concrete_values(sheet.scope("concrete"), norms.concretes[sheet.ask(fields.CONCRETE)])
    chapter = sheet.chapter("analysis", _("Static analysis of the frame"))
    system = analysis.basic_system(chapter, frame, concrete)
    responses = analysis.solve(chapter, system, cases)
    report_forces(chapter, system, responses)

    combined = combine(sheet, frame, responses)
    is_solid = frame.columns[0].branches is None
    reinforced = reinforce_columns(sheet, frame, combined, concrete, norms) if is_solid else []
    summarise(sheet, frame, combined, reinforced)
    charts.offer_diagrams(sheet, system, responses, combined)


def _load_cases(sheet: Sheet, frame: Frame, norms: Norms) -> list[LoadCase]:
    """The permanent load comes first."""
    sheet = sheet.chapter("loads", _("Loads on the frame"))
    sheet.say(
        _(
            "One frame carries a strip of the building as wide as the column step, {B:eq}. Loads "
            "are given by their ultimate design values.",
            B=frame.layout.task.B,
        )
    )
    altitude = sheet.take("H_alt", fields.ALTITUDE)
    return [
        permanent_case(sheet, frame, norms),
        climate.snow_case(sheet, frame, altitude, norms),
        *crane_cases(sheet, frame),
        *climate.wind_cases(sheet, frame, altitude, norms),
    ]
