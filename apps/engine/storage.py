"""A result as JSON and back, whole, in both languages, for runs that must open in every later release."""

import dataclasses
import math
from enum import StrEnum
from typing import Any

from apps.engine import errors, expressions, figures, references, results, text, units
from apps.engine.results import Result

FORMAT = 1

# These names, and their fields' names, are part of the stored format. A new field needs a default.
_CLASSES: dict[str, Any] = {
    name: member
    for module in (errors, expressions, figures, references, results, text, units)
    for name, member in vars(module).items()
    if isinstance(member, type)
    and member.__module__ == module.__name__
    and (dataclasses.is_dataclass(member) or issubclass(member, StrEnum))
}


def dump_result(result: Result) -> dict[str, Any]:
    return {"format": FORMAT, "result": _dump(result)}


def load_result(stored: dict[str, Any]) -> Result:
    if stored["format"] != FORMAT:
        raise ValueError(f"a result of format {stored['format']} needs a later release")
    result: Result = _load(stored["result"])
    return result


def _dump(value: Any) -> Any:
    if isinstance(value, StrEnum):
        return {"$": type(value).__name__, "value": str(value)}
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else {"$": "float", "value": str(value)}
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, units.Kind):
        return {"$": "Kind", "value": "|".join(value)}
    if isinstance(value, tuple):
        return [_dump(member) for member in value]
    if isinstance(value, list):
        return {"$": "list", "value": [_dump(member) for member in value]}
    if isinstance(value, dict):  # As pairs, since a database may reorder the keys of an object.
        return {"$": "dict", "value": [[key, _dump(member)] for key, member in value.items()]}
    if isinstance(value, text.Text):
        value = value.with_translation()
    members = ((field, getattr(value, field.name)) for field in dataclasses.fields(value))
    return {
        "$": type(value).__name__,
        **{field.name: _dump(member) for field, member in members if member is not field.default},
    }


def _load(value: Any) -> Any:
    if isinstance(value, list):
        return tuple(_load(member) for member in value)
    if not isinstance(value, dict):
        return value
    match value["$"]:
        case "float":
            return float(value["value"])
        case "Kind":
            return units.Kind(*value["value"].split("|"))
        case "list":
            return [_load(member) for member in value["value"]]
        case "dict":
            return {key: _load(member) for key, member in value["value"]}
    return _CLASSES[value["$"]](**{name: _load(member) for name, member in value.items() if name != "$"})
