from importlib import import_module

from django.apps import AppConfig
from django.conf import settings
from django.db.models.signals import pre_delete


class ClassroomConfig(AppConfig):
    name = "ribweb.classroom"

    def ready(self) -> None:
        from ribweb.classroom.membership import release_places

        import_module("ribweb.classroom.in_wizard")
        pre_delete.connect(release_places, sender=settings.AUTH_USER_MODEL)
