"""How much room a formula takes in a Times face, and where a long one breaks. Sizes are in ems."""

from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from calc.worksheet.typeset import (
    NEGATIVE,
    TIMES,
    Atom,
    Atoms,
    Fenced,
    Fraction,
    Power,
    Root,
    Sign,
    Symbol,
    Upright,
    slashed,
)

# These agree with static/css/note.css.
SCRIPT_SIZE = 0.7
AXIS = 0.3
"""The height of a fraction's bar over the baseline."""
_LINE_ABOVE, _LINE_BELOW = 0.94, 0.26
_BAR_GAP = 0.16
_FRACTION_PADDING = 0.4
_TALL_BRACKET_PADDING = 0.16
_RADICAL_WIDTH, _RADICAL_GAP = 0.8, 0.04

# Advances in hundredths of an em, rounded up; Latin letters are italic.
_ADVANCES = {
    20: "\u2009|'",
    25: " \u00a0.,′",
    28: "fijlt;/ії",
    34: "I()·²³⁴-",
    40: "rsz°τз",
    45: "cekvxyJγεζνξχагеєст",
    50: "abdghnopquS0123456789δθκλπρвклорухчья",
    55: "≤αβημσбдийнпц",
    57: "LTYZ+−=×>φΣГ",
    65: "ABEFPRVXψΔмф",
    70: "wCKNωж",
    75: "mDGHOQUØюНП",
    90: "шщMW%М",
    100: "‰—",
}
_WIDTHS = {letter: advance / 100 for advance, letters in _ADVANCES.items() for letter in letters}
_SPACED = {"·": "\u2009·\u2009", "×": "\u2009×\u2009", "/": "/", ";": "; "}
_BREAK_COSTS = {"—": 0, "≤": 0, ">": 0, "=": 1, ";": 20, "+": 20, "−": 20, "·": 45, "/": 45}
_LINE_COST = 30
_ROOM_FOR_SIGNS = 3.0
_CARRIED_SIGNS = 0.6
"""A cross is wider than the dot that it stands for."""
_CROSS = Sign("×")


class Box(NamedTuple):
    width: float
    above: float = _LINE_ABOVE
    below: float = _LINE_BELOW

    @property
    def is_tall(self) -> bool:
        return self.above + self.below > 1.6


def spaced(sign: Sign) -> str:
    return _SPACED.get(sign.text) or f" {sign.text} "


@lru_cache(maxsize=4096)
def text_width(text: str) -> float:
    return sum(_WIDTHS.get(letter, 0.9) for letter in text)


def box_of(atoms: Atoms) -> Box:
    widths, aboves, belows = zip(*map(atom_box, atoms), strict=True)
    return Box(sum(widths), max(aboves), max(belows))


def atom_box(atom: Atom) -> Box:
    if isinstance(atom, Upright):
        return _text_box(atom.text)
    if isinstance(atom, Sign):
        return _text_box(spaced(atom))
    if isinstance(atom, Symbol):
        return _symbol_box(atom.name)
    if isinstance(atom, Fraction):
        top, bottom = box_of(atom.top), box_of(atom.bottom)
        return Box(
            max(top.width, bottom.width) + _FRACTION_PADDING,
            AXIS + _BAR_GAP + top.above + top.below,
            bottom.above + bottom.below - AXIS,
        )
    if isinstance(atom, Power):
        base_box = atom_box(atom.base)
        return base_box._replace(width=base_box.width + SCRIPT_SIZE * box_of(atom.exponent).width)
    body = box_of(atom.body)
    if isinstance(atom, Root):
        return Box(body.width + _RADICAL_WIDTH, body.above + _RADICAL_GAP, body.below)
    padding = _TALL_BRACKET_PADDING if body.is_tall else 0
    return body._replace(width=body.width + text_width(atom.brackets) + padding)


@lru_cache(maxsize=4096)
def _text_box(text: str) -> Box:
    return Box(text_width(text))


@lru_cache(maxsize=2048)
def _symbol_box(name: str) -> Box:
    base, _, subscript = name.partition("_")
    return Box(text_width(base) + SCRIPT_SIZE * text_width(subscript))


def broken(atoms: Atoms, width: float, reserved: float = 0) -> list[Atoms]:
    """Lines no wider than `width`, the last of which leaves `reserved` for the formula's number.

    A line ends at a sign, which the next one repeats.
    """
    if box_of(atoms).width <= width - reserved:
        return [atoms]
    atoms = opened(atoms, width - _ROOM_FOR_SIGNS)
    edges = [0.0, *accumulate(atom_box(atom).width for atom in atoms)]
    last = len(atoms) - 1
    # The cheapest way to end a line at each sign, and where that line starts.
    best: dict[int, tuple[float, int]] = {0: (0, 0)}
    for end, cost in (_break_costs(atoms) | {last: 0}).items():
        room = width - _CARRIED_SIGNS - (reserved if end == last else 0)
        best[end] = min(
            (so_far + cost + _line_cost(edges[end + 1] - edges[start], room), start)
            for start, (so_far, _) in best.items()
        )
    lines: list[Atoms] = []
    end = last
    while end:
        start = best[end][1]
        lines.insert(0, _with_ends(atoms[start : end + 1]))
        end = start
    return lines or [atoms]


def opened(atoms: Atoms, width: float) -> Atoms:
    """The same formula, with whatever is wider than `width` written so that it can be broken."""
    flat: list[Atom] = []
    for atom in atoms:
        inner = _unfolded(atom) if atom_box(atom).width > width else None
        flat += (atom,) if inner is None else opened(inner, width)
    return tuple(flat)


def _unfolded(atom: Atom) -> Atoms | None:
    match atom:
        case Fenced(body, brackets):
            return (Upright(brackets[0]), *body, Upright(brackets[1]))
        case Fraction(top, bottom):
            return slashed((Fenced(top),) if top[0] is NEGATIVE else top, bottom)
        case Root(body):
            return (Power(Fenced(body), (Upright("1/2"),)),)
        case Power(Fenced(body, brackets), exponent):
            return (Upright(brackets[0]), *body, Power(Upright(brackets[1]), exponent))
    return None


def _break_costs(atoms: Atoms) -> dict[int, float]:
    """By the sign's place. A break is dear inside brackets, and dearest after the first symbol."""
    costs: dict[int, float] = {}
    depth = 0
    for index, atom in enumerate(atoms):
        bracket = atom.base if isinstance(atom, Power) else atom
        depth += (bracket == Upright("(")) - (bracket == Upright(")"))
        if isinstance(atom, Sign):
            costs[index] = _BREAK_COSTS[atom.text] + 15 * depth + (200 if index == 1 else 0)
    return costs


def _line_cost(taken: float, width: float) -> float:
    """Lines of even length are preferred; one that overflows is taken only where none fits."""
    if taken > width:
        return 1e6 * (1 + taken - width)
    return _LINE_COST + 10 * (1 - taken / width) ** 2


def _with_ends(line: Atoms) -> Atoms:
    """Punctuation is not repeated, and a product is carried over with a cross."""
    if line[0] in (Sign(";"), Sign("—")):
        line = line[1:]
    ends = (0, len(line) - 1)
    return tuple(_CROSS if atom is TIMES and i in ends else atom for i, atom in enumerate(line))
