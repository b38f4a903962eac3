"""The beam and the column: the limits of prequalification, compactness, and the beam's shear and bracing."""

from dataclasses import replace

from apps.engine.formulas import constant, define, maximum
from apps.engine.references import GEOMETRY, Certainty
from apps.engine.sheet import Sheet
from apps.engine.terms import Operand, Term
from apps.engine.text import Words, _
from apps.engine.units import LENGTH, LINE_LOAD
from apps.moment_connections.editions import Limits
from apps.moment_connections.inputs import exceeds
from apps.moment_connections.joint import Connection, HingeForces, Joint
from apps.steel import slenderness
from apps.steel.basis import BY_THE_ENGINEER
from apps.steel.materials import DENSITY
from apps.steel.member.shear import shear_strength

_AISC_SECTIONS = {"rbs": "5.3", "wuf_w": "8.3"}


def check_members(sheet: Sheet, joint: Joint, connection: Connection, forces: HingeForces) -> None:
    sheet.heading(_("Limits of prequalification"))
    _check_sizes(sheet, joint, connection)
    _check_span(sheet, joint, connection)
    sheet.check(
        "face_width",
        _("Width of the flange or plate on the column face"),
        connection.contact.b_p,
        joint.column.b_cf,
        GEOMETRY,
        advice=_("Use a wider column, or a narrower flange or plate."),
    )
    if joint.column.section.shape == "double_i":
        unlisted = _("A double I column is not among the prequalified columns.")
        sheet.warn(unlisted)
        if joint.basis.is_1401:
            reference = joint.cite("column", variant=connection.key)
            sheet.rule("column_shape", _("Shape of the column"), False, reference, advice=unlisted)
    sheet.heading(_("The beam and the column at the joint"))
    _check_compactness(sheet, joint, connection)
    V_c: Term = shear_strength(joint.beam, joint.steel, joint.basis, "2").V_c
    reference = joint.basis.aisc_360("G2.1")
    if joint.basis.is_1401 and joint.beam.shape == "rolled_i":
        V_c, reference = joint.R_y * V_c, joint.cite("hinge")
    sheet.check(
        "beam_shear",
        _("Shear in the beam at the column face"),
        forces.V_u,
        V_c,
        reference,
        advice=_("Use a beam with a thicker web, or a longer span."),
    )
    _state_details(sheet, joint, connection)


def _check_span(sheet: Sheet, joint: Joint, connection: Connection) -> None:
    least: Operand = joint.rules.span_depth[joint.inputs.frame]
    reference = joint.cite("beam", variant=connection.key)
    if (stated := joint.printed(joint.inputs.span_depth)) is not None:
        least, reference = stated, BY_THE_ENGINEER
    elif connection.key == "wuf_w" and joint.special:
        reference = replace(reference, certainty=Certainty.RECALLED)
    sheet.check(
        "span_depth",
        _("Least ratio of clear span to beam depth"),
        least,
        joint.inputs.clear_span / joint.beam.h,
        reference,
        advice=_("The span is too short for this connection. Use a shallower beam or a longer span."),
    )


def _limited_sizes(joint: Joint, connection: Connection, limits: Limits) -> dict[str, tuple[Words, Term, Term]]:
    """By its check's id, each size that is limited: its label, the size and the limit."""
    beam, column = joint.beam, joint.column
    weight = define("w_b", _("Weight of the beam per length"), DENSITY * beam.A, GEOMETRY, LINE_LOAD)
    sizes: dict[str, tuple[Words, Term, str | None]] = {
        "beam_depth": (_("Depth of the beam"), beam.h, limits.beam_depth),
        "beam_flange_thickness": (_("Thickness of the beam's flange"), beam.t_f, limits.beam_flange),
        "beam_weight": (weight.label, weight, limits.beam_weight),
    }
    if column.closed:
        sizes["column_depth"] = _("Larger side of the column"), maximum(column.d_c, column.b_cf), limits.closed_column
    elif limits.column_depth_without_slab and not connection.slab:
        label = _("Depth of the column, without a structural slab")
        sizes["column_depth"] = label, column.d_c, limits.column_depth_without_slab
    else:
        sizes["column_depth"] = _("Depth of the column"), column.d_c, limits.column_depth
    return {id: (label, size, constant(limit)) for id, (label, size, limit) in sizes.items() if limit}


def _check_sizes(sheet: Sheet, joint: Joint, connection: Connection) -> None:
    key, rules = connection.key, joint.rules
    for id, (label, size, limit) in _limited_sizes(joint, connection, rules.limits[key]).items():
        reference = joint.cite("column" if id == "column_depth" else "beam", variant=key)
        if id == "column_depth" and connection.slab and not joint.column.closed:
            reference = replace(reference, certainty=Certainty.RECALLED)
            if connection.deepest_column is not None:
                limit, reference = connection.deepest_column, BY_THE_ENGINEER
        advice = _(
            "{size}: this connection is prequalified up to {limit}. Use a smaller member or another connection.",
            size=label,
            limit=_like(limit, size),
        )
        sheet.check(id, label, size, limit, reference, advice=advice)
    if key not in rules.aisc_limits:
        return
    for id, (label, size, limit) in _limited_sizes(joint, connection, rules.aisc_limits[key]).items():
        if exceeds(size, limit) and not sheet.fails(id):
            sheet.warn(
                _(
                    "{size} is over {limit}, the limit of {source}. It meets the limit of Mabhas 10, "
                    "which was not confirmed against the code's text.",
                    size=label,
                    limit=_like(limit, size),
                    source=str(joint.basis.aisc_358(_AISC_SECTIONS[key])),
                )
            )


def _like(limit: Term, size: Term) -> Term:
    """A limit in the unit of the size that it bounds."""
    return define("limit", "", limit, kind=size.kind)


def _check_compactness(sheet: Sheet, joint: Joint, connection: Connection) -> None:
    beam, column, basis = joint.beam, joint.column.section, joint.basis
    ductility = "high" if joint.special else "moderate"
    C_a = slenderness.axial_share(joint.inputs.P_u, column, joint.column_steel, basis)
    flange = _("Use a section with a thicker or narrower flange.")
    web = _("Use a section with a thicker web.")
    beam_flange = slenderness.flange(beam, connection.hinge_flange_width)
    for role, part, label, elements, advice in (
        ("beam", "flange", _("Seismic compactness of the beam's flange"), [beam_flange], flange),
        ("beam", "web", _("Seismic compactness of the beam's web"), [slenderness.web(beam)], web),
        ("column", "flange", _("Seismic compactness of the column's flange"), slenderness.flanges(column), flange),
        ("column", "web", _("Seismic compactness of the column's web"), [slenderness.web(column)], web),
    ):
        steel = joint.steel if role == "beam" else joint.column_steel
        axial: Operand = 0 if role == "beam" else C_a
        own = replace(basis, limits=joint.inputs.beam_limits if role == "beam" else joint.inputs.column_limits)
        pairs = []
        for element in filter(None, elements):
            pairs.append((element.ratio, slenderness.seismic_limit(element, steel, own, ductility, role, axial)))
            slenderness.warn_if_near_seismic_limit(sheet, element, steel, own, ductility, role)
        ratio, limit = max(pairs, key=lambda pair: float(pair[0] / pair[1]))
        sheet.check(f"{role}_{part}_compactness", label, ratio, limit, basis.aisc_341("D1.1"), advice=advice)


def _state_details(sheet: Sheet, joint: Joint, connection: Connection) -> None:
    factor: Operand = joint.rules.brace_spacing[joint.inputs.frame]
    reference = joint.basis.aisc_341("D1.2")
    if (stated := joint.printed(joint.inputs.brace_spacing)) is not None:
        factor, reference = stated, BY_THE_ENGINEER
    spacing = factor * joint.beam.r_2 * joint.steel.E / joint.limiting_yield(joint.steel, joint.beam)
    sheet.step("L_b_max", _("Largest spacing of the beam's lateral braces"), spacing, reference)
    label = _("Protected zone, from the column face")
    sheet.step("protected_zone", label, connection.protected_zone, connection.reference, LENGTH, "L_pz")
    sheet.paragraph(_("Nothing else may be welded, bolted or shot to the beam within the protected zone."))
