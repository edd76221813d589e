import pytest

from calc.assignments import all_assignments
from calc.text import _, message, plain
from calc.worksheet import Sheet, storage
from ribweb.documents.note import paper_context
from ribweb.documents.svg import render_svg
from tests.printed import assert_lines_recompute
from tests.ribweb.documents.samples import sample


@pytest.mark.parametrize("assignment", all_assignments(), ids=lambda each: each.slug)
def test_a_stored_worksheet_prints_the_same_without_todays_catalogue(
    assignment, norms, monkeypatch
):
    def printed(worksheet):
        sheet = worksheet.drawing_sheet
        return [
            (paper_context(worksheet, language), sheet and render_svg(sheet.get(), language))
            for language in ("uk", "en")
        ]

    worksheet = assignment.run(assignment.example, norms)
    packed, before = storage.pack(worksheet), printed(worksheet)
    assert storage.pack(assignment.run(assignment.example, norms)) == packed
    monkeypatch.setattr(message, "_catalogue", dict)
    stored = storage.unpack(packed)
    assert printed(stored) == before
    assert storage.pack(stored) == packed
    assert stored.ok == worksheet.ok
    assert {key: each.value for key, each in stored.inputs.items()} == {
        key: each.value for key, each in worksheet.inputs.items()
    }
    assert_lines_recompute(stored)


def test_formulas_still_refer_to_the_worksheets_own_values():
    stored = storage.loads(storage.dumps(sample()))
    assert next(stored.values["rib.alpha_m"].formula.uses()) is stored.values["rib.M_Ed"]
    assert stored.charts["rib.M"].get().series[0].points[1] == (2.55, 82.71)


def test_users_text_stays_text():
    sheet = Sheet.blank()
    sheet.notice(_("Unknown input “{key}”. Did you mean {near}?", key='{x} $y$ "$"', near=1.5))
    (notice,) = storage.unpack(storage.pack(sheet.finish("", ""))).notices
    assert plain(notice, "en") == 'Unknown input “{x} $y$ "$"”. Did you mean 1.5?'


def test_the_fingerprint_follows_the_content():
    assert storage.fingerprint(sample()) == storage.fingerprint(sample())
    assert storage.fingerprint(sample()) != storage.fingerprint(sample(span=5.2))


@pytest.mark.parametrize(
    "spoil",
    [
        lambda text: text[:-20],
        lambda text: text.replace('"format":1', '"format":2'),
        lambda text: text.replace('"$":"Chapter"', '"$":"Path"'),
        lambda text: "[]",
    ],
)
def test_damaged_or_later_data_is_refused(spoil):
    with pytest.raises(storage.UnreadableWorksheet):
        storage.loads(spoil(storage.dumps(sample())))


def test_a_damaged_package_is_refused():
    with pytest.raises(storage.UnreadableWorksheet):
        storage.unpack(storage.pack(sample())[:-9])
