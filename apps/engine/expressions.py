"""A formula frozen at one row: plain data that a report prints and a stored run keeps."""

import operator
from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from apps.engine.units import Kind


@dataclass(frozen=True, slots=True)
class Named:
    """A symbol with its value in base units."""

    name: str
    value: float
    kind: Kind


@dataclass(frozen=True, slots=True)
class Measured:
    """A number in a stated unit: a standard's constant or, with a name, a symbol in an empirical formula."""

    number: float
    unit: str
    name: str = ""


@dataclass(frozen=True, slots=True)
class Operation:
    name: str
    operands: tuple["Expression", ...] = ()
    unit: str = ""  # For `with_unit`.


@dataclass(frozen=True, slots=True)
class OverRows:
    """A sum or an extreme over rows: one formula, and the rows' numbers that are substituted for it."""

    name: str
    formula: "Expression"
    members: tuple["Expression", ...]


Expression = Named | Measured | Operation | OverRows | float

FUNCTIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": np.divide,
    "^": np.power,
    "neg": operator.neg,
    "abs": abs,
    "pi": lambda: np.pi,
    "sqrt": np.sqrt,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    "ln": np.log,
    "exp": np.exp,
    "ceil": np.ceil,
    "floor": np.floor,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
}
COMPARISONS: dict[str, Callable[[Any, Any], Any]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "!=": operator.ne,
}
