"""What a document is made of, in one language and one system of units. Each writer draws these and decides nothing."""

from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

from apps.engine.figures import Figure
from apps.reports.notation import Box
from apps.reports.phrases import Phrase


class Tone(StrEnum):
    PLAIN = "plain"
    MUTED = "muted"
    STRONG = "strong"
    PASS = "pass"
    FAIL = "fail"


class Title(NamedTuple):
    text: Phrase
    level: int  # 1 a chapter, 2 a calculation or section, 3 its parts, 4 a heading of the working.


class Prose(NamedTuple):
    text: Phrase
    tone: Tone = Tone.PLAIN
    bullet: bool = False


class Banner(NamedTuple):
    text: Phrase
    tone: Tone
    remarks: Sequence[Phrase] = ()


class ForRow(NamedTuple):
    """Names the force row of the steps that follow."""

    text: Phrase


class Entry(NamedTuple):
    """A cell of a grid."""

    text: Phrase
    tone: Tone = Tone.PLAIN
    centred: bool = False
    unit: str = ""  # Under a column's head.


class GridRow(NamedTuple):
    cells: Sequence[Entry]  # A lone cell in a wider grid heads the rows below it.
    failing: bool = False
    target: int | None = None  # The section that it leads to.


class Grid(NamedTuple):
    heads: Sequence[Entry]
    rows: Sequence[GridRow]
    shares: Sequence[float] = ()  # Of the width. Without them, columns take what their contents need.
    title: Phrase = Phrase()

    @property
    def columns(self) -> int:
        return len(self.shares or self.heads)


class Figures(NamedTuple):
    figures: Sequence[Figure]


class Picture(NamedTuple):
    jpeg: bytes


class Line(NamedTuple):
    """One line of a step. Equations, conditions and units are mathematics; the rest are words."""

    kind: str  # equation, condition, solves, units, outcome, conclusion or advice.
    links: Sequence[tuple[str, Box]] = ()  # Each with its role.
    words: Phrase = Phrase()  # Of an equation, which side of a check it is; of a conclusion, the verdict.


class Worked(NamedTuple):
    """A step or, with the tone of its verdict, a check."""

    label: Phrase
    citation: Phrase
    lines: Sequence[Line]
    tone: Tone = Tone.PLAIN


Block = Title | Prose | Banner | ForRow | Grid | Figures | Picture | Worked
