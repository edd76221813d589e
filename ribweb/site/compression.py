"""Compresses pages. Documents are packed already, and keep their length for a progress bar."""

from django.http import HttpRequest, HttpResponseBase
from django.middleware.gzip import GZipMiddleware


class CompressText(GZipMiddleware):
    def process_response(
        self, request: HttpRequest, response: HttpResponseBase
    ) -> HttpResponseBase:
        kind = response.get("Content-Type") or ""
        if kind.startswith(("text/", "application/json", "image/svg", "image/vnd.dxf")):
            return super().process_response(request, response)
        return response
