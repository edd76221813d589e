"""Gauss points, roots and peaks in one variable. Importing SciPy would cost more than a design."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import TypeAlias

Function: TypeAlias = Callable[[float], float]
GaussRule: TypeAlias = tuple[tuple[float, float], ...]

_GOLDEN = (math.sqrt(5) - 1) / 2


@cache
def gauss_rule(count: int) -> GaussRule:
    """Points and weights on [0, 1], exact for polynomials of degree 2·count − 1."""
    rule = []
    for index in range(count):
        x = math.cos(math.pi * (index + 0.75) / (count + 0.5))
        for _ in range(8):  # Newton's steps to a root of Legendre's polynomial
            lower, legendre = 1.0, x
            for n in range(2, count + 1):
                lower, legendre = legendre, ((2 * n - 1) * x * legendre - (n - 1) * lower) / n
            slope = count * (x * legendre - lower) / (x * x - 1)
            x -= legendre / slope
        rule.append(((1 - x) / 2, 1 / ((1 - x * x) * slope * slope)))
    return tuple(rule)


def root(f: Function, a: float, b: float, f_a: float, f_b: float) -> float:
    """A zero between two points where `f` has opposite signs, by Chandrupatla's method.

    An end that rounding has left on the wrong side of zero is itself the answer.
    """
    if f_a == 0 or f_b == 0 or (f_a > 0) == (f_b > 0):
        return a if abs(f_a) <= abs(f_b) else b
    floor = 1e-15 * abs(b - a)
    share = f_a / (f_a - f_b)
    for _ in range(200):
        x = a + share * (b - a)
        f_x = f(x)
        if (f_x > 0) == (f_a > 0):
            c, f_c = a, f_a
        else:
            c, f_c, b, f_b = b, f_b, a, f_a
        a, f_a = x, f_x
        tolerance = 1e-11 * abs(a) + floor
        if f_a == 0 or abs(b - a) <= 2 * tolerance:
            return a if abs(f_a) < abs(f_b) else b
        xi, phi = (a - b) / (c - b), (f_a - f_b) / (f_c - f_b)
        if phi * phi < xi and (1 - phi) ** 2 < 1 - xi:
            share = f_a / (f_b - f_a) * f_c / (f_b - f_c)
            share += (c - a) / (b - a) * f_a / (f_c - f_a) * f_b / (f_c - f_b)
        else:
            share = 0.5
        least = tolerance / abs(b - a)
        share = min(max(share, least), 1 - least)
    raise ArithmeticError("the root did not converge")


def peaks(f: Function, points: Sequence[float]) -> Iterator[tuple[float, float]]:
    """Each local maximum of `f` that these points reveal, as (x, f(x)), in their order."""
    values = [f(x) for x in points]
    last = len(points) - 1
    for index, value in enumerate(values):
        before, after = max(index - 1, 0), min(index + 1, last)
        if (index == 0 or value > values[before]) and value >= values[after]:
            refined = _golden_section(f, points[before], points[after])
            yield refined if refined[1] > value else (points[index], value)


def spaced(start: float, end: float, steps: int) -> list[float]:
    """Both ends exactly, and even steps between them."""
    return [start + (end - start) * index / steps for index in range(steps)] + [end]


def _golden_section(f: Function, a: float, b: float) -> tuple[float, float]:
    left, right = b - _GOLDEN * (b - a), a + _GOLDEN * (b - a)
    f_left, f_right = f(left), f(right)
    for _ in range(20):
        if f_left > f_right:
            b, right, f_right = right, left, f_left
            left = b - _GOLDEN * (b - a)
            f_left = f(left)
        else:
            a, left, f_left = left, right, f_right
            right = a + _GOLDEN * (b - a)
            f_right = f(right)
    return (left, f_left) if f_left > f_right else (right, f_right)
