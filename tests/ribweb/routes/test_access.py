"""Walks every route as each kind of visitor. A new route needs a line in a `table_*.py` here."""

import runpy
from pathlib import Path
from types import SimpleNamespace
from urllib.parse import urlencode

import pytest
from django.db import connection, transaction
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import URLResolver, get_resolver, reverse

from ribweb.classroom.models import Archive
from tests.ribweb.classroom import people
from tests.ribweb.routes.route import ROLES

ROUTES = [
    route
    for table in sorted(Path(__file__).parent.glob("table_*.py"))
    for route in runpy.run_path(str(table))["ROUTES"]
]


@pytest.fixture
def world(db):
    """A class in which the owner has handed in."""
    teacher = people.new_user("teacher", is_teacher=True)
    another_teacher = people.new_user("another", is_teacher=True)
    people.new_course(another_teacher)
    course = people.new_course(teacher)
    student = people.enrol(course, people.IVAN)
    Archive.objects.create(course=course, total=0, size=0)
    return SimpleNamespace(
        guest=None,
        owner=student.user,
        classmate=people.enrol(course, people.OLENA).user,
        teacher=teacher,
        another_teacher=another_teacher,
        course=course,
        student=student,
        draft=student.draft,
        free_draft=student.user.drafts.create(slug=course.slug),
        version=people.hand_in(student),
    )


def route_names(resolver, prefix=""):
    for pattern in resolver.url_patterns:
        if isinstance(pattern, URLResolver):
            namespace = f"{pattern.namespace}:" if pattern.namespace else ""
            yield from route_names(pattern, prefix + namespace)
        else:
            yield f"{prefix}{pattern.name or pattern.pattern}"


def test_every_route_is_in_a_table():
    assert set(route_names(get_resolver())) == {route.name for route in ROUTES}


def visit(world, role, route, form):
    """Whether the visitor was let in, refused with nothing written, or something else."""
    with transaction.atomic():
        user = getattr(world, role)
        client = people.client_of(user) if user else Client()
        args = [getattr(each, "pk", each) for each in route.args(world)]
        path = f"{reverse(route.name, args=args)}?{urlencode(route.query(world))}"
        with CaptureQueriesContext(connection) as queries:
            response = client.get(path) if form is None else client.post(path, form)
        statements = [each["sql"] for each in queries if "django_session" not in each["sql"]]
        has_written = any(each.startswith(("INSERT", "UPDATE", "DELETE")) for each in statements)
        transaction.set_rollback(True)
    to_sign_in = response.get("Location", "").startswith(reverse("accounts:sign_in"))
    if to_sign_in or response.status_code in (403, 404, 405):
        return "refused after writing" if has_written else "refused"
    return "let in" if response.status_code < 400 else f"status {response.status_code}"


@pytest.mark.parametrize("role", ROLES)
def test_who_is_let_in(world, role):
    faults = []
    for route in ROUTES:
        if role in route.allowed:
            expected, forms = "let in", [route.post]
        else:
            expected, forms = "refused", [None, route.post or {}]
        faults += [
            (route.name, "GET" if form is None else "POST", outcome)
            for form in forms
            if (outcome := visit(world, role, route, form)) != expected
        ]
    assert faults == []
