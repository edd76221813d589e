import logging

import pytest
from django.urls import reverse

from ribweb.site.logs import DiscreetFormatter


def logged(message, error=None):
    details = (type(error), error, None) if error else None
    record = logging.LogRecord("django", logging.ERROR, "", 0, "%s", (message,), details)
    return DiscreetFormatter().format(record)


@pytest.mark.parametrize(
    ("route", "arguments"),
    [
        ("accounts:invitation", ["SECRET"]),
        ("accounts:reset", ["MQ", "SECRET"]),
        ("classroom:join", ["SECRET"]),
    ],
)
def test_links_that_let_someone_in_are_hidden(route, arguments):
    line = logged(f"Not Found: {reverse(route, args=arguments)}")
    assert line.startswith("Not Found: /")
    assert "SECRET" not in line


@pytest.mark.parametrize(
    "detail",
    [
        "postgres://ribweb:SECRET@db/ribweb",
        "host=db password=SECRET user=ribweb",
        "Failing row contains (1, pbkdf2_sha256$1000000$SECRET, null)",
    ],
)
def test_passwords_are_hidden_in_tracebacks_too(detail):
    line = logged("Failed", ValueError(detail))
    assert "ValueError" in line
    assert "SECRET" not in line
