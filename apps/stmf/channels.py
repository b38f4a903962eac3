"""Truss members: two channels with their toes out, perhaps with a plate on each web."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from apps.engine.formulas import define, given, stack
from apps.engine.inputs.model import tagged
from apps.engine.references import GEOMETRY
from apps.engine.terms import Rows, Symbol, Term
from apps.engine.text import _
from apps.engine.units import AREA, INERTIA, MODULUS, SIZE, figures
from apps.steel.sections import Section, rolled_section
from apps.steel.sections.catalogue import family_profiles
from apps.steel.sections.pairs import DoubleChannel

FAMILIES = {"UNP": ("UNP",), "C": ("C",), "C+MC": ("C", "MC")}
SMALLEST_UNP = 80
PLATE_HEIGHT = 0.8  # Of the channel's depth.


@lru_cache(maxsize=1024)
def pair(name: str, gap: float, tag: str = "") -> Section:
    shape = DoubleChannel()
    shape.profile, shape.gap, shape.toes = rolled_section(name, tagged("1", tag)), given("g", gap, SIZE), "out"
    return shape.section(tag)


def channel_of(section: Section) -> Section:
    assert section.profile is not None
    return section.profile


@lru_cache(maxsize=16)
def family_pairs(family: str, gap: float) -> list[Section]:
    pairs = [pair(profile.name, gap) for own in FAMILIES[family] for profile in family_profiles(own)]
    return lightest_first(filter(is_large_enough, pairs))


def is_large_enough(section: Section) -> bool:
    return section.family != "UNP" or float(section.h) >= SMALLEST_UNP


def lightest_first(sections: Iterable[Section]) -> list[Section]:
    """By area, then by stiffness."""
    return sorted(sections, key=lambda section: (float(section.A), float(section.I_3)))


def plate_properties(t: Any, depth: Any) -> tuple[Any, Any, Any]:
    """What a plate on each web adds to A, I_3 and Z_3, as terms or as numbers."""
    h = PLATE_HEIGHT * depth
    return 2 * t * h, t * h**3 / 6, t * h**2 / 2


@dataclass(frozen=True)
class Channels:
    """What the segment's rules ask of a pair: one pair's own symbols, or those of several over rows."""

    sections: Sequence[Section]
    h: Symbol
    t_w: Symbol
    t_f: Symbol
    b_f: Symbol
    A: Symbol
    I_3: Symbol
    Z_3: Symbol
    r_2: Symbol
    r_2_1: Symbol  # Of one channel.

    @classmethod
    def of(cls, sections: Sequence[Section], rows: Rows | None = None) -> "Channels":
        ones = [channel_of(section) for section in sections]
        columns = [[getattr(one, name) for one in ones] for name in ("h", "t_w", "t_f", "b_f")]
        columns += [[getattr(section, name) for section in sections] for name in ("A", "I_3", "Z_3", "r_2")]
        columns.append([one.r_2 for one in ones])
        return cls(
            sections, *(column[0] if rows is None else stack(column[0].name, column, rows) for column in columns)
        )

    @property
    def names(self) -> list[str]:
        return [channel_of(section).name for section in self.sections]


@dataclass(frozen=True)
class Part:
    """A member outside the segment. `section` is bare; A, I_3 and Z_3 hold the plates."""

    section: Section
    name: str
    A: Symbol
    I_3: Symbol
    Z_3: Symbol
    plate: Term | None = None

    @classmethod
    def column(cls, section: Section) -> "Part":
        return cls(section, section.name, section.A, section.I_3, section.Z_3)

    @classmethod
    def truss(cls, name: str, gap: float, plate: float, tag: str) -> "Part":
        bare = pair(name, gap, tag)
        if not plate:
            return cls(bare, f"2{name}", bare.A, bare.I_3, bare.Z_3)
        t = given(f"t_p_{tag}", plate, SIZE, _("Thickness of the web plates"))
        A, I, Z = plate_properties(t, channel_of(bare).h)
        return cls(
            bare,
            f"2{name} + 2PL{figures(plate)}",
            define(f"A_p_{tag}", _("Area with the plates"), bare.A + A, GEOMETRY, AREA),
            define(f"I_p_{tag}", _("Moment of inertia with the plates"), bare.I_3 + I, GEOMETRY, INERTIA),
            define(f"Z_p_{tag}", _("Plastic modulus with the plates"), bare.Z_3 + Z, GEOMETRY, MODULUS),
            t,
        )
