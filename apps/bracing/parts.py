"""What to order for one gusset."""

from collections.abc import Iterator

from apps.bracing.joint import Joint
from apps.engine.results import Part
from apps.engine.sizing import round_up
from apps.engine.text import _
from apps.steel.ordering import plate


def parts_of(joint: Joint) -> Iterator[Part]:
    inputs, outline, steel = joint.inputs, joint.geometry, joint.plate_steel
    across, up = map(max, zip(outline.B, outline.S1, outline.S2, outline.C, strict=True))
    braces = 2 if outline.midspan else 1  # At midspan the outline is half of the plate.
    yield plate(_("Gusset plate"), 1, round_up(braces * across, 5), round_up(up, 5), inputs.gusset.t, steel)
    if rib := inputs.stiffener:
        yield plate(_("Rib on the brace's axis"), 2 * braces, inputs.gusset.setback, rib.b, rib.t, steel)
    if plates := inputs.reinforcement:
        yield plate(_("Reinforcing plates of the brace"), 2 * braces, None, plates.b, plates.t, steel)
