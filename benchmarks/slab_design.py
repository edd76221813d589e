"""The guide's example: a whole design, its printed lines against efficalc's, and the option search.

Run `python -m benchmarks.slab_design` with the test dependencies installed.
"""

import operator
import statistics
import sys
import time
from collections.abc import Callable
from functools import partial
from typing import Any

import efficalc
from efficalc.report_builder import ReportBuilder

from calc.assignments import get_assignment
from calc.worksheet import Inputs, Worksheet, typeset
from calc.worksheet.expression import Call, Expr, Negation, Operation, Scaled, Value
from ribweb.documents.formula import row_html
from ribweb.norms.fixtures import fixture_norms

DESIGN_TARGET_MS, RATIO_TARGET = 15, 20
SLAB, NORMS = get_assignment(), fixture_norms()
OPERATORS = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": operator.pow,
}
FUNCTIONS = {
    "sqrt": efficalc.sqrt,
    "min": efficalc.minimum,
    "max": efficalc.maximum,
    "abs": efficalc.absolute,
}


def formulas(worksheet: Worksheet) -> list[Value]:
    return [value for value in worksheet.values.values() if value.formula is not None]


def design_and_print(inputs: Inputs) -> list[str]:
    """All of the design, with its search for sizes and its prose, and then every line as HTML."""
    return [row_html(typeset.line(value, "en")) for value in formulas(SLAB.design(inputs, NORMS))]


def in_efficalc(worksheet: Worksheet, chained: bool) -> None:
    """The same formulas alone. `chained` ones use earlier results, as its users write them."""
    known: dict[str, Any] = {}

    def translated(node: Expr) -> Any:
        match node:
            case Value():
                if node.key not in known:
                    known[node.key] = efficalc.Input(node.symbol, node.value)
                return known[node.key]
            case Operation():
                return OPERATORS[node.sign](translated(node.left), translated(node.right))
            case Call():
                return FUNCTIONS[node.name](*map(translated, node.arguments))
            case Negation():
                return -translated(node.operand)
            case Scaled():
                return translated(node.operand) * 10.0**node.power
        return efficalc.ONE * node.value

    for value in formulas(worksheet):
        assert value.formula is not None
        result = efficalc.Calculation(value.symbol, translated(value.formula), value.unit.en)
        if chained:
            known[value.key] = result


def milliseconds(run: Callable[[], object], rounds: int) -> float:
    times = []
    for _ in range(rounds):
        start = time.process_time()
        run()
        times.append(time.process_time() - start)
    return 1000 * statistics.median(times)


def main() -> int:
    taken = {}
    for profile in ("guide", "code"):
        inputs = Inputs(SLAB.parse({**SLAB.example, "profile": profile}, NORMS))
        taken[profile] = milliseconds(partial(SLAB.design, inputs, NORMS), 101)
        print(f"Design under `{profile}`: {taken[profile]:.1f} ms")
        assert SLAB.search
        print(f"  its option search: {milliseconds(partial(SLAB.search, inputs, NORMS), 3):.0f} ms")

    inputs = Inputs(SLAB.parse(SLAB.example, NORMS))
    worksheet = SLAB.design(inputs, NORMS)
    ours = milliseconds(partial(design_and_print, inputs), 31)
    print(f"Design with its {len(formulas(worksheet))} lines printed: {ours:.1f} ms")
    ratios = {}
    for chained in (True, False):
        report = ReportBuilder(partial(in_efficalc, worksheet, chained))
        theirs = milliseconds(report.get_html_as_str, 3)
        ratios[chained] = theirs / ours
        kind = "chained" if chained else "each on given numbers"
        print(f"  efficalc, formulas {kind}: {theirs:.0f} ms, {theirs / ours:.1f} times as long")
    print(f"The targets are {DESIGN_TARGET_MS} ms under `guide`, and {RATIO_TARGET} times")
    return 0 if taken["guide"] < DESIGN_TARGET_MS and ratios[True] >= RATIO_TARGET else 1


if __name__ == "__main__":
    sys.exit(main())
