"""What each chapter hands on to the later ones, and to the figures.

Every size is a worksheet value, in mm unless marked.
"""

from dataclasses import dataclass
from typing import Literal

from calc.norms import Steel
from calc.rules.bending import DepthLimit, Tee
from calc.rules.materials import ConcreteValues, SteelValues
from calc.rules.statics import SpanForces
from calc.text import Words
from calc.worksheet import Value

LONGEST_BLOCK_M = 72
"""Of a building, between movement joints."""


@dataclass(frozen=True, slots=True)
class Task:
    column_step: Value  # m
    span: Value  # m
    spans: Value
    length: Value  # m
    floors: Value
    floor_height: Value  # m
    live_load: Value  # kPa
    follows_code: bool
    """The `code` profile, under which the further checks are required."""


@dataclass(frozen=True, slots=True)
class Building:
    """Girders run across it, on two rows of columns and the side walls; slabs run along it.

    Axes А and Г are the side walls' inner faces. From wall to wall the slabs are П-3, then in each
    span `slabs_per_span` − 1 of П-1, with a П-2 on each row of columns, then П-3.
    """

    task: Task
    bays: Value
    length: Value  # m, as built
    wall: Value
    column: Value
    girder_width: Value
    girder_height: Value
    slabs_per_span: Value
    slab_width: Value
    tie_slab_width: Value
    wall_slab_width: Value
    slab_height: Value


@dataclass(frozen=True, slots=True)
class Slab:
    """The ordinary slab П-1.

    The flange is `b_top` wide. Under each edge a rib tapers from `rib_top` at the flange's
    underside to `rib_bottom` at the soffit, where the slab is `b_k` wide over all. Cross ribs stand
    at multiples of the pitch from the end; end ribs of the same section are flush with the ends.
    """

    b_n: Value
    b_k: Value
    b_top: Value
    l_k: Value
    h: Value
    h_f: Value
    rib_bottom: Value
    rib_top: Value
    rib_a: Value
    """From the soffit to the centre of the lowest bar."""
    cross_ribs: Value
    """How many, without the two end ribs. May be 0."""
    cross_rib_pitch: Value
    cross_rib_width: Value
    cross_rib_height: Value
    cross_rib_a: Value
    flange_a: Value
    """From the flange's underside to the plane where the mesh's two layers meet."""
    volume: Value  # m³


@dataclass(frozen=True, slots=True)
class Layer:
    name: Words
    thickness: float
    density: float  # kg/m³


@dataclass(frozen=True, slots=True)
class Loads:
    layers: tuple[Layer, ...]
    """The floor's finishes, from the top."""
    density: Value  # kg/m³, of reinforced concrete
    g_k: Value  # kPa, characteristic
    gamma_f_slab: Value
    total: Value  # kPa, design


@dataclass(frozen=True, slots=True)
class Materials:
    concrete: ConcreteValues
    f_ctd: Value
    main_steel: str
    stirrup_steel: str
    mesh_steel: str
    """Also of the cross ribs' stirrups."""


@dataclass(frozen=True, slots=True)
class Flange:
    action: Literal["square", "rectangle", "one-way"]
    across: Value  # m, the panel between the longitudinal ribs
    along: Value  # m, and between the cross ribs
    moment: Value
    strip_width: Value
    d: Value
    steel: SteelValues
    limit: DepthLimit
    A_s: Value
    diameter: Value
    spacing: Value
    lengthwise_spacing: float
    """Between the wires that run along the slab."""
    crosswise_spacing: float
    mesh_width: Value


@dataclass(frozen=True, slots=True)
class Bars:
    """A T-section's tension bars, all of one size."""

    tee: Tee
    steel: SteelValues
    limit: DepthLimit
    count: Value
    """In the whole section: the longitudinal ribs have 2 or 4, a cross rib 1."""
    diameter: Value
    rows: int
    row_pitch: float
    """Between the centres of two rows; 0 with one."""
    A_s: Value
    x: Value
    M_Rd: Value


@dataclass(frozen=True, slots=True)
class Stirrups:
    """One leg in each cage."""

    steel: Steel
    diameter: Value
    spacing_support: Value
    spacing_middle: Value
    zone: float
    """The length at `spacing_support` from each support: a whole number of spacings, maybe 0."""
    A_sw: Value
    f_ywd: Value
    V_Ed_max: Value
    """At the support, under the heaviest load that the rib is checked for."""
    V_Rd_c: Value
    cot_theta: Value | None
    """None, as are the resistances below, where the concrete alone carries the shear."""
    V_Rd_s: Value | None
    V_Rd_max: Value | None
    V_Ed: Value | None


@dataclass(frozen=True, slots=True)
class Rib:
    """The two longitudinal ribs as one beam, or one cross rib."""

    forces: SpanForces
    bars: Bars
    stirrups: Stirrups


@dataclass(frozen=True, slots=True)
class Design:
    building: Building
    slab: Slab
    loads: Loads
    materials: Materials
    flange: Flange
    rib: Rib
    cross_rib: Rib
    """With no cross ribs, the end rib."""
