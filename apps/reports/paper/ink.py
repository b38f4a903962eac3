"""What is drawn, as PDF operators with their extent. Lengths are in points, and y runs downward."""

from collections.abc import Iterable, Sequence
from functools import cache
from itertools import groupby
from typing import NamedTuple

MM = 72 / 25.4
INK, MUTED, NAVY, GREEN, RED = "#1c2733", "#55626f", "#0b4a8a", "#17663a", "#b3261e"
RULE, EDGE, HEAD_GROUND, PALE_GROUND, RED_GROUND = "#d3dae1", "#9fb0c0", "#e9eff5", "#f6f9fb", "#fdf3f2"


class Ink(NamedTuple):
    """Its origin is at its left: on the baseline of a line, and at the top of anything else."""

    width: float = 0
    above: float = 0
    below: float = 0
    ops: str = ""
    is_text: bool = False  # Its operators belong inside a text object, and run on from the text before.

    @property
    def height(self) -> float:
        return self.above + self.below

    def at(self, x: float, y: float) -> str:
        if not self.ops:
            return ""
        if self.is_text:
            return f"BT 1 0 0 -1 {x:.2f} {y:.2f} Tm {self.ops}ET\n"
        return f"q 1 0 0 1 {x:.2f} {y:.2f} cm\n{self.ops}Q\n"

    def under(self, x: float, top: float) -> str:
        return self.at(x, top + self.above)

    def coloured(self, colour: str) -> "Ink":
        return Ink(self.width, self.above, self.below, f"q {rgb(colour)} rg {rgb(colour)} RG\n{self.at(0, 0)}Q\n")

    def scaled(self, factor: float) -> "Ink":
        ops = f"q {factor:.4f} 0 0 {factor:.4f} 0 0 cm\n{self.at(0, 0)}Q\n"
        return Ink(self.width * factor, self.above * factor, self.below * factor, ops)

    def within(self, width: float, height: float = 1e9) -> "Ink":
        factor = min(width / max(self.width, 1e-9), height / max(self.height, 1e-9))
        return self if factor > 0.9999 else self.scaled(factor)


@cache
def rgb(colour: str) -> str:
    digits = colour[1:] if len(colour) == 7 else "".join(2 * digit for digit in colour[1:])
    return " ".join(f"{channel / 255:.3f}" for channel in bytes.fromhex(digits))


def beside(inks: Sequence[Ink]) -> Ink:
    """From left to right, on one baseline."""
    if len(inks) < 2:
        return inks[0] if inks else Ink(is_text=True)
    merged: list[Ink] = []
    for is_text, group in groupby(inks, lambda ink: ink.is_text):
        if is_text:
            widths, aboves, belows, ops, _texts = zip(*group, strict=True)
            merged.append(Ink(sum(widths), max(aboves), max(belows), "".join(ops), True))
        else:
            merged += group
    if len(merged) == 1:
        return merged[0]
    x, drawn = 0.0, []
    for ink in merged:
        drawn.append(ink.at(x, 0))
        x += ink.width
    return Ink(x, max(ink.above for ink in merged), max(ink.below for ink in merged), "".join(drawn))


def stacked(inks: Iterable[Ink], width: float, align: float = 0, gap: float = 0) -> Ink:
    """From the top down. `align` is 0 for the left, 0.5 for the middle and 1 for the right."""
    y, drawn = 0.0, []
    for ink in inks:
        drawn.append(ink.under((width - ink.width) * align, y))
        y += ink.height + gap
    return Ink(width, 0, max(y - gap, 0), "".join(drawn))


def space(width: float = 0, height: float = 0) -> Ink:
    return Ink(width, 0, height)


def rectangle(
    x: float, y: float, width: float, height: float, fill: str = "", edge: str = "", line: float = 0.5
) -> str:
    paint = (f"{rgb(fill)} rg " if fill else "") + (f"{rgb(edge)} RG {line} w " if edge else "")
    how = "B" if fill and edge else "f" if fill else "S"
    return f"q {paint}{x:.2f} {y:.2f} {width:.2f} {height:.2f} re {how} Q\n" if paint else ""


def stroke(points: Iterable[tuple[float, float]], line: float = 0.45, colour: str = "") -> str:
    first, *rest = (f"{x:.2f} {y:.2f}" for x, y in points)
    return f"q {f'{rgb(colour)} RG ' if colour else ''}{line} w {first} m {' l '.join(rest)} l S Q\n"


def framed(ink: Ink, across: float, down: float, fill: str = "", edge: str = "", line: float = 0.5) -> Ink:
    width, height = ink.width + 2 * across, ink.height + 2 * down
    return Ink(width, 0, height, rectangle(0, 0, width, height, fill, edge, line) + ink.under(across, down))
