from django.apps import AppConfig
from django.contrib.auth.signals import user_logged_in


class WizardConfig(AppConfig):
    name = "ribweb.wizard"

    def ready(self) -> None:
        from ribweb.wizard.owners import claim_guest_drafts

        user_logged_in.connect(claim_guest_drafts)
