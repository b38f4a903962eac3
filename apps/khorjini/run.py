"""One of the two runs of a calculation: by this method, or by the Publication's equations as printed."""

from apps.engine.comparisons import exceeds, under
from apps.engine.formulas import define, number_in, sqrt
from apps.engine.references import Reference
from apps.engine.sheet import Sheet
from apps.engine.terms import Operand, Symbol, Term, as_term
from apps.engine.text import Words, _
from apps.engine.units import Kind
from apps.khorjini.inputs.common import Materials
from apps.khorjini.publication import Departure, is_added
from apps.khorjini.welding import Welds
from apps.steel.basis import Basis


class Run:
    def __init__(self, sheet: Sheet, materials: Materials, as_printed: bool) -> None:
        self.sheet = sheet
        self.as_printed = as_printed
        self.steel = materials.steel
        self.F_y = materials.steel.F_y
        self.basis = Basis()  # Only for references: the allowable stresses are the Publication's.
        self.welds = Welds(self.basis, materials.electrode, materials.weld_inspection)
        self.departed: dict[Symbol, Departure] = {}  # Where the two formulas give different figures.

    def slenderness_limit(self, numerator: int) -> Term:
        return numerator / sqrt(number_in(self.F_y, "kgf/cm2"))

    def either(
        self,
        departure: Departure,
        name: str,
        label: Words,
        reference: Reference,
        *,
        ours: Operand,
        printed: Operand,
        kind: Kind | None = None,
    ) -> Symbol:
        """Define a symbol by this run's formula."""
        differs = exceeds(as_term(ours), printed) or under(as_term(ours), printed)
        if self.as_printed and differs:
            label = _("{label}, as printed", label=label)
        symbol = define(name, label, printed if self.as_printed else ours, reference, kind)
        if differs:
            self.departed[symbol] = departure
        return symbol

    def check(
        self, id: str, label: Words, demand: Operand, capacity: Operand | None, reference: Reference, advice: Words
    ) -> None:
        if is_added(reference):
            if self.as_printed:
                return
            label = _("{label} (added; not the Publication's)", label=label)
        self.sheet.check(id, label, demand, capacity, reference, advice=advice)
