"""References to Publication 324, and the places where the method departs from what it prints."""

from dataclasses import dataclass

from apps.engine.references import Certainty, Reference
from apps.engine.registry import Edition
from apps.engine.text import Text, _

PUBLICATION_324 = Edition("1385", _("Publication 324 (1385), allowable stress design"))

_NAME = _("Publication 324")
_COMMENTARY = _("Commentary to Publication 324")


def clause(number: str) -> Reference:
    return Reference(_NAME, number, Certainty.READ)


def equation(number: int | str) -> Reference:
    return Reference(_NAME, _("eq. ({number})", number=str(number)), Certainty.READ)


def equations(first: int, second: int) -> Reference:
    return Reference(_NAME, _("eqs. ({first}) and ({second})", first=first, second=second), Certainty.READ)


def commentary(number: str) -> Reference:
    return Reference(_COMMENTARY, number, Certainty.READ)


def is_added(reference: Reference) -> bool:
    """Whether a check rests on something other than the Publication's binding text."""
    return reference.standard != _NAME or reference.certainty is not Certainty.READ


def by_analogy(number: int) -> Reference:
    """An equation applied to a part that the Publication does not apply it to."""
    return Reference(_NAME, equation(number).clause, Certainty.RECALLED)


@dataclass(frozen=True)
class Departure:
    place: Text
    printed: Text
    reason: Text


SEAT_LEVER = Departure(
    _("Equation (2)"),
    _("The lever is the flange's width less twice the angle's thickness."),
    _("A gap between the beam and the column lengthens the lever. The print foresees no gap, and is unsafe with one."),
)
BRACKET = Departure(
    _("Equation (3)"),
    _("The root holds u² in place of 4u², and the whole width counts, so u may be negative."),
    _(
        "Statics gives 4u²; the 4 may be lost in the scanned text. The print is safe for a positive u. For a negative "
        "u it exceeds the section's squash load, so here the width counts only up to 2e."
    ),
)
GUSSET_WELD = Departure(
    _("Clause 2-6-3-1, item 2"),
    _("The gusset's weld to the beam carries R_2 at the ordinary weld value."),
    _("R_2 is an ultimate force and no allowable is named, so the extraordinary value is used. The print is safe."),
)
STIFFENER_FORCE = Departure(
    _("Clause 2-6-3-1, item 3"),
    _("The stiffener takes only the 20 % that it adds to a soft seat, and nothing on a stiff seat."),
    _("It must also take whatever the beam's web cannot bear. The print is unsafe for a weak web."),
)
COLUMN_PLATE = Departure(
    _("Figure 6"),
    _("The column plate meets the smaller of its two thickness limits."),
    _("Each limit is a minimum, so both must be met. The print is unsafe."),
)
EXPECTED_MOMENT = Departure(
    _("Equations (7), (13) and (34)"),
    _("The plastic moment takes no factor."),
    _("Real steel is stronger than its grade, and hardens. Beside today's Mabhas 10 the print is about 17 % unsafe."),
)
COUPLE_ARM = Departure(
    _("Equation (14)"),
    _("The moments are divided by the beam's depth."),
    _(
        "The arm of the couple is d_1, as in equation (13); this is a misprint or a fault of the scan. The print is "
        "unsafe when the beam is deeper than d_1, and safe otherwise."
    ),
)
LUG_FACTOR = Departure(
    _("Equation (17)"),
    _("The fitted curve has no upper limit."),
    _("For q under 0.23 the curve exceeds the lug's squash load, so equation (3) caps it. The print is unsafe there."),
)
BRACE_SHEAR = Departure(
    _("Equation (25)"),
    _("The lower brace's horizontal force less the upper's, or else 0.4R, which is read as the floor's force."),
    _(
        "Its second term names no force, and two equal braces would give zero, which is unsafe. Here the larger "
        "brace's force is used or, when the floor's force is given, at least the difference of the two."
    ),
)
GUSSET_EDGES = Departure(
    _("Equations (41) and (42)"),
    _("The vertical component acts on the horizontal edge, and the horizontal one on the vertical edge."),
    _("Each component shears the edge parallel to it. The print is safe or unsafe, by the lengths of the edges."),
)
LACING_SHEAR = Departure(
    _("Clause 3-6-1-2"),
    _("The lacing takes at least 0.2 of the column's gravity load."),
    _("AISC 360, E6, asks for 0.02; a zero is probably lost in the scanned text. The print is safe."),
)
