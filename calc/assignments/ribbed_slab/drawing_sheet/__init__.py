"""The graphic part of the assignment: one sheet with the slab, its products and their tables."""

from calc.assignments.ribbed_slab.drawing_sheet.layout import draw_sheet
from calc.assignments.ribbed_slab.drawing_sheet.wording import Caption

__all__ = ["Caption", "draw_sheet"]
