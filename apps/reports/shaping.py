"""Persian within a figure, for the PDF.

WeasyPrint sets an SVG's text one letter at a time, from left to right. So each letter must come already in its
joined form, and in the order in which it stands on the page.
"""

import html
import re

from arabic_reshaper import ArabicReshaper

from apps.reports.wording import runs

_RESHAPER = ArabicReshaper({"use_unshaped_instead_of_isolated": True})
_PERSIAN_NOTE = re.compile("\u2067([^<]*)\u2069")
_SVG = re.compile("<svg.*?</svg>", re.DOTALL)
_INVISIBLE = re.compile("[\u200c-\u200f\u2066-\u2069]")
_NUMBER_OR_LETTER = re.compile(r"\d+(?:[.٫/]\d+)*|.", re.DOTALL)
_MIRRORED = str.maketrans("()[]«»<>", ")(][»«><")


def as_laid_out(text: str) -> str:
    """Right-to-left text as its glyphs stand from left to right."""
    pieces = []
    for piece, is_latin in runs(re.sub("[\u2066-\u2069]", "", text)):
        if not is_latin:
            joined = _INVISIBLE.sub("", _RESHAPER.reshape(piece))
            piece = "".join(reversed(_NUMBER_OR_LETTER.findall(joined))).translate(_MIRRORED)
        pieces.append(piece)
    return "".join(reversed(pieces))


def shape_figures(page: str) -> str:
    def note(match: re.Match[str]) -> str:
        return html.escape(as_laid_out(html.unescape(match[1])))

    return _SVG.sub(lambda svg: _PERSIAN_NOTE.sub(note, svg[0]), page)
