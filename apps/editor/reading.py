"""A submitted form as raw inputs, in the form that a calculation file has. Nothing is validated here."""

import re
from typing import Any

from django.http import QueryDict

from apps.editor.structure import BY_NAME, FEW_NAMES, MOST_FORM_ROWS, applies, as_option, grid_columns, is_file, rows_of
from apps.engine.inputs.model import Field, Inputs, ListField, TableField, VariantField
from apps.engine.inputs.scalars import ChoiceField, ChoicesField, FlagField, QuantityField
from apps.engine.reading import plain, split_quantity
from apps.engine.units import NUMBER

_UNSTORABLE = re.compile("[\0\ud800-\udfff]")

_BARE_AND_LATIN = re.compile(r"-?[0-9]{1,20}(?:\.[0-9]{1,20})?")


def with_unit(typed: str, unit: str) -> str:
    """A bare number takes the unit that is shown beside its field."""
    if unit and _BARE_AND_LATIN.fullmatch(typed):  # Most cells of a grid are.
        return f"{typed} {unit}"
    is_bare = not split_quantity(typed)[1] and re.fullmatch(r"[-+\d\s.,/٬'eE]+", plain(typed))
    return f"{typed} {unit}" if unit and is_bare else typed


class FormReader:
    """Inputs of every edition are kept, so that trying another edition loses nothing."""

    def __init__(self, data: QueryDict, keep_blank_rows: bool = False) -> None:
        self.data, self.keep_blank_rows = data, keep_blank_rows
        self.texts = {name: _UNSTORABLE.sub("", str(values[-1])) for name, values in data.lists() if values}

    def table(self, model: type[Inputs], prefix: str = "", unit_prefix: str | None = None) -> dict[str, Any]:
        """`unit_prefix` is where a grid keeps the units of its columns."""
        names, units = (f"{own}." if own else "" for own in (prefix, prefix if unit_prefix is None else unit_prefix))
        read = {name: self.field(field, names + name, units + name) for name, field in model.fields.items()}
        stated = {name: value for name, value in read.items() if value is not None}
        # A grid shows every column in every row, so it drops nothing that was typed there.
        shown = stated if unit_prefix is not None else None
        return shown or {name: value for name, value in stated.items() if applies(model.fields[name], model, stated)}

    def _text(self, name: str) -> str:
        return self.texts.get(name, "")

    def field(self, field: Field, name: str, unit_name: str) -> Any:
        """None for what is left to its default."""
        if isinstance(field, TableField):
            if field.default is None and not self.data.get(f"{name}@on"):
                return None
            table = self.table(field.model, name)
            return table if table or field.required or field.default is None else None
        if isinstance(field, ListField):
            return self._list(field, name)
        if isinstance(field, VariantField):
            return self._variant(field, name)
        if isinstance(field, ChoicesField):
            chosen = [_UNSTORABLE.sub("", entry) for entry in self.data.getlist(name) if entry]
            return (
                None
                if name not in self.data or (not field.required and set(chosen) == set(field.default or ()))
                else chosen
            )
        typed = self._text(name) if is_file(field) else self._text(name).strip()
        if not typed or (isinstance(field, ChoiceField | FlagField) and typed == as_option(field.default)):
            return None
        if isinstance(field, FlagField):
            return {"true": True, "false": False}.get(typed, typed)
        if isinstance(field, ChoiceField):
            return next((key for key in field.options if str(key) == typed), typed)
        if isinstance(field, QuantityField) and field.kind != NUMBER:
            return with_unit(typed, self._text(f"{unit_name}@unit"))
        return typed

    def _list(self, field: ListField, name: str) -> Any:
        count = self._text(f"{name}@rows")
        rows = range(min(int(count), MOST_FORM_ROWS) if count.isascii() and count.isdigit() and len(count) < 9 else 0)
        item, entries, unit_prefix = field.item, [], f"{name}.*" if grid_columns(field) else None
        for row in rows:
            if isinstance(item, TableField):
                entries.append(self.table(item.model, f"{name}.{row}", unit_prefix))
            else:
                entries.append(self.field(item, f"{name}.{row}", f"{name}.*"))
        while entries and entries[-1] in (None, {}) and not self.keep_blank_rows:
            entries.pop()
        if field.one_for_all and len(entries) == 1 and entries[0]:
            return entries[0]
        return None if not field.required and entries == rows_of(field, None) else entries

    def _variant(self, field: VariantField, name: str) -> Any:
        chosen = self._text(f"{name}@variant") if field.variants else BY_NAME
        if chosen in field.variants:
            table = self.table(field.variants[chosen].model, f"{name}~{chosen}")
            return {field.key: chosen, **table} if field.key else table
        if chosen == BY_NAME:
            return self._text(name).strip() or None
        return chosen if chosen and len(field.names()) <= FEW_NAMES and chosen != field.default else None
