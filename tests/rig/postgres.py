"""A throwaway PostgreSQL server on loopback.

`python -m tests.rig.postgres COMMAND…` runs a command with DATABASE_URL set to one.
"""

import itertools
import os
import secrets
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
from pathlib import Path

import psycopg

NOT_DURABLE = {"fsync": "off", "synchronous_commit": "off", "full_page_writes": "off"}


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def programs_folder():
    if found := shutil.which("initdb"):
        return Path(found).resolve().parent
    debian = Path("/usr/lib/postgresql").glob("*/bin/initdb")
    return max(debian, key=lambda path: float(path.parts[-3])).parent


class Postgres:
    """A context manager. With `durable`, it has PostgreSQL's own settings, fsync included."""

    def __init__(self, *, durable=False, parent=None):
        self.folder = Path(tempfile.mkdtemp(prefix="ribweb-postgres-", dir=parent))
        self.port = free_port()
        self._password = secrets.token_hex(16)
        self._numbers = itertools.count(1)
        self._settings = {
            "port": self.port,
            "listen_addresses": "127.0.0.1",
            "unix_socket_directories": "''",
        } | ({} if durable else NOT_DURABLE)

    def __enter__(self):
        password_file = self.folder / "password"
        password_file.write_text(self._password)
        if os.geteuid() == 0:
            shutil.chown(self.folder, "nobody")
            shutil.chown(password_file, "nobody")
        try:
            self._run(
                "initdb",
                *("--username=ribweb", f"--pwfile={password_file}", "--auth=scram-sha-256"),
                *("--encoding=UTF8", f"--locale={_utf8_locale()}", "--no-sync"),
            )
            self.start()
        except BaseException:
            shutil.rmtree(self.folder)
            raise
        return self

    def __exit__(self, *_error):
        if self._pid_file.exists():
            self.stop("immediate")
        shutil.rmtree(self.folder)

    @property
    def pid(self):
        return int(self._pid_file.read_text().split()[0])

    def start(self):
        options = " ".join(f"-c {name}={value}" for name, value in self._settings.items())
        self._run("pg_ctl", "start", "--wait", "--log", self.folder / "log", "-o", options)

    def stop(self, mode="fast"):
        """The mode `immediate` is a crash: the next start recovers from the write-ahead log."""
        self._run("pg_ctl", "stop", "--wait", "--mode", mode)

    def new_database(self):
        """The URL of an empty database."""
        name = f"ribweb_{next(self._numbers)}"
        with psycopg.connect(self._url("postgres"), autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name}")
        return self._url(name)

    @property
    def _pid_file(self):
        return self.folder / "data" / "postmaster.pid"

    def _url(self, name):
        return f"postgres://ribweb:{self._password}@127.0.0.1:{self.port}/{name}"

    def _run(self, program, *arguments):
        done = subprocess.run(
            [programs_folder() / program, "--pgdata", self.folder / "data", *arguments],
            # PostgreSQL refuses to run as root.
            user="nobody" if os.geteuid() == 0 else None,
            cwd=self.folder,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
        )
        if done.returncode:
            log = self.folder / "log"
            raise RuntimeError(done.stderr + (log.read_text()[-2000:] if log.exists() else ""))


def _utf8_locale():
    return "en_US.UTF-8" if sys.platform == "darwin" else "C.UTF-8"


def main(command):
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with Postgres() as server:
        return subprocess.call(command, env=os.environ | {"DATABASE_URL": server.new_database()})


if __name__ == "__main__":
    raise SystemExit(main(sys.argv[1:]))
