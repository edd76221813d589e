"""The tables that the web application designs with."""

from calc.norms import Norms
from ribweb.norms.fixtures import fixture_norms


def current_norms() -> Norms:
    return fixture_norms()
