"""The inputs of the two connections whose beam is welded straight to the column."""

from apps.engine.errors import Refusal
from apps.engine.formulas import constant
from apps.engine.inputs import Inputs, leg, quantity, table, thickness
from apps.engine.terms import Symbol
from apps.engine.text import _
from apps.engine.units import SIZE
from apps.moment_connections.inputs.shared import GROOVE_IF_EMPTY, JointInputs, exceeds, printed_number

FILLET_SETBACK = constant("2 mm")


class Cut(Inputs):
    a: Symbol = quantity(
        _("Distance of the cut from the column face"), SIZE, help=_("0.5 to 0.75 of the flange width.")
    )
    b: Symbol = quantity(_("Length of the cut"), SIZE, help=_("0.65 to 0.85 of the beam's depth."))
    c: Symbol = quantity(_("Depth of the cut"), SIZE, help=_("0.1 to 0.25 of the flange width."))


class RbsInputs(JointInputs):
    cut: Cut = table(_("Flange cut"), Cut, help=_("A circular cut on both edges of both flanges."))
    farthest_cut: Symbol | None = printed_number(
        _("Largest distance of the cut over the flange width"),
        _("From clause 10-3-7-2-1. If empty, 0.75, which is not confirmed."),
        symbol="c_a",
        at_least=0.5,
        at_most=1,
    )

    def validate(self) -> None:
        super().validate()
        outstand = (self.beam.b_f - self.beam.t_w) / 2
        if not exceeds(outstand, self.cut.c):
            raise Refusal("cut.c", _("The cut reaches the web. It must be less than {limit} deep.", limit=outstand))


class ShearPlate(Inputs):
    h: Symbol = quantity(_("Height"), SIZE)
    t: Symbol = thickness(_("Thickness"))
    a_column: Symbol | None = leg(
        _("Fillet to the column, on both faces"), symbol="a_c", default=None, help=GROOVE_IF_EMPTY
    )

    def validate(self) -> None:
        if not exceeds(self.t, FILLET_SETBACK):
            raise Refusal("t", _("The plate is too thin to take a fillet along its edge."))


class WufInputs(JointInputs):
    web: ShearPlate = table(_("Web plate"), ShearPlate, tag="wp")

    def validate(self) -> None:
        super().validate()
        room = self.beam.h - 2 * self.beam.t_f
        if exceeds(self.web.h, room):
            raise Refusal("web.h", _("It does not fit on the beam's web. The tallest is {limit}.", limit=room))
