"""Running text on paper: words broken into lines, and put in the order in which they stand."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from apps.reports.blocks import Tone
from apps.reports.notation import symbol
from apps.reports.paper.fonts import BOLD, TEXT, word
from apps.reports.paper.ink import GREEN, INK, MUTED, RED, Ink, beside, stacked
from apps.reports.paper.maths import symbol_ink
from apps.reports.phrases import Phrase, pieces

LEADING = 1.5
LONGEST_WORD = 40  # Letters. A longer one may break anywhere.
SHORT_RUN = 24  # Within Persian, Latin of no more letters than this is never broken: 25 mm, AISC 360-16 J8.
_WORDS = re.compile(rf" +|[^ ]{{1,{LONGEST_WORD}}}")


class Style(NamedTuple):
    persian: bool
    size: float = 8.8
    bold: bool = False
    colour: str = INK

    @property
    def start(self) -> int:
        """The alignment of the side at which lines begin."""
        return int(self.persian)

    def toned(self, tone: Tone) -> "Style":
        if tone is Tone.MUTED:
            return self._replace(size=0.88 * self.size, colour=MUTED)
        if tone is Tone.PLAIN:
            return self
        return self._replace(bold=True, colour={Tone.PASS: GREEN, Tone.FAIL: RED}.get(tone, self.colour))


class _Word(NamedTuple):
    """What no line break divides, as parts with their levels, and the space that follows it."""

    parts: list[tuple[Ink, int]]
    gap: list[tuple[Ink, int]]

    @property
    def width(self) -> float:
        return sum(ink.width for ink, _level in self.parts)


@lru_cache(maxsize=4096)
def _words(words: Phrase, style: Style) -> list[_Word]:
    found, face = [_Word([], [])], BOLD if style.bold else TEXT
    for piece in pieces(words, style.persian):
        whole = piece.is_symbol or (piece.level == 2 and len(piece.text) <= SHORT_RUN and piece.text[0] != " ")
        for text in [piece.text] if whole else _WORDS.findall(piece.text):
            if text[0] == " ":
                found[-1].gap.append((word(text, face, style.size), piece.level))
                continue
            if found[-1].gap or len(text) == LONGEST_WORD or len(found[-1].parts) > LONGEST_WORD:
                found.append(_Word([], []))
            if piece.is_symbol:
                found[-1].parts.append((symbol_ink(symbol(text), 1.13 * style.size), piece.level))
            else:
                found[-1].parts.append((word(text, face, style.size, bool(piece.level % 2)), piece.level))
    return found


def extent(words: Phrase, style: Style) -> tuple[float, float]:
    """The least width that it can take, and its width on one line."""
    own = _words(words, style)
    return max(each.width for each in own), sum(ink.width for each in own for ink, _level in each.parts + each.gap)


def _filled(words: list[_Word], room: float) -> Iterator[list[tuple[Ink, int]]]:
    line: list[tuple[Ink, int]] = []
    gap: list[tuple[Ink, int]] = []
    used = 0.0
    for each in words:
        needed = each.width + sum(ink.width for ink, _level in gap)
        if line and used + needed > room + 0.01:
            yield line
            line, gap, used, needed = [], [], 0, each.width
        line += gap + each.parts
        gap, used = each.gap, used + needed
    yield line


def _as_they_stand(line: list[tuple[Ink, int]]) -> list[Ink]:
    for least in (2, 1):
        groups = groupby(line, lambda part, least=least: part[1] >= least)  # type: ignore[misc]
        line = [part for turned, group in groups for part in list(group)[:: -1 if turned else 1]]
    return [ink for ink, _level in line]


@lru_cache(maxsize=4096)
def lines(words: Phrase, style: Style, room: float) -> list[Ink]:
    found = []
    for parts in _filled(_words(words, style), room):
        line = beside(_as_they_stand(parts)).within(room)._replace(above=1.03 * style.size)
        line = line._replace(below=LEADING * style.size - line.above)
        found.append(line if style.colour == INK else line.coloured(style.colour))
    return found


def paragraph(words: Phrase, style: Style, room: float, align: float | None = None) -> Ink:
    if not (words.text or words.symbol):
        return Ink(room)
    return stacked(lines(words, style, room), room, style.start if align is None else align)


def single_line(words: Phrase, style: Style, room: float = 1e6) -> Ink:
    """Cut short, if it must be."""
    while len(found := lines(words, style, room)) > 1:
        words = words._replace(text=words.text[: len(words.text) * 9 // 10 - 1].rstrip() + "…")
    return found[0]
