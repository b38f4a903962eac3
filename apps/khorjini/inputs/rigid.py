from apps.engine.comparisons import at_most
from apps.engine.errors import Problem, Refusal
from apps.engine.formulas import constant
from apps.engine.inputs import Inputs, choice, leg, list_of, number, quantity, table, thickness
from apps.engine.inputs.model import TableField
from apps.engine.terms import Symbol
from apps.engine.text import _
from apps.engine.units import AREA, MOMENT, SIZE, SPAN
from apps.khorjini.inputs.common import (
    FILLET,
    START_BRACE,
    THICKNESS,
    UNFACTORED,
    Brace,
    Braces,
    Column,
    JointInputs,
    amplification_input,
    beam_input,
    braces_input,
    ductility_input,
    force,
    require_amplification,
    size,
)
from apps.steel.sections import Section

_CLEAR_SPAN = _("Clear span")
_GRAVITY_SHEAR = _("One beam's end shear, unfactored")


class Span(Inputs):
    l: Symbol = quantity(_CLEAR_SPAN, SPAN, usual=("1 m", "20 m"))
    V_g: Symbol = force(_GRAVITY_SHEAR, help=UNFACTORED)
    M_p: Symbol | None = quantity(
        _("Plastic moment with cover plates"), MOMENT, default=None, at_least=0, help=_("If empty, the bare section's.")
    )


class RigidInputs(JointInputs):
    spans: list[Span] = list_of(
        _("Spans beside the column"),
        TableField(_("Span"), Span, start={"l": "4 m", "V_g": "3 tonf"}),
        most=2,
        help=_("The right span, then the left. An end column has one."),
    )
    ductility: str = ductility_input()
    M_p_factor: Symbol = number(
        _("Factor on the plastic moments"),
        symbol="k_p",
        default=1,
        at_least=1,
        usual=(1, 2),
        help=_("The Publication takes 1. About 1.17 matches the expected moment of Mabhas 10."),
    )
    beam_weld: Symbol | None = leg(
        _("Leg of the beam's web-to-flange fillets"), symbol="a_w", default=None, help=_("For a plate girder only.")
    )

    def validate(self) -> None:
        if self.beam.shape == "plate_girder" and self.beam_weld is None:
            raise Refusal("beam_weld", _("A plate girder needs the leg of its web-to-flange fillets (clause 3-6-2)."))


class PanelColumn(Column):
    A_v: Symbol | None = quantity(
        _("Area of the walls along the beams"),
        AREA,
        default=None,
        help=_("If empty, that of the two column plates, or else of two walls."),
        advanced=True,
    )


class HorizontalPlate(Inputs):
    t: Symbol = thickness(THICKNESS)
    L: Symbol = size(_("Length on the beams"), "L")
    a: Symbol = leg(FILLET)


class Tongue(Inputs):
    b: Symbol = size(_("Width between the column's flanges"), "L_3")
    L: Symbol = size(_("Depth into the column"), "L_4")
    weld: str = choice(
        _("Weld to the column"),
        {"fillet": _("Fillets on both faces"), "groove": _("Complete-penetration groove")},
        default="fillet",
        help=_("It also joins the vertical plates to the column."),
    )
    a: Symbol | None = leg(FILLET, symbol="a_c", default=None, only_when={"weld": ("fillet",)})

    def validate(self) -> None:
        if self.weld == "fillet" and self.a is None:
            raise Refusal("a", _("This input is required."))


class VerticalPlate(Inputs):
    t: Symbol = thickness(THICKNESS, symbol="t_v")
    d_1: Symbol = size(_("Weld to the column on one side of the tongue"), "d_v1", at_least=0)
    d_2: Symbol = size(_("Weld to the column on the other side"), "d_v2")
    L: Symbol = size(_("Length on the horizontal plate"), "L_v")
    a: Symbol = leg(_("Leg of the fillets to the horizontal plate"), symbol="a_v")


class Type1Inputs(RigidInputs):
    column: PanelColumn = table(_("Column"), PanelColumn)
    top: HorizontalPlate = table(_("Top horizontal plate"), HorizontalPlate, tag="top", help=_("Two lines of weld."))
    bottom: HorizontalPlate = table(
        _("Bottom horizontal plate"), HorizontalPlate, tag="bot", help=_("Four lines of weld.")
    )
    tongue: Tongue = table(_("Tongue"), Tongue, help=_("The end of a horizontal plate that enters the column."))
    vertical: VerticalPlate = table(_("Vertical plate"), VerticalPlate, help=_("One at each tip of a column flange."))
    backing_t: Symbol = thickness(_("Thickness of the backing plate"), symbol="t_bp")
    V_joint: Symbol | None = force(
        _("Panel shear from analysis, with the amplified earthquake"),
        symbol="V_j",
        default=None,
        help=_("If empty, the shear that the beams' plastic moments give."),
        advanced=True,
    )

    def validate(self) -> None:
        super().validate()
        if self.ductility != "ordinary":
            raise Refusal("ductility", _("Clause 3-2 allows type 1 only in frames of ordinary ductility. Use type 2."))
        if at_most(self.column.b, self.tongue.b):
            raise Refusal("tongue.b", _("The tongue must be narrower than the column."))
        if at_most(self.column.d / 2, self.tongue.L):
            raise Refusal("tongue.L", _("The tongue must stop short of the column's centre."))


class RPlate(Inputs):
    t: Symbol = thickness(THICKNESS, symbol="t_R")
    a: Symbol = leg(_("Leg of the fillets to the column"), symbol="a_R")
    L_1: Symbol | None = size(
        _("Projection of a lug"), "L_1", default=None, help=_("If empty, the flange's width and 5 mm."), advanced=True
    )
    L_2: Symbol | None = size(
        _("Width of the spine"), "L_2", default=None, help=_("If empty, the column's width and 30 mm."), advanced=True
    )
    L_3: Symbol | None = size(
        _("Height of the notch"), "L_3", default=None, help=_("If empty, the beam's depth and 3 mm."), advanced=True
    )
    L_4: Symbol | None = size(_("Spine's length beyond the notch"), "L_4", default=None, help=_("If empty, L_5."))
    L_5: Symbol | None = size(
        _("Height of a lug at its root"), "L_5", default=None, help=_("If empty, twice L_1."), advanced=True
    )
    L_6: Symbol | None = size(
        _("Height of a lug at its tip"), "L_6", default=None, help=_("If empty, 0.3 of L_5."), advanced=True
    )


class Continuity(Inputs):
    t: Symbol = thickness(THICKNESS, symbol="t_C")
    a: Symbol = leg(_("Leg of the fillets to the web"), symbol="a_C")


class WeldedPlate(Inputs):
    t: Symbol = thickness(THICKNESS)
    L: Symbol = size(_("Length welded to the beam"), "L")
    a: Symbol = leg(FILLET)


class CrossBrace(Brace):
    amplification: Symbol | None = amplification_input(symbol="Omega")
    L_h: Symbol = size(_("Edge of plate Gy on the beam"), "L_h")
    L_v: Symbol = size(_("Edge of plate Gy on the column"), "L_v")
    t: Symbol = thickness(_("Thickness of plate Gy"))
    a: Symbol = leg(FILLET)
    L_w: Symbol = size(_("Total length of the brace's welds"), "L_w")

    def validate(self) -> None:
        require_amplification(self.amplification, self)


class Orthogonal(Inputs):
    beam: Section = beam_input(_("Orthogonal beam"), tag="o", help="")
    l: Symbol = quantity(_CLEAR_SPAN, SPAN, symbol="l_o", usual=("1 m", "20 m"))
    V_g: Symbol = force(_GRAVITY_SHEAR, symbol="V_g_o", help=UNFACTORED)
    plate: WeldedPlate | None = table(
        _("Plates Ty and By"),
        WeldedPlate,
        default=None,
        tag="Ty",
        help=_("They make it a moment beam. Leave them out for a simple beam."),
        start={"t": "45 mm", "L": "450 mm", "a": "7 mm"},
    )
    filler: WeldedPlate | None = table(
        _("Filler F"),
        WeldedPlate,
        default=None,
        tag="F",
        help=_("It makes up the difference between the beams' depths."),
        start={"t": "15 mm", "L": "350 mm", "a": "10 mm"},
    )
    brace: CrossBrace | None = table(
        _("Orthogonal brace and plate Gy"),
        CrossBrace,
        default=None,
        tag="Gy",
        start={**START_BRACE, "L_h": "300 mm", "L_v": "250 mm", "t": "10 mm", "a": "6 mm", "L_w": "700 mm"},
    )

    def validate(self) -> None:
        if at_most(self.beam.b_f, constant("30 mm")):
            raise Refusal("beam", _("Its flange must be wider than 30 mm, since plate Ty is that much narrower."))
        message = _("A filler or an orthogonal brace needs plates Ty and By (clause 3-6-5).")
        if self.plate is None and (parts := [name for name in ("brace", "filler") if getattr(self, name)]):
            raise Refusal.of([Problem(name, message) for name in (*parts, "plate")])


class Type2Inputs(RigidInputs):
    R_plate: RPlate = table(_("Plate R"), RPlate, help=_("One on the column's front and one on its back."))
    doubler_t: Symbol = quantity(
        _("Thickness of each doubler D"),
        SIZE,
        symbol="t_z",
        default="0 mm",
        usual=("2 mm", "120 mm"),
        help=_("One on each side of the beam's web, between the R plates. Zero for none."),
    )
    continuity: Continuity = table(
        _("Continuity plates C"), Continuity, help=_("On both sides of the web, in line with each R plate.")
    )
    braces: Braces | None = braces_input()
    orthogonal: Orthogonal | None = table(
        _("Beam at right angles to the frame"),
        Orthogonal,
        default=None,
        start={"beam": "IPE160", "l": "4 m", "V_g": "1.5 tonf"},
    )
