"""The required strengths of a beam splice under Mabhas 10 (1401)."""

from apps.engine.formulas import largest, maximum
from apps.engine.sheet import Sheet
from apps.engine.terms import Term
from apps.engine.text import _
from apps.splices.beam.inputs import BeamInputs
from apps.splices.common import AddedRow
from apps.splices.editions import BEAM_FRAMES, LEAST_SHARE, LEAST_SHARE_CLAUSE
from apps.steel.basis import RAISED_BY, Basis
from apps.steel.member.shear import shear_strength


def _least_shear(inputs: BeamInputs, basis: Basis) -> Term:
    return LEAST_SHARE * shear_strength(inputs.section, inputs.steel, basis, "2").V_c


def least_row(sheet: Sheet, inputs: BeamInputs, basis: Basis) -> AddedRow:
    clause, row = basis.mabhas_10(in_1401=LEAST_SHARE_CLAUSE), {}
    moment = LEAST_SHARE * basis.available(inputs.steel.F_y * inputs.section.Z_3, 0.9)
    for name, force in (("M3", moment), ("V2", _least_shear(inputs, basis))):
        label = _("Half of the beam's available strength: {force}", force=name)
        row[name] = sheet.step(f"{name}_least", label, force, clause, symbol=f"{'_'.join(name)}_min")
    return _("Half of the beam's available strengths"), dict(row)


def seismic_row(sheet: Sheet, inputs: BeamInputs, basis: Basis) -> AddedRow:
    beam, F_y, frame = inputs.section, inputs.steel.F_y, BEAM_FRAMES[inputs.frame]
    clause = basis.mabhas_10(in_1401=frame.clause)
    if inputs.M_hinge is None or "V_hinge" not in inputs.stated:
        sheet.warn(
            _(
                "Give the moment and the shear at the splice with both hinges formed (M_hinge and V_hinge). "
                "Near a hinge they can exceed the least strengths that are used without them."
            )
        )
    moment = basis.as_demand(F_y * beam.Z_3)
    moments = [moment] if inputs.M_hinge is None else [inputs.M_hinge, moment]
    shears = [inputs.V_hinge, basis.as_demand(frame.shear_share * 0.6 * F_y * beam.h * beam.t_w)]
    if frame.shear_share < RAISED_BY * LEAST_SHARE:
        sheet.paragraph(_("Half of the beam's shear strength binds too, with the general factors: hence the 1.2."))
        shears.append(RAISED_BY * _least_shear(inputs, basis))
    M = sheet.step("M3_seismic", _("Seismic moment of the splice"), maximum(*moments), clause, symbol="M_3_E")
    V = sheet.step("V2_seismic", _("Seismic shear of the splice"), maximum(*shears), clause, symbol="V_2_E")
    P = sheet.step(
        "P_seismic", _("Largest axial force of the rows"), largest(abs(inputs.forces.P)), clause, symbol="P_E"
    )
    return _("Both hinges formed"), {"P": P, "M3": M, "V2": V}


def covers_given_rows(inputs: BeamInputs, seismic: dict[str, Term]) -> bool:
    """Whether a splice that takes the seismic row with the raised factors takes the others with the general ones."""
    M, V = (largest(abs(force)) for force in (inputs.forces.M3, inputs.forces.V2))
    of_the_axial_force = (RAISED_BY - 1) * seismic["P"] * (inputs.section.h + inputs.flange_plate.t) / 2
    return bool(RAISED_BY * M + of_the_axial_force <= seismic["M3"]) and bool(RAISED_BY * V <= seismic["V2"])
