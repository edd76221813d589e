"""The geometry of figures, in no output format."""

from calc.drawing.shapes import Drawing

__all__ = ["Drawing"]
