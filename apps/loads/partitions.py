"""Whether a partition counts as live or as dead load."""

from apps.engine.comparisons import exceeds
from apps.engine.formulas import Category, constant
from apps.engine.sheet import Sheet
from apps.engine.terms import Term
from apps.engine.text import Words, _
from apps.loads.codes import mabhas_6


def wall_class(sheet: Sheet, label: Words, w: Term) -> Category:
    """By the wall's weight per area of its face: `in_place`, `spread` or `live`."""
    cases = [("in_place", _("Dead load, applied where the wall stands"), exceeds(w, constant("2 kPa")))]
    if sheet.edition == "1398":
        cases.append(("spread", _("Dead load, which may be spread over the floor"), exceeds(w, constant("1 kPa"))))
    return Category(label, cases, ("live", _("Live load, spread over the floor")), mabhas_6(sheet, "heavy_wall"))
