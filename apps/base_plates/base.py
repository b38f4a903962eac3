"""The geometry of a column base, and how it looks to the moment about each axis."""

from dataclasses import dataclass

import numpy as np

from apps.base_plates.inputs import BaseInputs
from apps.engine.errors import Refusal
from apps.engine.figures import Point
from apps.engine.formulas import define, minimum
from apps.engine.references import GEOMETRY, Certainty, Reference
from apps.engine.terms import Symbol, Term
from apps.engine.text import Words, _
from apps.engine.units import LENGTH, SIZE
from apps.steel.basis import Basis
from apps.steel.bolts import Bolt
from apps.steel.welds import Welding

DESIGN_GUIDE = Reference("AISC Design Guide 1")
ACI_318 = Reference("ACI 318", _("chapter 17"))
PRACTICE = Reference(_("Customary Iranian method"), certainty=Certainty.PUBLIC)


@dataclass(frozen=True)
class Direction:
    """The base as the moment about `axis` bends it: L runs along the bending and W across it."""

    axis: str
    L: Symbol
    W: Symbol
    f: Symbol  # From the centre to the line of rods that pulls.
    f_across: Symbol
    n_t: Symbol
    n_along: Symbol
    c: Symbol  # The plate's overhang from the column's face.
    pedestal_L: Symbol
    pedestal_W: Symbol


class Base:
    def __init__(self, inputs: BaseInputs, edition: str) -> None:
        self.inputs = inputs
        self.basis = Basis(edition, inputs.design_method)
        if inputs.design_method == "ASD" and not self.basis.is_1401:
            raise Refusal("design_method", _("Under the 1392 edition a column base is checked by LRFD only."))
        self.welding = Welding(self.basis, inputs.electrode, inputs.weld_inspection)
        self.steel = inputs.plate.steel or inputs.steel
        section, anchors, pedestal = inputs.section, inputs.anchors, inputs.pedestal
        self.B, self.D, self.t = inputs.plate.B, inputs.plate.D, inputs.plate.t
        self.d = define("d", _("Depth of the column"), section.h)
        self.b: Symbol = section.b
        self.s: Symbol = section.e if section.e is not None else self.b
        self.t_f: Symbol = section.t_f
        if section.cover_t is not None:
            self.t_f = define("t_fc", _("Column flange with its cover"), section.t_f + section.cover_t, kind=SIZE)
        self.edge_B, self.edge_D = anchors.edge, anchors.edge_D or anchors.edge
        self.f_2 = define("f_2", _("Rod line on axis 2"), self.B / 2 - self.edge_B, GEOMETRY, LENGTH)
        self.f_3 = define("f_3", _("Rod line on axis 3"), self.D / 2 - self.edge_D, GEOMETRY, LENGTH)
        self.N = define("N", _("Number of rods"), 2 * (anchors.n_B + anchors.n_D) - 4)
        spacing = minimum(2 * self.f_2 / (anchors.n_B - 1), 2 * self.f_3 / (anchors.n_D - 1))
        self.spacing = define("s_r", _("Least spacing of the rods"), spacing, GEOMETRY, LENGTH)
        self.rod = Bolt(self.basis, anchors.d_thread or anchors.d, anchors.F_u)
        self.A_b = self.rod.A_b
        c_B = define("c_B", _("Overhang along B"), (self.B - self.d) / 2, GEOMETRY)
        c_D = define("c_D", _("Overhang along D"), (self.D - self.b) / 2, GEOMETRY)
        self.directions = (
            Direction("3", self.B, self.D, self.f_2, self.f_3, anchors.n_D, anchors.n_B, c_B, pedestal.B, pedestal.D),
            Direction("2", self.D, self.B, self.f_3, self.f_2, anchors.n_B, anchors.n_D, c_D, pedestal.D, pedestal.B),
        )
        self.rods = self._rod_positions()
        self._refuse_what_cannot_be_built()

    def mabhas_9(self, clause: Words = "", legible: bool = True) -> Reference:
        """The edition that goes with this one of Mabhas 10."""
        certainty = Certainty.READ if clause and legible else Certainty.RECALLED
        return Reference(_("Mabhas 9"), clause, certainty, "1399" if self.basis.is_1401 else "1392")

    def _rod_positions(self) -> list[Point]:
        """Along axis 2, then along axis 3."""
        anchors = self.inputs.anchors
        ys, zs = spread(2 * self.f_2, anchors.n_B), spread(2 * self.f_3, anchors.n_D)
        return [(y, z) for y in ys for z in zs if y in (ys[0], ys[-1]) or z in (zs[0], zs[-1])]

    def _refuse_what_cannot_be_built(self) -> None:
        inputs = self.inputs
        for name, side, column in (("B", self.B, self.d), ("D", self.D, self.b)):
            if side <= column:
                raise Refusal(f"plate.{name}", _("The plate must be larger than the column's {size}.", size=column))
        for name, side, plate in (("B", inputs.pedestal.B, self.B), ("D", inputs.pedestal.D, self.D)):
            if side < plate:
                raise Refusal(f"pedestal.{name}", _("The pedestal cannot be smaller than the plate."))
        if self.f_2 <= 0 or self.f_3 <= 0:
            raise Refusal("anchors.edge", _("The edge distance must be less than half the plate's side."))
        reach_y, reach_z = (float(size / 2 + inputs.anchors.d) for size in (self.d, self.b))
        if any(abs(y) < reach_y and abs(z) < reach_z for y, z in self.rods):
            message = _(
                "A rod falls on the column, or within one diameter of it. "
                "Enlarge the plate or reduce the edge distance."
            )
            raise Refusal("anchors.edge", message)


def spread(extent: Term, count: Term) -> list[float]:
    """That many places, evenly over an extent that is centred on zero."""
    return [float(place) for place in np.linspace(-float(extent) / 2, float(extent) / 2, int(count))]
