"""The frame's figures. Sizes that the eye could not see at a true scale are exaggerated."""
