"""The answer key and the self-check's map, at 300 students against 30: time and peak memory.

python -m benchmarks.answer_key
"""

import gc
import os
import random
import tempfile
from functools import partial
from itertools import product
from statistics import mean

from benchmarks.class_size import LARGE, SMALL, peak_of, seconds_of

RUNS = 2
LETTERS = "АБВГДЕЖЗІКЛМНОПРСТУФХЦЧШЩЮЯ"


def new_class(teacher, variants, finished):
    """Every student has a variant of their own, and a finished hand calculation."""
    from ribweb.classroom.models import Course, Student
    from ribweb.practice.models import Practice
    from ribweb.wizard.models import Draft

    course = Course.objects.create(name="Made up", slug=finished.draft.slug)
    course.teachers.add(teacher)
    for letters in variants:
        draft = Draft.objects.create(slug=course.slug)
        Practice.objects.create(draft=draft, steps=finished.steps, standings=finished.standings)
        surname, name, patronymic = (f"{letter}игаданий" for letter in letters)
        Student.objects.create(
            course=course, surname=surname, name=name, patronymic=patronymic, draft=draft
        )
    return course


def finished_practice():
    from calc.assignments import DEFAULT
    from ribweb.practice.exercise import Exercise
    from ribweb.wizard.models import Draft

    draft = Draft.objects.create(slug=DEFAULT)
    exercise = Exercise(draft)
    for step in exercise.calculation.steps():
        exercise.answer(step.key, str(step.value))
    return Draft.objects.get(pk=draft.pk).practice


def fetch(client, path):
    assert client.get(path).status_code == 200


def main():
    import django
    from django.test import Client
    from django.urls import reverse

    from ribweb.cli import prepare_database

    django.setup()
    prepare_database()
    from ribweb.accounts.models import User

    teacher, finished = User.objects.create(username="t", is_teacher=True), finished_practice()
    # Some variants take longer to design, so the small classes share out the large one's.
    variants = random.Random(1).sample(list(product(LETTERS, repeat=3)), LARGE)
    shares = [variants[start : start + SMALL] for start in range(0, LARGE, SMALL)]
    courses = [new_class(teacher, each, finished) for each in (*shares, variants)]
    client = Client(headers={"host": "localhost"})
    client.force_login(teacher)
    gc.collect()
    gc.freeze()  # As a worker of `ribweb serve` does.
    print(f"{'':10}{'CPU ms':>14}{'ratio':>7}{'peak MB':>14}{'ratio':>7}   (target: 10 or less)")
    for route in ("map", "key_xlsx", "key_pdf"):
        paths = [reverse(f"practice:{route}", args=[course.pk]) for course in courses]
        actions = [partial(fetch, client, path) for path in paths]
        # The sizes take turns, so that a busy spell of the machine slows both.
        rounds = [[seconds_of(action) for action in actions] for _ in range(RUNS)]
        seconds = min(mean(each[:-1]) for each in rounds)
        more_seconds = min(each[-1] for each in rounds)
        peak, higher_peak = peak_of(actions[0]), peak_of(actions[-1])
        print(
            f"{route:10}{1e3 * seconds:7.0f}{1e3 * more_seconds:7.0f}{more_seconds / seconds:7.1f}"
            f"{peak / 1e6:7.1f}{higher_peak / 1e6:7.1f}{higher_peak / peak:7.1f}",
            flush=True,
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(RIBWEB_DATA_DIR=folder, DJANGO_SETTINGS_MODULE="ribweb.settings")
        os.environ.pop("DATABASE_URL", None)
        main()
