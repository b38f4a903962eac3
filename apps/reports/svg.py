"""The parts that drawings and charts share: a surface that grows to hold what is written on it."""

import math
from collections.abc import Iterable
from html import escape

from apps.engine.figures import Point
from apps.reports.notation import symbol
from apps.reports.wording import isolated

FONT = 11.0
LINE = 12.0
INK, MUTED, FAILING, ACCENT = "#1c2733", "#5b6875", "#b3261e", "#0b5cad"


class Surface:
    """SVG in pixels, y downward. Styles are attributes, so that the PDF can be drawn from the same text."""

    def __init__(self, backs_text: bool = False) -> None:
        self.backs_text = backs_text
        self.parts: list[str] = []
        self._covered: list[Point] = []

    def cover(self, points: Iterable[Point]) -> None:
        self._covered += points

    def path(self, rings: Iterable[Iterable[Point]], style: str, closed: bool = False) -> None:
        data = []
        for ring in map(list, rings):
            if ring:
                self.cover(ring)
                data.append("M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in ring) + ("Z" if closed else ""))
        if data:
            self.parts.append(f'<path d="{"".join(data)}" {style}/>')

    def line(self, *points: Point, colour: str = INK, width: float = 0.6) -> None:
        self.path([points], f'fill="none" stroke="{colour}" stroke-width="{width}"')

    def circle(self, centre: Point, radius: float, style: str) -> None:
        x, y = centre
        self.cover([(x - radius, y - radius), (x + radius, y + radius)])
        self.parts.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}" {style}/>')

    def arrowhead(self, tail: Point, head: Point, colour: str, length: float = 7) -> None:
        angle = math.atan2(head[1] - tail[1], head[0] - tail[0])
        barbs = [
            (head[0] - length * math.cos(angle + turn), head[1] - length * math.sin(angle + turn))
            for turn in (0.3, -0.3)
        ]
        self.path([[head, *barbs]], f'fill="{colour}"', closed=True)

    def text(
        self,
        at: Point,
        text: str,
        name: str = "",
        anchor: str = "middle",
        angle: float = 0,
        colour: str = INK,
        joint: str = "\u00a0=\u00a0",
    ) -> None:
        """Centred on `at` in height. `name` is a symbol that goes before the text."""
        box = symbol(name)
        lead = escape(box.text)
        if box.subscript:
            lead += f'<tspan font-size="8" dy="2.5">{escape(box.subscript)}</tspan>'
        is_persian = any("\u0600" <= letter <= "\u06ff" for letter in text)
        rest = (joint if name and text else "") + escape(f"\u2067{isolated(text)}\u2069" if is_persian else text)
        body = f'{lead}<tspan dy="-2.5">{rest}</tspan>' if box.subscript and rest else lead + rest
        width = text_width(text, name)
        start = {"start": 0.0, "middle": -width / 2, "end": -width}[anchor]
        cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
        corners = [(u, v) for u in (start, start + width) for v in (-LINE / 1.6, LINE / 1.6)]
        self.cover((at[0] + u * cos - v * sin, at[1] + u * sin + v * cos) for u, v in corners)
        # A pale backing keeps a note readable where it crosses a part.
        backing = f'<rect x="{start + 1:.0f}" y="-5" width="{width * 0.92:.0f}" height="11" fill="#fff" opacity="0.7"/>'
        backing = backing if self.backs_text else ""
        turn = f" rotate({angle:.0f})" if angle else ""
        self.parts.append(
            f'<g transform="translate({at[0]:.1f} {at[1]:.1f}){turn}">'
            f'{backing}<text y="3.6" text-anchor="{anchor}" fill="{colour}">{body}</text></g>'
        )

    def svg(self, title: str) -> str:
        xs, ys = zip(*(self._covered or [(0, 0), (1, 1)]), strict=True)
        left, top = min(xs), min(ys)
        width, height = max(xs) - left + 8, max(ys) - top + 8
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{left - 4:.0f} {top - 4:.0f} {width:.0f} {height:.0f}" '
            f'width="{width:.0f}" height="{height:.0f}" role="img" aria-label="{escape(title)}" direction="ltr" '
            f'font-family="Mohaseb Text, Mohaseb Math" font-size="{FONT}">{"".join(self.parts)}</svg>'
        )


def text_width(text: str, name: str = "") -> float:
    box = symbol(name)
    return 0.56 * FONT * (len(text) + len(box.text) + 0.75 * len(box.subscript) + (2.2 if name and text else 0))
