import errno
from unittest import mock

import pytest
from django.db import OperationalError, connection
from django.test import Client

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize(
    ("language", "words"), [("en", "There is no such page"), ("uk", "Такої сторінки немає")]
)
def test_a_missing_page_is_explained_in_the_browsers_language(client, language, words):
    response = client.get("/no/such/page/", headers={"accept-language": language})
    assert response.status_code == 404
    assert words in response.text


def test_an_expired_form_says_how_to_keep_what_was_typed():
    client = Client(enforce_csrf_checks=True, headers={"accept-language": "en"})
    response = client.post("/language/", {"language": "en"})
    assert response.status_code == 403
    assert "copy what you typed" in response.text


@pytest.mark.parametrize(
    ("error", "status"),
    [
        (OperationalError("the secret detail"), 503),
        (OSError(errno.ENOSPC, "the secret detail"), 503),
        (ZeroDivisionError("the secret detail"), 500),
    ],
)
def test_a_failure_gets_a_plain_message(error, status):
    client = Client(raise_request_exception=False, headers={"accept-language": "en"})
    with mock.patch("ribweb.norms.views.search", side_effect=error):
        response = client.get("/tables/")
    assert response.status_code == status
    assert "Your saved work is safe" in response.text
    assert "the secret detail" not in response.text


def test_health_reports_on_the_database(client):
    assert client.get("/healthz").json() == {"ok": True, "database": "ok"}
    with connection.execute_wrapper(mock.Mock(side_effect=OperationalError)):
        response = client.get("/healthz")
    assert (response.status_code, response.json()["database"]) == (503, "unavailable")
