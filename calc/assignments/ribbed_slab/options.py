"""Other slabs for the same task: heights, rib widths, classes and bars, designed with no note."""

from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from itertools import product

from calc.assignments.options import Candidate, Options
from calc.assignments.ribbed_slab import geometry, materials
from calc.assignments.ribbed_slab.detailing import detail
from calc.assignments.ribbed_slab.further import check_details, check_sections
from calc.assignments.ribbed_slab.model import Design, Task
from calc.assignments.ribbed_slab.proposal import Proposal
from calc.assignments.ribbed_slab.rib_fields import BAR_ROWS, CROSS_BARS, RIB_BARS
from calc.assignments.ribbed_slab.sizes import CLASSES, REINFORCEMENT_KEYS, propose, try_sizes
from calc.assignments.ribbed_slab.task import state_task
from calc.norms import Norms
from calc.rules.materials import bars_label, concrete_label
from calc.rules.rounding import round_up
from calc.text import _
from calc.units import Unit
from calc.worksheet import InputError, Inputs, NumberField, Sheet

_LOWEST, _MOST_HEIGHTS = 200, 6
_COMBINATIONS = tuple(product((70, 90), CLASSES, ("A400C", "A500C"), (1, 2)))
"""Rib width, concrete, steel and rows of bars."""
_RESET = REINFORCEMENT_KEYS | {
    field.key
    for field in (
        geometry.RIB_BOTTOM,
        geometry.RIB_TOP,
        geometry.RIB_A,
        geometry.CROSS_A,
        materials.F_CTD,
        RIB_BARS.f_yd,
        CROSS_BARS.f_yd,
    )
}
"""Inputs that belong to the student's own sizes and classes, and not to another's."""

_PER_M3, _PER_KG = Unit("UAH/m³", "грн/м³"), Unit("UAH/kg", "грн/кг")
_EXAMPLE_STEEL_PRICES = {"A240C": 38, "A400C": 40, "A500C": 41, "B500": 46, "Bp-I": 46, "": 48}


def search(inputs: Inputs, norms: Norms) -> Options:
    """From 50 mm over the usual height downwards, until a lower slab has nothing that passes."""
    task = state_task(Sheet.blank(inputs, writes_note=False), norms)
    _covered, trial, design = try_sizes(inputs, task, propose(inputs, task, norms), norms)
    own, usual = _complete(trial, design, norms), round_up(design.slab.l_k.value / 20, 50)
    highest = max(usual + 50, round_up(design.slab.h.value, 50))
    heights = range(int(min(highest, geometry.HEIGHT.high)), _LOWEST - 1, -50)[:_MOST_HEIGHTS]
    passing: list[Candidate] = []
    tried = 0
    for height in heights:
        found = _at_height(height, inputs.without(_RESET), task, norms)
        passing, tried = passing + found, tried + len(_COMBINATIONS)
        if not found:
            break
    return Options(own, tuple(passing), tried, _prices((own, *passing), norms))


def _at_height(height: float, inputs: Inputs, task: Task, norms: Norms) -> list[Candidate]:
    found = {}
    for width, concrete, steel, rows in _COMBINATIONS:
        chosen = {
            geometry.HEIGHT.key: height,
            materials.CONCRETE.key: concrete,
            materials.MAIN_STEEL.key: steel,
            BAR_ROWS.key: rows,
        }
        tried = Inputs({**inputs.overrides, **chosen}, inputs.presets)
        with suppress(InputError):
            _covered, trial, design = try_sizes(tried, task, Proposal(rib_width=width), norms)
            if trial.ok and (candidate := _complete(trial, design, norms)).ok:
                # Under `code`, both widths may grow to the same one.
                found[tuple(candidate.inputs.items())] = candidate
    return list(found.values())


def _complete(trial: Sheet, design: Design, norms: Norms) -> Candidate:
    products = detail(trial, design, norms)
    if design.building.task.follows_code:
        check_details(trial, design, products)
    else:
        check_sections(trial, design, norms)
    slab, bars, concrete = design.slab, design.rib.bars, design.materials.concrete
    steel: defaultdict[str, float] = defaultdict(float)
    for use in products.assembly.steel_uses():
        steel[_price_key(use.steel)] += use.mass
    label = _(
        "{h:eq}, ribs {width}, {concrete}, {bars}",
        h=slab.h,
        width=slab.rib_bottom,
        concrete=concrete.label,
        bars=bars_label(bars.count.value, bars.diameter.value, bars.steel.row),
    )
    if any(check.kind == "service" and not check.ok for check in trial.checks):
        label = _("{slab}; deflection or cracks over the limit", slab=label)
    return Candidate(
        label=label,
        inputs={
            **dict.fromkeys(sorted(_RESET)),
            geometry.HEIGHT.key: slab.h.value,
            geometry.RIB_BOTTOM.key: slab.rib_bottom.value,
            geometry.RIB_A.key: slab.rib_a.value,
            geometry.CROSS_A.key: slab.cross_rib_a.value,
            materials.CONCRETE.key: concrete.row.name,
            materials.MAIN_STEEL.key: bars.steel.row.name,
            BAR_ROWS.key: bars.rows,
            RIB_BARS.diameter.key: bars.diameter.value,
        },
        concrete=slab.volume.value,
        steel=round(sum(steel.values()), 1),
        mass=products.mass.value,
        quantities={_price_key(concrete.row.name): slab.volume.value, **steel},
        ok=trial.ok,
    )


def _prices(candidates: Iterable[Candidate], norms: Norms) -> tuple[NumberField, ...]:
    used = {key for candidate in candidates for key in candidate.quantities}
    listed = [
        (name, _("Concrete {name}", name=concrete_label(name)), _PER_M3, 2200 + 200 * place)
        for place, name in enumerate(norms.concretes)
    ] + [
        (
            name,
            _("Steel {name}", name=norms.steel(name).label) if name else _("Plate"),
            _PER_KG,
            uah,
        )
        for name, uah in _EXAMPLE_STEEL_PRICES.items()
    ]
    return tuple(
        NumberField(
            key=_price_key(name),
            label=label,
            unit=unit,
            low=0,
            high=100_000,
            default=price,
            help=_("An example price: put in your own."),
        )
        for name, label, unit, price in listed
        if _price_key(name) in used
    )


def _price_key(material: str) -> str:
    return "price_" + ("".join(filter(str.isalnum, material)).lower() or "plate")
