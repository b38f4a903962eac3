"""The edition and design method that every steel rule is given."""

from dataclasses import dataclass, replace
from typing import Any

from apps.engine.errors import Refusal
from apps.engine.formulas import given
from apps.engine.inputs import choice
from apps.engine.references import Certainty, Reference
from apps.engine.registry import Edition
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol, Term
from apps.engine.text import Words, _
from apps.steel import clauses
from apps.steel.stated_limits import StatedLimits

MABHAS_10_1392 = Edition("1392", _("Mabhas 10 (1392)"), "mabhas_10")
MABHAS_10_1401 = Edition("1401", _("Mabhas 10 (1401)"), "mabhas_10")
ONLY_1392, ONLY_1401 = (MABHAS_10_1392.key,), (MABHAS_10_1401.key,)  # For an input's `editions`.
BY_THE_ENGINEER = Reference(_("Given by the engineer"), certainty=Certainty.PUBLIC)

OMEGA_OF_PHI = {1.0: 1.5, 0.9: 1.67, 0.85: 1.76, 0.75: 2.0, 0.65: 2.31, 0.5: 3.0, 0.45: 3.33}
RAISED_BY = 1.2  # The most that a capacity-limited demand raises a strength: 0.9 over 0.75.


@dataclass(frozen=True)
class Basis:
    edition: str = "1392"  # Any key but 1401, such as a domain's own, takes the rules of 1392.
    method: str = "LRFD"
    capacity_limited: bool = False
    limits: StatedLimits | None = None  # Only 1401 uses them.

    @property
    def is_1401(self) -> bool:
        return self.edition == MABHAS_10_1401.key

    def available(self, R_n: Term, phi: float) -> Term:
        """φ·R_n, or R_n/Ω with the Ω that goes with that φ."""
        return phi * R_n if self.method == "LRFD" else R_n / OMEGA_OF_PHI[phi]

    def for_capacity_limited_demand(self) -> "Basis":
        """The basis of a part whose demand is another's expected strength. 1401 raises its resistance factors."""
        return replace(self, capacity_limited=self.is_1401)

    def state_factors(self, sheet: Sheet, raised: bool) -> None:
        """Say which of the two sets of resistance factors of 1401 a connection takes."""
        sheet.publish("capacity_limited", raised, label=_("The member's own strength sets the demand"))
        outcome = (
            _("Raised, since the member's own strength sets the demand")
            if raised
            else _("The general ones, since a load combination may govern")
        )
        sheet.finding(_("Resistance factors of the connection"), outcome, self.mabhas_10(in_1401="10-3-2-4-5"))

    @property
    def phi_yield(self) -> float:
        return 1.0 if self.capacity_limited else 0.9

    @property
    def phi_rupture(self) -> float:
        return 0.9 if self.capacity_limited else 0.75

    @property
    def alpha_s(self) -> Symbol:
        label, reference = _("Force level factor of the design method"), self.mabhas_10(in_1401="10-3-2-7-2")
        return given("alpha_s", 1.0 if self.method == "LRFD" else 1.5, label=label, reference=reference)

    def as_demand(self, strength: Term) -> Term:
        """An expected strength as a demand of this method: over α_s, which is 1 in LRFD."""
        return strength if self.method == "LRFD" else strength / self.alpha_s

    def at_strength_level(self, force: Term) -> Term:
        """A force of this method, to be set against an unfactored strength: times α_s."""
        return force if self.method == "LRFD" else self.alpha_s * force

    def refuse_asd_before_1401(self, field: str) -> None:
        if self.method == "ASD" and not self.is_1401:
            raise Refusal(field, _("Under the 1392 edition this connection is checked by LRFD only."))

    def mabhas_10(self, clause: Words = "", in_1401: Words = "") -> Reference:
        """`clause` is the 1392 number. With none known for the edition, the standard's name alone, as not confirmed."""
        if self.is_1401:
            clause = in_1401 or (clauses.SUCCESSORS.get(clause, "") if isinstance(clause, str) else "")
        certainty = Certainty.READ if clause else Certainty.RECALLED
        return Reference(_("Mabhas 10"), clause, certainty, "1401" if self.is_1401 else "1392")

    def aisc_360(self, section: str) -> Reference:
        """`section` as AISC 360-10 numbers it."""
        if not self.is_1401 or section.startswith("K"):  # The 2016 edition dropped the plate rules of chapter K.
            return Reference("AISC 360-10", section)
        shown = clauses.RENUMBERED_IN_360_16.get(section, section)
        return self._beside("AISC 360-16", shown, clauses.AISC_360.get(section))

    def aisc_341(self, section: str) -> Reference:
        if not self.is_1401:
            return Reference("AISC 341-10", section)
        return self._beside("AISC 341-16", section, clauses.AISC_341.get(section))

    def aisc_358(self, section: str) -> Reference:
        if not self.is_1401:
            return Reference("AISC 358-10", section)
        return self._beside("AISC 358-16", section, clauses.AISC_358.get(section.lstrip("§")))

    def with_clause(self, clause: Words, reference: Reference) -> Reference:
        """A 1392 clause before an AISC reference, which under 1401 brings its own."""
        cited = self.is_1401 and reference.edition == "1401"
        return reference if cited else self.mabhas_10(clause) + reference

    def _beside(self, standard: str, section: str, clause: clauses.Clause | None) -> Reference:
        if clause is None:
            return Reference(standard, section)
        certainty = Certainty.PUBLIC if clause.legible else Certainty.RECALLED
        return self.mabhas_10(in_1401=clause.number) + Reference(standard, section, certainty)


def method_input(**options: Any) -> Any:
    methods = {"LRFD": _("Load and resistance factors (LRFD)"), "ASD": _("Allowable strength (ASD)")}
    note = _("The forces must be of the same level: factored for LRFD, service for ASD.")
    return choice(_("Design method"), methods, default="LRFD", help=note, **options)
