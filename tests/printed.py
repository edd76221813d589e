"""Types every printed line of a worksheet into a calculator."""

import math
import re

from calc.worksheet import typeset
from calc.worksheet.arithmetic import arithmetic
from calc.worksheet.typeset import Fenced, Fraction, Power, Root, Sign, Symbol, Upright

CALCULATOR = {"sqrt": math.sqrt, "min": min, "max": max, "abs": abs, "pi": math.pi}
KEYS = str.maketrans({"−": "-", "·": "*", "×": "*", ",": ".", ";": ",", "π": "pi", "\u00a0": ""})


def calculate(text):
    assert re.fullmatch(r"([\d.+\-*/(), ]|sqrt|min|max|abs|pi)+", text), text
    return eval(text, {"__builtins__": {}}, CALCULATOR)


def keyed_in(atoms):
    """What a reader types: a bar, a root and an exponent are the only brackets that they add."""
    return "".join(map(_keys, atoms))


def _keys(atom):
    match atom:
        case Upright(text) | Sign(text) | Symbol(text):
            return text.translate(KEYS)
        case Fraction(top, bottom):
            return f"(({keyed_in(top)})/({keyed_in(bottom)}))"
        case Root(body):
            return f"sqrt({keyed_in(body)})"
        case Power(base, exponent):
            return f"{_keys(base)}**({keyed_in(exponent)})"
        case Fenced(body, brackets):
            return f"{'abs' if brackets == '||' else ''}({keyed_in(body)})"


def assert_lines_recompute(worksheet, seen=None):
    """The note's line, a table's cell and the JSON's substitution each give the printed result.

    A sweep passes a set as `seen`, so that a line that recurs is typed in once.
    """
    computed = [value for value in worksheet.values.values() if value.formula is not None]
    assert computed, "the worksheet has no computed value"
    seen = set() if seen is None else seen
    for value in computed:
        line = value.key, arithmetic(value.formula), value.value
        if line in seen:
            continue
        printed = calculate(keyed_in(typeset.number(value.value, "uk")))
        # Half a unit of the fourth significant digit.
        slack = 0.5001 * 10 ** (math.floor(math.log10(abs(printed))) - 3) if printed else 1e-9
        for text in (
            line[1],
            keyed_in(typeset.in_numbers(value.formula, "uk")),
            keyed_in(typeset.worked(value, "uk")).partition("=")[0],
        ):
            result = calculate(text)
            assert abs(result - printed) <= slack, f"{value.key}: {text} = {result}, not {printed}"
        seen.add(line)
