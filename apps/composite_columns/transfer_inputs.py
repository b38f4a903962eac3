"""The inputs of `composite_columns.load_transfer`."""

from typing import Any

from apps.composite_columns.inputs import (
    Bars,
    Concrete,
    SectionInputs,
    WallOverrides,
    bars_input,
    concrete_input,
    open_corners_input,
    overrides_input,
    refuse_columns,
    rows_input,
)
from apps.engine.errors import Refusal
from apps.engine.inputs import ForceRow, Forces, Inputs, choice, count, quantity, table
from apps.engine.terms import Symbol, Term
from apps.engine.text import _
from apps.engine.units import AREA, FORCE, LENGTH, SIZE, STRESS
from apps.steel.sections import Section, profile_input

MECHANISMS = {
    "studs": _("Headed studs"),
    "channels": _("Channel anchors"),
    "bearing": _("Direct bearing"),
    "bond": _("Direct bond"),
}
HEAD = 1.6  # A stud's head, in diameters of its shank.

_ENCASED_ONLY = _("For an encased core only.")
_STUDS_ONLY = _("For studs only.")


class Bearing(Inputs):
    A_1: Symbol = quantity(_("Concrete area under all the bearing plates"), AREA)


class Anchors(Inputs):
    rows: Symbol = count(_("Rows along the member"), symbol="n_row", at_most=100)
    s: Symbol | None = quantity(_("Spacing of the rows"), LENGTH, symbol="s_a", default=None)
    faces: Symbol = count(
        _("Faces with anchors"),
        symbol="n_f",
        default=2,
        at_most=4,
        help=_("Both flanges of a core; 1 to 4 walls of a tube, or lines round a pipe."),
    )
    s_outside: Symbol | None = quantity(
        _("Spacing over the rest of the member"),
        LENGTH,
        symbol="s_o",
        default=None,
        help=_("For an encased core. If empty, that of the rows."),
        advanced=True,
    )

    def validate(self) -> None:
        if self.s is None and self.rows > 1:
            raise Refusal("s", _("More than one row needs their spacing."))

    @property
    def row_spacings(self) -> list[Symbol]:
        return [self.s] if self.s is not None and self.rows > 1 else []


class Studs(Anchors):
    d: Symbol = quantity(_("Stud diameter"), SIZE, symbol="d_sa", usual=("10 mm", "30 mm"))
    h: Symbol = quantity(_("Stud height"), SIZE, symbol="h_sa", help=_("Installed, to the top of the head."))
    per_face: Symbol = count(_("Studs side by side on a face"), symbol="n_s", default=1, at_most=20)
    g: Symbol | None = quantity(_("Spacing across the face"), LENGTH, default=None)
    F_u: Symbol = quantity(
        _("Tensile strength"),
        STRESS,
        symbol="F_u_sa",
        default="4200 kgf/cm2",
        usual=("300 MPa", "700 MPa"),
        advanced=True,
    )

    def validate(self) -> None:
        super().validate()
        if self.g is None and self.per_face > 1:
            raise Refusal("g", _("Studs side by side need their spacing."))

    @property
    def gauges(self) -> list[Symbol]:
        return [self.g] if self.g is not None and self.per_face > 1 else []

    @property
    def spread(self) -> Term | float:
        """Between the centres of the outer studs on a face."""
        return (self.per_face - 1) * self.gauges[0] if self.gauges else 0

    @property
    def width(self) -> Term:
        return self.spread + HEAD * self.d

    @property
    def height(self) -> Symbol:
        return self.h


class Channels(Anchors):
    profile: Section = profile_input(_("Profile"), "channel", tag="ch", help=_("It stands on one flange."))
    l: Symbol = quantity(_("Length across the face"), LENGTH, symbol="l_a")

    @property
    def width(self) -> Term:
        return self.l

    @property
    def height(self) -> Symbol:
        return self.profile.h


class TransferRow(ForceRow):
    P_steel: Any = quantity(
        _("Part of P that enters the steel"),
        FORCE,
        signed=True,
        default=None,
        help=_("When both materials are loaded. If empty, by their axial stiffness."),
        advanced=True,
    )
    Q_t: Any = quantity(_("Tension on one stud"), FORCE, default=None, at_least=0, help=_STUDS_ONLY, advanced=True)
    Q_v: Any = quantity(_("Extra shear on one stud"), FORCE, signed=True, default=None, help=_STUDS_ONLY, advanced=True)


class TransferOverrides(WallOverrides):
    F_b: Symbol | None = quantity(_("Nominal bearing stress of the confined concrete"), STRESS, default=None)
    Q_nv: Symbol | None = quantity(_("Nominal strength of one anchor"), FORCE, default=None)


class TransferInputs(SectionInputs):
    concrete: Concrete | None = concrete_input(default=None, help=_ENCASED_ONLY)
    bars: Bars | None = bars_input(default=None)
    open_corners: bool = open_corners_input()
    applied_to: str = choice(
        _("The force enters"),
        {"steel": _("The steel"), "concrete": _("The concrete"), "both": _("Both materials")},
        default="steel",
    )
    position: str = choice(
        _("Place in the member"),
        {"end": _("At its end"), "interior": _("Where it goes on both ways")},
        default="end",
    )
    L_t: Symbol = quantity(_("Depth of the connection"), LENGTH, default="0 cm")
    mechanism: str = choice(_("Transfer mechanism"), MECHANISMS, help=_("Mechanisms are never added together."))
    studs: Studs | None = table(
        MECHANISMS["studs"],
        Studs,
        default=None,
        start={"d": "19 mm", "h": "100 mm", "rows": 4, "s": "15 cm"},
        only_when={"mechanism": ("studs",)},
    )
    channels: Channels | None = table(
        MECHANISMS["channels"],
        Channels,
        default=None,
        start={"profile": "UNP80", "l": "10 cm", "rows": 2, "s": "30 cm"},
        only_when={"mechanism": ("channels",)},
    )
    bearing: Bearing | None = table(
        MECHANISMS["bearing"], Bearing, default=None, start={"A_1": "200 cm2"}, only_when={"mechanism": ("bearing",)}
    )
    face: str | None = choice(
        _("Loaded wall"),
        {"b": _("A wall of width b"), "h": _("A wall of width h"), "all": _("All four walls")},
        default=None,
        help=_("If empty, the narrower. Check each loaded wall separately."),
        only_when={"mechanism": ("bond",)},
    )
    forces: Forces = rows_input(TransferRow, _("P is the force that enters at this level, not the column's force."))
    overrides: Inputs | None = overrides_input(TransferOverrides)

    def validate(self) -> None:
        if self.mechanism != "bond" and getattr(self, self.mechanism) is None:
            raise Refusal(self.mechanism, _("The chosen mechanism needs this table."))
        if self.applied_to != "both":
            refuse_columns(self.forces, ["P_steel"], _("This applies only when the force enters both materials."))
        if self.mechanism != "studs":
            refuse_columns(self.forces, ["Q_t", "Q_v"], _STUDS_ONLY)

    @property
    def anchors(self) -> Studs | Channels | None:
        return {"studs": self.studs, "channels": self.channels}.get(self.mechanism)
