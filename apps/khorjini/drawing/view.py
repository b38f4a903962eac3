"""Solids seen along one axis, with dimensions on three sides and the notes in a column on the fourth."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import chain
from typing import SupportsFloat

from apps.engine.canvas import Canvas, Place
from apps.engine.figures import Drawing, Layer, Point
from apps.engine.terms import Symbol
from apps.engine.text import Words, _
from apps.khorjini.drawing.solids import Solid, plane
from apps.khorjini.run import Run

# In lines of text.
ROOM = 50.0, 27.5  # What a wide drawing's geometry is given.
DIMENSION_TEXT = 5.5
TIER = 1.7
NOTE_PITCH = 2.1

LEFT, BELOW, ABOVE = "left", "below", "above"


class View:
    def __init__(self, run: Run, axis: int, solids: Sequence[Solid]) -> None:
        self.run, self.canvas = run, Canvas()
        self._bounds = [
            (min(solid.extent(seen)[0] for solid in solids), max(solid.extent(seen)[1] for solid in solids))
            for seen in plane(axis)
        ]
        self._line = max((high - low) / room for (low, high), room in zip(self._bounds, ROOM, strict=True))
        self._dimensions: list[tuple[str, float, float, float, Symbol]] = []
        self._notes: list[tuple[Point, Callable[[Point], None]]] = []
        self._paint(axis, solids)

    def _paint(self, axis: int, solids: Sequence[Solid]) -> None:
        """From the back to the front; a plate that something covers is then traced in dashes."""
        ordered = sorted(solids, key=lambda solid: solid.extent(axis)[1])
        nearest = {(frozenset(solid.seen_along(axis)), solid.field): solid for solid in ordered}
        shown = sorted(nearest.values(), key=lambda solid: solid.extent(axis)[1])
        for solid in shown:
            layer = Layer.CUT if solid.cut_along == axis else solid.layer
            self.canvas.polygon(solid.seen_along(axis), layer, field=solid.field, failing=solid.failing)
        for index, solid in enumerate(shown):
            if solid.layer is Layer.PLATE and any(_overlap(solid, later, axis) for later in shown[index + 1 :]):
                self.canvas.polygon(solid.seen_along(axis), Layer.HIDDEN, field=solid.field, failing=solid.failing)

    def dimension(self, side: str, start: SupportsFloat, end: SupportsFloat, at: SupportsFloat, of: Symbol) -> None:
        """From `start` to `end` along that side of the drawing, taken off the part at the coordinate `at`."""
        low, high = sorted((float(start), float(end)))
        if high > low:
            self._dimensions.append((side, low, high, float(at), of))

    def name(self, at: Place, part: Words, t: Symbol | None = None, *checks: str, field: str = "") -> None:
        """Name a part, with its thickness."""
        text = part if t is None else _("{part}, t = {t}", part=part, t=t)
        field, failing = field or (t.field if t else ""), self.run.sheet.fails(*checks)
        self._note(at, partial(self.canvas.label, at, text, leader=True, field=field, failing=failing))

    def state(self, at: Place, label: Words, value: Symbol, *checks: str) -> None:
        """Give an input that no dimension line can show."""
        self.name(at, _("{name}: {value}", name=label, value=value), None, *checks, field=value.field)

    def fillet(self, at: Place, field: str, *checks: str, both_sides: bool = True) -> None:
        fillet = self.run.welds.fillets[field]
        failing = self.run.sheet.fails(*checks) or any(float(ratio) > 1 + 1e-9 for ratio in fillet.size_ratios)
        self._note(at, partial(self.canvas.weld, at, leg=fillet.a, both_sides=both_sides, failing=failing))

    def groove(self, at: Place, *checks: str) -> None:
        self._note(at, partial(self.canvas.weld, at, leg=None, failing=self.run.sheet.fails(*checks)))

    def _note(self, at: Place, write: Callable[[Point], None]) -> None:
        self._notes.append(((float(at[0]), float(at[1])), write))

    def drawing(self, title: Words) -> Drawing:
        for side in (LEFT, BELOW, ABOVE):
            self._place_dimensions(side)
        self._place_notes()
        return self.canvas.drawing(title, wide=True)

    def _place_dimensions(self, side: str) -> None:
        """The shortest first, each on the innermost tier that has room for it and its text."""
        (left, _right), (bottom, top) = self._bounds
        text, tiers = DIMENSION_TEXT * self._line, list[list[Point]]()
        for _side, low, high, at, of in sorted(
            (entry for entry in self._dimensions if entry[0] == side), key=lambda entry: entry[2] - entry[1]
        ):
            end = high if high - low >= text else high + text
            free = (n for n, used in enumerate(tiers) if all(end <= a + 1e-6 or b <= low + 1e-6 for a, b in used))
            tier = next(free, len(tiers))
            tiers += [[]] * (tier == len(tiers))
            tiers[tier].append((low, end))
            clear = {LEFT: at - left, BELOW: at - bottom, ABOVE: top - at}[side] / self._line + TIER * tier
            if side == LEFT:
                self.canvas.dimension((at, low), (at, high), clear + 1, of)
            else:
                self.canvas.dimension((low, at), (high, at), clear + 1 if side == ABOVE else -clear - 2, of)

    def _place_notes(self) -> None:
        """In rows about the drawing's middle, in the order that makes the leaders shortest, so that none cross."""
        (_left, right), (bottom, top) = self._bounds
        count = len(self._notes)
        pitch = max(NOTE_PITCH * self._line, 0.8 * (top - bottom) / max(count, 1))
        rows = [
            complex(right + 2.5 * self._line, (top + bottom) / 2 + (row - (count - 1) / 2) * pitch)
            for row in range(count)
        ]
        notes = sorted(((complex(*at), write) for at, write in self._notes), key=lambda note: note[0].imag)
        for i, j in chain.from_iterable([(i, j) for i in range(count) for j in range(i)] for _pass in range(count)):
            a, b = notes[i][0], notes[j][0]
            if abs(rows[i] - b) + abs(rows[j] - a) < abs(rows[i] - a) + abs(rows[j] - b) - 1e-6 * self._line:
                notes[i], notes[j] = notes[j], notes[i]
        for row, (at, write) in zip(rows, notes, strict=True):
            offset = (row - at) / self._line
            write((offset.real, offset.imag))


def _overlap(a: Solid, b: Solid, axis: int) -> bool:
    pairs = ((a.extent(seen), b.extent(seen)) for seen in plane(axis))
    return all(min(u[1], v[1]) - max(u[0], v[0]) > 1e-6 for u, v in pairs)
