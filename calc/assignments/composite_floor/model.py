"""What each chapter hands on. The slab's quantities are for a strip one metre wide."""

from dataclasses import dataclass
from typing import Literal

from calc.rules.materials import ConcreteValues, SteelValues
from calc.worksheet import Value


@dataclass(frozen=True, slots=True)
class Task:
    L_b: Value
    L: Value
    continuous: bool
    f_yd: Value
    v_k: Value
    g_f_k: Value
    Q_k: Value
    b_p: Value
    h_f: Value
    v_m_k: Value
    gamma_n: Value


@dataclass(frozen=True, slots=True)
class Deck:
    b: Value
    h_p: Value
    t: Value
    b_s: Value
    b_t: Value
    b_b: Value
    A_pe: Value
    e: Value
    e_p: Value
    I_p: Value
    W_p: Value
    W_pl: Value
    R_w_Rd: Value
    f_yp_d: Value
    m: Value
    k: Value
    tau_u_Rd: Value
    b_0: Value


@dataclass(frozen=True, slots=True)
class Stud:
    d: Value
    h_sc: Value
    P_Rd: tuple[Value, Value]
    """Of one stud: alone in its rib, and as one of two."""
    a: Value | None
    """Its distance from the end of a sheet, where it anchors one."""


@dataclass(frozen=True, slots=True)
class Materials:
    concrete: ConcreteValues
    bars: SteelValues
    diameters: tuple[float, ...]
    cover: Value
    aggregate: Value
    f_yd: Value
    f_y: Value
    E_a: Value
    n: Value
    deck: Deck
    stud: Stud


@dataclass(frozen=True, slots=True)
class Slab:
    h: Value
    h_c: Value
    d_p: Value


@dataclass(frozen=True, slots=True)
class Formwork:
    props: Value
    h_red: Value
    """The mean thickness of concrete, with what a sagging deck adds."""
    g_p_k: Value
    p_m: Value
    """The design load at casting."""


@dataclass(frozen=True, slots=True)
class Loads:
    """In kPa; those without `_k` are design values, before the importance factor."""

    g_slab_k: Value
    g: Value
    v: Value


@dataclass(frozen=True, slots=True)
class Bars:
    diameter: Value
    spacing: Value
    area: Value


@dataclass(frozen=True, slots=True)
class Sagging:
    N_p: Value
    N_cf: Value
    M_pa: Value
    x_pl: Value
    M_Rd: Value


@dataclass(frozen=True, slots=True)
class Hogging:
    bars: Bars
    b_c: Value
    d_s: Value
    M_Rd: Value


@dataclass(frozen=True, slots=True)
class Bond:
    by_m_k: bool
    gamma_vs: Value
    N_anchor: Value | None


@dataclass(frozen=True, slots=True)
class Strip:
    """The slab under the distributed load."""

    g: Value
    v: Value
    sagging: Sagging
    hogging: Hogging | None
    bond: Bond
    V_v_Rd: Value


@dataclass(frozen=True, slots=True)
class Floor:
    """All that the beam's design starts from."""

    task: Task
    materials: Materials
    slab: Slab
    formwork: Formwork
    loads: Loads
    strip: Strip
    m_t: Value | None
    """The moment across the ribs under the point load, where nominal steel isn't enough."""


@dataclass(frozen=True, slots=True)
class SteelBeam:
    h_a: Value
    b_f: Value
    t_f: Value
    t_w: Value
    h_w: Value
    A_a: Value
    I_a: Value
    g_a_k: Value


@dataclass(frozen=True, slots=True)
class Erection:
    steel: SteelBeam
    braces: Value
    eps: Value
    flange_ratio: Value
    web_ratio: Value
    V_Rd: Value


@dataclass(frozen=True, slots=True)
class Plastic:
    axis: Literal["slab", "flange", "web"]
    N_c: Value
    x_c: Value
    x_a: Value | None
    """The compressed depth of the steel."""
    moment: Value


@dataclass(frozen=True, slots=True)
class Connection:
    n_r: Value
    s: Value
    n: Value
    """Studs between a support and midspan."""
    eta: Value
    N_c: Value
    M_Rd: Value
