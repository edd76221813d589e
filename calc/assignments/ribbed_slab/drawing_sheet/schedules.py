"""The specification, the table of products and the steel summary."""

from collections.abc import Sequence
from itertools import groupby

from calc.assignments.ribbed_slab.drawing_sheet.drafting import Style
from calc.assignments.ribbed_slab.figures.parts import slab_mark
from calc.assignments.ribbed_slab.model import Design
from calc.assignments.ribbed_slab.products.assembly import Assembly, SteelUse
from calc.assignments.ribbed_slab.products.parts import Part, Rod, kilograms
from calc.drawing import Canvas, marks, millimetres
from calc.drawing.frame import BLOCK_WIDTH
from calc.drawing.tables import Grid, drafting_canvas
from calc.text import Text, Words, _, pgettext

_TEXT = 2.5
_NAME = pgettext("schedule", "Name")
_BARS = Text.bilingual("DSTU 3760", "ДСТУ 3760")
_STANDARDS: dict[str, Words] = {
    "A240C": _BARS,
    "A400C": _BARS,
    "A500C": _BARS,
    "Bp-I": Text.bilingual("GOST 6727", "ГОСТ 6727"),
    "": Text.bilingual("DSTU 8540", "ДСТУ 8540"),
}
"""By class of steel; plate has none."""
_END_COLUMN = 17


def specification(design: Design, assembly: Assembly, style: Style) -> Canvas:
    products = assembly.products
    grid = _table((15, 60, 65, 10, 15, 20), style.row, len(products) + 3)
    headings = (
        _("Pos."),
        _("Designation"),
        _NAME,
        _("Qty"),
        _("Unit mass, kg"),
        pgettext("schedule", "Note"),
    )
    grid.row(0, *headings, rule="outline")
    _section(grid, 1, _("Assembly units"))
    for index, product in enumerate(products, 2):
        cells = product.name, str(product.count), kilograms(product.mass), ""
        grid.row(index, product.mark, _("This sheet"), *cells, left=(1, 2))
    _section(grid, len(products) + 2, _("Materials"))
    concrete = _("Concrete of class {name}", name=design.materials.concrete.label)
    volume = Text.of("{volume}", volume=design.slab.volume)
    grid.row(len(products) + 3, "", "", concrete, "", "", volume, left=(2,))
    return _titled(grid, style, _("Specification of the slab {mark}", mark=slab_mark(1)))


def product_table(assembly: Assembly, style: Style) -> Canvas:
    products = assembly.products
    grid = _table((20, 15, 95, 15, 20, 20), style.row, sum(len(each.parts) for each in products))
    headings = _("Mark of product"), _("Pos."), _NAME, _("Qty")
    grid.row(0, *headings, _("Mass of one part, kg"), _("Mass of product, kg"), rule="outline")
    first = 1
    for product in products:
        rows = len(product.parts)
        grid.cell(first, 0, product.mark, rows=rows)
        grid.cell(first, 5, kilograms(product.mass), rows=rows)
        for index, part in enumerate(product.parts, first):
            grid.cell(index, 1, str(part.position))
            grid.cell(index, 2, _order(part), align="left")
            grid.cell(index, 3, str(part.count))
            grid.cell(index, 4, kilograms(part.mass, 3))
        first += rows
    return _titled(grid, style, _("Specification of the products"))


def steel_summary(assembly: Assembly, style: Style) -> Canvas:
    uses = assembly.steel_uses()
    kinds = [
        (title, [list(same) for _steel, same in groupby(of_kind, lambda use: use.steel)])
        for title, of_kind in (
            (_("Reinforcing products"), [use for use in uses if not use.is_embedded]),
            (_("Embedded parts"), [use for use in uses if use.is_embedded]),
        )
    ]
    count = sum(1 + sum(map(_columns, classes)) for _title, classes in kinds)
    widths = [_END_COLUMN, *[(BLOCK_WIDTH - 2 * _END_COLUMN) / count] * count, _END_COLUMN]
    grid = Grid(drafting_canvas(_TEXT), widths, [5, 5, 7, 5, style.row])

    def total(column: int, heading: Words, summed: Sequence[SteelUse], top: int) -> None:
        grid.cell(top, column, heading, rows=4 - top, rule="outline")
        grid.cell(4, column, kilograms(sum(use.mass for use in summed)))

    grid.cell(0, 0, _("Mark of member"), rows=4, rule="outline")
    grid.cell(4, 0, slab_mark(1))
    column = 1
    for title, classes in kinds:
        grid.cell(0, column, title, columns=1 + sum(map(_columns, classes)))
        for same in classes:
            grid.cell(1, column, same[0].steel_label, columns=_columns(same))
            standard = _STANDARDS.get(same[0].steel, "")
            grid.cell(2, column, standard, columns=_columns(same), size=1.8)
            for index, use in enumerate(same):
                total(column + index, use.size_label, [use], 3)
            if len(same) > 1:
                total(column + len(same), pgettext("steel summary", "Sum"), same, 3)
            column += _columns(same)
        of_kind = [use for same in classes for use in same]
        total(column, pgettext("steel summary", "Total"), of_kind, 1)
        column += 1
    total(column, pgettext("steel summary", "Grand total"), uses, 0)
    return _titled(grid, style, _("Steel summary, kg"))


def _columns(same_class: Sequence[SteelUse]) -> int:
    """One for each size, and their sum where there are several."""
    return len(same_class) + (len(same_class) > 1)


def _order(part: Part) -> Text:
    standard = _STANDARDS.get(part.stock.steel.name if isinstance(part, Rod) else "")
    words = [part.label, standard] if standard else [part.label]
    return Text.of("{words: }, L={length}", words=words, length=millimetres(part.length))


def _table(widths: Sequence[float], row: float, rows: int) -> Grid:
    return Grid(drafting_canvas(_TEXT), widths, [min(15, 2 * row), *[row] * rows])


def _section(grid: Grid, row: int, title: Words) -> None:
    for column in range(6):
        grid.cell(row, column, title if column == 2 else "", underlined=True)


def _titled(grid: Grid, style: Style, title: Words) -> Canvas:
    marks.heading(grid.canvas, title, size=style.title, gap=style.text)
    return grid.canvas
