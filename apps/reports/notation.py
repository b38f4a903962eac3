"""Lays a frozen formula out as mathematics, with its symbols or with its numbers, for any writer to draw."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from apps.engine.expressions import COMPARISONS, FUNCTIONS, Expression, Measured, Named, Operation, OverRows
from apps.engine.units import ANGLE, Quantity, Scale, UnitSystem, figures, pretty, unit

LEAST_DIGITS, MOST_DIGITS = 4, 12
AGREEMENT = 1e-3  # A calculator, fed the printed numbers, must come this close to the printed result.

_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "zeta": "ζ", "eta": "η", "theta": "θ",
    "kappa": "κ", "lambda": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "pi": "π", "rho": "ρ", "sigma": "σ", "tau": "τ",
    "phi": "φ", "chi": "χ", "psi": "ψ", "omega": "ω", "Gamma": "Γ", "Delta": "Δ", "Theta": "Θ", "Lambda": "Λ",
    "Sigma": "Σ", "Phi": "Φ", "Psi": "Ψ", "Omega": "Ω",
}  # fmt: skip
_SIGNS = {"+": "+", "-": "−", "<": "<", "<=": "≤", ">": ">", ">=": "≥", "=": "=", "!=": "≠"}
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_SUM, _PRODUCT, _FRACTION, _POWER, _ATOM = range(5)  # How tightly a box binds.


class Box(NamedTuple):
    """A piece of mathematics.

    number, word and operator hold `text`; symbol holds `text` and `subscript`; row holds `parts` in order; fraction
    and power hold two parts; root holds one; fence holds one, between the two characters of `text`.
    """

    kind: str
    text: str = ""
    parts: tuple["Box", ...] = ()
    subscript: str = ""


@lru_cache(maxsize=4096)
def symbol(name: str) -> Box:
    """`M_pr` is M with the subscript pr; `lambda_r_f` is λ with r,f; `x_bar` is x̄; `phi_V_n` is φV with n."""
    base, *subscripts = (_GREEK.get(part, part) for part in name.split("_"))
    if subscripts[:1] == ["bar"]:
        base, subscripts = base + "\u0304", subscripts[1:]
    if base == "φ" and len(subscripts) > 1 and subscripts[0].isupper():
        base, subscripts = base + subscripts[0], subscripts[1:]
    return Box("symbol", base, subscript=",".join(subscripts))


def _row(*parts: Box) -> Box:
    return Box("row", parts=parts)


def _fenced(box: Box, fence: str = "()") -> Box:
    return Box("fence", fence, (box,))


def _number(text: str) -> tuple[Box, int]:
    mantissa, _e, exponent = text.partition("e")
    if exponent:
        ten = Box("power", parts=(Box("number", "10"), Box("number", exponent)))
        return _row(Box("number", mantissa), Box("operator", "×"), ten), _SUM if text[0] == "−" else _PRODUCT
    return Box("number", text), _SUM if text[0] == "−" else _POWER if text[-1] == "°" else _ATOM


def number(value: float, spelling: str = "", digits: int = LEAST_DIGITS) -> Box:
    box = _number(figures(value, digits) + ("°" if spelling == "deg" else ""))[0]
    return _row(box, Box("word", " " + pretty(spelling))) if spelling not in ("", "deg") else box


class Notation:
    """Writes formulas with their symbols. `Substitution` writes them with numbers."""

    times = "·"

    def write(self, expression: Expression) -> Box:
        return self._box(expression, False)[0]

    def _leaf(self, leaf: Named | Measured) -> tuple[Box, int]:
        if leaf.name:
            return symbol(leaf.name), _ATOM
        assert isinstance(leaf, Measured)
        return number(leaf.number, leaf.unit, 6), _PRODUCT

    def _over_rows(self, over: OverRows, flat: bool) -> tuple[Box, int]:
        if over.name == "sum":
            return _row(Box("word", "Σ"), self._operand(over.formula, _ATOM, flat)), _PRODUCT
        name = "max" if over.name == "largest" else "min"
        return _row(Box("word", name), _fenced(self._box(over.formula, flat)[0])), _POWER

    def _operand(self, expression: Expression, least: int, flat: bool) -> Box:
        box, binding = self._box(expression, flat)
        return box if binding >= least else _fenced(box)

    def _box(self, expression: Expression, flat: bool) -> tuple[Box, int]:
        """`flat` keeps fractions on one line, as in an exponent."""
        if isinstance(expression, Operation):
            return self._operation(expression, flat)
        if isinstance(expression, Named | Measured):
            return self._leaf(expression)
        if isinstance(expression, OverRows):
            return self._over_rows(expression, flat)
        if math.isfinite(expression) and abs(round(3 * expression) - 3 * expression) < 1e-12 < abs(expression % 1):
            return _row(*_number(f"{round(3 * expression)}")[:1], Box("operator", "/"), Box("number", "3")), _SUM
        return _number(figures(expression, 8))

    def _operation(self, operation: Operation, flat: bool) -> tuple[Box, int]:
        name, operands = operation.name, operation.operands
        if name in _SIGNS:
            left = self._box(operands[0], flat)[0]
            right = self._operand(operands[1], _SUM if name in COMPARISONS else _PRODUCT, flat)
            return _row(left, Box("operator", _SIGNS[name]), right), _SUM
        if name == "*":
            left, right = (self._operand(operand, _PRODUCT, flat) for operand in operands)
            between_numbers = isinstance(operands[1], float) and self.times == "·" and _ends_in_number(left)
            return _row(left, Box("operator", "×" if between_numbers else self.times), right), _PRODUCT
        if name == "/" and flat:
            left, right = self._operand(operands[0], _PRODUCT, flat), self._operand(operands[1], _POWER, flat)
            return _row(left, Box("operator", "/"), right), _PRODUCT
        if name == "/":
            return Box("fraction", parts=tuple(self._box(operand, flat)[0] for operand in operands)), _FRACTION
        if name == "^":
            return Box(
                "power", parts=(self._operand(operands[0], _ATOM, flat), self._box(operands[1], True)[0])
            ), _POWER
        if name == "neg":
            return _row(Box("word", "−"), self._operand(operands[0], _PRODUCT, flat)), _SUM
        if name == "pi":
            return Box("word", "π"), _ATOM
        inner = [self._box(operand, flat)[0] for operand in operands]
        if name == "sqrt":
            return Box("root", parts=(inner[0],)), _POWER
        if name in _FENCES:
            return _fenced(inner[0], _FENCES[name]), _ATOM
        if name == "with_unit":
            return _row(_fenced(inner[0], "[]"), Box("word", " " + pretty(operation.unit))), _PRODUCT
        arguments = [box for part in inner for box in (Box("operator", ","), part)][1:]
        return _row(Box("word", name), _fenced(_row(*arguments))), _POWER


def _ends_in_number(box: Box) -> bool:
    return _ends_in_number(box.parts[-1]) if box.kind == "row" else box.kind == "number"


class Substitution(Notation):
    """Numbers in one consistent set of units, with as many digits as the result needs."""

    times = "×"

    def __init__(self, scale: Scale, system: UnitSystem) -> None:
        self.scale, self.system, self.digits = scale, system, LEAST_DIGITS

    def unit_of(self, quantity: Quantity) -> str:
        return "deg" if quantity.kind == ANGLE else self.scale.spell(quantity.kind.dimension, self.system)

    def result(self, quantity: Quantity) -> Box:
        spelling = self.unit_of(quantity)
        return number(quantity.value / unit(spelling).factor, spelling)

    def write(self, expression: Expression) -> Box:
        with np.errstate(all="ignore"):
            exact = self._outcome(expression, None)
            for self.digits in range(LEAST_DIGITS, MOST_DIGITS + 1):
                if self._agrees(expression, self._outcome(expression, self.digits), exact):
                    break
        return super().write(expression)

    def _outcome(self, expression: Expression, digits: int | None) -> list[float]:
        is_comparison = isinstance(expression, Operation) and expression.name in COMPARISONS
        return [self._value(side, digits) for side in (expression.operands if is_comparison else [expression])]  # type: ignore[union-attr]

    def _agrees(self, expression: Expression, rounded: list[float], exact: list[float]) -> bool:
        if not all(map(math.isfinite, exact)):
            return True
        if len(exact) == 2 and isinstance(expression, Operation) and expression.name != "=":
            return bool(COMPARISONS[expression.name](*rounded))
        return all(abs(a - b) <= AGREEMENT * abs(b) + 1e-9 for a, b in zip(rounded, exact, strict=True))

    def _printed(self, leaf: Named | Measured) -> tuple[float, str]:
        """The number that stands for a leaf, and "deg" if it is in degrees."""
        if isinstance(leaf, Named):
            spelling = self.unit_of(Quantity(leaf.value, leaf.kind))
            return leaf.value / unit(spelling).factor, spelling if spelling == "deg" else ""
        if leaf.name or leaf.unit == "deg":
            return leaf.number, "" if leaf.name else "deg"
        return leaf.number * self._in_consistent_units(leaf.unit), ""

    def _in_consistent_units(self, spelling: str) -> float:
        return unit(spelling).factor / unit(self.scale.spell(unit(spelling).dimension, self.system)).factor

    def _value(self, expression: Expression, digits: int | None) -> float:
        if isinstance(expression, Operation):
            values = [self._value(operand, digits) for operand in expression.operands]
            if expression.name == "with_unit":
                return values[0] * self._in_consistent_units(expression.unit)
            return float(FUNCTIONS[expression.name](*values))
        if isinstance(expression, Named | Measured):
            value, spelling = self._printed(expression)
            if digits is not None and math.isfinite(value):
                value = float(figures(value, digits).replace("−", "-"))
            return math.radians(value) if spelling else value
        if isinstance(expression, OverRows):
            return sum(self._value(member, digits) for member in expression.members)
        return expression

    def _leaf(self, leaf: Named | Measured) -> tuple[Box, int]:
        value, spelling = self._printed(leaf)
        return _number(figures(value, self.digits) + ("°" if spelling else ""))

    def _over_rows(self, over: OverRows, flat: bool) -> tuple[Box, int]:
        if len(over.members) == 1:
            return self._box(over.members[0], flat)
        parts = [
            box for member in over.members for box in (Box("operator", "+"), self._operand(member, _PRODUCT, flat))
        ]
        return _row(*parts[1:]), _SUM


def empirical_units(*expressions: Expression) -> dict[str, str]:
    """The symbols that an empirical formula takes in fixed units, with those units."""
    found: dict[str, str] = {}
    for expression in expressions:
        if isinstance(expression, Measured) and expression.name:
            found[expression.name] = expression.unit
        elif isinstance(expression, Operation):
            found |= empirical_units(*expression.operands)
        elif isinstance(expression, OverRows):
            found |= empirical_units(expression.formula)
    return found


# In running text: a one-letter or Greek symbol with a short subscript, such as F_y, but not an input's name.
SYMBOL_IN_TEXT = re.compile(
    rf"(?<![\w.])(?:[A-Za-zΑ-ω]|{'|'.join(_GREEK)})_[A-Za-z0-9]{{1,3}}(?:_[A-Za-z0-9]{{1,2}})?(?!\w)"
)
