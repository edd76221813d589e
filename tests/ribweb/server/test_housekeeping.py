from datetime import timedelta
from unittest import mock

import pytest
from django.utils import timezone

from ribweb.server.housekeeping import Housekeeper
from ribweb.wizard.models import Draft


@pytest.mark.django_db(transaction=True)
def test_only_a_guests_long_untouched_drafts_expire(django_user_model):
    def draft(days, **owner):
        updated = timezone.now() - timedelta(days=days)
        return Draft.objects.create(slug="ribbed-slab", updated=updated, **owner)

    draft(181, guest="gone")
    kept = {draft(179, guest="back"), draft(900, user=django_user_model.objects.create())}
    Housekeeper().do_what_is_due()
    assert set(Draft.objects.all()) == kept


def test_a_failing_chore_stops_no_other_and_each_keeps_its_own_pace():
    failing = mock.Mock(side_effect=OSError, __name__="failing")
    hourly = mock.Mock()
    housekeeper = Housekeeper({failing: 0, hourly: 3600})
    for _ in range(3):
        housekeeper.do_what_is_due()
    assert (failing.call_count, hourly.call_count) == (3, 1)
