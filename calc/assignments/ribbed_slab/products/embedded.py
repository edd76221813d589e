"""The lifting loops, and the plates that the ribs rest on."""

import math
from dataclasses import dataclass

from calc.assignments.ribbed_slab.products.cages import Cage, main_bar_line
from calc.assignments.ribbed_slab.products.formwork import END_COVER, Formwork
from calc.assignments.ribbed_slab.products.parts import Plate, Product, Rod, Stock
from calc.rules.rounding import round_down, round_up
from calc.text import Text, _

EMBEDMENT = 30
"""Of each leg of a loop, in diameters."""
_EYE_RADIUS = 30
NECK = 20
"""From the slab's top to the centre of the eye."""
_DEEPEST_LEG = 20
_SHALLOWEST_LEG = 10
_HOOK_RADIUS = 1.75
_HOOK_TAIL = 3
_PLATE_LENGTH = 130
_PLATE_THICKNESS = 8
_UPRIGHT_LENGTH = 100
_UPRIGHT_HEIGHT = 50
_LEAST_WELD_LEG = 4


@dataclass(frozen=True, slots=True)
class Loop:
    """An eye on two legs, each turned along the rib and hooked. Sizes are to the bar's centre."""

    stock: Stock
    offset: float
    """From the slab's end."""
    line: float
    """The y of its plane."""
    drop: float
    foot: float

    @property
    def radius(self) -> float:
        return _EYE_RADIUS + self.stock.diameter / 2

    @property
    def hook_radius(self) -> float:
        return _HOOK_RADIUS * self.stock.diameter

    @property
    def tail(self) -> float:
        return _HOOK_TAIL * self.stock.diameter

    @property
    def reach(self) -> float:
        """From its axis to the back of a hook."""
        return self.radius + self.foot + self.hook_radius + self.stock.diameter / 2

    @property
    def rod(self) -> Rod:
        leg = NECK + self.drop + self.foot + math.pi * self.hook_radius + self.tail
        return self.stock.cut(9, 1, round_up(math.pi * self.radius + 2 * leg, 10))

    @property
    def product(self) -> Product:
        mark = Text.bilingual("PM-1", "ПМ-1")
        return Product(mark, _("Lifting loop {mark}", mark=mark), 4, (self.rod,), True)


@dataclass(frozen=True, slots=True)
class Bearing:
    """A plate flush with a rib's end, and on it an upright that the main bars are welded to."""

    plate: Plate
    upright: Plate
    side_step: float
    """From the plate's inner edge to the upright."""
    weld_leg: float
    """Of the fillet welds along a main bar."""

    @property
    def end_step(self) -> float:
        """The upright is centred along the plate, so one product serves at all four corners."""
        return (self.plate.length - self.upright.length) / 2

    @property
    def top(self) -> float:
        return self.plate.thickness + self.upright.width

    @property
    def product(self) -> Product:
        mark = Text.bilingual("MN-1", "МН-1")
        name = _("Embedded part {mark}", mark=mark)
        return Product(mark, name, 4, (self.plate, self.upright), True)


def bend_loop(form: Formwork, cage: Cage, stock: Stock, offset: float) -> Loop:
    """It is tied to the cage's inner side. Its legs stop above the main bars."""
    size = stock.diameter
    room = form.height - cage.main_levels[-1] - (cage.main.diameter + size) / 2
    drop = round_down(min(room, _DEEPEST_LEG * size), 10)
    step = cage.side_step + (cage.stirrup.diameter + size) / 2
    line = round_down(main_bar_line(form, cage) - step)
    # The rib narrows downwards, so the legs are turned while they still have cover.
    while drop - 10 >= _SHALLOWEST_LEG * size:
        if line - size / 2 - form.rib_faces(form.height - drop)[0] >= END_COVER:
            break
        drop -= 10
    return Loop(stock, offset, line, drop, EMBEDMENT * size - drop)


def weld_bearing(form: Formwork, cage: Cage, bar_line: float) -> Bearing:
    """The upright is made higher where the bars lie higher."""
    radius = cage.main.diameter / 2
    height = round_up(cage.main_levels[-1] + radius - _PLATE_THICKNESS, 10)
    return Bearing(
        Plate(10, 1, _PLATE_LENGTH, form.rib_bottom, _PLATE_THICKNESS),
        Plate(11, 1, _UPRIGHT_LENGTH, max(height, _UPRIGHT_HEIGHT), _PLATE_THICKNESS),
        round_up(bar_line + radius - form.rib_faces(0)[0]),
        max(round_up(cage.main.diameter / 4), _LEAST_WELD_LEG),
    )
