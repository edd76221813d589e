"""Other slabs for the same task: heights, rib widths, classes and bars, designed with no note."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import product

from calc.assignments.options import Candidate, Options
from calc.assignments.ribbed_slab import geometry, materials
from calc.assignments.ribbed_slab.detailing import detail
from calc.assignments.ribbed_slab.further import check_details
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

_EXTRA_HEIGHTS = (-50, 0, 50, 100)
_RIB_WIDTHS = (70, 90)
_STEELS = ("A400C", "A500C")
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
    task = state_task(Sheet.blank(inputs, writes_note=False), norms)
    own = _complete(*try_sizes(inputs, task, propose(inputs, task, norms), norms)[1:], norms)
    trials = list(_trials(inputs.without(_RESET), task))
    found = {}
    for tried, proposal in trials:
        with suppress(InputError):
            _covered, trial, design = try_sizes(tried, task, proposal, norms)
            if trial.ok and (candidate := _complete(trial, design, norms)).ok:
                found[tuple(candidate.inputs.items())] = candidate
    passing = tuple(found.values())
    return Options(own, passing, len(trials), _prices((own, *passing), norms))


def _trials(inputs: Inputs, task: Task) -> Iterator[tuple[Inputs, Proposal]]:
    usual = round_up((task.column_step.value * 1000 - 40) / 20, 50)
    for extra, width, concrete, steel, rows in product(
        _EXTRA_HEIGHTS, _RIB_WIDTHS, CLASSES, _STEELS, (1, 2)
    ):
        if usual + extra >= geometry.HEIGHT.low:
            chosen = {
                geometry.HEIGHT.key: usual + extra,
                materials.CONCRETE.key: concrete,
                materials.MAIN_STEEL.key: steel,
                BAR_ROWS.key: rows,
            }
            yield Inputs({**inputs.overrides, **chosen}, inputs.presets), Proposal(rib_width=width)


def _complete(trial: Sheet, design: Design, norms: Norms) -> Candidate:
    products = detail(trial, design, norms)
    if design.building.task.follows_code:
        check_details(trial, design, products)
    slab, bars, concrete = design.slab, design.rib.bars, design.materials.concrete
    steel: defaultdict[str, float] = defaultdict(float)
    for use in products.assembly.steel_uses():
        steel[_price_key(use.steel)] += use.mass
    return Candidate(
        label=_(
            "{h:eq}, ribs {width}, {concrete}, {bars}",
            h=slab.h,
            width=slab.rib_bottom,
            concrete=concrete.label,
            bars=bars_label(bars.count.value, bars.diameter.value, bars.steel.row),
        ),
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
