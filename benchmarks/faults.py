"""Breaks a real server in the middle of hand-ins, and checks that nothing acknowledged is lost.

Run `python -m benchmarks.faults [SCENARIO…]`, on Linux. See docs/performance.md.
"""

import argparse
import subprocess
import sys
import tempfile
import threading
import time
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

from tests.rig.postgres import Postgres
from tests.rig.server import Installation, wait_until
from tests.rig.student import Student, enrol
from tests.rig.visitor import NO_ANSWER, Answer

STUDENTS = 6
OUTAGE_SECONDS = 4
PLAIN_MESSAGE = "Your saved work is safe"


class Class:
    """Students who hand in one after another, and press the button again until it works."""

    def __init__(self, server: Installation) -> None:
        self.students = enrol(server, STUDENTS, "en")
        self.refusals: list[Answer] = []
        self._acknowledged = threading.Semaphore(0)

    def hand_in_during(self, fault: Callable[[], object]) -> None:
        """The fault strikes when two have their receipt and the others are under way."""
        pages = [student.get(student.hand_in_path) for student in self.students]
        with ThreadPoolExecutor(STUDENTS) as pool:
            jobs = [
                pool.submit(self._insist, student, page, number * 0.1)
                for number, (student, page) in enumerate(zip(self.students, pages, strict=True))
            ]
            for _ in range(2):
                assert self._acknowledged.acquire(timeout=60)
            fault()
            for job in jobs:
                job.result()

    def verify(self, *, allowed: set[int]) -> str:
        statuses = Counter(answer.status for answer in self.refusals)
        assert statuses.keys() <= allowed, statuses
        assert all(PLAIN_MESSAGE in each.text for each in self.refusals if each.status)
        for student in self.students:
            (version,) = student.versions()
            assert student.wait_for_file(version, "note")
            assert student.wait_for_file(version, "sheet")
        met = {status or "no answer": count for status, count in statuses.items()}
        return f"{STUDENTS} hand-ins, each there once with both PDFs; errors met: {met or 'none'}"

    def _insist(self, student: Student, page: Answer, delay: float) -> None:
        def is_handed_in() -> bool:
            answer = student.confirm(page)
            if not student.is_acknowledged(answer):
                self.refusals.append(answer)
            return student.is_acknowledged(answer)

        time.sleep(delay)
        wait_until(is_handed_in, pause=0.5)
        self._acknowledged.release()


def server_killed(folder: Path) -> str:
    with (
        Postgres(durable=True) as postgres,
        Installation(folder, postgres.new_database()) as server,
    ):
        group = Class(server)
        group.hand_in_during(lambda: (server.kill(), server.start()))
        return group.verify(allowed={NO_ANSWER})


def server_killed_on_sqlite(folder: Path) -> str:
    with Installation(folder) as server:
        group = Class(server)
        group.hand_in_during(lambda: (server.kill(), server.start()))
        return group.verify(allowed={NO_ANSWER})


def workers_killed(folder: Path) -> str:
    def kill_workers() -> None:
        web_workers[0].kill()
        # Only a render keeps a task worker this busy.
        busy = wait_until(lambda: [w for w in server.task_workers() if w.cpu_percent(0.5) > 10])
        busy[0].kill()

    with (
        Postgres(durable=True) as postgres,
        Installation(folder, postgres.new_database()) as server,
    ):
        group, web_workers = Class(server), server.web_workers()
        group.hand_in_during(kill_workers)
        return group.verify(allowed={NO_ANSWER})


def database_crashed(folder: Path) -> str:
    def crash() -> None:
        postgres.stop("immediate")
        assert not server.is_healthy()
        time.sleep(OUTAGE_SECONDS)
        postgres.start()

    with (
        Postgres(durable=True) as postgres,
        Installation(folder, postgres.new_database()) as server,
    ):
        group = Class(server)
        group.hand_in_during(crash)
        return group.verify(allowed={503})


def render_overran(folder: Path) -> str:
    """With a limit of one second, every note is stopped as one that hangs would be."""
    with Installation(folder, RIBWEB_RENDER_SECONDS=1) as server:
        group = Class(server)
        group.hand_in_during(lambda: None)
        student = group.students[0]
        (version,) = student.versions()
        wait_until(lambda: "Your work is saved" in student.get(f"{version}files/note/").text)
        assert student.get(student.steps[0]).status == 200
        server.stop()
        del server.environment["RIBWEB_RENDER_SECONDS"]
        server.start()
        return group.verify(allowed=set())


def disk_full(folder: Path) -> str:
    """SQLite and the log on a small file system in memory, seen by this process tree alone."""

    def fill_for_a_while() -> None:
        with suppress(OSError), (folder / "filler").open("wb", buffering=0) as filler:
            while True:
                filler.write(bytes(2**20))
        time.sleep(OUTAGE_SECONDS * 3)
        (folder / "filler").unlink()

    subprocess.run(["mount", "-t", "tmpfs", "-o", "size=64m", "tmpfs", folder], check=True)
    try:
        with Installation(folder) as server:
            group = Class(server)
            group.hand_in_during(fill_for_a_while)
            assert group.refusals, "no write failed"
            return group.verify(allowed={503})
    finally:
        subprocess.run(["umount", "--lazy", folder], check=True)


SCENARIOS = {
    each.__name__: each
    for each in (
        server_killed,
        server_killed_on_sqlite,
        workers_killed,
        database_crashed,
        render_overran,
        disk_full,
    )
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenarios", nargs="*", help=", ".join(SCENARIOS))
    parser.add_argument("--may-mount", action="store_true", help=argparse.SUPPRESS)
    options = parser.parse_args()
    for name in options.scenarios or SCENARIOS:
        if SCENARIOS[name] is disk_full and not options.may_mount:
            own_mounts = ["unshare", "--map-root-user", "--mount"]
            again = [sys.executable, "-m", "benchmarks.faults", name, "--may-mount"]
            subprocess.run([*own_mounts, *again], check=True)
            continue
        started = time.monotonic()
        with tempfile.TemporaryDirectory() as folder:
            outcome = SCENARIOS[name](Path(folder))
        print(f"{name} ({time.monotonic() - started:.0f} s): {outcome}", flush=True)


if __name__ == "__main__":
    main()
