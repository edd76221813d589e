"""The assignments. Each is a folder here whose `ASSIGNMENT` gives its inputs, steps and design."""

from functools import cache
from importlib import import_module
from pkgutil import iter_modules

from calc.assignments.assignment import Assignment, Group, Page
from calc.text import _
from calc.text.spelling import tidy
from calc.worksheet import InputError

__all__ = ["DEFAULT", "Assignment", "Group", "Page", "all_assignments", "get_assignment"]

DEFAULT = "ribbed-slab"


@cache
def _slugs() -> tuple[str, ...]:
    return tuple(each.name.replace("_", "-") for each in iter_modules(__path__) if each.ispkg)


def get_assignment(slug: object = DEFAULT) -> Assignment:
    """Raises InputError for an unknown one."""
    if not isinstance(slug, str) or slug not in _slugs():
        message = _(
            "Unknown assignment “{slug}”. Choose one of {known}.",
            slug=tidy(str(slug)[:60]),
            known=_slugs(),
        )
        raise InputError("assignment", message)
    assignment: Assignment = import_module(f"{__name__}.{slug.replace('-', '_')}").ASSIGNMENT
    return assignment


def all_assignments() -> list[Assignment]:
    return sorted(map(get_assignment, _slugs()), key=lambda assignment: assignment.order)
