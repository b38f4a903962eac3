"""An HTML page as a PDF."""

import mimetypes
from pathlib import Path
from typing import Any

from django.contrib.staticfiles import finders
from PIL import ImageFile
from weasyprint import HTML
from weasyprint.urls import URLFetcher, URLFetcherResponse

ASSETS = "file:///assets/"  # Not a real folder: the fetcher maps it to the static files.

# Importing WeasyPrint turns this on for the whole process, which would let half an uploaded picture into a book.
ImageFile.LOAD_TRUNCATED_IMAGES = False


class AssetFetcher(URLFetcher):
    """Gives the renderer the product's own static files, and nothing else."""

    def fetch(self, url: str, headers: Any = None) -> URLFetcherResponse:
        name = url.removeprefix(ASSETS)
        is_asset = url.startswith(ASSETS) and ".." not in name and not name.startswith("/")
        path = finders.find(name) if is_asset else None
        if not isinstance(path, str):
            raise ValueError(f"{url} is not one of the product's assets")
        kind = mimetypes.guess_type(path)[0] or "application/octet-stream"
        return URLFetcherResponse(url, Path(path).read_bytes(), {"Content-Type": kind})


def render(html: str) -> bytes:
    pdf: bytes = HTML(string=html, url_fetcher=AssetFetcher()).write_pdf()
    return pdf
