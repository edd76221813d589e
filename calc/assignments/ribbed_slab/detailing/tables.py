"""The products and the steel, as the note describes and lists them."""

from collections.abc import Iterator, Sequence

from calc.assignments.ribbed_slab.products.assembly import Assembly, SteelUse
from calc.assignments.ribbed_slab.products.cages import Cage
from calc.assignments.ribbed_slab.products.parts import Product, kilograms
from calc.assignments.ribbed_slab.products.spacing import Spacing
from calc.drawing import millimetres
from calc.text import Text, _, pgettext
from calc.worksheet import Column, Row, Sheet


def describe_products(sheet: Sheet, assembly: Assembly) -> None:
    mesh, bearing = assembly.mesh, assembly.bearing
    sheet.say(
        _(
            "The flange is reinforced by the mesh {mark} of {wire}. Its wires are spaced {along} "
            "along the slab, and {across} across it.",
            mark=mesh.product.mark,
            wire=mesh.lengthwise.label,
            along=_sum(mesh.along),
            across=_sum(mesh.across),
        )
    )
    long, cross = assembly.long_cage, assembly.cross_cage
    sheet.say(_("Each longitudinal rib holds a cage {mark}.", mark=long.product.mark), _cage(long))
    sheet.say(
        _("Each rib across the slab holds a cage {mark}.", mark=cross.product.mark), _cage(cross)
    )
    sheet.say(
        _(
            "Under each end of a longitudinal rib lies an embedded part {mark}: a plate by which "
            "the slab is welded to the girder, with an upright that anchors the main bars.",
            mark=bearing.product.mark,
        )
    )
    columns = (
        Column(_("Pos."), 0.6),
        Column(_("Size and class"), 1.8, "left"),
        Column(_("Length, mm")),
        Column(pgettext("schedule", "Number")),
        Column(_("Mass of one, kg")),
        Column(_("Mass of all, kg")),
    )
    sheet.table(
        "products",
        _("Products of the slab П-1"),
        columns,
        (row for product in assembly.products for row in _rows(product)),
        intro=_("Table {number} lists the parts of each product, numbered as on the drawing."),
    )


def summarise_steel(sheet: Sheet, uses: Sequence[SteelUse], total: float) -> None:
    rows = []
    for is_embedded, title in ((False, _("Reinforcing products")), (True, _("Embedded parts"))):
        rows.append(Row((title,), "group"))
        rows += [
            Row((use.steel_label, use.size_label, kilograms(use.mass)))
            for use in uses
            if use.is_embedded == is_embedded
        ]
    sheet.table(
        "steel",
        _("Steel in one slab"),
        (Column(_("Class"), align="left"), Column(_("Size, mm")), Column(_("Mass, kg"))),
        (*rows, Row((_("In all, $m_s$"), None, kilograms(total)), "total")),
        intro=_("Table {number} sums the steel of all the products by class and size."),
    )


def _sum(spacing: Spacing) -> Text:
    terms = [run.short_label for run in spacing.links]
    return _("{terms: + } = {length} mm", terms=terms, length=millimetres(spacing.length))


def _cage(cage: Cage) -> Text:
    return _(
        "It has the main steel {count}{main}, a top bar {top}, and stirrups {stirrup} spaced "
        "{spacing}.",
        count=cage.main.count,
        main=cage.main.label,
        top=cage.top.label,
        stirrup=cage.stirrup.label,
        spacing=_sum(cage.spacing),
    )


def _rows(product: Product) -> Iterator[Row]:
    title = _(
        "{name}: {count} × {mass} kg",
        name=product.name,
        count=product.count,
        mass=kilograms(product.mass),
    )
    yield Row((title,), "group")
    for part in product.parts:
        masses = kilograms(part.mass, 3), kilograms(part.count * part.mass, 3)
        yield Row((part.position, part.label, millimetres(part.length), part.count, *masses))
