"""The inputs that the three connections share."""

from typing import Any

from apps.engine.errors import Refusal
from apps.engine.inputs import Inputs, choice, count, flag, leg, number, quantity, table, thickness
from apps.engine.sheet import ROUNDING
from apps.engine.terms import Symbol, Term
from apps.engine.text import Words, _
from apps.engine.units import FORCE, LINE_LOAD, SIZE, SPAN
from apps.moment_connections.column import Column
from apps.steel.basis import ONLY_1392, ONLY_1401, method_input
from apps.steel.materials import Steel, steel_input
from apps.steel.sections import Section, section_input
from apps.steel.sections.section import I_SHAPES
from apps.steel.stated_limits import StatedLimits, limits_input
from apps.steel.welds import electrode_input, inspection_input

GROOVE_IF_EMPTY = _("If empty, a complete-penetration groove weld.")
SERVICE_TO_STRENGTH = 1.6  # α of the panel zone in ASD.
_BEAMS_STEEL = _("If empty, the beam's.")


def exceeds(size: Term, limit: Term) -> bool:
    """Whether a size is over a limit by more than the last bit of a unit's conversion."""
    return float(size) - float(limit) > ROUNDING * abs(float(limit))


def frame_input(default: str, **options: Any) -> Any:
    frames = {"intermediate": _("Intermediate moment frame"), "special": _("Special moment frame")}
    return choice(_("Moment frame"), frames, default=default, **options)


def printed_number(label: Words, help: Words, **options: Any) -> Any:
    """A figure of the 1401 edition that could not be read, for the engineer to give."""
    return number(label, default=None, help=help, advanced=True, editions=ONLY_1401, **options)


class Continuity(Inputs):
    t: Symbol = thickness(_("Thickness"))
    b: Symbol | None = quantity(
        _("Width of each plate"),
        SIZE,
        default=None,
        help=_("If empty, out to the flange tips. The diaphragm of a closed column fills its cell."),
    )
    a: Symbol | None = leg(_("Double fillet to the column's web"), default=None, help=GROOVE_IF_EMPTY)
    clip: Symbol = quantity(_("Corner clip"), SIZE, symbol="c", default="25 mm", at_least=0, advanced=True)
    wall_shares: bool = flag(
        _("The wall shares the flange force"),
        help=_("For a closed column. Otherwise its diaphragm takes the whole force."),
        advanced=True,
        editions=ONLY_1392,
    )


class Doubler(Inputs):
    t: Symbol = thickness(_("Thickness"))
    n: Symbol = count(_("Number of plates"), default=1, at_most=20, help=_("In all, over the panel zone."))
    plug_welded: bool = flag(_("Plug welded to the web"))


class BeamAndColumn(Inputs):
    """What a form asks before the parts of one connection."""

    frame: str = frame_input("special")
    beam: Section = section_input(_("Beam"), I_SHAPES, tag="b")
    column: Section = section_input(_("Column"), (*I_SHAPES, "box", "double_i"), tag="c")
    steel: Steel = steel_input(_("Steel of the beam"))
    clear_span: Symbol = quantity(
        _("Clear span"), SPAN, symbol="L_n", usual=("1 m", "30 m"), help=_("From column face to column face.")
    )
    w_u: Symbol = quantity(
        _("Factored gravity load on the beam"),
        LINE_LOAD,
        at_least=0,
        usual=("50 kgf/m", "30 tonf/m"),
        help=_("That which acts with the earthquake, its vertical component included: for example 1.41D + L."),
    )
    P_u: Symbol = quantity(
        _("Largest compression in the column"), FORCE, at_least=0, help=_("The amplified combinations included.")
    )
    sides: int = choice(
        _("Beams at the joint"),
        {1: _("On one side"), 2: _("On both sides")},
        default=1,
        help=_("In the plane of the frame. For unlike beams, check each one as if it were on both sides."),
    )
    roof: bool = flag(_("The column ends at this joint"))
    storey_height: Symbol | None = quantity(
        _("Mean height of the storeys above and below"),
        SPAN,
        symbol="H",
        default=None,
        usual=("2 m", "15 m"),
        help=_("If empty, the column's shear does not relieve the panel zone."),
    )


class ColumnPlatesAndOptions(Inputs):
    """What it asks after them."""

    continuity: Continuity | None = table(
        _("Continuity plates"),
        Continuity,
        default=None,
        tag="s",
        start={"t": "20 mm"},
        help=_("Level with both beam flanges or flange plates, and groove welded to the column's flanges."),
    )
    doubler: Doubler | None = table(
        _("Doubler plates"),
        Doubler,
        default=None,
        tag="dp",
        start={"t": "10 mm"},
        help=_("Parallel to the column's web, and welded to develop their shear strength."),
    )
    electrode: str = electrode_input()
    weld_inspection: str = inspection_input(editions=ONLY_1392)
    V_point: Symbol = quantity(
        _("Shear at the hinge from point loads"),
        FORCE,
        symbol="V_p",
        default="0 tonf",
        help=_("From the factored point loads between the two hinges."),
        advanced=True,
    )
    column_steel: Steel | None = steel_input(
        _("Steel of the column"), default=None, tag="c", help=_BEAMS_STEEL, advanced=True
    )
    plate_steel: Steel | None = steel_input(
        _("Steel of the plates and angles"), default=None, tag="p", help=_BEAMS_STEEL, advanced=True
    )
    panel_zone_modelled: bool = flag(
        _("The analysis includes the panel zone's deformation"), help=_("For I columns only."), advanced=True
    )
    phi_n: float = choice(
        _("Resistance factor for non-ductile limit states"),
        {0.9: _("0.9, of prequalified connections"), 0.75: _("0.75, the general value")},
        default=0.9,
        help=_("For the rupture and the fillets of flange plates, and the fillets of a WUF-W web plate."),
        advanced=True,
    )
    design_method: str = method_input(advanced=True)
    C_pr: Symbol | None = printed_number(
        _("Peak strength factor"),
        _("If empty, by the code. Its cap of 1.2, and the 1.4 of a WUF-W, are not confirmed."),
        symbol="C_pr_g",
        at_least=1.1,
        at_most=2,
    )
    span_depth: Symbol | None = printed_number(
        _("Least ratio of clear span to beam depth"),
        _("If empty, 5, or 7 in a special frame. The 7 of a WUF-W is not confirmed."),
        symbol="c_n",
        at_least=5,
        at_most=12,
    )
    brace_spacing: Symbol | None = printed_number(
        _("Coefficient of the spacing of lateral braces"),
        _("Of r·E/(R_y·F_y) in clause 10-3-2-8. If empty, 0.19, or 0.086 in a special frame; neither is confirmed."),
        symbol="c_L",
        at_most=0.2,
    )
    flange_force_share: Symbol | None = printed_number(
        _("Share of the face moment that the flanges bring to the column"),
        _("If empty, 1. The formula of clause 10-3-3-3-10 is not confirmed; AISC 341-16 has 0.85 for a welded web."),
        symbol="c_f",
        at_least=0.85,
        at_most=1,
    )
    beam_limits: StatedLimits | None = limits_input(_("The beam's width-thickness limits from the printed code"))
    column_limits: StatedLimits | None = limits_input(_("The column's width-thickness limits from the printed code"))


class JointInputs(ColumnPlatesAndOptions, BeamAndColumn):
    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        for name in ColumnPlatesAndOptions.fields:
            cls.fields[name] = cls.fields.pop(name)

    def validate(self) -> None:
        if self.column.is_open_pair:
            raise Refusal("column", _("A double I column needs cover plates, to give the beam a face to meet."))
        if self.column.shape == "double_i" and self.frame == "special":
            raise Refusal("column", _("A double I column is not allowed in a special moment frame."))
        P_y = (self.column_steel or self.steel).F_y * self.column.A
        if self.design_method == "ASD":
            P_y /= SERVICE_TO_STRENGTH
        if not exceeds(P_y, self.P_u):
            raise Refusal("P_u", _("The column yields under this load. It must be less than {limit}.", limit=P_y))
        if self.storey_height is not None and not exceeds(self.storey_height, 2 * self.beam.h):
            raise Refusal("storey_height", _("The storey must be more than twice as high as the beam is deep."))
        column = Column.of(self.column)
        if self.panel_zone_modelled and column.closed:
            raise Refusal("panel_zone_modelled", _("This added strength is for I columns only."))
        if self.continuity is not None:
            _require_room(self.continuity, column)


def _require_room(plates: Continuity, column: Column) -> None:
    if not column.closed and plates.b is not None and exceeds(plates.b, column.outstand):
        message = _("The plates stand out past the column's flange. The widest is {limit}.", limit=column.outstand)
        raise Refusal("continuity.b", message)
    width = column.cell or 2 * (plates.b or column.outstand)
    if not (exceeds(width, 2 * plates.clip) and exceeds(column.clear_depth, 2 * plates.clip)):
        raise Refusal("continuity.clip", _("The corner clips leave nothing of the plate to weld."))
