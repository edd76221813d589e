"""Marks a hand calculation against the worksheet of any assignment."""

from calc.marking.calculation import TOLERANCE, Calculation
from calc.marking.causes import CAUSES
from calc.marking.marks import VERDICTS, Mark, Verdict
from calc.marking.reading import read_answer

__all__ = ["CAUSES", "TOLERANCE", "VERDICTS", "Calculation", "Mark", "Verdict", "read_answer"]
