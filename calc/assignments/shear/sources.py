"""The publications that the comparison follows."""

from calc.text import _
from calc.worksheet import Source

PAPER = Source(
    "shear-paper",
    _(
        "Kozak O. V. A comparative analysis of the shear design of sections of members in "
        "bending. Kyiv National University of Construction and Architecture. In Ukrainian."
    ),
)
ACI = Source("aci-318", _("ACI 318-95. Building code requirements for structural concrete."))
SP = Source(
    "sp-52",
    _("SP 52-101-2003. Concrete and reinforced concrete structures without prestressing."),
)
