"""The few force rows that a search runs on, out of many."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from apps.engine.inputs import ForceColumns, Forces, Inputs
from apps.engine.sheet import Sheet
from apps.engine.sizing.design import Design
from apps.engine.text import Text

FEW = 40  # So few rows cost no more than one.


class _Numbered(str):
    """A row's name that knows its place, however the calculation repeats or reorders the rows."""

    row: int

    @classmethod
    def of(cls, row: int) -> "_Numbered":
        name = cls(row + 1)
        name.row = row
        return name


def _numbers(name: Any) -> Iterator[int]:
    if isinstance(name, _Numbered):
        yield name.row
    elif isinstance(name, Text):
        for _key, part in name.parameters:
            yield from _numbers(part)


class SearchRows:
    """Starts with the extremes of each force, and takes in every row that is found to govern."""

    def __init__(self, given: Design) -> None:
        tables = ((name, value) for name, _field, value in Inputs.items(given.inputs) if isinstance(value, Forces))
        found: tuple[str, Forces | None] = next(tables, ("", None))
        self.path, self.forces = found
        self.kept: set[int] | None = None  # None: all of them.
        if self.forces is not None and len(self.forces) > FEW:
            amplified = self.forces.amplified.value
            self.kept = {
                int(rows[pick(column[rows])])
                for rows in (np.flatnonzero(amplified), np.flatnonzero(~amplified))
                if len(rows)
                for column in self.forces.values.values()
                for pick in (np.argmin, np.argmax)
            }

    def few(self) -> dict[str, Any]:
        """The settings that put the kept rows in place of the given ones."""
        return self.all() if self.kept is None else self._settings(np.array(sorted(self.kept)))

    def all(self) -> dict[str, Any]:
        return {} if self.forces is None or not len(self.forces) else self._settings(np.arange(len(self.forces)))

    def _settings(self, rows: Any) -> dict[str, Any]:
        assert self.forces is not None
        values = {name: column[rows] for name, column in self.forces.values.items()}
        amplified = self.forces.amplified.value[rows]
        return {self.path: ForceColumns(lambda row: _Numbered.of(int(rows[row])), amplified, values)}

    def take_in(self, sheet: Sheet) -> bool:
        """Keep the rows that govern on a sheet of all rows. Says whether any is new."""
        assert self.kept is not None
        before = len(self.kept)
        for verdict in sheet.verdicts.values():
            if verdict.rows is not None and verdict.row is not None:
                self.kept.update(_numbers(verdict.rows.name(verdict.row)))
        return len(self.kept) > before
