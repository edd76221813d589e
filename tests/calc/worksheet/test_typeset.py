from dataclasses import replace

import pytest
from hypothesis import given, reject, settings
from hypothesis import strategies as st

from calc.units import KN_M, MM, N_MM, ONE, M
from calc.worksheet import PI, Number, Sheet, Value, absolute, maximum, minimum, sqrt, typeset
from calc.worksheet.arithmetic import arithmetic
from calc.worksheet.expression import Operation, Scaled
from ribweb.documents.formula import spoken
from ribweb.documents.measure import box_of, broken, opened
from tests.printed import assert_lines_recompute, calculate, keyed_in


def value(symbol, number, unit=ONE):
    return Value(symbol, symbol, number, unit, "", "given")


def read(atoms):
    return spoken(atoms).replace("\u2009", "").replace("\u00a0", " ")


a, b, c, minus = value("a", 2), value("b", 3.5), value("c", 4), value("m", -3)
moment, span = value("M", 82.71, KN_M), value("l_0", 5.1, M)


@pytest.mark.parametrize(
    ("formula", "symbols", "numbers", "plain"),
    [
        (a * span**2 / 8, "(a·l_0^(2))/(8)", "(2·5,1^(2))/(8)", "2 * 5.1**2 / 8"),
        (a - (b - c), "a − (b − c)", "2 − (3,5 − 4)", "2 - (3.5 - 4)"),
        (a + (b - c), "a + b − c", "2 + 3,5 − 4", "2 + 3.5 - 4"),
        ((a + b) * c, "(a + b)·c", "(2 + 3,5)·4", "(2 + 3.5) * 4"),
        (a / b / c, "(a)/(b·c)", "(2)/(3,5·4)", "2 / 3.5 / 4"),
        (a - minus, "a − m", "2 − (−3)", "2 - (-3)"),
        (a + (minus + b), "a + m + b", "2 + (−3 + 3,5)", "2 + (-3 + 3.5)"),
        (minus**2, "m^(2)", "(−3)^(2)", "(-3)**2"),
        (-minus, "−m", "−(−3)", "-(-3)"),
        (-(a / b), "− (a)/(b)", "− (2)/(3,5)", "-2 / 3.5"),
        (a ** (Number(1) / 3), "a^(1/3)", "2^(1/3)", "2**(1 / 3)"),
        (minimum(b, sqrt(c)), "min(b; √(c))", "min(3,5; √(4))", "min(3.5, sqrt(4))"),
        (absolute(minus) * PI, "|m|·π", "|−3|·π", "abs(-3) * pi"),
        (moment.to(N_MM) / a, "(M)/(a)", "(82,71·10^(6))/(2)", "82.71 * 10**6 / 2"),
        (span.to(MM) / a, "(l_0)/(a)", "(5100)/(2)", "5100 / 2"),
        (Scaled(a + b, -3), "a + b", "(2 + 3,5)·10^(−3)", "(2 + 3.5) * 10**-3"),
        (value("cot θ", 2) ** 2, "(cot θ)^(2)", "2^(2)", "2**2"),
        (value("I", 1.5e9) ** 2, "I^(2)", "(1,5·10^(9))^(2)", "1500000000**2"),
    ],
)
def test_three_forms_of_a_formula(formula, symbols, numbers, plain):
    assert read(typeset.in_symbols(formula, "uk")) == symbols
    assert read(typeset.in_numbers(formula, "uk")) == numbers
    assert arithmetic(formula) == plain


def test_a_line_has_its_unit_and_repeats_nothing():
    sheet = Sheet.blank()
    assert read(typeset.line(sheet.step("x", b * 2, MM, ""), "en")) == "x = b·2 = 3.5·2 = 7 mm"
    assert read(typeset.line(sheet.step("y", b, MM, ""), "uk")) == "y = b = 3,5 мм"
    assert read(typeset.line(sheet.step("z", minus * 0, ONE, ""), "uk")) == "z = m·0 = −3·0 = 0"


def test_a_check_that_fails_by_a_hair_prints_as_failing():
    check = Sheet.blank().check("k", value("E", 1.004), value("R", 1), "", remedy="")
    assert read(typeset.condition(check, "uk")) == "E = 1,004 > R = 1"


def test_the_test_helper_notices_a_wrong_result():
    wrong = Value("x", "x", 7.001, ONE, "", "computed", b * 2)
    with pytest.raises(AssertionError, match="x: "):
        assert_lines_recompute(replace(Sheet.blank().finish("", ""), values={"x": wrong}))


def combine(operation, left, right):
    try:
        return operation(left, right)
    except (ArithmeticError, ValueError):
        reject()


OPERATIONS = [
    *(lambda x, y, sign=sign: Operation(sign, x, y) for sign in "+-*//"),
    lambda x, y: -x,
    lambda x, y: x**2,
    lambda x, y: sqrt(absolute(x) + absolute(y)),
    lambda x, y: Scaled(x, -3),
    maximum,
]
FORMULAS = st.recursive(
    st.sampled_from([a, b, minus, PI, span.to(MM), value("e", 0.00007), Number(-0.25)]),
    lambda inner: st.builds(combine, st.sampled_from(OPERATIONS), inner, inner),
    max_leaves=14,
)


@settings(max_examples=300)
@given(FORMULAS)
def test_any_formula_recomputes_in_every_form(formula):
    atoms = typeset.in_numbers(formula, "uk")
    result = Value("", "", 123456, ONE, "", "computed", formula)
    for text in (
        arithmetic(formula),
        keyed_in(atoms),
        keyed_in(typeset.worked(result, "uk")).partition("=")[0],
        *([] if "|" in spoken(atoms) else [keyed_in(opened(atoms, 0))]),
    ):
        assert calculate(text) == pytest.approx(formula.value, rel=1e-6, abs=1e-6), text


def test_a_long_line_breaks_at_a_sign_and_repeats_it():
    terms = [value(f"g_{n}", n + 0.125) for n in range(12)]
    atoms = typeset.in_numbers(sum(terms[1:], terms[0]) / (a * b), "uk")
    lines = broken(atoms, 20, reserved=3)
    assert len(lines) == 3
    assert all(box_of(line).width <= 20 for line in lines)
    assert box_of(lines[-1]).width <= 17
    assert lines[0][-1] == lines[1][0] == typeset.PLUS
    joined = "".join(keyed_in(line[bool(index) :]) for index, line in enumerate(lines))
    assert calculate(joined) == pytest.approx(67.5 / 7)
