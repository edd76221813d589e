"""The processor time of each kind of request that `deadline_night` makes, in one process.

Run `python -m benchmarks.pages [KIND…]`; a kind that is named is profiled too.
"""

import cProfile
import gc
import os
import pstats
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from urllib.parse import urlencode

import django
from django.test import Client

from benchmarks.deadline_night import EDITS
from ribweb.server.processes import GC_THRESHOLD
from tests.rig.seed import seed
from tests.rig.visitor import Answer

STUDENTS = 9


def requests_of(client: Client, student: dict) -> Iterator[tuple[str, Callable[[], object]]]:
    def posting(path: str, control: str, **values: str) -> Callable[[], object]:
        page = Answer(path, 200, {}, client.get(path, headers={"accept-encoding": ""}).content, 0)
        body = urlencode(page.form_with(control) | values)
        kind, headers = "application/x-www-form-urlencoded", {"hx-request": "true"}
        return partial(client.post, path, body, kind, headers=headers)

    client.cookies.load(student["cookies"])
    for number, (path, (key, values)) in enumerate(zip(student["steps"], EDITS, strict=False), 1):
        yield f"step{number}", partial(client.get, path)
        yield f"typing{number}", posting(path, "writer", **{key: values[-1]})
    yield "results", partial(client.get, student["steps"][-1])
    yield "note", partial(client.get, student["note"], headers={"hx-request": "true"})
    yield "confirmation", partial(client.get, student["hand_in"])
    yield "hand-in", posting(student["hand_in"], "fingerprint")
    yield "receipt", partial(client.get, student["work"])


def measure(profiled: list[str]) -> None:
    from ribweb.cli import prepare_database

    prepare_database()
    client = Client(SERVER_NAME="localhost", headers={"accept-encoding": "gzip"})
    first, *students = seed(STUDENTS)
    seconds = {}
    for kind, request in requests_of(client, first):
        request()
        seconds[kind] = 0.0
    gc.freeze()
    gc.set_threshold(GC_THRESHOLD)
    profile = cProfile.Profile()
    for student in students:
        for kind, request in requests_of(client, student):
            started = time.process_time()
            response = profile.runcall(request) if kind in profiled else request()
            seconds[kind] += time.process_time() - started
            assert response.status_code < 400
    for kind, total in seconds.items():
        print(f"{kind:<14}{total / len(students) * 1000:6.1f} ms")
    if profiled:
        pstats.Stats(profile).strip_dirs().sort_stats("cumulative").print_stats(90)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.environ |= {
            "DATABASE_URL": "",
            "DJANGO_SETTINGS_MODULE": "ribweb.settings",
            "RIBWEB_DATA_DIR": folder,
        }
        django.setup()
        measure(sys.argv[1:])
