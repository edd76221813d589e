"""`python -m tests.rig.seed N` makes classes of N made-up students in all, each signed in.

It runs inside an installation, and prints the students as JSON.
"""

import json
import random
import sys

import django

CLASS_SIZE = 30


def seed(count):
    from django.test import Client
    from django.urls import reverse

    from calc.assignments import DEFAULT
    from calc.variants import LETTERS, FullName
    from ribweb.accounts.models import User
    from ribweb.classroom import membership
    from ribweb.classroom.models import Course
    from ribweb.wizard.views.step import SCRIPTS_COOKIE

    students = []
    teacher = User.objects.create(username="teacher", full_name="Викладач", is_teacher=True)
    for number, variant in enumerate(random.Random(1).sample(range(len(LETTERS) ** 3), count)):
        if number % CLASS_SIZE == 0:
            course = Course.objects.create(name=f"ПЦБ-{number // CLASS_SIZE + 1}", slug=DEFAULT)
            course.teachers.add(teacher)
        first, second, third = (
            LETTERS[variant // len(LETTERS) ** place % len(LETTERS)] for place in range(3)
        )
        name = FullName(f"{first}-Прізвище", f"{second}-Ім’я", f"{third}-Батькович")
        user = User.objects.create(username=f"student-{number}", full_name=str(name))
        student = membership.join(course, user, name)
        client = Client()
        client.force_login(user)
        addresses = {
            "steps": [student.draft.step_url(page.key) for page in course.assignment.pages],
            "note": reverse("wizard:note", args=[student.draft.pk]),
            "hand_in": reverse("classroom:hand_in", args=[student.pk]),
            "work": reverse("classroom:work", args=[student.pk]),
        }
        cookies = {name: cookie.value for name, cookie in client.cookies.items()}
        students.append({"cookies": cookies | {SCRIPTS_COOKIE: "1"}, **addresses})
    return students


if __name__ == "__main__":
    django.setup()
    from django.db import transaction

    from ribweb.cli import prepare_database

    prepare_database()
    with transaction.atomic():
        print(json.dumps(seed(int(sys.argv[1]))))
