"""A model's section as a section input. A name is only a hint, so the user confirms every guess."""

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from apps.engine.errors import Refusal
from apps.engine.inputs import Place
from apps.engine.reading import plain
from apps.engine.text import Text, _
from apps.etabs.table import Table
from apps.steel.sections import section_input
from apps.steel.sections.catalogue import Profile, find_profile

SAME_SIZE = 0.02
LARGEST_IN_CM = 80  # A box or pipe named with a smaller size is named in cm.

_N = r"(\d{1,4}(?:\.\d+)?)"
_PROFILE = r"(?:IPE|IPB[LV]?|INP|IPN|UNP|UPN|HE[ABM]?)\d+[ABM]?|(?:W|MC)\d+X[\d.]+|L\d+X[\d.]+(?:X[\d.]+)?"
_PAIRS = {"rolled_i": "double_i", "channel": "double_channel", "angle": "double_angle"}
_BY_NAME = _("From its name alone. Confirm the sizes.")


@dataclass(frozen=True)
class Guess:
    section: Any  # As a calculation file gives it. None if there is no guess.
    reason: Text
    from_sizes: bool = False  # The file states the sizes, or names a catalogue shape.


def section_rows(tables: Iterable[Table]) -> dict[str, dict[str, Any]]:
    """By name, all that the `frame_sections` tables state: a summary and a shape's own table add up."""
    found: dict[str, dict[str, Any]] = {}
    for row in (row for table in tables for row in table.rows()):
        found.setdefault(row["name"], {}).update({key: cell for key, cell in row.items() if cell is not None})
    return found


def guess_section(name: str, stated: Mapping[str, Any] | None = None) -> Guess:
    """`stated` is the section's entry in `section_rows`. Stated sizes win over the name."""
    stated = stated or {}
    shape = (stated.get("shape") or "").lower()
    if "auto" in shape:
        return Guess(None, _("A list for automatic selection, not one section."))
    if re.search(r"concrete|^rectangular$|^circle$", shape) and not re.search("tube|pipe", shape):
        return Guess(None, _("A concrete or solid section."))
    guess = _from_sizes(name, shape, stated) or _from_name(name, stated)
    if guess is None or not _can_be_read(guess.section):
        return Guess(None, _("Neither its name nor the files give its sizes."))
    return guess


def _can_be_read(section: Any) -> bool:
    try:
        section_input("").read(section, Place())
    except Refusal:
        return False
    return True


def _table(shape: str, **sizes: float) -> dict[str, str]:
    return {"shape": shape, **{name: f"{size:.6g} mm" for name, size in sizes.items()}}


def _box(h: float, b: float, t_f: float, t_w: float) -> dict[str, str]:
    return _table("box", h=h, b=b, t=t_f) if t_f == t_w else _table("box", h=h, b=b, t_f=t_f, t_w=t_w)


def _compact(name: str) -> str:
    return re.sub(r"[\s_-]", "", plain(name).upper()).replace("×", "X").replace("*", "X")


def _profile(name: str) -> Profile | None:
    try:
        return find_profile(name)
    except Refusal:
        return None


def _from_sizes(name: str, shape: str, stated: Mapping[str, Any]) -> Guess | None:
    h, b, t_f, t_w = (stated.get(key) or 0.0 for key in ("h", "b", "t_f", "t_w"))
    reason = _("From the sizes in the files.")
    if not h:
        catalogued = _profile(shape)
        return Guess(catalogued.name, _("The model takes it from a catalogue."), True) if catalogued else None
    profile = _profile(name)
    if profile and "double" not in shape and _fits(profile, stated):
        return Guess(profile.name, reason, True)
    if "pipe" in shape and t_w:
        return Guess(_table("pipe", D=h, t=t_w), reason, True)
    if b and t_f and t_w and re.search("tube|box", shape):
        return Guess(_box(h, b, t_f, t_w), reason, True)
    if b and t_f and t_w and "wide flange" in shape:
        girder = _table("plate_girder", h_w=h - 2 * t_f, t_w=t_w, b_f=b, t_f=t_f)
        return Guess(girder, _("From the sizes in the files, taking both flanges to be alike."), True)
    return None


def _fits(profile: Profile, stated: Mapping[str, Any]) -> bool:
    sizes = [key for key in ("h", "b", "t_f", "t_w") if stated.get(key)]
    return all(math.isclose(stated[key], getattr(profile, key), rel_tol=SAME_SIZE) for key in sizes)


def _from_name(name: str, stated: Mapping[str, Any]) -> Guess | None:
    compact = _compact(name)
    if match := re.fullmatch(rf"(2?)({_PROFILE})(?:@{_N})?(?:\+?2?PL{_N}X{_N})?", compact):
        profile = _profile(match[2])
        if profile is None or (not match[1] and (match[3] or match[4] or not _fits(profile, stated))):
            return None
        if not match[1]:
            return Guess(profile.name, _BY_NAME)
        pair = {"shape": _PAIRS[profile.shape], "profile": profile.name}
        if profile.shape == "rolled_i" and match[3]:
            pair |= _table("double_i", spacing=_in_mm(float(match[3]))[0])
        if match[4]:
            width, thickness = _in_mm(float(match[4]), float(match[5]))
            pair |= _table(pair["shape"], cover_b=width, cover_t=thickness)
        return Guess(pair, _("From its name alone. Confirm the spacing of the two profiles, and any cover plates."))
    if stated.get("h"):
        return None
    if match := re.fullmatch(rf"BOX{_N}(?:X{_N})?X{_N}", compact):
        h, b, t = _in_mm(float(match[1]), float(match[2] or match[1]), float(match[3]))
        return Guess(_box(h, b, t, t), _BY_NAME)
    if match := re.fullmatch(rf"PIPE{_N}X{_N}", compact):
        D, t = _in_mm(float(match[1]), float(match[2]))
        return Guess(_table("pipe", D=D, t=t), _BY_NAME)
    return None


def _in_mm(*sizes: float) -> list[float]:
    """Sizes and, last, a thickness. `BOX30X2` is in cm; `BOX30X20` has its wall in mm."""
    if sizes[0] >= LARGEST_IN_CM:
        return list(sizes)
    return [size if index == len(sizes) - 1 and index and size >= 5 else 10 * size for index, size in enumerate(sizes)]
