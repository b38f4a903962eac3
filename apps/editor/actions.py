"""The buttons that change a form's shape: adding, removing, clearing and pasting rows."""

from copy import deepcopy
from typing import Any

from django.http import QueryDict

from apps.editor.pasting import paste
from apps.editor.structure import MOST_FORM_ROWS, grid_columns, rows_of
from apps.engine.errors import Refusal, dotted
from apps.engine.inputs.model import Inputs, ListField, TableField
from apps.engine.inputs.paths import field_at, get_path, with_path


def _index(text: str, size: int) -> int | None:
    return int(text) if text.isascii() and text.isdigit() and len(text) < 9 and int(text) < size else None


def apply_action(model: type[Inputs], raw: dict[str, Any], data: QueryDict) -> dict[str, Any]:
    """`@action` is the verb, the list's path and, for some verbs, a row, with colons between. Raises a Refusal."""
    verb, path, argument = [*str(data.get("@action", "")).split(":"), "", ""][:3]
    field = field_at(model, path)
    if not isinstance(field, ListField):
        return raw
    rows, item = rows_of(field, get_path(raw, path)), field.item
    if verb == "add" and len(rows) < min(field.most, MOST_FORM_ROWS):
        rows.append(deepcopy(dict(item.start or {})) if isinstance(item, TableField) else None)
    elif verb == "library" and isinstance(item, TableField):
        if (chosen := _index(str(data.get(f"{path}@library", "")), len(item.library))) is not None:
            title, entry = item.library[chosen]
            rows.append({**({"name": str(title)} if "name" in item.model.fields else {}), **deepcopy(dict(entry))})
    elif verb == "remove" and (row := _index(argument, len(rows))) is not None:
        del rows[row]
    elif verb == "clear":
        rows = [{} if isinstance(item, TableField) else None]
    elif verb == "paste":
        try:
            rows = _paste(field, rows, data, _index(argument, MOST_FORM_ROWS) or 0)
        except Refusal as refusal:
            raise Refusal(path, refusal.problems[0].message) from None
    changed: dict[str, Any] = with_path(raw, path, rows)
    return changed


def _paste(field: ListField, rows: list[Any], data: QueryDict, at_row: int) -> list[Any]:
    columns = grid_columns(field) or {}
    grid, at_column = str(data.get("@grid", "")), str(data.get("@column", ""))
    if at_column not in columns:
        return rows
    units = {name: str(unit) for name in columns if (unit := data.get(f"{dotted(grid, '*', name)}@unit"))}
    tables = [{"": row} for row in rows] if "" in columns else rows
    pasted = paste(columns, units, tables, str(data.get("@pasted", "")), at_row, at_column)
    if "" in columns:
        return [row.get("") for row in pasted]
    return [{name: cell for name, cell in row.items() if cell is not None} for row in pasted]
