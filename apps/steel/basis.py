"""The edition and design method that every steel rule is given."""

from dataclasses import dataclass
from typing import Any

from apps.engine.inputs import choice
from apps.engine.references import Certainty, Reference
from apps.engine.registry import Edition
from apps.engine.terms import Term
from apps.engine.text import Words, _

MABHAS_10_1392 = Edition("1392", _("Mabhas 10 (1392)"), "mabhas_10")

OMEGA_OF_PHI = {1.0: 1.5, 0.9: 1.67, 0.85: 1.76, 0.75: 2.0, 0.65: 2.31}


@dataclass(frozen=True)
class Basis:
    edition: str = "1392"
    method: str = "LRFD"

    def available(self, R_n: Term, phi: float) -> Term:
        """φ·R_n, or R_n/Ω with the Ω that goes with that φ."""
        return phi * R_n if self.method == "LRFD" else R_n / OMEGA_OF_PHI[phi]

    def mabhas_10(self, clause: Words = "") -> Reference:
        """A clause that was read; with none, the standard's name alone, as not confirmed."""
        return Reference(_("Mabhas 10"), clause, Certainty.READ if clause else Certainty.RECALLED, "1392")

    def aisc_360(self, section: str) -> Reference:
        return Reference("AISC 360-10", section)

    def aisc_341(self, section: str) -> Reference:
        return Reference("AISC 341-10", section)

    def aisc_358(self, section: str) -> Reference:
        return Reference("AISC 358-10", section)


def method_input(**options: Any) -> Any:
    methods = {"LRFD": _("Load and resistance factors (LRFD)"), "ASD": _("Allowable strength (ASD)")}
    note = _("The forces must be of the same level: factored for LRFD, service for ASD.")
    return choice(_("Design method"), methods, default="LRFD", help=note, **options)
