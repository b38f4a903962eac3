"""Numbers and units as people type them, on Persian and Latin keyboards."""

import re
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from apps.engine.errors import Refusal
from apps.engine.text import _
from apps.engine.units import NUMBER, UNITS, Kind, pretty, unit

LONGEST_QUANTITY = 80
LARGEST_NUMBER = 1e20

_INVISIBLE = "\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069\u061c\ufeff"
_PLAIN = str.maketrans(
    "۰۱۲۳۴۵۶۷۸۹٠١٢٣٤٥٦٧٨٩" + "يكى" + "−–—‐‑" + "٫،" + "\u00a0\u202f\u2009\t",
    "01234567890123456789" + "یکی" + "-----" + ".," + "    ",
    _INVISIBLE,
)
_POWERS = str.maketrans("²³⁴⁶", "2346", "^")

_PERSIAN_UNITS = {
    "کیلوگرمنیرو": "kgf", "کیلوگرم": "kgf", "تننیرو": "tonf", "کیلونیوتون": "kN", "کیلونیوتن": "kN",
    "نیوتون": "N", "نیوتن": "N", "مگاپاسکال": "MPa", "کیلوپاسکال": "kPa", "میلیمتر": "mm",
    "سانتیمتر": "cm", "سانت": "cm", "متر": "m", "ثانیه": "s", "درجه": "deg", "رادیان": "rad",
    "اینچ": "in", "فوت": "ft", "تن": "tonf",
}  # fmt: skip
_ALIASES = {name.lower(): name for name in UNITS} | {
    "t": "tonf", "tf": "tonf", "ton": "tonf", "tons": "tonf", "tonne": "tonf", "kg": "kgf", "kips": "kip",
    "lb": "lbf", "sec": "s", "inch": "in", "degree": "deg", "degrees": "deg",
}  # fmt: skip
_RUN_TOGETHER = {"knm": "kN*m", "nmm": "N*mm", "tm": "tonf*m", "tonm": "tonf*m", "kgm": "kgf*m", "kgcm": "kgf*cm"}

_QUANTITY = re.compile(r"([-+]?) *([\d.,/٬' ]*\d[.]?)(?: *[eE] *([-+]?\d{1,3})(?!\d))? *(.*)", re.ASCII | re.DOTALL)
_PLAIN_NUMBER = r"-?\d{1,20}(?:\.\d{1,20})?"
_CLEAN = re.compile(rf"({_PLAIN_NUMBER}) ([a-df-zA-DF-Z][A-Za-z\d*/]{{0,20}})", re.ASCII)  # As programs write.
_GROUPED = re.compile(r"[1-9]\d{0,2}(?:([,.٬' ])\d{3})(?:\1\d{3})*")


def plain(text: str) -> str:
    """Latin digits, Persian letters, ordinary minus and spaces, and no direction marks."""
    return (text.replace("\t", " ") if text.isascii() else text.translate(_PLAIN)).strip()


def split_quantity(text: str) -> tuple[str, str]:
    """The number and the unit of a typed quantity, each as typed. The unit may be empty."""
    match = re.fullmatch(r"(.*?\d[.]?(?:[eE][-+−]?\d+)?)\s*([^\W\d_].*|°)", text[:LONGEST_QUANTITY], re.DOTALL)
    if match is None or len(text) > LONGEST_QUANTITY or re.fullmatch(r"[eE][-+−]?\d+", match[2]):
        return text, ""
    return match[1], match[2]


def read_number(typed: object) -> float:
    return read_quantity(typed, NUMBER)


def read_quantity(typed: object, kind: Kind) -> float:
    """The value in base units of something like `۱۲/۵ t.m`, which must be of this kind."""
    if isinstance(typed, bool) or not isinstance(typed, str | int | float):
        raise Refusal("", _("Enter a number."))
    if isinstance(typed, str):
        number, spelling = _read_text(typed)
    else:
        number, spelling = typed, ""
    given, wanted = unit(spelling), unit(kind.si)
    if kind == NUMBER and spelling:
        raise Refusal("", _("This is a pure number: leave out the unit."))
    if kind != NUMBER and not spelling:
        raise Refusal("", _("The unit is missing. Write it after the number, such as {unit}.", unit=kind.kgf_cm))
    if (given.dimension, given.angle) != (wanted.dimension, wanted.angle):
        message = _(
            "{given} is the wrong kind of unit here. Use one like {unit}.",
            given=pretty(spelling),
            unit=kind.kgf_cm,
        )
        raise Refusal("", message)
    if not abs(number) < LARGEST_NUMBER / given.factor:
        raise Refusal("", _("The number is too large, or is not finite."))
    # Twelve digits, so that 0.6 cm and 6 mm are the same number and meet a limit alike.
    return float(f"{number * given.factor:.12g}") + 0.0


def read_plain_quantities(cells: list[Any], kind: Kind) -> NDArray[np.float64] | None:
    """What `read_quantity` gives for each, if all are like `-12.5 tonf` and share the unit; else None."""
    first = _CLEAN.fullmatch(cells[0]) if type(cells[0]) is str else None
    if first is None or set(map(type, cells)) != {str}:
        return None
    text, ending = "\n".join(cells) + "\n", f" {first[2]}\n"
    if not re.fullmatch(rf"(?:{_PLAIN_NUMBER}{re.escape(ending)})*+", text, re.ASCII):
        return None
    try:
        read_quantity(cells[0], kind)
    except Refusal:
        return None
    numbers = np.array(text.split(ending)[:-1], dtype=float) * unit(read_unit(first[2])).factor
    if len(numbers) != len(cells) or not (np.abs(numbers) < LARGEST_NUMBER).all():
        return None
    return np.array(("%.12g " * len(numbers) % tuple(numbers.tolist())).split(), dtype=float) + 0.0


def _read_text(typed: str) -> tuple[float, str]:
    if clean := _CLEAN.fullmatch(typed):
        return float(clean[1]), read_unit(clean[2])
    match = _QUANTITY.fullmatch(plain(typed)) if len(typed) <= LONGEST_QUANTITY else None
    if match is None:
        raise Refusal("", _("“{typed}” is not a number.", typed=typed[:LONGEST_QUANTITY]))
    sign, digits, exponent, unit_text = match.groups()
    spelling = read_unit(unit_text) if unit_text else ""
    if "/" in digits and re.search(r"in|ft", spelling):
        raise Refusal("", _("“{typed}” could be a fraction or a decimal. Write it with a point.", typed=typed))
    return float(f"{sign}{_decimal(digits, typed)}e{exponent or 0}"), spelling


def _decimal(digits: str, typed: str) -> str:
    if digits.isdigit():
        return digits
    digits = re.sub(r" *([.,/٬']) *", r"\1", digits.strip())
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        raise Refusal(
            "",
            _(
                "“{typed}” is ambiguous. Write {whole} or {decimal}.",
                typed=typed,
                whole=digits.replace(",", ""),
                decimal=digits.replace(",", "."),
            ),
        )
    if re.fullmatch(r"\d*[.,/]?\d*", digits):
        return re.sub("[,/]", ".", digits)
    grouped = _GROUPED.match(digits)
    if grouped:
        fraction = digits[grouped.end() :]
        if re.fullmatch(r"([.,/]\d*)?", fraction) and fraction[:1] != grouped[1]:
            return f"{grouped[0].replace(grouped[1], '')}.{fraction[1:]}"
    raise Refusal("", _("“{typed}” is not a number.", typed=typed))


@lru_cache(maxsize=1024)
def read_unit(typed: str) -> str:
    """A typed unit in the product's own spelling: `ton-m` gives `tonf*m`."""
    text = plain(typed).translate(_POWERS).replace("°", "deg")
    if not text.isascii():
        text = re.sub(r"(?<=[آ-ی]) +(?=[آ-ی])", "", text)
        for persian, name in _PERSIAN_UNITS.items():
            text = text.replace(persian, f" {name} ")
        text = re.sub(" *مکعب", "3", re.sub(" *مربع", "2", text)).replace("بر", "/")
    spelling = ""
    for index, part in enumerate(re.split(r" *([*/.·⋅×-]) *| +", text.strip())):
        if index % 2:
            spelling += "/" if part == "/" else "*"
            continue
        match = re.fullmatch(r"([a-z]+)([1-6]?)", part.lower())
        known = _ALIASES if spelling else _ALIASES | _RUN_TOGETHER
        if not match or match[1] not in known:
            raise Refusal("", _("“{unit}” is not a known unit.", unit=typed))
        spelling += known[match[1]] + match[2]
    return spelling
