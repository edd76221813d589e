"""Puts views side by side, and makes a drawing of them."""

from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

from calc.drawing.canvas import Canvas
from calc.drawing.geometry import Box
from calc.drawing.shapes import Drawing, View
from calc.text import Words

NOTE_WIDTH = 170
"""The widest figure that the note prints at full size."""
Alignment: TypeAlias = Literal["start", "centre", "end", "origin"]
"""`origin` lines up the views' own origins, as projections of one object are."""


@dataclass(frozen=True, slots=True)
class Group:
    """Views that keep their places against each other."""

    views: tuple[View, ...]
    box: Box

    @classmethod
    def of(cls, *parts: "Canvas | Group") -> "Group":
        groups = [part if isinstance(part, Group) else cls._of_canvas(part) for part in parts]
        views = tuple(view for group in groups for view in group.views)
        return cls(views, Box.union(group.box for group in groups))

    @classmethod
    def _of_canvas(cls, canvas: Canvas) -> "Group":
        view = View(tuple(canvas.shapes), canvas.scale, on_paper=canvas.on_paper)
        return cls((view,), canvas.bounds())

    def moved(self, dx: float, dy: float) -> "Group":
        views = (replace(v, origin=(v.origin[0] + dx, v.origin[1] + dy)) for v in self.views)
        return Group(tuple(views), self.box.moved(dx, dy))


def beside(*parts: Canvas | Group, gap: float = 8, align: Alignment = "centre") -> Group:
    """From left to right. `start` lines up their tops."""
    placed = [Group.of(parts[0])]
    for group in map(Group.of, parts[1:]):
        first, box = placed[0].box, group.box
        dy = _shift(align, first.top - box.top, first.bottom - box.bottom)
        placed.append(group.moved(placed[-1].box.right + gap - box.left, dy))
    return Group.of(*placed)


def stacked(*parts: Canvas | Group, gap: float = 5, align: Alignment = "centre") -> Group:
    """From the top down. `start` lines up their left sides."""
    placed = [Group.of(parts[0])]
    for group in map(Group.of, parts[1:]):
        first, box = placed[0].box, group.box
        dx = _shift(align, first.left - box.left, first.right - box.right)
        placed.append(group.moved(dx, placed[-1].box.bottom - gap - box.top))
    return Group.of(*placed)


def figure(content: Canvas | Group, title: Words, margin: float = 1.5) -> Drawing:
    """A drawing just large enough for its content."""
    group = Group.of(content)
    box = group.box.grown(margin)
    views = group.moved(-box.left, -box.bottom).views
    return Drawing(round(box.width, 2), round(box.height, 2), views, title)


def _shift(align: Alignment, to_start: float, to_end: float) -> float:
    return {"start": to_start, "end": to_end, "centre": (to_start + to_end) / 2, "origin": 0}[align]
