"""The slab as it is made: its concrete shape, and every bar and plate in it. Sizes are in mm."""
