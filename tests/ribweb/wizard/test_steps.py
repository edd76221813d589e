import pytest

from calc.worksheet import RowsField
from ribweb.wizard.drafts import EditedElsewhere, change_draft
from ribweb.wizard.evaluation import worksheet_of
from tests.ribweb.wizard.tab import Tab


def layers_of(tab):
    fields = tab.draft.assignment.fields.values()
    field = next(each for each in fields if isinstance(each, RowsField) and each.most == 30)
    tab.open_step_of(field.key)
    return field


def row_count(tab, field):
    return len(tab.page.get_element_by_id(f"rows-{field.key}").find_class("row"))


def test_a_span_in_millimetres_is_refused_with_a_guess_and_kept(example):
    url = example.url
    example.send({"span_m": "5870"}, next=example.draft.assignment.pages[1].key)
    assert example.url == url
    assert "Did you mean 5.87 m?" in example.text("error-span_m")
    assert example.open(url).value("span_m") == "5870"


def test_a_refused_input_gives_no_result_and_no_file(example):
    example.set(span_m="5870").open_results()
    assert "Did you mean" in example.text("verdict")
    assert not any(map(example.has, ("outcomes", "checks", "downloads", "whole-note")))
    for route in ("download/pdf", "note", "sheet", "export", "options"):
        assert example.open(f"/designs/{example.draft_id}/{route}/").url.endswith("/results/")


@pytest.mark.parametrize("typed", ["5,87", "5.87", " 5,87 "])
def test_any_spelling_of_a_number_is_that_number(example, typed):
    draft = example.set(column_step_m=typed, rib_span_m="").draft
    assert worksheet_of(draft).inputs["column_step_m"].value == 5.87


def test_a_refusal_on_another_step_is_named_and_reset_from_this_one(example):
    example.set(slab_height_mm="0.3").open_step_of("span_m")
    assert "Did you mean 300 mm?" in example.text("remarks")
    (key,) = example.page.xpath("//*[@id='remarks']//button[@name='reset']/@value")
    assert not example.send(reset=key).page.find_class("refused")


@pytest.mark.parametrize("typed", ["С16/20", "c16/20"])
def test_any_spelling_of_a_class_selects_that_class(example, typed):
    assert example.set(concrete=typed).value("concrete") == "C16/20"


def test_an_unknown_class_is_refused_and_not_replaced(example):
    assert example.set(concrete="B25").value("concrete") == "B25"
    assert example.has("error-concrete")


def test_option_values_and_coordinates_survive_the_ukrainian_locale(example):
    example.post("/language/", {"language": "uk", "next": "/"})
    for page in example.draft.assignment.pages:
        example.open(example.draft.step_url(page.key))
        numbers = example.page.xpath("//svg//@width|//svg//@x|//svg//@y|//option/@value")
        assert numbers
        assert not [each for each in numbers if "," in each and each.replace(",", "").isdigit()]


def test_suggestions_follow_and_overrides_stay_marked(example):
    example.open_step_of("slab_height_mm")
    assert example.value("slab_height_mm") == "300"
    assert example.text("help-slab_height_mm")
    assert not example.has("own-slab_height_mm")

    # h = l_k/20, rounded up to 50 mm.
    example.set(column_step_m="6.6").open_step_of("slab_height_mm")
    assert example.value("slab_height_mm") == "350"

    example.set(slab_height_mm="450", column_step_m="5.2").open_step_of("slab_height_mm")
    assert example.value("slab_height_mm") == "450"
    assert example.text("own-slab_height_mm") == "Your value ↺ Reset to 300 mm"
    assert "450" in example.text("figures")


@pytest.mark.parametrize(
    ("typed", "button"), [({"slab_height_mm": " "}, {}), ({}, {"reset": "slab_height_mm"})]
)
def test_a_reset_or_an_empty_box_brings_the_suggestion_back(example, typed, button):
    example.set(slab_height_mm="450").send(typed, **button)
    assert example.value("slab_height_mm") == "300"
    assert "slab_height_mm" not in example.draft.typed


def test_rows_are_added_up_to_their_limit_and_removed(example):
    field = layers_of(example)
    name = field.columns[0].key
    change_draft(example.draft, {field.key: [field.default[0]] * (field.most - 1)})
    example.open(example.url).send(add=field.key).send(add=field.key)
    assert row_count(example, field) == field.most
    assert not example.has(f"add-{field.key}")

    example.send({f"{field.key}.1.{name}": "<b>Стяжка"}, remove=f"{field.key}.0")
    assert row_count(example, field) == field.most - 1
    assert example.value(f"{field.key}.0.{name}") == "<b>Стяжка"
    assert "row" in example.text(f"error-{field.key}")


def test_a_design_reopens_at_its_last_step(example):
    url = example.open_step_of("concrete").url
    assert example.open(example.draft.get_absolute_url()).url == url


def test_the_older_tab_is_told_and_overwrites_nothing(example):
    older = Tab(example.client).open(example.url)
    example.send({"span_m": "6.2"})
    older.send({"span_m": "6.6"})
    assert older.status == 409
    assert older.has("conflict")
    assert (older.value("span_m"), older.draft.typed["span_m"]) == ("6.6", "6.2")

    older.send(overwrite=older.draft.revision)
    assert older.draft.typed["span_m"] == "6.6"


def test_the_older_tab_may_give_up_its_change(example):
    older = Tab(example.client).open(example.url)
    example.send({"span_m": "6.2"})
    older.send({"span_m": "6.6"}).send(discard="1")
    assert (older.value("span_m"), older.draft.typed["span_m"]) == ("6.2", "6.2")


def test_a_save_whose_answer_was_lost_is_no_conflict(example):
    page = example.page
    example.send({"span_m": "6.2"}).page = page
    assert example.send({"span_m": "6.4"}).draft.typed["span_m"] == "6.4"


def test_values_typed_after_the_sign_in_expired_are_there_after_signing_in(tab, user):
    tab.client.force_login(user)
    url = tab.open_example().open_step_of("concrete").url
    del tab.client.cookies["sessionid"]
    tab.send({"concrete": "C20/25"}, next="results")
    assert "concrete" not in tab.draft.typed

    tab.sign_in(user)
    assert (tab.url, tab.value("concrete")) == (url, "C20/25")
    assert tab.draft.typed["concrete"] == "C20/25"


def test_a_stale_token_saves_nothing_and_gives_the_form_back(example, user):
    Tab(example.client).open("/").sign_in(user)
    example.send({"span_m": "6.6"})
    assert example.has("stale-token")
    assert (example.value("span_m"), example.draft.typed["span_m"]) == ("6.6", 6)
    assert example.send().draft.typed["span_m"] == "6.6"


def test_a_locked_input_cannot_be_set_and_a_preset_can(example, lay_down):
    lay_down(locked={"span_m": "6.4"}, presets={"concrete": "C20/25"})
    example.open(example.url).send(span_m="7")
    assert example.value("span_m") == "6.4"
    assert "Set by the class" in example.text("help-span_m")
    assert example.draft.typed["span_m"] == 6
    assert example.open_step_of("concrete").value("concrete") == "C20/25"
    assert worksheet_of(example.set(concrete="C25/30").draft).inputs["concrete"].value == "C25/30"


def test_a_notice_is_on_the_step_that_causes_it_and_on_the_results(example):
    joint, span = "movement joint", "but the slab's sizes give"
    assert joint in example.set(building_length_m="92", bays="").text("remarks")
    assert joint not in example.open_step_of("rib_span_m").text("remarks")
    remarks = example.set(rib_span_m="5.6").text("remarks").replace("’", "'")
    assert span in remarks
    assert joint not in remarks
    assert example.open_step_of("concrete").text("remarks") == ""
    assert joint in example.open_results().text("summary")


def test_next_does_not_pass_a_refusal_that_is_already_saved(example):
    url, following = example.url, example.draft.assignment.pages[1].key
    assert example.send({"span_m": "5870"}).send(next=following).url == url
    assert example.send({"span_m": "6"}).send(next=following).url != url


def test_next_does_not_pass_a_refusal_that_another_tab_has_saved(example):
    url = example.url
    change_draft(example.draft, {"span_m": "5870"})
    assert example.send(next=example.draft.assignment.pages[1].key).url == url
    assert example.has("error-span_m")


def test_a_change_between_reading_a_draft_and_saving_it_is_not_written_over(example):
    first, second, retried = example.draft, example.draft, example.draft
    seen = first.revision
    change_draft(first, {"floors": "3"}, seen=seen, writer="phone")
    with pytest.raises(EditedElsewhere):
        change_draft(second, {"floors": "4"}, seen=seen, writer="laptop")
    change_draft(retried, {"span_m": "6.3"}, seen=seen, writer="phone")
    stored = example.draft
    assert (stored.typed["floors"], stored.typed["span_m"]) == ("3", "6.3")
    assert (stored.revision, stored.typed) == (seen + 2, retried.typed)
