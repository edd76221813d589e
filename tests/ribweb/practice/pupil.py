"""A student at the self-check's pages."""

from django.urls import reverse

from ribweb.practice.models import Practice
from ribweb.wizard.evaluation import worksheet_of


def url(name, *args):
    return reverse(f"practice:{name}", args=[getattr(each, "pk", each) for each in args])


class Pupil:
    def __init__(self, client, draft):
        self.client, self.draft = client, draft
        values = worksheet_of(draft).values
        self.true = {key: values[key].value for key in draft.assignment.key_steps if key in values}

    def open(self, key):
        return self.client.get(url("step", self.draft, key))

    def answer(self, key, typed=None):
        typed = self.true[key] if typed is None else typed
        return self.client.post(url("step", self.draft, key), {"answer": typed})

    def hint(self, key, *degrees):
        pages = [self.client.post(url("step", self.draft, key), {"hint": each}) for each in degrees]
        return pages[-1]

    def answer_all(self, but=()):
        for key in self.true:
            if key not in but:
                assert self.answer(key).status_code == 302, key

    @property
    def progress(self):
        return Practice.objects.get(draft=self.draft).progress

    def verdict(self, key):
        return self.progress.of(key).mark.verdict
