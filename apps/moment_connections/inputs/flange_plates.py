"""The inputs of the WFP connection."""

from apps.engine.errors import Refusal
from apps.engine.inputs import Inputs, choice, count, flag, leg, quantity, table, thickness
from apps.engine.terms import Symbol
from apps.engine.text import _
from apps.engine.units import SIZE
from apps.moment_connections.inputs.shared import JointInputs, exceeds, frame_input
from apps.steel.basis import ONLY_1392, ONLY_1401
from apps.steel.welds import inspection_input

_LENGTH = _("Length from the column face")
_FILLET = _("Fillet to the beam's flange")


class TopPlate(Inputs):
    b: Symbol = quantity(_("Width at the column"), SIZE)
    b_end: Symbol = quantity(_("Width of the tongue"), SIZE, help=_("The straight end, narrower than the flange."))
    t: Symbol = thickness(_("Thickness"))
    L: Symbol = quantity(_LENGTH, SIZE)
    L_w: Symbol = quantity(_("Length of the tongue"), SIZE, help=_("Fillets run down both sides and across the end."))
    a: Symbol = leg(_FILLET)

    def validate(self) -> None:
        if exceeds(self.b_end, self.b):
            raise Refusal("b_end", _("The tongue cannot be wider than the plate is at the column."))


class BottomPlate(Inputs):
    b: Symbol = quantity(_("Width"), SIZE, help=_("Wider than the flange, whose two edges are welded to it."))
    t: Symbol = thickness(_("Thickness"))
    L: Symbol = quantity(_LENGTH, SIZE)
    a: Symbol = leg(_FILLET)


class WebConnector(Inputs):
    kind: str = choice(_("Kind of connector"), {"plate": _("Web plate"), "angle": _("Web angle")}, default="plate")
    n: Symbol = count(_("Number of connectors"), default=1, at_most=2, help=_("Two put one on each side of the web."))
    h: Symbol = quantity(_("Height"), SIZE)
    b: Symbol = quantity(_LENGTH, SIZE, help=_("The leg, for an equal angle."))
    t: Symbol = thickness(_("Thickness"))
    a_beam: Symbol = leg(_("Fillet to the beam's web"), symbol="a_b")
    a_column: Symbol | None = leg(
        _("Fillet to the column"),
        symbol="a_c",
        default=None,
        help=_("If empty, the plates are groove welded and tested. An angle needs it."),
    )

    def validate(self) -> None:
        if self.kind == "angle" and self.a_column is None:
            raise Refusal("a_column", _("An angle needs a fillet to the column."))
        if self.kind == "angle" and not exceeds(self.b, self.t):
            raise Refusal("t", _("An angle must be thinner than its leg is long."))


class WfpInputs(JointInputs):
    frame: str = frame_input("intermediate", help=_("Flange plates are allowed in intermediate frames only."))
    top: TopPlate = table(_("Top flange plate"), TopPlate, tag="tp")
    bottom: BottomPlate = table(_("Bottom flange plate"), BottomPlate, tag="bp")
    web: WebConnector = table(_("Web connector"), WebConnector, tag="wp")
    gap: Symbol = quantity(
        _("Gap between the beam and the column"), SIZE, symbol="g", default="15 mm", at_least=0, usual=(0, "50 mm")
    )
    slab: bool = flag(_("A structural slab braces the beam"), help=_("Through shear connectors."))
    groove_inspection: str = inspection_input(
        _("Inspection of the flange plates' groove welds"), "ndt", advanced=True, editions=ONLY_1392
    )
    deepest_column: Symbol | None = quantity(
        _("Deepest I column allowed with a slab"),
        SIZE,
        symbol="d_max",
        default=None,
        usual=("400 mm", "1100 mm"),
        help=_("From clause 10-3-7-5-2. If empty, 900 mm, which is not confirmed."),
        only_when={"slab": (True,)},
        advanced=True,
        editions=ONLY_1401,
    )

    def validate(self) -> None:
        if self.frame == "special":
            message = _("Welded flange plates are not allowed in a special moment frame. Use RBS or WUF-W.")
            raise Refusal("frame", message)
        super().validate()
        on_beam = self.top.L - self.gap
        if exceeds(self.top.L_w, on_beam):
            raise Refusal("top.L_w", _("The tongue's fillets run off the beam: L_w and the gap add up to more than L."))
        for name, reach in (("bottom.L", self.bottom.L), ("web.b", self.web.b)):
            if not exceeds(reach, self.gap):
                raise Refusal(name, _("It does not reach the beam across the gap of {gap}.", gap=self.gap))
        if exceeds(self.web.h, self.beam.h_w):
            raise Refusal("web.h", _("It does not fit on the beam's web. The tallest is {limit}.", limit=self.beam.h_w))
