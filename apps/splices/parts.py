"""What to order for one splice."""

from collections.abc import Iterator

from apps.engine.results import Part
from apps.engine.text import _
from apps.engine.units import SIZE, Quantity
from apps.splices.beam.inputs import BeamInputs
from apps.splices.column.inputs import ColumnInputs
from apps.steel.ordering import bolts, plate


def column_parts(inputs: ColumnInputs) -> Iterator[Part]:
    for name in ("flange_plate", "web_plate", "doubler"):
        if own := getattr(inputs, name):
            length = 2 * own.L_w + inputs.gap
            yield plate(inputs.fields[name].label, 2, length, own.b, own.t, inputs.plate_steel or inputs.steel)


def beam_parts(inputs: BeamInputs) -> Iterator[Part]:
    flange, web, steel = inputs.flange_plate, inputs.web_plate, inputs.plate_steel or inputs.steel
    bolt, in_flange, in_web = inputs.bolts, inputs.flange_bolts, inputs.web_bolts
    fasteners = []
    if inputs.welded or not (bolt and in_flange and in_web):
        laps = [float(flange.L_w or 0), float(web.L_w or 0)]
    else:
        laps = [
            float(2 * in_flange.end + (in_flange.rows - 1) * in_flange.pitch),
            float(2 * in_web.end) + float(in_web.columns - 1) * float(in_web.gauge or 0),
        ]
        of_flanges = _("Flange bolts, with a grip of {grip}", grip=Quantity(float(flange.t + inputs.section.t_f), SIZE))
        of_web = _("Web bolts, with a grip of {grip}", grip=Quantity(float(web.n * web.t + inputs.section.t_w), SIZE))
        fasteners = [
            bolts(of_flanges, 8 * in_flange.rows, bolt.d, bolt.grade),  # Two flanges, two lines, two sides.
            bolts(of_web, 2 * in_web.rows * in_web.columns, bolt.d, bolt.grade),
        ]
    yield plate(_("Flange plates"), 2, 2 * laps[0] + float(inputs.gap), flange.b, flange.t, steel)
    yield plate(_("Web plates"), web.n, 2 * laps[1] + float(inputs.gap), web.h, web.t, steel)
    yield from fasteners
