"""The words of a formula: named quantities, constants, functions, branches and sums over rows."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from functools import cache, reduce
from itertools import pairwise
from typing import Any

import numpy as np

from apps.engine.expressions import FUNCTIONS
from apps.engine.references import Reference
from apps.engine.terms import (
    Condition,
    DimensionError,
    Node,
    Operand,
    Rows,
    Symbol,
    Term,
    as_condition,
    as_term,
    shared_dimension,
    shared_kind,
    shared_rows,
)
from apps.engine.text import Words
from apps.engine.units import ANGLE, DIMENSIONLESS, NUMBER, Kind, product, unit

PI = Term(np.float64(np.pi), DIMENSIONLESS, ("pi",))


def define(
    name: str, label: Words, formula: Operand, reference: Reference | None = None, kind: Kind | None = None
) -> Symbol:
    """Name a formula. It prints as a step wherever something printed depends on it."""
    term = as_term(formula)
    dimension = term.dimension if kind is None else shared_dimension(term, Term(0, kind.dimension, None))
    return Symbol(
        name,
        term.value,
        dimension,
        kind or term.kind,
        term.rows,
        label=label,
        definition=term.node,
        reference=reference,
    )


def given(
    name: str,
    value: Any,
    kind: Kind = NUMBER,
    label: Words = "",
    reference: Reference | None = None,
    rows: Rows | None = None,
) -> Symbol:
    """A named number in base units that has no formula: from a table, or a numerical method.

    With a label it prints as a step of its own. `value` is a sequence when `rows` is given.
    """
    number = np.float64(value) if rows is None else np.asarray(value, dtype=float)
    return Symbol(name, number, kind.dimension, kind, rows, label=label, reference=reference)


def renamed(name: str, term: Term) -> Symbol:
    """A term under a name that needs no step, such as one section's input under its symbol in a joint."""
    field = term.field if isinstance(term, Symbol) else ""
    return Symbol(name, term.value, term.dimension, term.kind, term.rows, field=field)


@cache
def constant(text: str) -> Term:
    """A number of a standard with its unit, such as `300 mm`."""
    number, spelling = text.split()
    found = unit(spelling)
    value = float(number) * found.factor
    kind = ANGLE if found.angle > 0 else None
    return Term(np.float64(value), found.dimension, ("constant", float(number), spelling), kind=kind)


def number_in(symbol: Term, spelling: str) -> Term:
    """A symbol as a pure number of that unit, for an empirical formula. The step says which unit."""
    found = unit(spelling)
    if not isinstance(symbol, Symbol) or found.dimension != symbol.dimension:
        raise DimensionError(f"number_in needs a named quantity that can be given in {spelling}")
    return Term(symbol.value / found.factor, DIMENSIONLESS, ("number_in", symbol, spelling), symbol.rows)


def with_unit(formula: Term, spelling: str) -> Term:
    """The pure number that an empirical formula gives, as so many of that unit."""
    found = unit(spelling)
    _require_pure(formula)
    return Term(formula.value * found.factor, found.dimension, ("with_unit", formula.node, spelling), formula.rows)


def _require_pure(term: Term) -> None:
    if term.dimension != DIMENSIONLESS:
        raise DimensionError("a pure number is needed here")


def sqrt(operand: Operand) -> Term:
    term = as_term(operand)
    return Term(np.sqrt(term.value), product(DIMENSIONLESS, term.dimension, 0.5), ("sqrt", term.node), term.rows)


def hypot(*terms: Term) -> Term:
    return sqrt(add_up([term**2 for term in terms]))


def _pure_function(name: str, kind: Kind | None = None) -> Callable[[Operand], Term]:
    def function(operand: Operand) -> Term:
        term = as_term(operand)
        _require_pure(term)
        return Term(FUNCTIONS[name](term.value), DIMENSIONLESS, (name, term.node), term.rows, kind)

    return function


sin, cos, tan = (_pure_function(name) for name in ("sin", "cos", "tan"))
asin, acos, atan = (_pure_function(name, ANGLE) for name in ("asin", "acos", "atan"))
ln, exp, ceil, floor = (_pure_function(name) for name in ("ln", "exp", "ceil", "floor"))


def _extreme(name: str, operands: Sequence[Operand]) -> Term:
    terms = [as_term(operand) for operand in operands]
    if len(terms) == 1:
        return terms[0]
    value = FUNCTIONS[name](*(term.value for term in terms))
    node = (name, *(term.node for term in terms))
    return Term(value, shared_dimension(*terms), node, shared_rows(*terms), shared_kind(*terms))


def minimum(*operands: Operand) -> Term:
    return _extreme("min", operands)


def maximum(*operands: Operand) -> Term:
    return _extreme("max", operands)


def clamp(operand: Operand, low: Operand, high: Operand) -> Term:
    return minimum(maximum(operand, low), high)


def add_up(operands: Sequence[Operand]) -> Term:
    return reduce(lambda a, b: a + b, operands, as_term(0))


def first_true(conditions: Sequence[Condition]) -> Any:
    """By row, the index of the first condition that holds; their count if none does; -1 if it cannot be told."""
    index: Any = np.int8(len(conditions))
    for position, condition in reversed(list(enumerate(conditions))):
        index = np.where(condition.value, np.int8(position), index)
        if condition.unknown.any():
            index = np.where(condition.unknown, np.int8(-1), index)
    return index


def select(index: Any, terms: Sequence[Term], rows: Rows | None) -> Any:
    if rows is None:
        return terms[index].value if index >= 0 else np.float64("nan")
    table = np.empty((len(terms) + 1, rows.size))
    table[-1] = np.nan  # For the index -1.
    for position, term in enumerate(terms):
        table[position] = term.value
    return table[index, np.arange(rows.size)]


def choose(*branches: tuple[Condition | bool, Operand], otherwise: Operand) -> Term:
    """The formula of the first condition that holds, row by row. The report prints the branch taken, and why."""
    conditions = [as_condition(condition) for condition, _formula in branches]
    terms = [*(as_term(formula) for _condition, formula in branches), as_term(otherwise)]
    rows = shared_rows(*conditions, *terms)
    index = first_true(conditions)
    node = ("choose", index, conditions, [term.node for term in terms])
    return Term(select(index, terms, rows), shared_dimension(*terms), node, rows, shared_kind(*terms))


def governing(*terms: Term) -> Term:
    """The largest of many like terms, such as the force at each end of a weld. Only that one prints."""
    rows = shared_rows(*terms)
    index = np.argmax(np.broadcast_arrays(*(term.value for term in terms)), axis=0)
    node: Node = ("choose", index, [], [term.node for term in terms])
    return Term(select(index, terms, rows), shared_dimension(*terms), node, rows, shared_kind(*terms))


class Category:
    """Which of several named cases holds, row by row. It prints once, with the conditions that decide it."""

    def __init__(
        self,
        label: Words,
        cases: Sequence[tuple[str, Words, Condition | bool]],
        otherwise: tuple[str, Words],
        reference: Reference | None = None,
    ) -> None:
        self.label = label
        self.reference = reference
        self.keys = [*(case[0] for case in cases), otherwise[0]]
        self.words = [*(case[1] for case in cases), otherwise[1]]
        self.conditions = [as_condition(case[2]) for case in cases]
        self.rows = shared_rows(*self.conditions)
        self.index = first_true(self.conditions)

    def position(self, row: int | None = None) -> int:
        return int(self.index if self.rows is None else self.index[row])

    def key(self, row: int | None = None) -> str:
        return self.keys[self.position(row)] if self.position(row) >= 0 else "unknown"

    def among(self, *keys: str) -> Condition:
        value = np.isin(self.index, [self.keys.index(key) for key in keys])
        return Condition(value, ("category", self), self.rows, self.index < 0)

    def pick(self, otherwise: Operand | None = None, **formulas: Operand) -> Term:
        """A formula for each case, by its key."""
        if formulas.keys() - set(self.keys):
            raise KeyError(formulas.keys() - set(self.keys))
        terms = [as_term(formulas[key] if otherwise is None else formulas.get(key, otherwise)) for key in self.keys]
        rows = shared_rows(Condition(None, rows=self.rows), *terms)
        node = ("pick", self, [term.node for term in terms])
        return Term(select(self.index, terms, rows), shared_dimension(*terms), node, rows, shared_kind(*terms))


def interpolate(x: Term, table: Sequence[tuple[float, float]]) -> Term:
    """Straight lines through a table of pure numbers, level beyond its ends."""
    if x.rows is None:  # Only the line that it falls on need be built.
        end = min(max(bisect_left(table, float(x), key=lambda point: point[0]), 1), len(table) - 1)
        table = table[end - 1 : end + 1]
    branches: list[tuple[Condition | bool, Operand]] = [(x <= table[0][0], table[0][1])]
    for (x_0, y_0), (x_1, y_1) in pairwise(table):
        branches.append((x <= x_1, y_0 + (as_term(y_1) - y_0) * (x - x_0) / (as_term(x_1) - x_0)))
    line = choose(*branches, otherwise=table[-1][1])
    # The line shows its own ends, so the comparisons that led to it would only be noise.
    return Term(line.value, line.dimension, ("choose", line.node[1], [], line.node[3]), line.rows)


def _over_rows(name: str, term: Term, value: Any, members: Sequence[int]) -> Term:
    return Term(np.float64(value), term.dimension, ("over", name, term.node, members), None, term.kind)


def total(term: Term) -> Term:
    """Σ over the listed rows of a term."""
    assert term.rows is not None
    return _over_rows("sum", term, term.value.sum(), range(term.rows.size))


def largest(term: Term, where: Condition | None = None) -> Term:
    """The largest value over a term's rows; with `where`, over those rows alone, of which there must be one."""
    assert term.rows is not None
    row = term.rows.worst(term.value if where is None else np.where(where.value, term.value, -np.inf))
    return _over_rows("largest", term, term.value[row], [row])


def smallest(term: Term) -> Term:
    assert term.rows is not None
    row = term.rows.worst(-term.value)
    return _over_rows("smallest", term, term.value[row], [row])


def running_total(term: Term, *, from_top: bool) -> Term:
    """For each listed row, Σ over it and the rows after it (`from_top`) or before it."""
    value = np.cumsum(term.value[::-1])[::-1] if from_top else np.cumsum(term.value)
    return Term(value, term.dimension, ("running", term.node, from_top, len(value)), term.rows, term.kind)


def item(symbol: Symbol, row: int, name: str) -> Symbol:
    """One row's value of a symbol, under a name of its own."""
    return Symbol(name, symbol.value[row], symbol.dimension, symbol.kind)


def stack(name: str, terms: Sequence[Term], rows: Rows) -> Symbol:
    """One term from each item of a list, as a single symbol over those rows."""
    values = np.array([float(term) for term in terms])
    return Symbol(name, values, shared_dimension(*terms), shared_kind(*terms), rows)


def solved(unknown: Symbol, *equations: tuple[Term, Term]) -> Symbol:
    """Record the equations, as (left, right), that a numerically found symbol satisfies, to print with it."""
    for left, right in equations:
        shared_dimension(left, right)
    unknown.equation = tuple(("=", left.node, right.node) for left, right in equations)
    return unknown


BISECTIONS = 26


def root(
    name: str,
    label: Words,
    equation: Callable[[Symbol], tuple[Term, Term]],
    low: Operand,
    high: Term,
    reference: Reference | None = None,
) -> Symbol:
    """The unknown between `low` and `high` at which the equation's two sides meet; NaN where they do not."""
    rows = shared_rows(as_term(low), high)

    def residual(value: Any) -> Term:
        left, right = equation(Symbol(name, value, high.dimension, high.kind, rows))
        return left - right

    at_low = residual(as_term(low).value)
    rows = at_low.rows
    x, step = as_term(low).value, high.value - as_term(low).value
    sign = np.sign(at_low.value)
    bracketed = sign * residual(high.value).value <= 0
    for _ in range(BISECTIONS):
        step = step / 2
        x = x + step * (sign * residual(x + step).value > 0)
    before, after = residual(x).value, residual(x + step).value
    value = np.where(bracketed, x + step * np.where(before == after, 0, before / (before - after)), np.nan)[()]
    unknown = Symbol(name, value, high.dimension, high.kind, rows, label=label, reference=reference)
    return solved(unknown, equation(unknown))
