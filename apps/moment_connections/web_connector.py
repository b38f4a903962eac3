"""The plates or angles that carry a WFP connection's shear."""

from apps.engine.formulas import define, given, hypot, minimum
from apps.engine.references import GEOMETRY, STATICS
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol, Term
from apps.engine.text import Words, _
from apps.engine.units import LENGTH, LINE_FORCE, SIZE
from apps.moment_connections.inputs import WebConnector, WfpInputs, exceeds
from apps.moment_connections.joint import Joint
from apps.steel.concentrated_forces import LoadedFlange
from apps.steel.weld_group import WeldGroup
from apps.steel.welds import base_metal_stress


def check_web_connector(sheet: Sheet, joint: Joint, inputs: WfpInputs, V_u: Symbol) -> None:
    web, basis, steel = inputs.web, joint.basis, joint.plate_steel
    sheet.heading(_("Web connector"))
    V = sheet.step("V_web", _("Shear on each connector"), V_u / web.n, STATICS, symbol="V_wp")
    r = define("r_wp", _("Length of each return of the weld"), web.b - inputs.gap, GEOMETRY, SIZE)
    sheet.show(r)
    group = _c_shaped_weld(sheet, web.h, r, "wb", _("Weld lines on the beam's web"))
    sheet.show(group.x_bar, "x_bar")
    e = sheet.step("e_web", _("Eccentricity of the shear"), web.b - group.x_bar, STATICS, LENGTH, "e_wp")
    M_t = sheet.step("M_t_web", _("Torsion on the weld"), V * e, STATICS, symbol="M_t_wb")
    for name, inertia in (("I_x_web", group.I_x), ("I_y_web", group.I_y), ("I_p_web", group.I_p)):
        sheet.publish(name, inertia)
    sheet.publish("x_web", r - group.x_bar, LENGTH)
    sheet.publish("y_web", web.h / 2, LENGTH)
    force = group.greatest_force(V_y=V, T=M_t)
    f = sheet.step("f_web_beam", _("Weld force per length"), force, STATICS, LINE_FORCE, "f_wb")
    _check_weld(sheet, joint, "beam", _("Weld of the web connector to the beam"), f, web.a_beam)
    tau = base_metal_stress(steel, basis)
    sheet.check(
        "web_base_metal",
        _("Base metal beside the web connector's weld"),
        f,
        minimum(tau * web.t, base_metal_stress(joint.steel, basis) * joint.beam.t_w / web.n),
        basis.aisc_360("J4.2"),
        advice=_("Use a taller connector, or thicken the thinner of the connector and the beam's web."),
    )
    if web.a_column is None:
        sheet.paragraph(_("The web plates are groove welded to the column with complete penetration, and tested."))
    else:
        force = _force_on_column_weld(sheet, web, V_u, V, e)
        f = sheet.step("f_web_column", _("Weld force per length"), force, STATICS, LINE_FORCE, "f_wc")
        _check_weld(sheet, joint, "column", _("Weld of the web connector to the column"), f, web.a_column)
    advice, reference = _("Use a taller or thicker connector, or one on each side of the web."), basis.aisc_360("J4.2")
    label = _("Shear strength of the connector")
    R_v = sheet.step("R_web_shear", label, tau * web.h * web.t, reference, symbol="R_v_wp")
    sheet.check("web_shear", _("Web connector in shear"), V, R_v, reference, advice=advice)
    M_c = basis.available(steel.F_y * web.t * web.h**2 / 4, basis.phi_yield)
    sheet.check("web_flexure", _("Web connector in flexure"), V * e, M_c, basis.aisc_360("J4.5"), advice=advice)
    if web.kind == "angle" and exceeds(joint.beam.t_w / 2 + web.b, joint.column.b_cf / 2):
        sheet.warn(_("The web angle's leg reaches past the edge of the column face, so its weld cannot be made."))
    _state_beam_web(sheet, joint, r)


def _c_shaped_weld(sheet: Sheet, h: Term, r: Term, tag: str, title: Words) -> WeldGroup:
    """An upright line at the connector's free edge, and two returns that run toward the line of the shear."""
    group = WeldGroup([((0, -h / 2), (0, h / 2)), ((0, h / 2), (r, h / 2)), ((0, -h / 2), (r, -h / 2))], tag)
    group.tabulate(sheet, title)
    return group


def _force_on_column_weld(sheet: Sheet, web: WebConnector, V_u: Symbol, V: Symbol, e: Symbol) -> Term:
    sheet.paragraph(_("To be safe, the eccentricity is charged to the weld on the column as well."))
    if web.kind == "plate":
        return hypot(V_u / (2 * web.h), 3 * V_u * e / web.h**2)
    group = _c_shaped_weld(sheet, web.h, web.b, "wc", _("Weld lines on the column face"))
    M_t = define("M_t_wc", _("Torsion on the weld"), V * (web.b - group.x_bar), STATICS)
    M = define("M_wc", _("Moment out of the weld's plane"), V * e, STATICS)
    return group.greatest_force(V_y=V, T=M_t, M_x=M)


def _check_weld(sheet: Sheet, joint: Joint, side: str, label: Words, f: Symbol, a: Symbol) -> None:
    q = joint.welding.fillet(a, f"w{side[0]}")
    sheet.publish(f"q_web_{side}", q)
    advice = _("Enlarge the fillet, or use a taller connector.")
    sheet.check(f"web_weld_{side}", label, f, q, joint.welding.reference, advice=advice)


def _state_beam_web(sheet: Sheet, joint: Joint, r: Symbol) -> None:
    beam = joint.beam
    end = given("x_b", 0, LENGTH, _("Distance to the beam's end"))
    loaded = LoadedFlange(
        steel=joint.steel, basis=joint.basis, d=beam.h, t_f=beam.t_f, t_w=beam.t_w, k=beam.k, h=beam.h_w, l_b=r, x=end,
        tag="b",
    )  # fmt: skip
    sheet.paragraph(
        _("No force bears on the beam's flange here, so the next two strengths of its web are for information only.")
    )
    sheet.show(loaded.web_yielding(), "R_beam_web_yielding")
    sheet.show(loaded.web_crippling(), "R_beam_web_crippling")
