"""The publications that several assignments cite."""

from calc.text import _
from calc.worksheet import Source

GUIDE = Source(
    "guide",
    _(
        "Butenko S. V., Yakymenko M. V. Guidelines for the course “Reinforced concrete and masonry "
        "structures” (Design and detailing of a precast reinforced concrete ribbed floor slab). "
        "Kharkiv : O. M. Beketov NUUE, 2025. 36 p. In Ukrainian."
    ),
)
DBN_CONCRETE = Source(
    "dbn-98",
    _(
        "DBN V.2.6-98:2009. Concrete and reinforced concrete structures. Basic provisions. "
        "With amendment 1. Kyiv, 2020. 71 p."
    ),
)
DSTU_CONCRETE = Source(
    "dstu-156",
    _(
        "DSTU B V.2.6-156:2010. Concrete and reinforced concrete structures of normal-weight "
        "concrete. Design rules. Kyiv, 2011. 123 p."
    ),
)
DBN_LOADS = Source(
    "dbn-loads",
    _(
        "DBN V.1.2-2:2006. Loads and actions. Design norms. With amendments 1 and 2. "
        "Kyiv, 2020. 72 p."
    ),
)
EUROCODE_2 = Source(
    "en-1992",
    _(
        "EN 1992-1-1:2004. Eurocode 2: Design of concrete structures. Part 1-1: General rules "
        "and rules for buildings. Brussels : CEN, 2004."
    ),
)
