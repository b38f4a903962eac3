"""What an edition of Mabhas 10 decides for a brace and its gusset. Resistance factors come through `Basis`."""

from dataclasses import dataclass

from apps.engine.references import Certainty, Reference
from apps.engine.text import Text, _
from apps.steel.basis import MABHAS_10_1392

EDITIONS = [MABHAS_10_1392]

PRACTICE = Reference(_("Customary Iranian method"), certainty=Certainty.READ)
DESIGN_GUIDE = Reference("AISC Design Guide 29", certainty=Certainty.PUBLIC)
FREE_EDGES = Reference("Astaneh-Asl, Steel Tips", edition="1998")
HINGE_ZONE = Reference("Steel Tips", certainty=Certainty.PUBLIC, edition="2006")


@dataclass(frozen=True, kw_only=True)
class Rules:
    ordinary_strength_clause: str
    slenderness: float
    ordinary_chevron_slenderness: float  # Times √(E/F_y).
    expected_buckling: float  # On F_cre·A_g.
    hardening: float  # On the compression and the moment that a special brace brings to its connection.
    after_buckling: float  # The share of its strength that a buckled brace keeps.
    stitch_slenderness: float  # One profile's, as a share of the whole brace's.
    sheared_stitch_slenderness: float
    hinge_zone: tuple[float, float]  # The least and the greatest, in gusset thicknesses.
    not_applied: tuple[Text, ...]


RULES = {
    "1392": Rules(
        ordinary_strength_clause="10-3-10-3",
        slenderness=200,
        ordinary_chevron_slenderness=4,
        expected_buckling=1.14,
        hardening=1.1,
        after_buckling=0.3,
        stitch_slenderness=0.75,
        sheared_stitch_slenderness=0.4,
        hinge_zone=(2, 4),
        not_applied=(_("Mabhas 10 (1401), which is not applied"),),
    )
}
