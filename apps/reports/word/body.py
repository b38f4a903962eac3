"""Blocks as the body of a Word document."""

import io
import threading
from collections.abc import Iterable, Iterator, Sequence
from itertools import count, groupby
from typing import Any

import pypdfium2
from docx.shared import Pt
from lxml import etree

from apps.engine.figures import Chart, Figure
from apps.engine.units import UnitSystem
from apps.reports.blocks import Banner, Block, Entry, Figures, ForRow, Grid, Line, Picture, Prose, Title, Tone, Worked
from apps.reports.figures import figure_key
from apps.reports.notation import Box
from apps.reports.paper import flow, maths
from apps.reports.paper.binding import Binder
from apps.reports.paper.grids import GridSetter
from apps.reports.paper.ink import GREEN, HEAD_GROUND, PALE_GROUND, RED, RED_GROUND, stacked
from apps.reports.paper.pictures import figure_ink, image_ink, key_ink
from apps.reports.paper.text import Style
from apps.reports.phrases import Phrase, phrase
from apps.reports.steps import joined_links
from apps.reports.word.markup import WIDTH, cell, equation, paragraph, row, runs, table

DOTS_PER_POINT = 3
EQUATION_ROOM = 275  # Points. LibreOffice never breaks an equation, so a long one comes in several.
_ONE_AT_A_TIME = threading.Lock()  # PDFium has no locks of its own.


class BodyWriter:
    def __init__(self, part: Any, persian: bool, units: UnitSystem) -> None:
        """`part` is python-docx's, and holds the pictures."""
        self.part, self.persian, self.units = part, persian, units
        self.titles: list[Title] = []  # A title's bookmark is named for its place here.
        self._pictures = count(1000)

    def text(self, words: Phrase, tone: Tone = Tone.PLAIN, **look: Any) -> str:
        return paragraph(runs(words, self.persian, tone), self.persian, **look)

    def write(self, blocks: Iterable[Block]) -> str:
        written = []
        for is_working, group in groupby(blocks, lambda block: isinstance(block, Worked | ForRow)):
            own = "".join(map(self._block, group))
            written.append(self._table([own], (26, 74), grid=False) if is_working else own)
        return "".join(written)

    def _table(self, rows: Sequence[str], shares: Sequence[float], **look: Any) -> str:
        # Word would join two tables with nothing between them.
        return table(rows, shares, self.persian, **look) + paragraph("", self.persian, "Gap")

    def _block(self, block: Block) -> str:
        match block:
            case Title(text, level):
                self.titles.append(block)
                number = len(self.titles)
                marked = f'<w:bookmarkStart w:id="{number}" w:name="title_{number}"/>{runs(text, self.persian)}'
                return paragraph(f'{marked}<w:bookmarkEnd w:id="{number}"/>', self.persian, f"Heading{level}")
            case Prose(text, tone, bullet):
                return self.text(text, tone, style="ListBullet" if bullet else "")
            case Banner(text, tone, remarks):
                words = self.text(text, tone) + "".join(map(self.text, remarks))
                ground, edge = (RED_GROUND, RED) if tone is Tone.FAIL else ("", GREEN)
                return self._table([row([cell(words, ground)])], (1,), edge=edge)
            case ForRow(text):
                return row([cell(self.text(text, Tone.STRONG, keeps=True), HEAD_GROUND, span=2)])
            case Grid():
                return self._grid(block) if block.rows else ""
            case Figures(figures):
                return "".join(self._figures(figures))
            case Picture(jpeg):
                width = image_ink(jpeg, flow.WIDTH, 0.75 * flow.HEIGHT).width
                return paragraph(self.picture(jpeg, width), self.persian, centred=True)
            case Worked(label, citation, lines, tone):
                ground = {Tone.PASS: PALE_GROUND, Tone.FAIL: RED_GROUND}.get(tone, "")
                caption = self.text(label, Tone.STRONG if ground else Tone.PLAIN)
                caption += self.text(citation, Tone.MUTED) if citation.text else ""
                return row([cell(caption, ground), cell("".join(self._line(line, tone) for line in lines), ground)])

    def _line(self, line: Line, tone: Tone) -> str:
        if line.kind in ("outcome", "advice"):
            return self.text(line.words, Tone.STRONG if line.kind == "outcome" else Tone.FAIL)
        # Beside a run of text, an equation stays in its line instead of being centred.
        gap = runs(Phrase(" "), False)
        equations = gap.join(map(equation, _in_lengths(joined_links(line))))
        words = runs(line.words, self.persian, tone if line.kind == "conclusion" else Tone.MUTED)
        mark = runs(Phrase("\u200e "), False)
        return paragraph(equations + mark + words if line.kind == "conclusion" else words + mark + equations, False)

    def _grid(self, grid: Grid) -> str:
        def entry(own: Entry, ground: str = "", span: int = 1) -> str:
            unit = self.text(Phrase(own.unit), Tone.MUTED, centred=True) if own.unit else ""
            return cell(
                self.text(own.text, own.tone, centred=own.centred, keeps=ground == HEAD_GROUND) + unit, ground, span
            )

        heads = [entry(head._replace(tone=Tone.STRONG, centred=True), HEAD_GROUND) for head in grid.heads]
        rows = [row(heads, is_head=True)] if heads else []
        for own in grid.rows:
            if len(own.cells) < grid.columns:
                rows.append(row([entry(own.cells[0]._replace(tone=Tone.STRONG), HEAD_GROUND, grid.columns)]))
            else:
                rows.append(row([entry(each, RED_GROUND if own.failing else "") for each in own.cells]))
        title = self.text(grid.title, Tone.STRONG, keeps=True) if grid.title.text else ""
        # Measured in a narrower page, since Word's face is wider than the PDF's.
        return title + self._table(rows, GridSetter(grid, Style(self.persian), 0.76 * flow.WIDTH).widths)

    def picture(self, data: bytes, width: float, description: str = "") -> str:
        inline = self.part.new_pic_inline(io.BytesIO(data), Pt(width), None)
        inline.docPr.set("id", str(next(self._pictures)))
        inline.docPr.set("descr", description)
        return f"<w:r><w:drawing>{etree.tostring(inline, encoding='unicode')}</w:drawing></w:r>"

    def _figures(self, figures: Sequence[Figure]) -> Iterator[str]:
        for wide, group in groupby(figures, lambda figure: figure.wide):
            cells = [cell(self._figure(figure, flow.WIDTH / (1 if wide else 2) - 10)) for figure in group]
            for start in range(0, len(cells), 1 if wide else 2):
                own = cells[start : start + (1 if wide else 2)]
                yield self._table([row(own)], [1] * len(own), edge="", width=WIDTH)

    def _figure(self, figure: Figure, room: float) -> str:
        ink, title, notes = figure_ink(figure, self.units).within(room), phrase(figure.title, self.units), ""
        if isinstance(figure, Chart):
            ink = stacked([ink, key_ink(figure, self.units, Style(self.persian), room)], room, 0.5)
        else:
            key = figure_key(figure, self.units)
            notes = "".join(self.text(phrase(words), Tone.MUTED, centred=True) for _sample, words in key)
        binder, png = Binder(ink.width, ink.height), io.BytesIO()
        binder.add_page(ink.at(0, 0))
        with _ONE_AT_A_TIME:
            document = pypdfium2.PdfDocument(binder.finish())
            try:
                document[0].render(DOTS_PER_POINT).to_pil().save(png, "PNG", compress_level=3)
            finally:
                document.close()
        picture = paragraph(self.picture(png.getvalue(), ink.width, title.text), self.persian, centred=True)
        return picture + self.text(title, centred=True) + notes


def _in_lengths(links: Sequence[Box]) -> Iterator[Box]:
    """As few equations as keep each within the room."""
    parts: list[Box] = []
    used = 0.0
    for part in (part for link in links for part in _terms(link)):
        width = maths.formula(part, maths.SIZE, 1e6).width
        if parts and used + width > EQUATION_ROOM:
            yield Box("row", parts=tuple(parts))
            parts, used = [], 0
        if not parts and part.parts and part.parts[0].kind == "operator":
            parts.append(Box("word", " "))  # LibreOffice marks an operator with nothing before it as an error.
        parts.append(part)
        used += width
    if parts:
        yield Box("row", parts=tuple(parts))


def _terms(box: Box) -> list[Box]:
    """A box that fits; or else its pieces, each beginning with an operator."""
    if (
        box.kind not in ("row", "fence", "fraction", "root")
        or maths.formula(box, maths.SIZE, 1e6).width <= EQUATION_ROOM
    ):
        return [box]
    if box.kind == "fraction":
        top, bottom = (Box("fence", "[]", (part,)) for part in box.parts)
        return [Box("word", "["), *_terms(Box("row", parts=(top, Box("operator", "/"), bottom))), Box("word", "]")]
    if box.kind == "root":
        return [Box("word", "√["), *_terms(box.parts[0]), Box("word", "]")]
    if box.kind == "fence":
        return [Box("word", box.text[0]), *_terms(box.parts[0]), Box("word", box.text[1])]
    found: list[Box] = []
    for part in box.parts:
        first, *rest = _terms(part)
        if found and found[-1].kind == "operator":
            first = Box("row", parts=(found.pop(), first))
        found += [first, *rest]
    return found
