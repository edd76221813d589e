"""What a browser with an empty cache downloads for each wizard step, from the real server.

Run `python -m benchmarks.first_load` with the test dependencies and Chromium installed.
"""

import sys
import tempfile
from collections.abc import Iterator

from playwright.sync_api import Browser, Request, sync_playwright

from calc.assignments import all_assignments
from tests.conftest import launch_chromium
from tests.rig.server import Installation

TARGET_KB = 200


def first_loads(browser: Browser, address: str) -> Iterator[tuple[str, int, int]]:
    """Each step of each example: its name, its bytes on the wire, and Plotly's apart."""
    context = browser.new_context(base_url=address, locale="uk-UA")
    page = context.new_page()
    network = context.new_cdp_session(page)
    network.send("Network.enable")
    network.send("Network.setCacheDisabled", {"cacheDisabled": True})
    finished: list[Request] = []
    page.on("requestfinished", lambda request: finished.append(request))
    for assignment in all_assignments():
        page.goto(f"/start/{assignment.slug}/")
        page.click("button[formaction$='/example/']")
        page.wait_for_url("**/steps/**")
        for step in assignment.pages:
            finished.clear()
            page.goto(f"{page.url}../{step.key}/", wait_until="networkidle")
            plotly = sum(size_of(each) for each in finished if "plotly" in each.url)
            yield f"{assignment.slug}/{step.key}", sum(map(size_of, finished)) - plotly, plotly


def size_of(request: Request) -> int:
    sizes = request.sizes()
    return sizes["responseHeadersSize"] + sizes["responseBodySize"]


def main() -> int:
    with (
        tempfile.TemporaryDirectory() as folder,
        Installation(folder, RIBWEB_TASK_WORKERS=0) as server,
        sync_playwright() as playwright,
    ):
        loads = list(first_loads(launch_chromium(playwright), f"http://127.0.0.1:{server.port}"))
    for name, size, plotly in loads:
        chart = f", and {plotly / 1000:.0f} KB of Plotly for a chart near the screen" * bool(plotly)
        print(f"{name:28}{size / 1000:4.0f} KB{chart}")
    largest = max(size for _name, size, _plotly in loads) / 1000
    print(f"The largest is {largest:.0f} KB; the target is under {TARGET_KB}")
    return 0 if largest < TARGET_KB else 1


if __name__ == "__main__":
    sys.exit(main())
