"""The faces of a book: shaping words with HarfBuzz, and embedding the glyphs that were used."""

import re
import string
import zlib
from collections import defaultdict
from collections.abc import Iterable
from functools import cache, lru_cache
from importlib import resources
from itertools import groupby

import pydyf
import uharfbuzz as hb

from apps.reports.paper.ink import Ink

TEXT, BOLD, MATH, ITALIC = "T", "B", "M", "I"
_FILES = {
    TEXT: ("fontpkg_ibm_plex_sans_arabic", "IBMPlexSansArabic-Regular"),
    BOLD: ("fontpkg_ibm_plex_sans_arabic", "IBMPlexSansArabic-SemiBold"),
    MATH: ("fontpkg_cardo", "Cardo-Regular"),
    ITALIC: ("fontpkg_cardo", "Cardo-Italic"),
}
_FALLBACKS = {TEXT: (TEXT, MATH), BOLD: (BOLD, MATH), MATH: (MATH, TEXT), ITALIC: (ITALIC, MATH, TEXT)}
_INVISIBLE = "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"
_AS_COPIED = str.maketrans("يك", "یک", _INVISIBLE)  # Each pair shares glyphs.
_SHOWN = re.compile(r"/([TBMI]) [\d.]+ Tf ([^/\n]*)")
_GLYPHS = re.compile(r"[0-9a-f]{4}(?=[0-9a-f]*>)")

Glyphs = dict[str, dict[str, str]]  # By face, the text that each glyph stands for, by its number in hexadecimal.


class Face:
    def __init__(self, key: str) -> None:
        package, self.name = _FILES[key]
        self.face = hb.Face((resources.files(package) / "files" / f"{self.name}.ttf").read_bytes())
        self.font = hb.Font(self.face)
        self.font.scale = (1000, 1000)
        self.letters = frozenset(map(chr, self.face.unicodes))
        # Known beforehand, so that a bracket mirrored in Persian is still copied as itself.
        self.meanings = {
            f"{self.font.get_nominal_glyph(ord(own)):04x}": own
            for own in f"{string.punctuation} «»"
            if own in self.letters
        }
        self.meanings["0000"] = "\ufffd"


@cache
def face(key: str) -> Face:
    return Face(key)


def faces_digest() -> str:
    """Changes with the font files, and so with the numbers of their glyphs."""
    return "".join(f"{zlib.crc32(face(key).face.blob.data):08x}" for key in _FILES)


def _face_for(letter: str, key: str) -> str:
    if letter in _INVISIBLE:
        return key
    return next((own for own in _FALLBACKS[key] if letter in face(own).letters), key)


@lru_cache(maxsize=32768)
def word(text: str, key: str, size: float, from_right: bool = False, rise: float = 0) -> Ink:
    """Text of one direction. `rise` lifts it off the baseline."""
    shaped = [
        (own, *_shape("".join(letters), own, from_right, size, rise))
        for own, letters in groupby(text, lambda letter: _face_for(letter, key))
    ][:: -1 if from_right else 1]
    ops = "".join(f"/{own} {size:.2f} Tf {shown}" for own, shown, _width in shaped)
    return Ink(sum(width for *_rest, width in shaped) * size / 1000, 0.76 * size + rise, 0.26 * size - rise, ops, True)


def _shape(text: str, key: str, from_right: bool, size: float, rise: float) -> tuple[str, float]:
    own, buffer = face(key), hb.Buffer()
    buffer.add_codepoints([ord(letter) for letter in text])
    buffer.direction, buffer.language = ("rtl", "fa") if from_right else ("ltr", "en")
    buffer.flags = hb.BufferFlags.REMOVE_DEFAULT_IGNORABLES
    buffer.cluster_level = hb.BufferClusterLevel.MONOTONE_CHARACTERS
    buffer.guess_segment_properties()
    hb.shape(own.font, buffer, {"liga": False})
    starts = sorted({info.cluster for info in buffer.glyph_infos})
    clusters = {start: text[start:end] for start, end in zip(starts, [*starts[1:], len(text)], strict=False)}
    shown, width = "", 0
    for lift, glyphs in groupby(
        zip(buffer.glyph_infos, buffer.glyph_positions or (), strict=True), lambda own: own[1].y_offset
    ):
        run = ""
        for info, position in glyphs:
            code = f"{info.codepoint:04x}"
            # Readers turn a right-to-left line round letter by letter, a ligature's letters included.
            own.meanings.setdefault(code, clusters[info.cluster].translate(_AS_COPIED)[:: -1 if from_right else 1])
            after = own.font.get_glyph_h_advance(info.codepoint) + position.x_offset - position.x_advance
            run += f"{-position.x_offset or ''}<{code}>{after or ''} "
            width += position.x_advance
        run, lifted = f"[{run.replace('> <', '')}]TJ ", rise + lift * size / 1000
        shown += f"{lifted:.2f} Ts {run}0 Ts " if lifted else run
    return shown, width


def glyphs_in(pages: Iterable[str]) -> Glyphs:
    used: Glyphs = defaultdict(dict)
    for key, shown in {found for page in pages for found in _SHOWN.findall(page)}:
        meanings = face(key).meanings
        used[key].update((code, meanings[code]) for code in _GLYPHS.findall(shown))
    return dict(used)


def add(pdf: pydyf.PDF, member: pydyf.Object) -> bytes:
    pdf.add_object(member)
    reference: bytes = member.reference
    return reference


def stream(data: bytes, **entries: object) -> pydyf.Stream:
    return pydyf.Stream([zlib.compress(data, 3)], {"Filter": "/FlateDecode", **entries})


def embed(pdf: pydyf.PDF, key: str, glyphs: dict[str, str]) -> bytes:
    """Glyphs keep their numbers in the subset, so that pages set earlier can be bound with any others."""
    own, wanted = face(key), hb.SubsetInput()
    numbers = sorted(int(code, 16) for code in glyphs)
    wanted.glyph_set.update(numbers)
    wanted.layout_feature_tag_set.clear()
    wanted.flags = hb.SubsetFlags.RETAIN_GIDS | hb.SubsetFlags.NOTDEF_OUTLINE | hb.SubsetFlags.NO_HINTING
    data = hb.subset(own.face, wanted).blob.data
    tag = "".join(string.ascii_uppercase[byte % 26] for byte in zlib.crc32(data).to_bytes(6))
    name, extents = f"/{tag}+{own.name}", own.font.get_font_extents("ltr")
    descriptor = {
        "Type": "/FontDescriptor",
        "FontName": name,
        "Flags": 4,
        "FontBBox": pydyf.Array([-500, extents.descender, 1500, extents.ascender]),
        "ItalicAngle": -12 if key == ITALIC else 0,
        "Ascent": 760,
        "Descent": -260,
        "CapHeight": 700,
        "StemV": 80,
        "FontFile2": add(pdf, stream(data, Length1=len(data))),
    }
    glyph_font = {
        "Type": "/Font",
        "Subtype": "/CIDFontType2",
        "BaseFont": name,
        "CIDSystemInfo": "<</Registry (Adobe) /Ordering (Identity) /Supplement 0>>",
        "CIDToGIDMap": "/Identity",
        "FontDescriptor": add(pdf, pydyf.Dictionary(descriptor)),
        "W": pydyf.Array([f"{number} [{own.font.get_glyph_h_advance(number)}]" for number in numbers]),
    }
    font = {
        "Type": "/Font",
        "Subtype": "/Type0",
        "BaseFont": name,
        "Encoding": "/Identity-H",
        "DescendantFonts": pydyf.Array([add(pdf, pydyf.Dictionary(glyph_font))]),
        "ToUnicode": add(pdf, stream(_to_unicode(glyphs))),
    }
    return add(pdf, pydyf.Dictionary(font))


def _to_unicode(glyphs: dict[str, str]) -> bytes:
    """The map by which a reader searches and copies the text."""
    lines = [f"<{code}> <{text.encode('utf-16-be').hex()}>\n" for code, text in sorted(glyphs.items()) if text]
    batches = (lines[start : start + 100] for start in range(0, len(lines), 100))
    return (
        "/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n"
        "/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def\n"
        "/CMapName /Adobe-Identity-UCS def\n/CMapType 2 def\n1 begincodespacerange\n<0000> <ffff>\nendcodespacerange\n"
        + "".join(f"{len(batch)} beginbfchar\n{''.join(batch)}endbfchar\n" for batch in batches)
        + "endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend"
    ).encode()
