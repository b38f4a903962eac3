from apps.engine.errors import Refusal
from apps.engine.inputs import Inputs, choice, count, flag, leg, list_of, quantity, table, thickness
from apps.engine.inputs.model import REQUIRED, TableField
from apps.engine.terms import Symbol
from apps.engine.text import _
from apps.engine.units import FORCE, INERTIA, MOMENT, ROTATIONAL_STIFFNESS, SIZE, SPAN, STRESS
from apps.khorjini.inputs.common import (
    FILLET,
    THICKNESS,
    UNFACTORED,
    Materials,
    beam_input,
    ductility_input,
    force,
    size,
    slope,
)
from apps.steel.sections import Section, section_input

_CUSTOM = {"connection": ("custom",)}
_RIGID = {"connection": ("rigid_type1", "rigid_type2", "custom")}
_SWAY = {**_RIGID, "stiff_system": (False,)}
_COMBINED = _("The largest of the unfactored combinations, those with earthquake times 0.75.")


class Storey(Inputs):
    P: Symbol = force(_("Gravity load on the storey, unfactored"), symbol="P_s", help=UNFACTORED)
    drift: Symbol = quantity(_("Drift under the storey's shear"), SIZE, symbol="delta", usual=("0.1 mm", "300 mm"))
    V: Symbol = quantity(_("Shear of the storey, unfactored"), FORCE, symbol="V_s")
    h: Symbol = quantity(_("Height of the storey"), SPAN, symbol="h_s")


class Member(Inputs):
    I: Symbol = quantity(_("Moment of inertia in the frame's plane"), INERTIA)
    L: Symbol = quantity(_("Length of the member"), SPAN)


_MEMBER = TableField(_("Member at the joint"), Member, start={"I": "3890 cm4", "L": "4 m"})
_END = {"columns": [{"I": "8300 cm4", "L": "3.2 m"}] * 2, "beams": [{"I": "1943 cm4", "L": "4 m"}] * 4}


class End(Inputs):
    columns: list[Member] = list_of(_("Columns at the joint"), _MEMBER, default=(), most=20)
    beams: list[Member] = list_of(
        _("Beams rigidly joined there"), _MEMBER, default=(), most=20, help=_("List both of the parallel beams.")
    )


class Lacing(Inputs):
    profile: Section = section_input(_("One profile of the column"), ("rolled_i", "channel", "plate_girder"), tag="c")
    spacing: Symbol = size(_("Distance between the centres of the column's profiles"), "s_c")
    b: Symbol = size(_("Width of a lacing bar"), "b_d")
    t: Symbol = thickness(THICKNESS, symbol="t_d")
    angle: Symbol = slope(_("Angle to the column's axis"), symbol="alpha")
    double: bool = flag(_("Double (crossed) lacing"))
    a: Symbol = leg(FILLET, symbol="a_d")
    L_w: Symbol = size(_("Length of weld at each end of a bar"), "L_w")
    P_g: Symbol = force(_("Gravity load on the column, unfactored"), help=UNFACTORED)
    P: Symbol = force(_("Axial force of the column, unfactored"), help=_COMBINED)
    M: Symbol = quantity(_("Moment in the lacing's plane, unfactored"), MOMENT, at_least=0, help=_COMBINED)
    V: Symbol = force(_("Shear in the lacing's plane, unfactored"), help=_COMBINED)


class FrameInputs(Materials):
    connection: str = choice(
        _("Khorjini connection"),
        {
            "simple": _("Simple khorjini connection"),
            "rigid_type1": _("Rigid khorjini connection, type 1"),
            "rigid_type2": _("Rigid khorjini connection, type 2"),
            "custom": _("Another detail, of known stiffness"),
            "conventional": _("Traditional, with top and bottom angles"),
        },
    )
    stiffness: Symbol | None = quantity(
        _("Initial rotational stiffness"),
        ROTATIONAL_STIFFNESS,
        symbol="C",
        default=None,
        at_least=0,
        help=_("Of one beam's joint, from a test or a detailed analysis."),
        only_when=_CUSTOM,
    )
    develops_M_p: bool = flag(_("The joint develops the beam's plastic moment"), only_when=_CUSTOM)
    stiff_system: bool = flag(
        _("A stiff lateral system stands in this plane"),
        default=REQUIRED,
        help=_("Enough braces, shear walls or reinforced infills."),
    )
    beams_per_column: Symbol = count(_("Beams that pass each column"), symbol="n_b", default=2, at_most=2)
    ductility: str = ductility_input(only_when=_RIGID)
    height: Symbol | None = quantity(_("Height of the building above its base"), SPAN, symbol="H", default=None)
    beam: Section | None = beam_input(default=None, only_when=_RIGID)
    span: Symbol | None = quantity(_("Span of the beam"), SPAN, symbol="l_b", default=None, only_when=_RIGID)
    f_a: Symbol | None = quantity(
        _("Axial stress of the column, unfactored"), STRESS, default=None, at_least=0, only_when=_SWAY
    )
    continuous: bool = flag(_("The column runs through the joints"), default=True, only_when=_SWAY)
    storey: Storey | None = table(
        _("Stability of the storey"),
        Storey,
        default=None,
        only_when=_SWAY,
        start={"P": "500 tonf", "drift": "8 mm", "V": "45 tonf", "h": "3.2 m"},
    )
    top: End | None = table(_("Top of the column"), End, default=None, only_when=_SWAY, start=_END)
    bottom: End | None = table(_("Bottom of the column"), End, default=None, only_when=_SWAY, start=_END)
    base: str | None = choice(
        _("Base of the column"),
        {"pinned": _("Pinned base"), "fixed": _("Fixed base")},
        default=None,
        help=_("For the lowest storey. It replaces the members at the bottom."),
        only_when=_SWAY,
    )
    column_ties: str = choice(
        _("Ties between the column's profiles"),
        {
            "solid": _("A solid section, with no ties"),
            "cover_plates": _("Continuous cover plates"),
            "lacing": _("Lacing"),
            "battens": _("Parallel battens"),
        },
        default="solid",
    )
    lacing: Lacing | None = table(
        _("Lacing"),
        Lacing,
        default=None,
        only_when={"column_ties": ("lacing",)},
        start={
            "profile": "IPE200", "spacing": "250 mm", "b": "60 mm", "t": "10 mm", "angle": "60 deg", "a": "6 mm",
            "L_w": "120 mm", "P_g": "30 tonf", "P": "34 tonf", "M": "4 tonf*m", "V": "2.5 tonf",
        },
    )  # fmt: skip

    def validate(self) -> None:
        if self.connection == "conventional":
            raise Refusal(
                "connection",
                _(
                    "The traditional joint with top and bottom angles is semi-rigid and brittle. Clause 1-2 puts it "
                    "outside the Publication: use a simple or a rigid connection."
                ),
            )
