"""What an edition of Mabhas 10 decides for a splice. Resistance factors come through `Basis`."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from apps.engine.formulas import constant
from apps.engine.references import Certainty, Reference
from apps.engine.terms import Term
from apps.engine.text import Text, _
from apps.steel.basis import MABHAS_10_1392, MABHAS_10_1401, Basis

EDITIONS = [MABHAS_10_1392, MABHAS_10_1401]

PRACTICE = Reference(_("Customary Iranian method"), certainty=Certainty.READ)


@dataclass(frozen=True, kw_only=True)
class Rules:
    column_strength_clause: str  # As 1392 numbers it, like the next.
    interaction_clause: str
    bolt_layout: Reference
    column_splice_clearance: Term  # From the nearest beam flange.
    plate_slenderness: float  # Times √(E/F_y).
    protected_depths: float  # The protected zone of a beam that states none.
    long_joint: tuple[Term, float]  # The length of a line of bolts beyond which their shear strength takes this factor.
    not_applied: tuple[Text, ...]


_1392 = Rules(
    column_strength_clause="10-3-5-2-2",
    interaction_clause="10-2-7-2-1",
    bolt_layout=Reference(_("Mabhas 10, as summarised at ebdasazeh.com"), certainty=Certainty.PUBLIC),
    column_splice_clearance=constant("1200 mm"),
    plate_slenderness=1.40,
    protected_depths=2,
    long_joint=(constant("950 mm"), 0.833),
    not_applied=(_("Mabhas 10 (1401), which is not applied"),),
)
RULES = {"1392": _1392, "1401": replace(_1392, bolt_layout=Basis("1401").aisc_360("J3.3"), not_applied=())}

# The rest is of 1401 alone.
LEAST_SHARE = 0.5  # Of the smaller member's available strength, for any splice with plates.
LEAST_SHARE_CLAUSE = "10-2-9-6"


class ColumnSystem(NamedTuple):
    title: Text
    clause: str
    expected_moment: bool  # Whether R_y multiplies the plastic moment,
    expected_parts: bool  # and the yield force of each flange and web.


COLUMN_SYSTEMS = {
    "special_moment": ColumnSystem(_("Special moment frame"), "10-3-3-3-11", True, True),
    "intermediate_moment": ColumnSystem(_("Intermediate moment frame"), "10-3-3-2-9", True, True),
    "ordinary_moment": ColumnSystem(_("Ordinary moment frame"), "10-3-3-1-7", False, False),
    "special_braced": ColumnSystem(_("Special concentrically braced frame"), "10-3-4-2-7", False, True),
    "ordinary_braced": ColumnSystem(_("Ordinary concentrically braced frame"), "10-3-4-1-7", False, False),
}


class BeamFrame(NamedTuple):
    title: Text
    clause: str
    shear_share: float  # Of 0.6F_y·A_w.


BEAM_FRAMES = {
    "special": BeamFrame(_("Special moment frame"), "10-3-3-3-12", 0.75),
    "intermediate": BeamFrame(_("Intermediate moment frame"), "10-3-3-2-10", 0.75),
    "ordinary": BeamFrame(_("Ordinary moment frame"), "10-3-3-1-8", 0.5),
}
