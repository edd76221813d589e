"""All the products in the mould: how much steel they are, and how near the form they come."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from calc.assignments.ribbed_slab.products.cages import Cage, Mesh, main_bar_line
from calc.assignments.ribbed_slab.products.embedded import Bearing, Loop
from calc.assignments.ribbed_slab.products.formwork import Formwork
from calc.assignments.ribbed_slab.products.parts import PLATE_STEEL, Product, Rod, to_decimals
from calc.text import Text, Words


class SteelUse(NamedTuple):
    """The kilograms of one class and size in the slab."""

    is_embedded: bool
    steel: str
    """Empty for plate."""
    steel_label: Words
    size: float
    mass: float

    @property
    def size_label(self) -> Text:
        return Text.of("Ø{size}" if self.steel else "–{size}", size=self.size)


@dataclass(frozen=True, slots=True)
class Assembly:
    form: Formwork
    mesh: Mesh
    long_cage: Cage
    cross_cage: Cage
    loop: Loop
    bearing: Bearing

    @property
    def products(self) -> tuple[Product, ...]:
        members = self.mesh, self.long_cage, self.cross_cage, self.loop, self.bearing
        return tuple(member.product for member in members)

    @property
    def bar_line(self) -> float:
        return main_bar_line(self.form, self.long_cage)

    @property
    def stirrup_line(self) -> float:
        return self.bar_line - self.long_cage.side_step

    @property
    def loop_places(self) -> tuple[float, float]:
        return self.loop.offset, self.form.length - self.loop.offset

    def steel_uses(self) -> list[SteelUse]:
        """Reinforcement before embedded parts, then by class and size."""
        masses: dict[tuple[bool, bool, str, float], float] = defaultdict(float)
        labels: dict[str, Words] = {"": PLATE_STEEL}
        for product in self.products:
            for part in product.parts:
                if isinstance(part, Rod):
                    steel, size = part.stock.steel.name, part.diameter
                    labels[steel] = part.stock.steel.label
                else:
                    steel, size = "", part.thickness
                key = product.is_embedded, not steel, steel, size
                masses[key] += product.count * part.count * part.mass
        return [
            SteelUse(is_embedded, steel, labels[steel], size, to_decimals(mass, 2))
            for (is_embedded, _is_plate, steel, size), mass in sorted(masses.items())
        ]

    def tightest(self) -> tuple[float, Words]:
        """The least concrete between any steel and the form, and the product that has it."""
        covers = (
            self._mesh_covers(),
            self._long_cage_covers(),
            self._cross_cage_covers(),
            self._loop_covers(),
            self._upright_covers(),
        )
        least = (min(each) for each in covers)
        cover, product = min(zip(least, self.products, strict=True), key=lambda each: each[0])
        return cover, product.mark

    def _mesh_covers(self) -> Iterator[float]:
        form, mesh = self.form, self.mesh
        yield mesh.level - mesh.crosswise.diameter - form.underside
        yield form.height - mesh.level - mesh.lengthwise.diameter
        yield (form.top_width - mesh.crosswise.length) / 2

    def _long_cage_covers(self) -> Iterator[float]:
        cage = self.long_cage
        yield from self._cage_heights(cage, 0)
        for level in cage.main_levels:
            yield self._in_rib(self.bar_line, level, cage.main.diameter)
        yield self._in_rib(self.bar_line - cage.top_step, cage.top_level, cage.top.diameter)
        for level in (cage.foot, cage.head):
            yield self._in_rib(self.stirrup_line, level, cage.stirrup.diameter)

    def _cross_cage_covers(self) -> Iterator[float]:
        form, cage = self.form, self.cross_cage
        yield from self._cage_heights(cage, form.cross_soffit)
        yield (form.cross_width - cage.main.diameter) / 2 - cage.stirrup.diameter
        yield (form.top_width - cage.main.length) / 2

    def _loop_covers(self) -> Iterator[float]:
        loop, size = self.loop, self.loop.stock.diameter
        yield loop.offset - loop.reach
        yield loop.drop - 2 * loop.hook_radius - size / 2
        yield self._in_rib(loop.line, self.form.height - loop.drop, size)

    def _upright_covers(self) -> Iterator[float]:
        bearing, thickness = self.bearing, self.bearing.upright.thickness
        centre = self.form.rib_faces(0)[0] + bearing.side_step + thickness / 2
        yield self._in_rib(centre, bearing.top, thickness)

    def _cage_heights(self, cage: Cage, soffit: float) -> Iterator[float]:
        yield cage.main_levels[0] - cage.main.diameter / 2 - soffit
        yield cage.foot - soffit
        yield self.form.height - cage.head

    def _in_rib(self, y: float, z: float, size: float) -> float:
        inner, outer = self.form.rib_faces(z)
        return min(y - inner, outer - y) - size / 2
