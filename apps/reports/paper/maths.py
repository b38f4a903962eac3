"""Mathematics on paper."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from apps.reports.notation import Box
from apps.reports.paper.fonts import BOLD, ITALIC, MATH, word
from apps.reports.paper.ink import Ink, beside, space, stacked, stroke

SIZE = 9.8
SCRIPT = 0.7  # Of the size.
AXIS = 0.25  # The height of a fraction's bar, likewise.
INDENT = 12
_SPACED = {"·": "·", "/": "/", ",": ", ", ":": ":   ", "×": "\u2009×\u2009"}

Atoms = list[Ink | None]  # A line may break at None.


def symbol_ink(box: Box, size: float) -> Ink:
    letter = word(box.text, ITALIC, size)
    if not box.subscript:
        return letter
    return beside([letter, word(box.subscript, MATH, size * SCRIPT, rise=-0.2 * size)])


@lru_cache(maxsize=4096)
def formula(box: Box, size: float, room: float, face: str = MATH) -> Ink:
    """On one line if it fits in `room`; otherwise on several, centred on the axis."""
    lines = _broken(_atoms(box, size, room, face), room)
    if len(lines) == 1:
        return lines[0]
    block = stacked(lines, max(line.width for line in lines), 0.5, 1.5)
    above = block.height / 2 + AXIS * size
    return Ink(block.width, above, block.height - above, block.at(0, -above))


def chain(links: Sequence[Box], size: float, room: float, ends_in_result: bool = False) -> list[Ink]:
    """Lines that break before a link where they can, and within one only where they must."""
    lines: list[Ink] = []
    room -= INDENT
    for index, box in enumerate(links):
        if ends_in_result and index == len(links) - 1:
            joint, result = box.parts if index else (Box("word"), box)
            atoms: Atoms = [beside([formula(joint, size, room), formula(result, 0.88 * size, room, BOLD)])]
        else:
            atoms = _atoms(box, size, room - 2 * size, MATH)
        # A symbol is not left alone on its line.
        if lines and (lines[-1].width < room / 6 or lines[-1].width + sum(own.width for own in atoms if own) <= room):
            atoms = [lines.pop(), *atoms]
        lines += _broken(atoms, room)
    return [beside([space(INDENT), line]) if index else line for index, line in enumerate(lines)]


def _broken(atoms: Atoms, room: float) -> list[Ink]:
    lines: list[list[Ink]] = [[]]
    used = 0.0
    for group in _unbroken(atoms):
        width = sum(ink.width for ink in group)
        if lines[-1] and used + width > room:
            lines.append([])
            used = 0
        lines[-1] += group
        used += width
    return [beside(line).within(room) for line in lines]


def _unbroken(atoms: Atoms) -> Iterator[list[Ink]]:
    group: list[Ink] = []
    for atom in atoms:
        if atom is None:
            yield group
            group = []
        else:
            group.append(atom)
    yield group


def _atoms(box: Box, size: float, room: float, face: str) -> Atoms:
    match box.kind:
        case "symbol":
            return [symbol_ink(box, size)]
        case "operator":
            sign = word(_SPACED.get(box.text) or f" {box.text} ", face, size)
            return [sign] if box.text == "/" else [sign, None] if box.text in ",:" else [None, sign]
        case "row":
            return [atom for part in box.parts for atom in _atoms(part, size, room, face)]
        case "fraction":
            top, bottom = (formula(part, size, room - size, face) for part in box.parts)
            return [_fraction(top, bottom, size)]
        case "root":
            return [_root(formula(box.parts[0], size, room - 1.5 * size, face), size)]
        case "power":
            base, exponent = _atoms(box.parts[0], size, room, face), formula(box.parts[1], size * SCRIPT, room, face)
            lift = max(own.above for own in base if own) - 0.38 * size
            return [*base, Ink(exponent.width, exponent.above + lift, 0, exponent.at(0, -lift))]
        case "fence":
            inner = _atoms(box.parts[0], size, room - 2 * size, face)
            above, below = max(own.above for own in inner if own), max(own.below for own in inner if own)
            left, right = (_fence(side, above, below, size) for side in box.text)
            return [left, *inner, right]
    return [word(box.text, face, size)]


def _fraction(top: Ink, bottom: Ink, size: float) -> Ink:
    width, bar, gap = max(top.width, bottom.width) + 0.5 * size, -AXIS * size, 0.1 * size
    ops = (
        top.at((width - top.width) / 2, bar - gap - top.below)
        + stroke([(0.12 * size, bar), (width - 0.12 * size, bar)])
        + bottom.under((width - bottom.width) / 2, bar + gap)
    )
    return Ink(width, top.height + gap - bar, bottom.height + gap + bar, ops)


def _root(inner: Ink, size: float) -> Ink:
    top, foot, lead = -inner.above - 0.08 * size, inner.below - 0.1 * size, 0.72 * size
    hook, width = foot - min(0.45 * inner.height, 0.8 * size), lead + inner.width + 0.2 * size
    sign = [(0.08 * size, hook + 0.8), (0.2 * size, hook), (0.38 * size, foot), (0.64 * size, top), (width - 1, top)]
    return Ink(width, 0.14 * size - top, inner.below, stroke(sign) + stroke(sign[1:3], 0.9) + inner.at(lead, 0))


def _fence(side: str, above: float, below: float, size: float) -> Ink:
    if above + below < 1.6 * size and side in "()[]|":
        return word(side, MATH, size)
    width, top, foot = 0.42 * size, 0.05 * size - above, below - 0.05 * size
    back, tip = (0.2 * width, 0.85 * width) if side in "([⌈⌊" else (0.8 * width, 0.15 * width)
    if side in "()":
        rise, bulge = (foot - top) / 4, back + (back - tip) / 3
        thin = bulge + (tip - back) * 0.4
        ops = (
            f"{tip:.2f} {top:.2f} m {bulge:.2f} {top + rise:.2f} {bulge:.2f} {foot - rise:.2f} {tip:.2f} {foot:.2f} c "
            f"{thin:.2f} {foot - rise:.2f} {thin:.2f} {top + rise:.2f} {tip:.2f} {top:.2f} c 0.2 w b\n"
        )
    elif side == "|":
        ops = stroke([(width / 2, top), (width / 2, foot)])
    else:
        ops = stroke(
            [(tip, top)] * (side not in "⌊⌋") + [(back, top), (back, foot)] + [(tip, foot)] * (side not in "⌈⌉")
        )
    return Ink(width, above, below, ops)
