"""The real `ribweb` command, on a data folder and a database of its own."""

import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from http.client import HTTPConnection, HTTPException
from pathlib import Path

import psutil

from tests.rig.postgres import free_port

CHECKOUT = Path(__file__).parents[2]


def wait_until(condition, seconds=120, pause=0.2):
    """Returns the condition's first true value."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"{condition} did not hold within {seconds} s")
        time.sleep(pause)
    return value


class Installation:
    """`settings` are environment variables. As a context manager, it serves."""

    def __init__(self, folder, database_url="", *, package=CHECKOUT, **settings):
        self.folder = Path(folder)
        self.folder.mkdir(parents=True, exist_ok=True)
        self.port = free_port()
        self.environment = {
            name: value for name, value in os.environ.items() if not name.startswith("RIBWEB_")
        } | {
            "DATABASE_URL": database_url,
            "DJANGO_SETTINGS_MODULE": "ribweb.settings",
            "LC_ALL": "C.UTF-8",
            "PYTHONPATH": str(package),
            "RIBWEB_DATA_DIR": str(self.folder / "data"),
            **{name: str(value) for name, value in settings.items()},
        }
        self._process = None

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_error):
        self.stop()

    @property
    def log(self):
        return (self.folder / "log").read_text()

    def python(self, *arguments, check=True):
        done = subprocess.run(
            [sys.executable, *map(str, arguments)],
            env=self.environment,
            cwd=self.folder,
            capture_output=True,
            text=True,
            timeout=900,
        )
        if check and done.returncode:
            raise RuntimeError(done.stdout[-2000:] + done.stderr[-4000:])
        return done

    def run(self, *arguments, check=True):
        return self.python("-m", "ribweb", *arguments, "--lang", "en", check=check)

    def start(self):
        with (self.folder / "log").open("a") as log:
            self._process = subprocess.Popen(
                [sys.executable, "-m", "ribweb", "serve", "--port", str(self.port), "--lang", "en"],
                env=self.environment,
                cwd=self.folder,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                start_new_session=True,
            )
        try:
            wait_until(lambda: self._process.poll() is not None or self.is_healthy())
            if self._process.poll() is not None:
                raise RuntimeError(self.log)
        except BaseException:
            self.kill()
            raise

    def stop(self):
        """As systemd does. Returns the exit status."""
        self._process.terminate()
        try:
            return self._process.wait(60)
        finally:
            self.kill()

    def kill(self):
        """As a power cut does: every process at once."""
        with suppress(ProcessLookupError):
            os.killpg(self._process.pid, signal.SIGKILL)
        self._process.wait()

    def is_healthy(self):
        connection = HTTPConnection("127.0.0.1", self.port, timeout=30)
        try:
            connection.request("GET", "/healthz")
            return connection.getresponse().status == 200
        except (OSError, HTTPException):
            return False
        finally:
            connection.close()

    def processes(self):
        """The supervisor first."""
        return family(self._process.pid)

    def task_workers(self):
        supervisor = self.processes()[0]
        return [each for each in supervisor.children() if each.nice() > supervisor.nice()]

    def web_workers(self):
        return [each for each in self.processes()[0].children() if self._listens(each)]

    def _listens(self, process):
        with suppress(psutil.Error):
            return any(each.laddr.port == self.port for each in process.net_connections("tcp"))
        return False


def family(pid):
    parent = psutil.Process(pid)
    return [parent, *parent.children(recursive=True)]


def is_alive(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False
