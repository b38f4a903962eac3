"""The WFP connection."""

from apps.engine.figures import Drawing, Layer
from apps.engine.sheet import Sheet
from apps.engine.text import _
from apps.moment_connections.drawings.views import TESTED, Elevation, Plan, View, free_body, symmetric
from apps.moment_connections.inputs import WfpInputs
from apps.moment_connections.joint import Connection, HingeForces, Joint


def draw_wfp(
    sheet: Sheet, joint: Joint, connection: Connection, forces: HingeForces, inputs: WfpInputs
) -> list[Drawing]:
    return [
        _elevation(Elevation(sheet, joint, connection), inputs),
        _top_plan(Plan(sheet, joint, connection), inputs),
        _bottom_plan(Plan(sheet, joint, connection), inputs),
        free_body(joint, connection, forces),
    ]


def _plate_fails(view: View, key: str) -> bool:
    return view.sheet.fails(*(f"{key}_{state}" for state in ("yield", "rupture", "buckling", "fit", "base_metal")))


def _connector_fails(view: View) -> bool:
    return view.sheet.fails("web_shear", "web_flexure", "web_base_metal")


def _elevation(view: Elevation, inputs: WfpInputs) -> Drawing:
    top, bottom, web, half = inputs.top, inputs.bottom, inputs.web, view.d / 2
    view.column((half + float(top.t) / 2, -half - float(bottom.t) / 2))
    view.beam(float(inputs.gap), web.h)
    for key, plate, side in (("top", top, 1), ("bottom", bottom, -1)):
        L, outside, failing = float(plate.L), side * (half + float(plate.t)), _plate_fails(view, key)
        view.strip((0, side * half), (L, outside), Layer.PLATE, failing=failing, field=key)
        view.callout((0.9 * L, outside), plate.t, (2.5, 1.5 * side), failing)
        view.weld((0, outside), (2, 2.2 * side), None, note=TESTED, failing=view.sheet.fails(f"{key}_groove"))
    b, h, failing = float(web.b), float(web.h) / 2, _connector_fails(view)
    view.strip((0, -h), (b, h), Layer.PLATE, failing=failing, field="web")
    if web.kind == "angle":
        view.strip((0, -h), (web.t, h), Layer.CUT, failing=failing, field="web.t")
    failing = view.weld_fails(web.a_beam, "web_weld_beam")
    weld = symmetric([(float(inputs.gap), h), (b, h)])
    view.on_each_beam(weld, Layer.WELD, closed=False, failing=failing, field="web.a_beam")
    view.weld((b, 0.4 * h), (2, -1), web.a_beam, both_sides=int(web.n) == 2, failing=failing)
    return view.finished()


def _top_plan(view: Plan, inputs: WfpInputs) -> Drawing:
    top, gap = inputs.top, float(inputs.gap)
    L, neck, wide, narrow = float(top.L), float(top.L - top.L_w), float(top.b) / 2, float(top.b_end) / 2
    view.column()
    view.flange([(gap, view.b_f / 2), (view.end, view.b_f / 2)])
    outline = symmetric([(0, wide), (neck / 3, wide), (neck, narrow), (L, narrow)])
    view.on_each_beam(outline, Layer.PLATE, failing=_plate_fails(view, "top"), field="top")
    view.on_each_beam(symmetric([(gap, min(wide, view.b_f / 2))]), Layer.HIDDEN, closed=False)
    failing = view.weld_fails(top.a, "top_weld", "top_fit")
    view.on_each_beam(symmetric([(neck, narrow), (L, narrow)]), Layer.WELD, False, failing=failing, field="top.a")
    view.weld(((neck + L) / 2, -narrow), (2, -2.5), top.a, note=_("three sides"), failing=failing)
    edge = max(wide, view.b_f / 2)
    view.dimension((neck, edge), (L, edge), 1.2, top.L_w)
    view.dimension((0, edge), (L, edge), 3, top.L)
    view.dimension((0, -wide), (0, wide), -2, top.b)
    view.dimension((L, -narrow), (L, narrow), -2, top.b_end)
    return view.drawing(_("Plan of the top plate"), True)


def _bottom_plan(view: Plan, inputs: WfpInputs) -> Drawing:
    bottom, gap, flange = inputs.bottom, float(inputs.gap), view.b_f / 2
    L, wide, t_w = float(bottom.L), float(bottom.b) / 2, float(view.joint.beam.t_w)
    view.column()
    view.strip((0, -wide), (L, wide), Layer.PLATE, failing=_plate_fails(view, "bottom"), field="bottom")
    view.flange([(gap, flange), (view.end, flange)])
    view.strip((gap, -t_w / 2), (view.end, t_w / 2), Layer.CUT, **view.beam_marks)
    failing = view.weld_fails(bottom.a, "bottom_weld", "bottom_fit", "bottom_weld_length")
    for side in (1, -1):
        view.on_each_beam(
            [(gap, side * flange), (L, side * flange)], Layer.WELD, False, failing=failing, field="bottom.a"
        )
    view.weld((0.75 * L, -flange), (2, -2.5), bottom.a, note=_("both edges"), failing=failing)
    _connectors_in_plan(view, inputs)
    edge = max(wide, flange)
    view.dimension((0, edge), (inputs.web.b, edge), 1.2, inputs.web.b)
    view.dimension((0, edge), (L, edge), 3, bottom.L)
    view.dimension((gap, -edge), (0, -edge), 4.5, inputs.gap)
    view.dimension((L, -wide), (L, wide), -2, bottom.b)
    return view.drawing(_("Section above the bottom plate"), True)


def _connectors_in_plan(view: Plan, inputs: WfpInputs) -> None:
    web, face, failing = inputs.web, float(view.joint.beam.t_w) / 2, _connector_fails(view)
    b, t, angle = float(web.b), float(web.t), web.kind == "angle"
    outline = [(0, 0), (b, 0), (b, t), *([(t, t), (t, b), (0, b)] if angle else [(0, t)])]
    for side in (-1, 1)[: int(web.n)]:
        view.on_each_beam([(x, side * (face + y)) for x, y in outline], Layer.CUT, failing=failing, field="web")
    view.callout((b, -face - t / 2), web.t, (1.5, -0.9), failing)
    fillets = web.a_column is not None
    view.weld(
        (0, -face - (b if angle else t)),
        (3, -2.5 if angle else -4),
        web.a_column,
        both_sides=fillets and (not angle or int(web.n) == 2),
        note="" if fillets else TESTED,
        failing=view.weld_fails(web.a_column, "web_weld_column"),
    )
