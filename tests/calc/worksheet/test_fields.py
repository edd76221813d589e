import pytest

from calc.assignments import get_assignment
from calc.text import plain
from calc.worksheet import InputError


def parsed(norms, **typed):
    return get_assignment().parse(typed, norms)


def refusal(norms, language="en", **typed):
    with pytest.raises(InputError) as raised:
        parsed(norms, **typed)
    return plain(raised.value.message, language).replace("\u00a0", " ")


@pytest.mark.parametrize("typed", ["5,87", "5.87", " 5,87 ", 5.87])
def test_a_number_takes_either_separator(norms, typed):
    assert parsed(norms, span_m=typed) == {"span_m": 5.87}


@pytest.mark.parametrize("typed", ["1 500", "1\u00a0500", "1\u202f500"])
def test_thousands_may_be_spaced(norms, typed):
    assert parsed(norms, slab_width_mm=typed) == {"slab_width_mm": 1500}


def test_millimetres_in_a_field_of_metres_get_a_guess(norms):
    assert refusal(norms, span_m=5870).endswith("Did you mean 5.87 m?")
    assert refusal(norms, "uk", span_m=5870) == (
        "Проліт: введіть число від 4 до 12 м. Можливо, ви мали на увазі 5,87 м?"
    )


@pytest.mark.parametrize("typed", ["six", "5,8,7", "nan", "1e999", True, [6], "6 m²"])
def test_what_is_no_number_is_refused_by_its_label(norms, typed):
    assert refusal(norms, span_m=typed).startswith("Span: ")


def test_a_class_may_be_cyrillic_or_lower_case(norms):
    assert parsed(norms, concrete="с12/15", steel="А400С", mesh_steel="вр-1") == {
        "concrete": "C12/15",
        "steel": "A400C",
        "mesh_steel": "Bp-I",
    }


def test_an_unknown_class_or_key_is_refused(norms):
    assert "“B25” is not known" in refusal(norms, concrete="B25")
    assert "Did you mean span_m?" in refusal(norms, spam_m=6)


@pytest.mark.parametrize("typed", ["Кіровоград", "кропивницький", "Kropyvnytskyi"])
def test_a_town_is_known_by_all_its_names(norms, typed):
    assert parsed(norms, city=typed) == {"city": "Кропивницький"}


def test_a_bad_cell_is_named_by_its_row_and_column(norms):
    layers = [{"thickness_mm": 10, "density_kg_m3": 1800}, {"thickness_mm": 10}]
    assert refusal(norms, floor_layers=layers).endswith("row 2. Density: fill this in.")
