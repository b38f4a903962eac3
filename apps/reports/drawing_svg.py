"""A drawing as SVG, to scale."""

import math
from html import escape

from apps.engine.figures import Arrow, Circle, Dimension, Drawing, Label, Layer, Outline, Point, Shape, WeldSymbol
from apps.engine.text import say
from apps.engine.units import Quantity, UnitSystem, figures
from apps.reports.svg import ACCENT, FAILING, INK, LINE, MUTED, Surface, text_width

ROOM, WIDE_ROOM = (280, 270), (600, 330)  # Pixels for the geometry; notes stand outside it.

# Fill, stroke, stroke width and dashes.
_STYLES = {
    Layer.STEEL: ("#dfe5eb", INK, 0.8, ""),
    Layer.CUT: ("#55677a", INK, 0.6, ""),
    Layer.PLATE: ("#c9dcee", INK, 0.8, ""),
    Layer.CONCRETE: ("#f1efea", "#8d887c", 0.7, ""),
    Layer.BOLT: ("#39434e", INK, 0.5, ""),
    Layer.WELD: (INK, INK, 1.6, ""),
    Layer.HOLE: ("#ffffff", INK, 0.7, ""),
    Layer.LINE: ("none", INK, 0.9, ""),
    Layer.HIDDEN: ("none", MUTED, 0.7, "4 2.5"),
    Layer.AXIS: ("none", MUTED, 0.5, "10 2.5 2 2.5"),
    Layer.LOAD: ("#fbe3b8", "#9a5b00", 0.9, ""),
    Layer.ZONE: ("none", "#9a5b00", 0.5, ""),
}
_SHADES = ((0.5, "#e3f1e6"), (0.8, "#f3f3d4"), (1.0, "#fbe3b8"), (math.inf, "#f4b8b3"))


def drawing_svg(drawing: Drawing, units: UnitSystem) -> str:
    return _Writer(drawing, units).surface.svg(say(drawing.title, units))


def _extent(shape: Shape) -> list[Point]:
    if isinstance(shape, Outline):
        return list(shape.points)
    if isinstance(shape, Circle):
        return [(shape.centre[0] + side * shape.radius, shape.centre[1] + side * shape.radius) for side in (-1, 1)]
    if isinstance(shape, Dimension):
        return [shape.start, shape.end]
    return [shape.tail, shape.head] if isinstance(shape, Arrow) else [shape.at]


def drawable(drawing: Drawing) -> list[Shape]:
    return [shape for shape in drawing.shapes if _extent(shape) and math.isfinite(sum(map(sum, _extent(shape))))]


def pixels_per_mm(drawing: Drawing) -> float:
    xs, ys = zip(*([point for shape in drawable(drawing) for point in _extent(shape)] or [(0, 0)]), strict=True)
    room = WIDE_ROOM if drawing.wide else ROOM
    return min(room[0] / max(max(xs) - min(xs), 1e-9), room[1] / max(max(ys) - min(ys), 1e-9))


class _Writer:
    def __init__(self, drawing: Drawing, units: UnitSystem) -> None:
        self.surface, self.units = Surface(backs_text=True), units
        shapes, self.scale = drawable(drawing), pixels_per_mm(drawing)
        # Notes go last, so that no part covers them.
        for shape in sorted(shapes, key=lambda shape: not isinstance(shape, Outline | Circle)):
            field = getattr(shape, "field", "")
            self.surface.parts.append(f'<g data-field="{escape(field)}">' if field else "")
            getattr(self, f"_{type(shape).__name__.lower()}")(shape)
            self.surface.parts.append("</g>" if field else "")

    def _at(self, point: Point, offset: Point = (0, 0)) -> Point:
        return point[0] * self.scale + offset[0] * LINE, -point[1] * self.scale - offset[1] * LINE

    def _style(self, layer: Layer, failing: bool, filled: bool = True, utilisation: float | None = None) -> str:
        fill, stroke, width, dashes = _STYLES[layer]
        if utilisation is not None:
            fill, width = next((shade for limit, shade in _SHADES if utilisation <= limit), _SHADES[-1][1]), 0.3
        if failing:  # A heavier, broken line as well as the colour.
            fill = fill if fill == "none" else "#d9776f" if layer in (Layer.CUT, Layer.BOLT) else "#fbe4e2"
            stroke, width, dashes = FAILING, max(width, 1.4), "5 1.5"
        style = f'fill="{fill if filled else "none"}" stroke="{stroke}" stroke-width="{width}" fill-rule="evenodd"'
        style += ' fill-opacity="0.8"' if layer is Layer.LOAD else ""
        return style + (f' stroke-dasharray="{dashes}"' if dashes else "")

    def _outline(self, shape: Outline) -> None:
        rings = [[self._at(point) for point in ring] for ring in (shape.points, *shape.holes)]
        style = self._style(shape.layer, shape.failing, shape.closed, shape.utilisation)
        self.surface.path(rings, style, shape.closed)
        if shape.layer is Layer.ZONE and shape.closed:
            self.surface.path(_hatching(rings[0]), style)

    def _circle(self, shape: Circle) -> None:
        radius = max(shape.radius * self.scale, 1)
        self.surface.circle(self._at(shape.centre), radius, self._style(shape.layer, shape.failing))

    def _arrow(self, shape: Arrow) -> None:
        tail, head, colour = self._at(shape.tail), self._at(shape.head), _STYLES[shape.layer][1]
        self.surface.line(tail, head, colour=colour, width=1.2)
        self.surface.arrowhead(tail, head, colour, 8)

    def _dimension(self, shape: Dimension) -> None:
        start, end = self._at(shape.start), self._at(shape.end)
        length = math.dist(start, end) or 1e-9
        along = (end[0] - start[0]) / length, (end[1] - start[1]) / length
        out = math.copysign(1, shape.tier)

        def place(point: Point, forward: float, across: float) -> Point:
            return point[0] + forward * along[0] + across * along[1], point[1] + forward * along[1] - across * along[0]

        reach = shape.tier * LINE
        for point in (start, end):
            self.surface.line(place(point, 0, 2 * out), place(point, 0, reach + 3 * out), colour=MUTED, width=0.4)
            self.surface.line(place(point, -2.2, reach - 2.2), place(point, 2.2, reach + 2.2), width=1)
        self.surface.line(place(start, -3, reach), place(end, 3, reach), width=0.5)
        angle = (math.degrees(math.atan2(along[1], along[0])) + 90.5) % 180 - 90.5
        text = size_text(shape.length, self.units)
        # The text stands on the reader's upper side of the line, and beside a span too short to hold it.
        upper = 1 if math.cos(math.radians(angle)) * along[0] + math.sin(math.radians(angle)) * along[1] > 0 else -1
        width = text_width(text, shape.symbol)
        forward = length / 2 if width <= length + 6 else length + width / 2 + 4
        self.surface.text(place(start, forward, reach + upper * 7.5), text, shape.symbol, angle=angle, colour=ACCENT)

    def _label(self, shape: Label) -> None:
        point, at, colour = self._at(shape.at), self._at(shape.at, shape.offset), FAILING if shape.failing else INK
        side = (shape.offset[0] > 0) - (shape.offset[0] < 0)
        if shape.leader:
            self.surface.line(point, at, colour=colour, width=0.5)
            self.surface.circle(point, 1.2, f'fill="{colour}"')
        rise = 0 if side or not shape.offset[1] else math.copysign(LINE / 2, shape.offset[1])
        anchor = {1: "start", 0: "middle", -1: "end"}[side]
        self.surface.text(
            (at[0] + 2 * side, at[1] - rise), say(shape.text, self.units), shape.symbol, anchor, colour=colour
        )

    def _weldsymbol(self, shape: WeldSymbol) -> None:
        point, (x, y), colour = self._at(shape.at), self._at(shape.at, shape.offset), FAILING if shape.failing else INK
        side, surface = -1 if shape.offset[0] < 0 else 1, self.surface
        surface.line(point, (x, y), (x + 36 * side, y), colour=colour)
        surface.arrowhead((x, y), point, colour, 6)
        mark = x + 18 * side + 3
        for face in (1, -1) if shape.both_sides else (1,):  # The arrow's side goes below the line.
            if shape.leg is None:
                surface.line((mark, y + 8 * face), (mark, y), (mark + 7, y + 8 * face), colour=colour, width=0.9)
            else:
                surface.line((mark, y), (mark, y + 8 * face), (mark + 8, y), colour=colour, width=0.9)
        if shape.leg is not None:
            surface.text((mark - 2, y + 7), size_text(shape.leg, self.units), anchor="end", colour=colour)
        if shape.all_round:
            surface.circle((x, y), 3, f'fill="none" stroke="{colour}" stroke-width="0.7"')
        if note := " ".join(filter(None, ("CJP" if shape.leg is None else "", say(shape.note, self.units)))):
            tail = x + 36 * side
            surface.line((tail + 5 * side, y - 5), (tail, y), (tail + 5 * side, y + 5), colour=colour)
            surface.text((tail + 6 * side, y), note, anchor="start" if side > 0 else "end", colour=colour)


def size_text(length: Quantity, units: UnitSystem) -> str:
    """Bare in the drawing's own unit, mm or inches; a span in metres or feet says so."""
    return length.format(units) if length.kind.si == "m" else figures(length.number_in(units), 3)


def _hatching(ring: list[Point], pitch: int = 7) -> list[list[Point]]:
    levels = [x + y for x, y in ring]
    lines = []
    for level in range(math.ceil(min(levels)), math.ceil(max(levels)), pitch):
        crossings = []
        for (x, y), (x_1, y_1) in zip(ring, [*ring[1:], ring[0]], strict=True):
            if (x + y > level) != (x_1 + y_1 > level):
                share = (level - x - y) / (x_1 + y_1 - x - y)
                crossings.append((x + share * (x_1 - x), y + share * (y_1 - y)))
        crossings.sort()
        lines += [crossings[index : index + 2] for index in range(0, len(crossings), 2)]
    return lines
