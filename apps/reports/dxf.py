"""Drawings as DXF: full size in mm, on layers, with dimensions that a CAD program can edit."""

import io
import math
import re
import zipfile
from typing import Any

import ezdxf
from ezdxf.enums import MTextEntityAlignment as Attached

from apps.engine.figures import Arrow, Circle, Dimension, Drawing, Label, Layer, Outline, Point, WeldSymbol
from apps.engine.results import Status
from apps.engine.text import say
from apps.engine.units import SIZE, UnitSystem, unit
from apps.reports import contents
from apps.reports.book import Book, Progress
from apps.reports.drawing_svg import drawable, pixels_per_mm, size_text
from apps.reports.filenames import filename
from apps.reports.notation import symbol
from apps.reports.phrases import printable, reads_from_right
from apps.reports.svg import LINE
from apps.reports.wording import STATUS_WORDS

DIMENSIONS, NOTES, WELD_SYMBOLS, FAILING = "DIMENSIONS", "NOTES", "WELD_SYMBOLS", "FAILING"
PANELS = "PANELS"  # Regions that a figure shades by their ratio. They are not parts.
RED = 1
# Colour index, line type, and weight in hundredths of a mm.
_LAYERS: dict[str, tuple[int, str, int]] = {
    Layer.STEEL: (7, "CONTINUOUS", 35),
    Layer.CUT: (7, "CONTINUOUS", 50),
    Layer.PLATE: (5, "CONTINUOUS", 35),
    Layer.CONCRETE: (8, "CONTINUOUS", 25),
    Layer.BOLT: (6, "CONTINUOUS", 35),
    Layer.WELD: (7, "CONTINUOUS", 70),
    Layer.HOLE: (7, "CONTINUOUS", 25),
    Layer.LINE: (7, "CONTINUOUS", 25),
    Layer.HIDDEN: (8, "DASHED", 18),
    Layer.AXIS: (8, "CENTER", 13),
    Layer.LOAD: (30, "CONTINUOUS", 18),
    Layer.ZONE: (32, "CONTINUOUS", 13),
    DIMENSIONS: (94, "CONTINUOUS", 13),
    NOTES: (7, "CONTINUOUS", 18),
    WELD_SYMBOLS: (7, "CONTINUOUS", 18),
    PANELS: (9, "DASHED", 9),
    FAILING: (RED, "DASHED", 50),
}
_STYLE = "MOHASEB"


def render_dxf_archive(book: Book, progress: Progress = lambda _index: None) -> bytes:
    """A zip with one file for each drawing, named for its place in the book. Charts are left out."""
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for position, place in enumerate(contents.places(book), 1):
            progress(place.result)
            result = book.results[place.result]
            title = say(result.title)
            verdict = "" if result.status is Status.PASS else str(STATUS_WORDS[result.status])
            for number, drawing in enumerate((own for own in result.figures if isinstance(own, Drawing)), 1):
                name = filename(f"{position:02}-{number} {title[:50]} - {say(drawing.title, book.units)[:50]}", "dxf")
                archive.writestr(name, drawing_dxf(drawing, book.units, title, (verdict, say(result.caveat))))
    return packed.getvalue()


def drawing_dxf(drawing: Drawing, units: UnitSystem, title: str = "", warnings: tuple[str, ...] = ()) -> bytes:
    writer = _Writer(drawing, units)
    writer.caption([title, say(drawing.title, units)], warnings)
    text = io.StringIO()
    writer.document.write(text)
    return text.getvalue().encode()


def literal(text: str) -> str:
    """Without the meanings that MTEXT gives to backslashes, braces, carets, `%%` and the `%<` of a field."""
    escaped = re.sub(r"([\\{}])", r"\\\1", printable(text)).replace("^", "^ ")
    return re.sub("%(?=[%<])", "%\u200c", escaped)


def _named(name: str, text: str) -> str:
    box = symbol(name)
    lead = box.text + (rf"{{\H0.7x;\S^ {box.subscript};}}" if box.subscript else "")
    return " = ".join(filter(None, (lead, text)))


class _Writer:
    def __init__(self, drawing: Drawing, units: UnitSystem) -> None:
        shapes = drawable(drawing)
        self.units, self.line = units, LINE / pixels_per_mm(drawing)  # A line of text, in mm.
        self.document = ezdxf.new("R2013", setup=["linetypes"], units=ezdxf.units.MM)
        self.space, self._reached = self.document.modelspace(), [(0.0, 0.0)][: not shapes]
        self.document.header["$LTSCALE"] = 0.4 * self.line
        self.document.styles.add(_STYLE, font="tahoma.ttf")
        for name, (colour, line_type, weight) in _LAYERS.items():
            self.document.layers.add(name.upper(), color=colour, linetype=line_type, lineweight=weight)
        sizes = {"dimtxt": 0.6, "dimtsz": 0.18, "dimexo": 0.15, "dimexe": 0.25, "dimgap": 0.15, "dimasz": 0.4}
        look = {"dimtxsty": _STYLE, "dimtad": 1, "dimtih": 0, "dimtoh": 0, "dimzin": 8, "dimdsep": ord(".")}
        look |= {"dimdec": 2 if units is UnitSystem.US else 1, "dimlfac": 1 / unit(SIZE.unit_in(units)).factor}
        self.document.dimstyles.new(_STYLE, {name: size * self.line for name, size in sizes.items()} | look)
        for shape in shapes:
            getattr(self, f"_{type(shape).__name__.lower()}")(shape)

    def _at(self, point: Point, offset: Point) -> Point:
        return point[0] + offset[0] * self.line, point[1] + offset[1] * self.line

    def _polyline(self, points: Any, layer: str, closed: bool = False) -> None:
        self._reached += points
        self.space.add_lwpolyline(points, "xy", close=closed, dxfattribs={"layer": layer.upper()})

    def _text(self, at: Point, text: str, attached: Attached, layer: str, height: float = 0.6) -> None:
        self._reached.append(at)
        look = {"layer": layer, "style": _STYLE, "char_height": height * self.line}
        self.space.add_mtext(text, look).set_location(at, attachment_point=attached)

    def _outline(self, shape: Outline) -> None:
        rings = (shape.points, *shape.holes)
        for layer in (shape.layer if shape.utilisation is None else PANELS, FAILING)[: 1 + shape.failing]:
            for ring in rings:
                self._polyline(ring, layer, shape.closed)
        if shape.closed and shape.layer is Layer.ZONE:
            hatch = self.space.add_hatch(dxfattribs={"layer": shape.layer.upper()})
            hatch.set_pattern_fill("ANSI31", ezdxf.const.BYLAYER, scale=self.line / 6)
            for index, ring in enumerate(rings):
                hatch.paths.add_polyline_path(ring, flags=int(not index))

    def _circle(self, shape: Circle) -> None:
        self._reached += [(shape.centre[0] + side, shape.centre[1] + side) for side in (-shape.radius, shape.radius)]
        for layer in (shape.layer, FAILING)[: 1 + shape.failing]:
            self.space.add_circle(shape.centre, shape.radius, {"layer": layer.upper()})

    def _arrow(self, shape: Arrow, layer: str = "") -> None:
        (x, y), layer = shape.head, (layer or shape.layer).upper()
        angle, length = math.atan2(y - shape.tail[1], x - shape.tail[0]), self.line / 2
        barbs = [(x - length * math.cos(angle + turn), y - length * math.sin(angle + turn)) for turn in (0.3, -0.3)]
        self._polyline([shape.tail, shape.head], layer)
        self.space.add_solid([shape.head, *barbs], {"layer": layer})

    def _dimension(self, shape: Dimension) -> None:
        """`<>` is the measured length. A span keeps its own unit."""
        spelling = shape.length.kind.unit_in(self.units)
        is_span = shape.length.kind.si == "m"
        self.space.add_aligned_dim(
            shape.start,
            shape.end,
            shape.tier * self.line,
            text=_named(shape.symbol, f"<> {spelling}" if is_span else "<>"),
            dimstyle=_STYLE,
            override={"dimlfac": 1 / unit(spelling).factor, "dimdec": 3} if is_span else None,
            dxfattribs={"layer": DIMENSIONS},
        ).render()
        reach = abs(shape.tier) + 1
        self._reached += [self._at(end, (side, side)) for end in (shape.start, shape.end) for side in (-reach, reach)]

    def _label(self, shape: Label) -> None:
        at, layer = self._at(shape.at, shape.offset), FAILING if shape.failing else NOTES
        if shape.leader:
            self._polyline([shape.at, at], layer)
        side = (shape.offset[0] > 0) - (shape.offset[0] < 0)
        rise = 0 if side or not shape.offset[1] else math.copysign(0.5, shape.offset[1])
        attached = {1: Attached.MIDDLE_LEFT, 0: Attached.MIDDLE_CENTER, -1: Attached.MIDDLE_RIGHT}[side]
        text = _named(shape.symbol, _directed(say(shape.text, self.units)))
        self._text(self._at(at, (0.2 * side, rise)), text, attached, layer)

    def _weldsymbol(self, shape: WeldSymbol) -> None:
        knee, side = self._at(shape.at, shape.offset), -1 if shape.offset[0] < 0 else 1
        layer, mark = FAILING if shape.failing else WELD_SYMBOLS, 1.5 * side + 0.25

        def draw(*offsets: Point) -> None:
            self._polyline([self._at(knee, offset) for offset in offsets], layer)

        self._arrow(Arrow(knee, shape.at), layer)
        draw((0, 0), (3 * side, 0))
        for face in (-0.67, 0.67)[: 1 + shape.both_sides]:  # The arrow's side goes below the line.
            if shape.leg is None:
                draw((mark, face), (mark, 0), (mark + 0.6, face))
            else:
                draw((mark, 0), (mark, face), (mark + 0.67, 0))
        if shape.leg is not None:
            leg = size_text(shape.leg, self.units)
            self._text(self._at(knee, (mark - 0.15, -0.55)), leg, Attached.MIDDLE_RIGHT, layer)
        if shape.all_round:
            self.space.add_circle(knee, self.line / 4, {"layer": layer})
        if note := " ".join(filter(None, ("CJP" if shape.leg is None else "", say(shape.note, self.units)))):
            draw((3.4 * side, 0.4), (3 * side, 0), (3.4 * side, -0.4))
            attached = Attached.MIDDLE_LEFT if side > 0 else Attached.MIDDLE_RIGHT
            self._text(self._at(knee, (3.5 * side, 0)), _directed(note), attached, layer)

    def caption(self, titles: list[str], warnings: tuple[str, ...]) -> None:
        """Under the drawing. The file then opens on the whole of it."""
        xs, ys = zip(*self._reached, strict=True)
        middle, y = (min(xs) + max(xs)) / 2, min(ys) - self.line
        for text, layer in [*((title, NOTES) for title in titles), *((warning, FAILING) for warning in warnings)]:
            if text:
                self._text((middle, y), _directed(text), Attached.TOP_CENTER, layer, 0.7)
                y -= 1.4 * self.line
        height = max(max(ys) - y, (max(xs) - min(xs)) / 1.5)
        self.document.set_modelspace_vport(1.2 * height, (middle, (max(ys) + y) / 2))


def _directed(text: str) -> str:
    """A mark at each end makes a Persian note read from the right, whatever it begins with."""
    return f"\u200f{literal(text)}\u200f" if reads_from_right(text, persian=True) else literal(text)
