"""Who may use a route. Each `table_*.py` of this folder lists some in its `ROUTES`."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

ROLES = ("guest", "owner", "classmate", "teacher", "another_teacher")
EVERYONE = frozenset(ROLES)
SIGNED_IN = EVERYONE - {"guest"}
TEACHERS = frozenset({"teacher", "another_teacher"})
TEACHER = frozenset({"teacher"})
OWNER = frozenset({"owner"})


@dataclass(frozen=True)
class Route:
    name: str
    allowed: frozenset[str]
    args: Callable = lambda world: ()
    """Of the route, from the `world` of test_access.py; a model stands for its id."""
    query: Callable = lambda world: {}
    post: Mapping | None = field(default=None, kw_only=True)
    """The form to send, where the route takes no GET."""


def of(*names):
    """Arguments that are the world's attributes."""
    return lambda world: [getattr(world, name) for name in names]
