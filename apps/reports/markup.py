"""Words and mathematics as HTML."""

import re
from functools import lru_cache
from html import escape

from django.utils.safestring import SafeString

from apps.engine.text import Text, say
from apps.engine.units import Quantity, UnitSystem
from apps.reports.notation import SYMBOL_IN_TEXT, Box, symbol
from apps.reports.phrases import Phrase
from apps.reports.wording import END_ISOLATE, LEFT_TO_RIGHT, is_persian, runs

_TIGHT = {"·": "·", "/": "/", ",": ", ", "×": "\u2009×\u2009"}


def math_html(box: Box) -> str:
    return _draw(box)[0]


def _draw(box: Box) -> tuple[str, int]:
    """The HTML, and how many lines tall it stands."""
    kind = box.kind
    if kind == "symbol":
        return f"<i>{escape(box.text)}</i>" + (f"<sub>{escape(box.subscript)}</sub>" if box.subscript else ""), 1
    if kind == "operator":
        return _TIGHT.get(box.text) or f" {escape(box.text)}\u00a0", 1
    if not box.parts:
        return escape(box.text).replace(" ", "\u00a0"), 1
    parts, heights = zip(*map(_draw, box.parts), strict=True)
    height = max(heights)
    if kind == "fraction":
        return f'<span class="frac"><span>{parts[0]}</span><span>{parts[1]}</span></span>', sum(heights)
    if kind == "power":
        return f"{parts[0]}<sup{' class=high' if heights[0] > 1 else ''}>{parts[1]}</sup>", height
    if kind == "root":
        return f'<span class="root"><span>{parts[0]}</span></span>', height
    if kind == "fence":
        left, right = (side if height == 1 else f'<b class="fence{min(height, 3)}">{side}</b>' for side in box.text)
        return f"{left}{parts[0]}{right}", height
    return "".join(parts), height


def symbol_html(name: str) -> SafeString:
    return SafeString(f'<span class="math">{math_html(symbol(name))}</span>' if name else "")


def words_html(words: object, units: UnitSystem = UnitSystem.KGF_CM) -> SafeString:
    """Escaped text in which Latin runs keep their order. The product's own words also get their subscripts."""
    text = say(words, units)
    if isinstance(words, Quantity):
        return SafeString(f'<span class="ltr">{escape(text)}</span>')
    return phrase_html(Phrase(text, isinstance(words, Text)))


def phrase_html(words: Phrase) -> SafeString:
    return (_remembered if words.own else _phrase_html)(words, is_persian())


def _phrase_html(words: Phrase, persian: bool) -> SafeString:
    text, own, name = words
    pieces = []
    for piece, latin in runs(text) if persian else [(text, False)]:
        html = escape(piece)
        marked = SYMBOL_IN_TEXT.sub(_symbol, html) if own else html
        if latin:
            marked = f"{LEFT_TO_RIGHT}{html}{END_ISOLATE}" if marked == html else f'<span class="ltr">{marked}</span>'
        pieces.append(marked)
    return SafeString("".join(pieces) + (f" {symbol_html(name)}" if name else ""))


_remembered = lru_cache(maxsize=4096)(_phrase_html)  # Every preview repeats the product's own labels.


def _symbol(match: re.Match[str]) -> str:
    return symbol_html(match[0])
