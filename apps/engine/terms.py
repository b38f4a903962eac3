"""Terms: expressions that compute a number, or an array over rows, and remember how, to print it."""

import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from apps.engine.references import Reference
from apps.engine.text import Words
from apps.engine.units import DIMENSIONLESS, NUMBER, Dimension, Kind, Quantity, product, spell, usual_kind

Array = NDArray[np.float64]
# A node is a Symbol, a float, or a tuple of an operation's name and its operands. It holds no intermediate
# arrays, so they are freed as the calculation goes.
Node = Any


class DimensionError(TypeError):
    """A formula adds or compares unlike things. It is a mistake in the code, never in the input."""


@dataclass(frozen=True, eq=False)
class Rows:
    """What a term's array runs over: force rows, of which one governs, or listed items such as storeys."""

    size: int
    name: Callable[[int], Words]
    listed: bool = False
    note: Callable[[int], Words] | None = None
    rank: Array | None = None  # Breaks a tie between rows, so that their order does not matter.

    @classmethod
    def listing(cls, names: Sequence[Words]) -> "Rows":
        return cls(len(names), names.__getitem__, listed=True)

    def worst(self, values: Array) -> int:
        """The row of the largest value. A value that is not a number is the worst of all."""
        first = int(np.argmax(values))
        tied = np.flatnonzero(values == values[first])
        if self.rank is None or len(tied) < 2:
            return first
        return int(tied[np.argmax(self.rank[tied])])


def shared_rows(*terms: "Term | Condition") -> Rows | None:
    rows = None
    for term in terms:
        if term.rows is not None:
            if rows is not None and rows is not term.rows:
                raise DimensionError("these terms run over different rows")
            rows = term.rows
    return rows


class Term:
    __slots__ = ("dimension", "kind", "node", "rows", "value")
    __array_ufunc__ = None  # So that a numpy number on the left defers to our operators.

    def __init__(
        self, value: Any, dimension: Dimension, node: Node, rows: Rows | None = None, kind: Kind | None = None
    ) -> None:
        self.value = value
        self.dimension = dimension
        self.node = node
        self.rows = rows
        self.kind = kind

    def __add__(self, other: "Operand") -> "Term":
        return _sum("+", operator.add, self, as_term(other))

    def __radd__(self, other: float) -> "Term":
        return _sum("+", operator.add, as_term(other), self)

    def __sub__(self, other: "Operand") -> "Term":
        return _sum("-", operator.sub, self, as_term(other))

    def __rsub__(self, other: float) -> "Term":
        return _sum("-", operator.sub, as_term(other), self)

    def __mul__(self, other: "Operand") -> "Term":
        return _product("*", operator.mul, self, as_term(other), 1)

    def __rmul__(self, other: float) -> "Term":
        return _product("*", operator.mul, as_term(other), self, 1)

    def __truediv__(self, other: "Operand") -> "Term":
        return _product("/", operator.truediv, self, as_term(other), -1)

    def __rtruediv__(self, other: float) -> "Term":
        return _product("/", operator.truediv, as_term(other), self, -1)

    def __pow__(self, other: "Operand") -> "Term":
        power = as_term(other)
        if power.dimension != DIMENSIONLESS:
            raise DimensionError("an exponent must be a pure number")
        dimension = self.dimension
        if dimension != DIMENSIONLESS:
            dimension = product(DIMENSIONLESS, dimension, float(power))
        return Term(self.value**power.value, dimension, ("^", self.node, power.node), shared_rows(self, power))

    def __rpow__(self, other: float) -> "Term":
        return as_term(other) ** self

    def __neg__(self) -> "Term":
        return Term(-self.value, self.dimension, ("neg", self.node), self.rows, self.kind)

    def __abs__(self) -> "Term":
        return Term(abs(self.value), self.dimension, ("abs", self.node), self.rows, self.kind)

    def __lt__(self, other: "Operand") -> "Condition":
        return _compare("<", operator.lt, self, as_term(other))

    def __le__(self, other: "Operand") -> "Condition":
        return _compare("<=", operator.le, self, as_term(other))

    def __gt__(self, other: "Operand") -> "Condition":
        return _compare(">", operator.gt, self, as_term(other))

    def __ge__(self, other: "Operand") -> "Condition":
        return _compare(">=", operator.ge, self, as_term(other))

    def equals(self, other: "Operand") -> "Condition":
        return _compare("=", operator.eq, self, as_term(other))

    def __float__(self) -> float:
        if self.rows is not None:
            raise TypeError("this term has a value for each row")
        return float(self.value)

    def __int__(self) -> int:
        return round(float(self))

    def at(self, row: int | None) -> float:
        return float(self.value if self.rows is None else self.value[row])

    def quantity(self, row: int | None = None) -> Quantity:
        return Quantity(self.at(row), self.kind or usual_kind(self.dimension))

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.value} {spell(self.dimension)}>"


Operand = Term | float


class Symbol(Term):
    """A term with a name. Formulas print the name; the report prints its definition once, before its first use."""

    __slots__ = ("definition", "equation", "field", "label", "name", "reference")

    def __init__(
        self,
        name: str,
        value: Any,
        dimension: Dimension,
        kind: Kind | None = None,
        rows: Rows | None = None,
        *,
        label: Words = "",
        definition: Node = None,
        reference: Reference | None = None,
        field: str = "",
    ) -> None:
        self.value = value
        self.dimension = dimension
        self.rows = rows
        self.kind = kind
        self.name = name
        self.label = label  # Empty for an input, which the table of inputs shows instead.
        self.definition = definition
        self.reference = reference
        self.field = field
        self.equation: tuple[Node, ...] = ()  # The equations that a solved unknown satisfies.

    @property
    def node(self) -> Node:
        """Itself. Stored, that would be a cycle, and its arrays would wait for the garbage collector."""
        return self


class Condition:
    """A comparison, or several joined by `&`, `|` and `~`. `unknown` marks where it compared NaN."""

    __slots__ = ("node", "rows", "unknown", "value")

    def __init__(self, value: Any, node: Node = None, rows: Rows | None = None, unknown: Any = np.False_) -> None:
        self.value = value
        self.node = node
        self.rows = rows
        self.unknown = unknown

    def __and__(self, other: "Condition | bool") -> "Condition":
        return self._join("and", operator.and_, as_condition(other))

    def __or__(self, other: "Condition | bool") -> "Condition":
        return self._join("or", operator.or_, as_condition(other))

    __rand__ = __and__
    __ror__ = __or__

    def __invert__(self) -> "Condition":
        return Condition(~self.value, ("not", self), self.rows, self.unknown)

    def _join(self, name: str, function: Callable[[Any, Any], Any], other: "Condition") -> "Condition":
        unknown = self.unknown | other.unknown
        if unknown.any():  # One known part can settle it: a false one for `and`, a true one for `or`.
            for part in (self, other):
                unknown = unknown & (part.unknown | (part.value == (name == "and")))
        return Condition(function(self.value, other.value), (name, self, other), shared_rows(self, other), unknown)

    def __bool__(self) -> bool:
        if self.rows is not None:
            raise TypeError("this condition differs by row: use choose(), any() or all()")
        return bool(self.value)

    def at(self, row: int | None) -> bool:
        return bool(self.value if self.rows is None else self.value[row])

    def any(self) -> bool:
        return bool(np.any(self.value))

    def all(self) -> bool:
        return bool(np.all(self.value))


def as_term(operand: Operand) -> Term:
    if isinstance(operand, Term):
        return operand
    return Term(np.float64(operand), DIMENSIONLESS, float(operand))


def as_condition(condition: Condition | bool) -> Condition:
    return condition if isinstance(condition, Condition) else Condition(np.bool_(condition))


def shared_dimension(*terms: Term) -> Dimension:
    """The one dimension of terms that are added or compared. A bare 0 goes with any."""
    for term in terms:
        if term.dimension != terms[0].dimension:
            break
    else:
        return terms[0].dimension if terms else DIMENSIONLESS
    dimensions = {term.dimension for term in terms if not _is_bare_zero(term)}
    if len(dimensions) > 1:
        raise DimensionError(" and ".join(spell(dimension) or "a pure number" for dimension in dimensions))
    return dimensions.pop() if dimensions else DIMENSIONLESS


def shared_kind(*terms: Term) -> Kind | None:
    for term in terms:
        if term.kind is not None and term.kind != NUMBER:
            return term.kind
    return None


def _is_bare_zero(term: Term) -> bool:
    return isinstance(term.node, float) and term.node == 0


def _sum(name: str, function: Callable[[Any, Any], Any], a: Term, b: Term) -> Term:
    if _is_bare_zero(b):
        return a
    if _is_bare_zero(a):
        return b if name == "+" else -b
    dimension = a.dimension if a.dimension == b.dimension else shared_dimension(a, b)
    rows = a.rows if b.rows is None or b.rows is a.rows else shared_rows(a, b)
    return Term(function(a.value, b.value), dimension, (name, a.node, b.node), rows, shared_kind(a, b))


def _product(name: str, function: Callable[[Any, Any], Any], a: Term, b: Term, power: int) -> Term:
    # A thickness times a pure number is still shown as a thickness, and half an angle as an angle.
    kind = None
    if b.dimension == DIMENSIONLESS and b.kind in (None, NUMBER):
        kind = a.kind
    elif power == 1 and a.dimension == DIMENSIONLESS and a.kind in (None, NUMBER):
        kind = b.kind
    dimension = a.dimension if b.dimension is DIMENSIONLESS else product(a.dimension, b.dimension, power)
    rows = a.rows if b.rows is None or b.rows is a.rows else shared_rows(a, b)
    return Term(function(a.value, b.value), dimension, (name, a.node, b.node), rows, kind)


def _compare(name: str, function: Callable[[Any, Any], Any], a: Term, b: Term) -> Condition:
    shared_dimension(a, b)
    unknown = np.isnan(a.value) | np.isnan(b.value)
    return Condition(function(a.value, b.value), (name, a.node, b.node), shared_rows(a, b), unknown)
