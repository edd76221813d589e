"""Finds room for views on a sheet."""

from collections.abc import Sequence
from typing import Literal

from calc.drawing.geometry import Box

SCALES = (2, 2.5, 4, 5, 10, 15, 20, 25, 40, 50, 75, 100, 200)
"""The standard scales of reduction: 20 stands for 1:20."""
_SWEEPS = 25
_NOISE = 1e-6


def pack(boxes: Sequence[Box], room: Box, taken: Sequence[Box], gap: float) -> list[Box] | None:
    """Each box in turn as high and then as far left as it goes. None if one finds no room."""
    placed = [box.grown(gap) for box in taken]
    found = []
    for box in boxes:
        place = _first_place(box.width, box.height, room, placed)
        if place is None:
            return None
        found.append(place)
        placed.append(place.grown(gap))
    return found


def spread(
    boxes: Sequence[Box], room: Box, taken: Sequence[Box], gap: float, axis: Literal["x", "y"]
) -> list[Box]:
    """Shares out the free room, by moving each box to the middle between its neighbours."""
    low, high = (0, 2) if axis == "x" else (1, 3)
    side, far_side = 1 - low, 3 - low
    boxes = list(boxes)
    for _sweep in range(_SWEEPS):
        for index, box in enumerate(boxes):
            in_line = [
                other
                for other in (*boxes[:index], *boxes[index + 1 :], *taken)
                if other[side] - gap + _NOISE < box[far_side]
                and box[side] < other[far_side] + gap - _NOISE
            ]
            before = max([room[low], *(o[high] + gap for o in in_line if o[low] < box[low])])
            after = min([room[high], *(o[low] - gap for o in in_line if o[low] > box[low])])
            shift = (before + after - box[low] - box[high]) / 2
            boxes[index] = box.moved(shift, 0) if axis == "x" else box.moved(0, shift)
    return boxes


def _first_place(width: float, height: float, room: Box, placed: Sequence[Box]) -> Box | None:
    for top in sorted({room.top, *(box.bottom for box in placed)}, reverse=True):
        if top > room.top or top - height < room.bottom:
            continue
        left = room.left
        for other in sorted(box for box in placed if box.bottom < top and top - height < box.top):
            if left + width <= other.left:
                break
            left = max(left, other.right)
        if left + width <= room.right:
            return Box(left, top - height, left + width, top)
    return None
