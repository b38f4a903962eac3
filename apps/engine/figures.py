"""Figures as geometry and data, drawn once and written as SVG or DXF."""

from dataclasses import dataclass
from enum import StrEnum

from apps.engine.text import Words
from apps.engine.units import NUMBER, Kind, Quantity

Point = tuple[float, float]  # In mm, y upward; on a chart, in the base units of its axes.


class Layer(StrEnum):
    """What a shape is. It sets the style on a page and the layer in DXF."""

    STEEL = "steel"
    CUT = "cut"  # Steel that the view cuts through.
    PLATE = "plate"
    CONCRETE = "concrete"
    BOLT = "bolt"  # Bolts, rods and bars.
    WELD = "weld"
    HOLE = "hole"
    LINE = "line"
    HIDDEN = "hidden"
    AXIS = "axis"
    LOAD = "load"
    ZONE = "zone"  # Hatched, such as a protected zone.


@dataclass(frozen=True, slots=True)
class Outline:
    points: tuple[Point, ...]
    layer: Layer
    closed: bool = True
    holes: tuple[tuple[Point, ...], ...] = ()
    failing: bool = False
    field: str = ""  # The input that highlights it.
    utilisation: float | None = None  # Shades it by a ratio.


@dataclass(frozen=True, slots=True)
class Circle:
    centre: Point
    radius: float
    layer: Layer
    failing: bool = False
    field: str = ""


@dataclass(frozen=True, slots=True)
class Dimension:
    start: Point
    end: Point
    tier: float  # Lines of text between the points and the dimension line; positive to the left of start → end.
    length: Quantity
    symbol: str = ""
    field: str = ""


@dataclass(frozen=True, slots=True)
class Label:
    at: Point
    text: Words | Quantity
    offset: Point = (0, 0)  # In lines of text. The label reads away from `at`.
    leader: bool = False
    symbol: str = ""  # Printed before the text, as `f_p = `.
    failing: bool = False
    field: str = ""


@dataclass(frozen=True, slots=True)
class Arrow:
    tail: Point
    head: Point
    layer: Layer = Layer.LOAD


@dataclass(frozen=True, slots=True)
class WeldSymbol:
    at: Point
    offset: Point  # From the weld to the reference line, in lines of text.
    leg: Quantity | None  # None for a complete-penetration groove weld.
    both_sides: bool = False
    all_round: bool = False
    note: Words = ""
    failing: bool = False
    field: str = ""


Shape = Outline | Circle | Dimension | Label | Arrow | WeldSymbol


@dataclass(frozen=True, slots=True)
class Drawing:
    title: Words
    shapes: tuple[Shape, ...]
    wide: bool = False  # Takes a page's whole width instead of half.


class Trace(StrEnum):
    LINE = "line"
    DASHED = "dashed"
    DOTS = "dots"
    LIMIT = "limit"
    FAILING = "failing"  # Crosses.


@dataclass(frozen=True, slots=True)
class Series:
    label: Words
    points: tuple[Point, ...]
    trace: Trace = Trace.LINE
    names: tuple[str, ...] = ()  # Written beside the points, one each.


@dataclass(frozen=True, slots=True)
class Axis:
    label: Words
    kind: Kind = NUMBER
    counted: bool = False  # Marked at whole numbers only.


@dataclass(frozen=True, slots=True)
class Chart:
    title: Words
    x: Axis
    y: Axis
    series: tuple[Series, ...]
    wide: bool = False


Figure = Drawing | Chart
