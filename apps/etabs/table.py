"""A table that has been read: a numpy array for each column, in N, mm and rad."""

import io
import json
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from apps.engine.text import Text, _
from apps.etabs.layouts import KIND_TITLES

Numbers = NDArray[np.float64]  # NaN where the cell is blank.

SKIP_REASONS = {
    "blank": _("Blank rows"),
    "sum": _("Rows of sums"),
    "note": _("Rows of text that hold no data"),
    "after_end": _("Rows below the table's end, which is its first row with an empty first cell"),
}


@dataclass(frozen=True, eq=False)
class Names:
    """A column of text, as a code for each row. A blank is the name None."""

    codes: NDArray[np.int32]
    names: tuple[str | None, ...]  # Each once, in the order of first appearance.

    @classmethod
    def of(cls, cells: Sequence[Any]) -> "Names":
        numbered = {cell: code for code, cell in enumerate(dict.fromkeys(cells))}
        return cls(np.fromiter(map(numbered.__getitem__, cells), np.int32, len(cells)), tuple(numbered))

    @classmethod
    def blank(cls, size: int) -> "Names":
        return cls(np.zeros(size, dtype=np.int32), (None,))

    def __len__(self) -> int:
        return len(self.codes)

    def __getitem__(self, row: int) -> str | None:
        return self.names[self.codes[row]]

    def tolist(self) -> list[str | None]:
        return list(map(self.names.__getitem__, self.codes.tolist()))

    def renamed(self, rename: Callable[[Any], str | None]) -> "Names":
        merged = Names.of([rename(name) for name in self.names])
        return Names(merged.codes[self.codes], merged.names)

    def where(self, holds: Callable[[Any], object]) -> NDArray[np.bool_]:
        """By row, whether its name satisfies the test."""
        return np.array([bool(holds(name)) for name in self.names], dtype=bool)[self.codes]

    def among(self, names: Iterable[str | None]) -> NDArray[np.bool_]:
        return self.where(set(names).__contains__)

    def take(self, rows: Any) -> "Names":
        used, codes = np.unique(self.codes[rows], return_inverse=True)
        return Names(codes.astype(np.int32), tuple(self.names[code] for code in used))


@dataclass(frozen=True)
class Skipped:
    reason: str  # A key of SKIP_REASONS.
    count: int
    first_row: int  # As the sheet or the text numbers it.

    @property
    def why(self) -> Text:
        return SKIP_REASONS[self.reason]


@dataclass(frozen=True, eq=False)
class Table:
    """`load_combinations` has a row for each term; `records` gathers them."""

    kind: str
    columns: Mapping[str, Names | Numbers]
    sheet: str = ""
    first_row: int = 0  # Of its header; 0 in model text.
    units: Mapping[str, str] = field(default_factory=dict)  # By column, as the file or the user gave them.
    units_stated: bool = True  # By the file itself.
    skipped: tuple[Skipped, ...] = ()

    def __len__(self) -> int:
        return len(next(iter(self.columns.values())))

    @property
    def title(self) -> Text:
        return KIND_TITLES[self.kind]

    @property
    def warnings(self) -> list[Text]:
        """Of rows that may have been meant as data."""
        warnings = [
            _(
                "The table “{table}” ends at an empty first cell. {count} rows that look like data, from row {row} on, "
                "were not read.",
                table=self.title,
                count=skipped.count,
                row=skipped.first_row,
            )
            for skipped in self.skipped
            if skipped.reason == "after_end"
        ]
        if "case" in self.columns and (count := int(self.names("case").among([None]).sum())):
            message = _("{count} rows of the table “{table}” name no load case.", count=count, table=self.title)
            warnings.append(message)
        return warnings

    def names(self, key: str) -> Names:
        column = self.columns.get(key)
        return column if isinstance(column, Names) else Names.blank(len(self))

    def numbers(self, key: str) -> Numbers:
        column = self.columns.get(key)
        return column if isinstance(column, np.ndarray) else np.full(len(self), np.nan)

    def rows(self, most: int | None = None) -> Iterator[dict[str, Any]]:
        """The first rows, or all, as plain data with None for a blank."""
        lists = [
            Names(column.codes[:most], column.names).tolist()
            if isinstance(column, Names)
            else np.where(np.isnan(column[:most]), np.array(None), column[:most]).tolist()
            for column in self.columns.values()
        ]
        for cells in zip(*lists, strict=True):
            row = dict(zip(self.columns, cells, strict=True))
            if (step := row.get("step_number")) is not None and step.is_integer():
                row["step_number"] = int(step)
            yield row

    def records(self) -> list[dict[str, Any]]:
        """The public form."""
        if self.kind != "load_combinations":
            return list(self.rows())
        combinations: dict[str, dict[str, Any]] = {}
        for row in self.rows():
            combination = combinations.setdefault(row["name"], {"name": row["name"], "type": None, "terms": []})
            combination["type"] = combination["type"] or row["type"]
            if row["term"] is not None:
                combination["terms"].append({"name": row["term"], "factor": row["factor"]})
        return list(combinations.values())

    def to_bytes(self) -> bytes:
        """An .npz archive: the arrays, and all else as JSON."""
        about = {
            "kind": self.kind,
            "sheet": self.sheet,
            "first_row": self.first_row,
            "units": dict(self.units),
            "units_stated": self.units_stated,
            "skipped": [[own.reason, own.count, own.first_row] for own in self.skipped],
            "names": {key: own.names if isinstance(own, Names) else None for key, own in self.columns.items()},
        }
        arrays: dict[str, Any] = {
            key: own.codes if isinstance(own, Names) else own for key, own in self.columns.items()
        }
        buffer = io.BytesIO()
        np.savez(buffer, _about=np.frombuffer(json.dumps(about).encode(), dtype=np.uint8), **arrays)
        return buffer.getvalue()

    @classmethod
    def from_bytes(cls, data: bytes | memoryview) -> "Table":
        with np.load(io.BytesIO(data), allow_pickle=False) as arrays:
            about = json.loads(arrays["_about"].tobytes())
            columns = {
                key: arrays[key] if names is None else Names(arrays[key], tuple(names))
                for key, names in about.pop("names").items()
            }
        skipped = tuple(Skipped(*own) for own in about.pop("skipped"))
        return cls(columns=columns, skipped=skipped, **about)


def joined_tables(tables: Sequence[Table]) -> Table:
    """Tables of one kind as one, as when the combinations were exported in parts."""
    if len(tables) == 1:
        return tables[0]
    columns: dict[str, Names | Numbers] = {}
    for key, column in {key: own for table in tables for key, own in table.columns.items()}.items():
        if isinstance(column, Names):
            columns[key] = Names.of([name for table in tables for name in table.names(key).tolist()])
        else:
            columns[key] = np.concatenate([table.numbers(key) for table in tables])
    skipped = tuple(own for table in tables for own in table.skipped)
    return Table(tables[0].kind, columns, units_stated=all(table.units_stated for table in tables), skipped=skipped)
