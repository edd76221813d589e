"""Derives every product from the design, and weighs the slab and its steel."""

from dataclasses import dataclass

from calc.assignments import title_page
from calc.assignments.ribbed_slab.detailing import tables
from calc.assignments.ribbed_slab.detailing.inputs import SHEET_SIZE, TOP_BAR
from calc.assignments.ribbed_slab.detailing.lifting import size_loops
from calc.assignments.ribbed_slab.drawing_sheet import Caption, draw_sheet
from calc.assignments.ribbed_slab.model import Design
from calc.assignments.ribbed_slab.products.assembly import Assembly
from calc.assignments.ribbed_slab.products.cages import main_bar_line, weld_cages, weld_mesh
from calc.assignments.ribbed_slab.products.embedded import weld_bearing
from calc.assignments.ribbed_slab.products.formwork import Formwork
from calc.norms import Norms, Steel
from calc.text import _
from calc.units import KG, KG_PER_M2, KG_PER_M3, MM, M
from calc.worksheet import Sheet, Value

_PLACING_TOLERANCE = 5


@dataclass(frozen=True, slots=True)
class Products:
    """What the checks of anchorage and lifting need."""

    assembly: Assembly
    mass: Value  # kg
    top_bar: Value
    top_bar_a: Value
    """From the slab's top to the top bar's centre."""
    top_steel: Steel
    loop_offset: Value
    upright_length: Value
    upright_height: Value
    upright_thickness: Value


def detail(sheet: Sheet, design: Design, norms: Norms) -> Products:
    sheet = sheet.chapter("schedule", _("Detailing and the bar schedule"))
    slab, required = design.slab, design.building.task.follows_code
    form = Formwork.of(slab)
    mesh = weld_mesh(design, form, norms)
    top_bar = sheet.choose("top_bar_diameter", TOP_BAR)
    long_cage, cross_cage = weld_cages(design, form, mesh, top_bar.value, norms)
    bearing = weld_bearing(form, long_cage, main_bar_line(form, long_cage))

    sheet.heading(_("The slab's mass and its lifting loops"))
    formula = design.loads.density * slab.volume
    mass = sheet.step("mass", formula, KG, _("Mass of the slab"), symbol="m_sl")
    loop, loop_offset = size_loops(sheet, mass, form, long_cage, required, norms)
    assembly = Assembly(form, mesh, long_cage, cross_cage, loop, bearing)

    sheet.heading(_("Welded products"))
    if sheet.writes_note:
        tables.describe_products(sheet, assembly)
    _check_fit(sheet, assembly, required)
    sheet.heading(_("Use of steel"))
    _weigh_steel(sheet, design, assembly)

    size, page = sheet.ask(SHEET_SIZE), title_page.fill(sheet)
    # The verdict is read when the sheet is drawn, after the later chapters' checks.
    sheet.drawing_sheet(
        lambda: draw_sheet(design, assembly, Caption(page, sheet.variant, mass, sheet.ok), size)
    )
    upright, depth = bearing.upright, form.height - long_cage.top_level
    return Products(
        assembly,
        mass,
        top_bar,
        sheet.given("top_bar_a", depth, MM, _("Depth of the top bar"), symbol="a_top"),
        long_cage.top.stock.steel,
        loop_offset,
        sheet.given("upright_length", upright.length, MM, _("Upright's length"), symbol="l_p"),
        sheet.given("upright_height", upright.width, MM, _("Upright's height"), symbol="h_p"),
        sheet.given(
            "upright_thickness", upright.thickness, MM, _("Upright's thickness"), symbol="t_p"
        ),
    )


def _check_fit(sheet: Sheet, assembly: Assembly, required: bool) -> None:
    cover, mark = assembly.tightest()
    title = _("Least distance from steel to the mould")
    clearance = sheet.solved("clearance", round(cover, 1), MM, title, symbol="c_0", shown=False)
    tolerance = sheet.given(
        "tolerance", _PLACING_TOLERANCE, MM, _("Placing tolerance"), symbol="Δ_0"
    )
    sheet.say(
        _(
            "The least distance from a product to a face of the slab, {clearance:eq} ({mark}), "
            "must be no less than the placing tolerance {tolerance:eq}.",
            clearance=clearance,
            mark=mark,
            tolerance=tolerance,
        )
    )
    sheet.check(
        "fit",
        tolerance,
        clearance,
        _("The products fit in the concrete"),
        remedy=_("Give {mark} more room: enlarge the concrete or take thinner bars.", mark=mark),
        required=required,
        kind="detailing",
    )


def _weigh_steel(sheet: Sheet, design: Design, assembly: Assembly) -> None:
    slab, uses = design.slab, assembly.steel_uses()
    total = round(sum(use.mass for use in uses), 2)
    steel = sheet.given(
        "steel_mass", total, KG, _("Steel in one slab"), symbol="m_s", origin="solved"
    )
    if sheet.writes_note:
        tables.summarise_steel(sheet, uses, total)
    area = slab.b_k.to(M) * slab.l_k.to(M)
    title = _("Steel per square metre of slab")
    per_m2 = sheet.step("steel_per_m2", steel / area, KG_PER_M2, title, symbol="m_s,A")
    title = _("Steel per cubic metre of concrete")
    sheet.step("steel_per_m3", steel / slab.volume, KG_PER_M3, title, symbol="m_s,V")
    amounts = _("{steel}, or {per_m2}", steel=steel, per_m2=per_m2)
    sheet.outcome("steel", _("Steel in one slab"), amounts)
