from apps.engine.errors import Refusal
from apps.engine.inputs import (
    Forces,
    Inputs,
    choice,
    choices,
    count,
    flag,
    force_rows,
    leg,
    list_of,
    number,
    quantity,
    table,
    thickness,
)
from apps.engine.terms import Symbol
from apps.engine.text import _
from apps.engine.units import ANGLE, AREA, FORCE, LENGTH, MOMENT, SIZE, SPAN, STRESS
from apps.steel.basis import MABHAS_10_1392, MABHAS_10_1401, method_input
from apps.steel.materials import Steel, steel_input
from apps.steel.sections import Section, section_input
from apps.steel.welds import electrode_input, inspection_input

_SIDE_B = _("Side along the column's depth")
_SIDE_D = _("Side along the column's width")
_OLD, _NEW = (MABHAS_10_1392.key,), (MABHAS_10_1401.key,)
_CORNERS = _("Corner rods count on both sides.")


class Plate(Inputs):
    B: Symbol = quantity(_SIDE_B, LENGTH, usual=("15 cm", "2.5 m"))
    D: Symbol = quantity(_SIDE_D, LENGTH, usual=("15 cm", "2.5 m"))
    t: Symbol = thickness(_("Thickness"), symbol="t_p")
    steel: Steel | None = steel_input(default=None, tag="p", help=_("If empty, the column's."), advanced=True)


class Pedestal(Inputs):
    B: Symbol = quantity(_SIDE_B, LENGTH, symbol="B_c")
    D: Symbol = quantity(_SIDE_D, LENGTH, symbol="D_c")


class Anchors(Inputs):
    d: Symbol = quantity(_("Bar diameter"), SIZE, symbol="d_r", usual=("12 mm", "100 mm"))
    n_B: Symbol = count(_("Rods along each side B"), at_least=2, at_most=20, help=_CORNERS)
    n_D: Symbol = count(_("Rods along each side D"), at_least=2, at_most=20, help=_CORNERS)
    edge: Symbol = quantity(_("Edge distance"), LENGTH, symbol="e_B")
    h_ef: Symbol = quantity(
        _("Embedment depth"),
        LENGTH,
        usual=("10 cm", "3 m"),
        help=_("To the outside of the hook, or to the bearing face of the head."),
    )
    end: str = choice(
        _("End in the concrete"),
        {"hooked": _("Hooked"), "straight": _("Straight"), "headed": _("Headed")},
        default="hooked",
    )
    A_brg: Symbol | None = quantity(
        _("Net bearing area of the head"), AREA, default=None, only_when={"end": ("headed",)}
    )
    edge_D: Symbol | None = quantity(
        _("Edge distance along D"), LENGTH, symbol="e_D", default=None, help=_("If empty, as along B."), advanced=True
    )
    d_thread: Symbol | None = quantity(
        _("Major diameter of the thread"),
        SIZE,
        symbol="d_t",
        default=None,
        help=_("If empty, the bar's."),
        advanced=True,
    )
    F_y: Symbol = quantity(
        _("Yield stress"), STRESS, symbol="F_yr", default="4000 kgf/cm2", usual=("200 MPa", "1000 MPa"), advanced=True
    )
    F_u: Symbol = quantity(
        _("Tensile strength"),
        STRESS,
        symbol="F_ur",
        default="6000 kgf/cm2",
        usual=("300 MPa", "1200 MPa"),
        advanced=True,
    )
    confinement: Symbol = number(
        _("Confinement of the bar"),
        symbol="k_tr",
        default=1.5,
        at_least=1,
        at_most=2.5,
        help="(c + k_tr)/d_b",
        advanced=True,
    )
    n_shear: Symbol | None = count(
        _("Rods that take shear"),
        symbol="n_v",
        default=None,
        help=_("Those in standard holes or with welded plate washers. If empty, all."),
        advanced=True,
    )
    hook_ties: bool = flag(
        _("Ties confine the hooks"),
        help=_("Their area is at least 0.4 of the rods', as clause 9-21-3-3-3 counts it."),
        only_when={"end": ("hooked",)},
        advanced=True,
        editions=_NEW,
    )
    in_core: bool = flag(
        _("The hooks lie inside the pedestal's ties"), only_when={"end": ("hooked",)}, advanced=True, editions=_NEW
    )
    psi: Symbol | None = number(
        _("Product of the development length's factors"),
        default=None,
        at_least=0.7,
        at_most=4,
        help=_("From the printed Table 9-21-3 or 9-21-5. If empty, it is worked out."),
        only_when={"end": ("hooked", "straight")},
        advanced=True,
        editions=_NEW,
    )

    def validate(self) -> None:
        if self.end == "headed" and self.A_brg is None:
            raise Refusal("A_brg", _("A headed rod needs the bearing area of its head."))
        if self.d_thread is not None and self.d_thread > self.d:
            raise Refusal("d_thread", _("The thread cannot be wider than the bar."))
        if self.F_u < self.F_y:
            raise Refusal("F_u", _("The tensile strength cannot be less than the yield stress."))
        for name, edge in (("edge", self.edge), ("edge_D", self.edge_D)):
            if edge is not None and edge <= self.d:
                raise Refusal(name, _("The edge distance must be more than the rod's diameter."))
        rods = 2 * int(self.n_B + self.n_D) - 4
        if self.n_shear is not None and self.n_shear > rods:
            raise Refusal("n_shear", _("There are only {count} rods.", count=rods))


class AnchorReinforcement(Inputs):
    A_s: Symbol = quantity(_("Area of the bars"), AREA)
    f_y: Symbol = quantity(_("Yield stress"), STRESS, usual=("200 MPa", "600 MPa"))


class Stiffeners(Inputs):
    h: Symbol = quantity(_("Height"), SIZE, symbol="h_s")
    t: Symbol = thickness(_("Thickness"), symbol="t_s")
    a: Symbol = leg(_("Fillet leg, on both faces"), symbol="a_s")
    n_B: Symbol = count(_("Ribs along each side B"), symbol="r_B", default=2, at_least=2, at_most=12)
    n_D: Symbol = count(_("Ribs along each side D"), symbol="r_D", default=2, at_least=2, at_most=12)
    backed: bool = flag(
        _("The middle ribs are backed"),
        help=_("By a web, a diaphragm or concrete fill. Only then do they count in bending."),
    )


class ShearLug(Inputs):
    b: Symbol = quantity(_("Width of each plate"), SIZE, symbol="b_l")
    h: Symbol = quantity(_("Embedment below the grout"), SIZE, symbol="h_l")
    t: Symbol = thickness(_("Thickness"), symbol="t_l")
    a: Symbol = leg(_("Fillet leg, on both faces"), symbol="a_l")
    grout: Symbol = quantity(_("Grout thickness"), SIZE, symbol="t_g", default="30 mm")


class Brace(Inputs):
    axis: int = choice(_("Runs along axis"), {2: "2", 3: "3"})
    P: Symbol = quantity(_("Required axial strength of its connection"), FORCE, symbol="P_br")
    angle: Symbol = quantity(_("Slope from the horizontal"), ANGLE, symbol="theta", at_least=0, at_most="90 deg")
    M: Symbol = quantity(_("Required flexural strength of its connection"), MOMENT, symbol="M_br", default="0 tonf*m")


class BaseInputs(Inputs):
    section: Section = section_input(_("Column"), ("rolled_i", "plate_girder", "box", "double_i"))
    steel: Steel = steel_input()
    f_c: Symbol = quantity(_("Concrete cylinder strength"), STRESS, at_least="15 MPa", at_most="70 MPa")
    seismic: bool = flag(
        _("Apply the seismic required strengths"),
        default=True,
        help=_("Under the 1392 edition they bind gravity columns too; under 1401, the seismic system's columns."),
    )
    H_s: Symbol | None = quantity(
        _("Storey height"), SPAN, default=None, usual=("2 m", "15 m"), only_when={"seismic": (True,)}
    )
    plate: Plate = table(_("Base plate"), Plate)
    anchors: Anchors = table(_("Anchor rods"), Anchors)
    pedestal: Pedestal = table(
        _("Pedestal"), Pedestal, help=_("On a footing, twice the distance from the column's centre to the nearer edge.")
    )
    stiffeners: Stiffeners | None = table(
        _("Stiffeners"), Stiffeners, default=None, start={"h": "250 mm", "t": "15 mm", "a": "10 mm"}
    )
    shear_lug: ShearLug | None = table(
        _("Shear lug"), ShearLug, default=None, start={"b": "300 mm", "h": "100 mm", "t": "30 mm", "a": "10 mm"}
    )
    anchor_reinforcement: AnchorReinforcement | None = table(
        _("Anchor reinforcement"),
        AnchorReinforcement,
        default=None,
        start={"A_s": "20 cm2", "f_y": "4000 kgf/cm2"},
        help=_("Bars within half the embedment of the rods in tension, developed on both sides of the breakout cone."),
    )
    forces: Forces = force_rows(help=_("Support reactions: all that the base carries, braces included."))
    braces: list[Brace] = list_of(
        _("Braces that meet the base"),
        table(_("Brace"), Brace, start={"axis": 2, "P": "40 tonf", "angle": "40 deg"}),
        default=(),
        most=8,
        advanced=True,
    )
    pinned: tuple[str, ...] = choices(_("Moments that the model releases"), {"M3": "M3", "M2": "M2"}, advanced=True)
    method: str = choice(
        _("Pressure under the plate"),
        {"elastic": _("Linear (elastic)"), "block": _("Uniform block")},
        default="elastic",
        advanced=True,
    )
    design_method: str = method_input(advanced=True)
    seismic_forces: str = choice(
        _("The seismic axial force, moment and shear act"),
        {"together": _("Together"), "separately": _("Each alone")},
        default="together",
        help=_("That word of clause 10-3-2-14 is not confirmed. Together is the safe reading."),
        only_when={"seismic": (True,)},
        advanced=True,
        editions=_NEW,
    )
    hinge_shear: Symbol = number(
        _("Coefficient of the plastic hinge shear"),
        symbol="c_h",
        default=2,
        at_least=1,
        at_most=3,
        help=_("Of R_y·F_y·Z/H in clause 10-3-2-14. The default is that of AISC 341-16."),
        only_when={"seismic": (True,)},
        advanced=True,
        editions=_NEW,
    )
    least_shear: Symbol = number(
        _("Coefficient of the least shear"),
        symbol="c_v",
        default=0.7,
        at_most=2,
        help=_("Of F_y·Z/H in clause 10-3-2-14. The default is that of AISC 341-16."),
        only_when={"seismic": (True,)},
        advanced=True,
        editions=_NEW,
    )
    modular_ratio: Symbol = number(_("Modular ratio"), symbol="n_E", default=10, usual=(5, 20), advanced=True)
    A2_A1: Symbol = number(
        _("Upper limit on A2/A1"),
        symbol="R_A",
        default=4,
        at_least=1,
        help=_("For a thin footing or weak grout."),
        advanced=True,
    )
    check_breakout: bool = flag(
        _("Check concrete breakout"),
        default=True,
        help=_("Without it, the design relies on developing the bars alone."),
        advanced=True,
        editions=_OLD,
    )
    column_weld: Symbol | None = leg(
        _("Fillet round the column"),
        symbol="a_c",
        default=None,
        help=_("If empty, a complete-penetration groove weld."),
        advanced=True,
    )
    milled: bool = flag(_("The column's end is milled to bear"), advanced=True)
    electrode: str = electrode_input(advanced=True)
    weld_inspection: str = inspection_input(advanced=True, editions=_OLD)
    groove_inspection: str = inspection_input(_("Inspection of groove welds"), "ndt", advanced=True, editions=_OLD)

    def validate(self) -> None:
        amplified = self.forces.amplified.any()
        if self.seismic and not amplified:
            raise Refusal("forces", _("A seismic base needs at least one amplified row."))
        if amplified and not self.seismic:
            raise Refusal(
                "forces", _("There is an amplified row, but the seismic required strengths are switched off.")
            )
        if self.seismic and self.H_s is None:
            raise Refusal("H_s", _("A seismic base needs the storey height."))
        if not self.check_breakout and self.anchors.end == "headed":
            raise Refusal("check_breakout", _("Headed rods hold by the breakout cone alone, so it must be checked."))
