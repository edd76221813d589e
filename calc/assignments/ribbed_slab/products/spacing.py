"""Where the crossing bars of a mesh or a cage stand."""

from dataclasses import dataclass
from itertools import accumulate
from typing import NamedTuple

from calc.drawing import millimetres
from calc.rules.rounding import round_down
from calc.text import Text, Words

BAR_END = 20
"""How far a bar runs past the last one that crosses it."""
LONGEST_BAR_END = 25
CLOSEST = 50
"""The least make-up spacing that can be welded and concreted."""


class Run(NamedTuple):
    """Equal spacings, one after another."""

    spaces: int
    pitch: float

    @property
    def length(self) -> float:
        return self.spaces * self.pitch

    @property
    def short_label(self) -> Words:
        """`10×150`."""
        pitch = millimetres(self.pitch)
        return pitch if self.spaces == 1 else Text.of("{n}×{pitch}", n=self.spaces, pitch=pitch)

    @property
    def label(self) -> Words:
        """`10×150=1500`."""
        if self.spaces == 1:
            return self.short_label
        return Text.of("{run}={length}", run=self.short_label, length=millimetres(self.length))


@dataclass(frozen=True, slots=True)
class Spacing:
    """A free end, the runs, and another free end."""

    start: float
    runs: tuple[Run, ...]
    end: float

    @property
    def length(self) -> float:
        return self.start + sum(run.length for run in self.runs) + self.end

    @property
    def bars(self) -> int:
        return 1 + sum(run.spaces for run in self.runs)

    @property
    def places(self) -> list[float]:
        pitches = (run.pitch for run in self.runs for _space in range(run.spaces))
        return list(accumulate(pitches, initial=self.start))

    @property
    def links(self) -> tuple[Run, ...]:
        """Of its dimension chain."""
        return Run(1, self.start), *self.runs, Run(1, self.end)


def spread(length: float, pitch: float, zone: float = 0, zone_pitch: float = 0) -> Spacing:
    """Bars at `pitch`, and at `zone_pitch` over a zone at each end. No spacing is exceeded."""
    inner = length - 2 * BAR_END
    dense = Run(round(zone / zone_pitch), zone_pitch) if zone else Run(0, pitch)
    if dense.pitch == pitch or inner - 2 * dense.length < pitch + CLOSEST:
        pitch, dense = dense.pitch, Run(0, pitch)
    middle = inner - 2 * dense.length
    spaces = int(round_down(middle / pitch))
    rest = round(middle - spaces * pitch, 6)
    start = end = float(BAR_END)
    make_up = Run(1, rest)
    if rest <= 2 * (LONGEST_BAR_END - BAR_END):
        end = min(BAR_END + rest, LONGEST_BAR_END)
        start, make_up = 2 * BAR_END + rest - end, Run(0, 0)
    elif rest < CLOSEST and spaces:
        spaces, make_up = spaces - 1, Run(2, (pitch + rest) / 2)
    runs = (dense, Run(spaces, pitch), make_up, dense)
    return Spacing(start, tuple(run for run in runs if run.spaces), end)
