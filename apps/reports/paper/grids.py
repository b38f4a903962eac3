"""Tables on paper."""

from collections.abc import Sequence

from apps.reports.blocks import Entry, Grid, GridRow, Tone
from apps.reports.paper.ink import HEAD_GROUND, RED_GROUND, RULE, Ink, rectangle, stacked
from apps.reports.paper.text import Style, extent, paragraph
from apps.reports.phrases import Phrase

ACROSS, DOWN = 3.5, 1.4  # A cell's padding.
SIZE, LEAST_SIZE = 8.2, 5.5


class GridSetter:
    def __init__(self, grid: Grid, style: Style, room: float) -> None:
        self.grid, self.room, self.style = grid, room, style._replace(size=SIZE)
        shares = grid.shares or self._needs()
        self.widths = [room * share / sum(shares) for share in shares]

    def _needs(self) -> list[float]:
        """Short columns keep their one line, and long ones share what is left. A crowded table takes smaller type."""
        least, most = self._extents()
        if sum(least) > self.room:
            self.style = self.style._replace(size=max(SIZE * 0.95 * self.room / sum(least), LEAST_SIZE))
            least, most = self._extents()
        if sum(most) <= self.room or sum(least) >= self.room:
            return most if sum(most) <= self.room else least
        low, high = 0.0, self.room
        for _halving in range(16):
            cap = (low + high) / 2
            widths = [max(narrow, min(wide, cap)) for narrow, wide in zip(least, most, strict=True)]
            low, high = (cap, high) if sum(widths) < self.room else (low, cap)
        return [max(narrow, min(wide, low)) for narrow, wide in zip(least, most, strict=True)]

    def _extents(self) -> tuple[list[float], list[float]]:
        heads = [[extent(head.text, self.style.toned(Tone.STRONG)) for head in self.grid.heads]]
        heads.append([extent(Phrase(head.unit), self.style) for head in self.grid.heads])
        rows = [[extent(cell.text, self.style.toned(cell.tone)) for cell in row.cells] for row in self.grid.rows]
        columns = list(zip(*heads, *(row for row in rows if len(row) == self.grid.columns), strict=True))
        least, most = ([max(cell[end] for cell in column) + 2 * ACROSS + 0.5 for column in columns] for end in (0, 1))
        return least, most

    def head(self) -> Ink:
        heads = [head._replace(tone=Tone.STRONG, centred=True) for head in self.grid.heads]
        return self._set(heads, self.widths, HEAD_GROUND) if any(any(head.text) for head in heads) else Ink(self.room)

    def row(self, row: GridRow) -> Ink:
        if len(row.cells) < self.grid.columns:
            return self._set([row.cells[0]._replace(tone=Tone.STRONG)], [self.room], HEAD_GROUND)
        return self._set(row.cells, self.widths, RED_GROUND if row.failing else "")

    def _set(self, cells: Sequence[Entry], widths: Sequence[float], ground: str) -> Ink:
        inks = [self._cell(cell, max(width - 2 * ACROSS, 1)) for cell, width in zip(cells, widths, strict=True)]
        height, done, ops = max(ink.height for ink in inks) + 2 * DOWN, 0.0, []
        for ink, width in zip(inks, widths, strict=True):
            x = self.room - done - width if self.style.persian else done
            ops += [rectangle(x, 0, width, height, ground, RULE), ink.at(x + ACROSS, (height - ink.height) / 2)]
            done += width
        return Ink(self.room, 0, height, "".join(ops))

    def _cell(self, cell: Entry, room: float) -> Ink:
        text = paragraph(cell.text, self.style.toned(cell.tone), room, 0.5 if cell.centred else None)
        if not cell.unit:
            return text
        return stacked([text, paragraph(Phrase(cell.unit), self.style.toned(Tone.MUTED), room, 0.5)], room)
