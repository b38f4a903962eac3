"""Reads the rows under a header: their units, where they end, and their cells."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from apps.engine.errors import Refusal
from apps.engine.text import Text, Words, _
from apps.etabs.cells import BadCell, as_label, as_name, is_blank, is_number, read_numbers
from apps.etabs.conventions import apply_conventions
from apps.etabs.grid import Grid, Header
from apps.etabs.layouts import Holds
from apps.etabs.table import Names, Numbers, Skipped, Table
from apps.etabs.units import Units, factor_of, has_unit

_SUM = re.compile(r"(summation|sums?|(grand |sub)?totals?|جمع|جمع کل|مجموع|Σ|∑)\s*:?", re.IGNORECASE)
_NUMBERED = ("label", "unique_name", "element")
_NO_UNIT = {"", "-", "text", "unitless", "yes/no"}


def read_table(grid: Grid, header: Header, end: int, units: Units | None) -> Table | None:
    """None if it has no rows."""
    return _Body(grid, header, end).table(units)


class _Body:
    def __init__(self, grid: Grid, header: Header, end: int) -> None:
        self.grid, self.header, self.layout, self.end = grid, header, header.layout, end
        self.numeric = [key for key in header.places if self.layout.columns[key].holds is not Holds.NAME]
        self.skipped: list[Skipped] = []
        self.stated = {key: unit for key, unit in header.units.items() if unit}
        self.start = self._next_filled(header.row + 1)
        while self.start < end and self._is_units_row(self.start):
            cells = {key: as_name(self._cell(self.start, key)) or "" for key in self.numeric}
            stated = {key: unit.strip("()[]") for key, unit in cells.items() if unit.lower() not in _NO_UNIT}
            self.stated = stated | self.stated
            self.start = self._next_filled(self.start + 1)

    def _cell(self, row: int, key: str) -> Any:
        return self.grid.cell(row, self.header.places[key])

    def _next_filled(self, row: int) -> int:
        while row < self.end and all(is_blank(self._cell(row, key)) for key in self.header.places):
            row += 1
        return row

    def _is_units_row(self, row: int) -> bool:
        first = (as_name(self._cell(row, self.layout.first)) or "").lower()
        return first in _NO_UNIT and not any(is_number(self._cell(row, key)) for key in self.numeric)

    def table(self, units: Units | None) -> Table | None:
        rows = self._data_rows()
        if not len(rows):
            return None
        self._refuse_shifted_cells(rows)
        numbers = self._numbers(rows)
        factors = {key: ("", 1.0) if np.isnan(numbers[key]).all() else self._factor(key, units) for key in self.numeric}
        columns: dict[str, Names | Numbers] = {}
        for key, column in self.layout.columns.items():
            if column.holds is not Holds.NAME:
                columns[key] = numbers[key] * factors[key][1] if key in numbers else np.full(len(rows), np.nan)
            elif key in self.header.places:
                columns[key] = Names.of(self._cells(key, rows)).renamed(as_label if key in _NUMBERED else as_name)
            else:
                columns[key] = Names.blank(len(rows))
        used = {key: unit for key, (unit, _factor) in factors.items() if unit}
        return Table(
            self.layout.kind,
            apply_conventions(self.header, columns),
            self.grid.name,
            self.header.row + 1,
            used,
            used.keys() <= self.stated.keys(),
            tuple(self.skipped),
        )

    def _cells(self, key: str, rows: NDArray[np.intp]) -> Sequence[Any]:
        column = self.grid.columns[self.header.places[key]]
        if rows[-1] - rows[0] + 1 == len(rows):
            return column[rows[0] : rows[-1] + 1]
        return list(map(column.__getitem__, rows.tolist()))

    def _data_rows(self) -> NDArray[np.intp]:
        """Up to the first empty first cell, but on past a wholly blank row with more of the same data below."""
        rows = np.arange(self.start, self.end)
        if not len(rows):
            return rows
        first = Names.of(self._cells(self.layout.first, rows)).renamed(as_name)
        empty = first.among([None])
        stop = len(rows)
        for gap in np.flatnonzero(empty & ~np.append(False, empty[:-1])).tolist():
            onward = self._next_filled(self.start + gap)
            if onward == self.end or not gap or not self._goes_on(onward, self.start + gap - 1, first):
                stop = gap
                self._note_data_below(onward)
                break
        rows, empty, sums = rows[:stop], empty[:stop], first.where(lambda name: name and _SUM.fullmatch(name))[:stop]
        if self.layout.first == "name":  # A combination or a section may well be called TOTAL.
            for index in np.flatnonzero(sums):
                sums[index] = not self._is_data(int(rows[index]))
        notes = ~empty & ~sums
        for key in sorted(self.header.places.keys() - {self.layout.first}, key=lambda key: key not in self.numeric):
            candidates = np.flatnonzero(notes)
            if len(candidates):
                cells = self._cells(key, rows[candidates])
                notes[candidates] = [type(cell) is str and is_blank(cell) for cell in cells]
        for reason, skipped in (("blank", empty), ("sum", sums), ("note", notes)):
            if skipped.any():
                self.skipped.append(Skipped(reason, int(skipped.sum()), int(rows[skipped][0]) + 1))
        return rows[~(empty | sums | notes)]

    def _goes_on(self, row: int, before: int, first: Names) -> bool:
        if first[row - self.start] is None or not self._is_data(row):
            return False
        if self.layout.kind in ("stories", "story_masses", "centers_of_mass"):
            # With so few columns, the user's own sums and copies would look like data.
            seen = first.codes[row - self.start] in first.codes[: before - self.start + 1]
            return not seen and not (first[before - self.start] or "").lower().startswith("base")
        return True

    def _is_data(self, row: int) -> bool:
        named = [key for key in ("label", "case", "section", "material", "term") if key in self.header.places]
        cells = [self._cell(row, key) for key in self.numeric if key != "step_number"]
        filled = [cell for cell in cells if not is_blank(cell)]
        enough = 2 * len(filled) >= len(cells) or self.layout.kind == "frame_sections"
        return enough and all(map(is_number, filled)) and not any(is_blank(self._cell(row, key)) for key in named)

    def _note_data_below(self, row: int) -> None:
        """Results below the end are left out, but never silently."""
        if "case" in self.header.places or "term" in self.header.places:
            key = "case" if "case" in self.header.places else "term"
            cases = self.grid.columns[self.header.places[key]][row : self.end]
            below = [row + index for index, case in enumerate(cases) if case != "" and self._is_data(row + index)]
            if below:
                self.skipped.append(Skipped("after_end", len(below), below[0] + 1))

    def _refuse_shifted_cells(self, rows: NDArray[np.intp]) -> None:
        """A comma that is both the separator and a part of numbers pushes cells under the wrong headers."""
        width = len(self.grid.rows[self.header.row])
        if self.grid.separator != "," or len(self.grid.columns) <= width:
            return
        for row in rows.tolist():
            cells = self.grid.rows[row]
            beyond = not all(map(is_blank, cells[width:]))
            if beyond and ("case" in self.header.places or not any("." in cell for cell in cells)):
                message = _(
                    "{place} has more cells than the header. If numbers hold commas, separate the cells by ; or tabs.",
                    place=self._place(row),
                )
                raise Refusal("file", message)

    def _factor(self, key: str, units: Units | None) -> tuple[str, float]:
        holds, table = self.layout.columns[key].holds, self.layout.title
        if not has_unit(holds):
            return "", 1.0
        printed = self.stated.get(key) or (units.spelling(holds) if units else "")
        if not printed:
            message = _(
                "The table “{table}” does not state the unit of {column}. Give the units of force and length.",
                table=table,
                column=self._heading(key),
            )
            raise Refusal("units", message)
        factor = factor_of(printed, holds)
        if factor is None:
            message = _(
                "In the table “{table}”, “{unit}” is not a known unit for {column}.",
                table=table,
                unit=printed[:40],
                column=self._heading(key),
            )
            raise Refusal("units", message)
        return printed, factor

    def _numbers(self, rows: NDArray[np.intp]) -> dict[str, Numbers]:
        cells = {key: self._cells(key, rows) for key in self.numeric}
        try:
            return read_numbers(cells, decimal_comma=self.grid.separator == ";")
        except BadCell as bad:
            place = self._place(int(rows[cells[bad.key].index(bad.cell)]))
            named = {"place": place, "column": self._heading(bad.key), "typed": (as_name(bad.cell) or "")[:40]}
            message: Text = _("{place}, column {column}: “{typed}” is not a number.", **named)
            if bad.ambiguous:
                message = _(
                    "{place}, column {column}: the mark in “{typed}” could be a decimal or a thousands separator. "
                    "Save the numbers without thousands separators and with a decimal point.",
                    **named,
                )
            raise Refusal("file", message) from None

    def _heading(self, key: str) -> str:
        return as_name(self._cell(self.header.row, key)) or key

    def _place(self, row: int) -> Words:
        if self.grid.name:
            return _("Row {number} of the sheet “{sheet}”", number=row + 1, sheet=self.grid.name)
        return _("Row {number}", number=row + 1)
