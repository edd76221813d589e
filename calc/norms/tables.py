"""The rows of the tables that several assignments share."""

from dataclasses import dataclass
from typing import ClassVar

from calc.text import Text


@dataclass(frozen=True, slots=True)
class Concrete:
    """Strengths in MPa, moduli in GPa, strains in ‰. `f_ck` is the prism strength."""

    TABLE: ClassVar[str] = "concrete"
    name: str
    f_ck_cube: float
    f_cm_cube: float
    f_ck: float
    f_cd: float
    f_ctm: float
    f_ctk_005: float
    f_ctk_095: float
    E_cm: float
    E_ck: float
    E_cd: float
    eps_c1_ck: float
    eps_c1_cd: float
    eps_cu1_ck: float
    eps_cu1_cd: float
    eps_c3_ck: float
    eps_c3_cd: float
    eps_cu3_ck: float
    eps_cu3_cd: float


@dataclass(frozen=True, slots=True)
class Steel:
    """Stresses and `E_s` in MPa; `eps_ud` is a plain strain and `eps_s0` is in ‰."""

    TABLE: ClassVar[str] = "steel"
    name: str
    name_uk: str
    smallest: float
    largest: float
    f_yk: float
    f_yd: float
    f_ywd: float
    E_s: float
    eps_ud: float
    eps_s0: float

    @property
    def label(self) -> Text:
        return Text.bilingual(self.name, self.name_uk)

    def is_made_in(self, diameter: float) -> bool:
        return self.smallest <= diameter <= self.largest


@dataclass(frozen=True, slots=True)
class Bar:
    """One bar: mm, mm² and kg/m."""

    TABLE: ClassVar[str] = "bars"
    diameter: float
    area: float
    mass: float


@dataclass(frozen=True, slots=True)
class Town:
    """Characteristic wind, snow and wind on ice in Pa; the ice wall in mm."""

    TABLE: ClassVar[str] = "towns"
    name: str
    name_en: str
    region: str
    region_en: str
    wind: float
    snow: float
    ice: float
    ice_wind: float
    other_names: tuple[str, ...] = ()

    @property
    def label(self) -> Text:
        return Text.bilingual(self.name_en, self.name)
