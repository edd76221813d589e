"""Welded I-sections of usual plates, from which the beam is suggested."""

import math
from functools import cache
from typing import NamedTuple

_HEIGHTS = (*range(200, 600, 20), *range(600, 1000, 50), *range(1000, 1501, 100))
_FLANGES = (
    (140, 8),
    (150, 10),
    (180, 10),
    (200, 12),
    (240, 14),
    (280, 16),
    (320, 20),
    (400, 25),
    (500, 32),
)
_WEBS = (6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28)
WEB_LIMIT = 72
"""The greatest h_w/(t_w·ε) of a web that yields in shear before it buckles."""


class Plates(NamedTuple):
    """In mm, under the keys of the field's columns."""

    height: float
    flange_width: float
    flange_thickness: float
    web_thickness: float

    @property
    def web_height(self) -> float:
        return self.height - 2 * self.flange_thickness

    @property
    def area(self) -> float:
        return 2 * self.flange_width * self.flange_thickness + self.web_height * self.web_thickness

    @property
    def inertia(self) -> float:
        gaps = (self.flange_width - self.web_thickness) * self.web_height**3
        return (self.flange_width * self.height**3 - gaps) / 12


@cache
def usual_sections(f_y: float) -> tuple[Plates, ...]:
    """From the lightest. Each has the thinnest web that needs no stiffeners in this steel."""
    slenderest = WEB_LIMIT * math.sqrt(235 / f_y)
    sections = [
        Plates(h, b, t_f, next(t_w for t_w in _WEBS if h - 2 * t_f <= slenderest * t_w))
        for h in _HEIGHTS
        for b, t_f in _FLANGES
        if 1.3 <= h / b <= 3.5
    ]
    return tuple(sorted(sections, key=lambda each: each.area))
