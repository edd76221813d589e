"""The design in short: the note's last chapter, and the outcomes with their alternatives."""

from collections.abc import Callable, Iterable, Mapping
from functools import partial

from calc.assignments.composite_floor.bars import bars_text
from calc.assignments.composite_floor.connection import LAYOUT_FIELDS, LAYOUTS
from calc.assignments.composite_floor.design import Design, design_floor
from calc.assignments.composite_floor.erection import section_text
from calc.assignments.composite_floor.fields import deck as deck_fields
from calc.assignments.composite_floor.fields.beam import SIZES
from calc.assignments.composite_floor.fields.slab import HEIGHT
from calc.assignments.composite_floor.sections import Plates, usual_sections
from calc.norms import Norms
from calc.rules.summary import conclude, tabulate_checks, tabulate_outcomes
from calc.text import Text, Words, _
from calc.units import KG_PER_M2, M2, M
from calc.worksheet import Alternative, InputError, Inputs, Sheet, Value

_STEEL_DENSITY = 7850
_Choice = tuple[Words, Mapping[str, object], bool]
"""An alternative's label, its inputs as JSON, and whether it is the present one."""
_Choices = Callable[[Design], Iterable[_Choice]]


def summarise(sheet: Sheet, norms: Norms, design: Design) -> None:
    sheet = sheet.chapter("summary", _("Summary of the design"))
    sheet.say(
        _(
            "The steel in a square metre of floor is that of the beams, the deck and the mesh; "
            "studs, laps and top bars are left out."
        )
    )
    _steel_mass(sheet, design)
    choices: dict[str, _Choices] = {
        "slab": _thicknesses,
        "deck": partial(_decks, sheet.inputs, norms),
        "beam": _sections,
        "studs": _layouts,
    }
    for name, (label, text) in _outcomes(design).items():
        offer = (
            partial(_alternatives, sheet.inputs, norms, design, choices[name])
            if name in choices
            else None
        )
        sheet.outcome(name, label, text, offer)
    tabulate_outcomes(sheet, _("The floor as designed"))
    tabulate_checks(sheet)
    conclude(sheet)
    sheet.say(
        _(
            "Fire resistance, vibration, welds and the beams’ end connections are outside this "
            "design."
        )
    )


def _steel_mass(sheet: Sheet, design: Design) -> Value:
    floor, deck = design.floor, design.floor.materials.deck
    beams = design.beam.erection.steel.A_a.to(M2) / floor.task.L
    slab = (deck.A_pe.to(M2) + 2 * design.mesh.area.to(M2)) / deck.b.to(M)
    return sheet.step(
        "steel_per_m2",
        _STEEL_DENSITY * (beams + slab),
        KG_PER_M2,
        _("Steel in a square metre of the floor"),
        symbol="m_s",
    )


def _outcomes(design: Design) -> dict[str, tuple[Text, Text]]:
    floor, connection, erection = design.floor, design.connection, design.beam.erection
    materials, props, hogging = floor.materials, floor.formwork.props, floor.strip.hogging
    deck, stud = materials.deck, materials.stud
    supports = _("rows of props in a span: {props}", props=props) if props.value else _("no props")
    braces = (
        _("braces at erection: {braces}", braces=erection.braces)
        if erection.braces.value
        else _("no braces at erection")
    )
    lines = {
        "slab": (
            _("Slab"),
            _("{h} thick, concrete {name}", h=floor.slab.h, name=materials.concrete.label),
        ),
        "deck": (
            _("Deck"),
            _("{h_p} high, {t} thick; {supports}", h_p=deck.h_p, t=deck.t, supports=supports),
        ),
        "mesh": (
            _("Mesh, both ways"),
            bars_text(design.mesh.diameter, design.mesh.spacing, materials),
        ),
    }
    if hogging:
        lines["top_bars"] = (
            _("Bars over the beams"),
            bars_text(hogging.bars.diameter, hogging.bars.spacing, materials),
        )
    lines["beam"] = (
        _("Welded beam"),
        Text.of("{section}; {braces}", section=section_text(erection.steel), braces=braces),
    )
    lines["studs"] = (
        _("Studs"),
        _(
            "Ø{d:n} × {h_sc}, {n_r} to a rib at {s}, {count} on a beam; {eta:eq}",
            d=stud.d,
            h_sc=stud.h_sc,
            n_r=connection.n_r,
            s=connection.s,
            count=2 * connection.n.value,
            eta=connection.eta,
        ),
    )
    return lines


def _alternatives(
    inputs: Inputs, norms: Norms, design: Design, choices: _Choices
) -> tuple[Alternative, ...]:
    """Each choice is designed in full, with the inputs that are not set following it."""
    fields = {each.key: each for each in (HEIGHT, SIZES, deck_fields.SAMPLE, *LAYOUT_FIELDS)}
    found = []
    for label, changes, current in choices(design):
        overrides = {key: each for key, each in inputs.overrides.items() if key not in changes}
        overrides |= {
            key: fields[key].parse(each, norms) for key, each in changes.items() if each is not None
        }
        trial = Sheet.blank(Inputs(overrides, inputs.presets), writes_note=False)
        try:
            mass = _steel_mass(trial, design_floor(trial, norms))
        except InputError:
            continue
        failed = next((each.title for each in trial.checks if each.required and not each.ok), None)
        detail = _("Fails: {check}", check=failed) if failed else _("Steel: {mass}", mass=mass)
        found.append(Alternative(label, changes, detail, trial.ok, current))
    return tuple(found)


def _thicknesses(design: Design) -> Iterable[_Choice]:
    h = design.floor.slab.h
    for height in (h.value + step for step in (-10, 0, 10, 20)):
        if HEIGHT.low <= height <= HEIGHT.high:
            yield (
                Text.of("{height} {unit}", height=height, unit=h.unit),
                {HEIGHT.key: height},
                height == h.value,
            )


def _decks(inputs: Inputs, norms: Norms, _design: Design) -> Iterable[_Choice]:
    """The samples, unless the student has entered a deck of their own."""
    if not any(field.key in inputs for field in deck_fields.PROPERTIES):
        key, options = deck_fields.SAMPLE.key, deck_fields.SAMPLE.options(norms)
        present = inputs.overrides.get(key, inputs.presets.get(key, options[0].value))
        for option in options:
            yield option.label, {key: option.value}, option.value == present


def _sections(design: Design) -> Iterable[_Choice]:
    """The present section, and the usual ones next to it by weight."""
    steel = design.beam.erection.steel
    present = Plates(steel.h_a.value, steel.b_f.value, steel.t_f.value, steel.t_w.value)
    ordered = sorted(
        {*usual_sections(design.floor.materials.f_y.value), present},
        key=lambda each: (each.area, each),
    )
    place = ordered.index(present)
    for plates in ordered[max(place - 1, 0) : place + 4]:
        yield Text.of("{sizes: × }", sizes=plates), {SIZES.key: list(plates)}, plates == present


def _layouts(design: Design) -> Iterable[_Choice]:
    pitch, connection = design.floor.materials.deck.b_s.value, design.connection
    for layout in LAYOUTS:
        n_r, spacing = layout[0], layout[1] * pitch
        changes = {field.key: each for field, each in zip(LAYOUT_FIELDS, layout, strict=True)}
        current = n_r == connection.n_r.value and abs(spacing - connection.s.value) < 1
        yield _("{n_r} to a rib at {spacing} mm", n_r=n_r, spacing=spacing), changes, current
