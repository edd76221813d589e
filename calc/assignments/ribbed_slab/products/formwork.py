"""The slab's concrete: x runs from an end, y from the centre line, and z up from the soffit."""

from dataclasses import dataclass

from calc.assignments.ribbed_slab.model import Slab
from calc.drawing import Point

END_COVER = 10
"""From the end of any bar to the form."""


@dataclass(frozen=True, slots=True)
class Formwork:
    length: float
    width: float
    top_width: float
    height: float
    flange: float
    rib_bottom: float
    rib_top: float
    panels: int
    pitch: float
    """In whole millimetres, so the last panel may differ by a few."""
    cross_width: float
    cross_height: float

    @classmethod
    def of(cls, slab: Slab) -> "Formwork":
        panels = int(slab.cross_ribs.value) + 1
        return cls(
            length=slab.l_k.value,
            width=slab.b_k.value,
            top_width=slab.b_top.value,
            height=slab.h.value,
            flange=slab.h_f.value,
            rib_bottom=slab.rib_bottom.value,
            rib_top=slab.rib_top.value,
            panels=panels,
            pitch=round(slab.l_k.value / panels),
            cross_width=slab.cross_rib_width.value,
            cross_height=slab.cross_rib_height.value,
        )

    @property
    def underside(self) -> float:
        """The z of the flange's underside."""
        return self.height - self.flange

    @property
    def cross_soffit(self) -> float:
        return self.height - self.cross_height

    @property
    def grid(self) -> list[float]:
        """The x of the ends and of the cross ribs' axes."""
        return [*(index * self.pitch for index in range(self.panels)), self.length]

    @property
    def cross_ribs(self) -> list[tuple[float, float]]:
        """The x of the faces of each rib across the slab, end ribs included."""
        half = self.cross_width / 2
        centres = [half, *self.grid[1:-1], self.length - half]
        return [(x - half, x + half) for x in centres]

    @property
    def bays(self) -> list[tuple[float, float]]:
        """The x of the clear space between each two of those ribs."""
        ribs = self.cross_ribs
        return [(ribs[index][1], ribs[index + 1][0]) for index in range(self.panels)]

    def rib_faces(self, z: float) -> tuple[float, float]:
        """The y of a longitudinal rib's inner and outer faces at a height."""
        share = min(z / self.underside, 1)
        outer = (self.width + (self.top_width - self.width) * share) / 2
        return outer - self.rib_bottom - (self.rib_top - self.rib_bottom) * share, outer

    def rib_outline(self) -> list[Point]:
        """(y, z) from the flange's underside round the rib to the slab's top."""
        (inner, outer), (haunch, edge) = self.rib_faces(0), self.rib_faces(self.underside)
        z = self.underside
        return [(haunch, z), (inner, 0), (outer, 0), (edge, z), (edge, self.height)]

    def cross_section(self) -> list[Point]:
        half = self.rib_outline()
        return [*half, *((-y, z) for y, z in reversed(half))]

    def long_section(self, until: float | None = None) -> list[Point]:
        """(x, z) of the cut along the centre line, up to a point in a bay or to the far end."""
        end = self.length if until is None else until
        low, high = self.cross_soffit, self.underside
        points = [(0.0, self.height), (0.0, low)]
        for left, right in self.bays:
            if left < end:
                points += [(left, low), (left, high), (min(right, end), high)]
                points += [(right, low)] if right < end else []
        return [*points, *([(end, low)] if until is None else []), (end, self.height)]
