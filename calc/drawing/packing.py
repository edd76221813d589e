"""Fills a column of a sheet with views."""

from collections.abc import Sequence

from calc.drawing.arrange import Group
from calc.drawing.geometry import Box

SCALES = (2, 2.5, 4, 5, 10, 15, 20, 25, 40, 50, 75, 100, 200)
"""The standard scales of reduction: 20 stands for 1:20."""


def in_rows(groups: Sequence[Group], width: float, gap: float) -> list[list[Group]]:
    """In their order, side by side while the width lasts."""
    rows: list[list[Group]] = []
    free = 0.0
    for group in groups:
        if not rows or group.box.width + gap > free:
            rows.append([])
            free = width + gap
        rows[-1].append(group)
        free -= group.box.width + gap
    return rows


def fits(groups: Sequence[Group], width: float, height: float, gap: float) -> bool:
    rows = in_rows(groups, width, gap)
    needed = sum(map(_height, rows)) + gap * (len(rows) - 1)
    return needed <= height and all(group.box.width <= width for group in groups)


def fill(groups: Sequence[Group], room: Box, gap: float) -> Group:
    """The rows from the top down, with the room that is left shared out evenly."""
    rows = in_rows(groups, room.width, gap)
    spare = (room.height - sum(map(_height, rows)) - gap * (len(rows) - 1)) / (len(rows) + 1)
    placed, y = [], room.top - spare
    for row in rows:
        used = sum(group.box.width for group in row) + gap * (len(row) - 1)
        aside = (room.width - used) / (len(row) + 1)
        x = room.left + aside
        for group in row:
            placed.append(group.moved(x - group.box.left, y - group.box.top))
            x += group.box.width + gap + aside
        y -= _height(row) + gap + spare
    return Group.of(*placed)


def _height(row: Sequence[Group]) -> float:
    return max(group.box.height for group in row)
