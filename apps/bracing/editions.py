"""What an edition of Mabhas 10 decides for a brace and its gusset. Resistance factors come through `Basis`."""

from dataclasses import dataclass, replace

from apps.engine.references import Certainty, Reference
from apps.engine.text import Text, _
from apps.steel.basis import MABHAS_10_1392, MABHAS_10_1401

EDITIONS = [MABHAS_10_1392, MABHAS_10_1401]

PRACTICE = Reference(_("Customary Iranian method"), certainty=Certainty.READ)
DESIGN_GUIDE = Reference("AISC Design Guide 29", certainty=Certainty.PUBLIC)
FREE_EDGES = Reference("Astaneh-Asl, Steel Tips", edition="1998")
HINGE_ZONE = Reference("Steel Tips", certainty=Certainty.PUBLIC, edition="2006")


@dataclass(frozen=True, kw_only=True)
class Rules:
    ordinary_strength_clause: str  # As 1392 numbers it.
    slenderness: float
    ordinary_chevron_slenderness: float  # Times √(E/F_y).
    expected_buckling: float  # On F_cre·A_g.
    ordinary_buckling: float | None  # On F_cre·A_g, where that caps an ordinary connection's compression.
    hardening: float  # On the moment that a special brace brings to its connection.
    hardening_in_compression: bool
    after_buckling: float  # The share of its strength that a buckled brace keeps.
    stitch_slenderness: float  # One profile's, as a share of the whole brace's.
    sheared_stitch_slenderness: float
    hinge_zone: tuple[float, float]  # The least and the greatest, in gusset thicknesses.
    not_applied: tuple[Text, ...]


_1392 = Rules(
    ordinary_strength_clause="10-3-10-3",
    slenderness=200,
    ordinary_chevron_slenderness=4,
    expected_buckling=1.14,
    ordinary_buckling=None,
    hardening=1.1,
    hardening_in_compression=True,
    after_buckling=0.3,
    stitch_slenderness=0.75,
    sheared_stitch_slenderness=0.4,
    hinge_zone=(2, 4),
    not_applied=(_("Mabhas 10 (1401), which is not applied"),),
)
_1401 = replace(
    _1392,
    ordinary_buckling=1.1,
    hardening_in_compression=False,
    not_applied=(_("The larger forces of braces in several tiers of one storey"),),
)
RULES = {"1392": _1392, "1401": _1401}
