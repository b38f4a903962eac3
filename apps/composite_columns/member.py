"""`composite_columns.encased` and `composite_columns.filled`, in the order that they print."""

from apps.composite_columns.axial import axial_strength
from apps.composite_columns.bars import TOUCHING
from apps.composite_columns.charts import interaction_chart
from apps.composite_columns.demands import Demands, amplify, design_rows, final_demands
from apps.composite_columns.detailing import check_detailing, check_seismic_wall
from apps.composite_columns.drawing import member_section
from apps.composite_columns.flexure import flexural_strength
from apps.composite_columns.inputs import EncasedInputs, FilledInputs, MemberInputs
from apps.composite_columns.interaction import Diagram, check_interaction, interaction_diagram
from apps.composite_columns.parts import member_parts
from apps.composite_columns.section import AXES, Composite, show_section
from apps.composite_columns.shear import shear_strength
from apps.composite_columns.walls import Walls
from apps.engine.errors import Refusal
from apps.engine.formulas import choose, hypot, maximum
from apps.engine.inputs import Forces
from apps.engine.screening import check_rows
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol, Term
from apps.engine.text import _

_NOT_CHECKED = (
    _("Load transfer between the steel and the concrete, which is a calculation of its own"),
    _("The bare steel, and the pressure of wet concrete, during construction"),
    _("Seam welds, splices and rupture of the net section"),
    _("Torsion"),
    _("Deflection, creep and fire"),
    _("Cross-ties and the development of the bars"),
    _("Seismic confinement, strong columns and the other rules of the seismic system"),
    _("The factors K and B_2, which are taken as given"),
)


def calculate_encased(sheet: Sheet, inputs: EncasedInputs) -> None:
    composite = Composite(inputs, sheet.edition)
    if float(inputs.bars.edge - inputs.bars.d / 2 - inputs.ties.d) < TOUCHING:
        raise Refusal("bars", _("The ties round these bars do not fit within the concrete."))
    anchored = inputs.flexure_method == "composite_plastic"
    _calculate(sheet, inputs, composite, None, plastic=anchored)
    if anchored:
        sheet.warn(_("The plastic moment of the whole section needs anchors along the whole member."))
    if inputs.flexure_method != "elastic" and inputs.M_pre > 0:
        sheet.warn(_("M_pre is not used: it affects only the elastic method."))
    if inputs.ductility != "none":
        sheet.warn(_("The seismic detailing of an encased member is not checked."))
    sheet.order(lambda: member_parts(composite, inputs))


def calculate_filled(sheet: Sheet, inputs: FilledInputs) -> None:
    composite = Composite(inputs, sheet.edition)
    walls = Walls(composite)
    _calculate(sheet, inputs, composite, walls, plastic=walls.all_compact)
    if inputs.ductility != "none":
        check_seismic_wall(sheet, walls, inputs.ductility)
    sheet.order(lambda: member_parts(composite, inputs))


def _calculate(sheet: Sheet, inputs: MemberInputs, composite: Composite, walls: Walls | None, plastic: bool) -> None:
    """`plastic` says whether the section can reach the plastic points."""
    _refuse_method(inputs.interaction, composite, plastic)
    show_section(sheet, composite, inertias=True)
    axial = axial_strength(sheet, inputs, composite, walls)
    bending = flexural_strength(sheet, composite, walls)
    V_c = shear_strength(sheet, composite, walls)
    diagram = interaction_diagram(sheet, composite, inputs.interaction, axial, bending, plastic)
    sheet.figure(lambda: member_section(sheet, composite, {axis: bending[axis].h_n for axis in AXES}))
    check_rows(sheet, design_rows(inputs), lambda sheet, forces: _check_forces(sheet, inputs, diagram, V_c, forces))
    check_detailing(sheet, composite)
    sheet.not_checked(*_NOT_CHECKED)


def _refuse_method(method: str, composite: Composite, plastic: bool) -> None:
    if method in ("plastic", "polygon") and not plastic:
        if composite.filled:
            raise Refusal(
                "interaction", _("The plastic points need walls that are compact in compression and bending.")
            )
        raise Refusal("interaction", _("The plastic points need the flexural strength of the whole plastic section."))
    if method == "I5" and not composite.rules.has_I5:
        raise Refusal("interaction", _("This edition has no method I5."))
    if method == "I5" and (plastic or not composite.filled):
        raise Refusal("interaction", _("Method I5 is only for filled sections with noncompact or slender walls."))


def _check_forces(sheet: Sheet, inputs: MemberInputs, diagram: Diagram, V_c: dict[str, Symbol], forces: Forces) -> None:
    sheet.heading(_("Checks of strength"))
    if inputs.analysis == "second_order":
        demands = final_demands(forces)
    else:
        demands = amplify(sheet, inputs, diagram.composite, diagram.axial.EI_eff, forces)
    _check_singly(sheet, diagram, demands)
    _check_shear(sheet, diagram.composite, V_c, forces)
    check_interaction(sheet, diagram, demands)
    sheet.figure(lambda: [interaction_chart(diagram, axis, demands, sheet) for axis in AXES])


def _check_singly(sheet: Sheet, diagram: Diagram, demands: Demands) -> None:
    axial, clauses, P_r = diagram.axial, diagram.composite.clauses, demands.P_r
    advice = _("Use a larger section or stronger concrete, or brace the member more closely.")
    sheet.check("compression", _("Compression"), maximum(P_r, 0), axial.P_c, clauses["compression"], advice=advice)
    advice = _("Use more steel or more bars.")
    sheet.check("tension", _("Tension"), maximum(-P_r, 0), axial.P_ct, clauses["tension"], advice=advice)
    by_interaction = diagram.method in ("polygon", "I5")
    if by_interaction:
        sheet.paragraph(
            _("Compression raises the flexural strength, so such rows are judged by the interaction alone.")
        )
    for axis in AXES:
        M_c = diagram.bending[axis].M_c
        M_r: Term = demands.M_r[axis]
        if by_interaction:
            M_r = choose((P_r > 0, 0), otherwise=M_r)
        assert M_c.reference is not None
        advice = _("Use a deeper section or more steel.")
        sheet.check(
            f"flexure_{axis}", _("Bending about axis {axis}", axis=axis), M_r, M_c, M_c.reference, advice=advice
        )


def _check_shear(sheet: Sheet, composite: Composite, V_c: dict[str, Symbol], forces: Forces) -> None:
    advice = _("Use thicker walls.") if composite.filled else _("Use a heavier core, or thicker and closer ties.")
    reference = V_c["2"].reference
    assert reference is not None
    if composite.round:
        sheet.check("shear", _("Shear"), hypot(forces.V2, forces.V3), V_c["2"], reference, advice=advice)
        return
    for axis, strength in V_c.items():
        label = _("Shear along axis {axis}", axis=axis)
        sheet.check(f"shear_{axis}", label, abs(forces.column(f"V{axis}")), strength, reference, advice=advice)
