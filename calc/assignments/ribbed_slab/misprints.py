"""The guide's misprints that a hand calculation may copy."""

from calc.assignments.assignment import Misprint
from calc.text import _

_EXAMPLE = _("its worked example")
_COEFFICIENTS = _("its table A.1")
_BAR_AREAS = _("its table A.2")
_LIMITS = _("its table A.3")

MISPRINTS = (
    Misprint("V_Ed,max", 84.67, 64.87, _EXAMPLE),
    Misprint("q", 22.03, 21.88, _EXAMPLE),
    Misprint("α_m", 0.331, 0.334, _COEFFICIENTS),
    Misprint("A_s", 1572, 1527, _BAR_AREAS),
    Misprint("A_s", 1487, 1847, _BAR_AREAS),
    Misprint("ξ_R", 0.54, 0.549, _LIMITS),
    Misprint("ξ_R", 0.53, 0.538, _LIMITS),
)
