"""The most that is read. Each limit is tested before the work that it bounds."""

from apps.engine.errors import Refusal
from apps.engine.text import _

LARGEST_FILE_MB = 100
LARGEST_UNPACKED_MB = 800
MOST_ROWS = 1_000_000  # In one file.
MOST_CELLS = 25_000_000  # In the rectangles that hold a file's sheets.
MOST_SHEETS = 1000
MOST_HEADINGS = 5000  # Cells that could begin a table, in one sheet.
LONGEST_NAME = 200


def require_size(size: int) -> None:
    if size > LARGEST_FILE_MB * 2**20:
        raise Refusal("file", _("The file is larger than {limit} MB.", limit=LARGEST_FILE_MB))


def require_extent(rows: int, cells: int = 0) -> None:
    if rows > MOST_ROWS:
        raise Refusal("file", _("The file has more than {limit} rows. Export fewer at a time.", limit=MOST_ROWS))
    if cells > MOST_CELLS:
        message = _(
            "The file spreads over more than {limit} cells. Delete stray cells far from the tables, or export less.",
            limit=MOST_CELLS,
        )
        raise Refusal("file", message)
