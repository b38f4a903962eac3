"""Sections and angles as the engineer types them."""

import re
from typing import Any

from apps.engine.errors import Refusal
from apps.engine.inputs import Place
from apps.engine.inputs.scalars import QuantityField
from apps.engine.reading import plain
from apps.engine.text import Words, _
from apps.engine.units import ANGLE
from apps.etabs.sections import guess_section
from apps.steel.sections import section_input

_GIRDER = re.compile(r"PG{0}X{0}\+{0}X{0}".format(r"(\d{1,4}(?:\.\d+)?)"))
SECTION_HELP = _(
    "In mm, such as IPB240, 2IPE180@150+2PL200X10, 2UNP120, BOX300X300X15, PIPE219X8, or PG400X8+200X15 (web, then "
    "flanges)."
)


def read_section(typed: str) -> Any:
    if girder := _GIRDER.fullmatch(re.sub(r"[×*]", "X", plain(typed[:100]).upper().replace(" ", ""))):
        sizes = zip(("h_w", "t_w", "b_f", "t_f"), girder.groups(), strict=True)
        section: Any = {"shape": "plate_girder", **{name: f"{size} mm" for name, size in sizes}}
    elif (section := guess_section(typed[:100]).section) is None:
        raise Refusal("section", _("“{typed}” cannot be read as a section.", typed=typed[:100]))
    return checked_section(section)


def checked_section(section: Any) -> Any:
    if section is not None:
        section_input("").read(section, Place())
    return section


def shown_section(section: Any) -> Words:
    declared = section_input("")
    shown: Words = "" if section is None else declared.show(declared.read(section, Place()))
    return shown


def read_degrees(typed: str) -> float:
    field = QuantityField("", ANGLE, signed=True)
    degrees = round(field.read_value(f"{typed[:40]} deg") / field.read_value("1 deg"), 9)
    if not abs(degrees) <= 360:
        raise Refusal("angle", _("Give an angle between −360 and 360 degrees."))
    return degrees
