"""The flange's mesh and the ribs' cages.

They are stacked in the order that they go into the mould: the longitudinal cages, the cross
cages on their top bars, and the mesh over all.
"""

from dataclasses import dataclass

from calc.assignments.ribbed_slab.model import Design, Stirrups
from calc.assignments.ribbed_slab.products.formwork import END_COVER, Formwork
from calc.assignments.ribbed_slab.products.parts import Product, Rod, Stock
from calc.assignments.ribbed_slab.products.spacing import BAR_END, Run, Spacing, spread
from calc.norms import Norms
from calc.rules.rounding import round_down, round_nearest, round_up
from calc.text import Text, _

PLAIN_STEEL = "A240C"
"""Of top bars and loops."""
CROSS_TOP_BAR = 6
_MODULE = 5


@dataclass(frozen=True, slots=True)
class Mesh:
    lengthwise: Rod
    crosswise: Rod
    along: Spacing
    """Of the crosswise wires."""
    across: Spacing
    level: float
    """The z where the lengthwise wires lie on the crosswise ones."""

    @property
    def product(self) -> Product:
        mark = Text.bilingual("S-1", "С-1")
        return Product(mark, _("Mesh {mark}", mark=mark), 1, (self.lengthwise, self.crosswise))


@dataclass(frozen=True, slots=True)
class Cage:
    """A flat cage. Its levels are z in the slab, to the bars' centres."""

    number: int
    count: int
    main: Rod
    top: Rod
    stirrup: Rod
    spacing: Spacing
    main_levels: tuple[float, ...]
    top_level: float
    foot: float
    """The stirrups' lower end."""

    @property
    def head(self) -> float:
        return self.foot + self.stirrup.length

    @property
    def side_step(self) -> float:
        """From the main bar's centre to the stirrups' plane."""
        return (self.main.diameter + self.stirrup.diameter) / 2

    @property
    def top_step(self) -> float:
        """From the main bar's centre to the top bar's, which is on the same side of the plane."""
        return (self.main.diameter - self.top.diameter) / 2

    @property
    def heights(self) -> list[Run]:
        """The dimension chain up a stirrup."""
        levels = [self.foot, *self.main_levels, self.top_level, self.head]
        return [Run(1, levels[index + 1] - levels[index]) for index in range(len(levels) - 1)]

    @property
    def product(self) -> Product:
        mark = Text.bilingual(f"KR-{self.number}", f"КР-{self.number}")
        name = _("Cage {mark}", mark=mark)
        return Product(mark, name, self.count, (self.main, self.top, self.stirrup))


def stirrup_spacing(member_length: float, stirrups: Stirrups) -> Spacing:
    """The support zones start at the first stirrup, which stands over the support."""
    return spread(
        member_length - 2 * END_COVER,
        stirrups.spacing_middle.value,
        stirrups.zone,
        stirrups.spacing_support.value,
    )


def weld_mesh(design: Design, form: Formwork, norms: Norms) -> Mesh:
    flange = design.flange
    wire = Stock.of(flange.steel.row, flange.diameter.value, norms)
    length, width = form.length - 2 * END_COVER, flange.mesh_width.value
    along = spread(length, flange.crosswise_spacing)
    across = spread(width, flange.lengthwise_spacing)
    level = form.underside + design.slab.flange_a.value
    return Mesh(
        wire.cut(1, across.bars, length), wire.cut(2, along.bars, width), along, across, level
    )


def weld_cages(
    design: Design, form: Formwork, mesh: Mesh, top_bar: float, norms: Norms
) -> tuple[Cage, Cage]:
    """The cage of a longitudinal rib, and that of a cross or end rib."""
    plain = norms.steel(PLAIN_STEEL)

    def cage(
        number: int, count: int, span: float, soffit: float, top: Stock, top_level: float
    ) -> Cage:
        rib = design.rib if number == 1 else design.cross_rib
        a = design.slab.rib_a if number == 1 else design.slab.cross_rib_a
        bars, spacing = rib.bars, stirrup_spacing(span, rib.stirrups)
        main = Stock.of(bars.steel.row, bars.diameter.value, norms)
        stirrup = Stock.of(rib.stirrups.steel, rib.stirrups.diameter.value, norms)
        levels = tuple(soffit + a.value + row * bars.row_pitch for row in range(bars.rows))
        lowest_top = levels[-1] + round_up((main.diameter + top.diameter) / 2, _MODULE)
        top_level = max(top_level, lowest_top)
        foot = max(levels[0] - BAR_END, soffit + END_COVER)
        head = max(min(top_level + BAR_END, form.height - END_COVER), top_level + top.diameter / 2)
        first = 3 * number
        return Cage(
            number,
            count,
            main.cut(first, bars.rows, spacing.length),
            top.cut(first + 1, 1, spacing.length),
            stirrup.cut(first + 2, spacing.bars, head - foot),
            spacing,
            levels,
            top_level,
            foot,
        )

    cross_level = round_down(mesh.level - CROSS_TOP_BAR / 2, _MODULE)
    seat = min(cross_level - CROSS_TOP_BAR / 2, mesh.level - mesh.crosswise.diameter)
    top_level = round_down(seat - top_bar / 2, _MODULE)
    long = cage(1, 2, form.length, 0, Stock.of(plain, top_bar, norms), top_level)
    span = 2 * (_cross_cage_reach(design, form, long) + END_COVER)
    top = Stock.of(plain, CROSS_TOP_BAR, norms)
    return long, cage(2, form.panels + 1, span, form.cross_soffit, top, cross_level)


def main_bar_line(form: Formwork, cage: Cage) -> float:
    """The y of a longitudinal rib's main bars, where their side covers are equal.

    Both faces lean inwards, so the inner one is nearest the lowest row and the outer one the
    highest. The stirrups are on the inner side.
    """
    inner, outer = form.rib_faces(cage.main_levels[0])[0], form.rib_faces(cage.main_levels[-1])[1]
    centre = round_nearest((inner + outer) / 2)
    return min(centre, form.top_width / 2 - END_COVER + cage.top_step - cage.top.diameter / 2)


def _cross_cage_reach(design: Design, form: Formwork, long: Cage) -> float:
    """As far as lets its last stirrup stand inside the longitudinal cage."""
    inner_face = main_bar_line(form, long) - long.main.diameter / 2 - long.stirrup.diameter
    reach = inner_face - design.cross_rib.stirrups.diameter.value / 2 + BAR_END
    level = form.cross_soffit + design.slab.cross_rib_a.value
    room = (long.main.diameter + design.cross_rib.bars.diameter.value) / 2
    if any(abs(level - other) < room for other in long.main_levels):
        reach = inner_face + long.stirrup.diameter
    return round_down(min(reach, form.top_width / 2 - END_COVER), _MODULE)
