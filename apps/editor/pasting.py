"""Cells copied from a spreadsheet, put into a grid."""

import csv
import io
import re
from typing import Any

from apps.editor.reading import with_unit
from apps.editor.structure import MOST_FORM_ROWS
from apps.engine.errors import Refusal
from apps.engine.inputs.model import Field
from apps.engine.inputs.scalars import ChoiceField, FlagField, QuantityField
from apps.engine.reading import plain, read_unit
from apps.engine.text import _
from apps.engine.units import NUMBER

_ANALYSIS_HEADERS = {"outputcase", "loadcase/combo", "station", "steptype", "casetype", "fz", "uniquename"}
_NAME_HEADERS = {"combo", "combination", "load", "case", "نام", "ترکیب"}


def _fold(text: object) -> str:
    return re.sub(r"[\s_]", "", plain(str(text))).lower()


def paste(
    columns: dict[str, Field], units: dict[str, str], rows: list[dict[str, Any]], text: str, at_row: int, at_column: str
) -> list[dict[str, Any]]:
    """With a row of headings the block replaces the grid; without, it overwrites from the given cell."""
    try:
        lines = [
            [cell.strip() for cell in line] for line in csv.reader(io.StringIO(text.replace("\0", "")), "excel-tab")
        ]
    except csv.Error:
        raise Refusal("", _("The pasted text cannot be read as a table.")) from None
    lines = [line for line in lines if any(map(plain, line))]
    if any(_fold(cell) in _ANALYSIS_HEADERS for line in lines[:3] for cell in line):
        # Its axial force is tension-positive, and its axes and Max/Min rows need care.
        raise Refusal(
            "", _("This is a table from ETABS or SAP2000, whose signs and axes differ. Use the project's import.")
        )
    if not lines:
        return rows
    headed = _headings(columns, lines[0])
    if at_row * (not headed) + len(lines) > MOST_FORM_ROWS + bool(headed):
        raise Refusal("", _("A form takes at most {most} rows. Import a longer table.", most=MOST_FORM_ROWS))
    if headed:
        return _under_headings(columns, units, headed, lines[1:])
    names = list(columns)[list(columns).index(at_column) :]
    rows = [*rows, *({} for _row in range(at_row + len(lines) - len(rows)))]
    for index, line in enumerate(lines, at_row):
        rows[index] = rows[index] | _cells(columns, units, _by_position(columns, names, line))
    return rows


def _headings(columns: dict[str, Field], line: list[str]) -> list[tuple[str | None, str]]:
    """Each heading's column and unit, or nothing if this is not a row of headings."""
    known = {_fold(word): name for name, field in columns.items() for word in (field.label, name)}
    known |= dict.fromkeys(_NAME_HEADERS, "name") if "name" in columns else {}
    found = []
    for cell in line:
        title, unit = re.fullmatch(r"(.*?)(?:[(\[]([^()\[\]]*)[)\]])?", cell[:100], re.DOTALL).groups("")  # type: ignore[union-attr]
        found.append(
            (title.strip() if title.strip() in columns and title else known.get(_fold(title)) if title else None, unit)
        )
    if not any(isinstance(columns.get(name or ""), QuantityField) for name, _unit in found if name):
        return []
    unknown = [cell for cell, (name, _unit) in zip(line, found, strict=True) if name is None and cell]
    names = [name for name, _unit in found if name]
    if unknown or len(set(names)) < len(names):
        message = _(
            "These headings are unknown or repeated: {headings}. The columns here are {names}.",
            headings=", ".join(unknown or names)[:200],
            names=", ".join(columns),
        )
        raise Refusal("", message)
    return found


def _under_headings(
    columns: dict[str, Field], units: dict[str, str], headings: list[tuple[str | None, str]], lines: list[list[str]]
) -> list[dict[str, Any]]:
    names = [name for name, _unit in headings]
    units = units | {name: unit for name, unit in headings if name and unit}
    if lines:
        stated = {name: cell for name, cell in zip(names, lines[0], strict=False) if name in units and cell}
        if stated and all(map(_is_unit, stated.values())):
            units, lines = units | stated, lines[1:]
    for line in lines:
        if any(cell for index, cell in enumerate(line) if index >= len(names) or names[index] is None):
            raise Refusal("", _("A pasted value has no heading above it."))
    return [
        _cells(columns, units, {name: cell for name, cell in zip(names, line, strict=False) if name}) for line in lines
    ]


def _is_unit(text: str) -> bool:
    try:
        return bool(read_unit(text[:40]))
    except Refusal:
        return False


def _option(field: Field, cell: str) -> Any:
    if isinstance(field, FlagField):
        return {"true": True, "false": False}.get(_fold(cell))
    options = field.options if isinstance(field, ChoiceField) else {}
    return next((key for key, label in options.items() if _fold(cell) in (_fold(key), _fold(label))), None)


def _by_position(columns: dict[str, Field], names: list[str], line: list[str]) -> dict[str, str]:
    """A word of a choice finds its column wherever it stands; the other cells go in order."""
    placed, rest = {}, []
    for index, cell in enumerate(line):
        is_word = index > 0 and re.search(r"[^\W\d]{2}", cell)
        choice = next(
            (name for name in columns if is_word and name not in placed and _option(columns[name], cell)), None
        )
        if choice:
            placed[choice] = cell
        else:
            rest.append(cell)
    free = [name for name in names if name not in placed]
    if any(rest[len(free) :]):
        raise Refusal("", _("The pasted block has more columns than fit from this cell."))
    return placed | dict(zip(free, rest, strict=False))


def _cells(columns: dict[str, Field], units: dict[str, str], cells: dict[str, str]) -> dict[str, Any]:
    def value(field: Field, name: str, cell: str) -> Any:
        if isinstance(field, QuantityField) and field.kind != NUMBER:
            return with_unit(cell, units.get(name, ""))
        return cell if (option := _option(field, cell)) is None else option

    return {name: value(columns[name], name, cell) if cell else None for name, cell in cells.items()}
