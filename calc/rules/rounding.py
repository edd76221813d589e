"""Rounding sizes to a module. Binary noise never moves a size that is already on it."""

import math

_NOISE = 1e-9


def round_up(size: float, module: float = 1) -> float:
    return math.ceil(size / module - _NOISE) * module


def round_down(size: float, module: float = 1) -> float:
    return math.floor(size / module + _NOISE) * module


def round_nearest(size: float, module: float = 1) -> float:
    """Halves go up."""
    return round_down(size + module / 2, module)
