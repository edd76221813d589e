import pytest

from calc.marking import read_answer
from calc.units import KN_M, MM2
from calc.worksheet import InputError


@pytest.mark.parametrize(
    ("typed", "number"),
    [
        (" 82,7 ", 82.7),
        (82.7, 82.7),
        ("1 430", 1430),
        ("1\u00a0430,5", 1430.5),
        ("−2,5", -2.5),
        (",5", 0.5),
        ("≈ 3", 3),
        ("8,27e1", 82.7),
        ("25,44 · 5,1² / 8", 82.7118),
        ("=25.44*5.1**2/8", 82.7118),
        ("25,44 х 5,1^2 : 8", 82.7118),
        ("93·10⁻³", 0.093),
        ("2 + 3 * 4", 14),
        ("8 / 4 / 2", 1),
        ("8 - 4 - 2", 2),
        ("-2^2", -4),
        ("2^3^2", 512),
        ("0,5·(1 + √(1 − 2·0,18))", 0.9),
        ("√16 + sqrt(9)", 7),
        ("π·10²/4", 78.539816),
        ("min(0,026; 0,02)", 0.02),
        ("max(1, 2)", 2),
    ],
)
def test_what_is_read(typed, number):
    assert read_answer(typed) == pytest.approx(number)


@pytest.mark.parametrize(
    ("typed", "unit"),
    [("82,7 кН·м", KN_M), ("82,7кНм", KN_M), ("82.7 kN*m", KN_M), ("82,7 мм2", MM2)],
)
def test_the_steps_own_unit_may_follow(typed, unit):
    assert read_answer(typed, unit=unit) == 82.7


@pytest.mark.parametrize(
    "typed",
    [
        *("", "abc", "8,8 см²", "1 2", "1,2,3", "2(3)", "(1", "1)", "1 +", "min(1)", "(1; 2)"),
        *("nan", "inf", "٣", "__import__('os')", "(" * 99 + "1" + ")" * 99, "1" * 201),
        *("1/0", "√(−1)", "(−8)^0,5", "9**9**9", "1e999", "1e300*1e300", "1e308*10 - 1e308*10"),
        *(True, None, [1], float("nan"), 10**400),
    ],
    ids=lambda typed: str(typed)[:20],
)
def test_what_is_refused(typed):
    with pytest.raises(InputError) as refusal:
        read_answer(typed, "rib.A_s", MM2)
    assert refusal.value.field == "rib.A_s"
