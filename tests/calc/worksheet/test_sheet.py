import pytest

from calc.text import _, plain
from calc.units import KN, KN_M, KN_PER_M, MM, MPA, N_MM, ONE, M
from calc.worksheet import Inputs, NumberField, Sheet, Source, sqrt
from calc.worksheet.arithmetic import arithmetic
from tests.printed import assert_lines_recompute

SPAN = NumberField(key="span_m", label=_("Span"), symbol="l", unit=M, low=1, high=12, default=6)


def beam(inputs=None, **options):
    sheet = Sheet.blank(inputs, **options).chapter("beam", "Beam")
    q, span = sheet.given("q", 10 / 3, KN_PER_M, "q"), sheet.take("l", SPAN)
    moment = sheet.step("M", q * span**2 / 7, KN_M, "M")
    sheet.step("sigma", moment.to(N_MM) / 2e6, MPA, "σ")
    return sheet.finish("beam", "Beam")


def test_later_steps_use_the_rounded_result():
    values = beam().values
    assert values["beam.M"].value == 17.14
    assert arithmetic(values["beam.sigma"].formula) == "17.14 * 10**6 / 2000000"
    assert values["beam.sigma"].value == 8.57


def test_a_replaced_result_flows_on():
    assert beam(replaced={"beam.M": 20}).values["beam.sigma"].value == 10


def test_an_override_beats_a_preset_which_beats_the_suggestion():
    preset = beam(Inputs(presets={"span_m": 4})).inputs["span_m"]
    both = beam(Inputs({"span_m": 5}, {"span_m": 4})).inputs["span_m"]
    assert (preset.value, preset.overridden) == (4, False)
    assert (both.value, both.suggested, both.overridden) == (5, 4, True)


def test_without_a_note_the_numbers_are_the_same():
    bare = beam(writes_note=False)
    assert not bare.chapters
    assert [v.value for v in bare.values.values()] == [v.value for v in beam().values.values()]


def test_brackets_and_negative_numbers_survive_printing():
    sheet = Sheet.blank()
    a, b, c = (sheet.given(name, n, ONE, name) for name, n in (("a", -2), ("b", 3), ("c", -5)))
    formulas = [a**2, -(a**2), b - (a - c), b / (a * c), b / (a / c), (a * c) ** 0.5, b * -(a + c)]
    results = [sheet.step(f"x{n}", each, ONE, "").value for n, each in enumerate(formulas)]
    assert results == [4, -4, 0, 0.3, 7.5, 3.162, 21]
    assert_lines_recompute(sheet.finish("", ""))


def test_a_maths_error_gives_no_number():
    negative = Sheet.blank().given("a", -2, ONE, "")
    with pytest.raises(ValueError, match="domain"):
        sqrt(negative)


@pytest.mark.parametrize(
    ("demand", "capacity", "ok", "utilisation"),
    [(100.4, 100, False, 1.01), (99.6, 100, True, 1), (0, 5, True, 0), (5, 0, False, None)],
)
def test_a_failed_check_never_reads_as_one(demand, capacity, ok, utilisation):
    sheet = Sheet.blank()
    forces = sheet.given("E", demand, KN, ""), sheet.given("R", capacity, KN, "")
    check = sheet.check("shear", *forces, "", remedy="")
    assert (check.ok, check.utilisation) == (ok, utilisation)


def test_mixed_units_and_repeated_keys_are_programming_errors():
    sheet = Sheet.blank()
    force, size = sheet.given("V", 1, KN, ""), sheet.given("h", 1, MM, "")
    with pytest.raises(TypeError):
        sheet.check("wrong", force, size, "", remedy="")
    with pytest.raises(TypeError):
        force.to(MM)
    with pytest.raises(KeyError):
        sheet.given("V", 2, KN, "")


def test_sources_are_numbered_as_first_cited():
    sheet, first, second = Sheet.blank(), Source("a", "A"), Source("b", "B")
    cited = [sheet.cite(second), sheet.cite(first, "3.1"), sheet.cite(second)]
    assert [plain(each, "en") for each in cited] == ["[1]", "[2, 3.1]", "[1]"]
