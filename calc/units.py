"""Units of measure. Those of one kind differ by a power of ten."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Unit:
    en: str
    uk: str
    kind: str = ""
    power: int = 0
    """One of this unit is 10**power of its kind's SI unit."""

    def label(self, language: str) -> str:
        return self.uk if language == "uk" else self.en

    def shift_to(self, other: "Unit") -> int:
        """The power of ten that turns a number in this unit into one in `other`."""
        if self.kind != other.kind or not self.kind:
            raise TypeError(f"{self.en!r} cannot be converted to {other.en!r}")
        return self.power - other.power


ONE = Unit("", "", "ratio")
PERCENT = Unit("%", "%", "ratio", -2)
PERMILLE = Unit("‰", "‰", "ratio", -3)
DEGREE = Unit("°", "°")
YEARS = Unit("years", "років")

M = Unit("m", "м", "length")
CM = Unit("cm", "см", "length", -2)
MM = Unit("mm", "мм", "length", -3)
M2 = Unit("m²", "м²", "area")
CM2 = Unit("cm²", "см²", "area", -4)
MM2 = Unit("mm²", "мм²", "area", -6)
M3 = Unit("m³", "м³", "volume")
CM3 = Unit("cm³", "см³", "volume", -6)
MM3 = Unit("mm³", "мм³", "volume", -9)
M4 = Unit("m⁴", "м⁴", "inertia")
CM4 = Unit("cm⁴", "см⁴", "inertia", -8)
MM4 = Unit("mm⁴", "мм⁴", "inertia", -12)
MM2_PER_MM = Unit("mm²/mm", "мм²/мм", "area per length", -3)
MM2_PER_M = Unit("mm²/m", "мм²/м", "area per length", -6)
PER_M = Unit("1/m", "1/м", "curvature")
PER_MM = Unit("1/mm", "1/мм", "curvature", 3)

N = Unit("N", "Н", "force")
KN = Unit("kN", "кН", "force", 3)
N_MM = Unit("N·mm", "Н·мм", "moment", -3)
KN_M = Unit("kN·m", "кН·м", "moment", 3)
KN_PER_M = Unit("kN/m", "кН/м", "line load", 3)
N_PER_MM = Unit("N/mm", "Н/мм", "line load", 3)
N_MM2 = Unit("N·mm²", "Н·мм²", "stiffness", -6)
KN_M2 = Unit("kN·m²", "кН·м²", "stiffness", 3)

PA = Unit("Pa", "Па", "stress")
KPA = Unit("kPa", "кПа", "stress", 3)
MPA = Unit("MPa", "МПа", "stress", 6)
GPA = Unit("GPa", "ГПа", "stress", 9)

KG = Unit("kg", "кг", "mass")
T = Unit("t", "т", "mass", 3)
KG_PER_M = Unit("kg/m", "кг/м")
KG_PER_M2 = Unit("kg/m²", "кг/м²")
KG_PER_M3 = Unit("kg/m³", "кг/м³", "density")
T_PER_M3 = Unit("t/m³", "т/м³", "density", 3)
KN_PER_M3 = Unit("kN/m³", "кН/м³")
