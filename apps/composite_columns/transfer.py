"""`composite_columns.load_transfer`, in the order that it prints."""

import numpy as np

from apps.composite_columns.anchors import AVAILABLE, NOMINAL, TRANSFER, check_anchors, refuse_misfit
from apps.composite_columns.axial import squash_load, yield_force
from apps.composite_columns.parts import transfer_parts
from apps.composite_columns.section import Composite, show_section
from apps.composite_columns.transfer_drawing import transfer_drawings
from apps.composite_columns.transfer_inputs import MECHANISMS, Bearing, TransferInputs
from apps.composite_columns.walls import Walls
from apps.engine.comparisons import exceeds
from apps.engine.errors import Refusal
from apps.engine.formulas import PI, choose, constant, define, minimum, number_in, with_unit
from apps.engine.references import STATICS
from apps.engine.sheet import Sheet
from apps.engine.terms import Condition, Operand, Symbol, Term
from apps.engine.text import _
from apps.engine.units import FORCE, LENGTH

_BOND_STRESS = _("Nominal bond stress")
_NOT_CHECKED = (
    _("Concrete breakout in shear, taken as prevented by the tube or the ties, and anchor reinforcement"),
    _("Bearing plates, their welds, and their place within the load introduction length"),
    _("The welds of channel anchors"),
    _("The connection of the beam"),
)


def calculate_transfer(sheet: Sheet, inputs: TransferInputs) -> None:
    composite = Composite(inputs, sheet.edition)
    walls = Walls(composite) if composite.filled else None
    _refuse_outside_scope(inputs, composite, walls)
    show_section(sheet, composite, inertias=False)
    V_r = _longitudinal_shear(sheet, inputs, composite, walls)
    # The concrete of a tube without bars cannot hang a load from above.
    hangs = inputs.applied_to != "concrete" or composite.bars is not None
    sides = 2 if inputs.position == "interior" and hangs else 1
    sheet.publish("sides", sides, label=_("Sides of the connection that take the load"))
    least = minimum(composite.b, composite.h) if not composite.round else composite.h
    B = define("B′", _("Least outside size of the section"), least, kind=LENGTH)
    label = _("Load introduction length")
    L_in = sheet.step("L_in", label, inputs.L_t + 2 * sides * B, composite.clauses["introduction"], LENGTH)
    sheet.heading(MECHANISMS[inputs.mechanism])
    if inputs.anchors is not None:
        check_anchors(sheet, inputs, composite, inputs.anchors, V_r, L_in)
    elif inputs.mechanism == "bearing" and inputs.bearing is not None:
        _check_bearing(sheet, composite, inputs.bearing, V_r)
    elif walls is not None:
        _check_bond(sheet, inputs, walls, V_r, sides, 2 * B if composite.rules.bond == "over_two_widths" else L_in)
    if any(getattr(inputs, name) for name in ("studs", "channels", "bearing") if name != inputs.mechanism):
        sheet.warn(_("Only the chosen mechanism is counted: mechanisms are never added together."))
    if any(inputs.forces.values[name].any() for name in ("V2", "V3", "M2", "M3")):
        sheet.warn(_("The shears and moments of the rows are not used: only the axial force is transferred."))
    sheet.not_checked(*_NOT_CHECKED)
    sheet.figure(lambda: transfer_drawings(sheet, inputs, composite, sides, L_in))
    sheet.order(lambda: transfer_parts(inputs))


def _refuse_outside_scope(inputs: TransferInputs, composite: Composite, walls: Walls | None) -> None:
    if walls is None and inputs.mechanism == "bond":
        raise Refusal("mechanism", _("Bond may not be counted on in an encased member. Use anchors or bearing."))
    if walls is not None and inputs.applied_to == "steel" and walls.compression_class.key() == "slender":
        raise Refusal("applied_to", _("A slender tube may not take the whole force. Load the concrete, or both."))
    if inputs.mechanism == "bearing" and inputs.bearing and exceeds(inputs.bearing.A_1, composite.A_c):
        raise Refusal("bearing.A_1", _("It cannot exceed the area of the concrete, {area}.", area=composite.A_c))
    if inputs.anchors is not None:
        refuse_misfit(inputs.mechanism, inputs.anchors, composite, walls)


def _longitudinal_shear(sheet: Sheet, inputs: TransferInputs, composite: Composite, walls: Walls | None) -> Symbol:
    """The difference between the force that enters the steel and the share that it carries further on."""
    P, A_s, reference = inputs.forces.P, composite.A_s, composite.clauses["share"]
    sheet.heading(_("Force to be transferred"))
    P_t = yield_force(composite)
    sheet.publish("P_t", P_t)
    P_no = squash_load(sheet, composite, walls, P_t)
    stress = composite.F_y
    if walls is not None and composite.rules.slender_share_uses_F_cr and walls.compression_class.key() == "slender":
        stress = walls.buckling_stress(walls.ratio)
    formula = choose((P >= 0, minimum(1, stress * A_s / P_no)), otherwise=composite.F_y * A_s / P_t)
    share = define("eta_s", _("Share of the force that the steel carries"), formula, reference)
    P_s = define("P_s", _("Force that enters the steel"), _entering_steel(inputs, composite), reference, FORCE)
    V_r = define("V_r", _("Required longitudinal shear strength"), abs(P_s - share * P), reference)
    for name, symbol in (("steel_share", share), ("P_s", P_s), ("V_r", V_r)):
        sheet.publish(name, symbol)
    return V_r


def _entering_steel(inputs: TransferInputs, composite: Composite) -> Operand:
    P, stated = inputs.forces.P, inputs.forces.column("P_steel")
    if inputs.applied_to != "both":
        return P if inputs.applied_to == "steel" else 0
    E, A_s = composite.E, composite.A_s
    metal = A_s + (composite.A_sr if composite.bars else 0)
    return choose(
        (Condition(~np.isnan(stated.value), rows=stated.rows), stated),
        (P >= 0, P * E * A_s / (E * metal + composite.E_c * composite.A_c)),
        otherwise=P * A_s / metal,
    )


def _check_bearing(sheet: Sheet, composite: Composite, bearing: Bearing, V_r: Symbol) -> None:
    reference = composite.clauses["bearing"]
    R_n = sheet.step("R_n", NOMINAL, (composite.override("F_b") or 1.7 * composite.f_c) * bearing.A_1, reference)
    R_c = sheet.step("R_c", AVAILABLE, composite.basis.available(R_n, 0.65), reference)
    f_p = define("f_p", _("Pressure for which to design the bearing plates"), V_r / bearing.A_1, STATICS)
    sheet.publish("f_p", f_p)
    advice = _("Use larger bearing plates.")
    sheet.check("transfer", TRANSFER, V_r, R_c, composite.clauses["transfer"], advice=advice, shows=[f_p])


def _check_bond(sheet: Sheet, inputs: TransferInputs, walls: Walls, V_r: Symbol, sides: int, length: Term) -> None:
    composite = walls.composite
    rules, reference = composite.rules, composite.clauses["bond"]
    if rules.bond == "by_width":
        nominal, phi = _bond_by_width(sheet, inputs, composite, sides), 0.45
    else:
        nominal, phi = _bond_per_length(sheet, inputs, walls, length), 0.5
    R_n = sheet.step("R_n", NOMINAL, nominal, reference)
    R_c = sheet.step("R_c", AVAILABLE, composite.basis.available(R_n, phi), reference)
    advice = _("Use anchors or bearing plates instead of bond.")
    sheet.check("transfer", TRANSFER, V_r, R_c, composite.clauses["transfer"], advice=advice)
    if rules.bond_barred_in_seismic_systems:
        sheet.warn(_("A connection of the seismic system may not count on bond."))
        label = _("No amplified seismic force relies on bond")
        sheet.rule("seismic_bond", label, ~inputs.forces.amplified, composite.clauses["seismic_bond"], advice=advice)


def _bond_by_width(sheet: Sheet, inputs: TransferInputs, composite: Composite, sides: int) -> Term:
    reference = composite.clauses["bond"]
    F_in = sheet.step("F_in", _BOND_STRESS, constant("4 kgf/cm2"), reference)
    C_in = sheet.step("C_in", _("Bond length factor: 2 for each way that the member goes on"), 2 * sides, reference)
    if composite.round:
        return 0.25 * PI * composite.h**2 * C_in * F_in
    b, h = (composite.b_i, composite.h_i) if inputs.open_corners else (composite.b, composite.h)
    squares = {"b": b**2, "h": h**2, "all": 2 * (b**2 + h**2), None: minimum(b, h) ** 2}
    return squares[inputs.face] * C_in * F_in


def _bond_per_length(sheet: Sheet, inputs: TransferInputs, walls: Walls, length: Term) -> Term:
    composite = walls.composite
    section, reference = composite.section, composite.clauses["bond"]
    if composite.round:
        stress = minimum(5300 * number_in(section.t_w, "mm") / number_in(section.h, "mm") ** 2, 1.4)
        perimeter = PI * composite.h_i
    else:
        t, H = min(section.t_f, section.t_w, key=float), max(section.b, section.h, key=float)
        stress = minimum(2100 * number_in(t, "mm") / number_in(H, "mm") ** 2, 0.7)
        b, h = walls.flats["b"], walls.flats["h"]
        corners = 2 * PI * t if section.shape == "hss" else 0
        perimeter = {"b": b, "h": h, "all": 2 * (b + h) + corners, None: minimum(b, h)}[inputs.face]
    F_in = sheet.step("F_in", _BOND_STRESS, with_unit(stress, "MPa"), reference)
    return sheet.step("p_b", _("Bonded part of the perimeter"), perimeter, reference) * length * F_in
