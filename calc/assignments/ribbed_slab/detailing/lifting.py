"""The slab's mass, and the loops that lift it."""

from dataclasses import dataclass, replace
from typing import ClassVar

from calc.assignments.ribbed_slab.detailing.inputs import LOOP_DIAMETER, LOOP_OFFSET
from calc.assignments.ribbed_slab.products.cages import PLAIN_STEEL, Cage
from calc.assignments.ribbed_slab.products.embedded import EMBEDMENT, Loop, bend_loop
from calc.assignments.ribbed_slab.products.formwork import END_COVER, Formwork
from calc.assignments.ribbed_slab.products.parts import Stock
from calc.norms import Norms
from calc.rules.rounding import round_nearest, round_up
from calc.text import _
from calc.units import KG, ONE
from calc.worksheet import Sheet, Value


@dataclass(frozen=True, slots=True)
class LoopSize:
    TABLE: ClassVar[str] = "lifting_loops"
    diameter: float
    capacity: float  # kg


def size_loops(
    sheet: Sheet, mass: Value, form: Formwork, cage: Cage, required: bool, norms: Norms
) -> tuple[Loop, Value]:
    """The loop, and its distance from the slab's end."""
    k_d = sheet.given("k_d", 1.4, ONE, _("Dynamic factor for lifting"))
    sheet.say(
        _(
            "The slab is lifted by four loops in its longitudinal ribs. The slings may load them "
            "unevenly, so three are counted, with an assumed dynamic factor {k_d:eq}.",
            k_d=k_d,
        )
    )
    load = sheet.step("loop_load", k_d * mass / 3, KG, _("Mass on one loop"), symbol="m_l")
    capacities = {row.diameter: row.capacity for row in norms.rows(LoopSize)}
    enough = [size for size, capacity in capacities.items() if load <= capacity]
    diameter = sheet.choose("loop_diameter", LOOP_DIAMETER, min(enough, default=max(capacities)))
    stock = Stock.of(norms.steel(PLAIN_STEEL), diameter.value, norms)
    loop = bend_loop(form, cage, stock, round_nearest(form.length / 10, 10))
    usual = max(loop.offset, round_up(loop.reach + 2 * END_COVER, 10))
    offset = sheet.choose("loop_offset", LOOP_OFFSET, usual)
    furthest = int(form.length / 2 - loop.reach)
    if offset > furthest:
        raise LOOP_OFFSET.refuse(_("past {furthest} mm the loops would meet.", furthest=furthest))
    loop = replace(loop, offset=offset.value)
    sheet.say(
        _(
            "We take loops {mark} of {bar}, {offset:eq} from the slab's ends. Each leg is embedded "
            "{times}Ø = {length} mm and ends in a hook.",
            mark=loop.product.mark,
            bar=stock.label,
            offset=offset,
            times=EMBEDMENT,
            length=loop.drop + loop.foot,
        ),
        _("The rib is too shallow for that, so the legs turn along it.") if loop.foot else "",
        _("The mass allowed on a loop is the usual reference figure for its diameter."),
    )
    title = _("Mass that one loop may lift")
    capacity = capacities[diameter.value]
    sheet.check(
        "loops",
        load,
        sheet.given("loop_capacity", capacity, KG, title, symbol="m_l,max", origin="table"),
        _("Lifting loops"),
        remedy=_("Take thicker loops, or make the slab narrower and so lighter."),
        required=required,
        kind="detailing",
    )
    return loop, offset
