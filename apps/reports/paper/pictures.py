"""Figures, photographs and the QR code on paper."""

import hashlib
import io
import math
import re
from xml.etree import ElementTree

import segno
from PIL import Image

from apps.engine.figures import Chart, Figure
from apps.engine.units import UnitSystem
from apps.reports.blocks import Tone
from apps.reports.chart_svg import chart_svg
from apps.reports.drawing_svg import drawing_svg
from apps.reports.figures import figure_key
from apps.reports.paper.fonts import TEXT, word
from apps.reports.paper.ink import Ink, beside, rgb, space, stacked
from apps.reports.paper.text import Style, paragraph, single_line
from apps.reports.phrases import Phrase, phrase, printable
from apps.reports.svg import FONT

PIXEL = 0.75
VEILS = {"V7": 0.7, "V8": 0.8}  # The opacities that figures use, by the names of their graphics states.
_NUMBERS = re.compile(r"-?[\d.]+")
_SEGMENT = re.compile(r"([ML])(\S+ [^MLZ]+)")
_ARC = 4 * (math.sqrt(2) - 1) / 3  # Of a Bézier curve that stands for a quarter circle.


def figure_ink(figure: Figure, units: UnitSystem) -> Ink:
    return _svg_ink(chart_svg(figure, units) if isinstance(figure, Chart) else drawing_svg(figure, units))


def captioned(figure: Figure, units: UnitSystem, style: Style, room: float) -> Ink:
    caption = paragraph(phrase(figure.title, units), style._replace(size=8.2), room, 0.5)
    return stacked([figure_ink(figure, units).within(room), caption, key_ink(figure, units, style, room)], room, 0.5)


def key_ink(figure: Figure, units: UnitSystem, style: Style, room: float) -> Ink:
    rows: list[list[Ink]] = [[]]
    for sample, words in figure_key(figure, units):
        entry = [single_line(phrase(words, units), style.toned(Tone.MUTED), room - 40), space(8)]
        if sample:
            mark = _svg_ink(sample)
            entry.insert(0, Ink(mark.width, 0, 0, mark.at(0, -2.5 - mark.height / 2)))
        if sum(ink.width for ink in rows[-1] + entry) > room:
            rows.append([])
        rows[-1] += entry
    return stacked([beside(row[:: -1 if style.persian else 1]) for row in rows], room, 0.5)


def _svg_ink(svg: str) -> Ink:
    """Reads only what `Surface` writes."""
    root = ElementTree.fromstring(printable(svg))
    left, top, width, height = map(float, root.attrib["viewBox"].split())
    return Ink(width, 0, height, f"1 j 1 0 0 1 {-left} {-top} cm\n{''.join(map(_element, root))}").scaled(PIXEL)


def _element(element: ElementTree.Element) -> str:
    own = element.attrib
    match element.tag.rpartition("}")[2]:
        case "g":
            x, y, turn, *_rest = [*map(float, _NUMBERS.findall(own.get("transform", ""))), 0, 0, 0]
            cos, sin = math.cos(math.radians(turn)), math.sin(math.radians(turn))
            return f"q {cos:.4f} {sin:.4f} {-sin:.4f} {cos:.4f} {x} {y} cm\n{''.join(map(_element, element))}Q\n"
        case "text":
            return _text(element)
        case "rect":
            path = f"{own['x']} {own['y']} {own['width']} {own['height']} re "
        case "circle":
            path = _circle(float(own["cx"]), float(own["cy"]), float(own["r"]))
        case _:
            path = _SEGMENT.sub(lambda part: f"{part[2]} {part[1].lower()} ", own["d"]).replace("Z", "h ")
    fill, edge, state = own.get("fill", "none"), own.get("stroke"), ""
    if fill != "none":
        state += f"{rgb(fill)} rg "
    if edge:
        state += f"{rgb(edge)} RG {own.get('stroke-width', 1)} w [{own.get('stroke-dasharray', '')}] 0 d "
    if opacity := own.get("opacity") or own.get("fill-opacity"):
        state += f"/{min(VEILS, key=lambda name: abs(VEILS[name] - float(opacity)))} gs "
    return f"q {state}{path}{'S' if fill == 'none' else 'B*' if edge else 'f*'} Q\n"


def _circle(x: float, y: float, radius: float) -> str:
    path = f"{x + radius:.2f} {y:.2f} m "
    for u, v in ((1, 0), (0, 1), (-1, 0), (0, -1)):
        points = ((u - _ARC * v, v + _ARC * u), (_ARC * u - v, _ARC * v + u), (-v, u))
        path += "".join(f"{x + radius * across:.2f} {y + radius * down:.2f} " for across, down in points) + "c "
    return path + "h "


def _text(element: ElementTree.Element) -> str:
    parts = []
    for span in (element, *element):
        if "font-size" in span.attrib:
            parts.append(word(span.text or "", TEXT, float(span.attrib["font-size"]), rise=-float(span.attrib["dy"])))
        else:  # A symbol's name stands to the left of its note, whichever way the note reads.
            parts += [single_line(Phrase(own), Style(True, FONT)) for own in re.split("(?<==\u00a0)", span.text or "")]
    line = beside(parts)
    x = -line.width * {"start": 0, "middle": 0.5, "end": 1}[element.attrib["text-anchor"]]
    return line.coloured(element.attrib["fill"]).at(x, float(element.attrib["y"]))


def image_name(jpeg: bytes) -> str:
    return f"P{hashlib.sha256(jpeg).hexdigest()[:16]}"


def image_ink(jpeg: bytes, room: float, height: float) -> Ink:
    across, down = (pixels * PIXEL for pixels in Image.open(io.BytesIO(jpeg)).size)
    return Ink(across, 0, down, f"q {across} 0 0 {-down} 0 {down} cm /{image_name(jpeg)} Do Q\n").within(room, height)


def qr_ink(url: str, side: float) -> Ink:
    matrix = segno.make(url, error="l", micro=False).matrix
    bars = (
        f"{bar.start()} {y} {len(bar[0])} 1 re "
        for y, row in enumerate(matrix)
        for bar in re.finditer(b"\x01+", bytes(row))
    )
    return Ink(len(matrix), 0, len(matrix), f"0 g {''.join(bars)}f\n").scaled(side / len(matrix))
