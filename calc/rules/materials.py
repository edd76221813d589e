"""Classes of concrete and steel, and towns, as choices of a form."""

from collections.abc import Callable
from functools import lru_cache

from calc.norms import Norms, Steel, Town
from calc.text import Text
from calc.worksheet import Option

BAR_DIAMETERS = (3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40)
_OTHER_SPELLINGS = {"Bp-I": ("Вр-1", "Vr-I", "Vr-1")}


def concrete_options(norms: Norms) -> list[Option]:
    return [Option(name, concrete_label(name)) for name in norms.concretes]


def concrete_label(name: str) -> Text:
    return Text.bilingual(name, name.replace("C", "С"))


def steel_options(*names: str) -> Callable[[Norms], list[Option]]:
    """These classes, or all of them."""

    def options(norms: Norms) -> list[Option]:
        known = names or dict.fromkeys(row.name for row in norms.rows(Steel))
        return [
            Option(name, norms.steel(name).label, _OTHER_SPELLINGS.get(name, ())) for name in known
        ]

    return options


@lru_cache(maxsize=4)
def town_options(norms: Norms) -> tuple[Option, ...]:
    return tuple(
        Option(
            town.name,
            town.label,
            (town.name_en, *town.other_names),
            Text.bilingual(town.region_en, town.region),
        )
        for town in norms.rows(Town)
    )
