import pytest
from django.http import HttpResponse
from django.test import Client

from ribweb.site.limits import BURST_SECONDS, Allowances, client_address

pytestmark = pytest.mark.django_db
ENGLISH = {"accept-language": "en"}


def test_a_large_request_is_refused_by_its_header_alone(client):
    response = client.post("/language/", CONTENT_LENGTH=str(17 * 2**20), headers=ENGLISH)
    assert response.status_code == 413
    assert "too much to send" in response.text


def test_a_form_with_thousands_of_fields_is_refused(client):
    assert client.post("/language/", {f"f{n}": "" for n in range(2001)}).status_code == 400


@pytest.mark.parametrize("path", ["/tables/?q=%00", "/classes/join/%00/"])
def test_nul_never_reaches_the_database(client, path):
    assert client.get(path).status_code == 400


def test_a_runaway_visitor_is_slowed_and_a_classmate_is_not(settings, django_user_model):
    settings.REQUESTS_PER_SECOND = 0.1
    runaway, classmate = Client(), Client()
    runaway.force_login(django_user_model.objects.create(username="runaway"))
    classmate.force_login(django_user_model.objects.create(username="classmate"))
    classmate.handler = runaway.handler
    answers = [runaway.get("/healthz", headers=ENGLISH) for _ in range(4)]
    assert [answer.status_code for answer in answers] == [200, 200, 200, 429]
    assert answers[-1]["Retry-After"] == "5"
    assert "Your saved work is safe" in answers[-1].text
    assert classmate.get("/healthz").status_code == 200


def test_made_up_session_keys_earn_no_new_allowance(client, settings):
    settings.REQUESTS_PER_SECOND = 0.02
    statuses = []
    for number in range(4):
        client.cookies["sessionid"] = f"made-up-key-{number}"
        statuses.append(client.get("/healthz").status_code)
    assert statuses == [200, 200, 200, 429]


def test_an_allowance_comes_back_with_time():
    now = 0.0
    allowances = Allowances(lambda: now)
    assert sum(allowances.take("ann", 2) for _ in range(500)) == 2 * BURST_SECONDS
    now = 1.5
    assert sum(allowances.take("ann", 2) for _ in range(500)) == 3


@pytest.mark.parametrize(
    ("proxies", "header", "address"),
    [
        (0, "198.51.100.7", "127.0.0.1"),
        (1, "192.0.2.1, 198.51.100.7", "198.51.100.7"),
        (2, "192.0.2.1, 198.51.100.7", "192.0.2.1"),
        (1, "nonsense", "127.0.0.1"),
    ],
)
def test_only_our_own_proxies_are_believed(rf, settings, proxies, header, address):
    settings.PROXIES = proxies
    echo = client_address(lambda request: HttpResponse(request.META["REMOTE_ADDR"]))
    assert echo(rf.get("/", headers={"x-forwarded-for": header})).text == address
