"""The built wheel, away from the checkout, on SQLite with no settings."""

import json
import subprocess
import sys

import pytest

from tests.rig.server import CHECKOUT, Installation, is_alive, wait_until
from tests.rig.visitor import Visitor


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    # The wheel is made from the source archive, so a file that either leaves out is missed.
    python = [sys.executable, "-m"]
    subprocess.run([*python, "build", "--no-isolation", "-o", folder, CHECKOUT], check=True)
    (wheel,) = folder.glob("*.whl")
    options = ["--quiet", "--no-index", "--no-deps", "--no-compile", "--target", folder / "site"]
    subprocess.run([*python, "pip", "install", *options, wheel], check=True)
    return folder / "site"


@pytest.fixture
def installation(installed, tmp_path):
    return Installation(tmp_path, package=installed, RIBWEB_WEB_WORKERS=1, RIBWEB_TASK_WORKERS=1)


def test_the_command_designs_from_the_wheels_own_files(installed, installation):
    where = "import calc, ribweb.paths; print(calc.__file__, ribweb.paths.RESOURCES, sep='\\n')"
    places = installation.python("-c", where).stdout.splitlines()
    assert [place.startswith(str(installed)) for place in places] == [True, True]
    name = "Коваль Іван Петрович"
    done = installation.python(installed / "bin" / "ribweb", "design", "--name", name, "--json")
    assert json.loads(done.stdout)["ok"] is True
    assert not list(installation.folder.rglob("*.sqlite3"))


def test_the_server_takes_a_guest_from_the_first_page_to_a_pdf(installation):
    with installation as server:
        guest = Visitor(server.port)
        home = guest.get("/")
        assert "Таблиці" in home.text
        for path in home.html.xpath("//link/@href | //script/@src"):
            assert "immutable" in guest.get(path).headers["cache-control"]

        form = home.form_with("student") | {"student": "Коваль Іван Петрович"}
        draft = guest.follow(guest.post("/start/ribbed-slab/", form)).path.split("steps/")[0]
        wait_until(lambda: guest.get(f"{draft}download/pdf/").body.startswith(b"%PDF"), pause=1)

        taken = server.run("serve", "--port", server.port, check=False)
        assert (taken.returncode, "Choose another with --port" in taken.stderr) == (2, True)

        supervisor, *workers = server.processes()
        supervisor.kill()
        wait_until(lambda: not any(map(is_alive, workers)), seconds=30)
    assert "/accounts/invitation/" in server.log
