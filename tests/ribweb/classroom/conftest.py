import pytest

from tests.ribweb.classroom.people import IVAN, client_of, english, enrol, new_course, new_user

__all__ = ["english"]


@pytest.fixture
def teacher(db, english):
    return new_user("teacher", full_name="Вигаданий Викладач", is_teacher=True)


@pytest.fixture
def desk(teacher):
    """The teacher's browser."""
    return client_of(teacher)


@pytest.fixture
def course(teacher):
    return new_course(teacher)


@pytest.fixture
def student(course):
    return enrol(course, IVAN)


@pytest.fixture
def phone(student):
    """The student's browser."""
    return client_of(student.user)
