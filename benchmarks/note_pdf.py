"""The time of the slab's note as PDF, and ribweb's share of it beside WeasyPrint's own.

Run `python -m benchmarks.note_pdf`. Times are of the processor, in one process.
"""

import io
import os
import statistics
import sys
import time
from collections.abc import Callable
from typing import TypeVar

import django
from pypdf import PdfReader

T = TypeVar("T")
TARGET_SHARE = 0.10
ROUNDS = 4


def timed(run: Callable[[], T]) -> tuple[T, float]:
    start = time.process_time()
    return run(), time.process_time() - start


def one_note() -> tuple[float, float, bytes]:
    """As a download goes: design, draw and store; then read back, typeset and print."""
    from calc.assignments import get_assignment
    from calc.worksheet.storage import pack, unpack
    from ribweb.documents import pdf
    from ribweb.documents.kinds import KINDS
    from ribweb.norms.fixtures import fixture_norms

    def compose() -> str:
        slab = get_assignment()
        stored = pack(KINDS["pdf"].content_of(slab.run(slab.example, fixture_norms())))
        return pdf.note_html(unpack(stored), "uk")

    html, ours = timed(compose)
    content, theirs = timed(lambda: pdf.print_note(html))
    return ours, theirs, content


def main() -> int:
    os.environ["DJANGO_SETTINGS_MODULE"] = "ribweb.settings"
    django.setup()
    (*_, content), first = timed(one_note)
    rounds = [one_note()[:2] for _ in range(ROUNDS)]
    ours, theirs = (statistics.median(column) for column in zip(*rounds, strict=True))
    share = ours / (ours + theirs)
    print(f"{len(PdfReader(io.BytesIO(content)).pages)} pages, {len(content) // 1024} KB")
    print(f"The first, with imports and fonts, as on the command line: {first:.1f} s")
    print(f"Later ones: ribweb {ours:.2f} s, WeasyPrint {theirs:.2f} s")
    print(f"ribweb's share is {share:.1%}; the target is {TARGET_SHARE:.0%} or less")
    return 0 if share <= TARGET_SHARE else 1


if __name__ == "__main__":
    sys.exit(main())
