"""The Publication is binding, so every calculation runs twice and reports where the two runs differ."""

import math
from collections.abc import Callable
from typing import Any

from apps.engine.results import Cell, Value
from apps.engine.sheet import Sheet, Verdict
from apps.engine.terms import Symbol, Term
from apps.engine.text import Text, Words, _, joined
from apps.khorjini.publication import Departure
from apps.khorjini.run import Run

_ALLOWABLE_STRESS = _(
    "This is allowable stress design: every load is unfactored. The allowable stresses are 0.6 F_y in tension and "
    "0.4 F_y in shear. With earthquake (extraordinary loading) they rise by a third, to 0.8 F_y and 0.53 F_y."
)
_REBUILT = _(
    "The Publication has no worked example, and its figures were not available. The geometry is rebuilt from its text "
    "and the statics of its equations: compare the drawings here with its figures."
)
_ADDED = _(
    "A check marked as added comes from another standard or from the commentary. It counts in the verdict, but not in "
    "the ratio as printed."
)


def run_twice(calculate: Callable[[Run, Any], None]) -> Callable[[Sheet, Any], None]:
    def both(sheet: Sheet, inputs: Any) -> None:
        sheet.heading(_("Basis of the calculation"))
        for text in (_ALLOWABLE_STRESS, _REBUILT, _ADDED):
            sheet.paragraph(text)
        ours = Run(sheet, inputs, as_printed=False)
        calculate(ours, inputs)
        sheet.afterwards(lambda: compare(ours, inputs))

    def compare(ours: Run, inputs: Any) -> None:
        printed = Run(Sheet(ours.sheet.edition), inputs, as_printed=True)
        calculate(printed, inputs)
        _Comparison(ours, printed).write()

    return both


def _differ(a: float, b: float) -> bool:
    return not math.isclose(a, b, rel_tol=1e-6, abs_tol=1e-9)


class _Comparison:
    def __init__(self, ours: Run, printed: Run) -> None:
        self.sheet, self.printed = ours.sheet, printed
        self.departed = ours.departed | printed.departed
        self.departures = list(dict.fromkeys(self.departed.values()))
        self._behind: dict[Symbol, set[Departure]] = {}

    def write(self) -> None:
        sheet = self.sheet
        values, ratios = self._compare_values(), self._compare_checks()
        ratio = max(verdict.ratio for verdict in self.printed.sheet.verdicts.values())
        sheet.publish("ratio_printed", ratio, label=_("Largest ratio by the Publication as printed"))
        if all(verdict.condition is not None for verdict in self.printed.sheet.verdicts.values()):
            sheet.remark(
                _("The Publication's own rules are all met.")
                if ratio <= 1
                else _("The Publication's own rules are not all met.")
            )
        elif ratio <= 1:
            sheet.remark(_("Largest ratio by the Publication as printed: {ratio}", ratio=_rounded(ratio)))
        else:
            sheet.remark(_("Largest ratio by the Publication as printed: {ratio}, which fails.", ratio=_rounded(ratio)))
        sheet.remark(_("Allowable stress design: the loads are unfactored."))
        sheet.heading(_("Comparison with the Publication as printed"))
        if not values and not ratios:
            sheet.paragraph(_("The equations as printed give the same figures."))
            return
        sheet.table(
            _("Where this calculation departs from the print"),
            [_("Place in the Publication"), _("As printed"), _("Why it differs here")],
            [(departure.place, departure.printed, departure.reason) for departure in self.departures],
        )
        heads = [_("Figure compared"), _("This calculation"), _("As printed"), _("Caused by")]
        for title, rows in ((_("Figures that differ"), values), (_("Ratios that differ"), ratios)):
            if rows:
                sheet.table(title, heads, rows)
        for symbol in self.printed.departed:
            sheet.show(symbol)

    def _compare_values(self) -> list[list[Cell | Term]]:
        rows: list[list[Cell | Term]] = []
        for name, theirs in self.printed.sheet.published.items():
            own = self.sheet.published[name]
            label = _("{label}, as printed", label=own.label)
            if isinstance(own, Symbol) and isinstance(theirs, Symbol):
                self.sheet.publish(f"{name}_printed", theirs.quantity(), label=label)
                if _differ(float(own), float(theirs)):
                    figure = _("{label}, {symbol}", label=own.label, symbol=own.name)
                    rows.append([figure, own, theirs, self._causes(own, theirs)])
            elif isinstance(theirs, Value):
                self.sheet.publish(f"{name}_printed", theirs.value, theirs.kind, label)
        return rows

    def _compare_checks(self) -> list[list[Cell | Term]]:
        rows: list[list[Cell | Term]] = []
        for check_id, theirs in self.printed.sheet.verdicts.items():
            own = self.sheet.verdicts[check_id]
            self.sheet.publish(f"{check_id}_printed", theirs.ratio, label=_("{label}, as printed", label=own.label))
            if _differ(own.ratio, theirs.ratio) or own.failed != theirs.failed:
                causes = self._causes(own.demand, own.capacity, theirs.demand, theirs.capacity)
                rows.append([own.label, _rounded(own.ratio), _rounded(theirs.ratio), causes])
                if own.failed != theirs.failed:
                    self._warn(own, theirs, causes)
        return rows

    def _warn(self, own: Verdict, theirs: Verdict, causes: Words) -> None:
        figures = {
            "check": joined([own.label, own.reference.clause]) if isinstance(own.reference.clause, Text) else own.label,
            "ours": _rounded(own.ratio),
            "printed": _rounded(theirs.ratio),
            "causes": causes,
        }
        self.sheet.warn(
            _(
                "{check}: it fails here with {ours}, but passes as printed with {printed}. Cause: {causes}.",
                **figures,
            )
            if own.failed
            else _(
                "{check}: it passes here with {ours}, but fails as printed with {printed}. Cause: {causes}.",
                **figures,
            )
        )

    def _causes(self, *terms: Term | None) -> Words:
        found = set().union(*(self._departures_in(term.node) for term in terms if term is not None))
        return joined([departure.place for departure in self.departures if departure in found])

    def _departures_in(self, node: Any) -> set[Departure]:
        """Follows a formula back through the definitions of its symbols."""
        if isinstance(node, tuple | list):
            return set().union(*map(self._departures_in, node))
        if not isinstance(node, Symbol):
            return set()
        if node not in self._behind:
            own = {self.departed[node]} if node in self.departed else set()
            self._behind[node] = own | self._departures_in(node.definition)
        return self._behind[node]


def _rounded(ratio: float) -> str:
    """To three decimals, but never from a failure down to 1."""
    return f"{max(ratio, 1.001) if ratio > 1 else ratio:.3f}"
