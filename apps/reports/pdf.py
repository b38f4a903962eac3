"""The calculation book as a PDF."""

import datetime
import mimetypes
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from django.contrib.staticfiles import finders
from django.template.loader import render_to_string
from django.utils import timezone
from weasyprint import HTML
from weasyprint.urls import URLFetcher, URLFetcherResponse

from apps.engine import VERSION
from apps.engine.results import Result, Status
from apps.engine.text import Words
from apps.engine.units import UnitSystem
from apps.reports.shaping import shape_figures

ASSETS = "file:///assets/"  # Not a real folder: the fetcher maps it to the static files.


@dataclass(frozen=True)
class Book:
    title: Words
    results: Sequence[Result]
    details: Sequence[tuple[Words, Words]] = ()  # The lines of the cover.
    units: UnitSystem = UnitSystem.KGF_CM
    date: datetime.datetime = field(default_factory=timezone.now)

    @property
    def passes(self) -> bool:
        return all(result.status is Status.PASS for result in self.results)


class AssetFetcher(URLFetcher):
    """Gives the renderer the product's own static files, and nothing else."""

    def fetch(self, url: str, headers: Any = None) -> URLFetcherResponse:
        name = url.removeprefix(ASSETS)
        path = finders.find(name) if url.startswith(ASSETS) and ".." not in name else None
        if not isinstance(path, str):
            raise ValueError(f"{url} is not one of the product's assets")
        kind = mimetypes.guess_type(path)[0] or "application/octet-stream"
        return URLFetcherResponse(url, Path(path).read_bytes(), {"Content-Type": kind})


def book_html(book: Book) -> str:
    return render_to_string("reports/book.html", {"book": book, "units": book.units, "version": VERSION})


def render_pdf(book: Book) -> bytes:
    """In the active language."""
    pdf: bytes = HTML(string=shape_figures(book_html(book)), url_fetcher=AssetFetcher()).write_pdf()
    return pdf
