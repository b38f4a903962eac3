"""A cross-section with its properties as symbols, so that each prints its working where it is first used."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from apps.engine.formulas import define, given, minimum, sqrt
from apps.engine.inputs.model import tagged
from apps.engine.references import GEOMETRY, Reference
from apps.engine.terms import Operand, Symbol, Term
from apps.engine.text import Words, _
from apps.engine.units import AREA, INERTIA, LENGTH, MODULUS, SIZE, WARPING, Kind
from apps.steel.sections.outlines import Region

I_SHAPES = ("rolled_i", "plate_girder")
PAIRS = ("double_i", "double_channel", "double_angle")

PROPERTIES: dict[str, tuple[Words, Kind]] = {
    "h": (_("Overall depth"), SIZE),
    "b": (_("Overall width"), SIZE),
    "t_w": (_("Web thickness"), SIZE),
    "t_f": (_("Flange thickness"), SIZE),
    "r": (_("Root radius"), SIZE),
    "h_w": (_("Clear depth of the web"), SIZE),
    "b_f": (_("Flat width of the flange"), SIZE),
    "e": (_("Distance between the centroids"), SIZE),
    "x_bar": (_("Distance from the back to the centroid"), LENGTH),
    "A": (_("Area"), AREA),
    "I_3": (_("Moment of inertia about axis 3"), INERTIA),
    "I_2": (_("Moment of inertia about axis 2"), INERTIA),
    "I_23": (_("Product of inertia"), INERTIA),
    "S_3": (_("Elastic modulus about axis 3"), MODULUS),
    "S_2": (_("Elastic modulus about axis 2"), MODULUS),
    "Z_3": (_("Plastic modulus about axis 3"), MODULUS),
    "Z_2": (_("Plastic modulus about axis 2"), MODULUS),
    "r_3": (_("Radius of gyration about axis 3"), LENGTH),
    "r_2": (_("Radius of gyration about axis 2"), LENGTH),
    "r_min": (_("Least radius of gyration"), LENGTH),
    "J": (_("Torsion constant"), INERTIA),
    "C_w": (_("Warping constant"), WARPING),
}


@dataclass(frozen=True, kw_only=True)
class Section:
    """Axis 3 is at right angles to the depth h and to the webs. A pair's t_w, t_f and h_w are one profile's."""

    shape: str  # rolled_i, channel, angle, plate_girder, box, hss, pipe, double_i, double_channel or double_angle
    name: str
    tag: str
    family: str = ""  # Of a rolled profile, or of a pair's.
    h: Symbol
    b: Symbol
    t_w: Symbol
    t_f: Symbol
    h_w: Symbol  # The web's width for local buckling.
    b_f: Symbol  # An open shape's whole flange; the flat of a tube's; one profile's flange in a pair.
    r: Operand = 0  # The root radius.
    A: Symbol
    I_3: Symbol
    I_2: Symbol
    S_3: Symbol
    S_2: Symbol
    Z_3: Symbol
    Z_2: Symbol
    r_3: Symbol
    r_2: Symbol
    r_min: Symbol
    J: Symbol
    C_w: Symbol
    x_bar: Symbol | None = None
    profile: "Section | None" = None
    e: Symbol | None = None  # Between a pair's centroids: the `spacing` of a double I.
    gap: Symbol | None = None
    toes: str = ""
    cover_b: Symbol | None = None
    cover_t: Symbol | None = None
    # The steel about its centroid, given how many straight pieces make a quarter circle.
    regions: Callable[[int], list[Region]]

    @property
    def is_open_pair(self) -> bool:
        return self.profile is not None and self.cover_t is None

    @property
    def k(self) -> Term:
        """From the flange's outer face to the toe of the web's fillet."""
        return self.t_f + self.r


class Properties:
    """Collects a section's properties under their usual labels, and derives those that follow from the rest."""

    def __init__(self, tag: str) -> None:
        self.tag = tag
        self.found: dict[str, Any] = {}

    def formula(self, name: str, formula: Operand) -> Symbol:
        label, kind = PROPERTIES[name]
        self.found[name] = symbol = define(tagged(name, self.tag), label, formula, GEOMETRY, kind)
        return symbol

    def tabulated(self, name: str, value: float, source: Reference) -> Symbol:
        label, kind = PROPERTIES[name]
        self.found[name] = symbol = given(tagged(name, self.tag), value, kind, label, source)
        return symbol

    def section(self, **parts: Any) -> Section:
        found = self.found
        found.update(parts)
        for axis, size in (("3", "h"), ("2", "b")):
            if f"S_{axis}" not in found:
                self.formula(f"S_{axis}", 2 * found[f"I_{axis}"] / found[size])
            if f"r_{axis}" not in found:
                self.formula(f"r_{axis}", sqrt(found[f"I_{axis}"] / found["A"]))
        if "r_min" not in found:
            self.formula("r_min", minimum(found["r_3"], found["r_2"]))
        found.pop("I_23", None)
        return Section(tag=self.tag, **found)
