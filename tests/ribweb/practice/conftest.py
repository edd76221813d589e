import pytest

from tests.ribweb.classroom.conftest import course, desk, english, phone, student, teacher
from tests.ribweb.practice.pupil import Pupil

__all__ = ["course", "desk", "english", "phone", "student", "teacher"]


@pytest.fixture
def pupil(phone, student):
    return Pupil(phone, student.draft)
