"""How long a student waits for their first PDF, from the click to the file, on a new server.

Run `python -m benchmarks.first_pdf`. Each round starts `ribweb serve` afresh.
"""

import statistics
import sys
import tempfile
import time

from tests.rig.server import Installation, wait_until
from tests.rig.student import Student, enrol

TARGET_SECONDS = 4
ROUNDS = 5
TIME_TO_REACH_THE_RESULTS = 5


def wait_for_note(student: Student) -> float:
    (link,) = student.get(student.steps[-1]).html.xpath("//a[contains(@href, '/pdf/')]/@href")
    started = time.monotonic()
    (progress,) = student.get(link).html.xpath("//@data-progress")
    wait_until(lambda: '"ready"' in student.get(progress).text, pause=0.2)
    assert student.get(link).body.startswith(b"%PDF")
    return time.monotonic() - started


def main() -> int:
    seconds = []
    with tempfile.TemporaryDirectory() as folder:
        server = Installation(folder)
        for student in enrol(server, ROUNDS):
            with server:
                time.sleep(TIME_TO_REACH_THE_RESULTS)
                seconds.append(wait_for_note(student))
    median = statistics.median(seconds)
    print("Seconds:", ", ".join(f"{each:.1f}" for each in seconds))
    print(f"The median is {median:.1f} s; about {TARGET_SECONDS} or less is wanted")
    return int(round(median) > TARGET_SECONDS)


if __name__ == "__main__":
    sys.exit(main())
