"""What a student may choose in the detailing."""

from calc.text import _
from calc.units import MM
from calc.worksheet import ChoiceField, NumberField, Option

SHEET_SIZE = ChoiceField(
    key="sheet_size",
    label=_("Size of the drawing sheet"),
    choices=(Option("A2", "A2"), Option("A3", "A3")),
    default="A2",
    help=_("Both hold the same views. A3 has them at smaller scales."),
)
TOP_BAR = NumberField(
    key="top_bar_diameter_mm",
    label=_("Top bar of a longitudinal cage"),
    symbol="Ø_top",
    unit=MM,
    low=8,
    high=16,
    among=(8, 10, 12, 14, 16),
    default=10,
    help=_("It holds the stirrups, and carries the slab's ends during lifting."),
)
LOOP_DIAMETER = NumberField(
    key="loop_diameter_mm",
    label=_("Diameter of the lifting loops"),
    symbol="Ø_l",
    unit=MM,
    low=6,
    high=16,
    among=(6, 8, 10, 12, 14, 16),
    help=_("The smallest with which three loops lift the slab."),
)
LOOP_OFFSET = NumberField(
    key="loop_offset_mm",
    label=_("From the slab's end to a loop"),
    symbol="a_loop",
    unit=MM,
    low=200,
    high=3000,
    whole=True,
    help=_("A tenth of the slab's length, or more where the loop's legs need the room."),
)

FIELDS = (SHEET_SIZE, TOP_BAR, LOOP_DIAMETER, LOOP_OFFSET)
