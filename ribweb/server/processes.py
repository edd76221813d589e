"""The processes of `ribweb serve`: one that watches, some for pages and some for tasks."""

import gc
import logging
import multiprocessing
import os
import socket
import threading
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from multiprocessing.process import BaseProcess

import django
from django.conf import settings
from django.core.handlers.wsgi import WSGIHandler
from django.core.management import call_command
from django.db import Error, connection
from django.urls import get_resolver
from granian import Granian
from granian.constants import Interfaces
from granian.log import LogLevels

from ribweb.stack import with_room

THREADS_PER_WEB_WORKER = 2
GC_THRESHOLD = 50_000
TASK_POLL_SECONDS = 0.25
STOP_SECONDS = 10
# A task worker starts afresh after so many, which returns what rendering has taken of memory.
TASKS_PER_WORKER = 200

logger = logging.getLogger(__name__)


def serve(host: str, port: int, chores: Callable[[], None], started: Callable[[], None]) -> None:
    """Runs until SIGINT or SIGTERM, and calls `chores` every second meanwhile."""
    # A forked child would share this process's database connection.
    multiprocessing.set_start_method("spawn", force=True)
    server = Granian(
        f"{__name__}:web_worker",
        factory=True,
        interface=Interfaces.WSGI,
        address=host,
        port=port,
        workers=settings.WEB_WORKERS,
        blocking_threads=THREADS_PER_WEB_WORKER,
        # An idle thread is kept, and its database connection with it.
        blocking_threads_idle_timeout=600,
        websockets=False,
        respawn_failed_workers=True,
        workers_kill_timeout=STOP_SECONDS,
        log_level=LogLevels.error,
    )
    stopping = threading.Event()
    keepers = [threading.Thread(target=_repeat, args=(chores, stopping))] + [
        threading.Thread(target=_keep_task_worker, args=(stopping,))
        for _ in range(settings.TASK_WORKERS)
    ]
    threading.Thread(target=_when_listening, args=(host, port, started), daemon=True).start()
    server.on_shutdown(stopping.set)
    for keeper in keepers:
        keeper.start()
    try:
        server.serve()
    finally:
        stopping.set()
        for keeper in keepers:
            keeper.join()


def web_worker() -> Callable[..., Iterable[bytes]]:
    _end_with_parent()
    django.setup(set_prefix=False)
    # Importing every view now spares the first visitor the wait.
    get_resolver().check()
    gc.freeze()
    # A design makes many thousands of small objects, which go by themselves when it is dropped.
    gc.set_threshold(GC_THRESHOLD)
    handler = WSGIHandler()
    return lambda environ, start_response: with_room(handler, environ, start_response)


def task_worker() -> None:
    _end_with_parent()
    _give_way()
    django.setup()
    _warm_up_printer()
    try:
        call_command(
            "db_worker",
            queue_name="*",
            interval=TASK_POLL_SECONDS,
            max_tasks=TASKS_PER_WORKER,
            reload=False,
            startup_delay=False,
            verbosity=0,
        )
    except Error as error:
        logger.error("A task worker lost the database and will start again: %s", error)


def _give_way() -> None:
    """Documents get the time that pages leave. Merely nice, they took a fifth of a busy server."""
    if hasattr(os, "nice"):
        os.nice(10)
    if hasattr(os, "SCHED_IDLE"):
        with suppress(OSError):
            os.sched_setscheduler(0, os.SCHED_IDLE, os.sched_param(0))


def _warm_up_printer() -> None:
    from ribweb.documents import kinds, pdf

    # Whoever asks for a PDF is told what is missing.
    with suppress(kinds.RenderError):
        pdf.warm_up()
    gc.collect()
    gc.freeze()


def _keep_task_worker(stopping: threading.Event) -> None:
    while not stopping.is_set():
        worker = multiprocessing.Process(target=task_worker, name="ribweb-tasks")
        worker.start()
        while not stopping.wait(1) and worker.is_alive():
            pass
        if worker.exitcode and not stopping.is_set():
            logger.error("A task worker ended with status %s; starting another.", worker.exitcode)
        _stop(worker)


def _stop(worker: BaseProcess) -> None:
    """Lets it finish its task. One that is cut short is queued again at the next start."""
    worker.terminate()
    worker.join(STOP_SECONDS)
    worker.kill()
    worker.join()


def _repeat(chores: Callable[[], None], stopping: threading.Event) -> None:
    while not stopping.wait(1):
        chores()
        connection.close()


def _when_listening(host: str, port: int, started: Callable[[], None]) -> None:
    reachable = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    while True:
        try:
            socket.create_connection((reachable, port), timeout=1).close()
        except OSError:
            time.sleep(0.1)
        else:
            return started()


def _end_with_parent() -> None:
    """A server that is killed outright must leave no worker behind to hold its port."""
    parent = multiprocessing.parent_process()

    def watch(parent: BaseProcess) -> None:
        parent.join()
        os._exit(1)

    if parent:
        threading.Thread(target=watch, args=(parent,), daemon=True).start()
