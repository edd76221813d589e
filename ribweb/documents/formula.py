"""A typeset formula as HTML that both browsers and WeasyPrint lay out: text, selectable."""

from functools import lru_cache
from html import escape
from itertools import pairwise

from calc.worksheet.typeset import Atom, Atoms, Fenced, Fraction, Power, Root, Sign, Symbol, Upright
from ribweb.documents.markup import symbol_html
from ribweb.documents.measure import AXIS, SCRIPT_SIZE, atom_box, box_of, opened, spaced, text_width

_BRACKET_HEIGHT = 0.95
_PHONE_WIDTH = 15
_RELATIONS = ("≤", ">", "—")
_escaped = lru_cache(maxsize=4096)(escape)


def row_html(atoms: Atoms) -> str:
    """For a line that does not wrap."""
    return "".join(map(_atom_html, atoms))


def inline_html(atoms: Atoms) -> str:
    """Plain text that may wrap after a relation or, if it has none, after any sign."""
    has_relation = any(isinstance(atom, Sign) and atom.text in _RELATIONS for atom in atoms)
    html = []
    for atom in atoms:
        piece = _atom_html(atom)
        if isinstance(atom, Sign):
            is_open = atom.text in _RELATIONS or not has_relation
            head = piece[:-1].replace(" ", "\u00a0").replace("\u2009", "\u202f")
            piece = head + (piece[-1] if is_open else piece[-1].replace(" ", "\u00a0"))
        html.append(piece)
    return "".join(html)


def flowing_html(atoms: Atoms, classes: str = "flow") -> str:
    """For a screen of any width: it wraps between the sides of the equation, then between terms."""
    first, *sides = _split(atoms, ("=", *_RELATIONS))
    if sides and len(first) == 1:
        first += sides.pop(0)
    html, words, overflows = zip(*map(_flowing_side, (first, *sides)), strict=True)
    # A keyboard must reach what a phone may have to scroll.
    label, focus = escape("".join(words)), ' tabindex="0"' if any(overflows) else ""
    return f'<div class="{classes}" role="math" aria-label="{label}"{focus}>{"".join(html)}</div>'


def spoken(atoms: Atoms) -> str:
    """The formula as one line of plain text, for a screen reader or a terminal."""
    return "".join(map(_atom_spoken, atoms))


@lru_cache(maxsize=4096)
def _flowing_side(side: Atoms) -> tuple[str, str, bool]:
    """Its HTML, its words, and whether a part of it is too wide for a phone.

    The side in symbols is the same in every student's note.
    """
    if box_of(side).width <= _PHONE_WIDTH:
        terms, overflows = _split(side, ("+", "−")), False
    else:
        terms, overflows = _terms(side), any(atom_box(a).width > _PHONE_WIDTH for a in side)
    html = "".join([f"<span>{row_html(term)}</span>" for term in terms])
    return f'<span class="side">{html}</span>', spoken(side), overflows


def _terms(side: Atoms) -> list[Atoms]:
    """Pieces that a phone has room for, each starting with its sign."""
    flat: list[Atom] = []
    for atom in side:
        is_low_bracket = isinstance(atom, Fenced) and not atom_box(atom).is_tall
        flat += opened((atom,), _PHONE_WIDTH) if is_low_bracket else (atom,)
    return [
        piece
        for term in _split(tuple(flat), ("+", "−"))
        for piece in (_split(term, ("·", ";")) if box_of(term).width > _PHONE_WIDTH else [term])
    ]


def _split(atoms: Atoms, signs: tuple[str, ...]) -> list[Atoms]:
    """Before each of these signs, but after a semicolon."""
    cuts = [
        index + (atom.text == ";")
        for index, atom in enumerate(atoms)
        if index and isinstance(atom, Sign) and atom.text in signs
    ]
    return [atoms[start:end] for start, end in pairwise([0, *cuts, len(atoms)])]


def _atom_html(atom: Atom) -> str:
    if isinstance(atom, Upright):
        return _escaped(atom.text)
    if isinstance(atom, Sign):
        return _escaped(spaced(atom))
    if isinstance(atom, Symbol):
        return symbol_html(atom.name)
    if isinstance(atom, Fraction):
        # An inline block stands on its last line, so it is lowered until its bar meets the axis.
        drop = AXIS - box_of(atom.bottom).above
        style = f' style="vertical-align:{drop:.2f}em"' if drop < -0.65 else ""
        top, bottom = row_html(atom.top), row_html(atom.bottom)
        return f'<span class="fraction"{style}><span class="over">{top}</span>{bottom}</span>'
    if isinstance(atom, Root):
        return f'<span class="root">{row_html(atom.body)}</span>'
    if isinstance(atom, Power):
        return f"{_atom_html(atom.base)}<sup{_exponent_style(atom)}>{row_html(atom.exponent)}</sup>"
    return _fenced_html(atom)


def _fenced_html(fenced: Fenced) -> str:
    left, right, box = fenced.brackets[0], fenced.brackets[1], box_of(fenced.body)
    if box.is_tall:
        stretch = 2 * max(box.above - AXIS, box.below + AXIS) / _BRACKET_HEIGHT - 0.3
        tall = f'<span class="bracket" style="transform:scaleY({stretch:.1f})">{{}}</span>'
        left, right = tall.format(left), tall.format(right)
    return f"{left}{row_html(fenced.body)}{right}"


def _exponent_style(power: Power) -> str:
    """An exponent stands at the top of a tall bracket, and over a short subscript."""
    box = atom_box(power.base)
    if box.is_tall:
        return f' style="vertical-align:{box.above / SCRIPT_SIZE - 1:.2f}em"'
    if isinstance(power.base, Symbol):
        subscript = text_width(power.base.name.partition("_")[2])
        if 0 < subscript <= box_of(power.exponent).width + 0.1:
            return f' style="margin-left:{0.15 - subscript:.2f}em"'
    return ""


def _atom_spoken(atom: Atom) -> str:
    match atom:
        case Upright(text) | Symbol(text):
            return text
        case Sign():
            return spaced(atom)
        case Fraction(top, bottom):
            return f"({spoken(top)})/({spoken(bottom)})"
        case Root(body):
            return f"√({spoken(body)})"
        case Power(base, exponent):
            return f"{_atom_spoken(base)}^({spoken(exponent)})"
    return f"{atom.brackets[0]}{spoken(atom.body)}{atom.brackets[1]}"
