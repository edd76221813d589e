import secrets
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

from tests.rig.server import Installation, is_alive, wait_until
from tests.rig.student import enrol


def test_a_student_goes_on_when_one_of_two_servers_stops(tmp_path, postgres):
    shared = {"RIBWEB_SECRET_KEY": secrets.token_hex(32), "RIBWEB_WEB_WORKERS": 1}
    database = postgres.new_database()
    first = Installation(tmp_path / "first", database, RIBWEB_TASK_WORKERS=0, **shared)
    second = Installation(tmp_path / "second", database, RIBWEB_TASK_WORKERS=1, **shared)
    with ExitStack() as running:
        # Started together, both find an empty database to migrate.
        with ThreadPoolExecutor() as pool:
            list(pool.map(running.enter_context, (first, second)))
        early, midway = enrol(first, 2)
        assert early.is_acknowledged(early.confirm(early.get(early.hand_in_path)))
        page = midway.type_in(midway.get(midway.steps[0]), girder_height_mm="700")

        processes = first.processes()
        assert first.stop() == 0
        assert not first.is_healthy()
        wait_until(lambda: not any(map(is_alive, processes)), seconds=30)

        early.port = midway.port = second.port
        assert midway.type_in(page, girder_width_mm="320").status == 200
        form = midway.get(midway.steps[0]).form_with("writer")
        assert (form["girder_height_mm"], form["girder_width_mm"]) == ("700", "320")
        assert midway.is_acknowledged(midway.confirm(midway.get(midway.hand_in_path)))
        assert len(midway.versions()) == 1
        # The first server had no task worker: the second has rendered what that one queued.
        assert early.wait_for_file(*early.versions())
    assert "Traceback" not in first.log + second.log
