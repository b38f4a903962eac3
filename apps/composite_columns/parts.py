"""What to order for a composite member, over its unbraced length, and for a transfer of load."""

import math
from collections.abc import Iterator

from apps.composite_columns.inputs import EncasedInputs, MemberInputs
from apps.composite_columns.section import Composite
from apps.composite_columns.transfer_inputs import TransferInputs
from apps.engine.results import Part, Supply
from apps.engine.sizing import round_up
from apps.engine.text import _
from apps.steel.ordering import by_yield, member, profile, rod

HOOK, SHORTEST_HOOK = 10, 100  # A tie's hook with its bend, in diameters and in mm.


def member_parts(composite: Composite, inputs: MemberInputs) -> Iterator[Part]:
    yield member(_("Steel section, over the length L"), inputs.section, inputs.L, inputs.steel)
    if bars := composite.bars:
        label = _("Longitudinal bars, over the length L and without laps")
        yield rod(label, len(composite.centres), bars.d, inputs.L, by_yield(bars.F_y))
    if isinstance(inputs, EncasedInputs):
        ties, d = inputs.ties, float(inputs.ties.d)
        inset = float(inputs.bars.edge - inputs.bars.d / 2) - d / 2
        length = 2 * float(composite.b + composite.h) - 8 * inset + 2 * max(HOOK * d, SHORTEST_HOOK)
        count = round_up(inputs.L / ties.s, 1) + 1
        yield rod(_("Ties, straightened length"), count, d, round_up(length, 10), by_yield(ties.F_y))


def transfer_parts(inputs: TransferInputs) -> Iterator[Part]:
    studs, channels = inputs.studs, inputs.channels
    if inputs.mechanism == "studs" and studs:
        count = math.prod(map(float, (studs.rows, studs.faces, studs.per_face)))
        strength = _("F_u = {F_u}", F_u=studs.F_u)
        yield rod(_("Headed studs in the transfer length"), count, studs.d, studs.h, strength, Supply.BOLT)
    if inputs.mechanism == "channels" and channels:
        label, section = _("Channel anchors in the transfer length"), channels.profile
        yield profile(label, channels.rows * channels.faces, section.name, section.A, channels.l, None)
