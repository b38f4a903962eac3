"""Pasted text and .csv files, separated by tabs, semicolons, commas or bars."""

import csv
import io
import re
from itertools import islice

from apps.engine.errors import Refusal
from apps.engine.text import _
from apps.etabs.grid import Grid, split_header
from apps.etabs.layouts import KNOWN_HEADERS
from apps.etabs.limits import require_extent

SEPARATORS = "\t;,|"
_HEADER_WORD = re.compile(r"(?:stor(?:e?y)|name|frame|joint)\b", re.IGNORECASE)


def text_grid(text: str) -> Grid:
    separator = _separator(text)
    require_extent(0, text.count(separator))
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    rows: list[list[str]] = []
    try:
        for row in reader:
            if reader.line_num > len(rows) + 1 and any(separator in cell and "\n" in cell for cell in row):
                raise csv.Error
            rows += [row, *[[]] * (reader.line_num - len(rows) - 1)]  # So that a row's number is its line's.
    except csv.Error:
        message = _("Line {line} has an unclosed quotation mark or an overlong cell.", line=len(rows) + 1)
        raise Refusal("file", message) from None
    require_extent(len(rows), len(rows) * max(map(len, rows), default=0))
    return Grid("", rows, separator)


def _separator(text: str) -> str:
    """The one that splits the most known headers out of a line."""
    lines = [
        text[max(word.start() - 2000, text.rfind("\n", 0, word.start()) + 1) : word.end() + 2000].partition("\n")[0]
        for word in islice(_HEADER_WORD.finditer(text), 200)
    ]

    def known(separator: str) -> int:
        return max(
            (sum(split_header(cell)[0] in KNOWN_HEADERS for cell in line.split(separator)[:80]) for line in lines),
            default=0,
        )

    return max(SEPARATORS, key=known)
