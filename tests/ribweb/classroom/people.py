"""Made-up people and classes for tests."""

import pytest
from django.contrib.auth import get_user
from django.test import Client
from django.urls import reverse
from django.utils import translation

from calc.variants import read_name
from ribweb.accounts.models import User
from ribweb.classroom import importing, membership, submitting
from ribweb.classroom.models import Course
from ribweb.classroom.roster import read_text
from ribweb.wizard.evaluation import worksheet_of

PASSWORD = "rib-and-flange-41"
IVAN = "Шевчук Іван Петрович"
OLENA = "Гнатюк Олена Василівна"


@pytest.fixture
def english(settings):
    settings.LANGUAGE_CODE = "en"
    with translation.override("en"):
        yield


def new_user(login, **fields):
    email = login if "@" in login else ""
    return User.objects.create_user(login, email, PASSWORD, **fields)


def client_of(user):
    client = Client()
    client.force_login(user)
    return client


def signed_in(client):
    return get_user(client)


def url(name, *args):
    return reverse(f"classroom:{name}", args=[getattr(each, "pk", each) for each in args])


def new_course(teacher, listed="", **fields):
    course = Course.objects.create(**{"name": "БЦІ-31", "slug": "ribbed-slab"} | fields)
    course.teachers.add(teacher)
    if listed:
        importing.apply(course, read_text(listed).entries, teacher)
    return course


def enrol(course, name, login=None):
    user = new_user(login or f"student{User.objects.count()}", full_name=name)
    return membership.join(course, user, read_name(name), insists=True)


def hand_in(student):
    after = student.submissions.count()
    return submitting.hand_in(student, worksheet_of(student.draft), after=after)


def hand_in_form(client, student):
    """What the page of handing in would send."""
    context = client.get(url("hand_in", student)).context
    latest = context["student"].latest
    return {"fingerprint": context["fingerprint"], "after": latest.number if latest else 0}
