"""The top and bottom plates of a WFP connection, with their welds."""

from dataclasses import dataclass

from apps.engine.formulas import choose, define, minimum, sqrt
from apps.engine.references import GEOMETRY
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol, Term
from apps.engine.text import Words, _
from apps.engine.units import LENGTH, LINE_FORCE, SIZE
from apps.moment_connections.inputs import BottomPlate, TopPlate, WfpInputs
from apps.moment_connections.joint import Joint, state_phi_n
from apps.steel.connected_parts import compression, tension_rupture, tension_yield
from apps.steel.welds import base_metal_stress, effective_length, inspection_factor

_LENGTHEN = _("Lengthen the plate and its fillets.")


@dataclass(frozen=True, kw_only=True)
class _Plate:
    key: str
    tag: str
    name: Words
    sizes: TopPlate | BottomPlate
    area: Term
    free_length: Term
    weld_length: Term
    U: Symbol | None = None

    def label(self, state: Words) -> Words:
        return _("{part}: {state}", part=self.name, state=state)


def check_top_plate(sheet: Sheet, joint: Joint, inputs: WfpInputs, T: Symbol) -> None:
    top = inputs.top
    sheet.heading(_("Top flange plate"))
    state_phi_n(sheet, joint)
    sheet.paragraph(_("The whole flange force is in the narrow tongue where its fillets begin."))
    plate = _Plate(
        key="top",
        tag="tp",
        name=_("Top flange plate"),
        sizes=top,
        area=top.b_end * top.t,
        free_length=top.L - top.L_w,
        weld_length=2 * effective_length(top.L_w, top.a, joint.basis, "tp") + top.b_end,
    )
    _check_plate(sheet, joint, inputs, plate, T)
    _check_fillets(sheet, joint, plate, T)
    label = _("Width of the tongue with its fillets")
    width = sheet.step("b_top_fit", label, top.b_end + 2 * top.a, GEOMETRY, SIZE, "b_fit_tp")
    advice = _("Narrow the tongue or its fillets, so that they lie on the flange.")
    sheet.check("top_fit", plate.label(_("room for the fillets")), width, joint.beam.b_f, GEOMETRY, advice=advice)


def check_bottom_plate(sheet: Sheet, joint: Joint, inputs: WfpInputs, T: Symbol) -> None:
    bottom, b_f, basis = inputs.bottom, joint.beam.b_f, joint.basis
    sheet.heading(_("Bottom flange plate"))
    l_s = define("l_s_bp", _("Length of each side fillet"), bottom.L - inputs.gap, GEOMETRY, LENGTH)
    shear_lag = choose((l_s >= 2 * b_f, 1), (l_s >= 1.5 * b_f, 0.87), otherwise=0.75)
    plate = _Plate(
        key="bottom",
        tag="bp",
        name=_("Bottom flange plate"),
        sizes=bottom,
        area=bottom.b * bottom.t,
        free_length=inputs.gap,
        weld_length=2 * effective_length(l_s, bottom.a, basis, "bp"),
        U=sheet.step("U_bottom", _("Shear lag factor"), shear_lag, basis.aisc_360("D3.1"), symbol="U_bp"),
    )
    _check_plate(sheet, joint, inputs, plate, T)
    _check_fillets(sheet, joint, plate, T)
    advice = _("Widen the plate, so that the fillets lie on it.")
    sheet.check(
        "bottom_fit", plate.label(_("room for the fillets")), b_f + 2 * bottom.a, bottom.b, GEOMETRY, advice=advice
    )
    label = plate.label(_("least length of the side fillets"))
    sheet.check("bottom_weld_length", label, b_f, l_s, basis.aisc_360("J2.2b"), advice=_LENGTHEN)


def _check_plate(sheet: Sheet, joint: Joint, inputs: WfpInputs, plate: _Plate, T: Symbol) -> None:
    key, tag, sizes = plate.key, plate.tag, plate.sizes
    steel, basis, phi_d = joint.plate_steel, joint.basis, joint.rules.phi_ductile
    clause = joint.cite("wfp")
    A = sheet.step(f"A_{key}", _("Area of the plate"), plate.area, GEOMETRY, symbol=f"A_{tag}")
    slenderness = define(
        f"lambda_{tag}",
        _("Slenderness of the plate's free length"),
        0.65 * plate.free_length * sqrt(12) / sizes.t,
        basis.aisc_360("J4.4"),
    )
    F_y = steel.F_y if steel is joint.column_steel else minimum(steel.F_y, joint.column_steel.F_y)
    stress = F_y if basis.is_1401 else inspection_factor(inputs.groove_inspection, basis, "beta_g") * F_y
    groove = basis.available(stress * sizes.b * sizes.t, phi_d)
    thicken = _("Use a thicker or wider plate.")
    for state, label, strength, reference, advice in (
        (
            "yield",
            _("yielding in tension"),
            tension_yield(A, steel, basis, tag, phi_d),
            clause if basis.is_1401 else clause + basis.aisc_358("2.4.1"),
            thicken,
        ),
        (
            "rupture",
            _("rupture in tension"),
            tension_rupture(A if plate.U is None else plate.U * A, steel, basis, tag, inputs.phi_n),
            basis.aisc_360("J4.1"),
            thicken,
        ),
        (
            "buckling",
            _("strength in compression"),
            compression(A, slenderness, steel, basis, tag, phi_d),
            basis.aisc_360("J4.4"),
            _("Use a thicker plate, or shorten its unwelded length."),
        ),
        (
            "groove",
            _("groove weld to the column"),
            define(f"R_g_{tag}", _("Strength of the groove weld"), groove, joint.welding.reference),
            joint.welding.reference,
            thicken
            if basis.is_1401
            else _("Test the groove weld, or use a plate that is thicker or wider at the column."),
        ),
    ):
        sheet.publish(f"R_{key}_{state}", strength)
        sheet.check(f"{key}_{state}", plate.label(label), T, strength, reference, advice=advice)


def _check_fillets(sheet: Sheet, joint: Joint, plate: _Plate, T: Symbol) -> None:
    key, tag, basis, reference = plate.key, plate.tag, joint.basis, joint.welding.reference
    q_n = joint.welding.fillet(plate.sizes.a, tag, joint.inputs.phi_n)
    sheet.show(q_n, f"q_{key}")
    sheet.step(f"l_w_{key}_required", _("Length of fillet required"), T / q_n, reference, LENGTH, f"l_req_{tag}")
    l_w = sheet.step(f"l_w_{key}", _("Length of fillet provided"), plate.weld_length, reference, LENGTH, f"l_w_{tag}")
    sheet.check(
        f"{key}_weld",
        plate.label(_("fillets to the beam")),
        T,
        q_n * l_w,
        joint.cite("wfp") + reference,
        advice=_("Lengthen or enlarge the fillets, or use a stronger electrode."),
    )
    in_plate = base_metal_stress(joint.plate_steel, basis) * plate.sizes.t
    in_flange = base_metal_stress(joint.steel, basis) * joint.beam.t_f
    reference = basis.aisc_360("J4.2")
    q_m = define(f"q_m_{tag}", _("Base metal strength per length"), minimum(in_plate, in_flange), reference, LINE_FORCE)
    label = plate.label(_("base metal beside the fillets"))
    sheet.check(f"{key}_base_metal", label, T, q_m * l_w, reference, advice=_LENGTHEN)
