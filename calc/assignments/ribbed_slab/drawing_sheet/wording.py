"""The sheet's notes and the entries of its title block."""

import re
from dataclasses import dataclass

from calc.assignments.ribbed_slab.figures.parts import slab_mark
from calc.assignments.ribbed_slab.model import Design
from calc.assignments.ribbed_slab.products.assembly import Assembly
from calc.assignments.ribbed_slab.products.cages import Cage
from calc.drawing import millimetres
from calc.drawing.frame import TitleBlock
from calc.text import Text, Words, _
from calc.units import MM
from calc.worksheet import Value
from calc.worksheet.record import TitlePage

_WHOLE_WORD = re.compile(r"[^\W\d_][\w'’ʼ-]+(?![\w'’ʼ.-])")


@dataclass(frozen=True, slots=True)
class Caption:
    page: TitlePage
    variant: str
    mass: Value
    passes: bool


def title_block(caption: Caption) -> TitleBlock:
    page = caption.page
    return TitleBlock(
        designation=_joined(" – ", page.group, caption.variant, slab_mark(1)),
        project=page.course,
        full_name=page.student,
        building=_("Multi-storey industrial building"),
        drawing=_("Ribbed slab {mark}: formwork, reinforcement and products", mark=slab_mark(1)),
        organisation=_joined(", ", page.university, page.department),
        author=_surname(page.student),
        checker=_surname(page.teacher),
    )


def notes(design: Design, assembly: Assembly, caption: Caption) -> list[Words]:
    cage, bearing = assembly.long_cage, assembly.bearing
    written: list[Words] = [
        _(
            "The slab is of normal-weight concrete {concrete}, weighs {mass}, and is designed for "
            "a characteristic live load of {load}.",
            concrete=design.materials.concrete.label,
            mass=caption.mass,
            load=design.building.task.live_load,
        ),
        _(
            "Sizes are in millimetres, to the bars' centres. The cover under the main bars is "
            "{long} in the longitudinal ribs and {cross} in the others.",
            long=_cover(cage, 0),
            cross=_cover(assembly.cross_cage, assembly.form.cross_soffit),
        ),
        _(
            "Spot-weld the mesh and the cages at every crossing. Weld the ends of the cages "
            "{cross} to the cages {long}. Where a wire of the mesh meets a stirrup, bend it aside.",
            cross=assembly.cross_cage.product.mark,
            long=cage.product.mark,
        ),
        _(
            "Weld each bar {bar} to the upright {upright} of {mark} by two fillet welds {length} "
            "long, with a leg of {leg}. Weld the upright to its plate on both sides.",
            bar=cage.main.position,
            upright=bearing.upright.position,
            mark=bearing.product.mark,
            length=_in_mm(bearing.upright.length),
            leg=_in_mm(bearing.weld_leg),
        ),
        _(
            "Tie the loops {loop} to the cages {cage}. Lift the slab by all four, and cut them off "
            "once it is in place.",
            loop=assembly.loop.product.mark,
            cage=cage.product.mark,
        ),
    ]
    if not caption.passes:
        written.append(_("THE DESIGN FAILS A REQUIRED CHECK: see the calculation note."))
    return written


def _cover(cage: Cage, soffit: float) -> Text:
    return _in_mm(cage.main_levels[0] - soffit - cage.main.diameter / 2)


def _in_mm(length: float) -> Text:
    return Text.of("{length}\u00a0{unit}", length=millimetres(length), unit=MM)


def _joined(separator: str, *entries: Words) -> Text:
    return Text.of(f"{{entries:{separator}}}", entries=[each for each in entries if each])


def _surname(name: str) -> str:
    """The first capitalised word that is no initial or title: Шевченко of «доц. Т. Шевченко»."""
    words = (word for word in _WHOLE_WORD.findall(name) if word[0].isupper())
    return next(words, name)
