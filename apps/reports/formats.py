"""The files that a book can be written as."""

from collections.abc import Callable
from typing import Any, NamedTuple

from django.utils.module_loading import import_string

from apps.engine.text import Text, _


class Format(NamedTuple):
    title: Text
    extension: str
    writer: str  # Imported when it is used, since its libraries are slow to load.

    @property
    def write(self) -> Callable[..., bytes]:
        """Takes a book and, by name, `progress`."""
        write: Any = import_string(f"apps.reports.{self.writer}")
        return write


FORMATS = {
    "pdf": Format(_("Calculation book (PDF)"), "pdf", "pdf.render_pdf"),
    "docx": Format(_("Editable book (Word)"), "docx", "word.document.render_docx"),
    "html": Format(_("Book as a web page (HTML)"), "html", "html_book.render_html"),
    "xlsx": Format(_("Checks and parts to order (Excel)"), "xlsx", "workbook.render_xlsx"),
    "dxf": Format(_("Drawings (DXF)"), "zip", "dxf.render_dxf_archive"),
}
