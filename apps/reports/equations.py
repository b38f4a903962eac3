"""A step or a check as the chain that a report prints: formula = substitution = result."""

from apps.engine.expressions import Expression, Operation, OverRows
from apps.engine.units import Quantity, Scale, UnitSystem
from apps.reports.notation import Box, Notation, Substitution, number

_SYMBOLS = Notation()


def chain(formula: Expression | None, result: Quantity, scale: Scale, units: UnitSystem) -> list[tuple[str, Box]]:
    """Each link with its role: formula, substitution, consistent (the result in those same units) and result."""
    numbers = Substitution(scale, units)
    customary = result.kind.unit_in(units)
    links: list[tuple[str, Box]] = []
    if formula is not None and not isinstance(formula, float):
        links.append(("formula", _SYMBOLS.write(formula)))
    if isinstance(formula, Operation | OverRows):
        links.append(("substitution", numbers.write(formula)))
        if numbers.unit_of(result) != customary and result.value != 0:
            links.append(("consistent", numbers.result(result)))
    links.append(("result", number(result.number_in(units), customary)))
    return [
        link
        for link, following in zip(links, [*links[1:], None], strict=True)
        if not following or link[1] != following[1]
    ]


def comparison(condition: Operation, scale: Scale, units: UnitSystem) -> tuple[Box, Box]:
    """A condition or an equation, with its symbols and with its numbers."""
    return _SYMBOLS.write(condition), Substitution(scale, units).write(condition)
