"""A student of a class, who acts only through the pages."""

import json
import re

from tests.rig.server import wait_until
from tests.rig.visitor import Visitor


def enrol(installation, count, language="uk"):
    seeded = json.loads(installation.python("-m", "tests.rig.seed", count).stdout)
    return [Student(installation.port, language=language, **each) for each in seeded]


class Student(Visitor):
    def __init__(self, port, cookies, language, steps, note, hand_in, work):
        super().__init__(port, cookies, language)
        self.steps, self.note_path = steps, note
        self.hand_in_path, self.work_path = hand_in, work

    def type_in(self, step, **values):
        """Saves as the page's script does; the answer is the step with its figures redrawn."""
        return self.post(step.path, step.form_with("writer") | values, live=True)

    def confirm(self, hand_in_page):
        return self.post(self.hand_in_path, hand_in_page.form_with("fingerprint"))

    def is_acknowledged(self, answer):
        return answer.location == self.work_path

    def versions(self):
        """The address of each version that the student's own page lists."""
        page = self.get(self.work_path)
        assert page.is_fine, page.status
        return sorted(set(re.findall(r"/classes/versions/\d+/", page.text)))

    def file(self, version, kind="note"):
        """None until it is rendered."""
        body = self.get(f"{version}files/{kind}/").body
        return body if body.startswith(b"%PDF") and body.rstrip().endswith(b"%%EOF") else None

    def wait_for_file(self, version, kind="note", seconds=300):
        return wait_until(lambda: self.file(version, kind), seconds, pause=1)
