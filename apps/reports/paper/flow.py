"""Blocks set one under another, and cut into pages."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from apps.engine.units import UnitSystem
from apps.reports.blocks import Banner, Block, Figures, ForRow, Grid, Line, Picture, Prose, Title, Tone, Worked
from apps.reports.paper import maths
from apps.reports.paper.grids import GridSetter
from apps.reports.paper.ink import (
    EDGE,
    HEAD_GROUND,
    INK,
    MM,
    MUTED,
    NAVY,
    PALE_GROUND,
    RED,
    RED_GROUND,
    RULE,
    Ink,
    beside,
    framed,
    space,
    stacked,
    stroke,
)
from apps.reports.paper.pictures import captioned, image_ink
from apps.reports.paper.text import Style, lines, paragraph, single_line
from apps.reports.phrases import Phrase
from apps.reports.steps import joined_links

PAGE_WIDTH, PAGE_HEIGHT = 210 * MM, 297 * MM
LEFT, TOP, WIDTH, HEIGHT = 16 * MM, 21 * MM, 178 * MM, 249 * MM
CAPTION, PADDING, SIDE = 0.26 * WIDTH, 4, 42  # Of a step: its caption, and the name of a check's side.


class Strip(NamedTuple):
    """The width of the page, and never divided."""

    ink: Ink
    before: float = 0  # Space above it, except at the top of a page.
    keeps: bool = False  # With the next.
    head: Ink = Ink()  # Repeated above it at the top of a page.
    title: Title | None = None
    target: int | None = None


class Mark(NamedTuple):
    level: int
    title: str
    page: int
    y: float


class Link(NamedTuple):
    page: int
    y: float
    height: float
    target: int


@dataclass
class Pages:
    ops: list[str] = field(default_factory=list)
    marks: list[Mark] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)


def paginate(strips: Iterable[Strip], notice: Ink | None = None) -> Pages:
    """`notice` heads every page."""
    top = TOP + (notice.height + 6 if notice else 0)
    pages, y, bottom = Pages(), PAGE_HEIGHT, TOP + HEIGHT
    drawn: list[list[str]] = []
    for group in _kept_together(strips):
        for index, strip in enumerate(group):
            needed = sum(own.before + own.ink.height for own in ([strip] if index else group))
            if y + needed > bottom and y > top:
                drawn.append([notice.at(LEFT, TOP) if notice else "", strip.head.at(LEFT, top)])
                y = top + strip.head.height
            elif y > top:
                y += strip.before
            ink = strip.ink.within(WIDTH, bottom - y)
            drawn[-1].append(ink.under(LEFT, y))
            if strip.title is not None:
                pages.marks.append(Mark(strip.title.level, strip.title.text.text, len(drawn) - 1, y))
            if strip.target is not None:
                pages.links.append(Link(len(drawn) - 1, y, ink.height, strip.target))
            y += ink.height
    pages.ops = ["".join(page) for page in drawn]
    return pages


def _kept_together(strips: Iterable[Strip]) -> Iterator[list[Strip]]:
    group = []
    for strip in strips:
        group.append(strip)
        if not strip.keeps:
            yield group
            group = []
    yield group


class Setter:
    def __init__(self, persian: bool, units: UnitSystem) -> None:
        self.style, self.units = Style(persian), units

    def strips(self, blocks: Iterable[Block]) -> Iterator[Strip]:
        for block in blocks:
            match block:
                case Title():
                    yield self._title(block)
                case Prose():
                    yield from self._prose(block)
                case Banner():
                    yield Strip(self.banner(block), 5)
                case ForRow(text):
                    words = paragraph(text, self.style._replace(bold=True, colour=NAVY), WIDTH - 2 * PADDING)
                    yield Strip(framed(words, PADDING, 1, HEAD_GROUND), 5, keeps=True)
                case Grid():
                    yield from self._grid(block)
                case Figures():
                    yield from self._figures(block)
                case Picture(jpeg):
                    yield Strip(stacked([image_ink(jpeg, WIDTH, 0.8 * HEIGHT)], WIDTH, 0.5), 6)
                case Worked():
                    yield self._worked(block)

    def _title(self, title: Title) -> Strip:
        size, colour, before = {1: (15, NAVY, 20), 2: (12.5, INK, 12), 3: (10.5, INK, 11), 4: (9.8, NAVY, 10)}[
            title.level
        ]
        ink = paragraph(title.text, self.style._replace(size=size, bold=True, colour=colour), WIDTH)
        if title.level in (1, 3):
            rule = stroke([(0, ink.height + 1), (WIDTH, ink.height + 1)], 1.4 if title.level == 1 else 0.6, colour)
            ink = Ink(WIDTH, 0, ink.height + 3, ink.ops + rule)
        return Strip(ink, before, keeps=True, title=title)

    def _prose(self, prose: Prose) -> Iterator[Strip]:
        style = self.style.toned(prose.tone)
        indent = 12 if prose.bullet else 0
        for index, line in enumerate(lines(prose.text, style, WIDTH - indent)):
            lead = stacked([single_line(Phrase("•"), style)] if prose.bullet and not index else [], indent, 0.5)
            yield Strip(self.across(lead, stacked([line], WIDTH - indent, style.start)), 0 if index else 2.5)

    def across(self, *columns: Ink) -> Ink:
        """Side by side in reading order, centred in height."""
        height = max(column.height for column in columns)
        centred = [Ink(own.width, 0, height, own.under(0, (height - own.height) / 2)) for own in columns]
        return beside(centred[:: -1 if self.style.persian else 1])

    def banner(self, banner: Banner, width: float = WIDTH, align: float | None = None) -> Ink:
        style, room = self.style.toned(banner.tone), width - 16
        inks = [paragraph(banner.text, style._replace(size=10.5), room, align)]
        inks += [paragraph(remark, style._replace(bold=False), room, align) for remark in banner.remarks]
        failing = banner.tone is Tone.FAIL
        return framed(stacked(inks, room), 8, 4, RED_GROUND if failing else "", style.colour, 1.8 if failing else 0.9)

    def notice(self, caveat: Phrase) -> Ink:
        style = self.style._replace(size=7.6, bold=True, colour=RED)
        return framed(paragraph(caveat, style, WIDTH - 2 * PADDING), PADDING, 2, edge=RED)

    def _grid(self, grid: Grid) -> Iterator[Strip]:
        if not grid.rows:
            return
        setter = GridSetter(grid, self.style, WIDTH)
        head = setter.head()
        yield Strip(paragraph(grid.title, self.style.toned(Tone.STRONG), WIDTH), 5, keeps=True)
        yield Strip(head, 1, keeps=True)
        for index, row in enumerate(grid.rows):
            # No row stands alone at either end of a page.
            keeps = len(row.cells) < grid.columns or (index in (0, len(grid.rows) - 2) and len(grid.rows) > 1)
            yield Strip(setter.row(row), keeps=keeps, head=head, target=row.target)

    def _figures(self, block: Figures) -> Iterator[Strip]:
        rows: list[list[Ink]] = []
        for figure in block.figures:
            ink = captioned(figure, self.units, self.style, WIDTH if figure.wide else WIDTH / 2 - 4)
            if not rows or sum(own.width for own in rows[-1]) + ink.width > WIDTH:
                rows.append([])
            rows[-1] += [space(4)] * bool(rows[-1]) + [ink]
        for row in rows:
            yield Strip(stacked([self.across(*row)], WIDTH, 0.5), 10)

    def _worked(self, step: Worked) -> Strip:
        is_check, room = step.tone is not Tone.PLAIN, WIDTH - CAPTION - 3 * PADDING
        label = paragraph(step.label, self.style._replace(size=8.4, bold=is_check), CAPTION)
        cited = paragraph(step.citation, self.style._replace(size=6.8, colour=MUTED), CAPTION)
        body = stacked((ink for line in step.lines for ink in self._line(line, step.tone, room)), room, gap=3)
        ink = self.across(stacked([label, cited], CAPTION), space(PADDING), body)
        if step.tone is Tone.FAIL:
            return Strip(framed(ink, PADDING, 4, RED_GROUND, RED, 1.5), 4)
        if is_check:
            return Strip(framed(ink, PADDING, 4, PALE_GROUND, EDGE, 0.7), 4)
        ink = framed(ink, PADDING, 2.6)
        return Strip(ink._replace(ops=ink.ops + stroke([(0, ink.height), (WIDTH, ink.height)], 0.35, RULE)))

    def _line(self, line: Line, tone: Tone, room: float) -> list[Ink]:
        links = joined_links(line)
        if line.kind in ("outcome", "advice"):
            style = self.style.toned(Tone.STRONG) if line.kind == "outcome" else self.style._replace(colour=RED)
            return [paragraph(line.words, style, room, 0)]
        if line.kind == "conclusion":
            ratio = [ink for link in links for ink in (maths.formula(link, maths.SIZE, room), space(10))]
            return [beside([space(SIDE), *ratio, single_line(line.words, self.style.toned(tone))])]
        if line.kind != "equation":
            return [ink.coloured(MUTED) for ink in maths.chain(links, 0.9 * maths.SIZE, room)]
        if not line.words.text:
            return maths.chain(links, maths.SIZE, room, ends_in_result=True)
        name = single_line(line.words, self.style.toned(Tone.MUTED))._replace(width=SIDE)
        chain = maths.chain(links, maths.SIZE, room - SIDE, ends_in_result=True)
        return [beside([space(SIDE) if index else name, ink]) for index, ink in enumerate(chain)]
