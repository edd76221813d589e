"""The dashboard and the import of a list, at 300 students against 30: time and peak memory.

python -m benchmarks.class_size
"""

import gc
import os
import random
import tempfile
import time
import tracemalloc
from functools import partial
from statistics import mean

SMALL, LARGE = 30, 300
RUNS = 11


def seconds_of(action):
    start = time.process_time()
    action()
    return time.process_time() - start


def peak_of(action):
    tracemalloc.start()
    action()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def two_classes():
    """The demo class, split so that both parts have the same share of each status."""
    from ribweb.classroom.demo.filling import fill
    from ribweb.classroom.models import Course, Student

    large = fill(SMALL + LARGE, "unused")
    small = Course.objects.create(name="Small", slug=large.slug, deadline=large.deadline)
    small.teachers.set(large.teachers.all())
    every = (SMALL + LARGE) // SMALL
    moved = sorted(large.roll(), key=lambda student: student.status)[every // 2 :: every]
    Student.objects.filter(pk__in=[student.pk for student in moved]).update(course=small)
    return small, large


def dashboard(client, course):
    assert client.get(course.get_absolute_url()).status_code == 200


def dashboard_after_edits(client, course):
    course.students.update(draft_summary={})
    dashboard(client, course)


def import_list(client, course):
    from django.urls import reverse

    from ribweb.classroom.demo.names import made_up_names
    from ribweb.classroom.models import Course

    names = made_up_names(course.students.count(), random.Random(2))
    empty = Course.objects.create(name="Empty", slug=course.slug)
    empty.teachers.set(course.teachers.all())
    path = reverse("classroom:import", args=[empty.pk])
    preview = client.post(path, {"text": "\n".join(map(str, names))}).text
    entries = preview.partition('name="entries" value="')[2].partition('"')[0]
    client.post(path, {"entries": entries})
    assert empty.students.count() == len(names)


def main():
    import django
    from django.test import Client

    from ribweb.cli import prepare_database

    django.setup()
    prepare_database()
    courses, client = two_classes(), Client(headers={"host": "localhost"})
    client.force_login(courses[0].teachers.get())
    gc.collect()
    gc.freeze()  # As a worker of `ribweb serve` does.
    print(f"{'':24}{'CPU ms':>14}{'ratio':>7}{'peak MB':>14}{'ratio':>7}   (target: 10 or less)")
    for scenario in (dashboard, dashboard_after_edits, import_list):
        actions = [partial(scenario, client, course) for course in courses]
        # The sizes take turns, so that a busy spell of the machine slows both.
        rounds = [[seconds_of(action) for action in actions] for _ in range(RUNS)]
        # The mean, as the best run of a short action is one that no garbage collection fell in.
        seconds, more_seconds = map(mean, zip(*rounds[1:], strict=True))
        peak, higher_peak = map(peak_of, actions)
        print(
            f"{scenario.__name__:24}"
            f"{1e3 * seconds:7.0f}{1e3 * more_seconds:7.0f}{more_seconds / seconds:7.1f}"
            f"{peak / 1e6:7.1f}{higher_peak / 1e6:7.1f}{higher_peak / peak:7.1f}"
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(RIBWEB_DATA_DIR=folder, DJANGO_SETTINGS_MODULE="ribweb.settings")
        os.environ.pop("DATABASE_URL", None)
        main()
