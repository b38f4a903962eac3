"""Words, equations and tables as WordprocessingML."""

from collections.abc import Sequence
from functools import lru_cache
from xml.sax.saxutils import escape

from apps.reports.blocks import Tone
from apps.reports.notation import Box, symbol
from apps.reports.paper.ink import GREEN, MUTED, RED, RULE
from apps.reports.phrases import Phrase, pieces, reads_from_right

WIDTH = 10090  # Of the text, in twentieths of a point.
_COLOURS = {Tone.MUTED: MUTED, Tone.PASS: GREEN, Tone.FAIL: RED}
_MATH_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'


def equation(box: Box) -> str:
    return f"<m:oMath>{_math(box)}</m:oMath>"


def _math_run(text: str, style: str = '<m:sty m:val="p"/>') -> str:
    return f'<m:r><m:rPr>{style}</m:rPr>{_MATH_FONT}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


def _math(box: Box) -> str:
    parts = [_math(part) for part in box.parts]
    match box.kind:
        case "symbol":
            letter = _math_run(box.text, "")
            subscript = _math_run(box.subscript, "<m:nor/>")
            return f"<m:sSub><m:e>{letter}</m:e><m:sub>{subscript}</m:sub></m:sSub>" if box.subscript else letter
        case "fraction":
            return f"<m:f><m:num>{parts[0]}</m:num><m:den>{parts[1]}</m:den></m:f>"
        case "power":
            return f"<m:sSup><m:e>{parts[0]}</m:e><m:sup>{parts[1]}</m:sup></m:sSup>"
        case "root":
            return f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{parts[0]}</m:e></m:rad>'
        case "fence":
            sides = f'<m:begChr m:val="{box.text[0]}"/><m:endChr m:val="{box.text[1]}"/>'
            return f"<m:d><m:dPr>{sides}</m:dPr><m:e>{parts[0]}</m:e></m:d>"
        case "row":
            return "".join(parts)
        case "word":
            return _math_run(box.text, "<m:nor/>")
    return _math_run(": ", "<m:nor/>") if box.text == ":" else _math_run(box.text)


def _run(text: str, look: str) -> str:
    return f'<w:r><w:rPr>{look}</w:rPr><w:t xml:space="preserve">{escape(text)}</w:t></w:r>'


@lru_cache(maxsize=4096)
def runs(words: Phrase, persian: bool, tone: Tone = Tone.PLAIN) -> str:
    """Marks fence each Latin run, since Word has no isolates."""
    weight = "" if tone in (Tone.PLAIN, Tone.MUTED) else "<w:b/><w:bCs/>"
    colour = f'<w:color w:val="{_COLOURS[tone][1:]}"/>' if tone in _COLOURS else ""
    look = weight + colour + ('<w:sz w:val="15"/><w:szCs w:val="15"/>' if tone is Tone.MUTED else "")
    from_right, written, within_latin = reads_from_right(words.text, persian), [], False
    for piece in pieces(words, persian):
        is_latin = piece.level != 1 and not (piece.level == 2 and "۰" <= piece.text[0] <= "۹")
        if persian and is_latin != within_latin:
            written.append(_run("\u200e", look) + ("" if is_latin else _run("\u200f", look + "<w:rtl/>")))
        within_latin = is_latin
        if piece.is_symbol:
            box = symbol(piece.text)
            written.append(_run(box.text, f"{weight}<w:i/>{look.removeprefix(weight)}"))
            written.append(_run(box.subscript, f'{look}<w:vertAlign w:val="subscript"/>') if box.subscript else "")
        else:
            written.append(_run(piece.text, look if is_latin else look + "<w:rtl/>"))
    if persian and within_latin:
        written.append(_run("\u200e", look))
    return (_run("\u200f", "<w:rtl/>") if from_right and written else "") + "".join(written)


def field(instruction: str) -> str:
    return f'<w:fldSimple w:instr=" {instruction} ">{_run("–", "")}</w:fldSimple>'


def paragraph(
    content: str, from_right: bool, style: str = "", centred: bool = False, keeps: bool = False, before: int = 0
) -> str:
    look = (
        (f'<w:pStyle w:val="{style}"/>' if style else "")
        + "<w:keepNext/>" * keeps
        + f'<w:bidi w:val="{int(from_right)}"/>'
        + (f'<w:spacing w:before="{before}"/>' if before else "")
        + '<w:jc w:val="center"/>' * centred
    )
    return f"<w:p><w:pPr>{look}</w:pPr>{content}</w:p>"


def cell(content: str, ground: str = "", span: int = 1, top: bool = False) -> str:
    shade = f'<w:shd w:val="clear" w:color="auto" w:fill="{ground[1:]}"/>' if ground else ""
    look = f'<w:gridSpan w:val="{span}"/>{shade}<w:vAlign w:val="{"top" if top else "center"}"/>'
    return f"<w:tc><w:tcPr>{look}</w:tcPr>{content}</w:tc>"


def row(cells: Sequence[str], is_head: bool = False, height: int = 0) -> str:
    look = "<w:cantSplit/>" + f'<w:trHeight w:val="{height}"/>' * bool(height) + "<w:tblHeader/>" * is_head
    return f"<w:tr><w:trPr>{look}</w:trPr>{''.join(cells)}</w:tr>"


def table(
    rows: Sequence[str],
    shares: Sequence[float],
    from_right: bool,
    edge: str = RULE,
    width: int = WIDTH,
    grid: bool = True,
) -> str:
    sides = ("top", "left", "bottom", "right", "insideH", "insideV") if grid else ("top", "bottom", "insideH")
    line = f'w:val="single" w:sz="{4 if edge == RULE else 10}" w:color="{edge[1:]}"'
    borders = "".join(f"<w:{side} {line}/>" for side in sides) if edge else ""
    columns = "".join(f'<w:gridCol w:w="{round(width * share / sum(shares))}"/>' for share in shares)
    return (
        f'<w:tbl><w:tblPr>{"<w:bidiVisual/>" * from_right}<w:tblW w:w="{width}" w:type="dxa"/><w:jc w:val="center"/>'
        f'<w:tblBorders>{borders}</w:tblBorders><w:tblLayout w:type="fixed"/><w:tblCellMar>'
        '<w:left w:w="70" w:type="dxa"/><w:right w:w="70" w:type="dxa"/></w:tblCellMar></w:tblPr>'
        f"<w:tblGrid>{columns}</w:tblGrid>{''.join(rows)}</w:tbl>"
    )
