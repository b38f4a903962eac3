"""The strengths of a special segment. Its terms are single, or run over storeys or over sections on trial."""

from dataclasses import dataclass
from functools import cached_property

from apps.engine.formulas import atan, cos, define, hypot, maximum, minimum, sin, sqrt
from apps.engine.references import GEOMETRY, STATICS
from apps.engine.terms import Operand, Symbol, Term
from apps.engine.text import Words, _
from apps.engine.units import FORCE, LENGTH, MODULUS, MOMENT
from apps.steel.buckling import column_curve
from apps.stmf.channels import Channels
from apps.stmf.rules import UFC, Rules, textbook
from apps.stmf.segment_inputs import Panels, Truss

BUCKLED_SHARE = 0.3  # Of a bar's compressive strength, which it keeps once buckled.


@dataclass(frozen=True)
class Segment:
    rules: Rules
    truss: Truss
    layout: Panels
    V_req: Symbol
    P_u: Symbol
    w: Symbol
    chord: Channels
    vertical: Channels | None = None
    bar: tuple[Symbol, Symbol] | None = None  # Its width and thickness.

    @property
    def counts_verticals(self) -> bool:
        """Whether the intermediate verticals add to the design strength. Mabhas 10 counts only chords and bars."""
        return self.layout.kind != "x" and int(self.layout.panels) > 1 and not self.rules.is_mabhas

    def as_printed(self, stated: Symbol | None, otherwise: float) -> Operand:
        """A figure that is illegible in the scan of Mabhas 10 (1401), which the engineer may give."""
        return stated if stated is not None and self.rules.is_mabhas else otherwise

    def available(self, R_n: Term) -> Term:
        return self.rules.basis.available(R_n, 0.9)

    @cached_property
    def R_y(self) -> Symbol:
        return self.truss.steel.R_y(self.rules.basis, self.chord.sections[0])

    @cached_property
    def R_y_bar(self) -> Symbol:
        plate = self.truss.steel.R_y(self.rules.basis)
        plate.name = "R_y_d"
        return plate

    @cached_property
    def m(self) -> Symbol:
        return define("m", _("Number of intermediate verticals"), self.layout.panels - 1, GEOMETRY)

    @cached_property
    def L_p(self) -> Symbol:
        return define("L_p", _("Length of a panel"), self.truss.L_s / self.layout.panels, GEOMETRY)

    @cached_property
    def L_d(self) -> Symbol:
        return define("L_d", _("Length of a bar"), hypot(self.L_p, self.truss.depth), GEOMETRY, LENGTH)

    @cached_property
    def alpha(self) -> Symbol:
        return define("alpha_d", _("Slope of the bars"), atan(self.truss.depth / self.L_p), GEOMETRY)

    @cached_property
    def L_b(self) -> Term:
        L_s, stated = self.truss.L_s, self.layout.L_b
        return (
            define("L_b", _("Spacing of lateral braces in the segment"), L_s)
            if stated is None
            else minimum(stated, L_s)
        )

    def _force(self, name: str, label: Words, formula: Operand, place: str, clause: int = 0) -> Symbol:
        reference = self.rules.clause(clause, textbook(place)) if clause else textbook(place)
        return define(name, label, formula, reference, FORCE)

    @cached_property
    def M_nc(self) -> Symbol:
        formula = self.truss.steel.F_y * self.chord.Z_3
        return define("M_nc", _("Nominal moment of a chord"), formula, textbook("6-5"), MOMENT)

    @cached_property
    def M_nv(self) -> Symbol:
        formula = self.truss.steel.F_y * self.vertical.Z_3 if self.vertical else 0
        return define("M_nv", _("Nominal moment of an intermediate vertical"), formula, textbook("6-11"), MOMENT)

    @cached_property
    def P_nt(self) -> Symbol:
        formula = self.truss.steel.F_y * self.bar[0] * self.bar[1] if self.bar else 0
        return self._force("P_nt", _("Nominal tensile strength of a bar"), formula, "6-3", 6)

    @cached_property
    def P_nc(self) -> Symbol:
        formula: Operand = 0
        if self.bar:
            b, t = self.bar
            ratio = define("lambda_d", _("Slenderness of a bar"), self.layout.K * (self.L_d / 2) / (t / sqrt(12)))
            formula = column_curve(ratio, self.truss.steel, self.rules.basis) * b * t
        return self._force("P_nc", _("Nominal compressive strength of a bar"), formula, "6-3", 6)

    @cached_property
    def phi_V_d(self) -> Symbol:
        formula = self.available((self.P_nt + BUCKLED_SHARE * self.P_nc) * sin(self.alpha)) if self.bar else 0
        return self._force("phi_V_d", _("Available shear of the bars"), formula, "6-3", 6)

    @cached_property
    def M_req(self) -> Symbol:
        V, L_s = self.V_req, self.truss.L_s
        if self.bar:
            formula, place = maximum(0.25 * V, V - self.phi_V_d) * L_s / 4, "6-4"
        else:
            formula, place = (V * L_s / 6, "6-16") if self.counts_verticals else (V * L_s / 4, "6-8")
        return define("M_req", _("Required moment of a chord"), formula, self.rules.clause(6, textbook(place)), MOMENT)

    @cached_property
    def Z_req(self) -> Symbol:
        formula = self.M_req / self.available(self.truss.steel.F_y)
        return define("Z_req", _("Required plastic modulus of a chord"), formula, textbook("6-5"), MODULUS)

    @cached_property
    def phi_V_n(self) -> Symbol:
        hinges = 4 * self.M_nc + (2 * self.m * self.M_nv if self.counts_verticals else 0)
        formula = self.available(hinges / self.truss.L_s) + (self.phi_V_d if self.bar else 0)
        return self._force("phi_V_n", _("Available shear of the segment"), formula, "6-3, 6-11", 6)

    def hardened_shear(self, M: Term, I: Term, older: bool) -> Term:
        """The shear at which two such members, hinged at both ends of the segment, have hardened to 3 % drift."""
        L, L_s, E = self.truss.L, self.truss.L_s, self.truss.steel.E
        if older:
            return 3.75 * self.R_y * M / L_s + 0.075 * E * I * (L - L_s) / L_s**3
        return 3.6 * self.R_y * M / L_s + 0.036 * E * I * L / L_s**3

    def _of_verticals(self, older: bool) -> Operand:
        return self.m / 2 * self.hardened_shear(self.M_nv, self.vertical.I_3, older) if self.vertical else 0

    def _expected(self, name: str, label: Words, formula: Operand) -> Symbol:
        reference = self.rules.illegible(7, "E4.5", textbook("6-1" if self.rules.is_2005 else "6-17"))
        return define(name, label, formula, reference, FORCE)

    @cached_property
    def V_c(self) -> Symbol:
        formula = self.hardened_shear(self.M_nc, self.chord.I_3, self.rules.is_2005)
        return self._expected("V_c", _("Expected shear of the chords"), formula)

    @cached_property
    def V_v(self) -> Symbol:
        label = _("Expected shear of the intermediate verticals")
        return self._force("V_v", label, self._of_verticals(self.rules.is_2005), "6-18")

    @cached_property
    def V_t(self) -> Symbol:
        formula = self.R_y_bar * self.P_nt * sin(self.alpha) if self.bar else 0
        return self._expected("V_t", _("Expected shear of the stretched bar"), formula)

    @cached_property
    def V_b(self) -> Symbol:
        formula = BUCKLED_SHARE * self.R_y_bar * self.P_nc * sin(self.alpha) if self.bar else 0
        return self._expected("V_b", _("Expected shear of the buckled bar"), formula)

    @property
    def V_bending(self) -> Term:
        return self.V_c + self.V_v if self.vertical else self.V_c

    def _with_bars(self, bending: Term) -> Term:
        return bending + self.V_t + self.V_b if self.bar else bending

    @cached_property
    def V_ne(self) -> Symbol:
        return self._expected("V_ne", _("Expected shear of the segment"), self._with_bars(self.V_bending))

    def V_ne_by(self, year: int) -> Symbol:
        older = year == 2005
        formula = self._with_bars(self.hardened_shear(self.M_nc, self.chord.I_3, older) + self._of_verticals(older))
        label = _("Expected shear by the formula of {year}", year=str(year))
        return self._force(f"V_ne_{year}", label, formula, "6-1" if older else "6-17")

    @cached_property
    def P_chord(self) -> Symbol:
        formula: Term = self.P_u
        if self.bar:
            squeeze = self.R_y_bar * (self.P_nt - BUCKLED_SHARE * self.P_nc) * cos(self.alpha) / 2
            formula += self.rules.basis.as_demand(squeeze)
        return define("P_chord", _("Axial force of a chord in the segment"), formula, STATICS, FORCE)

    @cached_property
    def P_brace(self) -> Symbol:
        rules, chord, stress = self.rules, self.chord, 0.06 * self.R_y * self.truss.steel.F_y
        if rules.is_2005:
            label, formula = _("Force on the lateral brace of each chord"), stress * chord.A
        else:
            label, formula = _("Force on the lateral brace of each flange"), stress * 2 * chord.b_f * chord.t_f
        reference = rules.illegible(5, "E4.4b", rules.aisc("E4.4b", "12.6"))
        return define("P_brace", label, rules.basis.as_demand(formula), reference, FORCE)

    @cached_property
    def stitch_max(self) -> Symbol:
        steel = self.truss.steel
        reference = self.rules.illegible(3, "E4.5", Rules("AISC341-16").aisc("E4.5"))
        formula = 0.04 * steel.E * self.chord.r_2_1 / steel.F_y
        return define("a_max", _("Largest spacing of the chords' stitches"), formula, reference, LENGTH)

    @cached_property
    def P_crossing(self) -> Symbol:
        label, formula = _("Force on the joint where the bars cross"), 0.25 * self.P_nt if self.bar else 0
        return define("P_crossing", label, formula, self.rules.illegible(1, "E4.4a", UFC), FORCE)
