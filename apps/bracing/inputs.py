from apps.engine.errors import Refusal
from apps.engine.formulas import constant
from apps.engine.inputs import Forces, Inputs, choice, choices, force_rows, leg, number, quantity, table, thickness
from apps.engine.terms import Symbol
from apps.engine.text import _
from apps.engine.units import ANGLE, FORCE, SIZE, SPAN
from apps.steel.basis import ONLY_1392, ONLY_1401, method_input
from apps.steel.materials import Steel, steel_input
from apps.steel.sections import Section, section_input
from apps.steel.sections.section import I_SHAPES
from apps.steel.stated_limits import StatedLimits, limits_input
from apps.steel.welds import electrode_input, inspection_input

INTERFACE_METHODS = {"components": _("Components of the brace force"), "uniform_force": _("Uniform Force Method")}
GAP_TOLERANCE = constant("0.500001 mm")  # Half a millimetre, whatever unit it was typed in.

_AT_A_CORNER = {"location": ("corner",)}
_AS_THE_BRACE = _("If empty, the brace's.")


class Gusset(Inputs):
    t: Symbol = thickness(_("Thickness"), symbol="t_g")
    L_b: Symbol = quantity(_("Length along the beam"), SIZE, help=_("At midspan, the whole plate's."))
    L_c: Symbol = quantity(_("Length along the column"), SIZE, help=_("At midspan, the depth on the centre line."))
    setback: Symbol = quantity(
        _("Setback of the brace"),
        SIZE,
        symbol="L_s",
        help=_("Along the brace's axis, from the face of the frame to the brace's end."),
    )
    clip: Symbol = quantity(_("Clip at the frame's corner"), SIZE, symbol="c_g", default="0 mm", advanced=True)
    shoulder: Symbol = quantity(
        _("Shoulder beside the brace"),
        SIZE,
        symbol="s_g",
        default="25 mm",
        at_least=0,
        help=_("The plate's width on each side of the brace, where the plate ends."),
        advanced=True,
    )
    K: Symbol | None = number(
        _("Effective length factor of the gusset"),
        symbol="K_g",
        default=None,
        at_least=0.5,
        usual=(0.5, 2.1),
        help=_(
            "If empty, 1.0; in a special frame or at midspan, 1.2. A corner gusset held on both edges may take 0.5."
        ),
        advanced=True,
    )


class Welds(Inputs):
    L: Symbol = quantity(_("Length of each of the four brace fillets"), SIZE, symbol="L_w")
    a_brace: Symbol = leg(_("Leg of the brace fillets"), symbol="a_br")
    a_beam: Symbol = leg(_("Leg of the double fillet to the beam"), symbol="a_b")
    a_column: Symbol | None = leg(
        _("Leg of the double fillet to the column"), symbol="a_c", default=None, help=_("Not needed at midspan.")
    )


class Strip(Inputs):
    b: Symbol = quantity(_("Width"), SIZE)
    t: Symbol = thickness(_("Thickness"))


class GussetInputs(Inputs):
    frame: str = choice(
        _("Braced frame"),
        {"ordinary": _("Ordinary concentric"), "special": _("Special concentric")},
        default="ordinary",
    )
    configuration: str = choice(
        _("Bracing configuration"),
        {"diagonal": _("Single diagonal"), "x": _("X, joined at the crossing"), "chevron": _("V or inverted V")},
        default="diagonal",
    )
    location: str = choice(
        _("Place of the gusset"),
        {"corner": _("Corner of beam and column"), "midspan": _("Midspan of the beam")},
        default="corner",
    )
    brace: Section = section_input(
        _("Brace"),
        ("double_channel", "double_angle", "box", "hss"),
        help=_("A pair stands astride the gusset; a tube is slotted over it. The depth lies in the gusset's plane."),
    )
    L: Symbol = quantity(
        _("Length of the brace"),
        SPAN,
        help=_("Between work points. In an X, the whole diagonal."),
        usual=("1 m", "20 m"),
    )
    angle: Symbol = quantity(
        _("Angle from the beam to the brace"), ANGLE, symbol="phi", at_least="20 deg", at_most="70 deg"
    )
    connector_spacing: Symbol | None = quantity(
        _("Spacing of the stitches"),
        SIZE,
        symbol="a",
        default=None,
        at_least=0,
        help=_("Needed for a pair of profiles. Enter 0 if they are joined all along."),
    )
    beam: Section = section_input(_("Beam"), I_SHAPES, tag="bm")
    column: Section | None = section_input(
        _("Column"),
        (*I_SHAPES, "box", "double_i"),
        tag="col",
        default=None,
        only_when=_AT_A_CORNER,
        help=_("The gusset meets the middle of its flange. A double I needs cover plates."),
    )
    gusset: Gusset = table(_("Gusset plate"), Gusset)
    welds: Welds = table(_("Welds"), Welds)
    interface_method: str = choice(
        _("Forces on the gusset's edges"),
        INTERFACE_METHODS,
        default="components",
        only_when=_AT_A_CORNER,
        help=_("Both methods are in equilibrium, so either may be used."),
    )
    forces: Forces | None = force_rows(
        default=None,
        help=_("Only P is used. Without an amplified row, the joint takes the brace's expected yield strength."),
    )
    V_gravity: Symbol = quantity(
        _("Factored gravity shear of the beam at the gusset"), FORCE, symbol="V_g", default="0 tonf"
    )
    stiffener: Strip | None = table(
        _("Rib on the brace's axis"),
        Strip,
        tag="s",
        default=None,
        start={"b": "80 mm", "t": "10 mm"},
        help=_("One on each face of the gusset, from the brace to the frame. Not in a special frame."),
    )
    reinforcement: Strip | None = table(
        _("Reinforcing plates of the brace"),
        Strip,
        tag="r",
        default=None,
        start={"b": "70 mm", "t": "8 mm"},
        help=_("Two, parallel to the gusset, across the section where the gusset ends."),
    )
    steel: Steel = steel_input(_("Steel of the brace"))
    electrode: str = electrode_input()
    weld_inspection: str = inspection_input(editions=ONLY_1392)
    plate_steel: Steel | None = steel_input(_("Steel of the plates"), None, tag="p", help=_AS_THE_BRACE, advanced=True)
    frame_steel: Steel | None = steel_input(
        _("Steel of the beam and column"), None, tag="fr", help=_AS_THE_BRACE, advanced=True
    )
    K_3: Symbol | None = number(
        _("Effective length factor in the frame's plane"),
        default=None,
        usual=(0.4, 2.1),
        help=_("If empty, 0.5 in an X; otherwise 1, or 0.65 in a special frame."),
        advanced=True,
    )
    K_2: Symbol | None = number(
        _("Effective length factor out of the frame's plane"),
        default=None,
        usual=(0.4, 2.1),
        help=_("If empty, 0.7 in an X; otherwise 1."),
        advanced=True,
    )
    R_t: Symbol | None = number(
        _("Ratio of the brace's expected to specified tensile strength"),
        default=None,
        at_least=1,
        at_most=1.3,
        help=_("If empty, 1.1, unless the steel states its own. Enter 1 to ignore it."),
        advanced=True,
    )
    column_stress_ratio: Symbol = number(
        _("Stress ratio of a closed column at the gusset"),
        symbol="U_c",
        default=0.8,
        at_least=0,
        below=1,
        help=_("P/(F_y·A) + M/(F_y·S). In ASD, with 0.6F_y in place of F_y."),
        only_when=_AT_A_CORNER,
        advanced=True,
    )
    stiffened: tuple[str, ...] = choices(
        _("Parts stiffened by a separate design"),
        {"free_edges": _("Free edges of the gusset"), "beam": _("Beam"), "column": _("Column")},
        help=_("Their local checks are listed as not checked. Shear is always checked."),
        advanced=True,
    )
    design_method: str = method_input(advanced=True)
    compression_cap: Symbol | None = number(
        _("Coefficient of the connection's largest compression"),
        symbol="c_e",
        default=None,
        at_least=1.1,
        at_most=1.5,
        help=_("Of F_cre·A_g in clause 10-3-4-1-6. If empty, the 1.1 of AISC 341-16, which is not confirmed."),
        only_when={"frame": ("ordinary",)},
        advanced=True,
        editions=ONLY_1401,
    )
    limits: StatedLimits | None = limits_input()

    def validate(self) -> None:
        self._validate_brace()
        self._validate_frame()
        if self.stiffener is not None and self.frame == "special":
            raise Refusal("stiffener", _("In a special frame a rib would lock the gusset's hinge zone."))
        if self.reinforcement is not None:
            if self.reinforcement.b > self.brace.h * (1 + 1e-9):
                message = _("The plate cannot be wider than the brace is deep, {limit}.", limit=self.brace.h)
                raise Refusal("reinforcement.b", message)
            if self.plate_steel is not None and self.plate_steel.F_y < self.steel.F_y * (1 - 1e-9):
                raise Refusal("plate_steel", _("Reinforcing plates need at least the brace's yield stress."))

    def _validate_brace(self) -> None:
        brace, t = self.brace, self.gusset.t
        if brace.gap is None:
            if abs(brace.t_f - brace.t_w) > 1e-9 * brace.t_f:
                raise Refusal("brace", _("A box brace must have one wall thickness."))
            return
        if abs(brace.gap - t) > GAP_TOLERANCE:
            raise Refusal("brace.gap", _("The gap must equal the gusset's thickness, {limit}.", limit=t))
        if self.connector_spacing is None:
            message = _("A pair needs the spacing of its stitches. Enter 0 if it is joined all along.")
            raise Refusal("connector_spacing", message)

    def _validate_frame(self) -> None:
        edges = [self.gusset.L_b]
        if self.location == "midspan":
            if self.configuration != "chevron":
                raise Refusal("location", _("Only V and inverted V braces have a gusset at midspan."))
        elif self.column is None:
            raise Refusal("column", _("A corner gusset needs this input."))
        elif self.column.is_open_pair:
            raise Refusal("column", _("A double I column needs cover plates to take the gusset."))
        elif self.welds.a_column is None:
            raise Refusal("welds.a_column", _("A corner gusset needs this input."))
        else:
            edges.append(self.gusset.L_c)
        if any(2 * self.gusset.clip >= edge for edge in edges):
            raise Refusal("gusset.clip", _("The clip must be less than half of each welded edge."))
