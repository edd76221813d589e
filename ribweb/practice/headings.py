"""The key steps of an assignment by name, for lists and for the heads of tables."""

from collections.abc import Mapping
from functools import cache

from calc.assignments import get_assignment
from calc.marking.outline import Heading, outline
from ribweb.norms.fixtures import fixture_norms


@cache
def headings_of(slug: str) -> Mapping[str, Heading]:
    return {each.key: each for each in outline(get_assignment(slug), fixture_norms())}
