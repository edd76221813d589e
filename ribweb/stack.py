"""Room on the interpreter's stack for code that recurses deeply, as layout and templates do."""

from collections.abc import Callable
from typing import ParamSpec, TypeVar

P = ParamSpec("P")
T = TypeVar("T")


def with_room(run: Callable[P, T], /, *args: P.args, **kwargs: P.kwargs) -> T:
    """CPython keeps frames in 16 KB chunks, and maps and unmaps one at each call across an edge.

    This frame asks for 256 KB, and gets a chunk twice that size, which holds all that it calls.
    """
    return run(*args, **kwargs)


with_room.__code__ = with_room.__code__.replace(co_stacksize=2**15)
