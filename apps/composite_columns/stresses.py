"""Distributions of stress over the real section, and the forces and arms that they give."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from apps.composite_columns.bodies import Body
from apps.composite_columns.section import Composite
from apps.engine.formulas import given, renamed, root, total
from apps.engine.references import Reference
from apps.engine.sheet import Sheet
from apps.engine.terms import Array, Rows, Symbol, Term
from apps.engine.text import Words, _
from apps.engine.units import AREA, FORCE, LENGTH

NEGLIGIBLE_AREA = 1e-6  # In mm².
CONCRETE_AT_YIELD = 0.7

_STEEL_PUSHED, _STEEL_PULLED = _("Steel in compression"), _("Steel in tension")
_BARS_PUSHED, _BARS_PULLED = _("Bars in compression"), _("Bars in tension")
_STEEL_YIELDED = _("Steel yielded in tension")
_CONCRETE = _("Concrete in compression")


class Block(NamedTuple):
    """A part of the section under stress, compression positive, with its moment about the centre."""

    name: Words
    area: float
    force: float
    moment: float


Distribution = Callable[[float], list[Block]]  # For a level of the neutral axis.


def _uniform(name: Words, part: Array, stress: float) -> Block:
    return Block(name, part[0], stress * part[0], stress * part[1])


def _linear(name: Words, part: Array, level: float, slope: float) -> Block:
    return Block(name, part[0], slope * (part[1] - level * part[0]), slope * (part[2] - level * part[1]))


class Stresses:
    """The distributions for bending about one axis."""

    def __init__(self, composite: Composite, axis: str) -> None:
        self.composite, self.axis, self.bodies = composite, axis, composite.bodies(axis)
        self.top, self.concrete_top = float(composite.depth(axis)) / 2, float(composite.concrete_depth(axis)) / 2
        self.F_y, self.f_c = float(composite.F_y), float(composite.f_c)
        self.steel, self.bars = self._whole(self.bodies.steel), self._whole(self.bodies.bars)

    def _whole(self, body: Body) -> Array:
        return body(-2 * self.top)

    def plastic(self, level: float) -> list[Block]:
        steel, bars = self.bodies.steel(level), self.bodies.bars(level)
        F_yr = float(self.composite.bars.F_y) if self.composite.bars else 0
        return [
            _uniform(_CONCRETE, self.bodies.concrete(level), self.composite.C_2 * self.f_c),
            _uniform(_STEEL_PUSHED, steel, self.F_y),
            _uniform(_BARS_PUSHED, bars, F_yr),
            _uniform(_STEEL_PULLED, self.steel - steel, -self.F_y),
            _uniform(_BARS_PULLED, self.bars - bars, -F_yr),
        ]

    def first_yield(self, level: float) -> list[Block]:
        """The compressed face just yields; in tension the same slope is cut off at F_y. Bars are left out."""
        reach = self.top - level
        pushed, unyielded = self.bodies.steel(level), self.bodies.steel(level - reach)
        return [
            self._rising_concrete(level),
            _linear(_STEEL_PUSHED, pushed, level, self.F_y / reach),
            _linear(_STEEL_PULLED, unyielded - pushed, level, self.F_y / reach),
            _uniform(_STEEL_YIELDED, self.steel - unyielded, -self.F_y),
        ]

    def buckling(self, F_cr: float, level: float) -> list[Block]:
        """The compressed face is at F_cr and the other at F_y. Bars are left out."""
        pushed = self.bodies.steel(level)
        return [
            self._rising_concrete(level),
            _linear(_STEEL_PUSHED, pushed, level, F_cr / (self.top - level)),
            _linear(_STEEL_PULLED, self.steel - pushed, level, self.F_y / (self.top + level)),
        ]

    def _rising_concrete(self, level: float) -> Block:
        slope = CONCRETE_AT_YIELD * self.f_c / (self.concrete_top - level)
        return _linear(_CONCRETE, self.bodies.unreinforced(level), level, slope)

    def neutral_axis(self, name: str, label: Words, distribution: Distribution, reference: Reference) -> Symbol:
        """The level at which the compression C equals the tension T. It always cuts the concrete."""

        def balance(level: Symbol) -> tuple[Term, Term]:
            forces = [block.force for block in distribution(float(level))]
            pushed = sum(force for force in forces if force > 0)
            return given("C", pushed, FORCE), given("T", pushed - sum(forces), FORCE)

        reach = given("y", self.concrete_top * (1 - 1e-6), LENGTH)
        return root(name, label, balance, -reach, reach, reference)


def tabulate(sheet: Sheet, title: Words, blocks: list[Block]) -> tuple[Term, Term]:
    """Print each part's area, mean stress, force, arm and moment. Gives the axial force and the moment."""
    names, *columns = zip(*(block for block in blocks if block.area > NEGLIGIBLE_AREA and block.force), strict=True)
    rows, (areas, forces, moments) = Rows.listing(names), np.array(columns)
    A, F = given("A_i", areas, AREA, rows=rows), given("F_i", forces, FORCE, rows=rows)
    y = given("y_i", np.round(moments / forces, 9) + 0.0, LENGTH, rows=rows)
    sheet.tabulate(title, _("Part"), [A, renamed("sigma_i", F / A), F, y, renamed("M_i", F * y)])
    return total(F), total(F * y)
