"""`bracing.gusset`, in the order that it prints."""

from apps.bracing.brace import check_brace
from apps.bracing.brace_end import BraceEnd, brace_end, check_brace_end
from apps.bracing.demand import Demand, required_strength
from apps.bracing.drawing import draw_joint
from apps.bracing.edges import check_frame
from apps.bracing.editions import FREE_EDGES
from apps.bracing.inputs import INTERFACE_METHODS, GussetInputs
from apps.bracing.joint import Joint
from apps.bracing.parts import parts_of
from apps.engine.sheet import Sheet
from apps.engine.terms import Term
from apps.engine.text import _
from apps.engine.units import SIZE
from apps.steel.materials import warn_if_thick
from apps.steel.welds import Fillet, check_legs

_NOT_CHECKED = (
    _("The beam and the column as members; a chevron beam under its unbalanced load, and its lateral braces"),
    _("The beam-to-column connection, drag forces, and other braces at the joint"),
    _("Moments from the distortion of the frame"),
    _("The strength of the stitches. In a special frame they must together develop one profile's tensile strength"),
    _("The welds of stiffeners, reinforcing plates and column covers"),
    _("The share of the braces on a line that are in tension"),
    _("A slab that restrains the gusset's fold line"),
)
_NOT_CHECKED_IN_SPECIAL_1401 = (
    _("The beam-to-column joint at the gusset, which must allow 0.025 rad or carry moment (clause 10-3-4-2-6-2)"),
    _("The protected zones: the gusset, the brace's ends and its middle quarter (clause 10-3-4-2-5-3)"),
)


def calculate_gusset(sheet: Sheet, inputs: GussetInputs) -> None:
    joint = Joint(inputs, sheet.edition)
    end = brace_end(joint)
    _show_geometry(sheet, joint)
    demand = required_strength(sheet, joint, check_brace(sheet, joint))
    if demand.capacity_limited:
        joint = joint.for_capacity_limited_demand()
    check_brace_end(sheet, joint, end, demand)
    forces = check_frame(sheet, joint, demand, inputs.interface_method)
    bad_legs = _check_legs(sheet, joint, end)
    _suggest_other_method(sheet, joint, demand)
    sheet.not_checked(*_NOT_CHECKED, *joint.rules.not_applied)
    if joint.special and joint.basis.is_1401:
        sheet.not_checked(*_NOT_CHECKED_IN_SPECIAL_1401)
    sheet.figure(lambda: draw_joint(sheet, joint, forces, bad_legs))
    sheet.order(lambda: parts_of(joint))


def _show_geometry(sheet: Sheet, joint: Joint) -> None:
    geometry, inputs = joint.geometry, joint.inputs
    sheet.heading(_("Geometry"))
    sheet.paragraph(
        _(
            "The axes of the members meet at the work point. Distances p run from it along the brace, and u across "
            "the brace. The far end of the brace is taken to be like this one."
        )
    )
    for name in ("e_b", "e_c", "W_full", "W", "L_brace", "L_free_edge"):
        sheet.show(getattr(geometry, name), name)
    sheet.publish("I_beam", inputs.beam.I_3)
    if geometry.p_r > geometry.p_S * (1 + 1e-9):
        sheet.warn(
            _(
                "A welded edge reaches beyond the shoulders, so the outline leaves it on a thin spur of plate. "
                "Cut the gusset as a rectangle that covers the shoulders, or increase the setback."
            )
        )
    if "free_edges" in inputs.stiffened:
        sheet.not_checked(_("The gusset's free edges, which are stiffened by a separate design"))
        return
    label = _("Longest free edge that needs no stiffener")
    limit = sheet.step("L_free_edge_max", label, 0.75 * joint.plate_steel.s * joint.t, FREE_EDGES, SIZE, "L_fe_max")
    if geometry.L_free_edge > limit:
        sheet.warn(
            _(
                "A free edge of the gusset is {length} long, over {limit}, so it needs a stiffener "
                "(Astaneh-Asl, Steel Tips 1998; no code sets this limit).",
                length=geometry.L_free_edge,
                limit=limit,
            )
        )


def _check_legs(sheet: Sheet, joint: Joint, end: BraceEnd) -> list[Term]:
    """Gives the legs that are not allowed."""
    inputs, column, t = joint.inputs, joint.column, joint.t
    sheet.heading(_("Sizes of the fillets"))
    fillets = [end.fillet, Fillet(_("Gusset to beam"), inputs.welds.a_beam, (t, inputs.beam.t_f))]
    parts = [(joint.plate_steel, t), (inputs.steel, inputs.brace.t_f), (joint.frame_steel, inputs.beam.t_f)]
    if column is not None:
        fillets.append(Fillet(_("Gusset to column"), column.a, (t, column.t)))
        parts.append((joint.frame_steel, column.t))
    for steel, thickness in parts:
        joint.welding.warn_if_unsuited(sheet, steel, thickness)
        warn_if_thick(sheet, thickness)
    return [fillet.a for fillet in check_legs(sheet, joint.basis, fillets, ("weld_min_size", "weld_max_size"))]


def _suggest_other_method(sheet: Sheet, joint: Joint, demand: Demand) -> None:
    """Both methods are in equilibrium, so the edges are sound if they pass by either."""
    if joint.column is None or not sheet.fails(*(id for id in sheet.verdicts if id.startswith(("beam_", "column_")))):
        return
    other = next(method for method in INTERFACE_METHODS if method != joint.inputs.interface_method)
    trial = Sheet(sheet.edition)
    check_frame(trial, joint, demand, other)
    if not trial.fails(*trial.verdicts):
        sheet.warn(
            _(
                "The edge welds, the beam and the column would pass by the other way of finding the edge forces, "
                "which is equally valid: {method} (interface_method = {key}).",
                method=INTERFACE_METHODS[other],
                key=other,
            )
        )
