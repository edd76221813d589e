"""The longitudinal ribs in service: cracks and deflection."""

from dataclasses import dataclass

from calc.assignments.ribbed_slab.model import Design
from calc.assignments.ribbed_slab.rib import NAME as RIB
from calc.norms import Norms
from calc.rules import cracking, deflection
from calc.rules.cracking import Elastic
from calc.rules.deflection import Creep
from calc.rules.detailing import Exposure
from calc.rules.sources import EUROCODE_2
from calc.text import _
from calc.units import KN_M, KN_PER_M, MM, MPA, ONE, M
from calc.worksheet import ChoiceField, NumberField, Option, Sheet, Value

LONG_TERM = NumberField(
    key="long_term_share",
    label=_("Long-term share of the live load"),
    symbol="ψ",
    low=0,
    high=1,
    default=0.6,
    help=_("An industrial floor's share comes from its brief; 0.6 is our default."),
)
HUMIDITY = ChoiceField(
    key="humidity",
    label=_("Humidity of the air"),
    choices=(
        Option("dry", _("under 40%")),
        Option("normal", _("40–75%")),
        Option("humid", _("over 75%")),
    ),
    default="normal",
    help=_("The usual humidity indoors."),
)
CREEP = NumberField(
    key="creep_coefficient",
    label=_("Creep coefficient"),
    symbol="φ",
    low=0,
    high=6,
    help=_("By the class of concrete and the humidity."),
)
CRACK_LIMIT = NumberField(
    key="crack_limit_mm",
    label=_("Widest crack allowed"),
    symbol="w_max",
    unit=MM,
    low=0.1,
    high=0.5,
    help=_("By the exposure class."),
)
FIELDS = (LONG_TERM, HUMIDITY, CREEP, CRACK_LIMIT)


@dataclass(frozen=True, slots=True)
class _InService:
    M_k: Value
    M_lt: Value
    M_cr: Value
    alpha_e: Value
    E_c_eff: Value
    alpha_eff: Value
    cracked: Elastic | None
    """None where no cracks form."""


def check_service(
    sheet: Sheet, design: Design, exposure: Exposure, cover: Value, norms: Norms
) -> None:
    sheet.heading(_("Cracks in the longitudinal ribs"))
    state = _analyse(sheet.scope("crack"), design, norms)
    if state.cracked:
        rib = sheet.scope("crack").about(RIB)
        if not _stays_elastic(rib, design, state, state.cracked):
            return
        _check_width(rib, design, state, state.cracked, exposure, cover)
    sheet.heading(_("Deflection of the slab"))
    _check_deflection(sheet.scope("deflection"), design, state, norms)


def _analyse(sheet: Sheet, design: Design, norms: Norms) -> _InService:
    concrete, bars, h = design.materials.concrete, design.rib.bars, design.slab.h
    g_k, v_k = design.loads.g_k, design.building.task.live_load
    b_n, l0 = design.slab.b_n.to(M), design.rib.forces.l0
    psi = sheet.take("psi", LONG_TERM)
    sheet.say(
        _(
            "In service the loads have their characteristic values. We assume that the share "
            "{psi:eq} of the live load acts for a long time. Cracks and deflection are found as in "
            "{code}, with {E_s:eq}.",
            psi=psi,
            code=sheet.cite(EUROCODE_2),
            E_s=bars.steel.E_s,
        )
    )
    q_k = sheet.step("q_k", (g_k + v_k) * b_n, KN_PER_M, _("Whole characteristic load"))
    M_k = sheet.step("M_k", q_k * l0**2 / 8, KN_M, _("Its bending moment"))
    q_lt = sheet.step("q_lt", (g_k + psi * v_k) * b_n, KN_PER_M, _("Long-term load"))
    M_lt = sheet.step("M_lt", q_lt * l0**2 / 8, KN_M, _("Its bending moment"))

    E_s = bars.steel.E_s
    alpha_e = sheet.step("alpha_e", E_s / concrete.E_cm.to(MPA), ONE, _("Modular ratio"))
    whole = cracking.uncracked(sheet, bars.tee, h, bars.A_s, alpha_e, "red")
    M_cr = cracking.cracking_moment(sheet, concrete.f_ctm, whole, h)

    creep = next(row for row in norms.rows(Creep) if row.name == concrete.row.name)
    phi = sheet.take("phi", CREEP, getattr(creep, sheet.ask(HUMIDITY)), origin="table")
    has_cracks = M_k > M_cr
    sheet.say(
        _("Since {M_k:eq} exceeds {M_cr:eq}, the ribs crack.", M_k=M_k, M_cr=M_cr)
        if has_cracks
        else _("Since {M_k:eq} does not exceed {M_cr:eq}, no cracks form.", M_k=M_k, M_cr=M_cr),
        _(
            "For this class of concrete and humidity we assume the creep coefficient {phi:eq}.",
            phi=phi,
        ),
    )
    E_c_eff = deflection.effective_modulus(sheet, concrete.E_cm, phi)
    alpha_eff = sheet.step("alpha_eff", E_s / E_c_eff, ONE, _("Modular ratio, with creep"))
    cracked = cracking.cracked(sheet, bars.tee, bars.A_s, alpha_eff) if has_cracks else None
    return _InService(M_k, M_lt, M_cr, alpha_e, E_c_eff, alpha_eff, cracked)


def _stays_elastic(sheet: Sheet, design: Design, state: _InService, section: Elastic) -> bool:
    bars = design.rib.bars
    sigma_s = cracking.steel_stress(sheet, state.M_lt, section, bars.tee.d, state.alpha_eff)
    if sigma_s <= bars.steel.f_yk:
        return True
    sheet.check(
        "elastic",
        sigma_s,
        bars.steel.f_yk,
        _("Elastic work of the steel in service"),
        remedy=_("More steel or a deeper slab is needed."),
        required=design.building.task.follows_code,
        kind="service",
    )
    sheet.say(_("The steel yields, so the formulas for cracks and deflection don't apply."))
    return False


def _check_width(
    sheet: Sheet, design: Design, state: _InService, section: Elastic, exposure: Exposure, c: Value
) -> None:
    bars, f_ctm = design.rib.bars, design.materials.concrete.f_ctm
    sigma_s = sheet.value("crack.sigma_s")
    rho = cracking.effective_ratio(sheet, bars.tee, design.slab.h, section.x, bars.A_s)
    strain = cracking.strain_difference(sheet, sigma_s, f_ctm, rho, state.alpha_e, bars.steel.E_s)
    is_plain = bars.steel.row.name == "A240C"
    k_1 = sheet.given("k_1", 1.6 if is_plain else 0.8, ONE, _("Bond factor"))
    sheet.say(
        _("The bars are plain, so their bond factor is {k_1:eq}.", k_1=k_1)
        if is_plain
        else _("The bars are ribbed, so their bond factor is {k_1:eq}.", k_1=k_1)
    )
    spacing = cracking.crack_spacing(sheet, c, bars.diameter, rho, k_1)
    sheet.check(
        "width",
        cracking.crack_width(sheet, spacing, strain),
        sheet.take("w_max", CRACK_LIMIT, exposure.crack_width, origin="table"),
        _("Limit on the width of cracks"),
        remedy=_("More steel is needed, best as two rows of thinner bars."),
        required=design.building.task.follows_code,
        kind="service",
    )


def _check_deflection(sheet: Sheet, design: Design, state: _InService, norms: Norms) -> None:
    bars, l0 = design.rib.bars, design.rib.forces.l0
    sheet.say(
        _("The deflection is found under the long-term load, with creep and without shrinkage."),
        _(
            "The curvature lies between those of the whole and the cracked section. Cracks that "
            "the whole load has opened stay open, so that load sets the share of each."
        )
        if state.cracked
        else "",
    )
    whole = cracking.uncracked(sheet, bars.tee, design.slab.h, bars.A_s, state.alpha_eff, "I")
    chi = deflection.curvature(sheet, "I", state.M_lt, state.E_c_eff, whole.inertia)
    if state.cracked:
        at_crack = deflection.curvature(
            sheet, "II", state.M_lt, state.E_c_eff, state.cracked.inertia
        )
        zeta = deflection.cracked_share(sheet, state.M_cr, state.M_k)
        chi = deflection.mean_curvature(sheet, zeta, chi, at_crack)
    sheet.check(
        "limit",
        deflection.uniform_load_deflection(sheet, chi, l0),
        deflection.deflection_limit(sheet, l0, norms),
        _("Limit on the deflection"),
        remedy=_("A deeper slab, more steel or stronger concrete is needed."),
        required=design.building.task.follows_code,
        kind="service",
    )
