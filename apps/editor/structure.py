"""How declarations map to controls. The writer of the form and its reader must agree on this."""

from collections.abc import Mapping
from typing import Any

from apps.engine.inputs.forces import ForcesField
from apps.engine.inputs.model import Field, Inputs, ListField, TableField, VariantField
from apps.engine.inputs.scalars import ChoiceField, ChoicesField, FlagField, QuantityField, StringField

BY_NAME = "@name"  # The variant of a field that is given as a name instead of a table.
FEW_NAMES = 8  # So few are listed among the variants; more are typed, with suggestions.
MOST_FORM_ROWS = 1000
LONGEST_SHOWN_DEFAULT = 60


def is_cell(field: Field) -> bool:
    if isinstance(field, VariantField):
        return not field.variants
    return not isinstance(field, TableField | ListField | ChoicesField) and not is_file(field)


def is_file(field: Field) -> bool:
    return isinstance(field, StringField) and field.from_file


def grid_columns(field: ListField) -> dict[str, Field] | None:
    """The columns of a list that fits a grid. A list of plain values has one, with no name."""
    if is_cell(field.item):
        return {"": field.item}
    if not isinstance(field.item, TableField) or not all(map(is_cell, field.item.model.fields.values())):
        return None
    # Choices go last, so that a block of numbers pastes straight in.
    columns = field.item.model.fields.items()
    if isinstance(next(iter(columns))[1], ChoiceField):
        return dict(columns)
    is_forces = isinstance(field, ForcesField)

    def place(column: Field) -> int:
        if is_forces and isinstance(column, QuantityField) and column.default is None:
            return 2  # Seldom used, so they must not push a row's kind out of sight.
        return isinstance(column, ChoiceField | FlagField)

    return dict(sorted(columns, key=lambda column: place(column[1])))


def rows_of(field: ListField, raw: Any) -> list[Any]:
    """A list that is left to a short default shows that default, to be edited."""
    if isinstance(raw, list | tuple):
        return list(raw)
    if field.one_for_all and raw is not None:
        return [raw]
    is_short = isinstance(field.default, list | tuple) and len(field.default) <= LONGEST_SHOWN_DEFAULT
    return list(field.default) if is_short else []


def applies(field: Field, model: type[Inputs], siblings: Mapping[str, Any], edition: str = "") -> bool:
    if edition and field.editions and edition not in field.editions:
        return False
    return all(
        as_option(siblings.get(name, model.fields[name].default)) in map(as_option, values)
        for name, values in (field.only_when or {}).items()
    )


def as_option(value: Any) -> str:
    """A choice or a flag as a control holds it."""
    return "" if value is None else str(value).lower() if isinstance(value, bool) else str(value)
