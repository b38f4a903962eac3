"""Blocks as HTML: the working on a page, and the whole book as one file."""

import base64
import re
from collections.abc import Iterable
from html import escape

from django.utils.safestring import SafeString

from apps.engine import results
from apps.engine.units import UnitSystem
from apps.reports.blocks import Banner, Block, Entry, Figures, ForRow, Grid, Line, Picture, Prose, Title, Tone, Worked
from apps.reports.figures import figure_html
from apps.reports.markup import math_html, phrase_html
from apps.reports.steps import grid, working_blocks

_NUMBER = re.compile(r"[−\d.e]+", re.ASCII)


class WorkingWriter:
    def __init__(self, units: UnitSystem) -> None:
        self.units = units

    def write(self, entries: Iterable[results.Entry]) -> SafeString:
        return blocks_html(working_blocks(entries, self.units), self.units)


def table_html(table: results.Table, units: UnitSystem) -> SafeString:
    return SafeString(_grid(grid(table, units)))


def blocks_html(blocks: Iterable[Block], units: UnitSystem) -> SafeString:
    return SafeString("".join(_block(block, units) for block in blocks))


def _block(block: Block, units: UnitSystem) -> str:
    match block:
        case Title(text, level):
            tag = f"h{max(level - 1, 1)}"
            return f"<{tag}>{phrase_html(text)}</{tag}>"
        case Prose(text, tone, bullet):
            return f'<p class="{tone}{" bullet" * bullet}">{phrase_html(text)}</p>'
        case Banner(text, tone, remarks):
            small = "".join(f"<div><small>{phrase_html(remark)}</small></div>" for remark in remarks)
            return f'<div class="banner {tone}">{phrase_html(text)}{small}</div>'
        case ForRow(text):
            return f'<div class="for-row">{phrase_html(text)}</div>'
        case Grid():
            return _grid(block)
        case Figures(figures):
            return f'<div class="figures">{" ".join(figure_html(figure, units) for figure in figures)}</div>'
        case Picture(jpeg):
            return f'<img alt="" src="data:image/jpeg;base64,{base64.b64encode(jpeg).decode()}">'
        case Worked(label, citation, lines, tone):
            cited = f"<cite>{phrase_html(citation)}</cite>" if citation.text else ""
            return (
                f'<div class="step{"" if tone is Tone.PLAIN else f" check {tone}"}">'
                f'<div class="caption">{phrase_html(label)}{cited}</div>'
                f'<div class="lines">{"".join(map(_line, lines))}</div></div>'
            )


def _line(line: Line) -> str:
    links = [f'<span class="{role}">{math_html(box)}</span>' for role, box in line.links]
    words = phrase_html(line.words)
    if line.kind == "equation":
        html = f'<div class="math equation">{" =&nbsp;".join(links)}</div>'
        return f'<div class="side"><span class="role">{words}</span>{html}</div>' if words else html
    if line.kind == "conclusion":
        return f'<div class="conclusion"><span class="math">{"".join(links)}</span> <strong>{words}</strong></div>'
    if links:
        return f'<div class="math aside {line.kind}">{":&ensp; ".join(links)}</div>'
    return f'<div class="{line.kind}">{words}</div>'


def _cell(cell: Entry) -> str:
    if _NUMBER.fullmatch(cell.text.text):
        return f'<td class="number">{cell.text.text}</td>'
    return f"<td{'' if cell.tone is Tone.PLAIN else f' class={cell.tone}'}>{phrase_html(cell.text)}</td>"


def _grid(table: Grid) -> str:
    heads = "".join(
        f"<th>{phrase_html(head.text)}"
        + (f'<small class="ltr">{escape(head.unit)}</small>' * bool(head.unit))
        + "</th>"
        for head in table.heads
    )
    rows = "".join(
        f'<tr><th colspan="{table.columns}">{phrase_html(row.cells[0].text)}</th></tr>'
        if len(row.cells) < table.columns
        else f"<tr{' class=fail' * row.failing}>{''.join(map(_cell, row.cells))}</tr>"
        for row in table.rows
    )
    return (
        f'<div class="table"><div class="table-title">{phrase_html(table.title)}</div>'
        f"<table><thead><tr>{heads}</tr></thead><tbody>{rows}</tbody></table></div>"
    )
