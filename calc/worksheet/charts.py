"""A chart as data. The browser draws it with Plotly."""

from dataclasses import dataclass
from typing import Literal

from calc.text import Words
from calc.units import Unit


@dataclass(frozen=True, slots=True)
class Axis:
    title: Words
    unit: Unit
    reversed: bool = False
    """Moments are drawn on the tension side, so their axis often points down."""


@dataclass(frozen=True, slots=True)
class Series:
    name: Words
    points: tuple[tuple[float, float], ...]
    style: Literal["area", "line", "limit", "points", "marked"] = "line"
    """An `area` is a force diagram, a `limit` a capacity, `marked` the points to stand out."""
    labels: tuple[Words, ...] = ()
    """One for each point, or none."""


@dataclass(frozen=True, slots=True)
class Chart:
    title: Words
    x: Axis
    y: Axis
    series: tuple[Series, ...]
