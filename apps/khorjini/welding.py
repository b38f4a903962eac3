"""Allowable weld stresses, and the fillets of a joint."""

from dataclasses import dataclass
from functools import cached_property

from apps.engine.formulas import define, minimum
from apps.engine.terms import Symbol, Term
from apps.engine.text import Words, _
from apps.engine.units import LINE_FORCE, SIZE
from apps.khorjini.publication import clause
from apps.steel.basis import Basis
from apps.steel.welds import Welding, smallest_leg

THROAT = 0.707


@dataclass(frozen=True)
class Fillet:
    welds: "Welds"
    label: Words
    a: Symbol
    parts: tuple[Term, ...]
    edge: Term | None  # The thickness of the part along whose edge it runs; None in a tee.

    @property
    def tag(self) -> str:
        return self.a.name.removeprefix("a_")

    @cached_property
    def thinnest(self) -> Symbol:
        label = _("{joint}: thinner part", joint=self.label)
        return define(f"t_min_{self.tag}", label, minimum(*self.parts), kind=SIZE)

    @cached_property
    def a_min(self) -> Symbol:
        return smallest_leg(self.thinnest, self.welds.basis, self.tag)

    @cached_property
    def size_ratios(self) -> tuple[Term, Term]:
        return self.a_min / self.a, self.a / self.thinnest

    @cached_property
    def ordinary(self) -> Symbol:
        """The weld value: the allowable force per length."""
        label = _("Weld value: {joint}", joint=self.label)
        return define(f"R_w_{self.tag}", label, THROAT * self.a * self.welds.F_w, kind=LINE_FORCE)

    @cached_property
    def extraordinary(self) -> Symbol:
        label = _("Weld value under extraordinary loading: {joint}", joint=self.label)
        return define(f"R′_w_{self.tag}", label, THROAT * self.a * self.welds.F_w_extraordinary, kind=LINE_FORCE)


class Welds:
    def __init__(self, basis: Basis, electrode: str, inspection: str) -> None:
        self.basis = basis
        self.welding = Welding(basis, electrode, inspection)
        self.beta = self.welding.beta
        self.F_w = define(
            "F_w", _("Allowable stress on a fillet's throat"), self.beta * 0.3 * self.welding.F_ue, basis.mabhas_10()
        )
        self.F_w_extraordinary = define(
            "F′_w", _("Allowable stress on the throat under extraordinary loading"), 4 * self.F_w / 3, clause("3-6-2")
        )
        self.fillets: dict[str, Fillet] = {}  # By the input that gives the leg.

    def fillet(self, label: Words, a: Symbol, *parts: Term, edge: Term | None = None) -> Fillet:
        """Enter a fillet between these parts, so that its size is checked with the others."""
        self.fillets[a.field] = Fillet(self, label, a, parts, edge)
        return self.fillets[a.field]
