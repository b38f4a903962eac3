"""Inputs are declared once, here; the form, the file reader, the API schema and the report follow from that."""

from collections.abc import Callable
from typing import Any, ParamSpec

from apps.engine.inputs.forces import ForceColumns, ForceRow, Forces, ForcesField
from apps.engine.inputs.model import Field, Inputs, ListField, Place, TableField, VariantField
from apps.engine.inputs.scalars import ChoiceField, ChoicesField, CountField, FlagField, QuantityField, StringField
from apps.engine.text import Words
from apps.engine.units import NUMBER, SIZE

__all__ = [
    "Field", "ForceColumns", "ForceRow", "Forces", "Inputs", "Place", "choice", "choices", "count", "declaration",
    "flag", "force_rows", "leg", "list_of", "number", "quantity", "string", "table", "thickness", "variant",
]  # fmt: skip

P = ParamSpec("P")


def declaration(field: Callable[P, Field]) -> Callable[P, Any]:
    """Lets a field stand as the value of an attribute that is annotated with what the field reads."""
    return field


quantity = declaration(QuantityField)
count = declaration(CountField)
flag = declaration(FlagField)
choice = declaration(ChoiceField)
choices = declaration(ChoicesField)
string = declaration(StringField)
table = declaration(TableField)
list_of = declaration(ListField)
variant = declaration(VariantField)
force_rows = declaration(ForcesField)


def number(label: Words, **options: Any) -> Any:
    return QuantityField(label, NUMBER, **options)


def thickness(label: Words, **options: Any) -> Any:
    return QuantityField(label, SIZE, usual=("2 mm", "120 mm"), **options)


def leg(label: Words, **options: Any) -> Any:
    """A fillet weld's leg."""
    return QuantityField(label, SIZE, usual=("3 mm", "30 mm"), **options)
