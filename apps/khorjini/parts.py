"""What to order for one khorjini joint, with both its beams. Sizes that no check fixes are as drawn."""

from collections.abc import Iterator

from apps.engine.results import Part
from apps.engine.terms import Term
from apps.engine.text import _
from apps.khorjini.drawing.braces import OVERHANG
from apps.khorjini.drawing.orthogonal import CLEARANCE, NARROWER
from apps.khorjini.inputs.common import Braces, JointInputs
from apps.khorjini.inputs.rigid import Orthogonal, Type1Inputs, Type2Inputs
from apps.khorjini.inputs.simple import SimpleInputs, SoftSeat
from apps.khorjini.r_plate import RPlateSizes
from apps.steel.ordering import plate, profile


def _shared(inputs: JointInputs, between_beams: Term, braces: Braces | None = None) -> Iterator[Part]:
    steel, straps, b_f = inputs.steel, inputs.straps, inputs.beam.b_f
    over_beams = float(between_beams + 2 * b_f)
    label = _("Straps: one pair, to repeat every {spacing} along the span", spacing=straps.spacing)
    yield plate(label, 2, over_beams - float(b_f) / 4, straps.b, straps.t, steel)
    if own := inputs.column_plate:
        yield plate(_("Column plate"), 2, own.h, own.w, own.t, steel)
    if braces:
        Gx, Tx, ribs = braces.Gx, braces.Tx, braces.ribs
        half = (over_beams - float(Gx.t)) / 2
        yield plate(_("Plate Gx"), 1, Gx.L, Gx.b, Gx.t, steel)
        yield plate(_("Plate {name}, in halves", name="Tx"), 2, Tx.L, half - OVERHANG, Tx.t, steel)
        yield plate(_("Plate {name}, in halves", name="Bx"), 2, Tx.L, half + OVERHANG, Tx.t, steel)
        yield plate(_("Ribs S and L"), 8, ribs.b, ribs.b, ribs.t, steel)


def _between_flanges(inputs: JointInputs) -> tuple[Term, Term]:
    """The height and width of a plate that fills one side of a beam."""
    beam = inputs.beam
    return beam.h - 2 * beam.t_f, (beam.b_f - beam.t_w) / 2


def simple_parts(inputs: SimpleInputs) -> Iterator[Part]:
    seat, gusset, steel = inputs.seat, inputs.gusset, inputs.steel
    if isinstance(seat, SoftSeat):
        yield profile(_("Seat angle"), 2, seat.angle.name, seat.angle.A, seat.L, steel)
    else:
        yield plate(_("Level plate of the seat"), 2, seat.L, seat.w, seat.t, steel)
        yield plate(_("Bracket of the seat"), 2, seat.h, seat.b, seat.t_g, steel)
    yield plate(_("Top gusset"), 2, gusset.h, gusset.b, gusset.t, steel)
    if inputs.stiffener:
        yield plate(_("Web stiffener"), 2, *_between_flanges(inputs), inputs.stiffener.t, steel)
    yield from _shared(inputs, inputs.column.b + 2 * inputs.gap, inputs.braces)


def type1_parts(inputs: Type1Inputs, top_width: Term, bottom_width: Term) -> Iterator[Part]:
    sides, steel, tongue, vertical = len(inputs.spans), inputs.steel, inputs.tongue, inputs.vertical
    yield plate(_("Top horizontal plate"), sides, inputs.top.L + tongue.L, top_width, inputs.top.t, steel)
    yield plate(_("Bottom horizontal plate"), sides, inputs.bottom.L + tongue.L, bottom_width, inputs.bottom.t, steel)
    height = vertical.d_1 + vertical.d_2 + max(inputs.top.t, inputs.bottom.t, key=float)
    yield plate(_("Vertical plate"), 4 * sides, vertical.L, height, vertical.t, steel)
    if float(inputs.backing_t):
        yield plate(_("Backing plate in the column"), 2, None, tongue.b, inputs.backing_t, steel)
    yield from _shared(inputs, inputs.column.b)


def type2_parts(inputs: Type2Inputs, R: RPlateSizes) -> Iterator[Part]:
    steel, (height, width) = inputs.steel, _between_flanges(inputs)
    yield plate(_("Plate R"), 2, R.L_3 + 2 * R.L_4, R.L_2 + 2 * R.L_1, R.t, steel)
    yield plate(_("Continuity plates C"), 8, height, width, inputs.continuity.t, steel)
    if float(inputs.doubler_t):
        length = inputs.column.d + R.t - inputs.continuity.t
        yield plate(_("Doublers D"), 4, length, height, inputs.doubler_t, steel)
    if inputs.orthogonal:
        yield from _orthogonal(inputs, inputs.orthogonal)
    yield from _shared(inputs, R.L_2, inputs.braces)


def _orthogonal(inputs: Type2Inputs, cross: Orthogonal) -> Iterator[Part]:
    steel, d_c, b_f = inputs.steel, float(inputs.column.d), float(cross.beam.b_f)
    if own := cross.plate:
        over, taper = float(inputs.beam.b_f), max((d_c - b_f + NARROWER) / 2, CLEARANCE)
        yield plate(
            _("Plate {name}", name="Ty"), 1, over + taper + float(own.L), max(d_c, b_f - NARROWER), own.t, steel
        )
        length = over + max(taper, float(own.L))
        yield plate(_("Plate {name}", name="By"), 1, length, max(d_c, b_f + NARROWER), own.t, steel)
    if (filler := cross.filler) and float(step := abs(inputs.beam.h - cross.beam.h)):
        yield plate(_("Filler F"), 1, filler.L, step, filler.t, steel)
    if brace := cross.brace:
        yield plate(_("Plate {name}", name="Gy"), 1, brace.L_h, brace.L_v, brace.t, steel)
