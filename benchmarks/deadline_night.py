"""A faculty in the wizard at once, all handing in, on PostgreSQL with its default settings.

Run `python -m benchmarks.deadline_night`; it takes about six minutes. See docs/performance.md.
"""

import argparse
import itertools
import math
import random
import re
import sys
import tempfile
import threading
import time
from collections import Counter, defaultdict
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import psutil

from tests.rig.postgres import Postgres
from tests.rig.server import Installation, family
from tests.rig.student import Student, enrol
from tests.rig.visitor import Answer

PAUSE_SECONDS = 5
TARGET_SECONDS = 0.3
TARGET_BYTES = 1.5e9
EDITS_ON_A_STEP = 3
SHARE_WHO_READ_THE_NOTE = 0.5
# What a student types on each step but the last, and the values to pick from.
EDITS = (
    ("girder_height_mm", [str(height) for height in range(600, 910, 10)]),
    ("slab_height_mm", [str(height) for height in range(350, 510, 10)]),
    ("concrete", ["C16/20", "C20/25", "C25/30", "C30/35"]),
)
REVISIONS = re.compile(r'name="(revision|checked)" value="(\d*)"')

Requests = Iterator[tuple[str, Answer]]


def browse(student: Student, chance: random.Random) -> Requests:
    """Round and round the wizard. Yields after each request, with its kind."""
    first = chance.randrange(len(student.steps))
    for turn in itertools.count(first):
        number = turn % len(student.steps)
        page = student.get(student.steps[number])
        if number == len(EDITS):
            yield "results", page
            if chance.random() < SHARE_WHO_READ_THE_NOTE:
                yield "note", student.get(student.note_path, live=True)
            continue
        yield "step", page
        if page.is_fine:
            yield from fill_in(student, page, number, chance)


def fill_in(student: Student, step: Answer, number: int, chance: random.Random) -> Requests:
    """Sends the whole form each time, but parses it once: the students share the server's cores."""
    form, (key, values) = step.form_with("writer"), EDITS[number]
    assert key in form, f"{step.path} has no {key}"
    for _ in range(EDITS_ON_A_STEP):
        form[key] = chance.choice(values)
        yield "typing", (answer := student.post(step.path, form, live=True))
        if not answer.is_fine:
            return
        form |= {f"was.{key}": form[key], **dict(REVISIONS.findall(answer.text))}
    following = student.steps[number + 1].split("/")[-2]
    yield "next", student.post(step.path, form | {"next": following}, live=True)


def hand_in(student: Student) -> Requests:
    yield "results", student.get(student.steps[-1])
    yield "confirmation", (page := student.get(student.hand_in_path))
    if page.status == 200:
        yield "hand-in", student.confirm(page)
        yield "receipt", student.get(student.work_path)


def under_way(student: Student, chance: random.Random, turns: int) -> Requests:
    """The requests of a student who is already some way into a step.

    If all began by opening one, the whole faculty would go through the wizard in step.
    """
    browsing = browse(student, chance)
    for _ in range(chance.randrange(EDITS_ON_A_STEP + 2)):
        next(browsing)
    before = itertools.islice(browsing, chance.randrange(turns - 3))
    return itertools.chain(before, hand_in(student), browse(student, chance))


def evening(requests: Requests, start: float, turns: int) -> list[tuple[str, int, float]]:
    record = []
    for turn in range(turns):
        due = start + turn * PAUSE_SECONDS
        time.sleep(max(0, due - time.monotonic()))
        # A request that a slow answer held back counts its delay, or overload would hide itself.
        delay = max(0, time.monotonic() - due)
        kind, answer = next(requests)
        record.append((kind, answer.status, answer.seconds + delay))
    return record


def watch_memory(pids: list[int], samples: list[int], stopping: threading.Event) -> None:
    """Proportional set size, which counts a page that processes share once."""
    while not stopping.wait(10):
        total = 0
        for process in itertools.chain.from_iterable(map(family, pids)):
            with suppress(psutil.Error):
                total += process.memory_full_info().pss
        samples.append(total)


def processor_seconds(server: Installation, postgres: Postgres) -> Counter[str]:
    groups = {
        "pages": server.web_workers(),
        "documents": server.task_workers(),
        "PostgreSQL": family(postgres.pid),
        "the students": [psutil.Process()],
    }
    seconds: Counter[str] = Counter()
    for name, processes in groups.items():
        for process in processes:
            with suppress(psutil.Error):
                seconds[name] += sum(process.cpu_times()[:2])
    return seconds


def percentile(seconds: list[float], share: float) -> float:
    return sorted(seconds)[math.ceil(share * len(seconds)) - 1]


def report_times(record: list[tuple[str, int, float]]) -> float:
    by_kind = defaultdict(list, all=[seconds for _kind, _status, seconds in record])
    for kind, _status, seconds in record:
        by_kind[kind].append(seconds)
    print(f"{'request':<14}{'count':>7}{'median':>9}{'95%':>9}{'slowest':>9}  (ms)")
    for kind, seconds in sorted(by_kind.items()):
        figures = "".join(f"{percentile(seconds, share) * 1000:9.0f}" for share in (0.5, 0.95, 1))
        print(f"{kind:<14}{len(seconds):7}{figures}")
    return percentile(by_kind["all"], 0.95)


def run(count: int, seconds: int, waits_for_files: bool, folder: str, postgres: Postgres) -> bool:
    server = Installation(folder, postgres.new_database())
    students = enrol(server, count)
    memory: list[int] = []
    stopping = threading.Event()
    with server, ThreadPoolExecutor(count + 1) as pool:
        pids = [server.processes()[0].pid, postgres.pid]
        pool.submit(watch_memory, pids, memory, stopping)
        try:
            turns, chances = seconds // PAUSE_SECONDS, [random.Random(n) for n in range(count)]
            plans = [under_way(*each, turns) for each in zip(students, chances, strict=True)]
            used_before, start = processor_seconds(server, postgres), time.monotonic()
            evenings = [
                pool.submit(evening, plan, start + chance.uniform(0, PAUSE_SECONDS), turns)
                for plan, chance in zip(plans, chances, strict=True)
            ]
            record = [request for each in evenings for request in each.result()]
            used = processor_seconds(server, postgres) - used_before
            cores = (f"{name} {each / seconds:.2f}" for name, each in used.items())
            print("Cores used:", ", ".join(cores))
            versions = [student.versions() for student in students]
            handed_in = [(s, v[0]) for s, v in zip(students, versions, strict=True) if len(v) == 1]
            ready = sum(student.file(version) is not None for student, version in handed_in)
            if waits_for_files:
                for (student, version), kind in itertools.product(handed_in, ("note", "sheet")):
                    student.wait_for_file(version, kind, seconds=3600)
                print(f"Every note and sheet was ready after {time.monotonic() - start:.0f} s.")
        finally:
            stopping.set()

    slow = report_times(record)
    errors = Counter(status for _kind, status, _seconds in record if not 200 <= status < 400)
    verdicts = {
        f"Errors: {dict(errors) or 'none'}": not errors,
        f"Handed in once: {len(handed_in)} of {count}": len(handed_in) == count,
        f"95% of requests within {slow * 1000:.0f} ms (target 300)": slow <= TARGET_SECONDS,
        f"Most memory: {max(memory) / 1e6:.0f} MB (target 1500)": max(memory) < TARGET_BYTES,
    }
    print(f"Notes rendered when the load ended: {ready} of {count}")
    for line, is_met in verdicts.items():
        print("met " if is_met else "MISS", line)
    if errors:
        print(server.log[-3000:])
    return all(verdicts.values())


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=300)
    parser.add_argument("--seconds", type=int, default=300, help="20 or more")
    parser.add_argument("--files", action="store_true", help="then wait for every PDF")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder, Postgres(durable=True) as postgres:
        return int(not run(options.students, options.seconds, options.files, folder, postgres))


if __name__ == "__main__":
    sys.exit(main())
