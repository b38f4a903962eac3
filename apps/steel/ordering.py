"""Plates, profiles, rods and bolts for the order list. A length that the calculation does not fix is None."""

import math
from typing import SupportsFloat

from apps.engine.results import Part, Supply
from apps.engine.sizing import steel_weight
from apps.engine.terms import Symbol
from apps.engine.text import Words, _
from apps.steel.materials import Steel
from apps.steel.sections import Section

Size = SupportsFloat


def _mm(size: Size) -> float:
    return round(float(size), 1)


def _count(count: Size) -> int:
    return round(float(count))


def grade(steel: Steel) -> Words:
    return steel.name or by_yield(steel.F_y)


def by_yield(F_y: Symbol) -> Words:
    return _("F_y = {F_y}", F_y=F_y)


def plate(label: Words, count: Size, length: Size | None, width: Size, t: Size, steel: Steel) -> Part:
    """The longer side is listed first, so that like plates are counted together."""
    if length is None:
        label = _("{part} (its length is left to the detail)", part=label)
        return Part(label, Supply.PLATE, _count(count), grade(steel), None, _mm(width), _mm(t))
    short, long = sorted(map(_mm, (length, width)))
    weight = steel_weight(long * short * _mm(t))
    return Part(label, Supply.PLATE, _count(count), grade(steel), long, short, _mm(t), weight=weight)


def profile(label: Words, count: Size, name: str, area: Size, length: Size, steel: Steel | None) -> Part:
    material, weight = grade(steel) if steel else "", steel_weight(float(area) * _mm(length))
    return Part(label, Supply.PROFILE, _count(count), material, _mm(length), profile=name, weight=weight)


def member(label: Words, section: Section, length: Size, steel: Steel) -> Part:
    return profile(label, 1, section.name, section.A, length, steel)


def rod(label: Words, count: Size, d: Size, length: Size, material: Words, supply: Supply = Supply.ROD) -> Part:
    weight = steel_weight(math.pi * _mm(d) ** 2 / 4 * _mm(length))
    return Part(label, supply, _count(count), material, _mm(length), diameter=_mm(d), weight=weight)


def bolts(label: Words, count: Size, d: Size, material: Words) -> Part:
    return Part(label, Supply.BOLT, _count(count), material, diameter=_mm(d))
