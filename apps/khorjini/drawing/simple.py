"""Section, elevation and plan of a simple joint."""

from apps.engine.figures import Drawing
from apps.engine.terms import Symbol
from apps.engine.text import _
from apps.khorjini.drawing.braces import draw_braces
from apps.khorjini.drawing.members import ELEVATION, MARGIN, PLAN, SECTION, Members
from apps.khorjini.drawing.solids import Solid, X, Y, Z, about, box, on_both_sides, prism
from apps.khorjini.drawing.view import ABOVE, BELOW, LEFT, View
from apps.khorjini.inputs.simple import SimpleInputs, SoftSeat
from apps.khorjini.run import Run

_SEAT = ("vertical", "seat_shear", "seat_width", "seat_proportions", "seat_slenderness")
_GUSSET = ("vertical", "uplift", "gusset_slenderness", "gusset_shear")
_STIFFENER = ("stiffener_thickness", "stiffener_bearing")


def draw_simple(run: Run, inputs: SimpleInputs, e: Symbol) -> list[Drawing]:
    joint = Members(run, inputs, float(inputs.column.b + 2 * inputs.gap))
    seat, straps = inputs.seat, inputs.straps
    depth = float(seat.angle.h if isinstance(seat, SoftSeat) else seat.t + seat.h)
    parts = on_both_sides([*_seat(joint, inputs), *_gusset_and_stiffener(joint, inputs)], Y)
    first = joint.front + float(straps.top_clear)
    reach = max(first + float(straps.b), float(seat.L) / 2) + MARGIN
    solids = [*joint.column(max(depth, float(inputs.gusset.h))), *joint.beams(reach), *parts]
    tied = [
        *solids,
        *on_both_sides([joint.strap(first, True), joint.strap(joint.front if straps.stops else first, False)], X),
    ]
    return [
        _section(View(run, X, solids), joint, inputs, e),
        _elevation(View(run, Y, tied), joint, inputs, depth),
        _plan(View(run, Z, tied), joint, inputs),
        joint.strap_plan(first, straps.top_clear),
        *(draw_braces(joint, inputs.braces, joint.front, parts) if inputs.braces else []),
    ]


def _seat(joint: Members, inputs: SimpleInputs) -> list[Solid]:
    seat, y = inputs.seat, joint.side
    marks = {"field": "seat", "failing": joint.fails(*_SEAT)}
    if isinstance(seat, SoftSeat):
        l, t = float(seat.angle.h), float(seat.angle.t_f)
        return [prism(X, [(y, 0), (y + l, 0), (y + l, -t), (y + t, -t), (y + t, -l), (y, -l)], about(seat.L), **marks)]
    t = float(seat.t)
    return [
        box(about(seat.L), (y, y + float(seat.w)), (-t, 0), **marks),
        prism(X, [(y, -t), (y + float(seat.b), -t), (y, -t - float(seat.h))], about(seat.t_g), **marks),
    ]


def _gusset_and_stiffener(joint: Members, inputs: SimpleInputs) -> list[Solid]:
    gusset, y, d = inputs.gusset, joint.side, joint.d
    outline = [(y, d), (y + float(gusset.b), d), (y, d + float(gusset.h))]
    solids = [prism(X, outline, about(gusset.t), field="gusset", failing=joint.fails(*_GUSSET))]
    if inputs.stiffener:
        y_s, z_s = (joint.web + joint.t_w / 2, joint.outer), (joint.t_f, d - joint.t_f)
        solids.append(box(about(inputs.stiffener.t), y_s, z_s, field="stiffener", failing=joint.fails(*_STIFFENER)))
    return solids


def _section(view: View, joint: Members, inputs: SimpleInputs, e: Symbol) -> Drawing:
    seat, gusset, y, d = inputs.seat, inputs.gusset, joint.side, joint.d
    b, h = float(gusset.b), float(gusset.h)
    joint.describe_section(view)
    view.dimension(ABOVE, -y - b, -y, d, gusset.b)
    view.dimension(ABOVE, y, joint.web, d, e)
    view.dimension(ABOVE, -joint.inner, -y, d, inputs.gap)
    view.dimension(LEFT, d, d + h, -y, gusset.h)
    view.name((y + b / 3, d + h / 3), _("Top gusset"), gusset.t, *_GUSSET)
    view.fillet((y, d + 0.7 * h), "gusset.a", "gusset_column_weld")
    view.fillet((y + 0.7 * min(b, joint.outer - y), d), "gusset.a", "gusset_beam_weld")
    view.fillet((joint.outer, 0), "seat.a_beam", "horizontal", both_sides=False)
    if inputs.stiffener:
        view.name((joint.outer - joint.b_f / 5, 0.6 * d), _("Web stiffener"), inputs.stiffener.t, *_STIFFENER)
        view.fillet((joint.web + joint.t_w / 2, 0.8 * d), "stiffener.a", "stiffener_weld")
    if isinstance(seat, SoftSeat):
        l, t = float(seat.angle.h), float(seat.angle.t_f)
        view.dimension(LEFT, -l, 0, -y - t, seat.angle.h)
        view.name((y + 0.7 * l, -t / 2), _("Seat {name}", name=seat.angle.name), None, *_SEAT, field="seat.angle")
        view.fillet((y, -0.6 * l), "seat.a", "seat_column_weld", "horizontal")
        return view.drawing(SECTION)
    t, b, h = float(seat.t), float(seat.b), float(seat.h)
    view.dimension(BELOW, -y - float(seat.w), -y, -t, seat.w)
    view.dimension(BELOW, y, y + b, -t, seat.b)
    view.dimension(LEFT, -t - h, -t, -y, seat.h)
    view.name((y + float(seat.w), -t / 2), _("Seat's level plate"), seat.t, *_SEAT)
    view.name((y + b / 3, -t - h / 3), _("Seat's bracket"), seat.t_g, *_SEAT)
    view.groove((y, -t / 2), "seat_plate_weld", "horizontal")
    view.fillet((y, -t - 0.7 * h), "seat.a", "seat_column_weld", "seat_plate_weld")
    return view.drawing(SECTION)


def _elevation(view: View, joint: Members, inputs: SimpleInputs, depth: float) -> Drawing:
    seat, straps, gusset, d = inputs.seat, inputs.straps, inputs.gusset, joint.d
    first, half = joint.front + float(straps.top_clear), float(seat.L) / 2
    joint.describe_elevation(view)
    view.dimension(BELOW, -half, half, 0, seat.L)
    view.dimension(BELOW, -joint.front, joint.front, -depth, inputs.column.d)
    view.dimension(ABOVE, joint.front, first, d, straps.top_clear)
    view.dimension(LEFT, d, d + float(gusset.h), 0, gusset.h)
    view.name((0, d + float(gusset.h) / 2), _("Top gusset"), gusset.t, *_GUSSET)
    view.name((first + float(straps.b) / 2, d + float(straps.t) / 2), _("Top strap"), straps.t, "strap_size")
    view.name((first + float(straps.b) / 2, -float(straps.t) / 2), _("Bottom strap"), straps.t, "strap_size")
    if isinstance(seat, SoftSeat):
        view.name((half / 2, -depth / 2), _("Soft seat"), None, *_SEAT, field="seat")
        if seat.toe_weld:
            view.fillet((half / 2, -depth), "seat.a", "seat_column_weld", both_sides=False)
    else:
        view.name((0, -depth / 2), _("Seat's bracket"), seat.t_g, *_SEAT)
    if inputs.stiffener:
        view.name((0, d / 2), _("Web stiffener"), inputs.stiffener.t, *_STIFFENER)
    return view.drawing(ELEVATION)


def _plan(view: View, joint: Members, inputs: SimpleInputs) -> Drawing:
    straps, gusset, half = inputs.straps, inputs.gusset, float(inputs.seat.L) / 2
    first = joint.front + float(straps.top_clear)
    joint.describe_plan(view)
    view.dimension(BELOW, -half, half, -joint.outer, inputs.seat.L)
    view.dimension(BELOW, first, first + float(straps.b), -joint.outer, straps.b)
    view.dimension(LEFT, joint.side, joint.side + float(gusset.b), 0, gusset.b)
    view.name((0, joint.side + float(gusset.b) / 2), _("Top gusset"), gusset.t, *_GUSSET)
    view.name((first + float(straps.b) / 2, 0), _("Top strap"), straps.t, "strap_size")
    view.name((half, -joint.outer), _("Seat"), None, *_SEAT, field="seat")
    return view.drawing(PLAN)
