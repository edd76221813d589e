import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from ribweb.wizard import drafts
from ribweb.wizard.evaluation import worksheet_of
from ribweb.wizard.models import Draft
from tests.ribweb.wizard.routes import draft_routes
from tests.ribweb.wizard.tab import Tab


def import_file(tab, content):
    return tab.post("/designs/import/", {"design": SimpleUploadedFile("design.json", content)})


def numbers_of(draft):
    return {key: each.value for key, each in worksheet_of(draft).values.items()}


def test_a_copy_goes_its_own_way(example):
    first = example.set(span_m="6.2").draft
    example.post(f"/designs/{first.pk}/copy/")
    assert example.draft.typed == first.typed
    assert "This is a copy" in example.text()
    example.set(span_m="6.6")
    assert Draft.objects.get(pk=first.pk).typed["span_m"] == "6.2"
    assert len(example.open("/designs/").page.find_class("design")) == 2


def test_deleting_asks_first(example):
    url = f"/designs/{example.draft_id}/delete/"
    assert "cannot be undone" in example.open(url).text()
    assert Draft.objects.exists()
    assert "no designs yet" in example.post(url).text()


def test_a_design_of_a_class_is_not_deleted(example, lay_down):
    lay_down(deletable=False)
    assert example.post(f"/designs/{example.draft_id}/delete/").status == 403
    assert Draft.objects.exists()


def test_a_guests_designs_move_to_their_account(example, user):
    example.sign_in(user)
    assert example.draft.user == user
    del example.client.cookies["sessionid"]
    assert "no designs yet" in example.open("/designs/").text()


def test_another_guest_does_not_reach_a_design(example):
    other = Tab().open_example()
    for method, url in draft_routes(example.draft):
        assert (other.post(url) if method == "POST" else other.open(url)).status == 404, url


def test_an_exported_design_imports_as_the_same_design_that_goes_on_following(example):
    first = example.set(span_m="6,2", concrete="С20/25", group="БД-31").draft
    response = example.client.get(f"/designs/{first.pk}/export/")
    design = json.loads(response.content)
    assert (design["format"], design["assignment"]) == (1, "ribbed-slab")
    assert (design["span_m"], design["concrete"]) == (6.2, "C20/25")
    assert "slab_height_mm" not in design

    imported = import_file(Tab().open("/"), response.content).draft
    assert imported != first
    assert numbers_of(imported) == numbers_of(first)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b'{"span_m": 5870}', "Did you mean 5.87 m?"),
        (b'{"span": 6}', "Did you mean span_m?"),
        (b'{"assignment": "bridge"}', "Unknown assignment"),
        (b'{"format": 2}', "format"),
        (b"[" * 5000, ""),
        (b"%PDF-1.7\xff", ""),
        (b"[]", ""),
    ],
    ids=["range", "key", "assignment", "format", "nesting", "binary", "list"],
)
def test_a_bad_file_is_refused_with_its_cause(tab, content, cause):
    import_file(tab, content)
    assert "The file was not imported." in tab.text()
    assert cause in tab.text()
    assert not Draft.objects.exists()


def test_the_number_of_designs_is_limited(example):
    first = example.draft
    more = (Draft(guest=first.guest, slug=first.slug) for _ in range(drafts.MOST_DRAFTS - 1))
    Draft.objects.bulk_create(more)
    assert "up to 100 designs" in example.open_example().text()
    assert "up to 100 designs" in example.post(f"/designs/{first.pk}/copy/").text()
    assert "up to 100 designs" in import_file(example, b"{}").text()
    assert Draft.objects.count() == drafts.MOST_DRAFTS
