"""What to order for one column base."""

import math
from collections import Counter
from collections.abc import Iterator

from apps.base_plates.base import Base
from apps.base_plates.drawing import USUAL_GROUT, rib_outlines
from apps.base_plates.embedment import hook_diameter
from apps.engine.results import Part
from apps.engine.sizing import round_up
from apps.engine.text import _
from apps.steel.ordering import plate, rod

PROJECTION, TAIL = 3, 12  # In diameters: above the plate, for a washer and two nuts; and beyond a hook's bend.


def _rod_length(base: Base) -> float:
    anchors, lug = base.inputs.anchors, base.inputs.shear_lug
    d = float(anchors.d)
    length = float(anchors.h_ef + base.t) + (float(lug.grout) if lug else USUAL_GROUT) + PROJECTION * d
    if anchors.end == "hooked":  # Along the centre line. The embedment runs to the outside of the bend.
        bend = float(hook_diameter(base))
        length += math.pi * (bend + d) / 4 - (bend / 2 + d) + TAIL * d
    elif anchors.end == "headed":
        length += PROJECTION * d
    return round_up(length, 10)


def parts_of(base: Base) -> Iterator[Part]:
    anchors, ribs, lug = base.inputs.anchors, base.inputs.stiffeners, base.inputs.shear_lug
    yield plate(_("Base plate"), 1, base.B, base.D, base.t, base.steel)
    if ribs:
        # A rib's outline in plan is its length by its thickness.
        sides = (y_1 - y_0 + z_1 - z_0 - float(ribs.t) for (y_0, z_0), (y_1, z_1) in rib_outlines(base))
        for length, count in Counter(round(side, 1) for side in sides).items():
            yield plate(_("Stiffeners"), count, length, ribs.h, ribs.t, base.steel)
    if lug:
        yield plate(_("Shear lug"), 2, lug.b, lug.h + lug.grout, lug.t, base.steel)
    strengths = _("F_y = {F_y}, F_u = {F_u}", F_y=anchors.F_y, F_u=anchors.F_u)
    yield rod(_("Anchor rods, straightened length"), base.N, anchors.d, _rod_length(base), strengths)
