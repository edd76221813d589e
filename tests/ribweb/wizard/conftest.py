import pytest

from ribweb.wizard import extensions
from tests.ribweb.wizard.tab import PASSWORD, Tab


@pytest.fixture
def tab(db):
    return Tab().open("/")


@pytest.fixture
def example(tab):
    """A guest's tab on the first step of the guide's example."""
    return tab.open_example()


@pytest.fixture
def user(django_user_model):
    return django_user_model.objects.create_user("taras", password=PASSWORD)


@pytest.fixture
def lay_down(monkeypatch):
    """Gives every draft these terms, as a class would."""

    def register(**terms):
        monkeypatch.setattr(extensions, "_terms", [lambda draft: extensions.Terms(**terms)])

    return register
