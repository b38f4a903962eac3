"""Brings the versions' ways of printing to one."""

import re

import numpy as np

from apps.etabs.grid import Header
from apps.etabs.layouts import MEMBER_FORCES, SECTION_DEFINITIONS, SUFFIXED_CASE_HEADERS, fold_title
from apps.etabs.table import Names, Numbers

_SUFFIX = re.compile(r"(.*\S)\s+(max|min)", re.IGNORECASE)
_ITEM = re.compile(r"(?:diaph\w*\s+)?(.*\S)\s+[XY]", re.IGNORECASE)
_COMBINATION_TYPES = {"linear add": "add", "enve": "envelope"}


def combination_type(printed: str | None) -> str | None:
    return _COMBINATION_TYPES.get(printed.lower(), printed.lower()) if printed else None


def _lower(name: str | None) -> str | None:
    return name.lower() if name else None


def _part(pattern: re.Pattern[str], name: str | None, group: int) -> str | None:
    match = pattern.fullmatch(name or "")
    return match[group] if match else None


def _direction(printed: str | None) -> str | None:
    last = printed.split()[-1].upper() if printed and printed.split() else None
    return last if last in ("X", "Y") else printed


def _filled(names: Names, otherwise: Names) -> Names:
    return Names.of([own or other for own, other in zip(names.tolist(), otherwise.tolist(), strict=True)])


def apply_conventions(header: Header, columns: dict[str, Names | Numbers]) -> dict[str, Names | Numbers]:
    kind = header.layout.kind
    names = {key: column for key, column in columns.items() if isinstance(column, Names)}
    numbers = {key: column for key, column in columns.items() if not isinstance(column, Names)}
    if "case" in names:
        if header.printed["case"] in SUFFIXED_CASE_HEADERS:
            suffixes = names["case"].renamed(lambda case: _part(_SUFFIX, case, 2))
            names["step"] = _filled(names["step"], suffixes) if "step" in header.places else suffixes
            names["case"] = names["case"].renamed(lambda case: _part(_SUFFIX, case, 1) or case)
        names["step"] = names["step"].renamed(_lower)
    if kind in MEMBER_FORCES:
        numbers["P"] = 0.0 - numbers["P"]
    if "location" in names:
        names["location"] = names["location"].renamed(_lower)
    if kind == "diaphragm_max_avg_drifts" and "diaphragm" not in header.places:
        names["diaphragm"] = names["direction"].renamed(lambda item: _part(_ITEM, item, 1))
    if "direction" in names:
        names["direction"] = names["direction"].renamed(_direction)
    if kind == "story_drifts":
        along_x, along_y = numbers.pop("drift_x"), numbers.pop("drift_y")
        if "drift" not in header.places:
            one_filled = np.isnan(along_x) != np.isnan(along_y)
            is_y = np.where(one_filled, np.isnan(along_x), names["direction"].among(["Y"]))
            numbers["drift"] = np.where(is_y, along_y, along_x)
            names["direction"] = Names.of(np.where(is_y, "Y", "X").tolist())
    if kind == "stories":
        elevation = numbers["elevation"]
        is_base = (elevation == elevation.min()) | names["story"].where(lambda name: _lower(name) == "base")
        numbers["height"] = np.where(is_base & np.isnan(numbers["height"]), 0.0, numbers["height"])
    if kind == "frame_sections" and fold_title(header.title).startswith(fold_title(SECTION_DEFINITIONS)):
        last = re.split(r"\s+[-–]\s+", header.title)[-1]
        if last != header.title and last.lower() != "summary":
            names["shape"] = names["shape"].renamed(lambda shape: shape or last)
    if kind == "load_combinations":
        names["type"] = names["type"].renamed(combination_type)
    order = ["story", *columns] if "story" in columns else list(columns)
    read: dict[str, Names | Numbers] = {**names, **numbers}
    return {key: read[key] for key in order if key in read}
