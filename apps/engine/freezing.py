"""Turns live terms into frozen expressions at one row, noting what each depends on."""

from dataclasses import dataclass, field

from apps.engine.expressions import Expression, Measured, Named, Operation, OverRows
from apps.engine.formulas import Category
from apps.engine.terms import Condition, Node, Symbol
from apps.engine.units import unit, usual_kind

Source = Symbol | Category
Use = tuple[Source, int | None]  # Something that prints, and the row that it prints for.

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "!="}


def use_of(source: Source, row: int | None) -> Use:
    return source, None if source.rows is None else row


@dataclass
class Freezer:
    """Collects, for one step, the steps that it uses and the comparisons that chose its branches."""

    uses: list[Use] = field(default_factory=list)
    conditions: list[Operation] = field(default_factory=list)

    def expression(self, node: Node, row: int | None) -> Expression:
        if isinstance(node, float):
            return node
        if isinstance(node, Symbol):
            self._use(node, row)
            return Named(node.name, node.at(row), node.kind or usual_kind(node.dimension))
        match node:
            case ("constant", number, spelling):
                return Measured(number, spelling)
            case ("number_in", symbol, spelling):
                self._use(symbol, row)
                return Measured(symbol.at(row) / unit(spelling).factor, spelling, symbol.name)
            case ("with_unit", inner, spelling):
                return Operation("with_unit", (self.expression(inner, row),), spelling)
            case ("choose", index, conditions, branches):
                position = int(index[row] if index.ndim else index)
                self.explain_choice(conditions, position, row)
                return self.expression(branches[position], row) if position >= 0 else float("nan")
            case ("pick", category, branches):
                self._use(category, row)
                position = category.position(row)
                return self.expression(branches[position], row) if position >= 0 else float("nan")
            case ("over", name, inner, members):
                return self._over(name, inner, list(members))
            case ("running", inner, from_top, size):
                assert row is not None
                return self._over("sum", inner, list(range(row, size) if from_top else range(row + 1)))
        return self.operation(node, row)

    def operation(self, node: Node, row: int | None) -> Operation:
        return Operation(node[0], tuple(self.expression(operand, row) for operand in node[1:]))

    def _over(self, name: str, inner: Node, rows: list[int]) -> OverRows:
        if name != "sum":
            member = self.expression(inner, rows[0])
            return OverRows(name, member, (member,))
        # The rows of a sum are shown by their table, not by a step for each.
        apart = Freezer()
        members = tuple(apart.expression(inner, row) for row in rows)
        self.uses += [use for use in apart.uses if use[1] is None]
        return OverRows(name, members[0], members)

    def _use(self, source: Source, row: int | None) -> None:
        if source.label:
            self.uses.append(use_of(source, row))

    def explain_choice(self, conditions: list[Condition], position: int, row: int | None) -> None:
        for condition in conditions[: position + 1]:
            self.explain(condition, row)

    def explain(self, condition: Condition, row: int | None) -> None:
        """Record the true comparisons that give the condition the value it has at this row."""
        holds = condition.at(row)
        match condition.node:
            case None:
                return
            case ("category", category):
                self._use(category, row)
            case ("not", inner):
                self.explain(inner, row)
            case (("and" | "or") as name, *parts):
                deciding = [part for part in parts if part.at(row) == holds]
                for part in deciding if holds == (name == "and") else deciding[:1]:
                    self.explain(part, row)
            case (name, *operands):
                comparison = self.operation((name if holds else _OPPOSITE[name], *operands), row)
                if comparison not in self.conditions:
                    self.conditions.append(comparison)
