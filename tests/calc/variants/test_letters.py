import pytest

from calc.assignments import get_assignment
from calc.variants import read_letters, read_name
from calc.worksheet import InputError


@pytest.mark.parametrize(
    ("name", "letters", "notices"),
    [
        ("Шевченко Тарас Григорович", "ШТГ", 0),
        ("  шевченко   ТАРАС  григорович ", "ШТГ", 0),
        ("Квітка-Основ’яненко Григорій Федорович", "КГФ", 0),
        ("Франко І. Я.", "ФІЯ", 0),
        ("Франко І.Я.", "ФІЯ", 0),
        ("Франко Iван Якович", "ФІЯ", 1),
        ("Ґудзь Йосип Ігорович", "ГІІ", 2),
        ("Їжак Эдуард Иванович", "ІЕІ", 3),
        ("Українка Леся", "УЛЛ", 1),
    ],
)
def test_a_name_gives_its_letters_and_tells_of_each_change(name, letters, notices):
    read = read_letters(read_name(name))
    assert (str(read), len(read.notices)) == (letters, notices)


@pytest.mark.parametrize("name", ["Shevchenko Taras", "Шевченко", "123 456"])
def test_a_name_that_settles_no_variant_is_refused(norms, name):
    with pytest.raises(InputError) as refusal:
        get_assignment().run({"student": name}, norms)
    assert refusal.value.field == "student"


def test_a_latin_name_goes_with_picked_letters(norms):
    worksheet = get_assignment().run({"student": "Shevchenko Taras", "variant": "ш т г"}, norms)
    assert (worksheet.variant, worksheet.title_page.student) == ("ШТГ", "Shevchenko Taras")
