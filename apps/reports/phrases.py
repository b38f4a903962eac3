"""A piece of running text, split by direction and into its symbols, for writers that set text themselves."""

import re
from functools import lru_cache
from typing import NamedTuple

from apps.engine.text import Text, say
from apps.engine.units import UnitSystem
from apps.reports.notation import SYMBOL_IN_TEXT
from apps.reports.wording import runs

_LETTER = "\u0621-\u064a\u066e-\u06d3\u06fa-\u06ff\ufb50-\ufdff\ufe70-\ufefc"
_RIGHT_TO_LEFT = re.compile(f"[{_LETTER}\u200f]")
_STARTS_PERSIAN = re.compile(f"[^A-Za-z]*?[{_LETTER}]")
_PERSIAN_IN_ENGLISH = re.compile(f"([{_LETTER}](?:[^A-Za-z—:()]*[{_LETTER}۰-۹])?)")
_NUMBER = re.compile(r"(\d+(?:[.٫٬/:]\d+)*)")
# Controls, which XML forbids, and direction overrides, with which a name could reverse what follows it.
_UNPRINTABLE = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_BREAKS = re.compile("[\t-\r\u2028\u2029]")


class Phrase(NamedTuple):
    text: str = ""
    own: bool = False  # The product's words, in which F_y is a symbol. A user's stay as typed.
    symbol: str = ""  # Follows the text.


class Piece(NamedTuple):
    text: str
    level: int  # As in the Unicode bidirectional algorithm: odd levels read from the right.
    is_symbol: bool = False


def printable(text: str) -> str:
    return _BREAKS.sub(" ", _UNPRINTABLE.sub("", text))


def phrase(words: object, units: UnitSystem = UnitSystem.KGF_CM, symbol: str = "") -> Phrase:
    return Phrase(printable(say(words, units)), isinstance(words, Text), symbol)


def reads_from_right(text: str, persian: bool) -> bool:
    return bool(_RIGHT_TO_LEFT.search(text) if persian else _STARTS_PERSIAN.match(text))


@lru_cache(maxsize=8192)
def pieces(words: Phrase, persian: bool) -> tuple[Piece, ...]:
    """In reading order. `persian` is the language of the page."""
    base = int(reads_from_right(words.text, persian))
    if base:
        stretches = [(text, 2 if latin else 1) for text, latin in runs(words.text)]
    else:
        stretches = [(text, index % 2) for index, text in enumerate(_PERSIAN_IN_ENGLISH.split(words.text))]
    found: list[Piece] = []
    for text, level in stretches:
        if level == 1:
            found += [Piece(part, 1 + index % 2) for index, part in enumerate(_NUMBER.split(text))]
        else:
            parts = re.split(f"({SYMBOL_IN_TEXT.pattern})", text) if words.own else [text]
            found += [Piece(part, level, bool(index % 2)) for index, part in enumerate(parts)]
    if words.symbol:
        found += [Piece("  " if words.text else "", base), Piece(words.symbol, 2 * base, True)]
    return tuple(piece for piece in found if piece.text)
