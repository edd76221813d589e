"""The section's materials and forces, and the solver's model of it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from calc.assignments.section import inputs
from calc.assignments.section.bars import steel_row
from calc.assignments.section.outline import Outline, read_outline
from calc.assignments.section.words import listed
from calc.norms import Concrete, Norms
from calc.rules.materials import SteelValues, concrete_label, steel_values
from calc.rules.sources import DBN_CONCRETE, DSTU_CONCRETE
from calc.section import ElasticPlastic, Layer, Section, concrete_diagram
from calc.text import Text, _
from calc.units import KN_M, MPA, PERMILLE
from calc.worksheet import Sheet, Value, absolute
from calc.worksheet.fields import RowData


@dataclass(frozen=True, slots=True)
class Member:
    norms: Norms
    outline: Outline
    concrete: Concrete
    diagram: str
    f_cd: Value
    f_ctm: Value
    eps_cu3: Value
    steel: SteelValues
    M_Ed: Value
    """Without its sign."""
    N_Ed: Value
    hogging: bool

    @property
    def sign(self) -> int:
        return -1 if self.hogging else 1

    @property
    def is_loaded(self) -> bool:
        return bool(self.M_Ed.value or self.N_Ed.value)

    @property
    def diameters(self) -> list[float]:
        """Those that have the strength taken."""
        row = self.steel.row
        return [size for size in self.norms.diameters(row.name) if row.is_made_in(size)]

    def from_compressed_face(self, depth: float) -> float:
        """Turns a depth from the top into one from the compressed face, and back."""
        return self.outline.height - depth if self.hogging else depth

    def model(self, layers: Iterable[tuple[float, float]], diagram: str = "") -> Section:
        """With these areas and depths of steel."""
        steel = ElasticPlastic.of(self.steel.row, self.steel.f_yd.value)
        law = concrete_diagram(diagram or self.diagram, self.concrete, self.norms, self.f_cd.value)
        return Section(self.outline.bands, law, [Layer(*layer, steel) for layer in layers])


def describe(sheet: Sheet, norms: Norms) -> Member:
    outline = read_outline(sheet)
    concrete, diagram = norms.concretes[sheet.ask(inputs.CONCRETE)], sheet.ask(inputs.DIAGRAM)
    f_cd = sheet.take("f_cd", inputs.F_CD, concrete.f_cd, origin="table")
    try:
        concrete_diagram(diagram, concrete, norms, f_cd.value)
    except ValueError:
        cause = _("it is too high for this class's curvilinear diagram. Take a higher class.")
        raise inputs.F_CD.refuse(cause) from None
    tensile, ultimate = _("Mean tensile strength of concrete"), _("Ultimate strain of concrete")
    f_ctm = sheet.given("f_ctm", concrete.f_ctm, MPA, tensile, origin="table")
    eps_cu3 = sheet.given("eps_cu3_cd", concrete.eps_cu3_cd, PERMILLE, ultimate, origin="table")
    own_bars: Sequence[RowData] = sheet.trial().ask(inputs.BARS, ())
    steel = steel_values(sheet, steel_row(norms, sheet.ask(inputs.STEEL), own_bars), inputs.F_YD)
    sheet.say(
        _(
            "The concrete is of class {concrete} {dbn}, with {strengths:; }. The bars are of "
            "class {steel} {dstu} in Ø{least} to Ø{most}, with {steel_values:; }.",
            concrete=concrete_label(concrete.name),
            dbn=sheet.cite(DBN_CONCRETE),
            strengths=listed(f_cd, f_ctm, eps_cu3),
            steel=steel.label,
            dstu=sheet.cite(DSTU_CONCRETE),
            least=steel.row.smallest,
            most=steel.row.largest,
            steel_values=listed(steel.f_yk, steel.f_yd, steel.E_s),
        )
    )
    M_Ed, N_Ed = sheet.take("M_Ed", inputs.MOMENT), sheet.take("N_Ed", inputs.AXIAL)
    hogging = M_Ed < 0
    sheet.say(*_about_forces(sheet, M_Ed, N_Ed))
    if hogging:
        M_Ed = sheet.step("M", absolute(M_Ed), KN_M, _("Magnitude of the moment"))
    return Member(
        norms, outline, concrete, diagram, f_cd, f_ctm, eps_cu3, steel, M_Ed, N_Ed, hogging
    )


def _about_forces(sheet: Sheet, M_Ed: Value, N_Ed: Value) -> list[Text]:
    if M_Ed > 0:
        sentences = [_("The moment {M_Ed:eq} compresses the top.", M_Ed=M_Ed)]
    elif M_Ed < 0:
        hogging = _(
            "The moment {M_Ed:eq} compresses the bottom, so the calculation measures depths from "
            "that face and takes moments of this direction as positive.",
            M_Ed=M_Ed,
        )
        sentences = [hogging]
    else:
        sentences = [_("No moment is given; the resistance is found with the top compressed.")]
        sheet.notice(sentences[0])
    if N_Ed.value:
        axial = _(
            "The axial force {N_Ed:eq}, positive in compression, acts at the centroid of the "
            "concrete. Slenderness and accidental eccentricity must already be in the moment.",
            N_Ed=N_Ed,
        )
        sentences.append(axial)
    return sentences
