"""The task: what is designed, and from what."""

from collections.abc import Iterable

from calc.assignments.composite_floor.fields import beam, floor
from calc.assignments.composite_floor.figures import floor_plan
from calc.assignments.composite_floor.model import Task
from calc.assignments.composite_floor.sources import STANDARD
from calc.assignments.composite_floor.tables import VariantRow
from calc.norms import Norms
from calc.text import Text, Words, _
from calc.variants import Letters, variant_of
from calc.worksheet import Column, NumberField, Row, Sheet, Value


def state_task(sheet: Sheet, norms: Norms) -> Task:
    sheet = sheet.chapter("task", _("Task and input data"))
    letters = variant_of(sheet)
    offered = _variant_inputs(letters, norms) if letters else {}

    def take(name: str, field: NumberField) -> Value:
        return sheet.take(name, field, *offered.get(field.key, (None, "")))

    continuous, reason = offered.get(floor.CONTINUOUS.key, (False, ""))
    task = Task(
        L_b=take("L_b", floor.BEAM_SPAN),
        L=take("L", floor.SLAB_SPAN),
        continuous=sheet.ask(floor.CONTINUOUS, bool(continuous), reason),
        f_yd=take("f_yd", beam.F_YD),
        v_k=take("v_k", floor.LIVE_LOAD),
        g_f_k=take("g_f_k", floor.FINISH_LOAD),
        Q_k=take("Q_k", floor.POINT_LOAD),
        b_p=take("b_p", floor.PATCH),
        h_f=take("h_f", floor.SCREED),
        v_m_k=take("v_m_k", floor.BUILDING_LOAD),
        gamma_n=take("gamma_n", floor.GAMMA_N),
    )
    sheet.say(
        _(
            "The task is to design a floor of a cast-in-place slab on a profiled steel deck, "
            "carried by simply supported welded beams. Headed studs join the slab to the beams, so "
            "that the two bend as one. The design follows the draft standard {standard}.",
            standard=sheet.cite(STANDARD),
        ),
        _("The slab is continuous over three or more equal spans.")
        if task.continuous
        else _("The slab is designed as a row of simply supported spans."),
    )
    sheet.say(
        _(
            "Each member is checked at two stages. Until the concrete hardens, the deck and the "
            "bare beam carry it alone. In service they work together with it."
        ),
        _(
            "The data are those of variant {letters}, unless the designer has set others.",
            letters=str(letters),
        )
        if letters
        else "",
    )
    values_table(
        sheet,
        "data",
        _("Input data of the floor"),
        (
            task.L_b,
            task.L,
            task.f_yd,
            task.v_k,
            task.g_f_k,
            task.Q_k,
            task.b_p,
            task.h_f,
            task.v_m_k,
            task.gamma_n,
        ),
        _("Table {number} lists the input data; the loads are characteristic values."),
    )
    sheet.figure(
        "plan",
        _("Plan of the floor"),
        lambda: floor_plan(task),
        intro=_(
            "The ribs of the deck run across the beams (figure {number}). An inner beam is "
            "designed."
        ),
    )
    return task


def values_table(
    sheet: Sheet, name: str, caption: Text, values: Iterable[Value], intro: Text
) -> None:
    columns = (
        Column(_("Quantity"), 5, "left"),
        Column(_("Symbol"), 1.7),
        Column(_("Value"), 1.6),
        Column(_("Unit"), 1.4),
    )
    rows = (
        Row(
            (
                each.title,
                Text.of(f"${each.symbol}$"),
                each,
                Text.of("{unit}", unit=each.unit) if each.unit.en else None,
            )
        )
        for each in values
    )
    sheet.table(name, caption, columns, rows, intro=intro)


def _variant_inputs(letters: Letters, norms: Norms) -> dict[str, tuple[float, Words]]:
    """The variant's value of each input, with the reason for it."""
    rows = {row.letter: row for row in norms.rows(VariantRow)}
    first, second, third = rows[letters.surname], rows[letters.name], rows[letters.patronymic]
    by_surname = _(
        "From our table of variants, by the surname’s letter {letter}.", letter=first.letter
    )
    by_name = _(
        "From our table of variants, by the given name’s letter {letter}.", letter=second.letter
    )
    by_patronymic = _(
        "From our table of variants, by the patronymic’s letter {letter}.", letter=third.letter
    )
    return {
        floor.BEAM_SPAN.key: (first.beam_span, by_surname),
        beam.F_YD.key: (first.beam_f_yd, by_surname),
        floor.SLAB_SPAN.key: (second.slab_span, by_name),
        floor.CONTINUOUS.key: (second.continuous, by_name),
        floor.LIVE_LOAD.key: (third.live_load, by_patronymic),
        floor.FINISH_LOAD.key: (third.finish_load, by_patronymic),
        floor.POINT_LOAD.key: (third.point_load, by_patronymic),
    }
