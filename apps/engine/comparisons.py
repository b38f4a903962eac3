"""Comparisons with a limit. A value that is on the limit stays on it, whatever units it was typed or summed in."""

import numpy as np

from apps.engine.sheet import ROUNDING
from apps.engine.terms import Condition, Operand, Term, as_term


def exceeds(value: Term, limit: Operand) -> Condition:
    return _settled(value > limit, value, as_term(limit), on_limit=False)


def under(value: Term, limit: Operand) -> Condition:
    return _settled(value < limit, value, as_term(limit), on_limit=False)


def at_most(value: Term, limit: Operand) -> Condition:
    return _settled(value <= limit, value, as_term(limit), on_limit=True)


def _settled(exact: Condition, value: Term, limit: Term, on_limit: bool) -> Condition:
    close = np.abs(value.value - limit.value) <= ROUNDING * np.minimum(np.abs(value.value), np.abs(limit.value))
    return Condition(exact.value | close if on_limit else exact.value & ~close, exact.node, exact.rows, exact.unknown)
