"""The task: the variant's building and where it stands."""

from typing import TypeVar

from calc.assignments.frame import fields
from calc.assignments.frame.model import Task
from calc.assignments.frame.tables import LECTURES, Crane, Variant
from calc.norms import Norms
from calc.rules.sources import DBN_CONCRETE, DBN_LOADS
from calc.text import Text, Words, _
from calc.units import KN
from calc.variants import variant_of
from calc.worksheet import Column, Field, NumberField, Row, Sheet, Value

T = TypeVar("T")
RAIL_FROM_AXIS_MM = 750
VARIANT_FIELDS: tuple[tuple[Field[str] | NumberField, int, str], ...] = (
    (fields.CITY, 0, "city"),
    (fields.LENGTH, 0, "building_length"),
    (fields.SPANS, 1, "spans"),
    (fields.SPAN, 1, "span"),
    (fields.STEP, 2, "column_step"),
    (fields.HEIGHT, 2, "height"),
    (fields.CRANE, 2, "crane"),
)
"""Each input that the variant sets, with the place of its letter and its column of the table."""


def state_task(sheet: Sheet, norms: Norms) -> Task:
    sheet = sheet.chapter("task", _("Design task"))
    letters = str(variant_of(sheet) or "")
    rows = {row.letter: row for row in norms.rows(Variant)}

    def offered(field: Field[T]) -> tuple[T | None, Words]:
        if not letters:
            return None, _("The worked example’s value.")
        place, column = next((p, c) for each, p, c in VARIANT_FIELDS if each.key == field.key)
        letter = letters[place]
        reason = _("Row {letter} of the table of variants.", letter=letter)
        return getattr(rows[letter], column), reason

    def take(name: str, field: NumberField) -> Value:
        return sheet.take(name, field, *offered(field))

    town = norms.towns[sheet.ask(fields.CITY, *offered(fields.CITY))]
    L, B = take("L", fields.SPAN), take("B", fields.STEP)
    crane_name = sheet.ask(fields.CRANE, *offered(fields.CRANE))
    crane_span = L.value - 2 * RAIL_FROM_AXIS_MM / 1000
    crane = next(c for c in norms.rows(Crane) if (c.name, c.span) == (crane_name, crane_span))
    task = Task(
        town=town,
        crane=crane,
        heated=sheet.ask(fields.HEATED),
        length=take("L_b", fields.LENGTH),
        n=take("n", fields.SPANS),
        L=L,
        B=B,
        H_0=take("H_0", fields.HEIGHT),
        T=sheet.take("T", fields.RETURN_PERIOD),
        gamma_n=sheet.take("gamma_n", fields.GAMMA_N),
    )
    if task.length.value % B.value:
        raise fields.LENGTH.refuse(_("enter a multiple of the column step, {step}.", step=B))
    _describe(sheet, task, letters)
    return task


def _describe(sheet: Sheet, task: Task, letters: str) -> None:
    sheet.say(
        _(
            "The subject of this work is the cross frame of a single-storey industrial building "
            "with a precast concrete skeleton and two overhead cranes in each span. The frame is "
            "laid out, its loads are collected, the forces in its columns are found and combined, "
            "and solid columns are reinforced for them."
        ),
        _(
            "The method follows the lectures {lectures}, which take their loads from {loads} and "
            "the properties of concrete from {concrete}.",
            lectures=sheet.cite(LECTURES),
            loads=sheet.cite(DBN_LOADS),
            concrete=sheet.cite(DBN_CONCRETE),
        ),
    )
    if letters:
        intro = _(
            "The data for variant {letters} are given in table {number}. The lectures have no "
            "table of variants, so that of the ribweb program is used.",
            letters=letters,
        )
    else:
        intro = _("The data for the design are given in table {number}.")
    capacity = Text.of("$Q$ = {name} {unit}", name=task.crane.name, unit=KN)
    sizes = (task.length, task.n, task.L, task.B, task.H_0)
    rows = [
        Row((fields.CITY.label, task.town.label)),
        *map(stated, sizes),
        Row((fields.CRANE.label, capacity)),
        Row((fields.HEATED.label, _("yes") if task.heated else _("no"))),
        *map(stated, (task.T, task.gamma_n)),
    ]
    sheet.table("data", _("Data for the design"), QUANTITY_COLUMNS, rows, intro=intro)


QUANTITY_COLUMNS = (Column(_("Quantity"), 3, "left"), Column(_("Value"), 2))


def stated(value: Value) -> Row:
    """A row under `QUANTITY_COLUMNS`."""
    return Row((value.title, Text.of("{value:eq}", value=value)))
