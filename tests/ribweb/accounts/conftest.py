from tests.ribweb.classroom.people import english

__all__ = ["english"]
