"""A precast ribbed floor slab."""
