"""Text for spreadsheets and for ETABS."""

import csv
import io
from collections.abc import Iterable, Sequence


def csv_text(rows: Iterable[Sequence[str | float]]) -> str:
    """Its words must be our own, each beginning with a letter, so that no spreadsheet takes one for a formula."""
    text = io.StringIO()
    csv.writer(text).writerows([cell if isinstance(cell, str) else plain_number(cell) for cell in row] for row in rows)
    return text.getvalue()


def plain_number(value: float) -> str:
    return f"{value:.6f}".rstrip("0").rstrip(".")


def model_text(heading: str, statements: Iterable[str]) -> str:
    """A block of an .e2k file."""
    return "".join(f"{line}\r\n" for line in (f"$ {heading}", *(f"  {statement}" for statement in statements)))
