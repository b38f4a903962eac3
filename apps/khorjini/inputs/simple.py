from apps.engine.comparisons import at_most, exceeds
from apps.engine.errors import Problem, Refusal
from apps.engine.inputs import Inputs, flag, leg, table, thickness, variant
from apps.engine.inputs.model import TableField
from apps.engine.terms import Symbol
from apps.engine.text import _
from apps.khorjini.inputs.common import (
    ALONG_BEAMS,
    FILLET,
    THICKNESS,
    Braces,
    JointInputs,
    Straps,
    braces_input,
    force,
    size,
    straps_input,
)
from apps.steel.sections import Section, profile_input

_TO_BEAM = _("Leg of the fillet to the beam's flange")
_USUAL_LEG = _("If empty, the smallest allowed, and at least 5 mm.")


class SoftSeat(Inputs):
    angle: Section = profile_input(_("Seat angle"), "angle", tag="a")
    L: Symbol = size(ALONG_BEAMS, "L")
    a: Symbol = leg(_("Leg of the fillets to the column"), symbol="a_s")
    toe_weld: bool = flag(_("The angle's bottom edge is welded too"))
    a_beam: Symbol | None = leg(_TO_BEAM, symbol="a_b", default=None, help=_USUAL_LEG, advanced=True)


class StiffSeat(Inputs):
    w: Symbol = size(_("Projection of the level plate"), "w")
    L: Symbol = size(ALONG_BEAMS, "L")
    t: Symbol = thickness(_("Thickness of the level plate"), symbol="t_s")
    b: Symbol = size(_("Width of the bracket"), "b_1")
    h: Symbol = size(_("Height of the bracket"), "h_1")
    t_g: Symbol = thickness(_("Thickness of the bracket"), symbol="t_g")
    a: Symbol = leg(_("Leg of the bracket's fillets"), symbol="a_s")
    a_beam: Symbol | None = leg(_TO_BEAM, symbol="a_b", default=None, help=_USUAL_LEG, advanced=True)

    def validate(self) -> None:
        if exceeds(self.b, self.w):
            raise Refusal("b", _("The bracket cannot be wider than the level plate that it carries."))


class Gusset(Inputs):
    b: Symbol = size(_("Width across the beam"), "b_2")
    h: Symbol = size(_("Height on the column"), "h_2")
    t: Symbol = thickness(THICKNESS, symbol="t_2")
    a: Symbol = leg(FILLET, symbol="a_g")


class Stiffener(Inputs):
    t: Symbol = thickness(THICKNESS, symbol="t_sf")
    a: Symbol = leg(FILLET, symbol="a_sf")


class SimpleStraps(Straps):
    top_clear: Symbol = size(_("Clearance from the column to the first top strap"), "c_st")
    embedded: bool = flag(_("The beams are buried in the floor"))
    stops: bool = flag(_("A bottom strap bears on each side of the column"), default=True)


class SimpleInputs(JointInputs):
    straps: SimpleStraps = straps_input(SimpleStraps)
    R: Symbol = force(
        _("Reaction of the more loaded beam, unfactored"), help=_("Dead plus live load, from both of its spans.")
    )
    R_other: Symbol | None = force(
        _("Reaction of the other beam, unfactored"), symbol="R_o", default=None, help=_("If empty, the same.")
    )
    U: Symbol = force(_("Uplift on one beam's support, unfactored"), default="0 tonf", advanced=True)
    seat: SoftSeat | StiffSeat = variant(
        _("Seat"),
        {
            "soft": TableField(_("Soft seat"), SoftSeat, start={"angle": "L120x120x12", "L": "160 mm", "a": "8 mm"}),
            "stiff": TableField(
                _("Stiff seat"),
                StiffSeat,
                start={
                    "w": "140 mm", "L": "150 mm", "t": "10 mm", "b": "130 mm", "h": "180 mm", "t_g": "12 mm",
                    "a": "7 mm",
                },
            ),
        },
    )  # fmt: skip
    gusset: Gusset = table(_("Top gusset"), Gusset, help=_("A triangle welded to the column and across the flange."))
    stiffener: Stiffener | None = table(
        _("Web stiffener"),
        Stiffener,
        default=None,
        help=_("In line with the gusset. A stiff seat needs it; a soft seat gains 20 % from it."),
        start={"t": "10 mm", "a": "5 mm"},
    )
    braces: Braces | None = braces_input()
    gap: Symbol = size(_("Gap from the column to the flange's tip"), "g", default="0 mm", advanced=True)
    recommended_detail: bool = flag(
        _("The joint follows figure 1 or 2 of the Publication"),
        help=_("Clause 2-6-3 then waives the least uplift of 5 tonf."),
        advanced=True,
    )

    def validate(self) -> None:
        if self.R_other is not None and exceeds(self.R_other, self.R):
            raise Refusal("R_other", _("It cannot exceed R, which is the reaction of the more loaded beam."))
        if self.recommended_detail and not self.straps.stops:
            message = _("The recommended detail of clause 2-6-3 has a bottom strap against each side of the column.")
            raise Refusal("recommended_detail", message, Problem("straps.stops", message))
        if isinstance(self.seat, StiffSeat) and self.stiffener is None:
            raise Refusal("stiffener", _("A stiff seat needs a web stiffener (commentary to clause 2-3)."))
        e = self.gap + self.beam.b_f / 2
        for part in (self.seat, self.gusset):
            if not isinstance(part, SoftSeat) and at_most(part.b, e):
                raise Refusal(part.b.field, _("It must reach past the beam's web, {e} from the column.", e=e))
        if isinstance(self.seat, SoftSeat):
            angle = self.seat.angle
            if float(angle.h) != float(angle.b):
                raise Refusal("seat.angle", _("The seat must be an angle with equal legs."))
            if at_most(self.beam.b_f / 2, angle.t_f):
                raise Refusal("seat.angle", _("Equation (2) needs an angle thinner than half the beam's flange width."))
