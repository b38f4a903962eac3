"""JSON Schema of a table of inputs, from its declarations. It describes the plain form; the reader takes more."""

import json
import operator
from typing import Any

from apps.engine import units
from apps.engine.inputs.model import Field, Inputs, ListField, TableField, VariantField
from apps.engine.inputs.scalars import ChoiceField, ChoicesField, CountField, FlagField, QuantityField, StringField

Schema = dict[str, Any]

DIALECT = "https://json-schema.org/draft/2020-12/schema"
_KIND_NAMES = {kind: name.lower() for name, kind in vars(units).items() if isinstance(kind, units.Kind)}
_BOUNDS = {
    operator.ge: "minimum",
    operator.gt: "exclusiveMinimum",
    operator.le: "maximum",
    operator.lt: "exclusiveMaximum",
}


def kind_name(kind: units.Kind) -> str:
    return _KIND_NAMES.get(kind, "other")


def plain_data(raw: Any) -> Any:
    return json.loads(json.dumps(raw, default=dict))


def input_schema(model: type[Inputs]) -> Schema:
    """With its words in the active language."""
    return {"$schema": DIALECT, **_table(model)}


def _table(model: type[Inputs], key: str = "", variant: str = "") -> Schema:
    naming = {key: {"const": variant}} if key else {}
    return {
        "type": "object",
        "properties": naming | {name: _described(field) for name, field in model.fields.items()},
        "required": [*naming, *(name for name, field in model.fields.items() if field.required)],
        "additionalProperties": False,
    }


def _described(field: Field) -> Schema:
    notes = {
        "description": str(field.help),
        "x-editions": field.editions,
        "x-only-when": field.only_when,
        "x-advanced": field.advanced,
    }
    default = {} if field.required or field.default is None else {"default": field.default}
    stated = {name: note for name, note in notes.items() if note}
    return {"title": str(field.label), **_values(field), **plain_data(default | stated)}


def _values(field: Field) -> Schema:
    match field:
        case QuantityField():
            return _quantity(field)
        case CountField():
            return {"type": "integer", "minimum": field.at_least, "maximum": field.at_most}
        case FlagField():
            return {"type": "boolean"}
        case ChoiceField():
            return _options(field)
        case ChoicesField():
            return {"type": "array", "items": _options(field)}
        case StringField():
            return {"type": "string", "maxLength": field.longest}
        case TableField():
            return _table(field.model)
        case ListField():
            item = _described(field.item)
            rows = {"type": "array", "items": item, "minItems": int(field.required), "maxItems": field.most}
            return {"anyOf": [rows, item]} if field.one_for_all else rows
        case VariantField():
            named = [{"title": str(field.name_label), "type": "string", "examples": field.names()}]
            tables = [
                {"title": str(table.label), **_table(table.model, field.key, name)}
                for name, table in field.variants.items()
            ]
            return {"anyOf": [*(named if field.name_label else []), *tables]}
    raise TypeError(f"{type(field).__name__} has no schema")


def _options(field: ChoiceField | ChoicesField) -> Schema:
    return {"enum": list(field.options), "x-labels": [str(label) for label in field.options.values()]}


def _quantity(field: QuantityField) -> Schema:
    bounds = {_BOUNDS[holds]: bound for holds, bound, _message in field.limits}
    if field.kind == units.NUMBER:
        return {"type": "number", **bounds}
    usual = {str(system): field.kind.unit_in(system) for system in units.UnitSystem}
    quantity = {"kind": kind_name(field.kind), "units": usual, "base_unit": field.kind.base_unit, **bounds}
    return {"type": "string", "x-quantity": quantity}
