"""The forces in a beam splice, and the checks of its plates, however they are fastened."""

from dataclasses import dataclass

from apps.engine.formulas import define, minimum, sqrt
from apps.engine.inputs import Forces
from apps.engine.references import GEOMETRY, STATICS
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol, Term
from apps.engine.text import _
from apps.engine.units import SIZE
from apps.splices.beam.inputs import BeamInputs
from apps.splices.common import Materials
from apps.steel.connected_parts import compression, shear_rupture, shear_yield, tension_rupture, tension_yield


@dataclass(frozen=True)
class Actions:
    F: Symbol  # At a flange's faying face: on the bolts, the welds and the beam's flange.
    N: Symbol  # In a flange plate.
    V: Symbol


@dataclass(frozen=True, kw_only=True)
class NetPlates:
    """What the fasteners leave of the plates."""

    A_e: Term  # Of a flange plate.
    unbraced: Term  # The length over which a flange plate can buckle.
    h_n: Term
    z_n: Term  # The web plates' net plastic modulus, per unit of thickness.
    e: Symbol  # From the joint to the centre of the web's fasteners.


def actions(sheet: Sheet, inputs: BeamInputs, forces: Forces) -> Actions:
    d, t = inputs.section.h, inputs.flange_plate.t
    F = sheet.step(
        "F_flange", _("Force at a flange's faying face"), forces.M3 / d + forces.P / 2, STATICS, symbol="F_f"
    )
    N = sheet.step("N_flange", _("Force in a flange plate"), forces.M3 / (d + t) + forces.P / 2, STATICS, symbol="N_fp")
    return Actions(F, N, forces.V2)


def web_plates_thickness(inputs: BeamInputs) -> Symbol:
    return define("t_p", _("Thickness of the web plates together"), inputs.web_plate.n * inputs.web_plate.t, kind=SIZE)


def check_flange_plates(sheet: Sheet, inputs: BeamInputs, materials: Materials, N: Symbol, net: NetPlates) -> None:
    plate, steel, basis = inputs.flange_plate, materials.plate_steel, materials.basis
    sheet.heading(_("Flange plates"))
    A_g = define("A_g", _("Gross area of a flange plate"), plate.b * plate.t, GEOMETRY)
    A_e = define("A_e", _("Effective net area"), net.A_e, basis.aisc_360("J4.1, D3"))
    slenderness = define("lambda_fp", _("Slenderness of a flange plate"), 0.65 * net.unbraced * sqrt(12) / plate.t)
    for name, label, strength, clause in (
        ("yield", _("Flange plate in tensile yielding"), tension_yield(A_g, steel, basis), "J4.1"),
        ("rupture", _("Flange plate in tensile rupture"), tension_rupture(A_e, steel, basis), "J4.1, D3"),
        ("compression", _("Flange plate in compression"), compression(A_g, slenderness, steel, basis), "J4.4"),
    ):
        advice = _("Thicken or widen the flange plates.")
        sheet.check(f"flange_plate_{name}", label, N, strength, basis.aisc_360(clause), advice=advice)


def check_web_plates(sheet: Sheet, inputs: BeamInputs, materials: Materials, V: Symbol, net: NetPlates) -> None:
    h, t_p, steel, basis = inputs.web_plate.h, web_plates_thickness(inputs), materials.plate_steel, materials.basis
    sheet.heading(_("Web plates"))
    flexure = t_p * minimum(
        basis.available(steel.F_y * h**2 / 4, basis.phi_yield), basis.available(steel.F_u * net.z_n, basis.phi_rupture)
    )
    M_c = define("M_c_wp", _("Flexural strength of the web plates"), flexure, basis.aisc_360("J4.5"))
    for name, label, demand, strength, clause in (
        ("shear_yield", _("Web plates in shear yielding"), V, shear_yield(t_p * h, steel, basis), "J4.2"),
        ("shear_rupture", _("Web plates in shear rupture"), V, shear_rupture(t_p * net.h_n, steel, basis), "J4.2"),
        ("flexure", _("Web plates in flexure"), V * net.e, M_c, "J4.5"),
    ):
        advice = _("Thicken or deepen the web plates.")
        sheet.check(f"web_plate_{name}", label, demand, strength, basis.aisc_360(clause), advice=advice)
