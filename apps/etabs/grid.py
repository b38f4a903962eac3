"""Finds the tables on a sheet, among titles, blank rows and the user's own cells."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain, zip_longest
from typing import Any

from apps.engine.errors import Refusal
from apps.engine.text import _
from apps.etabs.cells import as_name, is_blank
from apps.etabs.layouts import FIRST_HEADERS, KNOWN_HEADERS, LAYOUTS, Layout, fold
from apps.etabs.limits import MOST_HEADINGS
from apps.etabs.units import is_unit

WIDEST = 80  # Columns of one table.
TITLE_REACH = 6  # Rows above a header in which its title is looked for.

_TITLE = re.compile(r"\W*table\s*:\s*(.*)", re.IGNORECASE | re.DOTALL)
_HAS_LANDMARK = re.compile(r"stor|name|frame|joint|table", re.IGNORECASE)
_HEADER_WITH_UNIT = re.compile(r"(.+?)\s*(?:\((.+)\)|\[(.+)\]|[\n, ]\s*(\S+))\s*")


@dataclass(eq=False)
class Grid:
    name: str
    rows: Sequence[Sequence[Any]]
    separator: str = ""  # Of text.

    @cached_property
    def columns(self) -> list[tuple[Any, ...]]:
        widths = set(map(len, self.rows))
        if len(widths) != 1:
            return list(zip_longest(*self.rows, fillvalue=""))
        # Slices of one run of cells spare an iterator for every row.
        width, cells = widths.pop(), tuple(chain.from_iterable(self.rows))
        return [cells[index::width] for index in range(width)]

    def cell(self, row: int, column: int) -> Any:
        return self.rows[row][column] if column < len(self.rows[row]) else ""


@dataclass(frozen=True)
class Header:
    layout: Layout
    title: str
    row: int
    places: dict[str, int]  # The grid's column, by the layout's key.
    printed: dict[str, str] = field(default_factory=dict)  # The folded header, by key.
    units: dict[str, str] = field(default_factory=dict)  # Those written in the header, as in `P (kN)`.


def split_header(cell: Any) -> tuple[str, str]:
    """The folded header, and its unit if it has one."""
    if not isinstance(cell, str) or len(cell) > 80:
        return "", ""
    whole = fold(cell)
    match = None if whole in KNOWN_HEADERS else _HEADER_WITH_UNIT.fullmatch(cell.strip())
    if match and fold(match[1]) in KNOWN_HEADERS - FIRST_HEADERS and is_unit(unit := match[match.lastindex or 0]):
        return fold(match[1]), unit
    return whole, ""


def title_in(cell: Any) -> str | None:
    match = _TITLE.match(cell[:200]) if isinstance(cell, str) else None
    return (as_name(match[1]) or "").strip('"') if match else None


class Survey:
    """The headers on a grid, and the titled tables that are of no use."""

    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self.titles: dict[tuple[int, int], str] = {}
        self.headers: list[Header] = []
        starts = []
        for row, column, cell in self._landmarks():
            if (title := title_in(cell)) is None:
                starts.append((row, column))
            else:
                self.titles[row, column] = title
        self._used: set[tuple[int, int]] = set()
        for row, column in sorted(starts):
            last = self.headers[-1] if self.headers else None
            taken = max(last.places.values()) if last and last.row == row else -1
            if column > taken and (header := self._header_at(row, column, taken)):
                self.headers.append(header)

    @property
    def passed_over(self) -> list[str]:
        return [title for place, title in sorted(self.titles.items()) if place not in self._used]

    def end_of(self, header: Header) -> int:
        """The row at which another table takes over its columns."""
        own = range(min(header.places.values()), max(header.places.values()) + 1)
        first = header.places[header.layout.first]
        rows = [row for row, column in self.titles if own.start - 1 <= column <= first]
        rows += [other.row for other in self.headers if any(place in own for place in other.places.values())]
        return min((row for row in rows if row > header.row), default=len(self.grid.rows))

    def _landmarks(self) -> Iterator[tuple[int, int, str]]:
        count = 0
        for index, column in enumerate(self.grid.columns):
            texts = filter(_HAS_LANDMARK.search, {cell for cell in column if type(cell) is str})
            marks = {text for text in texts if (len(text) < 40 and fold(text) in FIRST_HEADERS) or title_in(text)}
            for mark in marks:
                row = -1
                for _each in range(column.count(mark)):
                    row, count = column.index(mark, row + 1), count + 1
                    if count > MOST_HEADINGS:
                        raise Refusal("file", _("A sheet has more than {limit} tables.", limit=MOST_HEADINGS))
                    yield row, index, mark

    def _header_at(self, row: int, column: int, taken: int) -> Header | None:
        found = self._headers_around(row, column, taken)
        if len(found) < 2:
            return None
        first = split_header(self.grid.cell(row, column))[0]
        place, title = self._title_above(row, column, taken)
        possible = [own for own in LAYOUTS if first in own.columns[own.first].headers]
        layout = next((own for own in possible if own.has_title(title) and _is_enough(own, _printed(own, found))), None)
        if layout is None:
            possible = [own for own in possible if place is None or own.may_have_title(title)]
            layout, title = next((own for own in possible if own.has_signature(found)), None), ""
        if layout is None:
            return None
        printed = _printed(layout, found) | {layout.first: first}
        if place is not None:
            self._used.add(place)
        places = {key: found[header][0] for key, header in printed.items()}
        return Header(layout, title, row, places, printed, {key: found[own][1] for key, own in printed.items()})

    def _headers_around(self, row: int, column: int, taken: int) -> dict[str, tuple[int, str]]:
        """Each header's column and unit. Those to the right come first, since users add like-named ones on the left."""
        own = split_header(self.grid.cell(row, column))[0]
        found = {own: (column, "")}
        before = own
        for place in range(column + 1, min(column + WIDEST, len(self.grid.rows[row]))):
            header, unit = split_header(self.grid.cell(row, place))
            if header == own or (header in FIRST_HEADERS and not before) or (row - 1, place) in self.titles:
                break
            found.setdefault(header, (place, unit))
            before = header
        for place in range(column - 1, max(taken, column - WIDEST, -1), -1):
            header, unit = split_header(self.grid.cell(row, place))
            if not header or header == own or (row - 1, place + 1) in self.titles:
                break
            found.setdefault(header, (place, unit))
        found.pop("", None)
        return found

    def _title_above(self, row: int, column: int, taken: int) -> tuple[tuple[int, int] | None, str]:
        """The place of a `TABLE:` cell and its title; else no place, and whatever text stands above."""
        for above in range(row - 1, max(row - TITLE_REACH, 0) - 1, -1):
            for place in range(column, max(taken, column - WIDEST, -1), -1):
                if (above, place) in self.titles:
                    return (above, place), self.titles[above, place]
                if place < column and is_blank(self.grid.cell(row, place)) and place > 0:
                    break
            if not is_blank(cell := self.grid.cell(above, column)):
                return None, as_name(cell) or ""
        return None, ""


def _printed(layout: Layout, found: dict[str, Any]) -> dict[str, str]:
    firsts = {key: next((own for own in column.headers if own in found), "") for key, column in layout.columns.items()}
    return {key: header for key, header in firsts.items() if header}


def _is_enough(layout: Layout, printed: dict[str, str]) -> bool:
    """A title says what the table is, so it needs only the columns that name its rows, and one that says something."""
    naming = {layout.first, "case", "term", "section"} | ({"label"} if "unique_name" in layout.columns else set())
    naming &= layout.columns.keys()
    return naming <= printed.keys() and (len(printed) > len(naming) or "section" in naming)
