"""A browser with no scripts and no cost to speak of: cookies, forms and gzip, on loopback."""

import gzip
import time
from dataclasses import dataclass
from functools import cached_property
from http.client import HTTPConnection, HTTPException
from http.cookies import SimpleCookie
from urllib.parse import urlencode

import lxml.html

NO_ANSWER = 0


@dataclass
class Answer:
    path: str
    status: int
    headers: dict
    packed: bytes
    seconds: float

    @cached_property
    def body(self):
        is_packed = self.headers.get("content-encoding") == "gzip"
        return gzip.decompress(self.packed) if is_packed else self.packed

    @cached_property
    def text(self):
        return self.body.decode()

    @cached_property
    def html(self):
        return lxml.html.document_fromstring(self.text)

    @property
    def location(self):
        return self.headers.get("location") or self.headers.get("hx-redirect")

    @property
    def is_fine(self):
        return 200 <= self.status < 400

    def form_with(self, name):
        """What the form that has this control would send, with the controls that name it."""
        (form, *_others) = self.html.xpath("//form[.//*[@name=$name]]", name=name)
        outside = self.html.xpath("//*[@form=$form]", form=form.get("id", ""))
        return {
            control.name: control.value or ""
            for control in (*form.iter("input", "select", "textarea"), *outside)
            if control.tag != "button"
            and control.name
            and control.get("disabled") is None
            and (not getattr(control, "checkable", False) or control.checked)
        }


class Visitor:
    """Set `port` to move to another server, as a proxy would."""

    def __init__(self, port, cookies=(), language="uk"):
        self.port = port
        self.cookies = dict(cookies)
        self.language = language

    def get(self, path, *, live=False):
        """A `live` request is one that a page's script makes."""
        return self._ask("GET", path, None, live)

    def post(self, path, fields, *, live=False):
        return self._ask("POST", path, urlencode(fields), live)

    def follow(self, answer):
        while answer.location:
            answer = self.get(answer.location)
        return answer

    def open(self, path):
        return self.follow(self.get(path))

    def _ask(self, method, path, body, live):
        headers = {
            "Content-Type": "application/x-www-form-urlencoded",
            "HX-Request": "true" if live else "false",
            "Accept-Encoding": "gzip",
            "Accept-Language": self.language,
            "Cookie": "; ".join(f"{name}={value}" for name, value in self.cookies.items()),
        }
        connection = HTTPConnection("127.0.0.1", self.port, timeout=60)
        started = time.perf_counter()
        try:
            connection.request(method, path, body, headers)
            response = connection.getresponse()
            packed = response.read()
        except (OSError, HTTPException):
            return Answer(path, NO_ANSWER, {}, b"", time.perf_counter() - started)
        finally:
            connection.close()
        for header in response.headers.get_all("Set-Cookie", ()):
            self.cookies |= {name: each.coded_value for name, each in SimpleCookie(header).items()}
        named = {name.lower(): value for name, value in response.getheaders()}
        return Answer(path, response.status, named, packed, time.perf_counter() - started)
