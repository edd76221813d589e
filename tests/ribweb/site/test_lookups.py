from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from uuid import uuid4

import pytest
from django.contrib.sessions.models import Session
from django.db import connection
from django.utils import timezone

from ribweb.site.lookups import Lookup
from ribweb.wizard.models import Draft


@pytest.fixture
def drafts(transactional_db, django_user_model):
    users = [django_user_model.objects.create(username=name) for name in ("a", "b'%s")]
    return [Draft.objects.create(user=user, slug="shear", typed={"n": user.pk}) for user in users]


def test_it_finds_what_a_filter_finds_with_later_values_too(drafts, django_assert_num_queries):
    find = Lookup(lambda: Draft.objects.select_related("user"), "user", "id")
    for draft in drafts:
        with django_assert_num_queries(1):
            found = find(draft.user_id, draft.pk)
            assert found.user.username == draft.user.username
        assert (found.pk, found.typed, found.created) == (draft.pk, draft.typed, draft.created)
    first, second = drafts
    assert find(first.user_id, second.pk) is None
    assert find(first.user_id, uuid4()) is None


def test_a_value_stays_a_value(drafts, django_user_model):
    find = Lookup(django_user_model.objects.all, "username")
    assert [find(name) for name in ("a", "b'%s", "' OR ''='")] == [*(d.user for d in drafts), None]


def test_each_thread_uses_its_own_connection(drafts):
    find = Lookup(Draft.objects.all, "id")

    def in_thread(draft):
        try:
            return find(draft.pk)
        finally:
            connection.close()

    assert find(drafts[0].pk) == drafts[0]
    with ThreadPoolExecutor(1) as pool:
        assert list(pool.map(in_thread, drafts)) == drafts


def test_rows_with_parameters_of_their_own_are_refused(db):
    with pytest.raises(ValueError, match="not the parameters"):
        Lookup(lambda: Draft.objects.filter(slug="shear"), "id")(uuid4())


@pytest.mark.parametrize("ending", ["expired", "deleted", "deactivated", "new password"])
def test_a_sign_in_ends_at_once(ending, client, django_user_model):
    user = django_user_model.objects.create_user("taras", password="first")
    client.force_login(user)
    assert client.get("/").wsgi_request.user == user
    if ending == "expired":
        Session.objects.update(expire_date=timezone.now() - timedelta(seconds=1))
    elif ending == "deleted":
        Session.objects.all().delete()
    else:
        user.is_active = ending != "deactivated"
        user.password += "x" * (ending == "new password")
        user.save()
    assert client.get("/").wsgi_request.user.is_anonymous
