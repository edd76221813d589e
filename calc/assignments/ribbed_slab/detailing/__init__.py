"""The note's chapter on the slab's products, and the drawing sheet that shows them."""

from calc.assignments.ribbed_slab.detailing.chapter import Products, detail
from calc.assignments.ribbed_slab.detailing.inputs import FIELDS

__all__ = ["FIELDS", "Products", "detail"]
