import pytest

from calc.assignments import get_assignment
from calc.worksheet import Inputs


def adopted(typed, inputs):
    return {key: value for key, value in (typed | dict(inputs)).items() if value is not None}


@pytest.mark.parametrize("profile", ["guide", "code"])
def test_an_adopted_option_passes_with_the_promised_materials(slab, norms, profile):
    typed = {"variant": "САЯ", "profile": profile, "rib_bar_diameter_mm": 16, "rib_f_yd_mpa": 400}
    options = slab.search(Inputs(slab.parse(typed, norms)), norms)
    assert not options.own.ok
    assert 10 < len(options.passing) < options.tried
    for candidate in options.passing[::7]:
        worksheet = slab.run(adopted(typed, candidate.inputs), norms)
        assert worksheet.ok
        assert candidate.concrete == worksheet.values["slab.volume"].value
        assert candidate.steel == pytest.approx(
            worksheet.values["schedule.steel_mass"].value, abs=0.06
        )


def test_the_cost_counts_all_the_concrete_and_steel(slab, norms):
    options = slab.search(Inputs(), norms)
    prices = {field.key: 1000 if "m³" in field.unit.en else 10 for field in options.prices}
    for each in (options.own, *options.passing):
        assert each.cost(prices) == pytest.approx(1000 * each.concrete + 10 * each.steel, abs=0.6)


def test_offered_bars_that_fail_in_shear_are_marked(design):
    task = {"span_m": 7.2, "live_load_kpa": 14, "slab_height_mm": 200, "concrete": "C20/25"}
    offers = next(each for each in design(**task).outcomes if each.key == "rib.bars").alternatives
    verdicts = [(offer.ok, design(**task, **offer.inputs).ok) for offer in offers.get()]
    assert set(verdicts) == {(True, True), (False, False)}


def test_every_offered_reinforcement_passes(design):
    offers = [
        offer
        for outcome in design().outcomes
        if outcome.alternatives
        for offer in outcome.alternatives.get()
    ]
    assert sum(offer.current for offer in offers) == 5
    for offer in offers:
        assert design(**offer.inputs).ok, offer.inputs


@pytest.mark.parametrize(
    "changes", [{}, {"rib_bar_rows": 2, "steel": "A500C"}, {"live_load_kpa": 17}]
)
def test_the_calculators_show_the_ribs_own_capacities(design, norms, changes):
    worksheet = design(**changes)
    there = {
        key: value.value
        for link in worksheet.links
        for key, value in get_assignment(link.assignment).run(link.inputs, norms).values.items()
    }
    for own, theirs in {
        "deformation.M_Rd": "section.M_Rd",
        "shear.V_Rd_c": "dbn.V_Rd_c",
        "shear.V_Rd_s": "dbn.V_Rd_s",
        "shear.V_Rd_max": "dbn.V_Rd_max",
    }.items():
        assert there[theirs] == worksheet.values[own].value, own
