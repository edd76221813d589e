"""The deformation method: plane sections under a moment and an axial force.

Lengths are in mm, forces in N, moments in N·mm and stresses in MPa; strains are plain numbers.
Compression is positive. Depths run down from the top. A positive moment compresses the top, and
is taken about the centroid of the concrete.
"""

from calc.section.geometry import Band, Layer, Plate, Section, State, stack
from calc.section.materials import (
    DIAGRAMS,
    Bilinear,
    ConcreteDiagram,
    Curvilinear,
    ElasticPlastic,
    Polynomial,
    PolynomialRow,
    StressBlock,
    concrete_diagram,
)
from calc.section.solver import (
    Capacity,
    NoEquilibriumError,
    axial_range,
    capacity,
    interaction,
    moment_curvature,
    resists,
    state_at,
)

__all__ = [
    "DIAGRAMS",
    "Band",
    "Bilinear",
    "Capacity",
    "ConcreteDiagram",
    "Curvilinear",
    "ElasticPlastic",
    "Layer",
    "NoEquilibriumError",
    "Plate",
    "Polynomial",
    "PolynomialRow",
    "Section",
    "State",
    "StressBlock",
    "axial_range",
    "capacity",
    "concrete_diagram",
    "interaction",
    "moment_curvature",
    "resists",
    "stack",
    "state_at",
]
