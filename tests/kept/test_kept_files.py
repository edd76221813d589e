"""Each folder here was written by a version of ribweb, and must open in every later one.

`python -m scripts.keep_samples` writes the present version's.
"""

import io
from pathlib import Path

import pytest
from pypdf import PdfReader

from calc.assignments import get_assignment
from ribweb.classroom.models import Submission
from ribweb.documents.design_file import read_design
from ribweb.server.backup import checked_copy, replace_with
from ribweb.wizard.gate import visible_worksheet

VERSIONS = sorted(path.parent for path in Path(__file__).parent.glob("*/backup.zip"))
pytestmark = pytest.mark.parametrize("kept", VERSIONS, ids=lambda path: path.name)


@pytest.mark.django_db(transaction=True)
def test_the_backup_opens_with_its_work_comment_grade_and_pdfs(kept, client):
    with checked_copy(kept / "backup.zip") as (_manifest, copy):
        replace_with(copy)
    version = Submission.objects.get()
    student, page = version.student, version.get_absolute_url()
    assert student.grade == 90
    assert visible_worksheet(student.draft).inputs["gamma_n"].value == 1.05

    client.force_login(student.course.teachers.get())
    assert "Перевірте розрахунковий проліт." in client.get(page).text
    for kind in ("note", "sheet"):
        pdf = PdfReader(io.BytesIO(client.get(f"{page}files/{kind}/").content))
        assert student.surname in pdf.pages[0].extract_text()


def test_the_design_file_gives_its_design(kept, norms):
    design = read_design((kept / "design.json").read_bytes())
    inputs = get_assignment(design["assignment"]).run(design, norms).inputs
    assert (inputs["gamma_n"].value, inputs["concrete"].value) == (1.05, "C25/30")
