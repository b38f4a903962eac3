"""The composite section, to scale."""

from collections.abc import Mapping

from apps.composite_columns.inputs import EncasedInputs
from apps.composite_columns.section import Composite
from apps.engine.canvas import Canvas
from apps.engine.figures import Drawing, Layer
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol
from apps.engine.text import _
from apps.engine.units import figures
from apps.steel.sections.outlines import rectangle

_BARS = ("bar_ratio_min", "bar_ratio_max", "bar_spacing", "bar_clearance")
_TIES = ("tie_diameter", "tie_spacing", "cover")
_STEEL = (
    "compression", "tension", "flexure_3", "flexure_2", "shear", "shear_2", "shear_3", "interaction", "stability",
    "steel_ratio", "seismic_wall",
)  # fmt: skip


def draw_composite(canvas: Canvas, sheet: Sheet, composite: Composite) -> None:
    """The materials, the axes and the main sizes."""
    section, bars = composite.section, composite.bars
    x, y = float(composite.b) / 2, float(composite.h) / 2
    canvas.polygon(composite.fill.outer, Layer.CONCRETE, field="f_c" if composite.filled else "concrete")
    for region in composite.steel_regions:
        canvas.polygon(region.outer, Layer.CUT, region.holes, failing=sheet.fails(*_STEEL), field="section")
    margin = 0.12 * max(x, y)
    canvas.line([(-x - margin, 0), (x + margin, 0)], Layer.AXIS)
    canvas.line([(0, -y - margin), (0, y + margin)], Layer.AXIS)
    canvas.label((x + margin, 0), "3", (0.2, -0.5))
    canvas.label((0, y + margin), "2", (0.5, 0.2))
    canvas.dimension((-x, -y), (-x, y), 3.4, composite.h)
    if composite.round:
        canvas.callout((0.707 * x, -0.707 * y), section.t_w, (2, -2))
    else:
        canvas.dimension((-x, -y), (x, -y), -3.6, composite.b)
    if not composite.filled:
        canvas.dimension((-section.b / 2, -y), (section.b / 2, -y), -1.9, section.b)
        canvas.label((0, -y), section.name, (0, -4.6), field="section")
    elif not composite.round:
        canvas.callout((x, -y / 2), section.t_w, (1.5, -1))
        if section.t_f is not section.t_w:
            canvas.callout((x / 2, -y), section.t_f, (3, -1.2))
    if bars is not None:
        failing = sheet.fails(*_BARS)
        for centre in composite.centres:
            canvas.circle(centre, bars.d, Layer.BOLT, failing=failing, field="bars")
        corner = max(composite.centres, key=sum)
        note = f"{len(composite.centres)} Ø{figures(float(bars.d), 3)}"
        canvas.label(corner, note, (3, 2.5), leader=True, failing=failing, field="bars.d")
        face = float(composite.h_i) / 2
        canvas.dimension((-x, -face), (-x, float(bars.edge) - face), 1.4, bars.edge)


def member_section(sheet: Sheet, composite: Composite, h_n: Mapping[str, Symbol]) -> Drawing:
    canvas, inputs = Canvas(), composite.inputs
    x, y = float(composite.b) / 2, float(composite.h) / 2
    draw_composite(canvas, sheet, composite)
    if isinstance(inputs, EncasedInputs):
        _draw_ties(canvas, sheet, inputs, x, y)
    level_3, level_2 = float(h_n["3"]), -float(h_n["2"])
    canvas.line([(-x, level_3), (1.05 * x, level_3)], Layer.HIDDEN)
    canvas.line([(level_2, -y), (level_2, 1.05 * y)], Layer.HIDDEN)
    canvas.dimension((x, 0), (x, level_3), -2.6, h_n["3"])
    canvas.dimension((level_2, y), (0, y), 2.6, h_n["2"])
    return canvas.drawing(_("The section, with the plastic neutral axes dashed"))


def _draw_ties(canvas: Canvas, sheet: Sheet, inputs: EncasedInputs, x: float, y: float) -> None:
    d, d_t, failing = float(inputs.bars.d), float(inputs.ties.d), sheet.fails(*_TIES)
    inset = float(inputs.bars.edge) - d / 2
    b, h = 2 * (x - inset), 2 * (y - inset)
    outer = rectangle(b + 2 * d_t, h + 2 * d_t, d / 2 + d_t, 6)
    canvas.polygon(outer, Layer.BOLT, [rectangle(b, h, d / 2, 6)], failing=failing, field="ties")
    note = f"Ø{figures(d_t, 3)} @ {figures(float(inputs.ties.s), 3)} mm"
    canvas.label((b / 2 + d_t, -h / 4), note, (2.5, 0), leader=True, failing=failing, field="ties")
