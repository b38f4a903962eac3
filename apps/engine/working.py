"""Lays a finished sheet out as a result's entries and values.

A definition prints once, before its first use. What varies by force row prints with each check that uses it, for
the row that governs that check.
"""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

import numpy as np

from apps.engine.expressions import Expression, Operation
from apps.engine.formulas import Category
from apps.engine.freezing import Freezer, Source, Use, use_of
from apps.engine.results import Check, Entry, Finding, RowName, Side, Step, Value
from apps.engine.sheet import Sheet, Shown, Verdict
from apps.engine.terms import Rows, Symbol, Term
from apps.engine.text import _
from apps.engine.units import Quantity, Scale, usual_kind


@dataclass
class _Frozen:
    parts: Freezer
    formulas: tuple[Expression, ...] = ()
    equations: tuple[Operation, ...] = ()


class Working:
    def __init__(self, sheet: Sheet, opened: Collection[str] | None = None) -> None:
        """With `opened`, only the checks are laid out, and the steps behind those that it names."""
        self.entries: list[Entry] = []
        self._sheet = sheet
        self._scale = Scale.JOINT
        self._frozen: dict[Use, _Frozen] = {}
        self._printed: dict[Use, frozenset[int]] = {}
        self._index_of: dict[Entry, int] = {}
        self._governing_row: dict[Source, int | None] = {}
        checks = {verdict.id: self._freeze_check(verdict) for verdict in sheet.verdicts.values()}
        for verdict in sheet.verdicts.values():
            for source in verdict.shows:
                self._governing_row.setdefault(source, verdict.row)
        for id, frozen in checks.items():
            if opened is not None and id not in opened:
                frozen.parts.uses.clear()
            self._visit(frozen)
        for item in sheet.items:
            if isinstance(item, Scale):
                self._scale = item
            elif isinstance(item, Verdict):
                self._print_check(item, checks[item.id])
            elif isinstance(item, Shown):
                for use in (use_of(item.source, row) for row in self._rows_to_show(item)):
                    if opened is None or use in self._frozen:
                        self._print(use)
            elif opened is None:
                self.entries.append(item)

    def values(self) -> dict[str, Value]:
        return {name: self._value(source) for name, source in self._sheet.published.items()}

    def _value(self, source: Value | Source) -> Value:
        if isinstance(source, Value):
            return source
        listed = source.rows is not None and source.rows.listed
        value: Any
        if isinstance(source, Category):
            value = [source.key(row) for row in range(len(source.index))] if listed else source.key(self._row(source))
            return Value(value, None, source.label)
        value = source.value.tolist() if listed else source.at(self._row(source))
        return Value(value, source.kind or usual_kind(source.dimension, self._sheet.scale), source.label)

    def _row(self, source: Source) -> int | None:
        """The row of the first check that uses it; failing that, the row where it is largest."""
        if source.rows is None or source in self._governing_row:
            return self._governing_row.get(source)
        return source.rows.worst(np.abs(source.index if isinstance(source, Category) else source.value))

    def _rows_to_show(self, shown: Shown) -> list[int | None]:
        source = shown.source
        if shown.rows is not None:
            return list(shown.rows)
        if source.rows is not None and not source.rows.listed and source in self._governing_row:
            return []
        return [self._row(source)]

    def _freeze_check(self, verdict: Verdict) -> _Frozen:
        parts = Freezer()
        if verdict.condition is not None:
            parts.explain(verdict.condition, verdict.row)
        sides = [side for side in (verdict.demand, verdict.capacity) if side is not None]
        formulas = tuple(parts.expression(side.node, verdict.row) for side in sides)
        parts.uses += [use_of(source, verdict.row) for source in verdict.shows]
        return _Frozen(parts, formulas)

    def _freeze(self, use: Use) -> _Frozen:
        if use not in self._frozen:
            source, row = use
            frozen = self._frozen[use] = _Frozen(Freezer())
            if isinstance(source, Category):
                frozen.parts.explain_choice(source.conditions, source.position(row), row)
            else:
                if source.definition is not None:
                    frozen.formulas = (frozen.parts.expression(source.definition, row),)
                frozen.equations = tuple(frozen.parts.operation(node, row) for node in source.equation)
        return self._frozen[use]

    def _visit(self, frozen: _Frozen) -> None:
        for use in frozen.parts.uses:
            if use not in self._frozen:
                self._governing_row.setdefault(*use)
                self._visit(self._freeze(use))

    def _print_uses(self, frozen: _Frozen) -> frozenset[int]:
        return frozenset().union(*(self._print(use) for use in frozen.parts.uses))

    def _print(self, use: Use) -> frozenset[int]:
        """Print a step after those it needs, and give the entries of them all."""
        if use not in self._printed:
            self._printed[use] = frozenset()  # Unknowns that are solved together refer to each other.
            frozen = self._freeze(use)
            needs = self._print_uses(frozen)
            entry = self._entry(*use, frozen)
            # A helper that is called twice with the same figures prints once.
            index = self._index_of.setdefault(entry, len(self.entries))
            if index == len(self.entries):
                self.entries.append(entry)
            self._printed[use] = needs | {index}
        return self._printed[use]

    def _entry(self, source: Source, row: int | None, frozen: _Frozen) -> Step | Finding:
        conditions, name = tuple(frozen.parts.conditions), _row_name(source.rows, row)
        if isinstance(source, Symbol):
            formula = frozen.formulas[0] if frozen.formulas else None
            result = self._quantity(source, row)
            return Step(
                source.name, source.label, formula, result, self._scale, source.reference, conditions,
                frozen.equations, name,
            )  # fmt: skip
        position = source.position(row)
        outcome = source.words[position] if position >= 0 else _("Cannot be determined")
        return Finding(source.label, outcome, self._scale, source.reference, conditions, name)

    def _quantity(self, term: Term, row: int | None) -> Quantity:
        return Quantity(term.at(row), term.kind or usual_kind(term.dimension, self._scale))

    def _print_check(self, verdict: Verdict, frozen: _Frozen) -> None:
        needs = self._print_uses(frozen)
        terms = [term for term in (verdict.demand, verdict.capacity) if term is not None]
        results = [self._quantity(term, verdict.row) for term in terms]
        if len(terms) == 2:  # Both sides in one unit, so that the ratio can be read off them.
            kind = results[0].kind if terms[0].kind and terms[0].dimension == terms[1].dimension else results[1].kind
            results = [Quantity(result.value, kind) for result in results]
        demand, capacity = [*map(Side, frozen.formulas, results), None, None][:2]
        self.entries.append(
            Check(
                verdict.id, verdict.label, verdict.ratio, verdict.reference, self._scale, demand, capacity,
                tuple(frozen.parts.conditions), _row_name(verdict.rows, verdict.row), verdict.advice,
                tuple(sorted(needs)),
            )
        )  # fmt: skip


def _row_name(rows: Rows | None, row: int | None) -> RowName | None:
    if rows is None or row is None:
        return None
    return RowName(rows.name(row), rows.note(row) if rows.note else "")
