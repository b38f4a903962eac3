"""What an edition of Mabhas 10 decides for a splice. Resistance factors come through `Basis`."""

from dataclasses import dataclass

from apps.engine.formulas import constant
from apps.engine.references import Certainty, Reference
from apps.engine.terms import Term
from apps.engine.text import Text, _
from apps.steel.basis import MABHAS_10_1392

EDITIONS = [MABHAS_10_1392]

PRACTICE = Reference(_("Customary Iranian method"), certainty=Certainty.READ)


@dataclass(frozen=True, kw_only=True)
class Rules:
    column_strength_clause: str
    interaction_clause: str
    bolt_layout: Reference
    column_splice_clearance: Term  # From the nearest beam flange.
    plate_slenderness: float  # Times √(E/F_y).
    protected_depths: float  # The protected zone of a beam that states none.
    long_joint: tuple[Term, float]  # The length of a line of bolts beyond which their shear strength takes this factor.
    not_applied: tuple[Text, ...]


RULES = {
    "1392": Rules(
        column_strength_clause="10-3-5-2-2",
        interaction_clause="10-2-7-2-1",
        bolt_layout=Reference(_("Mabhas 10, as summarised at ebdasazeh.com"), certainty=Certainty.PUBLIC),
        column_splice_clearance=constant("1200 mm"),
        plate_slenderness=1.40,
        protected_depths=2,
        long_joint=(constant("950 mm"), 0.833),
        not_applied=(_("Mabhas 10 (1401), which is not applied"),),
    )
}
