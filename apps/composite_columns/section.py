"""A composite section: its materials, its real geometry and its properties."""

from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

import numpy as np

from apps.composite_columns.bars import TOUCHING, core_clearance, place_bars
from apps.composite_columns.bodies import Body, discs, polygons, without
from apps.composite_columns.editions import RULES
from apps.composite_columns.inputs import TUBES, SectionInputs
from apps.engine.comparisons import exceeds, under
from apps.engine.errors import Refusal
from apps.engine.formulas import PI, constant, define, given, maximum, number_in, sqrt, with_unit
from apps.engine.references import GEOMETRY
from apps.engine.sheet import Sheet
from apps.engine.terms import Array, Operand, Symbol, Term
from apps.engine.text import _
from apps.engine.units import AREA, INERTIA, SIZE, STRESS, UNIT_WEIGHT, Quantity
from apps.steel.basis import Basis
from apps.steel.materials import warn_if_thick
from apps.steel.sections.outlines import Region, moved, rectangle

AXES = ("3", "2")
PIECES = 40  # Straight pieces to a quarter circle. A round outline then loses under 0.01 % of its area.
W_C_MOST = constant("2500 kgf/m3")


class Bodies(NamedTuple):
    steel: Body
    bars: Body
    concrete: Body
    unreinforced: Body  # The concrete as if it held no bars.


class Composite:
    """Axis 3 is parallel to the width. Making one refuses what the method does not cover."""

    def __init__(self, inputs: SectionInputs, edition: str) -> None:
        self.inputs, self.rules = inputs, RULES[edition]
        self.clauses, self.basis = self.rules.clauses, Basis(self.rules.steel_edition, inputs.method)
        self.section, self.bars = inputs.section, inputs.bars
        self.F_y, self.E, self.f_c = inputs.steel.F_y, inputs.steel.E, inputs.f_c
        self.filled, self.round = self.section.shape in TUBES, self.section.shape == "pipe"
        self.lightweight = bool(under(inputs.w_c, self.rules.lightweight_below))
        self.C_2 = 0.95 if self.round else 0.85
        self._refuse_materials()
        self._refuse_shape()
        outside = inputs.concrete or self.section
        self.b, self.h = outside.b, outside.h
        self.b_i, self.h_i = self._concrete_sizes()
        self.centres = self._place_bars()
        self.E_c = inputs.E_c or self._modulus()
        self._define_areas()
        self.I_s = {axis: self._steel_inertia(axis) for axis in AXES}
        self.I_sr = {axis: self._bar_inertia(axis) for axis in AXES}
        self.I_c = {axis: self._concrete_inertia(axis) for axis in AXES}

    def depth(self, axis: str) -> Symbol:
        """The outside size that bending about this axis works on."""
        return self.h if axis == "3" else self.b

    def concrete_depth(self, axis: str) -> Symbol:
        return self.h_i if axis == "3" else self.b_i

    def steel_depth(self, axis: str) -> Symbol:
        return self.section.h if axis == "3" else self.section.b

    def of_bars(self, formula: Callable[[Symbol], Term]) -> Operand:
        """A term for the bars, given their yield stress. Without bars it is a 0 that does not print."""
        return formula(self.bars.F_y) if self.bars else 0

    def override(self, name: str) -> Symbol | None:
        """The engineer's own value for a rule that is not confirmed."""
        return getattr(self.inputs.overrides, name, None)

    def _refuse_materials(self) -> None:
        rules, w_c = self.rules, self.inputs.w_c
        f_c_most = rules.f_c_most_lightweight if self.lightweight else rules.f_c_most
        for field, value, least, most, kind in (
            ("w_c", w_c, rules.w_c_least, W_C_MOST, UNIT_WEIGHT),
            ("f_c", self.f_c, rules.f_c_least, f_c_most, STRESS),
        ):
            if under(value, least) or exceeds(value, most):
                low, high = Quantity(float(least), kind), Quantity(float(most), kind)
                raise Refusal(field, _("For this concrete the method covers {low} to {high}.", low=low, high=high))
        yields = [("steel", self.F_y, rules.F_y_most)]
        if self.bars:
            yields.append(("bars.F_y", self.bars.F_y, rules.F_yr_most))
        for field, value, most in yields:
            if exceeds(value, most):
                raise Refusal(field, _("A composite member may count on a yield stress of at most {most}.", most=most))

    def _refuse_shape(self) -> None:
        section, concrete = self.section, self.inputs.concrete
        if self.inputs.open_corners and section.shape != "box":
            raise Refusal("open_corners", _("Only a welded box can have open corners."))
        if self.filled:
            if concrete is not None:
                raise Refusal("concrete", _("A tube is taken as filled, not encased. Leave the encasement out."))
            return
        if section.cover_t is not None or (section.e is not None and not exceeds(section.e, section.b_f)):
            raise Refusal("section", _("A double I core needs a gap between its flanges, and no cover plates."))
        if concrete is None or self.bars is None:
            raise Refusal("bars" if concrete else "concrete", _("An encased core needs this table."))
        if not (exceeds(concrete.b, section.b) and exceeds(concrete.h, section.h)):
            message = _("The concrete must enclose the core, which is {b} wide and {h} deep.", b=section.b, h=section.h)
            raise Refusal("concrete", message)

    def _concrete_sizes(self) -> tuple[Symbol, Symbol]:
        if not self.filled:
            return self.b, self.h
        if self.round:
            inside = define("D_i", _("Inside diameter"), self.h - 2 * self.section.t_w, GEOMETRY, SIZE)
            return inside, inside
        return (
            define("b_i", _("Inside width"), self.b - 2 * self.section.t_w, GEOMETRY, SIZE),
            define("h_i", _("Inside depth"), self.h - 2 * self.section.t_f, GEOMETRY, SIZE),
        )

    def _place_bars(self) -> Array:
        if self.bars is None:
            return np.empty((0, 2))
        centres = place_bars(self.bars, self.section, float(self.b_i), float(self.h_i))
        if not self.filled and core_clearance(centres, float(self.bars.d), self.section) < TOUCHING:
            raise Refusal("bars", _("A bar overlaps the steel core."))
        return centres

    def _modulus(self) -> Symbol:
        factor, unit = self.rules.E_c_factor
        formula = factor * number_in(self.inputs.w_c, "kgf/m3") ** 1.5 * sqrt(number_in(self.f_c, unit))
        return define("E_c", _("Modulus of elasticity of the concrete"), with_unit(formula, unit), self.clauses["E_c"])

    def _define_areas(self) -> None:
        section, bars = self.section, self.bars
        corners = 4 * section.t_f * section.t_w if self.inputs.open_corners else 0
        self.A_s = define("A_s", _("Area of the steel section"), section.A - corners, GEOMETRY)
        bar_area = given("n_r", len(self.centres)) * PI * bars.d**2 / 4 if bars else 0
        self.A_sr = define("A_sr", _("Area of the bars"), bar_area, GEOMETRY, AREA)
        within = PI * self.h_i**2 / 4 if self.round else self.b_i * self.h_i
        if section.shape == "hss":
            within -= (4 - PI) * section.t_w**2
        A_sr = self.A_sr if bars else 0
        self.A_c = define(
            "A_c", _("Net area of the concrete"), within - (0 if self.filled else self.A_s) - A_sr, GEOMETRY
        )
        self.A_g = define("A_g", _("Area of the whole section"), self.A_s + A_sr + self.A_c, GEOMETRY)

    def _steel_inertia(self, axis: str) -> Symbol:
        section = self.section
        inertia: Term = getattr(section, f"I_{axis}")
        if self.inputs.open_corners:
            t = section.t_f if axis == "3" else section.t_w
            inertia -= section.t_f * section.t_w * (t**2 / 3 + (self.depth(axis) - t) ** 2)
        return define(f"I_s_{axis}", _("Inertia of the steel about axis {axis}", axis=axis), inertia, GEOMETRY)

    def _bar_inertia(self, axis: str) -> Symbol:
        inertia: Operand = 0
        if self.bars:
            squares = (self.centres[:, 1 if axis == "3" else 0] ** 2).mean()
            label = _("Mean square distance of the bars from axis {axis}", axis=axis)
            inertia = self.A_sr * (given(f"a_{axis}", squares, AREA, label, GEOMETRY) + self.bars.d**2 / 16)
        return define(f"I_sr_{axis}", _("Inertia of the bars about axis {axis}", axis=axis), inertia, GEOMETRY, INERTIA)

    def _concrete_inertia(self, axis: str) -> Symbol:
        depth, width = (self.h_i, self.b_i) if axis == "3" else (self.b_i, self.h_i)
        inertia = PI * depth**4 / 64 if self.round else width * depth**3 / 12
        if self.section.shape == "hss":
            label = _("Inertia of the space inside the tube about axis {axis}", axis=axis)
            inertia = given(f"I_i_{axis}", polygons([self.fill], axis)(-float(depth))[2], INERTIA, label, GEOMETRY)
        inertia = inertia - (0 if self.filled else self.I_s[axis]) - (self.I_sr[axis] if self.bars else 0)
        return define(f"I_c_{axis}", _("Inertia of the concrete about axis {axis}", axis=axis), inertia, GEOMETRY)

    @cached_property
    def _outline(self) -> list[Region]:
        return self.section.regions(PIECES)

    @cached_property
    def fill(self) -> Region:
        """The concrete's outer boundary."""
        return Region(self._outline[0].holes[0] if self.filled else rectangle(float(self.b), float(self.h)))

    @cached_property
    def steel_regions(self) -> list[Region]:
        if not self.inputs.open_corners:
            return self._outline
        b, h, t_f, t_w = (float(size) for size in (self.b_i, self.h_i, self.section.t_f, self.section.t_w))
        flanges = [moved(rectangle(b, t_f), 0, side * (h + t_f) / 2) for side in (1, -1)]
        webs = [moved(rectangle(t_w, h), side * (b + t_w) / 2) for side in (1, -1)]
        return [Region(plate) for plate in flanges + webs]

    def bodies(self, axis: str) -> Bodies:
        steel, whole = polygons(self.steel_regions, axis), polygons([self.fill], axis)
        unreinforced = whole if self.filled else without(whole, steel)
        if self.bars is None:
            return Bodies(steel, lambda _level: np.zeros(3), unreinforced, unreinforced)
        bars = discs(self.centres, float(self.bars.d), axis)
        return Bodies(steel, bars, without(unreinforced, bars), unreinforced)


def show_section(sheet: Sheet, composite: Composite, inertias: bool) -> None:
    """Publish the properties, and warn of what the section alone shows. Inertias print only where they are used."""
    sheet.heading(_("The composite section"))
    properties = {name: getattr(composite, name) for name in ("A_s", "A_sr", "A_c", "A_g", "E_c")}
    properties |= {f"{name}_{axis}": getattr(composite, name)[axis] for axis in AXES for name in ("I_s", "I_sr", "I_c")}
    for name, symbol in properties.items():
        sheet.publish(name, symbol)
        if float(symbol) and (inertias or not name.startswith("I")):
            sheet.show(symbol)
    sheet.publish("C_2", composite.C_2, label=_("Share of f_c that the concrete reaches"))
    _warn(sheet, composite)


def _warn(sheet: Sheet, composite: Composite) -> None:
    section, bars, overrides = composite.section, composite.bars, composite.inputs.overrides
    sheet.warn(*composite.rules.warnings)
    warn_if_thick(sheet, section.t_f, section.t_w)
    if composite.basis.method == "ASD" and not composite.rules.covers_asd:
        sheet.warn(_("Mabhas 10 (1392) is written for LRFD. The ASD factors here are those of AISC 360-10."))
    if overrides is not None and overrides.stated:
        names = ", ".join(name for name in overrides.fields if name in overrides.stated)
        sheet.warn(_("The engineer's own values replace the rules for: {names}.", names=names))
    if section.shape == "double_i":
        sheet.warn(_("The two profiles of the core need battens, to hold them until the concrete hardens."))
    if composite.filled and (exceeds(section.t_f, section.t_w) or exceeds(section.t_w, section.t_f)):
        sheet.warn(_("The walls differ in thickness, but the slenderness limits assume one thickness."))
    if composite.filled and bars and exceeds(maximum(1.5 * bars.d, constant("40 mm")), bars.edge - bars.d / 2):
        sheet.warn(_("The bars are nearer to the wall than 1.5 diameters or 40 mm, so concrete may not pass."))
