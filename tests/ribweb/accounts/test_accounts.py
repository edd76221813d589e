import re
from datetime import timedelta

import pytest
from django.db.models import F
from django.test import Client
from django.urls import reverse

from ribweb.accounts import invitations
from ribweb.accounts.models import Invitation, Strike, User
from ribweb.accounts.resets import reset_path
from ribweb.wizard.models import Draft
from tests.ribweb.classroom.people import PASSWORD, client_of, new_user, signed_in

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("english")]

NEW = {"full_name": "Шевчук Іван", "username": "Ivan", "password": PASSWORD, "repeat": PASSWORD}
NEW_PASSWORD = {"new_password1": "another-one-77", "new_password2": "another-one-77"}


def sign_in(client, login, password=PASSWORD, **extra):
    data = {"username": login, "password": password}
    return client.post(reverse("accounts:sign_in"), data, **extra)


def test_signing_up_makes_a_student_whatever_is_posted(client):
    client.post(reverse("accounts:sign_up"), NEW | {"is_teacher": "on"})
    client.post(reverse("accounts:profile"), {"full_name": "Шевчук І.", "is_teacher": "on"})
    user = signed_in(client)
    assert (user.username, user.full_name, user.is_teacher) == ("ivan", "Шевчук І.", False)


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"username": " TAKEN "}, "username"),
        ({"username": "two words"}, "username"),
        ({"password": "12345678", "repeat": "12345678"}, "password"),
        ({"repeat": "something else"}, "repeat"),
    ],
)
def test_refused_sign_up_names_the_field_and_keeps_the_name(client, change, field):
    new_user("taken")
    response = client.post(reverse("accounts:sign_up"), NEW | change)
    assert list(response.context["form"].errors) == [field]
    assert NEW["full_name"] in response.text


def test_sign_up_leads_on_only_within_the_site(client):
    response = client.post(reverse("accounts:sign_up"), NEW | {"next": "https://example.org/"})
    assert response.url == "/"


def test_invitation_makes_one_teacher():
    path = invitations.invite()
    first, second = Client(), Client()
    first.post(path, NEW)
    assert signed_in(first).is_teacher
    assert second.post(path, NEW | {"username": "other"}).status_code == 404
    assert User.objects.count() == 1


def test_invitation_expires(client):
    path = invitations.invite()
    Invitation.objects.update(created_at=F("created_at") - timedelta(days=8))
    assert client.get(path).status_code == 404


def test_first_links_die_once_there_is_a_teacher(client):
    printed = invitations.first_teacher_path()
    assert client.get(printed).status_code == 200
    new_user("teacher", is_teacher=True)
    assert client.get(printed).status_code == 404
    assert invitations.first_teacher_path() is None


def test_teacher_invites_a_colleague_who_has_an_account():
    link = client_of(new_user("teacher", is_teacher=True)).post(reverse("accounts:invite"))
    colleague = client_of(new_user("colleague"))
    colleague.get(link.context["link"])
    assert not signed_in(colleague).is_teacher
    colleague.post(link.context["link"])
    assert signed_in(colleague).is_teacher


def test_failures_slow_one_login_and_not_the_classroom():
    new_user("ivan")
    new_user("olena")
    for _ in range(5):
        assert "is wrong" in sign_in(Client(), "ivan", "guess").text
    assert "Too many attempts" in sign_in(Client(), "ivan").text
    assert sign_in(Client(), "olena").status_code == 302
    Strike.objects.update(at=F("at") - timedelta(seconds=6))
    assert sign_in(Client(), "IVAN").status_code == 302


def test_failures_elsewhere_do_not_lock_the_owner_out():
    new_user("ivan")
    for _ in range(6):
        sign_in(Client(), "ivan", "guess", REMOTE_ADDR="127.0.0.2")
    assert sign_in(Client(), "ivan").status_code == 302


def test_guests_drafts_move_to_the_account(client):
    user = new_user("ivan")
    client.post(reverse("wizard:start", args=["ribbed-slab"]), {"student": "Шевчук Іван Ілліч"})
    assert Draft.objects.get().user is None
    sign_in(client, "ivan")
    assert Draft.objects.get().user == user


def test_reset_link_works_once(client):
    path = reset_path(new_user("ivan"))
    client.post(client.get(path).url, NEW_PASSWORD)
    assert signed_in(client).check_password("another-one-77")
    assert not Client().get(path).context["validlink"]


def test_students_reset_link_dies_when_they_become_a_teacher(client):
    path = reset_path(new_user("ivan"))
    User.objects.update(is_teacher=True)
    assert not client.get(path).context["validlink"]


def test_mail_is_optional(client, settings, mailoutbox):
    new_user("ivan@example.org")
    forgotten, address = reverse("accounts:forgotten"), {"email": "ivan@example.org"}
    assert "ask your teacher" in client.post(forgotten, address).text
    assert not mailoutbox
    settings.MAIL_ENABLED = True
    client.post(forgotten, address)
    link = re.search(r"http://\S+", mailoutbox[0].body)[0]
    assert client.get(link, follow=True).context["validlink"]


def test_student_deletes_their_account_with_its_password():
    user = new_user("ivan")
    Draft.objects.create(user=user, slug="ribbed-slab")
    client = client_of(user)
    client.post(reverse("accounts:delete"), {"password": "guess"})
    assert User.objects.exists()
    client.post(reverse("accounts:delete"), {"password": PASSWORD})
    assert not User.objects.exists()
    assert not Draft.objects.exists()
