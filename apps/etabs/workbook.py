"""The sheets of an .xlsx or .xls workbook."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum

from apps.engine.errors import Refusal
from apps.engine.text import _
from apps.etabs import limits
from apps.etabs.cells import as_name
from apps.etabs.grid import Grid

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_CHUNK = 2**20
_FAR_CELL = re.compile(rb'r="([A-Z]{2,})\d+"[^<>]{0,200}(?<!/)>')  # Past column Z, and not empty.
_CELL = re.compile(rb'r="[A-Z]+(\d{1,12})"[^<>]{0,200}(?<!/)>')
_DAMAGED = _("The workbook is damaged or incomplete. Open it in a spreadsheet program and save it again as .xlsx.")


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _COMPOUND))


def require_limits(data: bytes) -> None:
    """As far as they can be tested without loading a sheet."""
    if data.startswith(_ZIP):
        _require_limits(data)


def sheets(data: bytes) -> Iterator[Grid]:
    require_limits(data)
    with _refusing_damage():
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    rows = cells = 0
    for index, about in enumerate(workbook.sheets_metadata):
        if about.typ == SheetTypeEnum.WorkSheet:
            with _refusing_damage():
                sheet = workbook.get_sheet_by_index(index)
                last_row, last_column = sheet.end or (-1, -1)
                rows, cells = rows + last_row + 1, cells + (last_row + 1) * (last_column + 1)
                limits.require_extent(rows, cells)
                grid = Grid(as_name(about.name) or "", sheet.to_python(skip_empty_area=False))
            del sheet
            yield grid


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except PasswordError:
        raise Refusal("file", _("The workbook has a password. Save a copy without it.")) from None
    except (Refusal, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # A panic of the reader is no Exception.
        raise Refusal("file", _DAMAGED) from None


def _require_limits(data: bytes) -> None:
    """Before the reader sets aside memory for every sheet's whole rectangle."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            parts = archive.infolist()
            if sum(part.file_size for part in parts) > limits.LARGEST_UNPACKED_MB * 2**20:
                raise Refusal(
                    "file", _("Unpacked, the file is larger than {limit} MB.", limit=limits.LARGEST_UNPACKED_MB)
                )
            if not any(part.filename.lower().endswith("workbook.xml") for part in parts):
                raise Refusal("file", _("This is an archive or another kind of document. Save the tables as .xlsx."))
            worksheets = [part for part in parts if re.search(r"sheets[/\\][^/\\]+\.xml$", part.filename.lower())]
            if len(worksheets) > limits.MOST_SHEETS:
                raise Refusal("file", _("The workbook has more than {limit} sheets.", limit=limits.MOST_SHEETS))
            rows = cells = 0
            for part in worksheets:
                with archive.open(part) as stream:
                    height, width = _extent(stream)
                rows, cells = rows + height, cells + height * width
                limits.require_extent(rows, cells)
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError, OverflowError):
        raise Refusal("file", _DAMAGED) from None


def _extent(stream: IO[bytes]) -> tuple[int, int]:
    """The last row that holds anything, and the last such column if it is past Z. The stated dimension may be wrong."""
    height, width, tail = 0, 1, b""
    while chunk := stream.read(_CHUNK):
        text = tail + chunk
        tail = text[-300:]
        for letters in set(_FAR_CELL.findall(text)):
            width = max(width, sum((letter - 64) * 26**power for power, letter in enumerate(letters[::-1][:8])))
        numbers = _CELL.findall(text[-4000:]) or _CELL.findall(text)
        height = max([height, *map(int, numbers)])
        limits.require_extent(height, height * width)
    return height, width
