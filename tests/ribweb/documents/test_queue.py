import multiprocessing
import os
import signal
import time
from datetime import timedelta

import pytest
from django.contrib.auth.models import AnonymousUser
from django.db import OperationalError, connection, transaction
from django.urls import reverse
from django.utils import timezone, translation
from django_tasks_db.models import DBTaskResult

from ribweb.documents import pdf, rendering, store, upkeep, views
from ribweb.documents.kinds import RenderError
from ribweb.documents.models import Document, State
from tests.ribweb.classroom import people
from tests.ribweb.documents.samples import sample

pytestmark = pytest.mark.django_db


@pytest.fixture(autouse=True)
def renders(monkeypatch):
    """What was rendered. A stand-in writes 1,000 bytes at once."""
    done = []

    def write(worksheet, language, code):
        done.append((worksheet.values["rib.l0"].value, language, code))
        return f"{done[-1]}".encode().ljust(1000)

    monkeypatch.setattr(pdf, "write_note", write)
    with translation.override("en"):
        yield done


@pytest.fixture
def download(rf):
    def get(worksheet=None, owner="a"):
        request = rf.get("/file/")
        request.user = AnonymousUser()
        return views.download(request, worksheet or sample(), "pdf", owner=owner, back="/back/")

    return get


def fail_with(monkeypatch, error):
    def write(*_arguments):
        raise error

    monkeypatch.setattr(pdf, "write_note", write)


def grow_old(**time):
    Document.objects.update(touched=timezone.now() - timedelta(**time))


def state_of(document):
    return Document.objects.get(pk=document.pk).state


def test_identical_content_is_rendered_once_and_then_served_from_storage(download, renders):
    assert [download(owner=owner).status_code for owner in "aab"] == [202] * 3
    assert (DBTaskResult.objects.count(), renders) == (1, [])
    store.render_waiting()
    first, again = download(), download(owner="c")
    assert first.content == again.content
    assert first["Content-Type"] == "application/pdf"
    assert renders == [(5.1, "en", "")]
    assert download(sample(span=5.2)).status_code == 202


def test_a_name_cannot_leave_its_header(download):
    worksheet = sample(student='../a"\r\nSet-Cookie: b; <c>')
    download(worksheet)
    store.render_waiting()
    disposition = download(worksheet)["Content-Disposition"]
    assert disposition == 'attachment; filename="a_Set-Cookie_b_c_note.pdf"'


def test_progress_tells_the_place_in_the_queue(client):
    *_, last = (store.request(sample(span=n), "pdf", "uk", owner=str(n)) for n in (4, 5, 6))
    address, english = reverse("documents:progress", args=[last.digest]), {"accept-language": "en"}
    assert client.get(address, headers=english).json()["message"].endswith("ahead of it: 2.")
    store.render_waiting()
    assert client.get(address).json()["state"] == "ready"
    assert client.get(reverse("documents:progress", args=["0" * 64])).status_code == 404


def test_one_user_cannot_fill_the_queue(download, monkeypatch):
    statuses = [download(sample(span=n)).status_code for n in range(1, 6)]
    assert statuses == [202, 202, 202, 202, 429]
    assert download(sample(span=6), owner="b").status_code == 202
    monkeypatch.setattr(store, "MOST_IN_QUEUE", 5)
    assert download(sample(span=7), owner="c").status_code == 429
    assert store.keep(sample(), "pdf", "uk", "CODE").pk
    store.render_waiting()
    assert download(sample(span=5)).status_code == 202


def test_a_document_that_somebody_waits_for_goes_first(renders):
    _first, second = (store.keep(sample(), "pdf", "uk", code) for code in ("A", "B"))
    store.hurry(second)
    for task in DBTaskResult.objects.ready():
        rendering.render_document.call(*task.args_kwargs["args"])
    assert [code for *_, code in renders] == ["B", "A"]


def test_drafts_make_room_oldest_first_and_submissions_stay(settings):
    settings.DOCUMENTS_DRAFT_BYTES = 2500
    kept = store.keep(sample(), "pdf", "uk", "CODE")
    drafts = []
    for span in (1, 2, 3):
        drafts.append(store.request(sample(span=span), "pdf", "uk", owner="a"))
        store.render_waiting()
    assert set(Document.objects.all()) == {kept, *drafts[1:]}


def test_a_rolled_back_submission_leaves_no_document_and_no_task():
    with transaction.atomic():
        store.keep(sample(), "pdf", "uk", "CODE")
        transaction.set_rollback(True)
    assert (Document.objects.count(), DBTaskResult.objects.count()) == (0, 0)


def test_content_is_rendered_on_the_spot_and_never_changes(renders):
    document = store.keep(sample(), "pdf", "uk", "CODE")
    content = store.content_of(document)
    rendering.render_document.call(document.pk)
    assert store.content_of(document) == content
    assert renders == [(5.1, "uk", "CODE")]


@pytest.mark.parametrize(
    ("error", "told"),
    [(KeyError("secret"), "Your work is saved"), (RenderError("Install it."), "Install it.")],
)
def test_a_failed_render_is_told_plainly_and_can_be_tried_again(download, error, told):
    with pytest.MonkeyPatch.context() as patch:
        fail_with(patch, error)
        download()
        store.render_waiting()
    failed = download()
    assert failed.status_code == 503
    assert told in failed.text
    assert "secret" not in failed.text
    grow_old(seconds=11)
    assert download().status_code == 202
    store.render_waiting()
    assert download().status_code == 200


def test_a_render_that_the_database_cut_short_is_done_again():
    document = store.keep(sample(), "pdf", "uk", "CODE")
    with pytest.MonkeyPatch.context() as patch:
        fail_with(patch, OperationalError("disk full"))
        with pytest.raises(OperationalError):
            store.render_waiting()
    grow_old(seconds=21)
    upkeep.recover()
    store.render_waiting()
    assert state_of(document) == State.READY


def test_a_waiting_document_with_no_task_gets_one():
    store.keep(sample(), "pdf", "uk", "CODE")
    DBTaskResult.objects.all().delete()
    for _ in range(2):
        grow_old(seconds=21)
        upkeep.recover()
        assert DBTaskResult.objects.count() == 1


def test_a_document_that_keeps_killing_workers_rests_until_the_sweep():
    document = store.keep(sample(), "pdf", "uk", "CODE")
    Document.objects.update(state=State.RENDERING, attempts=upkeep.MOST_ATTEMPTS)
    grow_old(seconds=21)
    upkeep.recover()
    assert state_of(document) == State.FAILED
    upkeep.sweep()
    assert state_of(document) == State.WAITING


def test_the_sweep_drops_old_drafts_and_documents_that_nothing_refers_to():
    draft = store.request(sample(), "pdf", "uk", owner="a")
    store.keep(sample(), "pdf", "uk", "CODE")
    grow_old(hours=2)
    upkeep.sweep()
    assert list(Document.objects.all()) == [draft]
    grow_old(days=8)
    upkeep.sweep()
    assert not Document.objects.exists()


def test_the_sweep_never_drops_a_submissions_documents():
    course = people.new_course(people.new_user("teacher"))
    student = people.enrol(course, people.IVAN)
    people.hand_in(student)
    grow_old(days=4000)
    upkeep.sweep()
    assert sorted(Document.objects.values_list("kind", flat=True)) == ["pdf", "sheet"]


def run_worker(document, write):
    """In a process of its own; returns its exit status."""

    def work():
        pdf.write_note = write
        rendering.HEARTBEAT_SECONDS = 0.1
        rendering.render_document.call(document.pk)

    connection.close()
    worker = multiprocessing.get_context("fork").Process(target=work)
    worker.start()
    worker.join(60)
    worker.kill()
    return worker.exitcode


@pytest.mark.django_db(transaction=True)
def test_a_hanging_render_fails_and_ends_its_worker(settings):
    settings.DOCUMENTS_SECONDS = 0.3
    document = store.keep(sample(), "pdf", "uk", "CODE")
    assert run_worker(document, lambda *_: time.sleep(600)) == 1
    assert state_of(document) == State.FAILED


@pytest.mark.django_db(transaction=True)
def test_a_killed_workers_document_is_rendered_by_the_next(renders):
    document = store.keep(sample(), "pdf", "uk", "CODE")
    assert run_worker(document, lambda *_: os.kill(os.getpid(), signal.SIGKILL)) == -signal.SIGKILL
    upkeep.recover()
    assert state_of(document) == State.RENDERING
    grow_old(seconds=21)
    upkeep.recover()
    store.render_waiting()
    assert state_of(document) == State.READY
    assert renders == [(5.1, "uk", "CODE")]
