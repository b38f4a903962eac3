"""Dotted paths into raw inputs and into their declarations."""

from typing import Any

from apps.engine.inputs.model import Field, Inputs, ListField, TableField, VariantField
from apps.engine.text import Words, _


def get_path(raw: Any, path: str) -> Any:
    """What the raw inputs hold at that path, or None."""
    for part in path.split("."):
        if isinstance(raw, dict):
            raw = raw.get(part)
        elif isinstance(raw, list) and part.isdecimal() and int(part) < len(raw):
            raw = raw[int(part)]
        else:
            return None
    return raw


def with_path(raw: Any, path: str, value: Any) -> Any:
    """A copy of the raw inputs with that value set, or with None removed. The rest is shared, not copied."""
    head, _dot, rest = path.partition(".")
    member = with_path(get_path(raw, head), rest, value) if rest else value
    if isinstance(raw, list) and head.isdecimal():
        return [member if index == int(head) else entry for index, entry in enumerate(raw)]
    table = {**raw, head: member} if isinstance(raw, dict) else {head: member}
    return {name: entry for name, entry in table.items() if entry is not None}


def fields_along(model: type[Inputs], path: str) -> list[tuple[str, Field]]:
    """The declarations that a path passes through, as far as they are known."""
    found: list[tuple[str, Field]] = []
    field: Field | None = TableField("", model)
    for part in path.split("."):
        if isinstance(field, ListField) and field.one_for_all and not part.isdecimal():
            field = field.item
        if isinstance(field, TableField):
            field = field.model.fields.get(part)
        elif isinstance(field, ListField):
            field = field.item if part.isdecimal() else None
        elif isinstance(field, VariantField):
            tables = (variant.model.fields for variant in field.variants.values())
            field = next((fields[part] for fields in tables if part in fields), None)
        else:
            field = None
        if field is None:
            break
        found.append((part, field))
    return found


def field_at(model: type[Inputs], path: str) -> Field | None:
    along = fields_along(model, path)
    return along[-1][1] if len(along) == path.count(".") + 1 else None


def path_label(model: type[Inputs], path: str) -> Words:
    """A path in the user's words, such as "Plate: Thickness"."""
    label: Words = ""
    for part, field in fields_along(model, path):
        own = _("Row {number}", number=int(part) + 1) if part.isdecimal() else field.label
        label = _("{group}: {label}", group=label, label=own) if label else own
    return label or path


def for_edition(field: Field, raw: Any, edition: str) -> Any:
    """Raw inputs without those that only other editions take."""
    if isinstance(field, ListField) and isinstance(raw, list) and isinstance(field.item, TableField):
        return [for_edition(field.item, entry, edition) for entry in raw]
    if not isinstance(field, TableField) or not isinstance(raw, dict):
        return raw
    fields = field.model.fields
    return {
        name: for_edition(fields[name], member, edition) if name in fields else member
        for name, member in raw.items()
        if name not in fields or not fields[name].editions or edition in fields[name].editions
    }
