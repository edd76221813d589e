"""The dashboard and the import of a list, at 300 students against 30: time and peak memory.

python -m benchmarks.class_size
"""

import os
import random
import tempfile
import time
import tracemalloc
from statistics import median

SIZES = (30, 300)
RUNS = 5


def measure(action):
    """Seconds of processor time, and the peak of allocated bytes."""
    action()
    times = []
    for _ in range(RUNS):
        start = time.process_time()
        action()
        times.append(time.process_time() - start)
    tracemalloc.start()
    action()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return median(times), peak


def measure_class(size):
    from django.db import transaction
    from django.test import Client
    from django.urls import reverse

    from ribweb.classroom.demo.filling import fill
    from ribweb.classroom.demo.names import made_up_names
    from ribweb.classroom.models import Course

    course = fill(size, "unused")
    teacher, client = course.teachers.get(), Client(headers={"host": "localhost"})
    client.force_login(teacher)
    listed = "\n".join(map(str, made_up_names(size, random.Random(2))))

    def dashboard():
        assert client.get(course.get_absolute_url()).status_code == 200

    def dashboard_after_edits():
        course.students.update(draft_summary={})
        dashboard()

    def import_list():
        empty = Course.objects.create(name="Empty", slug=course.slug)
        empty.teachers.add(teacher)
        path = reverse("classroom:import", args=[empty.pk])
        preview = client.post(path, {"text": listed}).text
        entries = preview.partition('name="entries" value="')[2].partition('"')[0]
        client.post(path, {"entries": entries})
        assert empty.students.count() == size

    actions = {
        "dashboard": dashboard,
        "dashboard, every draft changed": dashboard_after_edits,
        "import: preview and save": import_list,
    }
    results = {name: measure(action) for name, action in actions.items()}
    transaction.set_rollback(True)
    return results


def main():
    import django
    from django.db import transaction

    from ribweb.cli import prepare_database

    django.setup()
    prepare_database()
    small, large = map(transaction.atomic(measure_class), SIZES)
    print(f"{'':32}{'ms':>14}{'ratio':>7}{'peak MB':>14}{'ratio':>7}   (target: 10 or less)")
    for name, (seconds, peak) in small.items():
        more_seconds, higher_peak = large[name]
        print(
            f"{name:32}{1e3 * seconds:7.0f}{1e3 * more_seconds:7.0f}{more_seconds / seconds:7.1f}"
            f"{peak / 1e6:7.1f}{higher_peak / 1e6:7.1f}{higher_peak / peak:7.1f}"
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(RIBWEB_DATA_DIR=folder, DJANGO_SETTINGS_MODULE="ribweb.settings")
        os.environ.pop("DATABASE_URL", None)
        main()
