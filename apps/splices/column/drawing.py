"""A column splice: its cross-section, and an elevation of the flange side and of the web side."""

from typing import Any

from apps.engine.canvas import Canvas
from apps.engine.figures import Drawing, Layer
from apps.engine.sheet import Sheet
from apps.engine.text import _
from apps.splices.column.inputs import ColumnInputs, WeldedPlate
from apps.splices.column.plates import web_face
from apps.splices.marks import draw_fillets, u_weld, weld_fails
from apps.steel.drawing import draw_section
from apps.steel.sections import Section

_OWN_CHECKS = {
    "flange_plate": ("flange_plate", "shear_3", "flange_part", "flange_reach"),
    "web_plate": ("web_plate", "shear_2", "web_part", "web_reach"),
    "doubler": ("doubler", "shear_2"),
}


def draw_splice(sheet: Sheet, inputs: ColumnInputs, bad_sizes: set[str]) -> list[Drawing]:
    """`bad_sizes` names the joints whose leg or lap is not allowed."""
    return [_cross_section(sheet, inputs), _flange_side(sheet, inputs, bad_sizes), _web_side(sheet, inputs, bad_sizes)]


def _marks(sheet: Sheet, name: str) -> dict[str, Any]:
    return {"failing": sheet.fails(*_OWN_CHECKS[name], "axial", "interaction", "plate_slenderness"), "field": name}


def _cross_section(sheet: Sheet, inputs: ColumnInputs) -> Drawing:
    canvas, upper, flange = Canvas(), inputs.columns[-1], inputs.flange_plate
    draw_section(canvas, upper, field="upper" if inputs.upper else "lower")

    def pair(name: str, plate: WeldedPlate, face: float) -> float:
        """Two plates with their fillets. Gives their outer face."""
        half, t, a = float(plate.b) / 2, float(plate.t), float(plate.a)
        failing = weld_fails(sheet, name.removesuffix("_plate"))
        for side in (1, -1):
            shapes = [[(-half, face), (half, face), (half, face + t), (-half, face + t)]]
            shapes += [[(end * half, face), (end * (half + a), face), (end * half, face + a)] for end in (1, -1)]
            body, *fillets = ([(u, side * v) if plate is flange else (side * v, u) for u, v in own] for own in shapes)
            canvas.polygon(body, Layer.PLATE, **_marks(sheet, name))
            for fillet in fillets:
                canvas.polygon(fillet, Layer.WELD, failing=failing, field=plate.a.field)
        return face + t

    top, right = pair("flange_plate", flange, float(upper.h) / 2), float(upper.b) / 2
    face = pair("web_plate", inputs.web_plate, float(web_face(upper)))
    half = float(inputs.web_plate.b) / 2
    canvas.callout((face, 0.9 * half), inputs.web_plate.t, (2.5, 0.6))
    if inputs.doubler is not None:
        face = pair("doubler", inputs.doubler, face)
        canvas.callout((face, -0.3 * float(inputs.doubler.b)), inputs.doubler.t, (2.5, -0.6))
    reach = max(right, face)
    canvas.line([(-1.1 * reach, 0), (1.15 * reach, 0)], Layer.AXIS)
    canvas.line([(0, -1.1 * top), (0, 1.1 * top)], Layer.AXIS)
    canvas.label((1.15 * reach, 0), "3", (0.4, 0))
    canvas.label((0, 1.1 * top), "2", (0.3, 0.2))
    canvas.dimension((-flange.b / 2, -top), (flange.b / 2, -top), -2.2, flange.b)
    canvas.dimension((-reach, -half), (-reach, half), 1.6, inputs.web_plate.b)
    canvas.dimension((-reach, -upper.h / 2), (-reach, upper.h / 2), 3.2, upper.h, "d")
    canvas.callout((0.3 * flange.b, top), flange.t, (1.5, 1.5))
    return canvas.drawing(_("Section {name}", name=upper.name))


def _columns(canvas: Canvas, inputs: ColumnInputs, flange_side: bool) -> tuple[float, float]:
    """Both columns, cut short. Gives the wider one's half width, and the height at which they are cut."""
    gap = float(inputs.gap) / 2
    widths = [float(column.b if flange_side else column.h) / 2 for column in inputs.columns]
    reach = gap + max(float(plate.L_w) for plate in inputs.plates) + 0.7 * widths[0]
    for side, index, field in ((-1, 0, "lower"), (1, -1, "upper")):
        column, half = inputs.columns[index], widths[index]
        spans, lines = _seen(column, half, flange_side)
        for start, end in spans:
            canvas.rectangle((start, side * gap), (end, side * reach), Layer.STEEL, field=field)
        hidden = flange_side or column.shape == "box"
        for x in (*lines, *(-x for x in lines)):
            canvas.line([(x, side * gap), (x, side * reach)], Layer.HIDDEN if hidden else Layer.LINE)
        canvas.label((0, side * reach), column.name, (0, 0.4 * side), field=field)
    return widths[0], reach


def _seen(column: Section, half: float, flange_side: bool) -> tuple[list[tuple[float, float]], list[float]]:
    """The widths of steel in this view, and the inner edges on one side."""
    t_w = float(column.t_w)
    if not flange_side:
        return [(-half, half)], [half - float(column.t_f)]
    if column.e is None:
        return [(-half, half)], [half - t_w if column.shape == "box" else t_w / 2]
    inner, web = half - float(column.b_f), float(column.e) / 2
    return [(-half, -inner), (inner, half)], [web - t_w / 2, web + t_w / 2]


def _face_on(
    canvas: Canvas, sheet: Sheet, inputs: ColumnInputs, bad_sizes: set[str], name: str, half: float, opening: float = 0
) -> None:
    plate, joint, gap = getattr(inputs, name), name.removesuffix("_plate"), float(inputs.gap)
    b, lap, inner = float(plate.b), float(plate.L_w), name == "doubler"
    canvas.box((0, 0), b, 2 * lap + gap, Layer.PLATE, **_marks(sheet, name))
    failing = weld_fails(sheet, joint) or joint in bad_sizes
    draw_fillets(canvas, u_weld(gap, lap, b, opening), True, failing, plate.a.field)
    side, offset = -1 if inner else 1, (half - b / 2) / half * 3 + 2.5
    canvas.weld((b / 2, side * (gap / 2 + 0.7 * lap)), (offset, 1.2), plate.a, failing=failing)
    canvas.dimension((-half, side * gap / 2), (-half, side * (gap / 2 + lap)), 1.6 * side, plate.L_w)
    if not inner:
        canvas.dimension((-half, -gap / 2 - lap), (-half, gap / 2 + lap), 3.4)
    canvas.label(
        (b / 4, side * (gap / 2 + 0.25 * lap)),
        plate.b.quantity(),
        (offset + 1, side * 0.2),
        leader=True,
        symbol=plate.b.name,
        field=plate.b.field,
    )


def _edge_on(canvas: Canvas, sheet: Sheet, inputs: ColumnInputs, name: str, face: float) -> float:
    plate = getattr(inputs, name)
    for side in (1, -1):
        centre = (side * (face + float(plate.t) / 2), 0)
        canvas.box(centre, plate.t, 2 * plate.L_w + inputs.gap, Layer.PLATE, **_marks(sheet, name))
    return face + float(plate.t)


def _flange_side(sheet: Sheet, inputs: ColumnInputs, bad_sizes: set[str]) -> Drawing:
    canvas, upper = Canvas(), inputs.columns[-1]
    half, reach = _columns(canvas, inputs, True)
    if upper.shape == "box":
        face = _edge_on(canvas, sheet, inputs, "web_plate", float(web_face(inputs.lower)))
        half = _edge_on(canvas, sheet, inputs, "doubler", face) if inputs.doubler else face
    _face_on(
        canvas, sheet, inputs, bad_sizes, "flange_plate", half, 0 if upper.e is None else float(upper.e - upper.b_f)
    )
    canvas.callout((half, 0), inputs.gap, (2, -1.2))
    if inputs.seismic and inputs.x is not None:
        failing = sheet.fails("location")
        canvas.arrow((1.25 * half, -0.35 * reach), (1.25 * half, -reach), Layer.LINE)
        to_beam = _("{distance} from the joint to the beam", distance=inputs.x)
        canvas.label((1.25 * half, -0.7 * reach), to_beam, (0.5, 0), failing=failing, field="x")
    return canvas.drawing(_("Elevation of the flange side"))


def _web_side(sheet: Sheet, inputs: ColumnInputs, bad_sizes: set[str]) -> Drawing:
    canvas = Canvas()
    half, _reach = _columns(canvas, inputs, False)
    half = _edge_on(canvas, sheet, inputs, "flange_plate", half)
    _face_on(canvas, sheet, inputs, bad_sizes, "web_plate", half)
    if inputs.doubler is not None:
        _face_on(canvas, sheet, inputs, bad_sizes, "doubler", half)
    return canvas.drawing(_("Elevation of the web side"))
