"""The task: a variant's row of table 1.1, or the guide's example where there is no variant."""

from dataclasses import dataclass
from typing import ClassVar

from calc.assignments.ribbed_slab.model import Task
from calc.norms import Norms, Town
from calc.rules.materials import town_options
from calc.rules.sources import DBN_CONCRETE, DBN_LOADS, DSTU_CONCRETE, GUIDE
from calc.text import Text, Words, _
from calc.units import KPA, MM, ONE, M
from calc.variants import variant_of
from calc.worksheet import ChoiceField, Column, NumberField, Option, Row, Sheet, Value

PROFILE = ChoiceField(
    key="profile",
    label=_("Rules of design"),
    choices=(
        Option("guide", _("By the guide")),
        Option("code", _("To the code, in full")),
    ),
    default="guide",
    help=_(
        "The guide checks strength, with the numbers of a hand calculation. The code also requires "
        "cover, cracks and deflection."
    ),
)
CITY = ChoiceField(key="city", label=_("Town of construction"), choices=town_options)
COLUMN_STEP = NumberField(
    key="column_step_m", label=_("Column step"), symbol="l", unit=M, low=3, high=12
)
SPAN = NumberField(key="span_m", label=_("Span"), symbol="l_1", unit=M, low=4, high=12)
LENGTH = NumberField(
    key="building_length_m", label=_("Length of the building"), symbol="L", unit=M, low=12, high=300
)
FLOORS = NumberField(
    key="floors", label=_("Number of floors"), symbol="n", low=2, high=12, whole=True
)
FLOOR_HEIGHT = NumberField(
    key="floor_height_m", label=_("Floor height"), symbol="H", unit=M, low=2.5, high=8
)
LIVE_LOAD = NumberField(
    key="live_load_kpa", label=_("Live load"), symbol="V_0", unit=KPA, low=0, high=50
)
VARIANT_FIELDS = (CITY, COLUMN_STEP, SPAN, LENGTH, FLOORS, FLOOR_HEIGHT, LIVE_LOAD)


@dataclass(frozen=True, slots=True)
class VariantRow:
    TABLE: ClassVar[str] = "slab_variants"
    letter: str
    city: str
    column_step: float
    span: float
    floors: float
    floor_height: float
    live_load: float
    building_length: float


GUIDE_EXAMPLE = VariantRow("", "Харків", 5.2, 6.0, 5, 3.6, 12, 52)


def state_task(sheet: Sheet, norms: Norms) -> Task:
    follows_code = sheet.ask(PROFILE) == "code"
    _introduce(sheet.chapter("introduction", _("Introduction"), numbered=False), follows_code)

    sheet = sheet.chapter("task", _("Design data"))
    letters = variant_of(sheet)
    reasons: tuple[Words, ...]
    if letters:
        rows = {row.letter: row for row in norms.rows(VariantRow)}
        first, second, third = (rows[letter] for letter in str(letters))
        reasons = (
            _("From your variant: the surname's letter {letter}.", letter=first.letter),
            _("From your variant: the given name's letter {letter}.", letter=second.letter),
            _("From your variant: the patronymic's letter {letter}.", letter=third.letter),
        )
    else:
        first = second = third = GUIDE_EXAMPLE
        reasons = (_("As in the guide's example."),) * 3

    town = norms.towns[sheet.ask(CITY, norms.towns[first.city].name, reasons[0])]
    task = Task(
        column_step=sheet.take("column_step", COLUMN_STEP, first.column_step, reasons[0]),
        span=sheet.take("span", SPAN, second.span, reasons[1]),
        spans=sheet.given("spans", 3, ONE, _("Number of spans"), symbol="m"),
        length=sheet.take("length", LENGTH, third.building_length, reasons[2]),
        floors=sheet.take("floors", FLOORS, second.floors, reasons[1]),
        floor_height=sheet.take("floor_height", FLOOR_HEIGHT, third.floor_height, reasons[2]),
        live_load=sheet.take("live_load", LIVE_LOAD, third.live_load, reasons[2]),
        follows_code=follows_code,
    )
    if sheet.writes_note:
        _tabulate_task(sheet, task, town, str(letters or ""))
    _tabulate_climate(sheet.scope("site"), town)
    return task


def _introduce(sheet: Sheet, follows_code: bool) -> None:
    sheet.say(
        _(
            "This note lays out the precast floor of a multi-storey industrial building and "
            "designs its ordinary ribbed slab P-1: the flange, the longitudinal ribs and the cross "
            "ribs. The work follows the guide {guide}. Loads are taken to {loads}, and sections "
            "are designed to {dbn} and {dstu} by the simplified method, with a rectangular block "
            "of stress in the compressed concrete.",
            guide=sheet.cite(GUIDE),
            loads=sheet.cite(DBN_LOADS),
            dbn=sheet.cite(DBN_CONCRETE),
            dstu=sheet.cite(DSTU_CONCRETE),
        ),
        _("Beside strength, the slab is checked for cracks, deflection and detailing.")
        if follows_code
        else "",
    )
    sheet.say(
        _(
            "Each result is rounded to four significant digits, and later formulas use the "
            "rounded value. Powers of ten in a line bring its numbers to the same units."
        )
    )


def _tabulate_task(sheet: Sheet, task: Task, town: Town, letters: str) -> None:
    given = (task.column_step, task.span, task.spans, task.length, task.floors)
    given_rows = [_value_row(each) for each in (*given, task.floor_height, task.live_load)]
    if letters and _is_as_set(sheet):
        intro = _(
            "The design data of variant {letters} {source} are listed in table {number}.",
            letters=letters,
            source=sheet.cite(GUIDE, _("table 1.1")),
        )
    elif letters:
        intro = _(
            "The design data are listed in table {number}. They depart from variant {letters}.",
            letters=letters,
        )
    else:
        intro = _("The design data are listed in table {number}.")
    rows = [Row((CITY.label, None, town.label)), *given_rows]
    sheet.table("data", _("Design data"), _value_columns(), rows, intro=intro)


def _is_as_set(sheet: Sheet) -> bool:
    resolved = (sheet.resolved(each) for each in VARIANT_FIELDS)
    return all(each.value == each.suggested for each in resolved)


def _tabulate_climate(sheet: Sheet, town: Town) -> None:
    figures = [
        sheet.given(name, number, unit, title, symbol=symbol, origin="table")
        for name, number, unit, title, symbol in (
            ("snow", town.snow / 1000, KPA, _("Snow load"), "S_0"),
            ("wind", town.wind / 1000, KPA, _("Wind pressure"), "W_0"),
            ("ice", town.ice, MM, _("Thickness of the ice wall"), "b"),
            ("ice_wind", town.ice_wind / 1000, KPA, _("Wind pressure on ice"), "W_B"),
        )
    ]
    sheet.table(
        "climate",
        _("Characteristic climatic actions: {town}", town=town.label),
        _value_columns(),
        map(_value_row, figures),
        intro=_(
            "The site's climatic actions {source} are given in table {number}. They load the roof "
            "and the walls, and take no part in the design of a floor slab.",
            source=sheet.cite(GUIDE, _("table A.5")),
        ),
    )


def _value_columns() -> tuple[Column, ...]:
    return (Column(_("Quantity"), 3, "left"), Column(_("Symbol"), 1.3), Column(_("Value"), 2))


def _value_row(value: Value) -> Row:
    return Row((value.title, Text.of("{v:sym}", v=value), Text.of("{v}", v=value)))
