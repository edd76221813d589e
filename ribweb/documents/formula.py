"""A typeset formula as HTML that both browsers and WeasyPrint lay out: text, selectable."""

from html import escape

from calc.worksheet.typeset import Atom, Atoms, Fenced, Fraction, Power, Root, Sign, Symbol, Upright
from ribweb.documents.markup import symbol_html
from ribweb.documents.measure import AXIS, SCRIPT_SIZE, atom_box, box_of, opened, spaced, text_width

_BRACKET_HEIGHT = 0.95
_PHONE_WIDTH = 15
_RELATIONS = ("≤", ">", "—")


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


def flowing_html(atoms: Atoms) -> str:
    """For a screen of any width: it wraps between the sides of the equation, then at any sign."""
    sides, terms = [""], [""]
    for outer in atoms:
        is_long_bracket = isinstance(outer, Fenced) and not atom_box(outer).is_tall
        for atom in opened((outer,), _PHONE_WIDTH) if is_long_bracket else (outer,):
            terms[-1] += _atom_html(atom)
            if isinstance(atom, Sign):
                terms.append("")
                if atom.text in ("=", *_RELATIONS):
                    sides[-1], terms = _side(terms), [""]
                    sides.append("")
    sides[-1] = _side(terms)
    return "".join(sides)


def spoken(atoms: Atoms) -> str:
    """The formula on one line, for a screen reader, to which bars and heights mean nothing."""
    return "".join(map(_atom_spoken, atoms))


def _side(terms: list[str]) -> str:
    return f'<span class="side">{"".join(f"<span>{term}</span>" for term in terms if term)}</span>'


def _atom_html(atom: Atom) -> str:
    if isinstance(atom, Upright):
        return escape(atom.text)
    if isinstance(atom, Sign):
        return escape(spaced(atom))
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
    (left, right), box = fenced.brackets, box_of(fenced.body)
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
            return text.replace("_", " ")
        case Sign():
            return spaced(atom)
        case Fraction(top, bottom):
            return f"({spoken(top)})/({spoken(bottom)})"
        case Root(body):
            return f"√({spoken(body)})"
        case Power(base, exponent):
            return f"{_atom_spoken(base)}^({spoken(exponent)})"
    return f"{atom.brackets[0]}{spoken(atom.body)}{atom.brackets[1]}"
