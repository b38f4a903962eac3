"""Cells as names and as numbers, whichever decimal mark the file uses."""

import math
import re
import unicodedata
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from apps.engine.reading import LARGEST_NUMBER, plain
from apps.etabs.limits import LONGEST_NAME
from apps.etabs.table import Numbers

_EDGES = " \t\r\n\u00a0\u202f\u200b\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069\u061c\ufeff"
_CONTROL = re.compile(r"[\x00-\x1f\x7f\ud800-\udfff]")
_NO_VALUE = {"", "-", "--", "n/a", "n.a.", "na", "null", "none"}
_NUMBER = re.compile(r"([-+]?)([\d.,/٬'’ ]{1,40}?)([eE][-+]?\d{1,3})?", re.ASCII)
_SPACED = re.compile(r"\d{1,3}(?:[٬'’ ]\d{3})+(?:[.,]\d*)?")
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d*)?")


class BadCell(Exception):
    def __init__(self, key: str, cell: Any, ambiguous: bool = False) -> None:
        super().__init__(key, cell)
        self.key, self.cell, self.ambiguous = key, cell, ambiguous


def as_name(cell: Any) -> str | None:
    if isinstance(cell, float):
        return f"{cell:.15g}"
    text = "" if cell is None else unicodedata.normalize("NFC", str(cell)[:LONGEST_NAME])
    return _CONTROL.sub(" ", text).strip(_EDGES) or None


def as_label(cell: Any) -> str | None:
    """A name that is often a whole number, which text may give as `38.0` or in Persian digits."""
    name = as_name(cell)
    whole = re.fullmatch(r"(\d+)(?:[.,]0)?", plain(name or ""))
    return whole[1] if whole else name


def is_blank(cell: Any) -> bool:
    return isinstance(cell, str) and not cell.strip(_EDGES)


def _parts(cell: str) -> tuple[str, str, str] | None:
    """The sign, the digits with their points and commas, and the exponent."""
    text = plain(cell[:80]).removeprefix("'")
    if text.startswith("(") and text.endswith(")"):
        text = "-" + text[1:-1]
    elif text.endswith("-"):  # As right-to-left text shows a minus.
        text = "-" + text[:-1]
    match = _NUMBER.fullmatch(text)
    if match is None or not re.search(r"\d", match[2]):
        return None
    digits = match[2].strip().replace("/", ".")
    return match[1], re.sub("[٬'’ ]", "", digits) if _SPACED.fullmatch(digits) else digits, match[3] or ""


def is_number(cell: Any) -> bool:
    return _parts(cell) is not None if isinstance(cell, str) else isinstance(cell, int | float)


def ungrouped_number(cell: str) -> float | None:
    """Of text that never separates thousands, so that any mark is the decimal one."""
    sign, digits, exponent = _parts(cell) or ("", "", "")
    try:
        number = float(sign + digits.replace(",", ".") + exponent)
    except ValueError:
        return None
    return number if abs(number) < LARGEST_NUMBER else None


def read_numbers(columns: Mapping[str, Sequence[Any]], decimal_comma: bool = False) -> dict[str, Numbers]:
    """A table's columns of numbers. Whether `1,250` is whole is settled by its other cells, or it is refused.

    `decimal_comma` settles it when no cell does.
    """
    read = {key: _plain_numbers(cells) for key, cells in columns.items()}
    distinct = {key: dict.fromkeys(columns[key]) for key, numbers in read.items() if numbers is None}
    if any(isinstance(cell, str) and ("," in cell or "،" in cell) for cells in distinct.values() for cell in cells):
        distinct = {key: dict.fromkeys(cells) for key, cells in columns.items()}
    parts = {cell: _parts(cell) for cells in distinct.values() for cell in cells if isinstance(cell, str)}
    meanings = _meanings([own[1] for cell, own in parts.items() if own and not _has_own_mark(cell)], decimal_comma)
    for key, cells in distinct.items():
        values = {cell: _number(key, cell, parts.get(cell), meanings) for cell in cells}
        read[key] = np.fromiter(map(values.__getitem__, columns[key]), float, len(columns[key]))
    return {key: numbers for key, numbers in read.items() if numbers is not None}


def _plain_numbers(cells: Sequence[Any]) -> Numbers | None:
    try:
        numbers = np.fromiter(map(float, cells), float, len(cells))
    except (ValueError, TypeError, OverflowError):
        return None
    return numbers if (np.abs(numbers) < LARGEST_NUMBER).all() else None


def _has_own_mark(cell: str) -> bool:
    """The Persian marks are never anything but decimal."""
    return "/" in cell or "٫" in cell


def _meanings(all_digits: list[str], decimal_comma: bool) -> dict[str, str]:
    """What stands for a lone mark before three digits: a point, nothing, or no entry if that is not known."""
    decimal, grouping = set(), set()
    for digits in all_digits:
        if not _EITHER_WAY.fullmatch(digits):
            if grouped := _GROUPED.fullmatch(digits):
                grouping.add(grouped[1])
            decimal |= {mark for mark in ".," if mark in digits and not (grouped and grouped[1] == mark)}
    if not decimal and not grouping:
        commas = any("," in digits for digits in all_digits)
        decimal = {"."} if not commas else {","} if decimal_comma else set()
    elif not any("," in digits for digits in all_digits) and not grouping:
        decimal = {"."}
    if len(decimal) > 1:
        return {}
    return dict.fromkeys(decimal - grouping, ".") | dict.fromkeys(grouping - decimal, "")


def _number(key: str, cell: Any, parts: tuple[str, str, str] | None, meanings: Mapping[str, str]) -> float:
    if isinstance(cell, int | float):
        if abs(cell) < LARGEST_NUMBER:
            return float(cell)
    elif parts is not None:
        sign, digits, exponent = parts
        if _EITHER_WAY.fullmatch(digits) and not exponent and not _has_own_mark(cell):
            if digits[-4] not in meanings:
                raise BadCell(key, cell, ambiguous=True)
            digits = digits.replace(digits[-4], meanings[digits[-4]])
        elif not _EITHER_WAY.fullmatch(digits) and (grouped := _GROUPED.fullmatch(digits)):
            digits = digits.replace(grouped[1], "")
        if (number := ungrouped_number(sign + digits + exponent)) is not None:
            return number
    elif isinstance(cell, str) and plain(cell).lower() in _NO_VALUE:
        return math.nan
    raise BadCell(key, cell)
