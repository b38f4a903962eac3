"""A file or pasted text in; its tables out, or a Refusal on `file` or `units`."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from apps.engine.errors import Refusal
from apps.engine.files import decode
from apps.engine.text import Text, _, joined
from apps.etabs import limits
from apps.etabs.body import read_table
from apps.etabs.delimited import text_grid
from apps.etabs.grid import Grid, Survey
from apps.etabs.model_text import Model, is_model_text
from apps.etabs.table import Table
from apps.etabs.units import Units
from apps.etabs.workbook import is_workbook, sheets


@dataclass(frozen=True)
class Reading:
    tables: tuple[Table, ...]  # In the file's order; at least one, and each with rows.
    passed_over: tuple[str, ...] = ()  # The titles of the other tables, and the names of sheets with none.
    program: str = ""  # With its version, if the file says.

    @property
    def warnings(self) -> list[Text]:
        return [warning for table in self.tables for warning in table.warnings]


def read_path(path: Path, units: Units | None = None) -> Reading:
    try:
        limits.require_size(path.stat().st_size)
        with path.open("rb") as file:
            data = file.read(limits.LARGEST_FILE_MB * 2**20 + 1)
    except OSError as error:
        reason = error.strerror or ""
        raise Refusal("file", _("{path} cannot be opened: {reason}.", path=str(path), reason=reason)) from None
    return read_bytes(data, units)


def read_bytes(data: bytes, units: Units | None = None) -> Reading:
    """The content says what the file is; its name is not needed. `units` serve only where it states none."""
    limits.require_size(len(data))
    return _read_grids(sheets(data), units) if is_workbook(data) else read_text(decode(data), units)


def read_text(text: str, units: Units | None = None) -> Reading:
    limits.require_size(len(text))
    text = text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff")
    if not text.strip():
        raise Refusal("file", _("The file is empty."))
    limits.require_extent(text.count("\n"))
    if not is_model_text(text):
        return _read_grids([text_grid(text)], units)
    model = Model(text)
    if tables := model.tables(units):
        return Reading(tuple(tables), program=model.program)
    raise Refusal("file", _("The model text holds no storeys, materials, sections or combinations."))


def _read_grids(grids: Iterable[Grid], units: Units | None) -> Reading:
    tables: list[Table] = []
    passed_over: list[str] = []
    empty: list[Text] = []
    for grid in grids:
        survey = Survey(grid)
        for header in survey.headers:
            if (table := read_table(grid, header, survey.end_of(header), units)) is not None:
                tables.append(table)
            else:
                empty.append(header.layout.title)
        passed_over += survey.passed_over or ([grid.name] if grid.name and grid.rows and not survey.headers else [])
    if tables:
        return Reading(tuple(tables), tuple(passed_over))
    if empty:
        raise Refusal("file", _("The table “{table}” has no rows.", table=empty[0]))
    if passed_over:
        message = _(
            "No table of ETABS or SAP2000 that can be used was found. These are of other kinds, or lack a needed "
            "column: {titles}.",
            titles=joined(passed_over[:8]),
        )
    else:
        message = _(
            "No table of ETABS or SAP2000 was recognised. Include the row of headers, with the cells separated by "
            "tabs, semicolons or commas."
        )
    raise Refusal("file", message)
