from importlib import import_module

from django.apps import AppConfig


class PracticeConfig(AppConfig):
    name = "ribweb.practice"

    def ready(self) -> None:
        import_module("ribweb.practice.elsewhere")
