"""Writes this version's backup and design file to tests/kept/, for every later version to open.

Run `python -m scripts.keep_samples` for a release. A released version's files never change.
"""

import os
import shutil
import tempfile
from pathlib import Path

import django

from ribweb import __version__
from tests.rig.seed import seed

KEPT = Path(__file__).resolve().parents[1] / "tests" / "kept" / __version__


def write_samples() -> None:
    """One made-up student whose work is handed in, rendered, commented on and graded."""
    from django.test import Client
    from django.urls import reverse

    from ribweb.accounts.models import User
    from ribweb.classroom import reviewing, submitting
    from ribweb.classroom.models import Student
    from ribweb.cli import prepare_database
    from ribweb.documents import store
    from ribweb.server.backup import back_up
    from ribweb.wizard.drafts import change_draft
    from ribweb.wizard.gate import visible_worksheet

    prepare_database()
    seed(1)
    student, teacher = Student.objects.get(), User.objects.get(is_teacher=True)
    change_draft(student.draft, {"gamma_n": "1,05", "concrete": "C25/30"})
    version = submitting.hand_in(student, visible_worksheet(student.draft), after=0)
    for document in (version.note, version.sheet):
        store.content_of(document)
    reviewing.add_comment(version, "rib.M_Ed", "Перевірте розрахунковий проліт.", teacher)
    reviewing.decide(version, teacher, grade=90)

    client = Client(SERVER_NAME="localhost")
    client.force_login(student.user)
    design = client.get(reverse("wizard:export", args=[student.draft.pk]))
    shutil.rmtree(KEPT, ignore_errors=True)
    KEPT.mkdir(parents=True)
    (KEPT / "design.json").write_bytes(design.content)
    back_up(KEPT / "backup.zip")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.environ |= {
            "DATABASE_URL": "",
            "DJANGO_SETTINGS_MODULE": "ribweb.settings",
            "RIBWEB_DATA_DIR": folder,
            "RIBWEB_URL": "",
        }
        django.setup()
        write_samples()
    print(f"Wrote {KEPT}")
