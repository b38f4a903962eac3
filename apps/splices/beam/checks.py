"""A beam splice, in the order that it prints."""

from apps.engine.formulas import choose, define, maximum
from apps.engine.inputs import Forces
from apps.engine.screening import check_rows
from apps.engine.sheet import Sheet
from apps.engine.terms import Term
from apps.engine.text import _
from apps.engine.units import LENGTH
from apps.splices.beam import rules_1401
from apps.splices.beam.bolted import Bolted
from apps.splices.beam.drawing import draw_splice
from apps.splices.beam.inputs import BeamInputs
from apps.splices.beam.plates import actions, check_flange_plates, check_web_plates
from apps.splices.beam.welded import Welded
from apps.splices.common import AddedRow, Materials, unsigned_rows
from apps.splices.parts import beam_parts

_NOT_CHECKED = (
    _("The beam as a member, and its lateral bracing at the splice"),
    _("Unequal beams, fillers and inner flange plates"),
    _("Oversized or slotted holes"),
    _("The sideways eccentricity of a single web plate"),
    _("Fatigue of the splice"),
)


def calculate_beam_splice(sheet: Sheet, inputs: BeamInputs) -> None:
    materials, beam = Materials(inputs, sheet.edition), inputs.section
    added = _added_rows(sheet, inputs, materials)
    if materials.basis.is_1401 and inputs.seismic:
        raised = rules_1401.covers_given_rows(inputs, added[0][1])
        materials.basis.state_factors(sheet, raised)
        if raised:
            materials.basis = materials.basis.for_capacity_limited_demand()
    fasteners = Welded(inputs, materials) if inputs.welded else Bolted(inputs, materials)

    def check(sheet: Sheet, forces: Forces) -> None:
        acting = actions(sheet, inputs, forces)
        check_flange_plates(sheet, inputs, materials, acting.N, fasteners.net)
        fasteners.check_flange(sheet, acting)
        check_web_plates(sheet, inputs, materials, acting.V, fasteners.net)
        sheet.publish("e", fasteners.net.e)
        fasteners.check_web(sheet, acting)

    check_rows(sheet, unsigned_rows(inputs.forces, inputs.forces.values, added), check)
    fasteners.check_details(sheet)
    zone = _check_location(sheet, inputs, materials, fasteners.longest_plate) if inputs.seismic else None
    if int(inputs.web_plate.n) == 1:
        sheet.warn(_("A single web plate is eccentric to the web. That sideways moment is not checked."))
    plates = maximum(inputs.flange_plate.t, inputs.web_plate.t)
    materials.warn_of_thickness(sheet, maximum(beam.t_f, beam.t_w), plates, inputs.welded)
    sheet.not_checked(*_NOT_CHECKED, *materials.rules.not_applied)
    sheet.figure(lambda: draw_splice(sheet, inputs, fasteners, zone))
    sheet.order(lambda: beam_parts(inputs))


def _added_rows(sheet: Sheet, inputs: BeamInputs, materials: Materials) -> list[AddedRow]:
    beam, steel, basis = inputs.section, inputs.steel, materials.basis
    sheet.heading(_("Required strengths"))
    sheet.paragraph(
        _(
            "The flange plates take all of the moment and the axial force. "
            "The web plates take the shear and its eccentric moment."
        )
    )
    if basis.is_1401 and inputs.seismic:
        return [rules_1401.seismic_row(sheet, inputs, basis)]
    if basis.is_1401:
        sheet.warn(_("The seismic required strengths of clause 10-3-2-13 and its rule on location are not applied."))
        return [rules_1401.least_row(sheet, inputs, basis)]
    if not inputs.seismic:
        sheet.warn(
            _(
                "The splice is checked for the given forces only: "
                "not for the beam's own strength, nor against the protected zone."
            )
        )
        return []
    label = _("Seismic moment: the beam's design strength")
    M = sheet.step("M3_seismic", label, basis.available(steel.F_y * beam.Z_3, 0.9), basis.mabhas_10(), symbol="M_3_E")
    V_n = 0.6 * steel.F_y * beam.h * beam.t_w
    strength = basis.available(V_n, 0.9)
    if beam.shape == "rolled_i":
        strength = choose((beam.h_w / beam.t_w <= 2.24 * steel.s, basis.available(V_n, 1.0)), otherwise=strength)
    V_c = define("V_c", _("Design shear strength of the beam"), strength, basis.aisc_360("G2.1"))
    V = sheet.step(
        "V2_seismic", _("Seismic shear of the splice"), maximum(inputs.V_hinge, V_c), basis.mabhas_10(), symbol="V_2_E"
    )
    return [(_("The beam's design strengths"), {"M3": M, "V2": V})]


def _check_location(sheet: Sheet, inputs: BeamInputs, materials: Materials, longest_plate: Term) -> Term:
    """Gives the length of the protected zone."""
    sheet.heading(_("Location of the splice"))
    basis, usual = materials.basis, materials.rules.protected_depths * inputs.section.h
    zone = inputs.protected_zone or define("L_pz", inputs.fields["protected_zone"].label, usual, kind=LENGTH)
    least = define(
        "x_min", _("Nearest that the joint may be to the column's face"), zone + longest_plate / 2, kind=LENGTH
    )
    sheet.check(
        "location",
        _("Plates clear of the protected zone"),
        least,
        inputs.x,
        basis.mabhas_10(in_1401="10-3-2-13") if basis.is_1401 else basis.aisc_341("D1.3"),
        advice=_("Move the joint to at least {limit} from the column's face.", limit=least),
    )
    return zone
