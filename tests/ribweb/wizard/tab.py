"""A browser tab without JavaScript: it sends a step's form just as the page has it."""

from django.test import Client
from lxml import html

from ribweb.wizard.models import Draft
from ribweb.wizard.steps import page_of

STUDENT = "Шевченко Тарас Григорович"
PASSWORD = "a long enough phrase"


class Tab:
    def __init__(self, client=None):
        self.client = client or Client(enforce_csrf_checks=True, headers={"Accept-Language": "en"})

    def open(self, url):
        return self._show(self.client.get(url, follow=True))

    def post(self, url, data=None):
        token = self.client.cookies["csrftoken"].value
        data = {"csrfmiddlewaretoken": token, **(data or {})}
        return self._show(self.client.post(url, data, follow=True))

    def open_example(self, slug="ribbed-slab"):
        return self.open("/").post(f"/start/{slug}/example/")

    def open_step_of(self, key):
        return self.open(self.draft.step_url(page_of(self.draft.assignment, key).key))

    def open_results(self):
        return self.open(self.draft.results_url)

    def send(self, typed=None, **button):
        """Types into boxes that the page has, and presses a button."""
        data = {}
        for control in self.page.xpath("//form[@id='wizard-form']//*|//*[@form='wizard-form']"):
            if control.tag in ("input", "select") and "disabled" not in control.attrib:
                data.setdefault(control.name, []).append(control.value or "")
        assert set(typed or {}) <= set(data)
        return self._show(self.client.post(self.url, data | (typed or {}) | button, follow=True))

    def set(self, **typed):
        for key, text in typed.items():
            self.open_step_of(key).send({key: text})
        return self

    def sign_in(self, user):
        back = self.page.xpath("//main//input[@name='next']/@value")
        data = {"username": user.username, "password": PASSWORD, "next": back}
        return self.post("/accounts/sign-in/", data)

    @property
    def draft(self):
        return Draft.objects.get(pk=self.draft_id)

    def value(self, name):
        return self.page.get_element_by_id(f"field-{name}").value

    def text(self, element_id="main"):
        return " ".join(self.page.get_element_by_id(element_id).text_content().split())

    def has(self, element_id):
        return self.page.get_element_by_id(element_id, None) is not None

    def _show(self, response):
        self.status, self.url = response.status_code, response.request["PATH_INFO"]
        self.markup = response.content.decode()
        self.page = html.fromstring(self.markup)
        if drafts := self.page.xpath("//@data-draft"):
            self.draft_id = drafts[0]
        return self
