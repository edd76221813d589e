"""Normative tables as typed, plain data, built from fixture rows."""

from calc.norms.library import Norms
from calc.norms.tables import Bar, Concrete, Steel, Town

__all__ = ["Bar", "Concrete", "Norms", "Steel", "Town"]
